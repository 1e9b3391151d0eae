#include "cor-carry.h"

#include "cor-field.h"

#define MAX_NEW_GUESTS 8
#define SEARCH_RADIUS 420
#define SEARCH_STEP 14
#define GUEST_CLEARANCE 12

static const CorNodePlace *
find_old_node (const CorScene *scene, const CorScene *previous, guint index)
{
  CorItem item = cor_diagram_find_item (previous->diagram, scene->diagram, COR_NODE_ITEM (index));

  return item.kind == COR_ITEM_NODE ? &previous->nodes[item.index] : NULL;
}

static guint
count_hosts (const CorScene *scene)
{
  guint count = 0;

  for (guint i = 0; i < scene->n_nodes; i++)
    count += !cor_diagram_get_node (scene->diagram, i)->is_guest;
  return count;
}

static gboolean
keep_nodes (CorScene *scene, const CorScene *previous, gboolean *is_placed)
{
  guint n_new = 0;

  for (guint i = 0; i < scene->n_nodes; i++)
    {
      const CorNodePlace *old = find_old_node (scene, previous, i);
      CorNodePlace *place = &scene->nodes[i];

      is_placed[i] = old != NULL && fabs (old->width - place->width) < 10 &&
                     fabs (old->height - place->height) < 1 &&
                     place->more_width < old->more_width + 10;
      if (is_placed[i])
        place->centre = old->centre;
      else if (!cor_diagram_get_node (scene->diagram, i)->is_guest || ++n_new > MAX_NEW_GUESTS)
        return FALSE;
    }
  return n_new < scene->n_nodes && count_hosts (scene) == count_hosts (previous);
}

static gboolean
keep_edges (CorScene *scene, const CorScene *previous, const gboolean *is_placed)
{
  for (guint i = 0; i < scene->n_edges; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (scene->diagram, i);
      CorItem item = cor_diagram_find_item (previous->diagram, scene->diagram, COR_EDGE_ITEM (i));
      CorEdgePlace *place = &scene->edges[i];
      const CorEdgePlace *old;

      if (item.kind == COR_ITEM_NONE || previous->edges[item.index].curve == NULL ||
          !is_placed[edge->from] || !is_placed[edge->to])
        {
          if (item.kind == COR_ITEM_NONE && !edge->is_guest && !edge->is_shortcut)
            return FALSE;
          continue;
        }
      old = &previous->edges[item.index];
      place->curve = g_array_copy (old->curve);
      place->cost = old->cost;
      if (place->label.width <= old->label.width && place->label.height <= old->label.height)
        {
          place->label =
              cor_box_around (cor_box_centre (old->label), place->label.width, place->label.height);
          place->is_label_placed = TRUE;
        }
    }
  return TRUE;
}

static CorField *
create_field (const CorScene *scene, const CorScene *previous, const gboolean *is_placed)
{
  CorField *field = cor_field_new (previous->bounds, SEARCH_RADIUS);

  for (guint i = 0; i < scene->n_nodes; i++)
    if (is_placed[i])
      cor_field_add_node (field, scene, i);
  for (guint i = 0; i < scene->n_edges; i++)
    if (scene->edges[i].curve != NULL && !cor_diagram_get_edge (scene->diagram, i)->is_shortcut)
      {
        cor_field_add_line (field, scene, i);
        if (scene->edges[i].is_label_placed)
          cor_field_add_label (field, scene, i);
      }
  return field;
}

/* The edges between @guest and the nodes that have a place. */
static GArray *
list_ties (const CorScene *scene, guint guest, const gboolean *is_placed)
{
  GArray *ties = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < scene->n_edges; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (scene->diagram, i);

      if ((edge->from == guest && is_placed[edge->to]) ||
          (edge->to == guest && is_placed[edge->from]))
        g_array_append_val (ties, i);
    }
  return ties;
}

/* A good edge is straight and clear, has just the room for its label, and runs with the others. */
static double
rate_tie (const CorScene *scene, const CorField *field, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);
  const CorNodePlace *from = &scene->nodes[edge->from], *to = &scene->nodes[edge->to];
  CorPoint direction = cor_point_direction (from->centre, to->centre);
  double length = cor_point_distance (from->centre, to->centre);
  CorBox label = scene->edges[index].label;
  double wanted = fabs (direction.x) * ((from->width + to->width) / 2 + label.width) +
                  fabs (direction.y) * ((from->height + to->height) / 2 + label.height) + 50;
  double flow = scene->style == COR_STYLE_TOP_DOWN     ? direction.y
                : scene->style == COR_STYLE_LEFT_RIGHT ? direction.x
                                                       : 0;
  double cost = (length < wanted ? (wanted - length) * 4 : (length - wanted) / 2) +
                (edge->is_backward ? -flow : flow) * 30;
  int n_steps = length / 10;

  for (int i = 1; i < n_steps; i++)
    {
      CorPoint point = cor_point_step (from->centre, direction, i * 10);

      cost += MIN (cor_field_get_line_cost (field, cor_field_find (field, point), edge), 20);
    }
  return cost;
}

