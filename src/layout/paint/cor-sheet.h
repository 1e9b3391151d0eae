#pragma once

#include "cor-painter.h"

G_BEGIN_DECLS

/* An exported picture: a scene, and under it the legend and what is left out. */
typedef struct
{
  CorPainter *painter;
  CorScene *scene;
  const CorSceneState *state;
  gboolean has_legend;
  double width;
  double height;
} CorSheet;

/* Sets the width and the height. */
void cor_sheet_measure (CorSheet *self);

void cor_sheet_draw (const CorSheet *self, cairo_t *cr);

G_END_DECLS
