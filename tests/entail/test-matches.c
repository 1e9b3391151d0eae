#include "asking.h"
#include "cor-spelling.h"

/* Blank nodes as variables: witnesses, other matches, and the triples that are to blame. */

static char *
spell (const CorEntailment *answer, CorTerm term)
{
  const CorGraph *graph = cor_closure_get_graph (cor_entailment_get_closure (answer));

  return cor_spell_term (cor_entailment_get_dictionary (answer), cor_graph_get_prefixes (graph),
                         term);
}

/* "x=:a y=:b " */
static char *
spell_match (const CorEntailment *answer, guint match)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < cor_entailment_get_n_variables (answer); i++)
    {
      g_autofree char *value =
          spell (answer,
                 cor_entailment_get_value (answer, match, cor_entailment_get_variable (answer, i)));

      g_string_append_printf (text, "%s=%s ", cor_entailment_get_variable_label (answer, i), value);
    }
  return g_string_free (text, FALSE);
}

static void
assert_witness (CorRegime regime, const char *premises, const char *conclusion, const char *witness)
{
  g_autoptr (CorEntailment) answer = ask (regime, premises, conclusion);
  g_autofree char *found = spell_match (answer, 0);

  g_assert_true (cor_entailment_holds (answer));
  g_assert_cmpstr (found, ==, witness);
}

static void
test_witnesses (void)
{
  assert_witness (COR_REGIME_SIMPLE, ":a :p :b", "", "");
  assert_witness (COR_REGIME_SIMPLE, "_:x :p _:y", "_:y :p _:x", "y=_:x x=_:y ");
  assert_witness (COR_REGIME_SIMPLE, ":a :p 'x'@en-GB", "_:x :p 'x'@en-gb", "x=:a ");
  assert_witness (COR_REGIME_RDFS, ":p rdfs:range :C . :a :p 'x'", "_:x a :C", "x=\"x\" ");
  assert_witness (COR_REGIME_RDFS, ":a :p :b . :p rdfs:domain :C . :z a :C", "_:x a :C", "x=:z ");
}

static void
test_blank_property (void)
{
  const char *premises = ":a rdfs:subPropertyOf _:n . _:n rdfs:domain :X . :u :a :y";
  g_autoptr (CorEntailment) now = ask (COR_REGIME_RDFS, premises, ":u a :X");
  g_autoptr (CorEntailment) then = ask (COR_REGIME_RDFS_2004, premises, ":u a :X");

  g_assert_true (cor_entailment_holds (now));
  g_assert_false (cor_entailment_holds (then));
  g_assert_false (cor_entailment_is_certain (then));
  test_assert_contains (cor_entailment_get_explanation (then), "blank node");
}

static void
test_last_steps (void)
{
  g_autoptr (CorEntailment) answer =
      ask (COR_REGIME_RDFS_2004, ":a :p :b", "_:x :p _:y . :a :p :b");
  CorLastStep steps[2];

  g_assert_cmpuint (cor_entailment_get_last_steps (answer, 0, 1, steps), ==, 0);
  g_assert_cmpuint (cor_entailment_get_last_steps (answer, 0, 0, steps), ==, 2);
  g_assert_cmpstr (steps[0].rule->id, ==, "se1");
  g_assert_cmpstr (steps[1].rule->id, ==, "se2");
  g_assert_true (cor_triple_equal (steps[0].conclusion, steps[1].premise));
  g_assert_true (cor_triple_equal (steps[1].conclusion, cor_entailment_get_triple (answer, 0)));
}

/* @expected has an x for each triple that is to blame. */
static void
assert_blame (const char *premises, const char *conclusion, const char *expected)
{
  g_autoptr (CorEntailment) answer = ask (COR_REGIME_RDFS, premises, conclusion);

  g_assert_false (cor_entailment_holds (answer));
  g_assert_cmpuint (cor_entailment_get_n_triples (answer), ==, strlen (expected));
  for (guint i = 0; expected[i] != '\0'; i++)
    g_assert_cmpint (cor_entailment_get_standing (answer, i) == COR_STANDING_FAILS, ==,
                     expected[i] == 'x');
}

static void
test_blame (void)
{
  const char *premises = ":a :p :b ; :r :b . :c :q :d ; :r :b";

  assert_blame (premises, ":a :p :b . :a :p :c . _:x :q _:y . :b :p :a", ".x.x");
  assert_blame (premises, "_:x :p _:y . _:y :s _:z . _:x :r _:y", ".x.");
  assert_blame (premises, "_:x :p _:y . _:x :r _:y . _:x :q _:z", "x.x");
}

static void
test_left_out_triples (void)
{
  g_autoptr (CorGraph) premises = read_turtle (":a :p :b . :c :p :d");
  g_autoptr (CorGraph) conclusion = read_turtle ("_:x :p _:y");
  CorTriple first = cor_store_get (cor_graph_get_store (premises), 0);
  g_autoptr (CorClosure) closure = close_graph (
      premises, (CorClosureOptions){ COR_REGIME_SIMPLE, .without = &first, .n_without = 1 });
  g_autoptr (CorEntailment) answer = ask_closure (closure, conclusion, 1);
  g_autofree char *witness = spell_match (answer, 0);

  g_assert_cmpstr (witness, ==, "x=:c y=:d ");
}

