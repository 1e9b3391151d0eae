/* A repair is a minimal set that meets every justification. They are found by size, depth first.
 * Where not all justifications are known, a set that meets the known ones is tried out, and a proof
 * that does without it becomes one more set to meet. */

#include "cor-repairs.h"

#include "cor-id-set.h"
#include "cor-proof-search.h"

#define BUDGET 8000000u
#define MAX_REPAIR_SIZE 200 /* which is also the depth of the recursion */

typedef struct
{
  CorClaims *claims;
  CorGoal goal;
  CorEffort effort;
  GPtrArray *supports; /* sets from which the goal follows */
  gboolean knows_all_supports;

  GPtrArray *repairs;
  guint limit;
  guint size;      /* of the repairs that this pass looks for */
  guint next_size; /* the least that a branch was cut off for, or G_MAXUINT */
  GArray *removed;
  GHashTable *kept; /* triples whose removal an earlier branch has dealt with */
} Search;

/* Whether the goal is known to go away without @removed, which meets all known supports. If it
 * stays, there is one more support. */
static gboolean
is_fatal (Search *self, const GArray *removed)
{
  GArray *support = NULL;
  CorSearchOutcome outcome;

  if (self->knows_all_supports)
    return TRUE;

  outcome = cor_search_support (self->claims, self->goal, removed, &self->effort, &support);
  if (support != NULL)
    g_ptr_array_add (self->supports, support);
  return outcome == COR_SEARCH_NO_PROOF;
}

/* Returns the triples that may still be removed from the support that is not met and has fewest of
 * them, or NULL if all are met. Supports that share no such triple each take a removal of their
 * own, and the number of those goes to *@n_needed. */
static GArray *
dup_tightest_choice (Search *self, guint *n_needed)
{
  g_autoptr (GHashTable) claimed = g_hash_table_new (NULL, NULL);
  GArray *tightest = NULL;

  *n_needed = 0;
  for (guint i = 0; i < self->supports->len; i++)
    {
      const GArray *support = self->supports->pdata[i];
      g_autoptr (GArray) choice = NULL;
      gboolean is_apart = TRUE;

      cor_effort_spend (&self->effort, 1 + self->removed->len / 8);
      if (cor_id_set_meets (support, self->removed))
        continue;

      choice = cor_id_set_new ();
      cor_effort_spend (&self->effort, 1 + support->len / 4);
      for (guint j = 0; j < support->len; j++)
        if (!g_hash_table_contains (self->kept, GUINT_TO_POINTER (cor_id_at (support, j))))
          {
            g_array_append_vals (choice, &(CorTripleId){ cor_id_at (support, j) }, 1);
            is_apart &= !g_hash_table_contains (claimed, GUINT_TO_POINTER (cor_id_at (support, j)));
          }

      *n_needed += is_apart;
      for (guint j = 0; is_apart && j < choice->len; j++)
        g_hash_table_add (claimed, GUINT_TO_POINTER (cor_id_at (choice, j)));

      if (tightest == NULL || choice->len < tightest->len)
        {
          g_clear_pointer (&tightest, g_array_unref);
          tightest = g_steal_pointer (&choice);
        }
    }
  return tightest;
}

static gboolean
is_done (const Search *self)
{
  return self->effort.is_over || self->repairs->len > self->limit;
}

static gboolean
includes_a_repair (const Search *self)
{
  for (guint i = 0; i < self->repairs->len; i++)
    if (cor_id_set_includes (self->removed, self->repairs->pdata[i]))
      return TRUE;
  return FALSE;
}

static void branch (Search *self, const GArray *choice);

static void
extend_removal (Search *self)
{
  g_autoptr (GArray) choice = NULL;
  guint n_needed;

  if (includes_a_repair (self))
    return;

  choice = dup_tightest_choice (self, &n_needed);
  if (choice == NULL && is_fatal (self, self->removed))
    {
      cor_id_set_insert_into (g_array_copy (self->removed), self->repairs);
      return;
    }

  if (choice == NULL)
    choice = dup_tightest_choice (self, &n_needed);
  if (choice == NULL || choice->len == 0)
    return;

  if (self->removed->len + n_needed > self->size)
    self->next_size = MIN (self->next_size, self->removed->len + n_needed);
  else
    branch (self, choice);
}

static void
branch (Search *self, const GArray *choice)
{
  GArray *before = self->removed;

  for (guint i = 0; i < choice->len && !is_done (self); i++)
    {
      g_autoptr (GArray) removed = cor_id_set_copy_with (before, cor_id_at (choice, i));

      self->removed = removed;
      extend_removal (self);
      g_hash_table_add (self->kept, GUINT_TO_POINTER (cor_id_at (choice, i)));
    }

  for (guint i = 0; i < choice->len; i++)
    g_hash_table_remove (self->kept, GUINT_TO_POINTER (cor_id_at (choice, i)));
  self->removed = before;
}

static void
find_shared (Search *self, GArray *shared)
{
  const GArray *first = self->supports->len > 0 ? self->supports->pdata[0] : NULL;

  for (guint i = 0; first != NULL && i < first->len; i++)
    {
      g_autoptr (GArray) one =
          g_array_append_vals (cor_id_set_new (), &(CorTripleId){ cor_id_at (first, i) }, 1);
      gboolean is_in_all = TRUE;

      for (guint j = 1; is_in_all && j < self->supports->len; j++)
        is_in_all = cor_id_set_meets (self->supports->pdata[j], one);
      if (is_in_all && is_fatal (self, one))
        g_array_append_vals (shared, one->data, 1);
    }
}

void
cor_search_repairs (CorClaims *claims,
                    CorGoal goal,
                    guint limit,
                    GCancellable *cancellable,
                    CorReasons *reasons)
{
  g_autoptr (GPtrArray) supports = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GArray) nothing = cor_id_set_new ();
  g_autoptr (GHashTable) kept = g_hash_table_new (NULL, NULL);
  Search self = {
    .claims = claims,
    .goal = goal,
    .effort = cor_effort_start (BUDGET, cancellable),
    .supports = supports,
    .knows_all_supports = reasons->justifications.is_complete,
    .repairs = reasons->repairs.sets,
    .limit = limit,
    .removed = nothing,
    .kept = kept,
  };

  for (guint i = 0; i < reasons->justifications.sets->len; i++)
    g_ptr_array_add (supports, g_array_ref (reasons->justifications.sets->pdata[i]));
  find_shared (&self, reasons->shared);
  if (limit == 0)
    return;

  for (self.size = 1; self.size <= MAX_REPAIR_SIZE && !is_done (&self); self.size = self.next_size)
    {
      self.next_size = G_MAXUINT;
      extend_removal (&self);
    }

  reasons->repairs.is_complete = self.size == G_MAXUINT && !is_done (&self);
  g_ptr_array_set_size (self.repairs, MIN (self.repairs->len, limit));
}
