#pragma once

#include "cor-proof.h"

G_BEGIN_DECLS

/* Every reason for a triple or a clash, and the ways to be rid of it. Any thread may call these. */

#define COR_DEFAULT_REASON_LIMIT 100
#define COR_DEFAULT_REPAIR_LIMIT 20

/* Sets of asserted triples, smallest first. Each is a GArray of CorTripleId in rising order. */
typedef struct
{
  GPtrArray *sets;
  gboolean is_complete; /* FALSE if the search stopped at the limit or ran out of time */
} CorTripleSets;

typedef struct
{
  /* The sets from which the goal follows, and of which no triple can be dropped. A goal that
   * follows from the empty graph has just the empty set. */
  CorTripleSets justifications;

  /* The CorTripleIds that are in every justification, whether it is listed or not. */
  GArray *shared;

  /* The sets whose removal makes the goal go away, and of which no triple can be kept. They are
   * right even where the justifications are cut off. */
  CorTripleSets repairs;
} CorReasons;

/* Gets each justification as soon as it is found, on the searching thread, and may take a
 * reference. Inserting it at @position keeps a list in order. At the end, the first of that list,
 * up to the limit, are the result. */
typedef void (*CorJustificationFunc) (GArray *justification, guint position, gpointer data);

typedef struct
{
  guint max_justifications; /* at least 1 */
  guint max_repairs;        /* 0 not to look for any */
  CorJustificationFunc func;
  gpointer data;
} CorReasonsOptions;

#define COR_REASONS_OPTIONS                                                                        \
  ((CorReasonsOptions){ COR_DEFAULT_REASON_LIMIT, COR_DEFAULT_REPAIR_LIMIT })

/* Fails only when it is cancelled. cor_proof_new_within() gives a justification's proof. */
CorReasons *cor_find_reasons (CorClosure *closure,
                              CorGoal goal,
                              const CorReasonsOptions *options,
                              GCancellable *cancellable,
                              GError **error);

void cor_reasons_free (CorReasons *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorReasons, cor_reasons_free)

G_END_DECLS
