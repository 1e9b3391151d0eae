#pragma once

#include "cor-field.h"

G_BEGIN_DECLS

/* A curve for @edge from @start to @end that winds between the other nodes, or NULL if a search of
 * moderate length finds none. */
GArray *cor_maze_find_curve (const CorField *field,
                             const CorEdge *edge,
                             CorPoint start,
                             CorPoint end);

G_END_DECLS
