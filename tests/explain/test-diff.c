#include "cor-diff.h"
#include "cor-loader.h"
#include "cor-spelling.h"
#include "sample.h"

static void
shuffle (GRand *random, guint *numbers, guint count)
{
  for (guint i = 0; i < count; i++)
    {
      guint j = g_rand_int_range (random, 0, i + 1);

      numbers[i] = j < i ? numbers[j] : i;
      numbers[j] = i;
    }
}

/* The triples of @graph in another order, and with other labels on its blank nodes. */
static CorGraph *
scramble (const CorGraph *graph, GRand *random)
{
  const CorDictionary *dictionary = cor_graph_get_dictionary (graph);
  const CorStore *store = cor_graph_get_store (graph);
  g_autofree guint *order = g_new (guint, cor_store_get_size (store));
  g_autofree guint *labels = g_new (guint, cor_dictionary_get_size (dictionary));
  g_autoptr (GString) out = g_string_new (NULL);

  shuffle (random, order, cor_store_get_size (store));
  shuffle (random, labels, cor_dictionary_get_size (dictionary));
  for (guint i = 0; i < cor_store_get_size (store); i++)
    {
      CorTriple triple = cor_store_get (store, order[i]);
      const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };

      for (guint j = 0; j < G_N_ELEMENTS (terms); j++)
        {
          if (cor_dictionary_get_kind (dictionary, terms[j]) == COR_TERM_BLANK)
            g_string_append_printf (out, "_:b%u", labels[terms[j]]);
          else
            cor_append_term (out, dictionary, NULL, terms[j]);
          g_string_append (out, j < 2 ? " " : " .\n");
        }
    }
  return sample_load (out->str);
}

static guint
count_changes (CorClosure *before, CorGraph *graph)
{
  g_autoptr (CorClosure) after = sample_close_graph (graph, cor_closure_get_options (before));
  g_autoptr (CorDiff) diff = cor_diff_new (before, after, NULL, NULL);

  return cor_diff_get_lost (diff)->len + cor_diff_get_gained (diff)->len +
         cor_diff_get_lost_clashes (diff)->len + cor_diff_get_gained_clashes (diff)->len;
}

static void
check_scrambled (Sample *sample)
{
  g_autoptr (CorGraph) copy = scramble (sample->graph, sample->random);

  sample_assert (sample, sample->closure, COR_TRIPLE_ID_NONE,
                 count_changes (sample->closure, copy) == 0);
}

/* The triples of @closure in N-Triples. With @diff, each term is first followed through it. */
static GPtrArray *
spell_all (const CorClosure *closure, const CorDiff *diff)
{
  const CorStore *store = cor_closure_get_store (closure);
  GPtrArray *lines = g_ptr_array_new_with_free_func (g_free);

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple triple = cor_store_get (store, id);
      const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };
      const CorDictionary *dictionary = cor_closure_get_dictionary (closure);
      GString *line = g_string_new (NULL);

      for (guint i = 0; i < G_N_ELEMENTS (terms); i++)
        if (diff == NULL || cor_dictionary_get_kind (dictionary, terms[i]) != COR_TERM_BLANK)
          cor_append_term (line, dictionary, NULL, terms[i]);
        else if (cor_diff_follow_term (diff, terms[i]) != COR_TERM_NONE)
          cor_append_term (line, cor_closure_get_dictionary (cor_diff_get_after (diff)), NULL,
                           cor_diff_follow_term (diff, terms[i]));
        else
          g_string_append_printf (line, "gone %u", terms[i]);
      g_ptr_array_add (lines, g_string_free (line, FALSE));
    }
  return lines;
}

static void
assert_difference (Sample *sample,
                   const CorClosure *closure,
                   const GPtrArray *own,
                   const GPtrArray *others,
                   const GArray *found)
{
  g_autoptr (GHashTable) is_other = g_hash_table_new (g_str_hash, g_str_equal);
  guint n_expected = 0;

  for (guint i = 0; i < others->len; i++)
    g_hash_table_add (is_other, others->pdata[i]);
  for (CorTripleId id = 0; id < own->len; id++)
    if (!cor_closure_is_trivial (closure, id) && !g_hash_table_contains (is_other, own->pdata[id]))
      {
        sample_assert (sample, closure, id,
                       n_expected < found->len &&
                           g_array_index (found, CorTripleId, n_expected) == id);
        n_expected++;
      }
  sample_assert (sample, closure, COR_TRIPLE_ID_NONE, found->len == n_expected);
}

/* Whichever blank nodes are taken for the same, the diff is the difference of the two sets. */
static void
check_edited (Sample *sample)
{
  g_autofree char *added =
      sample_dup_random_turtle (sample->random, cor_closure_get_regime (sample->closure), 2);
  g_autofree char *turtle = g_strconcat (strchr (sample->turtle, '\n'), added, NULL);
  g_autoptr (CorGraph) edited = sample_load (turtle);
  g_autoptr (CorGraph) graph = scramble (edited, sample->random);
  g_autoptr (CorClosure) after =
      sample_close_graph (graph, cor_closure_get_options (sample->closure));
  g_autoptr (CorDiff) diff = cor_diff_new (sample->closure, after, NULL, NULL);
  g_autoptr (GPtrArray) old_lines = spell_all (sample->closure, diff);
  g_autoptr (GPtrArray) new_lines = spell_all (after, NULL);

  assert_difference (sample, sample->closure, old_lines, new_lines, cor_diff_get_lost (diff));
  assert_difference (sample, after, new_lines, old_lines, cor_diff_get_gained (diff));
}

