/* What model theory promises, on random graphs. With "-m slow" there are fifty times as many. */

#include "cor-comparison.h"
#include "cor-interpretation-private.h"
#include "cor-lean.h"
#include "cor-skolem.h"
#include "model-support.h"

#define PICK(random, words) ((words)[g_rand_int_range ((random), 0, G_N_ELEMENTS (words))])

static const CorRegime regimes[] = { COR_REGIME_SIMPLE, COR_REGIME_D, COR_REGIME_RDF,
                                     COR_REGIME_RDFS };

static guint
count_rounds (guint n_rounds)
{
  return g_test_slow () ? 50 * n_rounds : n_rounds;
}

/* Mostly a few names and blank nodes, so that triples meet. Now and then RDFS's own vocabulary or a
 * datatype stands where a user's name would. */
static const char *
pick_node (GRand *random, gboolean may_be_literal)
{
  static const char *const common[] = { ":a", ":b", ":p", ":q", "_:x", "_:y", "_:z" };
  static const char *const rare[] = { "rdf:type",     "rdfs:subClassOf", "rdfs:subPropertyOf",
                                      "rdfs:domain",  "rdfs:Class",      "rdfs:Resource",
                                      "rdf:Property", "rdfs:Literal",    "rdf:_2",
                                      "xsd:integer",  "xsd:string",      "rdfs:Datatype" };
  static const char *const literals[] = { "1",       "01",     "1.0",
                                          "'1'",     "'a'@en", "'a'@EN",
                                          "'a'^^:b", "true",   "'one'^^xsd:integer" };
  int draw = g_rand_int_range (random, 0, 10);

  if (draw == 0)
    return PICK (random, rare);
  return draw <= 2 && may_be_literal ? PICK (random, literals) : PICK (random, common);
}

static CorGraph *
new_random_graph (GRand *random, int max_triples)
{
  static const char *const predicates[] = {
    ":p", ":p", ":q", "a", "a", "rdfs:subClassOf", "rdfs:subPropertyOf", "rdfs:domain", "rdfs:range"
  };
  g_autoptr (GString) text = g_string_new (NULL);

  for (int i = g_rand_int_range (random, 0, max_triples); i >= 0; i--)
    {
      g_string_append_printf (text, "%s ", pick_node (random, FALSE));
      g_string_append_printf (text, "%s ", PICK (random, predicates));
      g_string_append_printf (text, "%s . ", pick_node (random, TRUE));
    }
  if (g_test_verbose ())
    g_test_message ("%s", text->str);
  return read_turtle (text->str);
}

/* As a user would get it: through its JSON. */
static CorInterpretation *
read_back (const CorCountermodel *countermodel)
{
  g_autofree char *json =
      cor_interpretation_to_json (cor_countermodel_get_interpretation (countermodel));
  g_autoptr (GError) error = NULL;
  CorInterpretation *world = cor_interpretation_parse ("world.json", json, -1, NULL, &error);

  g_assert_no_error (error);
  return world;
}

static void
assert_model_of_closure (CorInterpretation *world, CorGraph *graph, CorRegime regime)
{
  g_autoptr (CorClosure) closure = close_graph (graph, regime);
  CorEvaluationRequest request = { cor_closure_get_dictionary (closure),
                                   cor_closure_get_store (closure), NULL, regime,
                                   cor_datatypes_all () };
  g_autoptr (CorEvaluation) evaluation = cor_evaluation_new (world, &request, NULL, NULL);

  for (CorTripleId id = 0; id < cor_store_get_size (request.store); id++)
    g_assert_true (cor_evaluation_is_triple_true (evaluation, id));
}

static gboolean
mentions_datatype (const CorGraph *graph)
{
  const CorStore *store = cor_graph_get_store (graph);

  COR_DATATYPES_FOREACH (datatype, cor_datatypes_all ())
    if (cor_store_count (store, COR_TRIPLE (datatype, 0, 0)) +
            cor_store_count (store, COR_TRIPLE (0, 0, datatype)) >
        0)
      return TRUE;
  return FALSE;
}

