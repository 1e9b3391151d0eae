#include "asking.h"

#include "naive-instances.h"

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

CorClashes *
check_closure (CorClosure *closure)
{
  g_autoptr (GError) error = NULL;
  CorClashes *clashes = cor_clashes_new (closure, 10, NULL, &error);

  g_assert_no_error (error);
  for (guint i = 0; i < cor_clashes_get_size (clashes); i++)
    {
      g_autoptr (CorProof) proof = cor_clashes_prove (clashes, i, NULL, NULL);

      g_assert_true (naive_proof_is_valid (proof));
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
      g_assert_true (naive_proof_is_valid (proof));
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

gboolean
proof_uses (const CorProof *proof, const char *rule)
{
  for (guint i = 0; i < cor_proof_get_n_steps (proof); i++)
    {
      const CorInstance *instance = cor_proof_get_step (proof, i)->instance;

      if (instance != NULL && g_str_equal (instance->rule->id, rule))
        return TRUE;
    }
  return FALSE;
}

char *
spell_clique (const char *stem, guint size)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < size * size; i++)
    if (i / size != i % size)
      g_string_append_printf (text, "%s%u :edge %s%u .\n", stem, i / size, stem, i % size);
  return g_string_free (text, FALSE);
}