static void
test_pizza (void)
{
  g_autofree char *path = test_find_shared ("ontologies/pizza.owl");
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (CorGraph) copy = NULL;

  if (path == NULL)
    return;

  graph = cor_load_files ((const char *[]){ path, NULL }, NULL, NULL, NULL, NULL);
  copy = scramble (graph, random);
  for (CorRegime regime = COR_REGIME_RDFS; regime < COR_N_REGIMES; regime++)
    {
      g_autoptr (CorClosure) closure = sample_close_graph (graph, &COR_CLOSURE_OPTIONS (regime));

      g_assert_cmpuint (count_changes (closure, copy), ==, 0);
    }
}

static CorDiff *
new_diff (const char *old_turtle, const char *new_turtle, CorRegime regime)
{
  g_autoptr (CorClosure) before = sample_close (old_turtle, regime);
  g_autoptr (CorClosure) after = sample_close (new_turtle, regime);

  return cor_diff_new (before, after, NULL, NULL);
}

static void
assert_changes (const char *old_turtle,
                const char *new_turtle,
                const char *lost,
                const char *gained)
{
  g_autoptr (CorDiff) diff = new_diff (old_turtle, new_turtle, COR_REGIME_RDFS);
  g_autofree char *found_lost = sample_spell (cor_diff_get_before (diff), cor_diff_get_lost (diff));
  g_autofree char *found_gained =
      sample_spell (cor_diff_get_after (diff), cor_diff_get_gained (diff));

  g_assert_cmpstr (found_lost, ==, lost);
  g_assert_cmpstr (found_gained, ==, gained);
}

/* Counting neighbours cannot tell one ring of six from two of three. */
static void
test_rings (void)
{
  const char *six = "_:a :p _:b . _:b :p _:c . _:c :p _:d . _:d :p _:e . _:e :p _:f . _:f :p _:a .";
  const char *mixed =
      "_:a :p _:c . _:e :p _:b . _:d :p _:f . _:c :p _:e . _:b :p _:d . _:f :p _:a .";
  const char *three =
      "_:a :p _:b . _:b :p _:c . _:c :p _:a . _:d :p _:e . _:e :p _:f . _:f :p _:d .";
  g_autoptr (CorDiff) diff = new_diff (six, three, COR_REGIME_SIMPLE);

  assert_changes (six, mixed, "", "");
  g_assert_cmpuint (cor_diff_get_lost (diff)->len, >, 0);
}

static void
test_edited_node (void)
{
  assert_changes (
      ":ada :owns _:a, _:b . _:a :name 'Tom' ; :in :Hut . _:b :name 'Pip' ; :in :Barn .",
      ":ada :owns _:a, _:b . _:a :name 'Pip' ; :in :Yard . _:b :name 'Tom' ; :in :Hut .",
      "_:b :in :Barn\n", "_:a :in :Yard\n");
}

static void
test_still_inferred (void)
{
  assert_changes (":A rdfs:subClassOf :B . :x a :A, :B .", ":A rdfs:subClassOf :B . :x a :A .", "",
                  "");
}

static void
test_premise_that_went (void)
{
  g_autoptr (CorDiff) diff =
      new_diff (":A rdfs:subClassOf :B . :x a :A .", ":x a :A .", COR_REGIME_RDFS);
  CorClosure *before = cor_diff_get_before (diff);
  CorTripleId went = sample_find (before, ":A rdfs:subClassOf :B");
  g_autoptr (CorProof) proof =
      cor_proof_new (before, COR_GOAL_TRIPLE (sample_find (before, ":x a :B")), NULL, NULL);

  for (guint i = 0; i < cor_proof_get_n_steps (proof); i++)
    g_assert_cmpint (cor_diff_is_gone (diff, cor_proof_get_step (proof, i)), ==,
                     cor_proof_get_step (proof, i)->id == went);
  g_assert_cmpuint (cor_diff_follow_triple (diff, sample_find (before, ":x a :A")), ==, 0);
  g_assert_cmpuint (cor_diff_follow_triple (diff, went), ==, COR_TRIPLE_ID_NONE);
}

static void
test_clashes (void)
{
  g_autoptr (CorDiff) diff =
      new_diff (":A owl:disjointWith :B . :x a :A, :B . :y a :A, :B .",
                ":A owl:disjointWith :B . :y a :A, :B . :z a owl:Nothing .", COR_REGIME_OWL2_RL);
  const GPtrArray *lost = cor_diff_get_lost_clashes (diff);
  const GPtrArray *gained = cor_diff_get_gained_clashes (diff);

  g_assert_cmpuint (lost->len, ==, 1);
  g_assert_cmpstr (((CorInstance *) lost->pdata[0])->rule->id, ==, "cax-dw");
  g_assert_cmpuint (gained->len, ==, 1);
  g_assert_cmpstr (((CorInstance *) gained->pdata[0])->rule->id, ==, "cls-nothing2");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  sample_add_tests ("/diff/scrambled", check_scrambled, 10, 16);
  sample_add_tests ("/diff/edited", check_edited, 10, 12);
  g_test_add_func ("/diff/pizza", test_pizza);
  g_test_add_func ("/diff/rings", test_rings);
  g_test_add_func ("/diff/edited-node", test_edited_node);
  g_test_add_func ("/diff/still-inferred", test_still_inferred);
  g_test_add_func ("/diff/premise-that-went", test_premise_that_went);
  g_test_add_func ("/diff/clashes", test_clashes);
  return g_test_run ();
}
