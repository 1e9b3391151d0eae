#include "cor-scene-private.h"

/* Room for an arrowhead, a number or a focus ring beside a curve. */
#define EDGE_REACH 6

static void
scene_clear (gpointer data)
{
  CorScene *self = data;

  for (guint i = 0; i < self->n_edges; i++)
    g_clear_pointer (&self->edges[i].curve, g_array_unref);
  g_free (self->edges);
  g_free (self->nodes);
  g_free (self->font);
  g_free (self->warning);
  g_free (self->subject);
  cor_diagram_unref (self->diagram);
}

CorScene *
cor_scene_ref (CorScene *self)
{
  return g_atomic_rc_box_acquire (self);
}

void
cor_scene_unref (CorScene *self)
{
  g_atomic_rc_box_release_full (self, scene_clear);
}

static gboolean
is_in_node (CorPoint point, gconstpointer place)
{
  return cor_node_place_contains (place, point, 0.5);
}

void
cor_scene_take_curve (CorScene *self, guint index, GArray *curve)
{
  const CorEdge *edge = cor_diagram_get_edge (self->diagram, index);

  cor_curve_reverse (curve);
  cor_curve_clip_end (curve, is_in_node, &self->nodes[edge->from]);
  cor_curve_reverse (curve);
  cor_curve_clip_end (curve, is_in_node, &self->nodes[edge->to]);
  g_clear_pointer (&self->edges[index].curve, g_array_unref);
  self->edges[index].curve = curve;
}

void
cor_scene_move_edge (CorScene *self, guint index, CorPoint offset)
{
  CorEdgePlace *place = &self->edges[index];

  if (place->curve != NULL)
    cor_curve_shift (place->curve, offset, offset);
  place->label.x += offset.x;
  place->label.y += offset.y;
  place->tag = cor_point_step (place->tag, offset, 1);
}

void
cor_scene_update_bounds (CorScene *self)
{
  CorBox bounds = { 0 };

  for (guint i = 0; i < self->n_nodes; i++)
    bounds = cor_box_union (bounds, cor_node_place_get_footprint (&self->nodes[i]));
  for (guint i = 0; i < self->n_edges; i++)
    {
      CorEdgePlace *place = &self->edges[i];

      if (place->curve == NULL)
        continue;
      place->bounds = cor_curve_get_bounds (place->curve);
      if (place->is_label_placed)
        place->bounds = cor_box_union (place->bounds, place->label);
      bounds = cor_box_union (bounds, place->bounds);
      place->bounds = cor_box_grow (place->bounds, EDGE_REACH);
    }
  self->bounds = cor_box_grow (bounds, COR_SCENE_MARGIN);
}

CorDiagram *
cor_scene_get_diagram (const CorScene *self)
{
  return self->diagram;
}

const char *
cor_scene_get_warning (const CorScene *self)
{
  return self->warning;
}

CorBox
cor_scene_get_bounds (const CorScene *self)
{
  return self->bounds;
}

gboolean
cor_scene_is_steady (const CorScene *self)
{
  return self->is_steady;
}

CorBox
cor_scene_get_box (const CorScene *self, CorItem item)
{
  const CorEdgePlace *place;

  if (item.kind == COR_ITEM_NONE)
    return (CorBox){ 0 };
  if (item.kind == COR_ITEM_NODE)
    return cor_node_place_get_shape (&self->nodes[item.index]);

  place = &self->edges[item.index];
  return place->label.width > 0 ? place->label : cor_box_around (place->tag, 12, 12);
}

CorPoint
cor_scene_get_edge_point (const CorScene *self, guint edge, double fraction)
{
  return cor_curve_locate (self->edges[edge].curve, fraction, NULL);
}

static gboolean
reveals_shortcuts_of (const CorScene *self, CorItem item, guint node)
{
  const CorEdge *edge;

  if (item.kind != COR_ITEM_EDGE)
    return item.kind == COR_ITEM_NODE && item.index == node;
  edge = cor_diagram_get_edge (self->diagram, item.index);
  return edge->from == node;
}

