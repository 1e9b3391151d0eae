#pragma once

#include "cor-instance.h"

G_BEGIN_DECLS

/* Why a triple or a clash follows. It is immutable, and any thread may use it. */
typedef struct _CorProof CorProof;

/* What to explain: a triple of a closure, or one of its clashes, which is only borrowed. */
typedef struct
{
  CorTripleId id;
  const CorInstance *clash;
} CorGoal;

#define COR_GOAL_TRIPLE(triple_id) ((CorGoal){ (triple_id), NULL })
#define COR_GOAL_CLASH(instance) ((CorGoal){ COR_TRIPLE_ID_NONE, (instance) })

typedef struct
{
  CorTriple triple; /* all COR_TERM_NONE for a clash */
  CorTripleId id;   /* in the proof's closure; COR_TRIPLE_ID_NONE for a clash */

  /* The rule with its bindings, or NULL if the triple is asserted. */
  const CorInstance *instance;

  /* The index of an earlier step for each premise of @instance. */
  const guint *premises;
  guint n_premises;
} CorProofStep;

/* How many rule instances a search looks at, unless told otherwise: a few seconds' worth. */
#define COR_PROOF_BUDGET 20000000u

/* A smallest proof of @goal, or a valid one if the search runs out of time. It fails only when it
 * is cancelled. */
CorProof *cor_proof_new (CorClosure *closure,
                         CorGoal goal,
                         GCancellable *cancellable,
                         GError **error);

/* The same with a @budget of one's own. Counting work instead of time keeps the result the same
 * on every machine. */
CorProof *cor_proof_new_with_budget (CorClosure *closure,
                                     CorGoal goal,
                                     guint64 budget,
                                     GCancellable *cancellable,
                                     GError **error);

/* These two return NULL and set no error if there is no such proof, and fail with COR_ERROR_LIMIT
 * if the search ends before that is known. */

/* A smallest proof from just these asserted CorTripleIds, such as a justification. */
CorProof *cor_proof_new_within (CorClosure *closure,
                                CorGoal goal,
                                const GArray *asserted,
                                GCancellable *cancellable,
                                GError **error);

/* A smallest proof of the asserted triple @id from the others: it shows that @id is redundant. */
CorProof *cor_proof_new_from_others (CorClosure *closure,
                                     CorTripleId id,
                                     GCancellable *cancellable,
                                     GError **error);

CorProof *cor_proof_ref (CorProof *self);
void cor_proof_unref (CorProof *self);

CorClosure *cor_proof_get_closure (const CorProof *self);

/* Each triple is one step, which comes after its premises. The last step is the goal. */
guint cor_proof_get_n_steps (const CorProof *self);
const CorProofStep *cor_proof_get_step (const CorProof *self, guint index);
const CorProofStep *cor_proof_get_conclusion (const CorProof *self);

/* The number of rule applications, counted as a tree. */
guint64 cor_proof_get_size (const CorProof *self);
gboolean cor_proof_is_smallest (const CorProof *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorProof, cor_proof_unref)

G_END_DECLS
