#include "closure-support.h"
#include "comparison.h"
#include "cor-instance.h"
#include "cor-owl.h"

#define MANY 3000

static guint32
get_size (const CorClosure *closure)
{
  return cor_store_get_size (cor_closure_get_store (closure));
}

static void
assert_equal_terms_stay_few (const char *start, const char *format)
{
  g_autofree char *text = repeat_text (start, format, MANY, "");
  g_autoptr (CorClosure) closure = close_text (COR_REGIME_OWL2_RL, text);
  CorTriple question = parse_triple (closure, ":x1234 :name :n2345");
  g_autoptr (CorClosure) asked = cor_closure_extend (
      closure, &(CorOverlay){ .question = &question, .n_question = 1 }, NULL, NULL);
  guint n_equals;

  cor_closure_get_equals (closure, question.subject, &n_equals);
  g_assert_cmpuint (n_equals, >=, MANY);
  g_assert_cmpuint (cor_closure_get_representative (closure, question.subject), ==,
                    parse_term (closure, ":x0"));
  g_assert_true (holds (closure, ":x0 :name :n2345"));
  g_assert_true (cor_store_contains (cor_closure_get_store (asked), question));
  g_assert_cmpuint (get_size (asked), <, 30 * MANY);
}

static void
test_many_equal_terms (void)
{
  assert_equal_terms_stay_few ("", ":x%1$u owl:sameAs :x%2$u ; :name :n%1$u .");
  assert_equal_terms_stay_few (":p a owl:FunctionalProperty .",
                               ":s :p :x%1$u . :x%1$u :name :n%1$u .");
  assert_equal_terms_stay_few (":C owl:hasKey (:k) .", ":x%1$u a :C ; :k 1 ; :name :n%1$u .");
}

static void
test_many_small_classes (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (CorClosure) closure = NULL;

  for (guint i = 0; i < MANY; i++)
    g_string_append_printf (text, ":x%u owl:sameAs :y%u ; :p :x%u .", i, i / 30, i * 7919 % MANY);
  closure = close_text (COR_REGIME_OWL2_RL, text->str);
  g_assert_cmpuint (get_size (closure), <, 30 * MANY);
}

static void
test_folded_like_naive (void)
{
  g_autofree char *text = repeat_text (
      ":p rdfs:domain :C ; owl:inverseOf :q . :x5 :p :x9, :y . :x7 a [ owl:onProperty :p ; "
      "owl:allValuesFrom :D ] .",
      ":x%u owl:sameAs :x%u .", COR_MAX_UNFOLDED_EQUALS + 1, "");
  g_autoptr (CorClosure) closure = close_text (COR_REGIME_OWL2_RL, text);
  g_autoptr (GArray) asserted = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_autoptr (GArray) question = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  guint32 n_asserted;
  const CorTriple *triples = cor_store_get_run (cor_closure_get_store (closure), 0, &n_asserted);

  g_array_append_vals (asserted, triples, n_asserted);
  g_assert_false (holds (closure, ":x20 :q :x21"));
  g_assert_true (compare_with_naive (closure, asserted, question, FALSE));
}

static void
test_literals_are_not_paired (void)
{
  g_autofree char *text = repeat_text ("", ":x :p %u .", MANY, "");
  g_autoptr (CorClosure) closure = close_text (COR_REGIME_OWL2_RL, text);

  g_assert_cmpuint (
      cor_store_count (cor_closure_get_store (closure), COR_TRIPLE (0, COR_OWL_DIFFERENT_FROM, 0)),
      ==, 0);
}

static void
assert_only_clash (const char *text, const char *id)
{
  g_autoptr (CorClosure) closure = close_text (COR_REGIME_OWL2_RL, text);
  gboolean is_complete;
  g_autoptr (GPtrArray) clashes = cor_closure_list_clashes (closure, 10, &is_complete);

  g_assert_true (is_complete);
  g_assert_cmpuint (clashes->len, ==, 1);
  g_assert_cmpstr (((const CorInstance *) clashes->pdata[0])->rule->id, ==, id);
}

static void
test_each_clash_is_listed_once (void)
{
  assert_only_clash (":C owl:disjointWith :D . :D owl:disjointWith :C . :x a :C, :D .", "cax-dw");
  assert_only_clash (":C owl:disjointWith :D . :x a :C . :y a :D ; owl:sameAs :x .", "cax-dw");
  assert_only_clash (":age a owl:FunctionalProperty . :x :age 5, 6 .", "eq-diff1");
  assert_only_clash (":p a owl:AsymmetricProperty . :x :p :y . :y :p :x .", "prp-asyp");
}

static void
test_long_lists (void)
{
  g_autofree char *different = repeat_text ("[] a owl:AllDifferent ; owl:members (", " :x%u", MANY,
                                            ") . :x7 owl:sameAs :x2900 .");
  g_autofree char *parts = repeat_text (":I owl:intersectionOf (", " :C%u", 100, ") . :x a :I . ");
  g_autofree char *text = repeat_text (parts, ":y a :C%1$u . :z a :C%2$u .", 100, "");
  g_autoptr (CorClosure) closure = close_text (COR_REGIME_OWL2_RL, text);

  assert_only_clash (different, "eq-diff2");
  g_assert_true (holds (closure, ":x a :C99"));
  g_assert_true (holds (closure, ":y a :I"));
  g_assert_false (holds (closure, ":z a :I"));
}