static gboolean
overlaps_node (const CorScene *scene, CorBox box, const gboolean *is_placed)
{
  for (guint i = 0; i < scene->n_nodes; i++)
    if (is_placed[i] && cor_box_overlaps (box, cor_node_place_get_footprint (&scene->nodes[i])))
      return TRUE;
  return FALSE;
}

static gboolean
seat_guest (CorScene *scene, CorField *field, guint guest, gboolean *is_placed)
{
  g_autoptr (GArray) ties = list_ties (scene, guest, is_placed);
  CorNodePlace *place = &scene->nodes[guest];
  CorPoint anchor = ties->len > 0 ? COR_POINT (0, 0) : cor_box_centre (field->core);
  CorPoint best = anchor;
  double best_cost = G_MAXDOUBLE;

  for (guint i = 0; i < ties->len; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (scene->diagram, g_array_index (ties, guint, i));
      guint host = edge->from == guest ? edge->to : edge->from;

      anchor = cor_point_step (anchor, scene->nodes[host].centre, 1. / ties->len);
    }

  for (int y = -SEARCH_RADIUS; y <= SEARCH_RADIUS; y += SEARCH_STEP)
    for (int x = -SEARCH_RADIUS; x <= SEARCH_RADIUS; x += SEARCH_STEP)
      {
        CorBox box;
        double cost = 0;

        place->centre = COR_POINT (anchor.x + x, anchor.y + y);
        box = cor_box_grow (cor_node_place_get_footprint (place), GUEST_CLEARANCE);
        if (overlaps_node (scene, box, is_placed))
          continue;
        for (guint i = 0; i < ties->len; i++)
          cost += rate_tie (scene, field, g_array_index (ties, guint, i));
        if (cost < best_cost)
          cost += cor_field_get_box_cost (field, box, NULL) * 4;
        if (cost < best_cost)
          {
            best_cost = cost;
            best = place->centre;
          }
      }

  place->centre = best;
  is_placed[guest] = TRUE;
  cor_field_add_node (field, scene, guest);
  return best_cost < G_MAXDOUBLE;
}

/* The guest that is tied to the most nodes that have a place, or the number of nodes. */
static guint
choose_guest (const CorScene *scene, const gboolean *is_placed)
{
  guint best = scene->n_nodes, most = 0;

  for (guint i = 0; i < scene->n_nodes; i++)
    if (!is_placed[i])
      {
        g_autoptr (GArray) ties = list_ties (scene, i, is_placed);

        if (best == scene->n_nodes || ties->len > most)
          {
            best = i;
            most = ties->len;
          }
      }
  return best;
}

CorScene *
cor_carry_places (const CorScene *previous, CorDiagram *diagram, CorTypesetter *typesetter)
{
  g_autoptr (CorScene) scene = cor_scene_measure (diagram, typesetter);
  g_autofree gboolean *is_placed = g_new0 (gboolean, scene->n_nodes);
  g_autoptr (CorField) field = NULL;
  guint guest;

  scene->style = previous->style;
  if (!keep_nodes (scene, previous, is_placed) || !keep_edges (scene, previous, is_placed))
    return NULL;

  field = create_field (scene, previous, is_placed);
  while ((guest = choose_guest (scene, is_placed)) < scene->n_nodes)
    if (!seat_guest (scene, field, guest, is_placed))
      return NULL;

  cor_scene_update_bounds (scene);
  return g_steal_pointer (&scene);
}

void
cor_align_scene (CorScene *scene, const CorScene *previous)
{
  CorPoint offset = { 0, 0 };
  guint n_shared = 0;

  for (guint i = 0; i < scene->n_nodes; i++)
    {
      const CorNodePlace *old = find_old_node (scene, previous, i);

      if (old != NULL)
        offset = cor_point_between (
            offset, cor_point_step (old->centre, scene->nodes[i].centre, -1), 1. / ++n_shared);
    }
  for (guint i = 0; i < scene->n_nodes; i++)
    scene->nodes[i].centre = cor_point_step (scene->nodes[i].centre, offset, 1);
  for (guint i = 0; i < scene->n_edges; i++)
    cor_scene_move_edge (scene, i, offset);
  cor_scene_update_bounds (scene);
}
