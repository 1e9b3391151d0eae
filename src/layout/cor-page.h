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
} CorPage;

/* Sets the width and the height. */
void cor_page_measure (CorPage *self);

void cor_page_draw (const CorPage *self, cairo_t *cr);

G_END_DECLS
