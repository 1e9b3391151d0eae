#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* Holds a closure to the naive evaluation of @asserted and @question, both of CorTriple: the same
 * triples, folded ones included, and the same clashes. With @with_instances it also checks what
 * proofs are made of. Returns FALSE if the closure is too large for that evaluation. */
gboolean compare_with_naive (const CorClosure *closure,
                             const GArray *asserted,
                             const GArray *question,
                             gboolean with_instances);

/* Whether some comparison has seen @rule apply. */
gboolean comparison_has_seen (const CorRule *rule);

G_END_DECLS
