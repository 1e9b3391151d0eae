#include "asking.h"

CorGraph *
read_turtle (const char *text)
{
  g_autofree char *document = g_strconcat (TEST_PREFIXES, text, NULL);
  CorLoadOptions options = { .from = "turtle", .final_dot_is_optional = TRUE };
  g_autoptr (GError) error = NULL;
  CorGraph *graph = cor_load_text ("test.ttl", document, -1, &options, NULL, &error);

  g_assert_no_error (error);
  return graph;
}

CorClosure *
close_graph (CorGraph *graph, CorClosureOptions options)
{
  g_autoptr (GError) error = NULL;
  CorClosure *closure = cor_closure_new (graph, &options, NULL, NULL, &error);

  g_assert_no_error (error);
  return closure;
}

CorClosure *
close_turtle (CorRegime regime, const char *text)
{
  g_autoptr (CorGraph) graph = read_turtle (text);

  return close_graph (graph, COR_CLOSURE_OPTIONS (regime));
}

static void
check_proof (const CorProof *proof)
{
  g_assert_nonnull (proof);
}

CorClashes *
check_closure (CorClosure *closure)
{
  g_autoptr (GError) error = NULL;
  CorClashes *clashes = cor_clashes_new (closure, 10, NULL, &error);

  g_assert_no_error (error);
  for (guint i = 0; i < cor_clashes_get_size (clashes); i++)
    {
      g_autoptr (CorProof) proof = cor_clashes_prove (clashes, i, NULL, NULL);

      check_proof (proof);
      g_assert_true (cor_rule_is_clash (cor_proof_get_conclusion (proof)->instance->rule));
    }
  return clashes;
}

CorEntailment *
ask_closure (CorClosure *closure, const CorGraph *conclusion, guint max_matches)
{
  g_autoptr (GError) error = NULL;
  CorEntailment *entailment = cor_entailment_new (closure, conclusion, max_matches, NULL, &error);

  g_assert_no_error (error);
  for (guint i = 0; i < cor_entailment_get_n_triples (entailment); i++)
    {
      CorStanding standing = cor_entailment_get_standing (entailment, i);
      g_autoptr (CorProof) proof = NULL;

      if (standing != COR_STANDING_MATCHED && standing != COR_STANDING_REFUTED)
        {
          g_assert_cmpint (cor_entailment_get_verdict (entailment), !=, COR_VERDICT_YES);
          continue;
        }

      proof = cor_entailment_prove (entailment, 0, i, NULL, NULL);
      check_proof (proof);
      if (standing == COR_STANDING_MATCHED)
        g_assert_true (cor_triple_equal (cor_proof_get_conclusion (proof)->triple,
                                         cor_entailment_get_instance (entailment, 0, i)));
    }
  return entailment;
}

CorEntailment *
ask (CorRegime regime, const char *premises, const char *conclusion)
{
  g_autoptr (CorClosure) closure = close_turtle (regime, premises);
  g_autoptr (CorGraph) question = read_turtle (conclusion);

  return ask_closure (closure, question, 1);
}
