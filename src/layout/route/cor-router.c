#include "cor-router.h"

#include "cor-maze.h"

#define FIELD_MARGIN 160
#define MIN_VISIBLE_LENGTH 28

/* Among more edges than this nobody can follow a detour, and looking for any would take long. */
#define MAX_SEARCHED_EDGES 1500

/* Past so many edges, the rest get the best simple arc and no further search. */
#define MAX_CAREFUL_EDGES 600

/* How far an arc's control points may lie to either side of the straight line. */
static const double bulges[] = { 0,    16,  -16,  32,  -32,  54,  -54,  80,  -80, 115,
                                 -115, 160, -160, 215, -215, 280, -280, 360, -360 };

typedef struct
{
  const CorField *field;
  const CorEdge *edge;
  double outside_cost; /* of each unit of length beyond the scene's bounds */
  CorPoint best[4];
  double best_cost;
  double best_length;
} Search;

static void
consider (Search *search, const CorPoint *control)
{
  const CorField *field = search->field;
  int n_steps = CLAMP (cor_bezier_estimate_length (control) / field->cell_size, 8, 600);
  CorPoint last = control[0];
  double cost = 0, length = 0, visible = 0;

  for (int i = 1; i <= n_steps; i++)
    {
      CorPoint point = cor_bezier_at (control, i / (double) n_steps);
      double step = cor_point_distance (last, point);
      int cell = cor_field_find (field, point);

      length += step;
      visible += cell < 0 || field->cells[cell].node == 0 ? step : 0;
      cost += step * (1 + cor_field_get_line_cost (field, cell, search->edge) +
                      (cor_box_contains (field->core, point) ? 0 : search->outside_cost));
      if (cost + cor_point_distance (point, control[3]) >= search->best_cost)
        return;
      last = point;
    }
  /* Between close neighbours, a straight edge would be all arrowhead. */
  cost += MAX (MIN_VISIBLE_LENGTH - visible, 0) * 40;
  if (cost >= search->best_cost)
    return;
  memcpy (search->best, control, sizeof search->best);
  search->best_cost = cost;
  search->best_length = length;
}

static void
consider_arc (Search *search, CorPoint start, CorPoint end, double along, double a, double b)
{
  CorPoint normal = cor_point_normal (cor_point_direction (start, end));

  consider (search,
            (CorPoint[]){ start, cor_point_step (cor_point_between (start, end, along), normal, a),
                          cor_point_step (cor_point_between (end, start, along), normal, b), end });
}

static void
consider_loops (Search *search, const CorNodePlace *place)
{
  for (int i = 0; i < 12; i++)
    {
      double side = i % 2 == 0 ? -1 : 1;
      int column = i / 2 % 3 - 1;
      CorPoint root = { place->centre.x + column * place->width / 4, place->centre.y };
      double reach = side * (place->height / 2 + (i < 6 ? 36 : 60));

      consider (search, (CorPoint[]){ root, COR_POINT (root.x - 40, root.y + reach),
                                      COR_POINT (root.x + 40, root.y + reach), root });
    }
}

static GArray *
find_curve (CorScene *scene, const CorField *field, guint index, gboolean is_careful)
{
  const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);
  /* A wide arc that is seldom seen would make the whole picture smaller. */
  gboolean is_tight =
      edge->is_shortcut && (cor_diagram_get_kind (scene->diagram) != COR_DIAGRAM_FOCUS ||
                            edge->from != cor_diagram_get_preselected (scene->diagram).index);
  Search search = { field, edge, is_tight ? 12 : 0.5, .best_cost = G_MAXDOUBLE };
  CorPoint start = scene->nodes[edge->from].centre;
  CorPoint end = scene->nodes[edge->to].centre;
  GArray *curve = NULL;

  if (edge->from == edge->to)
    consider_loops (&search, &scene->nodes[edge->from]);
  else
    {
      for (guint i = 0; i < G_N_ELEMENTS (bulges); i++)
        {
          consider_arc (&search, start, end, 0.25, bulges[i], bulges[i]);
          consider_arc (&search, start, end, 0.04, bulges[i], bulges[i]);
        }
      if (is_careful && search.best_cost > search.best_length * 1.5)
        for (guint i = 0; i < G_N_ELEMENTS (bulges); i++)
          for (guint j = 0; j < G_N_ELEMENTS (bulges); j++)
            if (i != j)
              consider_arc (&search, start, end, 0.2, bulges[i], bulges[j]);
      if (is_careful && search.best_cost > search.best_length * 3 + COR_COST_BLOCKED * 2)
        curve = cor_maze_find_curve (field, edge, start, end);
    }
  scene->edges[index].cost = search.best_cost;
  if (curve == NULL)
    {
      curve = cor_curve_new (search.best[0]);
      cor_curve_add (curve, search.best[1], search.best[2], search.best[3]);
    }
  return curve;
}

