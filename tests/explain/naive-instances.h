#pragma once

#include "cor-proof.h"

G_BEGIN_DECLS

/* Every application of a rule within a closure, read straight from the rule table by nested
 * loops. It shares no code with the engine's joins or with the search for proofs. */
typedef struct _NaiveInstances NaiveInstances;

#define NAIVE_NO_PROOF G_MAXUINT64

NaiveInstances *naive_instances_new (CorClosure *closure);
void naive_instances_free (NaiveInstances *self);

/* The size of a smallest proof of each triple from all asserted ones but @excluded. */
guint64 *naive_instances_dup_sizes (const NaiveInstances *self, CorTripleId excluded);

/* Whether each step is asserted, or is such an application to earlier steps. It looks only at the
 * rules of the steps, and reads lists of up to 12 members. */
gboolean naive_proof_is_valid (const CorProof *proof);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NaiveInstances, naive_instances_free)

G_END_DECLS