static void
test_broken_lists (void)
{
  g_autoptr (CorClosure) closure = close_text (
      COR_REGIME_OWL2_RL, ":Ring owl:unionOf _:a . _:a rdf:first :C ; rdf:rest _:a ."
                          ":Open owl:unionOf [ rdf:first :C ] . :None owl:intersectionOf () ."
                          ":x a :C .");

  g_assert_false (holds (closure, ":x a :Ring"));
  g_assert_false (holds (closure, ":x a :Open"));
  g_assert_false (holds (closure, ":x a :None"));
}

static void
test_use_of_owl (void)
{
  g_autoptr (CorGraph) declared = read_graph (":C a owl:Class ; owl:versionInfo '1' .");
  g_autoptr (CorGraph) typed = read_graph (":p a owl:TransitiveProperty .");
  g_autoptr (CorGraph) related = read_graph (":p owl:inverseOf :q .");

  g_assert_false (cor_owl_is_used (declared));
  g_assert_true (cor_owl_is_used (typed));
  g_assert_true (cor_owl_is_used (related));
}

static void
test_outsiders (void)
{
  static const struct
  {
    const char *text;
    gboolean is_outside;
  } axioms[] = {
    { ":C rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :D ] .", TRUE },
    { "[ owl:onProperty :p ; owl:someValuesFrom :D ] rdfs:subClassOf :C .", FALSE },
    { ":C rdfs:subClassOf [ owl:onProperty :p ; owl:allValuesFrom :D ] .", FALSE },
    { ":C rdfs:subClassOf [ owl:onProperty :p ; owl:allValuesFrom [ owl:unionOf (:D :E) ] ] .",
      TRUE },
    { ":C owl:equivalentClass [ owl:onProperty :p ; owl:allValuesFrom :D ] .", TRUE },
    { ":C owl:equivalentClass [ owl:intersectionOf (:D [ owl:onProperty :p ; owl:hasValue :y ]) ] "
      ".",
      FALSE },
    { ":C rdfs:subClassOf [ owl:onProperty :p ; owl:maxCardinality 1 ] .", FALSE },
    { ":C rdfs:subClassOf [ owl:onProperty :p ; owl:maxCardinality 2 ] .", TRUE },
    { ":C owl:unionOf (:D :E) .", TRUE },
    { ":p a owl:ReflexiveProperty .", TRUE },
    { ":p rdfs:range _:c . _:c owl:intersectionOf (_:c) .", FALSE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (axioms); i++)
    {
      g_autoptr (CorClosure) closure = close_text (COR_REGIME_OWL2_RL, axioms[i].text);
      g_autoptr (GArray) outsiders = cor_owl_find_outsiders (closure);

      if (outsiders->len != (guint) axioms[i].is_outside)
        g_test_fail_printf ("%u outsiders in %s", outsiders->len, axioms[i].text);
    }
}

static void
assert_only_empty_class (const char *text)
{
  g_autoptr (CorClosure) closure = close_text (COR_REGIME_OWL2_RL, text);
  g_autoptr (GArray) classes = cor_owl_find_empty_classes (closure, NULL, NULL);

  g_assert_true (cor_closure_is_consistent (closure));
  g_assert_cmpuint (classes->len, ==, 1);
  g_assert_cmpuint (g_array_index (classes, CorTerm, 0), ==, parse_term (closure, ":Empty"));
}

static void
test_empty_classes (void)
{
  assert_only_empty_class (":Empty rdfs:subClassOf :C, :D . :C owl:disjointWith :D .");
  assert_only_empty_class (":Empty rdfs:subClassOf owl:Nothing, :C .");
  assert_only_empty_class (":Empty rdfs:subClassOf :C, [ owl:onProperty :p ; owl:hasValue 1 ] ."
                           ":C rdfs:subClassOf [ owl:onProperty :p ; owl:hasValue 2 ] ."
                           ":p a owl:FunctionalProperty .");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/owl/many-equal-terms", test_many_equal_terms);
  g_test_add_func ("/owl/many-small-classes", test_many_small_classes);
  g_test_add_func ("/owl/folded-like-naive", test_folded_like_naive);
  g_test_add_func ("/owl/literals-are-not-paired", test_literals_are_not_paired);
  g_test_add_func ("/owl/each-clash-is-listed-once", test_each_clash_is_listed_once);
  g_test_add_func ("/owl/long-lists", test_long_lists);
  g_test_add_func ("/owl/broken-lists", test_broken_lists);
  g_test_add_func ("/owl/use-of-owl", test_use_of_owl);
  g_test_add_func ("/owl/outsiders", test_outsiders);
  g_test_add_func ("/owl/empty-classes", test_empty_classes);
  return g_test_run ();
}