/* Returns whether there was a countermodel to check. */
static gboolean
check_countermodel (CorGraph *premises, CorGraph *conclusion, CorRegime regime)
{
  g_autoptr (CorEntailment) entailment = ask (premises, conclusion, regime);
  g_autoptr (CorCountermodel) countermodel = NULL;
  g_autoptr (CorInterpretation) world = NULL;
  g_autoptr (CorInterpretation) view = NULL;
  g_autoptr (CorEvaluation) of_premises = NULL;
  g_autoptr (CorEvaluation) of_conclusion = NULL;
  g_autoptr (GError) error = NULL;

  if (cor_entailment_holds (entailment))
    return FALSE;

  /* Only an unknown value is an excuse. */
  countermodel = cor_countermodel_new (entailment, NULL, &error);
  if (countermodel == NULL && cor_regime_is_generalized (regime) && mentions_datatype (premises))
    {
      g_test_message ("%s", error->message);
      return FALSE;
    }
  g_assert_no_error (error);

  world = read_back (countermodel);
  of_premises = evaluate (world, premises, regime);
  of_conclusion = evaluate (world, conclusion, regime);
  g_assert_true (cor_evaluation_is_true (of_premises));
  g_assert_false (cor_evaluation_is_true (of_conclusion));
  g_assert_cmpuint (cor_evaluation_get_n_breaches (of_premises), ==, 0);
  assert_model_of_closure (world, premises, regime);

  view = cor_countermodel_dup_view (countermodel, 5);
  g_assert_cmpuint (cor_store_get_size (cor_interpretation_get_pairs (view)), <=,
                    cor_store_get_size (cor_interpretation_get_pairs (world)));
  return TRUE;
}

static void
test_countermodels (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_rounds = count_rounds (240), n_checked = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (CorGraph) premises = new_random_graph (random, 8);
      g_autoptr (CorGraph) conclusion = new_random_graph (random, 2);

      n_checked +=
          check_countermodel (premises, conclusion, regimes[round % G_N_ELEMENTS (regimes)]);
    }
  g_test_message ("%u countermodels in %u rounds", n_checked, n_rounds);
  g_assert_cmpuint (n_checked, >, n_rounds / 2);
}

static CorInterpretation *
copy_without (const CorInterpretation *world, CorTripleId omitted)
{
  CorInterpretation *copy =
      cor_interpretation_new (cor_interpretation_get_dictionary (world), FALSE);
  const CorStore *pairs = cor_interpretation_get_pairs (world);

  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (world); element++)
    {
      guint n_names;
      const CorTerm *names = cor_interpretation_get_names (world, element, &n_names);

      cor_interpretation_add_element (copy, cor_interpretation_get_id (world, element),
                                      cor_interpretation_get_flags (world, element));
      for (guint i = 0; i < n_names; i++)
        cor_interpretation_add_name (copy, names[i], element);
    }
  for (CorTripleId id = 0; id < cor_store_get_size (pairs); id++)
    if (id != omitted)
      cor_interpretation_add_pair (copy, cor_store_get (pairs, id));
  return copy;
}

/* The check of a countermodel is worth something only if it can fail. */
static void
test_each_inferred_pair_is_needed (void)
{
  g_autoptr (CorGraph) premises = read_turtle (
      ":p rdfs:subPropertyOf :q . :q rdfs:subPropertyOf :r ; rdfs:domain :C ; rdfs:range :D ."
      ":C rdfs:subClassOf :D . :D rdfs:subClassOf :E . :a :p :b, 5 ; rdf:_3 :b .");
  g_autoptr (CorGraph) conclusion = read_turtle (":b :p :a .");
  g_autoptr (CorEntailment) entailment = ask (premises, conclusion, COR_REGIME_RDFS);
  g_autoptr (CorCountermodel) countermodel = cor_countermodel_new (entailment, NULL, NULL);
  const CorInterpretation *world = cor_countermodel_get_interpretation (countermodel);

  for (CorTripleId id = cor_store_get_size (cor_graph_get_store (premises));
       id < cor_store_get_size (cor_interpretation_get_pairs (world)); id += g_test_slow () ? 1 : 3)
    {
      g_autoptr (CorInterpretation) damaged = copy_without (world, id);
      g_autoptr (CorEvaluation) evaluation = evaluate (damaged, premises, COR_REGIME_RDFS);

      g_assert_cmpuint (cor_evaluation_get_n_breaches (evaluation), >, 0);
    }
}

