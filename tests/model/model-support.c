#include "model-support.h"

#include "cor-loader.h"

CorGraph *
read_turtle (const char *text)
{
  g_autofree char *whole = g_strconcat (TEST_PREFIXES, text, NULL);
  g_autoptr (GError) error = NULL;
  CorGraph *graph = cor_load_text ("test.ttl", whole, -1, NULL, NULL, &error);

  g_assert_no_error (error);
  return graph;
}

CorClosure *
close_graph (CorGraph *graph, CorRegime regime)
{
  g_autoptr (GError) error = NULL;
  CorClosure *closure = cor_closure_new (graph, &COR_CLOSURE_OPTIONS (regime), NULL, NULL, &error);

  g_assert_no_error (error);
  return closure;
}

CorEntailment *
ask (CorGraph *premises, const CorGraph *conclusion, CorRegime regime)
{
  g_autoptr (CorClosure) closure = close_graph (premises, regime);
  g_autoptr (GError) error = NULL;
  CorEntailment *entailment = cor_entailment_new (closure, conclusion, 1, NULL, &error);

  g_assert_no_error (error);
  return entailment;
}

gboolean
entails (CorGraph *premises, const CorGraph *conclusion, CorRegime regime)
{
  g_autoptr (CorEntailment) entailment = ask (premises, conclusion, regime);

  return cor_entailment_holds (entailment);
}

CorInterpretation *
read_interpretation (const char *text, GError **error)
{
  g_autofree char *json = g_strdelimit (g_strdup (text), "'", '"');
  g_autoptr (CorPrefixes) prefixes = cor_prefixes_new ();
  g_autoptr (GError) unexpected = NULL;
  CorInterpretation *interpretation;

  cor_prefixes_add (prefixes, "", "http://example.org/");
  interpretation = cor_interpretation_parse ("world.json", json, -1, prefixes,
                                             error != NULL ? error : &unexpected);
  g_assert_no_error (unexpected);
  return interpretation;
}

CorEvaluation *
evaluate (CorInterpretation *interpretation, const CorGraph *graph, CorRegime regime)
{
  CorEvaluationRequest request = { cor_graph_get_dictionary (graph), cor_graph_get_store (graph),
                                   cor_graph_get_prefixes (graph), regime, cor_datatypes_all () };
  g_autoptr (GError) error = NULL;
  CorEvaluation *evaluation = cor_evaluation_new (interpretation, &request, NULL, &error);

  g_assert_no_error (error);
  return evaluation;
}

char *
list_breaches (const CorEvaluation *evaluation)
{
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();

  for (guint i = 0; i < cor_evaluation_get_n_breaches (evaluation); i++)
    {
      const char *id = cor_evaluation_get_breach (evaluation, i)->condition;

      if (!g_ptr_array_find_with_equal_func (ids, id, g_str_equal, NULL))
        g_ptr_array_add (ids, (char *) id);
    }
  g_ptr_array_add (ids, NULL);
  return g_strjoinv (" ", (GStrv) ids->pdata);
}
