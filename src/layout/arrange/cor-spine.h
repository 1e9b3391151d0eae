#pragma once

#include "cor-component.h"

G_BEGIN_DECLS

/* A focus in two parts, both of which hold it: its ancestors stand above it, and its other
 * neighbours in columns beside them. Edges between the parts are left to the router. */
typedef struct
{
  guint focus;
  CorComponent spine;
  CorComponent wing;
  guint *depths;
} CorSpine;

/* Returns FALSE if the focus is not in @component or lacks either part. */
gboolean cor_spine_init (CorSpine *self, const CorScene *scene, const CorComponent *component);
void cor_spine_clear (CorSpine *self);

/* For when the spine has been placed: whether nothing is in the way from the focus to the wing. */
gboolean cor_spine_is_clear (const CorSpine *self, const CorScene *scene);

/* Puts the wing beside the spine. Graphviz has placed the wing last, and so has moved the focus
 * away from @focus_centre. */
void cor_spine_join (const CorSpine *self, CorScene *scene, CorPoint focus_centre);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CorSpine, cor_spine_clear)

G_END_DECLS
