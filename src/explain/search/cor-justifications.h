#pragma once

#include "cor-claims.h"
#include "cor-reasons.h"

G_BEGIN_DECLS

/* Fills @result, whose array is empty. What it holds after @cancellable is of no use. */
void cor_search_justifications (CorClaims *claims,
                                CorGoal goal,
                                const CorReasonsOptions *options,
                                GCancellable *cancellable,
                                CorTripleSets *result);

G_END_DECLS
