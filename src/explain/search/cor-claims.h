#pragma once

#include "cor-instance.h"

G_BEGIN_DECLS

/* The ways to derive a triple, without those that only bracket a chain differently.
 *
 * A chain of n links has exponentially many proofs, all of one size and from the same triples. So
 * a rule that carries a triple along a transitive relation (x a A, A ⊑ B ⇒ x a B; or A ⊑ B, B ⊑ C
 * ⇒ A ⊑ C) is not applied to its own result: the two links are joined first. That loses no
 * smallest proof and no justification, and leaves a chain one proof, found in linear time. */

/* A triple, to be derived by any rule but @barred. */
typedef struct
{
  CorTripleId id;
  const CorRule *barred;
} CorClaim;

/* It keeps what it has worked out, and so belongs to one thread. */
typedef struct _CorClaims CorClaims;

/* Gets the premises in the order of a CorInstance. Returns FALSE to stop. */
typedef gboolean (*CorWayFunc) (const CorRule *rule,
                                const CorClaim *premises,
                                guint n_premises,
                                gpointer data);

CorClaims *cor_claims_new (CorClosure *closure);
void cor_claims_free (CorClaims *self);

CorClosure *cor_claims_get_closure (const CorClaims *self);

/* Each is tried for each claim, and costs about as much as a way. */
guint cor_claims_get_n_rules (const CorClaims *self);

/* Returns FALSE if it was stopped. @func may not call this again. */
gboolean cor_claims_foreach_way (CorClaims *self, CorClaim claim, CorWayFunc func, gpointer data);

/* The closure of no triple, with the same questions. */
CorClosure *cor_claims_get_empty (CorClaims *self);

/* Whether triple @id says that a term of a question is a resource, which holds by an axiom once the
 * triples that mention the term are left out. */
gboolean cor_claims_is_question_axiom (CorClaims *self, CorTripleId id);

/* Whether triple @id is known to need no premise. */
gboolean cor_claims_is_axiom (const CorClaims *self, CorTripleId id);

/* The whole instance of a way to derive triple @id. For an axiom, @rule may be NULL. */
CorInstance *cor_claims_dup_instance (CorClaims *self,
                                      CorTripleId id,
                                      const CorRule *rule,
                                      const CorTripleId *premises,
                                      guint n_premises);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorClaims, cor_claims_free)

G_END_DECLS
