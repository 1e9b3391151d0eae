#pragma once

#include "cor-geometry.h"

G_BEGIN_DECLS

/* Moves @boxes, taking them in order, so that they are at least @gap apart and together fit a
 * canvas of @width by @height as well as possible. */
void cor_pack_boxes (CorBox *boxes, guint n_boxes, double gap, double width, double height);

G_END_DECLS