/* So few names that blank nodes often repeat what is said of others. */
static CorGraph *
new_random_tangle (GRand *random)
{
  static const char *const nodes[] = { ":a", ":b", "_:u", "_:v", "_:w", "_:x", "_:y", "_:z" };
  static const char *const predicates[] = { ":p", ":p", ":q" };
  g_autoptr (GString) text = g_string_new (NULL);

  for (int i = g_rand_int_range (random, 2, 10); i >= 0; i--)
    {
      g_string_append_printf (text, "%s ", PICK (random, nodes));
      g_string_append_printf (text, "%s ", PICK (random, predicates));
      g_string_append_printf (text, "%s . ", PICK (random, nodes));
    }
  return read_turtle (text->str);
}

/* No instance of a lean graph fits into what is left without one of its triples. */
static void
assert_lean (CorGraph *graph)
{
  const CorStore *store = cor_graph_get_store (graph);

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple omitted = cor_store_get (store, id);
      CorClosureOptions options = { COR_REGIME_SIMPLE, .without = &omitted, .n_without = 1 };
      g_autoptr (CorClosure) rest = cor_closure_new (graph, &options, NULL, NULL, NULL);
      g_autoptr (CorEntailment) entailment = cor_entailment_new (rest, graph, 1, NULL, NULL);

      g_assert_false (cor_entailment_holds (entailment));
    }
}

static CorRelation
compare (CorGraph *a, CorGraph *b, CorRegime regime)
{
  g_autoptr (CorClosure) first = close_graph (a, COR_REGIME_SIMPLE);
  g_autoptr (CorClosure) second = close_graph (b, COR_REGIME_RDFS);
  g_autoptr (CorComparison) comparison = cor_comparison_new (first, second, regime, NULL, NULL);

  return comparison->relation;
}

static void
test_lean (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  guint n_rounds = count_rounds (150), n_shrunk = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (CorGraph) graph =
          round % 4 > 0 ? new_random_tangle (random) : new_random_graph (random, 16);
      g_autoptr (CorGraph) lean = cor_graph_new_lean (graph, NULL, NULL);
      gboolean has_shrunk = cor_store_get_size (cor_graph_get_store (lean)) <
                            cor_store_get_size (cor_graph_get_store (graph));

      g_assert_true (entails (graph, lean, COR_REGIME_SIMPLE));
      g_assert_true (entails (lean, graph, COR_REGIME_SIMPLE));
      assert_lean (lean);
      g_assert_cmpint (compare (graph, lean, COR_REGIME_SIMPLE), ==,
                       has_shrunk ? COR_RELATION_EQUIVALENT : COR_RELATION_ISOMORPHIC);
      n_shrunk += has_shrunk;
    }
  g_test_message ("%u graphs of %u were not lean", n_shrunk, n_rounds);
  g_assert_cmpuint (n_shrunk, >, n_rounds / 5);
}

static void
test_skolemization (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  guint n_rounds = count_rounds (40), n_entailed = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      CorRegime regime = round % 2 == 0 ? COR_REGIME_SIMPLE : COR_REGIME_RDFS;
      g_autoptr (CorGraph) graph = new_random_graph (random, 12);
      g_autoptr (CorGraph) ground = cor_graph_new_skolemized (graph, "http://example.com", NULL);

      g_assert_true (entails (ground, graph, regime));
      for (guint i = 0; i < 8; i++)
        {
          g_autoptr (CorGraph) question = new_random_graph (random, 2);
          gboolean follows = entails (graph, question, regime);

          g_assert_cmpint (entails (ground, question, regime), ==, follows);
          n_entailed += follows;
        }
    }
  g_test_message ("%u questions of %u followed", n_entailed, 8 * n_rounds);
  g_assert_cmpuint (n_entailed, >, n_rounds);
  g_assert_cmpuint (n_entailed, <, 7 * n_rounds);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/properties/countermodels", test_countermodels);
  g_test_add_func ("/properties/each-inferred-pair-is-needed", test_each_inferred_pair_is_needed);
  g_test_add_func ("/properties/lean", test_lean);
  g_test_add_func ("/properties/skolemization", test_skolemization);
  return g_test_run ();
}
