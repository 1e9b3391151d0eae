#include "config.h"

#include "cor-proof.h"

#include "cor-error.h"
#include "cor-id-set.h"
#include "cor-proof-search.h"

#include <glib/gi18n-lib.h>

/* How many well-founded instances to compare when there is no time to search. */
#define MAX_HASTY_CHOICES 32

struct _CorProof
{
  CorClosure *closure;
  GArray *steps;
  guint64 size;
  gboolean is_smallest;
};

typedef struct
{
  CorTripleId id;
  CorInstance *best;
  guint64 best_sum;
  guint n_choices;
} HastyChoice;

/* Lower numbers were derived sooner, and so tend to have smaller proofs. */
static gboolean
consider_hastily (const CorInstance *instance, gpointer data)
{
  HastyChoice *choice = data;
  guint64 sum = 0;

  for (guint i = 0; i < instance->n_premises; i++)
    {
      if (instance->premises[i] >= choice->id)
        return TRUE;
      sum += instance->premises[i];
    }

  if (choice->best == NULL || sum < choice->best_sum)
    {
      g_clear_pointer (&choice->best, cor_instance_free);
      choice->best = cor_instance_copy (instance);
      choice->best_sum = sum;
    }
  return ++choice->n_choices < MAX_HASTY_CHOICES;
}

/* The step for triple @id, with room for the indexes of its premises but none of them yet. */
static CorProofStep
begin_step (const CorProof *self, const CorProofSearch *search, CorGoal goal)
{
  CorProofStep step = { .id = goal.id };

  if (goal.clash != NULL)
    step.instance = cor_instance_copy (goal.clash);
  else
    step.triple = cor_store_get (cor_closure_get_store (self->closure), goal.id);

  if (goal.clash == NULL && !cor_proof_search_is_given (search, goal.id))
    {
      HastyChoice choice = { goal.id, cor_proof_search_dup_best (search, goal.id) };

      if (choice.best == NULL)
        cor_closure_foreach_instance (self->closure, step.triple, consider_hastily, &choice);
      g_assert (choice.best != NULL);
      step.instance = choice.best;
    }

  if (step.instance != NULL)
    step.premises = g_new (guint, step.instance->n_premises);
  return step;
}

static void
clear_step (gpointer data)
{
  CorProofStep *step = data;

  if (step->instance != NULL)
    cor_instance_free ((CorInstance *) step->instance);
  g_free ((guint *) step->premises);
}

static void
measure (CorProof *self)
{
  g_autofree guint64 *sizes = g_new (guint64, self->steps->len);

  for (guint i = 0; i < self->steps->len; i++)
    {
      const CorProofStep *step = cor_proof_get_step (self, i);

      sizes[i] = step->instance != NULL;
      for (guint j = 0; j < step->n_premises; j++)
        sizes[i] = MIN (sizes[i] + sizes[step->premises[j]], G_MAXUINT64 / 2);
      self->size = sizes[i];
    }
}

static CorProof *
build (CorClosure *closure, const CorProofSearch *search, CorGoal goal)
{
  CorProof *self = g_atomic_rc_box_new0 (CorProof);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (CorProofStep));
  g_autoptr (GHashTable) indexes = g_hash_table_new (NULL, NULL);
  CorProofStep step;

  self->closure = cor_closure_ref (closure);
  self->is_smallest = cor_proof_search_get_outcome (search) == COR_SEARCH_SMALLEST;
  self->steps = g_array_new (FALSE, FALSE, sizeof (CorProofStep));
  g_array_set_clear_func (self->steps, clear_step);

  step = begin_step (self, search, goal);
  g_array_append_val (stack, step);
  while (stack->len > 0)
    {
      CorProofStep *top = &g_array_index (stack, CorProofStep, stack->len - 1);
      CorTripleId premise;
      gpointer index;

      if (top->instance == NULL || top->n_premises == top->instance->n_premises)
        {
          g_hash_table_insert (indexes, GUINT_TO_POINTER (top->id),
                               GUINT_TO_POINTER (self->steps->len));
          g_array_append_vals (self->steps, top, 1);
          g_array_set_size (stack, stack->len - 1);
          continue;
        }

      premise = top->instance->premises[top->n_premises];
      if (g_hash_table_lookup_extended (indexes, GUINT_TO_POINTER (premise), NULL, &index))
        ((guint *) top->premises)[top->n_premises++] = GPOINTER_TO_UINT (index);
      else
        {
          step = begin_step (self, search, COR_GOAL_TRIPLE (premise));
          g_array_append_val (stack, step);
        }
    }

  measure (self);
  return self;
}