static const double stops[] = { 0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82 };

/* Beside the curve, as near its middle as there is room. Returns whether there was any. */
static gboolean
place_label (CorEdgePlace *place, const CorField *field, const CorEdge *edge)
{
  double width = place->label.width, height = place->label.height;
  double best_cost = G_MAXDOUBLE;

  for (guint i = 0; i < G_N_ELEMENTS (stops) && best_cost > 3 * i; i++)
    {
      CorPoint direction;
      CorPoint point = cor_curve_locate (place->curve, stops[i], &direction);
      CorPoint normal = cor_point_normal (direction);
      double reach = (fabs (normal.x) * width + fabs (normal.y) * height) / 2 + 2;

      for (int side = -1; side <= 1; side++)
        {
          CorBox box = cor_box_around (cor_point_step (point, normal, side * reach), width, height);
          double cost = cor_field_get_box_cost (field, box, edge) + 3 * i + (side == 0 ? 12 : 0);

          if (cost < best_cost)
            {
              best_cost = cost;
              place->label = box;
            }
        }
    }
  place->is_label_placed = TRUE;
  return cor_field_get_box_cost (field, cor_box_grow (place->label, -4), edge) <
         2 * COR_COST_COVERED;
}

/* On the curve, where it runs alone. */
static void
place_tag (CorEdgePlace *place, const CorField *field)
{
  double best_cost = G_MAXDOUBLE;

  for (guint i = 0; i < G_N_ELEMENTS (stops); i++)
    {
      CorPoint point = cor_curve_locate (place->curve, stops[i] - 0.06, NULL);
      int cell = cor_field_find (field, point);
      double cost = cor_field_get_box_cost (field, cor_box_around (point, 14, 14), NULL) / 4 + i +
                    (cell >= 0 ? field->cells[cell].n_lines * 12 : 0);

      if (cost < best_cost)
        {
          best_cost = cost;
          place->tag = point;
        }
    }
}

typedef struct
{
  guint index;
  guint subject; /* of a shortcut, plus 1 */
  double length;
} Job;

/* Those always drawn go first, then each subject's shortcuts, the short inside the long. */
static int
compare_jobs (gconstpointer a_pointer, gconstpointer b_pointer)
{
  const Job *a = a_pointer, *b = b_pointer;

  if (a->subject != b->subject)
    return a->subject < b->subject ? -1 : 1;
  return (a->length > b->length) - (a->length < b->length);
}

static GArray *
list_jobs (const CorScene *scene)
{
  GArray *jobs = g_array_sized_new (FALSE, FALSE, sizeof (Job), scene->n_edges);

  for (guint i = 0; i < scene->n_edges; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (scene->diagram, i);
      Job job = { i, edge->is_shortcut ? edge->from + 1 : 0,
                  cor_point_distance (scene->nodes[edge->from].centre,
                                      scene->nodes[edge->to].centre) };

      g_array_append_val (jobs, job);
    }
  g_array_sort (jobs, compare_jobs);
  return jobs;
}

typedef struct
{
  CorScene *scene;
  CorField *field;
  guint n_routed;

} Router;

static void
route (Router *self, guint index)
{
  CorScene *scene = self->scene;

  cor_scene_take_curve (
      scene, index, find_curve (scene, self->field, index, self->n_routed++ < MAX_CAREFUL_EDGES));
  cor_field_add_line (self->field, scene, index);
}

