#pragma once

#include "cor-links.h"

G_BEGIN_DECLS

/* Marks those inferred @links as shortcuts that only repeat what a path of the others shows. */
void cor_find_shortcuts (const CorSketch *sketch, GPtrArray *links);

G_END_DECLS
