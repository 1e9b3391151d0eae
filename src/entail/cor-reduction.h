#pragma once

#include "cor-supposition.h"

G_BEGIN_DECLS

/* Private to this folder: an argument for a triple from simpler ones, its lemmas. Two classes are
 * equivalent if each is below the other, and things are all different if each two of them are. */

/* If all lemmas of @goal hold, appends the CorSupposition of each to @lemmas, and returns one for
 * @goal that rests on them. Otherwise returns NULL, and sets @error only on failure. A blank node
 * in @goal must be a new one that stands for itself. */
CorSupposition *cor_reduce (CorClosure *closure,
                            CorTriple goal,
                            GPtrArray *lemmas,
                            GCancellable *cancellable,
                            GError **error);

G_END_DECLS
