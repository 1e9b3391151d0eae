#pragma once

#include "cor-scene-private.h"

G_BEGIN_DECLS

/* How many pairs of edges cross, of those that are always drawn and have a route. A pair of
 * unlabelled links counts half, since it is easier to follow. */
double cor_scene_count_crossings (const CorScene *self);

/* The node whose shortcuts take the plainest routes, or none. */
CorItem cor_scene_find_showpiece (const CorScene *self);

G_END_DECLS
