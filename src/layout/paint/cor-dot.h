#pragma once

#include "cor-palette.h"

G_BEGIN_DECLS

/* Appends the nodes and edges that @state shows of @scene in the DOT language, for Graphviz to lay
 * out anew. */
void cor_append_dot (GString *out,
                     const CorScene *scene,
                     const CorSceneState *state,
                     const CorPalette *palette);

G_END_DECLS
