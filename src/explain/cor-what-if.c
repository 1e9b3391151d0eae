#include "config.h"

#include "cor-what-if.h"

#include "cor-error.h"
#include "cor-id-set.h"
#include "cor-proof-search.h"
#include "cor-reclose.h"

#include <glib/gi18n-lib.h>

#define PROGRESS_INTERVAL 1024

GArray *
cor_find_dependents (CorClosure *closure, CorTripleId id, GCancellable *cancellable, GError **error)
{
  CorClosureOptions options = *cor_closure_get_options (closure);
  g_autoptr (GArray) without = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  CorTriple triple = cor_store_get (cor_closure_get_store (closure), id);
  g_autoptr (CorClosure) after = NULL;
  g_autoptr (CorDiff) diff = NULL;
  const GArray *lost;
  GArray *dependents;

  g_array_append_vals (without, options.without, options.n_without);
  g_array_append_val (without, triple);
  options.without = (const CorTriple *) without->data;
  options.n_without = without->len;

  after = cor_reclose (closure, &options, NULL, cancellable, error);
  diff = after != NULL ? cor_diff_new (closure, after, cancellable, error) : NULL;
  if (diff == NULL)
    return NULL;

  lost = cor_diff_get_lost (diff);
  dependents = cor_id_set_new ();
  for (guint i = 0; i < lost->len; i++)
    if (cor_id_at (lost, i) != id)
      g_array_append_val (dependents, g_array_index (lost, CorTripleId, i));
  return dependents;
}

static CorSearchOutcome
search_without (CorClaims *claims, const GArray *one, GCancellable *cancellable)
{
  CorEffort effort = cor_effort_start (COR_PROOF_BUDGET, cancellable);

  return cor_search_support (claims, COR_GOAL_TRIPLE (cor_id_at (one, 0)), one, &effort, NULL);
}

GArray *
cor_find_redundant (CorClosure *closure,
                    CorProgress *progress,
                    GCancellable *cancellable,
                    GError **error)
{
  g_autoptr (CorClaims) claims = cor_claims_new (closure);
  g_autoptr (GArray) redundant = cor_id_set_new ();
  g_autoptr (GArray) one = g_array_set_size (cor_id_set_new (), 1);
  guint32 n_asserted = cor_closure_get_n_asserted (closure);

  for (CorTripleId id = 0, n_done = 0; n_done < n_asserted; id++)
    {
      CorSearchOutcome outcome;

      if (!cor_closure_is_asserted (closure, id))
        continue;
      if (n_done++ % PROGRESS_INTERVAL == 0)
        cor_progress_report (progress, COR_STAGE_SEARCHING, n_done, (double) n_done / n_asserted);

      g_array_index (one, CorTripleId, 0) = id;
      outcome = search_without (claims, one, cancellable);
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return NULL;
      if (outcome == COR_SEARCH_UNDECIDED)
        {
          g_set_error_literal (error, COR_ERROR, COR_ERROR_LIMIT,
                               _ ("The search for redundant triples ran out of time"));
          return NULL;
        }
      if (outcome != COR_SEARCH_NO_PROOF)
        g_array_append_val (redundant, id);
    }
  return g_steal_pointer (&redundant);
}
