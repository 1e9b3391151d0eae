#include "config.h"

#include "cor-arrange.h"
#include "cor-columns.h"
#include "cor-graphviz.h"
#include "cor-packing.h"

#include <glib/gi18n-lib.h>

#define COMPONENT_GAP 14
#define GRID_GAP 48

/* dot takes seconds on more edges than this beyond those of a tree, or on more nodes. */
#define MAX_CAREFUL_CYCLES 110
#define MAX_CAREFUL_NODES 600

static void
component_clear (gpointer data)
{
  CorComponent *component = data;

  g_array_unref (component->nodes);
  g_array_unref (component->edges);
}

static guint
find_root (guint *parents, guint node)
{
  while (parents[node] != node)
    node = parents[node] = parents[parents[node]];
  return node;
}

static gboolean
shapes_layout (const CorScene *scene, const CorEdge *edge)
{
  return scene->style != COR_STYLE_GRID && !edge->is_shortcut &&
         (edge->from != edge->to || scene->style != COR_STYLE_FORCE);
}

static int
compare_components (gconstpointer a, gconstpointer b)
{
  return (int) ((const CorComponent *) b)->nodes->len -
         (int) ((const CorComponent *) a)->nodes->len;
}

/* Largest first. dot would put them all in one long row. */
static GArray *
find_components (const CorScene *scene)
{
  GArray *components = g_array_new (FALSE, FALSE, sizeof (CorComponent));
  g_autofree guint *parents = g_new (guint, scene->n_nodes);
  g_autofree CorComponent *by_root = g_new0 (CorComponent, scene->n_nodes);

  g_array_set_clear_func (components, component_clear);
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
          component->nodes = g_array_new (FALSE, FALSE, sizeof (guint));
          component->edges = g_array_new (FALSE, FALSE, sizeof (guint));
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

static CorBox
get_component_bounds (const CorScene *scene, const CorComponent *component)
{
  CorBox bounds = { 0 };

  for (guint i = 0; i < component->nodes->len; i++)
    bounds = cor_box_union (bounds, cor_node_place_get_footprint (
                                        &scene->nodes[g_array_index (component->nodes, guint, i)]));
  for (guint i = 0; i < component->edges->len; i++)
    {
      const CorEdgePlace *place = &scene->edges[g_array_index (component->edges, guint, i)];

      if (place->curve != NULL)
        bounds = cor_box_union (bounds, cor_curve_get_bounds (place->curve));
      if (place->is_label_placed)
        bounds = cor_box_union (bounds, place->label);
    }
  return bounds;
}

static void
pack_components (CorArranger *self, CorScene *scene, GArray *components)
{
  g_autofree CorBox *before = g_new (CorBox, components->len);
  g_autofree CorBox *after = g_new (CorBox, components->len);

  for (guint i = 0; i < components->len; i++)
    before[i] = after[i] =
        get_component_bounds (scene, &g_array_index (components, CorComponent, i));
  cor_pack_boxes (after, components->len, scene->style == COR_STYLE_GRID ? GRID_GAP : COMPONENT_GAP,
                  self->width, self->height);

  for (guint i = 0; i < components->len; i++)
    {
      const CorComponent *component = &g_array_index (components, CorComponent, i);
      CorPoint offset = { after[i].x - before[i].x, after[i].y - before[i].y };

      for (guint j = 0; j < component->nodes->len; j++)
        {
          CorNodePlace *place = &scene->nodes[g_array_index (component->nodes, guint, j)];

          place->centre = cor_point_step (place->centre, offset, 1);
        }
      for (guint j = 0; j < component->edges->len; j++)
        cor_scene_move_edge (scene, g_array_index (component->edges, guint, j), offset);
    }
}

static gboolean
is_hard_for_dot (const CorComponent *component)
{
  return component->nodes->len > MAX_CAREFUL_NODES ||
         component->edges->len > component->nodes->len + MAX_CAREFUL_CYCLES;
}

static CorScene *
try_style (CorArranger *self, CorDiagram *diagram, CorStyle style, GError **error)
{
  g_autoptr (CorScene) scene = cor_scene_measure (diagram, self->typesetter);
  g_autoptr (GArray) components = NULL;
  gint64 deadline = g_get_monotonic_time () + self->timeout * G_USEC_PER_SEC;

  scene->style = style;
  components = find_components (scene);
  for (guint i = 0; i < components->len; i++)
    {
      const CorComponent *component = &g_array_index (components, CorComponent, i);
      gboolean is_hasty =
          self->n_failures > 0 || (style != COR_STYLE_FORCE && is_hard_for_dot (component));

      if (component->edges->len == 0)
        continue;
      if (!cor_graphviz_place (scene, component, is_hasty, self->helper, deadline,
                               self->cancellable, error))
        return NULL;
      if (style == COR_STYLE_LEFT_RIGHT)
        cor_tidy_columns (scene, component);
    }
  if (components->len > 0)
    pack_components (self, scene, components);
  cor_scene_update_bounds (scene);
  return g_steal_pointer (&scene);
}

CorScene *
cor_arrange (CorArranger *self, CorDiagram *diagram, CorStyle style, GError **error)
{
  while (!g_cancellable_set_error_if_cancelled (self->cancellable, error))
    {
      const CorStyle ladder[] = { style, style, COR_STYLE_FORCE, COR_STYLE_GRID };
      g_autoptr (GError) failure = NULL;
      CorScene *scene = try_style (self, diagram, ladder[self->n_failures], &failure);

      if (scene != NULL)
        {
          scene->warning = g_strdup (self->warning);
          return scene;
        }
      self->n_failures =
          style == COR_STYLE_FORCE && self->n_failures == 1 ? 3 : self->n_failures + 1;
      if (self->warning == NULL)
        /* Translators: %s is a cause, such as "Graphviz took too long". */
        self->warning = g_strdup_printf (_ ("Showing a simpler layout: %s"), failure->message);
    }
  return NULL;
}
