#pragma once

#include "cor-instance.h"

G_BEGIN_DECLS

/* Every application of a rule within a closure, read straight from the rule table by nested
 * loops. It shares no code with the engine's joins or with the search for proofs. */
typedef struct _NaiveInstances NaiveInstances;

#define NAIVE_NO_PROOF G_MAXUINT64

NaiveInstances *naive_instances_new (CorClosure *closure);
void naive_instances_free (NaiveInstances *self);

/* Whether @instance is one of those that conclude triple @id, or false if that is none. */
gboolean naive_instances_contain (const NaiveInstances *self,
                                  CorTripleId id,
                                  const CorInstance *instance);

/* The size of a smallest proof of each triple from all asserted ones but @excluded. */
guint64 *naive_instances_dup_sizes (const NaiveInstances *self, CorTripleId excluded);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NaiveInstances, naive_instances_free)

G_END_DECLS
