#include "cor-field.h"

#define MIN_CELL_SIZE 4
#define MAX_CELLS 2e6
#define NODE_CLEARANCE 2.5

CorField *
cor_field_new (CorBox core, double margin)
{
  CorField *self = g_new0 (CorField, 1);

  self->core = core;
  self->area = cor_box_grow (core, margin);
  self->cell_size = MAX (MIN_CELL_SIZE, sqrt (self->area.width * self->area.height / MAX_CELLS));
  self->n_columns = (int) (self->area.width / self->cell_size) + 1;
  self->n_rows = (int) (self->area.height / self->cell_size) + 1;
  self->cells = g_new0 (CorCell, self->n_columns * self->n_rows);
  return self;
}

void
cor_field_free (CorField *self)
{
  g_free (self->cells);
  g_free (self);
}

CorPoint
cor_field_get_centre (const CorField *self, int cell)
{
  int row = cell / self->n_columns;

  return COR_POINT (self->area.x + (cell % self->n_columns + 0.5) * self->cell_size,
                    self->area.y + (row + 0.5) * self->cell_size);
}

/* The cells that a box touches. */
typedef struct
{
  int left, right, top, bottom;
} Span;

#define FOR_EACH_CELL(self, span, index)                                                           \
  for (int row_ = (span).top; row_ <= (span).bottom; row_++)                                       \
    for (int index = row_ * (self)->n_columns + (span).left;                                       \
         index <= row_ * (self)->n_columns + (span).right; index++)

static Span
get_span (const CorField *self, CorBox box)
{
  return (Span){
    MAX ((int) ((box.x - self->area.x) / self->cell_size), 0),
    MIN ((int) ((box.x + box.width - self->area.x) / self->cell_size), self->n_columns - 1),
    MAX ((int) ((box.y - self->area.y) / self->cell_size), 0),
    MIN ((int) ((box.y + box.height - self->area.y) / self->cell_size), self->n_rows - 1),
  };
}

void
cor_field_add_node (CorField *self, const CorScene *scene, guint node)
{
  const CorNodePlace *place = &scene->nodes[node];
  double clearance = MAX (NODE_CLEARANCE, self->cell_size * 0.7);
  CorBox badge = cor_node_place_get_badge (place);
  Span span = get_span (
      self, cor_box_grow (cor_box_union (cor_node_place_get_footprint (place), badge), clearance));

  FOR_EACH_CELL (self, span, index)
  {
    CorPoint centre = cor_field_get_centre (self, index);

    if (cor_node_place_contains (place, centre, clearance))
      self->cells[index].node = node + 1;
    else if (badge.width > 0 && cor_box_contains (cor_box_grow (badge, clearance), centre))
      self->cells[index].has_label = TRUE;
  }
}

void
cor_field_add_line (CorField *self, const CorScene *scene, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);
  g_autoptr (GArray) samples = cor_curve_sample (scene->edges[index].curve, self->cell_size);
  Span last = { 0, -1, 0, -1 };

  for (guint i = 0; i < samples->len; i++)
    {
      double width = edge->is_shortcut ? 14 : 7;
      Span span =
          get_span (self, cor_box_around (g_array_index (samples, CorPoint, i), width, width));

      FOR_EACH_CELL (self, span, at)
      {
        CorCell *cell = &self->cells[at];
        int row = at / self->n_columns, column = at % self->n_columns;

        if (edge->is_shortcut)
          cell->shortcut = edge->from + 1;
        else if (row < last.top || row > last.bottom || column < last.left || column > last.right)
          cell->n_lines += cell->n_lines < G_MAXUINT8;
      }
      last = span;
    }
}

void
cor_field_add_label (CorField *self, const CorScene *scene, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);
  Span span = get_span (self, scene->edges[index].label);

  if (scene->edges[index].label.width == 0)
    return;
  FOR_EACH_CELL (self, span, at)
  {
    if (edge->is_shortcut)
      self->cells[at].shortcut_label = edge->from + 1;
    else
      self->cells[at].has_label = TRUE;
  }
}

double
cor_field_get_box_cost (const CorField *self, CorBox box, const CorEdge *edge)
{
  Span span = get_span (self, box);
  guint subject = edge != NULL ? edge->from + 1 : G_MAXUINT;
  CorBox reach = cor_box_union (self->core, box);
  double cost = 0;

  FOR_EACH_CELL (self, span, index)
  {
    const CorCell *cell = &self->cells[index];

    if (cell->node != 0 || cell->has_label || cell->shortcut_label == subject)
      cost += COR_COST_COVERED;
    else if (cell->n_lines > 0 || cell->shortcut == subject)
      cost += 1;
  }
  return cost * self->cell_size / MIN_CELL_SIZE +
         (reach.width - self->core.width + reach.height - self->core.height) / 2;
}