/* Routes edges that are seen together. What already has a place keeps it. */
static gboolean
route_batch (Router *self, const Job *first, const Job *end, GCancellable *cancellable)
{
  CorScene *scene = self->scene;

  for (const Job *job = first; job < end; job++)
    {
      if (scene->edges[job->index].curve != NULL)
        cor_field_add_line (self->field, scene, job->index);
      if (scene->edges[job->index].is_label_placed)
        cor_field_add_label (self->field, scene, job->index);
    }
  for (const Job *job = first; job < end && !g_cancellable_is_cancelled (cancellable); job++)
    if (scene->edges[job->index].curve == NULL)
      route (self, job->index);
  for (const Job *job = first; job < end && !g_cancellable_is_cancelled (cancellable); job++)
    if (!scene->edges[job->index].is_label_placed && scene->edges[job->index].label.width > 0)
      {
        if (!place_label (&scene->edges[job->index], self->field,
                          cor_diagram_get_edge (scene->diagram, job->index)))
          scene->is_cramped |= job->subject == 0;
        cor_field_add_label (self->field, scene, job->index);
      }
  for (const Job *job = first; job < end && !g_cancellable_is_cancelled (cancellable); job++)
    place_tag (&scene->edges[job->index], self->field);
  return !g_cancellable_is_cancelled (cancellable);
}

/* The @nth edge between two nodes bends further out than those before it. */
static void
route_blindly (CorScene *scene, guint index, guint nth)
{
  const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);
  CorPoint start = scene->nodes[edge->from].centre, end = scene->nodes[edge->to].centre;
  CorPoint normal = cor_point_normal (edge->from < edge->to ? cor_point_direction (start, end)
                                                            : cor_point_direction (end, start));
  double bulge = nth * 30 + (edge->is_shortcut ? 40 + cor_point_distance (start, end) / 10 : 0);
  CorPoint control[] = { start,
                         cor_point_step (cor_point_between (start, end, 0.25), normal, bulge),
                         cor_point_step (cor_point_between (start, end, 0.75), normal, bulge),
                         end };
  GArray *curve = cor_curve_new (start);

  if (edge->from == edge->to)
    {
      control[1] = COR_POINT (start.x - 40, start.y - 60 - bulge);
      control[2] = COR_POINT (start.x + 40, start.y - 60 - bulge);
    }
  cor_curve_add (curve, control[1], control[2], end);
  cor_scene_take_curve (scene, index, curve);
}

static void
route_all_blindly (CorScene *scene, GCancellable *cancellable)
{
  g_autoptr (GHashTable) counts = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < scene->n_edges && !g_cancellable_is_cancelled (cancellable); i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (scene->diagram, i);
      CorEdgePlace *place = &scene->edges[i];
      gpointer pair = GUINT_TO_POINTER (MIN (edge->from, edge->to) * scene->n_nodes +
                                        MAX (edge->from, edge->to));
      guint nth = GPOINTER_TO_UINT (g_hash_table_lookup (counts, pair));
      const CorPoint *middle;

      g_hash_table_insert (counts, pair, GUINT_TO_POINTER (nth + 1));
      if (place->curve == NULL)
        route_blindly (scene, i, nth);

      middle = cor_curve_get_points (place->curve) + place->curve->len / 6 * 3;
      place->tag = cor_bezier_at (middle, 0.3);
      if (!place->is_label_placed && place->label.width > 0)
        {
          place->label =
              cor_box_around (cor_bezier_at (middle, 0.5), place->label.width, place->label.height);
          place->is_label_placed = TRUE;
        }
    }
}

static void
route_all (CorScene *scene, GCancellable *cancellable)
{
  g_autoptr (CorField) field = cor_field_new (scene->bounds, FIELD_MARGIN);
  g_autoptr (GArray) jobs = list_jobs (scene);
  Router self = { scene, field };

  for (guint i = 0; i < scene->n_nodes; i++)
    cor_field_add_node (field, scene, i);
  for (guint first = 0, end = 0; first < jobs->len; first = end)
    {
      const Job *all = &g_array_index (jobs, Job, 0);

      while (end < jobs->len && all[end].subject == all[first].subject)
        end++;
      if (!route_batch (&self, all + first, all + end, cancellable))
        break;
    }
}

gboolean
cor_route_edges (CorScene *scene, GCancellable *cancellable, GError **error)
{
  (scene->n_edges > MAX_SEARCHED_EDGES ? route_all_blindly : route_all) (scene, cancellable);
  cor_scene_update_bounds (scene);
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}
