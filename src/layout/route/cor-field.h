#pragma once

#include "cor-scene-private.h"

G_BEGIN_DECLS

/* What lies in one cell. Nodes count from 1 here, so that 0 is none. */
typedef struct
{
  guint16 node;
  guint16 shortcut;       /* the subject of the last shortcut to pass through or close by */
  guint16 shortcut_label; /* and of the last one to have its label here */
  guint8 n_lines;         /* that are always drawn, and pass through or close by */
  guint8 has_label;
} CorCell;

/* A coarse map of what is drawn where, for finding free room in a scene. */
typedef struct
{
  CorBox area;
  CorBox core; /* the scene's bounds, which it costs something to leave */
  double cell_size;
  int n_columns;
  int n_rows;
  CorCell *cells;
} CorField;

/* An empty field that reaches @margin past @core. */
CorField *cor_field_new (CorBox core, double margin);
void cor_field_free (CorField *self);

void cor_field_add_node (CorField *self, const CorScene *scene, guint node);
void cor_field_add_line (CorField *self, const CorScene *scene, guint index);
void cor_field_add_label (CorField *self, const CorScene *scene, guint index);

/* The index of the cell at @point, or -1 outside the field. */
static inline int
cor_field_find (const CorField *self, CorPoint point)
{
  if (!cor_box_contains (self->area, point))
    return -1;
  return (int) ((point.y - self->area.y) / self->cell_size) * self->n_columns +
         (int) ((point.x - self->area.x) / self->cell_size);
}

CorPoint cor_field_get_centre (const CorField *self, int cell);

/* Costs are in scene units: what a detour of that length would be worth. */
#define COR_COST_BLOCKED 500.
#define COR_COST_COVERED 25. /* for each cell of a node or a label that a box hides */

/* What each unit of @edge's length costs in @cell, beyond that length itself. Only shortcuts of one
 * subject are drawn together, and so only they get in each other's way. */
static inline double
cor_field_get_line_cost (const CorField *self, int index, const CorEdge *edge)
{
  const CorCell *cell;

  if (index < 0)
    return COR_COST_BLOCKED;
  cell = &self->cells[index];
  if (cell->node != 0)
    return cell->node == edge->from + 1 || cell->node == edge->to + 1 ? 0 : COR_COST_BLOCKED;
  return (cell->has_label || cell->shortcut_label == edge->from + 1 ? 12 : 0) +
         (cell->shortcut == edge->from + 1 ? 4 : 0) + MIN (cell->n_lines, 2) * 2.5;
}

/* What it costs to cover @box with a label of @edge, or with a node if @edge is NULL. */
double cor_field_get_box_cost (const CorField *self, CorBox box, const CorEdge *edge);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorField, cor_field_free)

G_END_DECLS
