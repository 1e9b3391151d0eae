#include "cor-reasons.h"

#include "cor-id-set.h"
#include "cor-justifications.h"
#include "cor-repairs.h"

CorReasons *
cor_find_reasons (CorClosure *closure,
                  CorGoal goal,
                  const CorReasonsOptions *options,
                  GCancellable *cancellable,
                  GError **error)
{
  g_autoptr (CorReasons) self = NULL;
  g_autoptr (CorClaims) claims = NULL;

  g_return_val_if_fail (options->max_justifications > 0, NULL);

  claims = cor_claims_new (closure);
  self = g_new0 (CorReasons, 1);
  self->justifications.sets = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  self->repairs.sets = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  self->shared = cor_id_set_new ();

  cor_search_justifications (claims, goal, options, cancellable, &self->justifications);
  cor_search_repairs (claims, goal, options->max_repairs, cancellable, self);
  return g_cancellable_set_error_if_cancelled (cancellable, error) ? NULL : g_steal_pointer (&self);
}

void
cor_reasons_free (CorReasons *self)
{
  g_ptr_array_unref (self->justifications.sets);
  g_ptr_array_unref (self->repairs.sets);
  g_array_unref (self->shared);
  g_free (self);
}
