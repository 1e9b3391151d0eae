#include "cor-spine.h"

#include "cor-columns.h"

#define UNREACHED G_MAXUINT

static const CorEdge *
get_edge (const CorScene *scene, const CorComponent *component, guint index)
{
  return cor_diagram_get_edge (scene->diagram, g_array_index (component->edges, guint, index));
}

/* The spine starts at the named superclasses of a class, the types of an individual, or the domain
 * and range of a property. Restrictions are many and wide, and so they belong in the wing. */
static gboolean
starts_spine (const CorDiagram *diagram, const CorEdge *edge)
{
  const CorNode *focus = cor_diagram_get_node (diagram, edge->from);
  const CorNode *node = cor_diagram_get_node (diagram, edge->to);

  if (node->look == COR_LOOK_FOLDED || node->look == COR_LOOK_STUB)
    return FALSE;
  return edge->label == NULL || (focus->look != COR_LOOK_CLASS && node->look == COR_LOOK_CLASS &&
                                 node->term >= COR_VOCABULARY_END);
}

static gboolean *
find_ancestors (const CorScene *scene, const CorComponent *component, guint focus)
{
  gboolean *is_ancestor = g_new0 (gboolean, scene->n_nodes);
  gboolean has_grown = TRUE;

  while (has_grown)
    {
      has_grown = FALSE;
      for (guint i = 0; i < component->edges->len; i++)
        {
          const CorEdge *edge = get_edge (scene, component, i);

          if (!edge->is_shortcut && !edge->is_backward && edge->to != focus &&
              !is_ancestor[edge->to] &&
              (edge->from == focus ? starts_spine (scene->diagram, edge) : is_ancestor[edge->from]))
            has_grown = is_ancestor[edge->to] = TRUE;
        }
    }
  return is_ancestor;
}

/* How far each node is from the focus, by ways that pass no ancestor. */
static guint *
find_depths (const CorScene *scene, const CorComponent *component, guint focus)
{
  g_autofree gboolean *is_ancestor = find_ancestors (scene, component, focus);
  guint *depths = g_new (guint, scene->n_nodes);
  gboolean has_grown = TRUE;

  for (guint i = 0; i < scene->n_nodes; i++)
    depths[i] = i == focus ? 0 : UNREACHED;
  for (guint depth = 0; has_grown; depth++)
    {
      has_grown = FALSE;
      for (guint i = 0; i < component->edges->len; i++)
        {
          const CorEdge *edge = get_edge (scene, component, i);
          guint far = depths[edge->from] == depth ? edge->to : edge->from;

          if (!edge->is_shortcut && (depths[edge->from] == depth || depths[edge->to] == depth) &&
              depths[far] == UNREACHED && !is_ancestor[far])
            {
              depths[far] = depth + 1;
              has_grown = TRUE;
            }
        }
    }
  return depths;
}

static gboolean
is_in_spine (const CorSpine *self, guint node)
{
  return node == self->focus || self->depths[node] == UNREACHED;
}

gboolean
cor_spine_init (CorSpine *self, const CorScene *scene, const CorComponent *component)
{
  self->focus = cor_diagram_get_preselected (scene->diagram).index;
  self->depths = find_depths (scene, component, self->focus);
  cor_component_init (&self->spine, COR_STYLE_TOP_DOWN);
  cor_component_init (&self->wing, COR_STYLE_LEFT_RIGHT);
  self->wing.depths = self->depths;

  for (guint i = 0; i < component->nodes->len; i++)
    {
      guint node = g_array_index (component->nodes, guint, i);

      if (is_in_spine (self, node))
        g_array_append_val (self->spine.nodes, node);
      if (self->depths[node] != UNREACHED)
        g_array_append_val (self->wing.nodes, node);
    }
  for (guint i = 0; i < component->edges->len; i++)
    {
      const CorEdge *edge = get_edge (scene, component, i);
      guint from = self->depths[edge->from], to = self->depths[edge->to];

      if (edge->from == self->focus && edge->to == self->focus)
        continue;
      if (is_in_spine (self, edge->from) && is_in_spine (self, edge->to))
        g_array_append_val (self->spine.edges, g_array_index (component->edges, guint, i));
      else if (from != UNREACHED && to != UNREACHED && from != to)
        g_array_append_val (self->wing.edges, g_array_index (component->edges, guint, i));
    }
  return self->spine.edges->len > 0 && self->wing.edges->len > 0;
}

void
cor_spine_clear (CorSpine *self)
{
  cor_component_clear (&self->spine);
  cor_component_clear (&self->wing);
  g_free (self->depths);
}

gboolean
cor_spine_is_clear (const CorSpine *self, const CorScene *scene)
{
  for (guint i = 0; i < self->spine.nodes->len; i++)
    {
      guint node = g_array_index (self->spine.nodes, guint, i);

      if (node != self->focus &&
          scene->nodes[node].centre.y > scene->nodes[self->focus].centre.y - 1)
        return FALSE;
    }
  return TRUE;
}

void
cor_spine_join (const CorSpine *self, CorScene *scene, CorPoint focus_centre)
{
  CorNodePlace *focus = &scene->nodes[self->focus];
  CorBox wing = cor_component_get_bounds (&self->wing, scene), spine;
  CorPoint in_wing = focus->centre;
  double rise, left;

  focus->centre = focus_centre;
  spine = cor_component_get_bounds (&self->spine, scene);

  /* The wing is level with the focus as far as that adds no height. */
  rise = spine.y + spine.height - wing.y - wing.height;
  rise =
      wing.height > spine.height ? spine.y - wing.y : MIN (rise + 40, focus_centre.y - in_wing.y);
  cor_component_move (&self->wing, scene, COR_POINT (0, rise));
  focus->centre = COR_POINT (in_wing.x, focus_centre.y);

  left = focus_centre.x - focus->width / 2;
  cor_tidy_columns (scene, &self->wing, spine.x + spine.width - left);
  cor_component_move (&self->wing, scene, COR_POINT (focus_centre.x - focus->centre.x, 0));
}
