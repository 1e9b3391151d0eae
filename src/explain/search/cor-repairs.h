#pragma once

#include "cor-claims.h"
#include "cor-reasons.h"

G_BEGIN_DECLS

/* Given the justifications of @reasons, fills in its shared triples and up to @limit repairs. What
 * they hold after @cancellable is of no use. */
void cor_search_repairs (CorClaims *claims,
                         CorGoal goal,
                         guint limit,
                         GCancellable *cancellable,
                         CorReasons *reasons);

G_END_DECLS
