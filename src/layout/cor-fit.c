/* Finds the fullest diagram, and the style of layout, that can be read on a canvas. */

#include "cor-arrange.h"
#include "cor-carry.h"
#include "cor-judge.h"
#include "cor-router.h"

#define DEFAULT_TIMEOUT 6.

/* Smaller canvases get the diagram of this one, and are zoomed out or panned. */
#define MIN_WIDTH 560
#define MIN_HEIGHT 440

/* The canvas area that a node takes with its edges, at best. */
#define AREA_PER_NODE 18000
#define MIN_BUDGET 7
#define MAX_BUDGET 72
#define MAX_ATTEMPTS 6

#define SPREAD_FACTOR 1.3
#define MAX_SPREADS 3

/* A graph of so few nodes is shown whole, however small that makes it. */
#define ALWAYS_WHOLE 24

/* To see all of a graph, or what is said of a node, is worth somewhat smaller text. */
#define MIN_WHOLE_ZOOM 0.7
#define MIN_FOCUS_ZOOM 0.8

/* Above so many edges, one layout is slow enough. */
#define MAX_EDGES_TO_COMPARE 160
#define MAX_EDGES_TO_JUDGE 2000

/* A diagram that is chosen to be read has no more than this. */
#define MAX_CROSSINGS 5

/* With more labelled edges than this, it reads better in columns. */
#define FEW_LABELS 4

/* Edges that are routed after the layout may need a little more room. */
#define WANTED_ZOOM (COR_READABLE_ZOOM * 1.02)

typedef struct
{
  CorArranger arranger;
  CorLayoutChoice choice;
  const CorScene *previous;
} Fitter;

static void
fitter_clear (Fitter *self)
{
  cor_typesetter_free (self->arranger.typesetter);
  cor_helper_free (self->arranger.helper);
  g_free (self->arranger.warning);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Fitter, fitter_clear)

static Fitter
start_fitter (const CorView *view, const CorSceneOptions *options, GCancellable *cancellable)
{
  CorSceneOptions given = options != NULL ? *options : (CorSceneOptions){ 0 };
  CorHelper *helper = cor_helper_new (given.helper);

  return (Fitter){
    .arranger = { cor_typesetter_new (given.font), helper, cancellable,
                  given.timeout > 0 ? given.timeout : DEFAULT_TIMEOUT, MAX (view->width, MIN_WIDTH),
                  MAX (view->height, MIN_HEIGHT) },
    .choice = view->layout,
    .previous = given.previous,
  };
}

static double
get_zoom (const Fitter *self, const CorScene *scene)
{
  return MIN (self->arranger.width / scene->bounds.width,
              self->arranger.height / scene->bounds.height);
}

static guint
list_focus_styles (const CorDiagram *diagram, guint n_labels, CorStyle *styles)
{
  guint n_folded = 0, n_styles = 0;

  for (guint i = 0; i < cor_diagram_get_n_nodes (diagram); i++)
    n_folded += cor_diagram_get_node (diagram, i)->look == COR_LOOK_FOLDED;
  if (n_labels <= FEW_LABELS && n_folded <= 1)
    styles[n_styles++] = COR_STYLE_TOP_DOWN;
  styles[n_styles++] = COR_STYLE_SPINE;
  styles[n_styles++] = COR_STYLE_LEFT_RIGHT;
  return n_styles;
}

/* The styles worth trying, the preferred one first. Columns suit long names, labels and fans. */
static guint
list_styles (const Fitter *self, const CorDiagram *diagram, CorStyle *styles)
{
  CorDiagramKind kind = cor_diagram_get_kind (diagram);
  gboolean is_chosen = kind == COR_DIAGRAM_OVERVIEW || kind == COR_DIAGRAM_FOCUS;
  guint n_nodes = cor_diagram_get_n_nodes (diagram);
  guint n_edges = 0, n_labels = 0, n_styles = 0;
  gboolean may_force = self->choice == COR_LAYOUT_AUTOMATIC && kind != COR_DIAGRAM_PROOF;
  gboolean is_large;

  for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (diagram, i);

      n_edges += !edge->is_shortcut;
      n_labels += !edge->is_shortcut && edge->label != NULL;
    }
  is_large = n_edges > MAX_EDGES_TO_COMPARE;

  if (self->choice == COR_LAYOUT_FORCE || (may_force && is_large && n_edges > n_nodes * 1.3))
    {
      styles[0] = COR_STYLE_FORCE;
      return 1;
    }
  if (is_large || (kind == COR_DIAGRAM_OVERVIEW && n_nodes > 20))
    {
      styles[0] = COR_STYLE_LEFT_RIGHT;
      return 1;
    }
  if (kind == COR_DIAGRAM_FOCUS)
    return list_focus_styles (diagram, n_labels, styles);
  styles[n_styles++] =
      is_chosen && n_labels > FEW_LABELS ? COR_STYLE_LEFT_RIGHT : COR_STYLE_TOP_DOWN;
  styles[n_styles++] = styles[0] == COR_STYLE_TOP_DOWN ? COR_STYLE_LEFT_RIGHT : COR_STYLE_TOP_DOWN;
  if (may_force && !is_chosen)
    styles[n_styles++] = COR_STYLE_FORCE;
  return n_styles;
}

