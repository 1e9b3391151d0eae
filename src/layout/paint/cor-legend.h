#pragma once

#include "cor-painter.h"

G_BEGIN_DECLS

typedef enum
{
  COR_LEGEND_ASSERTED,
  COR_LEGEND_INFERRED,
  COR_LEGEND_GHOST,
  COR_LEGEND_CLASH,
  COR_LEGEND_SUBCLASS,
  COR_LEGEND_BROADER,
  COR_LEGEND_SUBPROPERTY,
  COR_LEGEND_CLASS,
  COR_LEGEND_PROPERTY,
  COR_LEGEND_INDIVIDUAL,
  COR_LEGEND_LITERAL,
  COR_LEGEND_BLANK,
  COR_LEGEND_FOLDED,
  COR_LEGEND_BADGE,
  COR_LEGEND_N_ENTRIES,
} CorLegendEntry;

#define COR_LEGEND_SAMPLE_WIDTH 28
#define COR_LEGEND_SAMPLE_HEIGHT 16

/* Whether @diagram has anything that @entry explains. */
gboolean cor_legend_entry_applies (CorLegendEntry entry, const CorDiagram *diagram);

/* A translated word or two. */
const char *cor_legend_entry_get_label (CorLegendEntry entry);

/* Draws the sample with its top left corner at the origin. */
void cor_legend_entry_draw (CorLegendEntry entry, CorPainter *painter, cairo_t *cr);

G_END_DECLS
