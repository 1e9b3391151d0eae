#include "config.h"

#include "cor-arrange.h"
#include "cor-columns.h"
#include "cor-graphviz.h"
#include "cor-packing.h"
#include "cor-spine.h"

#include <glib/gi18n-lib.h>

#define COMPONENT_GAP 14
#define GRID_GAP 48

/* A large diagram gets the time-out again for each so many nodes. */
#define NODES_PER_TIMEOUT 1500.

/* dot takes seconds on more edges than this beyond those of a tree, or on more nodes. */
#define MAX_CAREFUL_CYCLES 110
#define MAX_CAREFUL_NODES 600

/* dot would put them all in one long row. */
static void
pack_components (CorArranger *self, CorScene *scene, GArray *components)
{
  g_autofree CorBox *before = g_new (CorBox, components->len);
  g_autofree CorBox *after = g_new (CorBox, components->len);

  for (guint i = 0; i < components->len; i++)
    before[i] = after[i] =
        cor_component_get_bounds (&g_array_index (components, CorComponent, i), scene);
  cor_pack_boxes (after, components->len, scene->style == COR_STYLE_GRID ? GRID_GAP : COMPONENT_GAP,
                  self->width, self->height);

  for (guint i = 0; i < components->len; i++)
    cor_component_move (&g_array_index (components, CorComponent, i), scene,
                        COR_POINT (after[i].x - before[i].x, after[i].y - before[i].y));
}

static gboolean
is_hard_for_dot (const CorComponent *component)
{
  return component->nodes->len > MAX_CAREFUL_NODES ||
         component->edges->len > component->nodes->len + MAX_CAREFUL_CYCLES;
}

static gboolean
ask_graphviz (CorArranger *self, CorScene *scene, const CorComponent *component, GError **error)
{
  gboolean is_hasty =
      self->n_failures > 0 || (component->style != COR_STYLE_FORCE && is_hard_for_dot (component));

  return cor_graphviz_place (scene, component, is_hasty, self->helper, self->deadline,
                             self->cancellable, error);
}

static gboolean
place (CorArranger *self, CorScene *scene, CorComponent *component, GError **error)
{
  g_auto (CorSpine) parts = { 0 };

  if (component->style == COR_STYLE_SPINE && cor_spine_init (&parts, scene, component))
    {
      if (!ask_graphviz (self, scene, &parts.spine, error))
        return FALSE;
      if (cor_spine_is_clear (&parts, scene))
        {
          CorPoint focus_centre = scene->nodes[parts.focus].centre;

          if (!ask_graphviz (self, scene, &parts.wing, error))
            return FALSE;
          cor_spine_join (&parts, scene, focus_centre);
          return TRUE;
        }
    }

  if (component->style == COR_STYLE_SPINE)
    component->style = COR_STYLE_LEFT_RIGHT;
  if (!ask_graphviz (self, scene, component, error))
    return FALSE;
  if (component->style == COR_STYLE_LEFT_RIGHT)
    cor_tidy_columns (scene, component, 0);
  return TRUE;
}

static CorScene *
try_style (CorArranger *self, CorDiagram *diagram, CorStyle style, GError **error)
{
  g_autoptr (CorScene) scene = cor_scene_measure (diagram, self->typesetter);
  g_autoptr (GArray) components = NULL;

  self->deadline = g_get_monotonic_time () +
                   self->timeout * (1 + scene->n_nodes / NODES_PER_TIMEOUT) * G_USEC_PER_SEC;
  scene->style = style;
  components = cor_find_components (scene);
  for (guint i = 0; i < components->len; i++)
    {
      CorComponent *component = &g_array_index (components, CorComponent, i);

      if (component->edges->len > 0 && !place (self, scene, component, error))
        return NULL;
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
