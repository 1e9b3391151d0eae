#include "cor-answer.h"

static void
add_boolean (JsonBuilder *builder, const char *name, gboolean value)
{
  json_builder_add_boolean_value (json_builder_set_member_name (builder, name), value);
}

static void
add_asked (JsonBuilder *builder, const CorAnswer *self, CorTriple triple)
{
  const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };
  g_autoptr (GString) spelling = g_string_new (NULL);

  json_builder_begin_array (builder);
  for (gsize i = 0; i < G_N_ELEMENTS (terms); i++)
    {
      cor_answer_append_term (self, g_string_truncate (spelling, 0), NULL, terms[i]);
      json_builder_add_string_value (builder, spelling->str);
    }
  json_builder_end_array (builder);
}

static void
add_match (JsonBuilder *builder, const CorAnswer *self, guint match)
{
  const CorEntailment *entailment = self->entailment;
  guint n_variables =
      cor_entailment_holds (entailment) ? cor_entailment_get_n_variables (entailment) : 0;
  g_autoptr (GString) name = g_string_new (NULL);

  json_builder_begin_object (builder);
  for (guint i = 0; i < n_variables; i++)
    {
      CorTerm variable = cor_entailment_get_variable (entailment, i);
      CorTerm value = cor_entailment_get_value (entailment, match, variable);

      if (value == variable)
        continue;
      cor_answer_append_term (self, g_string_truncate (name, 0), NULL, variable);
      cor_json_add_term (json_builder_set_member_name (builder, name->str),
                         cor_entailment_get_dictionary (entailment), value);
    }
  json_builder_end_object (builder);
}

static void
add_last_steps (JsonBuilder *builder, const CorAnswer *self, guint index)
{
  CorLastStep steps[2];
  guint n_steps = cor_entailment_get_last_steps (self->entailment, 0, index, steps);

  if (n_steps == 0)
    return;

  json_builder_begin_array (json_builder_set_member_name (builder, "last_steps"));
  for (guint i = 0; i < n_steps; i++)
    {
      json_builder_begin_object (builder);
      add_asked (json_builder_set_member_name (builder, "triple"), self, steps[i].conclusion);
      json_builder_add_string_value (json_builder_set_member_name (builder, "rule"),
                                     steps[i].rule->id);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static void
add_proof (JsonBuilder *builder, const CorAnswer *self, const CorAnswerProof *proof)
{
  json_builder_begin_object (builder);
  add_asked (json_builder_set_member_name (builder, "asked"), self,
             cor_entailment_get_triple (self->entailment, proof->index));
  add_boolean (builder, "by_assumption",
               cor_entailment_get_standing (self->entailment, proof->index) ==
                   COR_STANDING_REFUTED);
  cor_json_add_proof_members (builder, proof->outline);
  add_last_steps (builder, self, proof->index);
  json_builder_end_object (builder);
}

static void
add_yes (JsonBuilder *builder, const CorAnswer *self)
{
  add_boolean (builder, "by_cases",
               cor_entailment_get_verdict (self->entailment) == COR_VERDICT_BY_CASES);

  json_builder_begin_array (json_builder_set_member_name (builder, "other_matches"));
  for (guint i = 1; i < cor_entailment_get_n_matches (self->entailment); i++)
    add_match (builder, self, i);
  json_builder_end_array (builder);

  json_builder_begin_array (json_builder_set_member_name (builder, "proofs"));
  for (guint i = 0; i < self->proofs->len; i++)
    add_proof (builder, self, &g_array_index (self->proofs, CorAnswerProof, i));
  json_builder_end_array (builder);

  if (self->clash != NULL)
    {
      json_builder_begin_object (json_builder_set_member_name (builder, "clash"));
      cor_json_add_proof_members (builder, self->clash);
      json_builder_end_object (builder);
    }
}

static void
add_failures (JsonBuilder *builder, const CorAnswer *self)
{
  json_builder_begin_array (json_builder_set_member_name (builder, "failing"));
  for (guint i = 0; i < cor_entailment_get_n_triples (self->entailment); i++)
    if (cor_entailment_get_standing (self->entailment, i) == COR_STANDING_FAILS)
      add_asked (builder, self, cor_entailment_get_triple (self->entailment, i));
  json_builder_end_array (builder);
}

char *
cor_answer_to_json (const CorAnswer *self)
{
  g_autoptr (JsonBuilder) builder = json_builder_begin_object (json_builder_new ());

  add_boolean (builder, "entailed", cor_entailment_holds (self->entailment));
  add_boolean (builder, "inconsistent", self->clash != NULL);
  add_match (json_builder_set_member_name (builder, "witness"), self, 0);
  add_boolean (builder, "certain", cor_entailment_is_certain (self->entailment));
  add_failures (builder, self);
  if (cor_entailment_holds (self->entailment))
    add_yes (builder, self);
  return cor_json_finish (json_builder_end_object (builder));
}
