#include "cor-spelling.h"
#include "cor-why-not.h"
#include "sample.h"

#define N_LINKS 6

static char *
spell (const CorClosure *closure, CorTriple triple)
{
  return cor_spell_triple (cor_closure_get_dictionary (closure),
                           cor_graph_get_prefixes (cor_closure_get_graph (closure)), triple);
}

/* Whether @question follows from a file with @link added to it. */
static gboolean
follows_with (const Sample *sample, const char *link, const char *question)
{
  g_autofree char *turtle = g_strconcat (sample->turtle, link, " .", NULL);
  g_autoptr (CorGraph) graph = sample_load (turtle);
  g_autoptr (CorClosure) closure =
      sample_close_graph (graph, cor_closure_get_options (sample->closure));
  CorTriple triple;
  g_autoptr (CorClosure) asked = sample_ask (closure, question, &triple);

  return cor_store_contains (cor_closure_get_store (asked), triple);
}

static void
check_sample (Sample *sample)
{
  static const char *const questions[] = {
    ":x a :A",  ":y a :B",  ":A rdfs:subClassOf :B",    ":new a :C",        ":x :q :y",
    ":x :p 01", ":y :p :y", ":p rdfs:subPropertyOf :q", ":x owl:sameAs :y", ":p rdfs:domain :A",
  };
  const char *text = questions[sample->seed % G_N_ELEMENTS (questions)];
  CorTriple question;
  g_autoptr (CorClosure) asked = sample_ask (sample->closure, text, &question);
  g_autoptr (CorStore) seen = cor_store_new ();
  g_autoptr (GArray) links = NULL;

  if (cor_store_contains (cor_closure_get_store (asked), question))
    return;

  links = cor_find_missing_links (asked, question, N_LINKS, NULL, NULL);
  g_assert_cmpuint (links->len, <=, N_LINKS);
  cor_store_add (seen, question, NULL);
  for (guint i = 0; i < links->len; i++)
    {
      CorTriple link = g_array_index (links, CorMissingLink, i).triple;
      g_autofree char *spelling = spell (asked, link);

      if (!cor_store_add (seen, link, NULL) || !follows_with (sample, spelling, text))
        sample_fail (sample, asked, COR_TRIPLE_ID_NONE,
                     g_strdup_printf ("“%s” is no missing link of “%s”", spelling, text));
    }
}

static char *
dup_links (const char *turtle, CorRegime regime, const char *text, guint limit)
{
  g_autoptr (CorClosure) closure = sample_close (turtle, regime);
  CorTriple question;
  g_autoptr (CorClosure) asked = sample_ask (closure, text, &question);
  g_autoptr (GArray) links = cor_find_missing_links (asked, question, limit, NULL, NULL);
  GString *out = g_string_new (NULL);

  for (guint i = 0; i < links->len; i++)
    {
      CorMissingLink link = g_array_index (links, CorMissingLink, i);
      g_autofree char *spelling = spell (asked, link.triple);

      g_string_append_printf (out, "%s%s\n", spelling, link.causes_clash ? " (clash)" : "");
    }
  return g_string_free (out, FALSE);
}

static void
test_plausible_first (void)
{
  g_autofree char *links = dup_links (":Pear rdfs:subClassOf :Fruit . :picks rdfs:range :Crop ."
                                      ":ada :picks :bosc . :bosc rdfs:label 'Bosc' .",
                                      COR_REGIME_RDFS, ":bosc a :Fruit", COR_DEFAULT_LINK_LIMIT);

  g_assert_cmpstr (links, ==,
                   ":Crop rdfs:subClassOf :Fruit\n"
                   ":bosc a :Pear\n"
                   ":Crop rdfs:subClassOf :Pear\n"
                   ":picks rdfs:range :Fruit\n"
                   ":picks rdfs:range :Pear\n");
}

static void
test_clashing_last (void)
{
  g_autofree char *links =
      dup_links (":Pear rdfs:subClassOf :Fruit . :Plum rdfs:subClassOf :Fruit ."
                 ":x a [ owl:disjointWith :Pear ] .",
                 COR_REGIME_OWL2_RL, ":x a :Fruit", 50);

  g_assert_true (g_str_has_prefix (links, ":x a :Plum\n"));
  test_assert_contains (links, ":x a :Pear (clash)\n");
}

static void
test_last_part_of_intersection (void)
{
  g_autofree char *links =
      dup_links (":Cider owl:equivalentClass [ owl:intersectionOf (:Drink _:apple) ] ."
                 "_:apple owl:onProperty :fruit ; owl:hasValue :apple . :x a :Drink .",
                 COR_REGIME_OWL2_RL, ":x a :Cider", 2);

  test_assert_contains (links, ":x :fruit :apple\n");
}

/* With nothing to go on, even a link about RDF's own vocabulary is better than none. */
static void
test_last_resort (void)
{
  g_autofree char *links = dup_links (":a :p :b .", COR_REGIME_OWL2_RL, ":x a :C", 1);

  g_assert_cmpstr (links, ==, "rdfs:Resource rdfs:subClassOf :C\n");
}

static CorRegime
find_stronger (const char *turtle, CorRegime regime, const char *text)
{
  g_autoptr (CorClosure) closure = sample_close (turtle, regime);
  CorTriple question;
  g_autoptr (CorClosure) asked = sample_ask (closure, text, &question);

  g_assert_true (cor_find_stronger_regime (asked, question, &regime, NULL, NULL));
  return regime;
}

static void
test_stronger_regime (void)
{
  const char *turtle =
      ":p owl:inverseOf :q ; rdfs:domain :A . :A rdfs:subClassOf :B . :x :p :y . :y :n 1 .";

  g_assert_cmpint (find_stronger (turtle, COR_REGIME_SIMPLE, ":y :n 01"), ==, COR_REGIME_RDF);
  g_assert_cmpint (find_stronger (turtle, COR_REGIME_SIMPLE, ":x a :B"), ==, COR_REGIME_RDFS);
  g_assert_cmpint (find_stronger (turtle, COR_REGIME_RDFS, ":p rdfs:domain :B"), ==,
                   COR_REGIME_RDFS_EXT);
  g_assert_cmpint (find_stronger (turtle, COR_REGIME_RDFS, ":y :q :x"), ==, COR_REGIME_OWL2_RL);
  g_assert_cmpint (find_stronger (turtle, COR_REGIME_RDFS, ":y a :New"), ==, COR_REGIME_RDFS);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  sample_add_tests ("/why-not/links-yield-the-triple", check_sample, 10, 10);
  g_test_add_func ("/why-not/plausible-first", test_plausible_first);
  g_test_add_func ("/why-not/clashing-last", test_clashing_last);
  g_test_add_func ("/why-not/last-part-of-intersection", test_last_part_of_intersection);
  g_test_add_func ("/why-not/last-resort", test_last_resort);
  g_test_add_func ("/why-not/stronger-regime", test_stronger_regime);
  return g_test_run ();
}
