#include "cor-answer.h"

#include "cor-spelling.h"

static gboolean
is_asserted (const CorEntailment *entailment, guint index)
{
  CorClosure *closure = cor_entailment_get_closure (entailment);

  return cor_entailment_get_standing (entailment, index) == COR_STANDING_MATCHED &&
         cor_closure_is_asserted (
             closure, cor_store_find (cor_closure_get_store (closure),
                                      cor_entailment_get_instance (entailment, 0, index)));
}

static gboolean
prove_triple (CorAnswer *self, guint index, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorProof) proof =
      cor_entailment_prove (self->entailment, 0, index, cancellable, error);

  if (proof != NULL)
    g_array_append_vals (self->proofs,
                         &(CorAnswerProof){ index, cor_outline_new (proof, self->names) }, 1);
  return proof != NULL;
}

/* Where there is no room for all, the inferred triples come before those that are asserted. */
static gboolean
prove_triples (CorAnswer *self, guint max_proofs, GCancellable *cancellable, GError **error)
{
  guint n_triples = cor_entailment_get_n_triples (self->entailment);

  for (guint i = 0; i < n_triples; i++)
    {
      CorStanding standing = cor_entailment_get_standing (self->entailment, i);

      if ((standing != COR_STANDING_MATCHED && standing != COR_STANDING_REFUTED) ||
          cor_entailment_is_definition (self->entailment, i))
        continue;

      if (n_triples > max_proofs && is_asserted (self->entailment, i))
        self->n_asserted++;
      else if (self->proofs->len == max_proofs)
        self->n_unproved++;
      else if (!prove_triple (self, i, cancellable, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
prove_clash (CorAnswer *self, CorNames *names, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorProof) proof =
      cor_clashes_prove (cor_entailment_get_clashes (self->entailment), 0, cancellable, error);

  if (proof != NULL)
    self->clash = cor_outline_new (proof, names);
  return proof != NULL;
}

static void
clear_proof (gpointer data)
{
  cor_outline_unref (((CorAnswerProof *) data)->outline);
}

CorAnswer *
cor_answer_new (const CorEntailment *entailment,
                const CorGraph *conclusion,
                guint max_proofs,
                GCancellable *cancellable,
                GError **error)
{
  g_autoptr (CorAnswer) self = g_new0 (CorAnswer, 1);
  g_autoptr (CorNames) names = cor_names_new_for_graph (
      cor_closure_get_graph (cor_entailment_get_closure (entailment)), COR_NAMES_LABELS);
  CorVerdict verdict = cor_entailment_get_verdict (entailment);

  self->entailment = entailment;
  self->conclusion = conclusion;
  self->names = cor_entailment_dup_names (entailment, names);
  self->proofs = g_array_new (FALSE, FALSE, sizeof (CorAnswerProof));
  g_array_set_clear_func (self->proofs, clear_proof);

  if (verdict == COR_VERDICT_INCONSISTENT && !prove_clash (self, names, cancellable, error))
    return NULL;
  if (verdict != COR_VERDICT_NO && !prove_triples (self, max_proofs, cancellable, error))
    return NULL;
  return g_steal_pointer (&self);
}

void
cor_answer_free (CorAnswer *self)
{
  g_clear_pointer (&self->clash, cor_outline_unref);
  g_array_unref (self->proofs);
  cor_names_unref (self->names);
  g_free (self);
}

void
cor_answer_append_term (const CorAnswer *self,
                        GString *out,
                        const CorPrefixes *prefixes,
                        CorTerm term)
{
  const char *label = cor_entailment_find_label (self->entailment, term);

  if (label != NULL)
    g_string_append (g_string_append (out, "_:"), label);
  else
    cor_append_term (out, cor_entailment_get_dictionary (self->entailment), prefixes, term);
}