static CorProof *
prove (CorClosure *closure,
       const CorProofRequest *request,
       guint64 budget,
       GCancellable *cancellable,
       GError **error)
{
  CorEffort effort = cor_effort_start (budget, cancellable);
  g_autoptr (CorClaims) claims = cor_claims_new (closure);
  g_autoptr (CorProofSearch) search = cor_proof_search_run (claims, request, &effort);
  CorSearchOutcome outcome = cor_proof_search_get_outcome (search);

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  /* With all asserted triples at hand, the closure's own order always gives a proof. */
  if (outcome == COR_SEARCH_SMALLEST || outcome == COR_SEARCH_FOUND ||
      (request->within == NULL && request->without == NULL))
    return build (closure, search, request->goal);

  if (outcome == COR_SEARCH_UNDECIDED)
    g_set_error_literal (error, COR_ERROR, COR_ERROR_LIMIT,
                         _ ("The search for a proof ran out of time"));
  return NULL;
}

CorProof *
cor_proof_new (CorClosure *closure, CorGoal goal, GCancellable *cancellable, GError **error)
{
  return cor_proof_new_with_budget (closure, goal, COR_PROOF_BUDGET, cancellable, error);
}

CorProof *
cor_proof_new_with_budget (CorClosure *closure,
                           CorGoal goal,
                           guint64 budget,
                           GCancellable *cancellable,
                           GError **error)
{
  return prove (closure, &(CorProofRequest){ goal }, budget, cancellable, error);
}

CorProof *
cor_proof_new_within (CorClosure *closure,
                      CorGoal goal,
                      const GArray *asserted,
                      GCancellable *cancellable,
                      GError **error)
{
  g_autoptr (GArray) within =
      g_array_append_vals (cor_id_set_new (), asserted->data, asserted->len);

  cor_id_set_tidy (within);
  return prove (closure, &(CorProofRequest){ goal, .within = within }, COR_PROOF_BUDGET,
                cancellable, error);
}

CorProof *
cor_proof_new_from_others (CorClosure *closure,
                           CorTripleId id,
                           GCancellable *cancellable,
                           GError **error)
{
  g_autoptr (GArray) without = g_array_append_val (cor_id_set_new (), id);

  return prove (closure, &(CorProofRequest){ COR_GOAL_TRIPLE (id), .without = without },
                COR_PROOF_BUDGET, cancellable, error);
}

CorProof *
cor_proof_ref (CorProof *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_proof (gpointer data)
{
  CorProof *self = data;

  g_array_unref (self->steps);
  cor_closure_unref (self->closure);
}

void
cor_proof_unref (CorProof *self)
{
  g_atomic_rc_box_release_full (self, clear_proof);
}

CorClosure *
cor_proof_get_closure (const CorProof *self)
{
  return self->closure;
}

guint
cor_proof_get_n_steps (const CorProof *self)
{
  return self->steps->len;
}

const CorProofStep *
cor_proof_get_step (const CorProof *self, guint index)
{
  return &g_array_index (self->steps, CorProofStep, index);
}

const CorProofStep *
cor_proof_get_conclusion (const CorProof *self)
{
  return cor_proof_get_step (self, self->steps->len - 1);
}

guint64
cor_proof_get_size (const CorProof *self)
{
  return self->size;
}

gboolean
cor_proof_is_smallest (const CorProof *self)
{
  return self->is_smallest;
}