gboolean
cor_scene_shows_edge (const CorScene *self, const CorSceneState *state, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (self->diagram, index);

  if (!edge->is_shortcut)
    return TRUE;
  if (state == NULL)
    return FALSE;
  if (reveals_shortcuts_of (self, state->selected, edge->from) ||
      cor_item_equal (state->focused, COR_EDGE_ITEM (index)))
    return TRUE;
  for (guint i = 0; i < state->n_marks; i++)
    for (guint j = 0; j < edge->n_triples; j++)
      if (cor_triple_equal (state->marks[i].triple, edge->triples[j]))
        return TRUE;
  return FALSE;
}

CorBox
cor_scene_get_lit_bounds (const CorScene *self, const CorSceneState *state)
{
  CorBox bounds = { 0 };

  for (guint i = 0; i < state->n_marks; i++)
    {
      CorItem item = cor_diagram_find_triple (self->diagram, state->marks[i].triple);
      const CorEdge *edge;

      if (item.kind != COR_ITEM_EDGE)
        {
          bounds = cor_box_union (bounds, cor_scene_get_box (self, item));
          continue;
        }
      edge = cor_diagram_get_edge (self->diagram, item.index);
      bounds = cor_box_union (bounds, self->edges[item.index].bounds);
      bounds = cor_box_union (bounds, cor_node_place_get_footprint (&self->nodes[edge->from]));
      bounds = cor_box_union (bounds, cor_node_place_get_footprint (&self->nodes[edge->to]));
    }
  return bounds.width > 0 ? cor_box_grow (bounds, COR_SCENE_MARGIN) : bounds;
}

static CorItem
pick_node (const CorScene *self, CorPoint point, double tolerance, CorPart *part)
{
  for (guint i = self->n_nodes; i-- > 0;)
    {
      const CorNodePlace *place = &self->nodes[i];

      if (cor_box_contains (cor_node_place_get_badge (place), point))
        *part = COR_PART_BADGE;
      else if (cor_box_contains (cor_node_place_get_more (place), point))
        *part = COR_PART_MORE;
      else if (!cor_node_place_contains (place, point, tolerance))
        continue;
      return COR_NODE_ITEM (i);
    }
  return COR_NO_ITEM;
}

/* A label counts as a little off its edge, so that a click right on a line that passes through the
 * label still goes to that line. Its centre is always its own. */
static double
get_label_distance (CorBox label, CorPoint point)
{
  if (!cor_box_contains (label, point))
    return G_MAXDOUBLE;
  return MIN (cor_point_distance (point, cor_box_centre (label)) / 4 - 1, 1.5);
}

static CorItem
pick_edge (const CorScene *self,
           const CorSceneState *state,
           CorPoint point,
           double tolerance,
           CorPart *part)
{
  CorItem item = COR_NO_ITEM;
  double nearest = G_MAXDOUBLE;

  for (guint i = 0; i < self->n_edges; i++)
    {
      const CorEdgePlace *place = &self->edges[i];
      double to_line, to_label;

      if (!cor_box_contains (cor_box_grow (place->bounds, tolerance), point) ||
          !cor_scene_shows_edge (self, state, i))
        continue;
      to_line = cor_curve_get_distance (place->curve, point);
      if (to_line > tolerance)
        to_line = G_MAXDOUBLE;
      to_label = get_label_distance (place->label, point);
      if (MIN (to_line, to_label) < nearest)
        {
          nearest = MIN (to_line, to_label);
          item = COR_EDGE_ITEM (i);
          *part = to_label < to_line ? COR_PART_LABEL : COR_PART_BODY;
        }
    }
  return item;
}

CorItem
cor_scene_pick (const CorScene *self,
                const CorSceneState *state,
                CorPoint point,
                double tolerance,
                CorPart *part)
{
  CorPart found = COR_PART_BODY;
  CorItem item = pick_node (self, point, 0, &found);

  if (item.kind == COR_ITEM_NONE)
    item = pick_edge (self, state, point, tolerance, &found);
  if (item.kind == COR_ITEM_NONE)
    item = pick_node (self, point, tolerance, &found);

  if (item.kind == COR_ITEM_EDGE)
    {
      const CorEdge *edge = cor_diagram_get_edge (self->diagram, item.index);
      gboolean starts_at_stub =
          cor_diagram_get_node (self->diagram, edge->from)->look == COR_LOOK_STUB;

      if (edge->kind == COR_EDGE_STUB)
        item = COR_NODE_ITEM (starts_at_stub ? edge->from : edge->to);
    }
  if (part != NULL)
    *part = found;
  return item;
}
