#pragma once

#include "cor-helper.h"
#include "cor-scene-private.h"

G_BEGIN_DECLS

/* What the layouts for one scene share. */
typedef struct
{
  CorTypesetter *typesetter;
  CorHelper *helper;
  GCancellable *cancellable;
  double timeout;
  double width; /* of the canvas */
  double height;

  /* How many steps simpler than they should be the layouts are, since one failed, and why. */
  guint n_failures;
  char *warning;

  gint64 deadline; /* of the attempt that is under way */
} CorArranger;

/* Places the nodes of @diagram in @style, or in a simpler one if that fails. Some edges are left
 * for cor_route_edges(). Fails only if cancelled. */
CorScene *cor_arrange (CorArranger *self, CorDiagram *diagram, CorStyle style, GError **error);

G_END_DECLS
