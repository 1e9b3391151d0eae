#pragma once

#include "cor-diff.h"

G_BEGIN_DECLS

/* What asserted triples are good for. Any thread may call these. To switch triples off, make a
 * closure with CorClosureOptions.without; to try one, extend it; then see cor-diff.h. Whether one
 * triple is redundant is cor_proof_new_from_others(). */

/* The CorTripleIds of the inferred, non-trivial triples that would be lost without the asserted
 * triple @id. This closes the graph again. */
GArray *cor_find_dependents (CorClosure *closure,
                             CorTripleId id,
                             GCancellable *cancellable,
                             GError **error);

/* The CorTripleIds of the asserted triples that also follow from the others. Any one of them can
 * go, but perhaps not all at once. */
GArray *cor_find_redundant (CorClosure *closure,
                            CorProgress *progress,
                            GCancellable *cancellable,
                            GError **error);

G_END_DECLS
