#pragma once

#include "cor-sketch.h"

G_BEGIN_DECLS

/* Chooses the view's focus, its types and ancestors, and its neighbours. */
void cor_sketch_focus (CorSketch *sketch, guint budget);

G_END_DECLS