/* From 0 to 1, which is a picture at full size in which no edges cross. */
static double
rate (const Fitter *self, const CorScene *scene)
{
  double zoom = get_zoom (self, scene);

  if (scene->n_edges > MAX_EDGES_TO_JUDGE)
    return zoom;
  return MIN (zoom, 1) * (zoom < WANTED_ZOOM ? 0.85 : 1) /
         (1 + cor_scene_count_crossings (scene) / (scene->n_nodes + 10));
}

/* A later style must be clearly more readable to be chosen. */
static CorScene *
arrange_best (Fitter *self, CorDiagram *diagram, GError **error)
{
  g_autoptr (CorScene) best = NULL;
  CorStyle styles[3];
  guint n_styles = list_styles (self, diagram, styles);
  double to_beat = -1;

  for (guint i = 0; i < n_styles && to_beat < 1; i++)
    {
      g_autoptr (CorScene) scene = NULL;
      gboolean is_last_resort = styles[i] == COR_STYLE_FORCE && best != NULL;

      if (is_last_resort && get_zoom (self, best) >= WANTED_ZOOM)
        break;
      scene = cor_arrange (&self->arranger, diagram, styles[i], error);
      if (scene == NULL)
        return NULL;

      /* A force layout is compact, but worth nothing if its labels collide. */
      if (is_last_resort &&
          (!cor_route_edges (scene, self->arranger.cancellable, NULL) || scene->is_cramped))
        break;
      if (rate (self, scene) > to_beat)
        {
          to_beat = rate (self, scene) * 1.1;
          g_clear_pointer (&best, cor_scene_unref);
          best = g_steal_pointer (&scene);
        }
    }
  return g_steal_pointer (&best);
}

static CorScene *
try_budget (Fitter *self, CorDrafter *drafter, guint budget, GError **error)
{
  g_autoptr (CorDiagram) diagram = cor_drafter_draft_plain (drafter, budget, error);
  CorScene *scene = diagram != NULL ? arrange_best (self, diagram, error) : NULL;

  if (scene != NULL)
    scene->budget = budget;
  return scene;
}

/* Routing is the slower half. It is needed only once the nodes fit, and not for an overview, whose
 * shortcuts keep within its bounds. */
static gboolean
check_fit (Fitter *self, CorScene *scene)
{
  CorDiagramKind kind = cor_diagram_get_kind (scene->diagram);
  double zoom = kind == COR_DIAGRAM_WHOLE   ? MIN_WHOLE_ZOOM
                : kind == COR_DIAGRAM_FOCUS ? MIN_FOCUS_ZOOM
                                            : WANTED_ZOOM;

  if (get_zoom (self, scene) < zoom ||
      cor_scene_count_crossings (scene) >
          (kind == COR_DIAGRAM_WHOLE ? scene->n_nodes : MAX_CROSSINGS))
    return FALSE;
  if (kind == COR_DIAGRAM_OVERVIEW && scene->style != COR_STYLE_FORCE)
    return TRUE;
  return cor_route_edges (scene, self->arranger.cancellable, NULL) &&
         get_zoom (self, scene) >= zoom * 0.97 && !scene->is_cramped;
}

/* Searches between a budget that fits and one that does not. */
static CorScene *
find_budget (Fitter *self, CorDrafter *drafter, guint too_large, GError **error)
{
  g_autoptr (CorScene) best = NULL;
  guint budget = CLAMP (self->arranger.width * self->arranger.height / AREA_PER_NODE, MIN_BUDGET,
                        too_large - 1);

  for (guint attempt = 1;; attempt++)
    {
      g_autoptr (CorScene) scene = try_budget (self, drafter, budget, error);
      guint fitting;

      if (scene == NULL)
        return NULL;
      if (check_fit (self, scene) || budget == MIN_BUDGET)
        {
          g_clear_pointer (&best, cor_scene_unref);
          best = g_steal_pointer (&scene);
          if (attempt == 1 || budget == MIN_BUDGET)
            break;
        }
      else
        too_large = CLAMP (scene->n_nodes, MIN_BUDGET + 1, budget);

      fitting = best != NULL ? best->budget : 0;
      if (best != NULL && (attempt >= MAX_ATTEMPTS || too_large <= fitting * 1.1 + 1))
        break;
      if (best != NULL)
        budget = (fitting + too_large) / 2;
      else
        budget =
            MAX (too_large * CLAMP (get_zoom (self, scene) / WANTED_ZOOM, 0.5, 0.88), MIN_BUDGET);
    }
  return g_steal_pointer (&best);
}

