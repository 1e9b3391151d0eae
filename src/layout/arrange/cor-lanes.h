#pragma once

#include "cor-scene-private.h"

G_BEGIN_DECLS

/* The part of an edge that crosses the gap between two columns. */
typedef struct
{
  guint edge;
  gboolean has_label;
  double left; /* these three are heights */
  double lane;
  double right;
} CorStrand;

/* From left to right: a bend, level lanes that carry the labels, and another bend. */
typedef struct
{
  GArray *strands;
  double first_bend; /* these three are widths */
  double lanes;
  double second_bend;
} CorGap;

/* Gives each strand its lane, and the gap its widths. */
void cor_gap_plan (CorGap *self, const CorScene *scene);

/* Continues each edge's curve across the gap, which starts at @x, and places the labels. */
void cor_gap_draw (const CorGap *self, CorScene *scene, double x);

G_END_DECLS
