#include "cor-maze.h"

#define MAX_VISITS 40000

/* An estimate that is too high finds a way sooner, and the way is straightened afterwards. */
#define GREED 1.6

typedef struct
{
  float priority;
  int cell;
  int parent;
  float cost;
} Visit;

static void
heap_push (GArray *heap, Visit visit)
{
  guint at = heap->len;
  Visit *visits = &g_array_index (g_array_set_size (heap, at + 1), Visit, 0);

  for (; at > 0 && visits[(at - 1) / 2].priority > visit.priority; at = (at - 1) / 2)
    visits[at] = visits[(at - 1) / 2];
  visits[at] = visit;
}

static Visit
heap_pop (GArray *heap)
{
  Visit *visits = &g_array_index (heap, Visit, 0);
  guint length = heap->len - 1, at = 0;
  Visit first = visits[0], last = visits[length];

  for (guint child = 1; child < length; at = child, child = 2 * at + 1)
    {
      child += child + 1 < length && visits[child + 1].priority < visits[child].priority;
      if (visits[child].priority >= last.priority)
        break;
      visits[at] = visits[child];
    }
  visits[at] = last;
  g_array_set_size (heap, length);
  return first;
}

/* A*: the centres of the cells on a way from @end back to @start, or NULL. */
static GArray *
search (const CorField *field, const CorEdge *edge, CorPoint start, CorPoint end)
{
  g_autofree int *parents = g_new0 (int, field->n_columns * field->n_rows); /* plus 1 */
  g_autoptr (GArray) heap = g_array_new (FALSE, FALSE, sizeof (Visit));
  int first = cor_field_find (field, start), goal = cor_field_find (field, end);
  GArray *way;

  heap_push (heap, (Visit){ 0, first, first, 0 });
  for (guint n_visits = 0; parents[goal] == 0;)
    {
      Visit visit;
      CorPoint here;

      if (heap->len == 0 || n_visits == MAX_VISITS)
        return NULL;
      visit = heap_pop (heap);
      if (parents[visit.cell] != 0)
        continue;
      parents[visit.cell] = visit.parent + 1;
      n_visits++;

      here = cor_field_get_centre (field, visit.cell);
      for (int i = 0; i < 9; i++)
        {
          int dx = i % 3 - 1, dy = i / 3 - 1;
          CorPoint next = cor_point_step (here, COR_POINT (dx, dy), field->cell_size);
          int cell = cor_field_find (field, next);
          double toll = cor_field_get_line_cost (field, cell, edge);
          double cost = visit.cost + cor_point_distance (here, next) * (1 + toll / 4);

          if (toll < COR_COST_BLOCKED && parents[cell] == 0)
            heap_push (heap, (Visit){ cost + GREED * cor_point_distance (next, end), cell,
                                      visit.cell, cost });
        }
    }

  way = cor_curve_new (end);
  for (int cell = parents[goal] - 1; cell != first; cell = parents[cell] - 1)
    {
      CorPoint point = cor_field_get_centre (field, cell);

      g_array_append_val (way, point);
    }
  return g_array_append_val (way, start);
}

static gboolean
is_clear (const CorField *field, const CorEdge *edge, CorPoint a, CorPoint control, CorPoint b)
{
  int n_steps =
      (cor_point_distance (a, control) + cor_point_distance (control, b)) * 2 / field->cell_size +
      1;

  for (int i = 0; i <= n_steps; i++)
    {
      double t = i / (double) n_steps;
      CorPoint point = cor_point_between (cor_point_between (a, control, t),
                                          cor_point_between (control, b, t), t);

      if (cor_field_get_line_cost (field, cor_field_find (field, point), edge) >= COR_COST_BLOCKED)
        return FALSE;
    }
  return TRUE;
}

/* Keeps only the points at which a string would bend if it were pulled tight along the way. */
static void
pull_tight (const CorField *field, const CorEdge *edge, GArray *way)
{
  CorPoint *points = cor_curve_get_points (way);
  guint n_kept = 1;

  for (guint i = 2; i < way->len; i++)
    if (!is_clear (field, edge, points[n_kept - 1], points[n_kept - 1], points[i]))
      points[n_kept++] = points[i - 1];
  points[n_kept++] = points[way->len - 1];
  g_array_set_size (way, n_kept);
}

/* Rounds each corner as widely as there is room for. */
static GArray *
round_corners (const CorField *field, const CorEdge *edge, GArray *way)
{
  const CorPoint *points = cor_curve_get_points (way);
  GArray *curve = cor_curve_new (points[0]);

  for (guint i = 1; i + 1 < way->len; i++)
    {
      CorPoint corner = points[i], before = corner, after = corner;

      for (int divisor = 2; divisor <= 32; divisor *= 2)
        {
          before = cor_point_between (corner, points[i - 1], 1. / divisor);
          after = cor_point_between (corner, points[i + 1], 1. / divisor);
          if (is_clear (field, edge, before, corner, after))
            break;
        }
      cor_curve_add_line (curve, before);
      cor_curve_add (curve, cor_point_between (before, corner, 2 / 3.),
                     cor_point_between (after, corner, 2 / 3.), after);
    }
  cor_curve_add_line (curve, points[way->len - 1]);
  return curve;
}

GArray *
cor_maze_find_curve (const CorField *field, const CorEdge *edge, CorPoint start, CorPoint end)
{
  g_autoptr (GArray) way = search (field, edge, start, end);

  if (way == NULL)
    return NULL;
  cor_curve_reverse (way);
  pull_tight (field, edge, way);
  return round_corners (field, edge, way);
}
