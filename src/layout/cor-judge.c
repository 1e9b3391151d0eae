#include "cor-judge.h"

#define SAMPLE_SPACING 24

/* A short edge is easily overlooked. */
#define SHORTNESS_COST 150

static double
get_turn (CorPoint a, CorPoint b, CorPoint c)
{
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static gboolean
lines_cross (GArray *first, GArray *second)
{
  const CorPoint *a = cor_curve_get_points (first), *b = cor_curve_get_points (second);

  for (guint i = 1; i < first->len; i++)
    for (guint j = 1; j < second->len; j++)
      if (get_turn (a[i - 1], a[i], b[j - 1]) * get_turn (a[i - 1], a[i], b[j]) < 0 &&
          get_turn (b[j - 1], b[j], a[i - 1]) * get_turn (b[j - 1], b[j], a[i]) < 0)
        return TRUE;
  return FALSE;
}

static gboolean
share_end (const CorEdge *a, const CorEdge *b)
{
  return a->from == b->from || a->from == b->to || a->to == b->from || a->to == b->to;
}

double
cor_scene_count_crossings (const CorScene *self)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree guint *indexes = g_new (guint, self->n_edges);
  double count = 0;

  for (guint i = 0; i < self->n_edges; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (self->diagram, i);
      guint last = lines->len;

      if (edge->is_shortcut || self->edges[i].curve == NULL)
        continue;
      indexes[last] = i;
      g_ptr_array_add (lines, cor_curve_sample (self->edges[i].curve, SAMPLE_SPACING));
      for (guint j = 0; j < last; j++)
        {
          const CorEdge *other = cor_diagram_get_edge (self->diagram, indexes[j]);

          if (!share_end (edge, other) &&
              cor_box_overlaps (self->edges[i].bounds, self->edges[indexes[j]].bounds) &&
              lines_cross (lines->pdata[last], lines->pdata[j]))
            count += edge->label == NULL && other->label == NULL ? 0.5 : 1;
        }
    }
  return count;
}

CorItem
cor_scene_find_showpiece (const CorScene *self)
{
  g_autofree double *costs = g_new0 (double, self->n_nodes);
  double best_cost = G_MAXDOUBLE;
  CorItem best = COR_NO_ITEM;

  for (guint i = 0; i < self->n_edges; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (self->diagram, i);
      double span =
          cor_point_distance (self->nodes[edge->from].centre, self->nodes[edge->to].centre);

      if (edge->is_shortcut)
        costs[edge->from] += (self->edges[i].cost + SHORTNESS_COST) / (span + 1);
    }

  for (guint i = 0; i < self->n_nodes; i++)
    {
      guint count = cor_diagram_get_node (self->diagram, i)->n_shortcuts;

      /* Two show the idea, and many would hide the picture. */
      double cost = costs[i] / CLAMP (count, 1, 2) * (count == 1 ? 1.5 : 1);

      if (count > 0 && cost < best_cost)
        {
          best_cost = cost;
          best = COR_NODE_ITEM (i);
        }
    }
  return best;
}