static void
test_hard_part (void)
{
  g_autofree char *holes = spell_clique (":hole", 13);
  g_autofree char *pigeons = spell_clique ("_:pigeon", 14);
  g_autofree char *with_failure = g_strconcat (pigeons, ":a :p :b", NULL);
  g_autoptr (CorClosure) closure = close_turtle (COR_REGIME_SIMPLE, holes);
  g_autoptr (CorGraph) conclusion = read_turtle (with_failure);
  g_autoptr (CorEntailment) answer = ask_closure (closure, conclusion, 1);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_assert_false (cor_entailment_holds (answer));
  g_assert_cmpint (cor_entailment_get_standing (answer, 0), ==, COR_STANDING_UNTRIED);

  g_cancellable_cancel (cancellable);
  g_assert_null (cor_entailment_new (closure, conclusion, 1, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

#define N_NODES 3

/* Each edge is a bit. The nodes of a conclusion are :n0, which is a constant, and variables. */
static char *
spell_edges (guint edges, guint n_nodes, const char *stem)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < n_nodes * n_nodes; i++)
    if (edges & 1u << i)
      g_string_append_printf (text, "%s%u :p %s%u . ", i / n_nodes ? stem : ":n", i / n_nodes,
                              i % n_nodes ? stem : ":n", i % n_nodes);
  return g_string_free (text, FALSE);
}

static guint
count_matches (guint known, guint asked, guint n_variables)
{
  guint count = 0;

  for (guint choice = 0; choice < 81; choice++)
    {
      const guint values[] = { 0, choice % 3, choice / 3 % 3, choice / 9 % 3, choice / 27 };
      gboolean fits = TRUE;

      for (guint i = 0; i < 25; i++)
        fits &= !(asked & 1u << i) || (known & 1u << (values[i / 5] * N_NODES + values[i % 5]));
      count += fits;
    }

  for (; n_variables < 4; n_variables++)
    count /= N_NODES;
  return count;
}

static void
test_against_brute_force (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);

  for (guint round = 0; round < 300; round++)
    {
      guint known = g_rand_int_range (random, 0, 1 << 9);
      guint asked = g_rand_int (random), max = round % 2 ? 100 : 1 + round % 7;
      g_autofree char *premises = spell_edges (known, N_NODES, ":n");
      g_autoptr (CorClosure) closure = close_turtle (COR_REGIME_SIMPLE, premises);
      g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      g_autofree char *text = NULL;
      g_autoptr (CorGraph) conclusion = NULL;
      g_autoptr (CorEntailment) answer = NULL;
      guint count;

      for (guint i = 0; i < 2; i++)
        asked &= g_rand_int (random);
      text = spell_edges (asked, 5, "_:v");
      conclusion = read_turtle (text);
      answer = ask_closure (closure, conclusion, max);
      count = count_matches (known, asked, cor_entailment_get_n_variables (answer));

      g_assert_cmpint (cor_entailment_holds (answer), ==, count > 0);
      for (guint i = 0; count > 0 && i < cor_entailment_get_n_matches (answer); i++)
        g_hash_table_add (seen, spell_match (answer, i));
      g_assert_cmpuint (g_hash_table_size (seen), ==, MIN (count, max));
      if (count > 0 && max > 1)
        g_assert_cmpint (cor_entailment_has_more_matches (answer), ==, count > max);
    }
}

static void
test_ontologies_entail_themselves (void)
{
  const char *const names[] = { "pizza.owl", "wine.owl", "ssn.ttl", "nanopub-fip.trig",
                                "csvw.html" };
  g_autofree char *folder = test_find_shared ("ontologies");

  for (gsize i = 0; folder != NULL && i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *path = g_build_filename (folder, names[i], NULL);
      g_autoptr (CorGraph) graph =
          cor_load_files ((const char *[]){ path, NULL }, NULL, NULL, NULL, NULL);
      g_autoptr (CorClosure) closure =
          close_graph (graph, COR_CLOSURE_OPTIONS (COR_REGIME_OWL2_RL));
      g_autoptr (CorEntailment) answer = cor_entailment_new (closure, graph, 1, NULL, NULL);

      g_assert_cmpint (cor_entailment_get_verdict (answer), ==, COR_VERDICT_YES);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/matches/witnesses", test_witnesses);
  g_test_add_func ("/matches/blank-property", test_blank_property);
  g_test_add_func ("/matches/last-steps", test_last_steps);
  g_test_add_func ("/matches/blame", test_blame);
  g_test_add_func ("/matches/left-out-triples", test_left_out_triples);
  g_test_add_func ("/matches/hard-part", test_hard_part);
  g_test_add_func ("/matches/against-brute-force", test_against_brute_force);
  g_test_add_func ("/matches/ontologies-entail-themselves", test_ontologies_entail_themselves);
  return g_test_run ();
}
