/* Interpretations. One that is read can be written and read again, and a graph evaluated in it. */

#include "cor-evaluation.h"
#include "formats-support.h"
#include "fuzz-target.h"

static const CorRegime regimes[] = { COR_REGIME_SIMPLE, COR_REGIME_RDFS, COR_REGIME_RDFS_EXT };

static const CorGraph *
get_graph (void)
{
  static CorGraph *graph;

  if (graph == NULL)
    graph = test_read_trig (":a :p :b, 1, [ a :C ] . :C rdfs:subClassOf :D . :p rdfs:domain :C .");
  return graph;
}

static void
check_writing (const CorInterpretation *interpretation)
{
  g_autofree char *json = cor_interpretation_to_json (interpretation);
  g_autoptr (GError) error = NULL;
  g_autoptr (CorInterpretation) copy = cor_interpretation_parse ("copy", json, -1, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (cor_interpretation_get_n_elements (copy), ==,
                    cor_interpretation_get_n_elements (interpretation));
  g_assert_cmpuint (cor_store_get_size (cor_interpretation_get_pairs (copy)), ==,
                    cor_store_get_size (cor_interpretation_get_pairs (interpretation)));
}

static void
check_evaluation (CorInterpretation *interpretation, const CorGraph *graph, CorRegime regime)
{
  CorEvaluationRequest request = { cor_graph_get_dictionary (graph), cor_graph_get_store (graph),
                                   cor_graph_get_prefixes (graph), regime, cor_datatypes_all () };
  g_autoptr (GError) error = NULL;
  g_autoptr (CorEvaluation) evaluation =
      cor_evaluation_new (interpretation, &request, NULL, &error);
  gboolean is_true = TRUE;

  g_assert_no_error (error);
  for (CorTripleId id = 0; id < cor_store_get_size (request.store); id++)
    {
      g_autofree char *reason = cor_evaluation_dup_reason (evaluation, id);

      fuzz_check_message (reason);
      is_true &= cor_evaluation_is_triple_true (evaluation, id);
    }
  g_assert_cmpint (cor_evaluation_is_true (evaluation), ==, is_true);

  for (guint i = 0; i < cor_evaluation_get_n_breaches (evaluation); i++)
    fuzz_check_message (cor_evaluation_get_breach (evaluation, i)->message);
}

static void
run (const char *text, gsize length, guint variant)
{
  const CorGraph *graph = get_graph ();
  g_autoptr (GError) error = NULL;
  g_autoptr (CorInterpretation) interpretation =
      cor_interpretation_parse ("a.json", text, length, cor_graph_get_prefixes (graph), &error);

  if (interpretation == NULL)
    {
      fuzz_check_error (error);
      g_assert_nonnull (cor_error_get_position (error).file);
      return;
    }

  if (!cor_interpretation_has_sets (interpretation))
    check_writing (interpretation);
  check_evaluation (interpretation, graph, regimes[variant]);
}

const FuzzTarget fuzz_interpretation = { "interpretation", G_N_ELEMENTS (regimes), run };
