#pragma once

#include "cor-scene-private.h"

G_BEGIN_DECLS

/* Some connected nodes of a scene and the edges that hold them together, as arrays of indexes. */
typedef struct
{
  CorStyle style;
  GArray *nodes;
  GArray *edges;
  const guint *depths; /* by node, to order the ends of edges in place of their own way; or NULL */
} CorComponent;

void cor_component_init (CorComponent *self, CorStyle style);
void cor_component_clear (CorComponent *self);

/* The CorComponents of @scene, in its style, and largest first. */
GArray *cor_find_components (const CorScene *scene);

CorBox cor_component_get_bounds (const CorComponent *self, const CorScene *scene);
void cor_component_move (const CorComponent *self, CorScene *scene, CorPoint offset);

G_END_DECLS
