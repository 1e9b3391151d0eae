#pragma once

#include "cor-hierarchy.h"

G_BEGIN_DECLS

/* Chooses the top of @hierarchy, and goes further down its larger branches. */
void cor_sketch_branches (CorSketch *sketch, CorHierarchy *hierarchy, guint budget);

G_END_DECLS
