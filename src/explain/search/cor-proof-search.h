#pragma once

#include "cor-claims.h"
#include "cor-effort.h"
#include "cor-proof.h"

G_BEGIN_DECLS

/* The search for a smallest proof, backward from the goal.
 *
 * Each claim that has been reached has two bounds on the size of its smallest proof: the lower
 * takes every claim that is not yet expanded to need one step, and the upper takes it to have no
 * proof. The search expands the claims that could still lower the goal's upper bound, nearest to
 * the best candidate first, and works the bounds out again each time the graph has doubled. It
 * ends when the goal's bounds meet. */
typedef struct _CorProofSearch CorProofSearch;

typedef struct
{
  CorGoal goal;

  /* Sets of asserted triples (cor-id-set.h), or NULL: the only ones that a proof may start from,
   * and those that it may not. */
  const GArray *within;
  const GArray *without;

  gboolean any_proof_will_do;
} CorProofRequest;

typedef enum
{
  COR_SEARCH_SMALLEST,
  COR_SEARCH_FOUND,
  COR_SEARCH_NO_PROOF,
  COR_SEARCH_UNDECIDED,
} CorSearchOutcome;

/* Searches until it is done or @effort is over. The arguments must outlive the result. */
CorProofSearch *cor_proof_search_run (CorClaims *claims,
                                      const CorProofRequest *request,
                                      CorEffort *effort);
void cor_proof_search_free (CorProofSearch *self);

CorSearchOutcome cor_proof_search_get_outcome (const CorProofSearch *self);

/* Whether a proof may start from triple @id. */
gboolean cor_proof_search_is_given (const CorProofSearch *self, CorTripleId id);

/* The last step of the best proof found for triple @id, or NULL. Its premises have one too, unless
 * they are given, and following them never leads in a circle. */
CorInstance *cor_proof_search_dup_best (const CorProofSearch *self, CorTripleId id);

/* Looks for any proof of @goal that does not start from the set @without. If there is one, the
 * asserted triples that it starts from go to *@support, unless @support is NULL. */
CorSearchOutcome cor_search_support (CorClaims *claims,
                                     CorGoal goal,
                                     const GArray *without,
                                     CorEffort *effort,
                                     GArray **support);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorProofSearch, cor_proof_search_free)

G_END_DECLS