/* The scene of the view before anything is expanded or brought in. */
static CorScene *
fit_plain (Fitter *self, CorDrafter *drafter, GError **error)
{
  g_autoptr (CorScene) whole = NULL;

  if (!cor_drafter_can_draft_whole (drafter))
    return find_budget (self, drafter, MAX_BUDGET + 1, error);

  whole = try_budget (self, drafter, COR_BUDGET_WHOLE, error);
  if (whole == NULL || whole->n_nodes <= ALWAYS_WHOLE || check_fit (self, whole))
    return g_steal_pointer (&whole);
  return find_budget (self, drafter, whole->n_nodes, error);
}

static void
spread_out (CorScene *scene)
{
  for (guint i = 0; i < scene->n_nodes; i++)
    scene->nodes[i].centre =
        cor_point_step (COR_POINT (0, 0), scene->nodes[i].centre, SPREAD_FACTOR);
  for (guint i = 0; i < scene->n_edges; i++)
    {
      g_clear_pointer (&scene->edges[i].curve, g_array_unref);
      scene->edges[i].is_label_placed = FALSE;
    }
  scene->is_cramped = FALSE;
  cor_scene_update_bounds (scene);
}

/* A force layout knows nothing of labels, so it is given room until they fit. */
static gboolean
route (Fitter *self, CorScene *scene, GError **error)
{
  gboolean may_spread = scene->style == COR_STYLE_FORCE && !scene->is_steady &&
                        scene->n_edges <= MAX_EDGES_TO_COMPARE;

  for (guint round = 0; cor_route_edges (scene, self->arranger.cancellable, error); round++)
    {
      if (!may_spread || !scene->is_cramped || round == MAX_SPREADS)
        return TRUE;
      spread_out (scene);
    }
  return FALSE;
}

static CorScene *
complete (Fitter *self, CorScene *arranged, GError **error)
{
  g_autoptr (CorScene) scene = arranged;

  if (scene == NULL || !route (self, scene, error))
    return NULL;
  if (self->previous != NULL && !scene->is_steady)
    cor_align_scene (scene, self->previous);
  return g_steal_pointer (&scene);
}

/* Lays out @diagram, which is @model with a few changes. */
static CorScene *
follow (Fitter *self, const CorScene *model, CorDiagram *diagram, GError **error)
{
  CorScene *scene = NULL;

  /* A layout that stood in for a failed one is not worth keeping. */
  if (model->warning != NULL)
    return arrange_best (self, diagram, error);

  scene = cor_carry_places (model, diagram, self->arranger.typesetter);
  if (scene != NULL)
    {
      scene->is_steady = model == self->previous;
      return scene;
    }

  /* A turn of the whole picture is worth it only where that is far more readable. */
  scene = cor_arrange (&self->arranger, diagram, model->style, error);
  if (scene != NULL && get_zoom (self, scene) < COR_READABLE_ZOOM * 0.75)
    {
      g_autoptr (CorScene) same = scene;
      g_autoptr (CorScene) best = arrange_best (self, diagram, error);

      if (best == NULL)
        return NULL;
      return cor_scene_ref (get_zoom (self, best) > get_zoom (self, same) * 1.3 ? best : same);
    }
  return scene;
}

CorScene *
cor_scene_new (const CorDiagramRequest *request,
               const CorSceneOptions *options,
               GCancellable *cancellable,
               GError **error)
{
  g_auto (Fitter) self = start_fitter (request->view, options, cancellable);
  g_autoptr (CorDrafter) drafter = cor_drafter_new (request, cancellable);
  g_autofree char *subject = cor_drafter_dup_subject (drafter);
  g_autoptr (CorScene) plain = NULL;
  g_autoptr (CorDiagram) diagram = NULL;
  const CorScene *model = NULL;
  CorScene *scene;

  if (self.previous != NULL && g_strcmp0 (self.previous->subject, subject) == 0)
    model = self.previous;
  else if (request->view->kind == COR_VIEW_AUTOMATIC ||
           (request->view->kind == COR_VIEW_FOCUS && request->view->depth <= 1))
    {
      model = plain = fit_plain (&self, drafter, error);
      if (plain == NULL)
        return NULL;
    }

  diagram = cor_drafter_draft (drafter, model != NULL ? model->budget : COR_BUDGET_WHOLE, error);
  if (diagram == NULL)
    return NULL;
  scene = complete (&self,
                    model != NULL ? follow (&self, model, diagram, error)
                                  : arrange_best (&self, diagram, error),
                    error);
  if (scene != NULL)
    {
      scene->budget = model != NULL ? model->budget : COR_BUDGET_WHOLE;
      scene->subject = g_steal_pointer (&subject);
      if (request->view->kind != COR_VIEW_FOCUS &&
          cor_diagram_get_preselected (diagram).kind != COR_ITEM_NONE)
        cor_diagram_set_preselected (diagram, cor_scene_find_showpiece (scene));
    }
  return scene;
}

CorScene *
cor_scene_new_for_diagram (CorDiagram *diagram,
                           const CorView *view,
                           const CorSceneOptions *options,
                           GCancellable *cancellable,
                           GError **error)
{
  g_auto (Fitter) self = start_fitter (view, options, cancellable);

  return complete (&self, arrange_best (&self, diagram, error), error);
}
