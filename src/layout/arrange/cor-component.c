#include "cor-component.h"

void
cor_component_init (CorComponent *self, CorStyle style)
{
  *self = (CorComponent){ style, g_array_new (FALSE, FALSE, sizeof (guint)),
                          g_array_new (FALSE, FALSE, sizeof (guint)) };
}

void
cor_component_clear (CorComponent *self)
{
  g_clear_pointer (&self->nodes, g_array_unref);
  g_clear_pointer (&self->edges, g_array_unref);
}

static guint
find_root (guint *parents, guint node)
{
  while (parents[node] != node)
    node = parents[node] = parents[parents[node]];
  return node;
}

/* The shortcuts of a focus are in sight from the start, and so they get room of their own. */
static gboolean
shapes_layout (const CorScene *scene, const CorEdge *edge)
{
  if (scene->style == COR_STYLE_GRID)
    return FALSE;
  if (scene->style == COR_STYLE_FORCE)
    return !edge->is_shortcut && edge->from != edge->to;
  return !edge->is_shortcut || (scene->style != COR_STYLE_LEFT_RIGHT &&
                                cor_diagram_get_kind (scene->diagram) == COR_DIAGRAM_FOCUS &&
                                edge->from == cor_diagram_get_preselected (scene->diagram).index);
}

static int
compare_components (gconstpointer a, gconstpointer b)
{
  return (int) ((const CorComponent *) b)->nodes->len -
         (int) ((const CorComponent *) a)->nodes->len;
}

GArray *
cor_find_components (const CorScene *scene)
{
  GArray *components = g_array_new (FALSE, FALSE, sizeof (CorComponent));
  g_autofree guint *parents = g_new (guint, scene->n_nodes);
  g_autofree CorComponent *by_root = g_new0 (CorComponent, scene->n_nodes);

  g_array_set_clear_func (components, (GDestroyNotify) cor_component_clear);
  for (guint i = 0; i < scene->n_nodes; i++)
    parents[i] = i;
  for (guint i = 0; i < scene->n_edges; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (scene->diagram, i);

      if (shapes_layout (scene, edge))
        {
          guint root = find_root (parents, edge->to);

          parents[find_root (parents, edge->from)] = root;
        }
    }

  for (guint i = 0; i < scene->n_nodes; i++)
    {
      CorComponent *component = &by_root[find_root (parents, i)];

      if (component->nodes == NULL)
        {
          cor_component_init (component, scene->style);
          g_array_append_val (components, *component);
        }
      g_array_append_val (component->nodes, i);
    }
  for (guint i = 0; i < scene->n_edges; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (scene->diagram, i);

      if (shapes_layout (scene, edge))
        g_array_append_val (by_root[find_root (parents, edge->from)].edges, i);
    }
  g_array_sort (components, compare_components);
  return components;
}

CorBox
cor_component_get_bounds (const CorComponent *self, const CorScene *scene)
{
  CorBox bounds = { 0 };

  for (guint i = 0; i < self->nodes->len; i++)
    bounds = cor_box_union (bounds, cor_node_place_get_footprint (
                                        &scene->nodes[g_array_index (self->nodes, guint, i)]));
  for (guint i = 0; i < self->edges->len; i++)
    {
      const CorEdgePlace *place = &scene->edges[g_array_index (self->edges, guint, i)];

      if (place->curve != NULL)
        bounds = cor_box_union (bounds, cor_curve_get_bounds (place->curve));
      if (place->is_label_placed)
        bounds = cor_box_union (bounds, place->label);
    }
  return bounds;
}

void
cor_component_move (const CorComponent *self, CorScene *scene, CorPoint offset)
{
  for (guint i = 0; i < self->nodes->len; i++)
    {
      CorNodePlace *place = &scene->nodes[g_array_index (self->nodes, guint, i)];

      place->centre = cor_point_step (place->centre, offset, 1);
    }
  for (guint i = 0; i < self->edges->len; i++)
    cor_scene_move_edge (scene, g_array_index (self->edges, guint, i), offset);
}
