#include "cor-columns.h"

/* The straight stretch before the arrow's tip. */
#define TRUNK_LENGTH (COR_ARROW_LENGTH + 4)

typedef struct
{
  double middle;
  double left;
  double right;
} Column;

static int
compare_columns (gconstpointer a, gconstpointer b)
{
  double difference = ((const Column *) a)->middle - ((const Column *) b)->middle;

  return (difference > 1) - (difference < -1);
}

static Column
get_extent (const CorNodePlace *place)
{
  CorBox box = cor_node_place_get_footprint (place);

  return (Column){ cor_box_centre (box).x, box.x, box.x + box.width };
}

/* The columns from left to right. dot centres the nodes of each on one line. */
static GArray *
find_columns (const CorScene *scene, const CorComponent *component)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (Column));

  for (guint i = 0; i < component->nodes->len; i++)
    {
      Column extent = get_extent (&scene->nodes[g_array_index (component->nodes, guint, i)]);
      guint index;

      if (!g_array_binary_search (columns, &extent, compare_columns, &index))
        g_array_sort (g_array_append_val (columns, extent), compare_columns);
      else if (extent.left < g_array_index (columns, Column, index).left)
        g_array_index (columns, Column, index) = extent;
    }
  return columns;
}

static guint
find_column (GArray *columns, const CorNodePlace *place)
{
  Column extent = get_extent (place);
  guint index = 0;

  g_array_binary_search (columns, &extent, compare_columns, &index);
  return index;
}

static gboolean
is_link (const CorScene *scene, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);

  return edge->label == NULL && edge->from != edge->to;
}

static gboolean
is_mostly_links (const CorScene *scene, const CorComponent *component)
{
  guint n_links = 0;

  for (guint i = 0; i < component->edges->len; i++)
    n_links += is_link (scene, g_array_index (component->edges, guint, i));
  return n_links * 4 >= component->edges->len * 3;
}

/* Along the child's row, across the gap between the columns, and along the parent's row. */
static GArray *
create_branch (const CorNodePlace *child, const CorNodePlace *parent, double gap_left)
{
  CorPoint start = { child->centre.x - child->width / 2, child->centre.y };
  CorPoint tip = { get_extent (parent).right, parent->centre.y };
  CorPoint join = { MAX (gap_left, tip.x + TRUNK_LENGTH), tip.y };
  double middle = (start.x + join.x) / 2;
  GArray *curve = cor_curve_new (start);

  cor_curve_add (curve, COR_POINT (middle - (start.x - middle) / 3, start.y),
                 COR_POINT (middle + (start.x - middle) / 3, join.y), join);
  cor_curve_add_line (curve, tip);
  return curve;
}

/* Follows a node that has moved left, from the end of the curve that is at that node. */
static void
follow_node (GArray *curve, const CorNodePlace *place, double shift)
{
  CorPoint *end = cor_curve_get_points (curve) + curve->len - 1;

  if (end->x < place->centre.x - shift)
    {
      end[0].x += shift;
      end[-1].x += shift;
    }
  else
    cor_curve_add_line (curve, COR_POINT (end->x + shift, end->y));
}

void
cor_tidy_columns (CorScene *scene, const CorComponent *component)
{
  g_autoptr (GArray) columns = NULL;
  g_autofree guint *column_of = NULL;
  g_autofree double *shifts = NULL;

  if (!is_mostly_links (scene, component))
    return;

  columns = find_columns (scene, component);
  column_of = g_new (guint, scene->n_nodes);
  shifts = g_new (double, scene->n_nodes);
  for (guint i = 0; i < component->nodes->len; i++)
    {
      guint node = g_array_index (component->nodes, guint, i);
      CorNodePlace *place = &scene->nodes[node];

      column_of[node] = find_column (columns, place);
      shifts[node] =
          g_array_index (columns, Column, column_of[node]).left - get_extent (place).left;
      place->centre.x += shifts[node];
    }

  for (guint i = 0; i < component->edges->len; i++)
    {
      guint index = g_array_index (component->edges, guint, i);
      const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);
      CorEdgePlace *place = &scene->edges[index];

      if (place->curve == NULL)
        continue;
      if (edge->from == edge->to)
        cor_scene_move_edge (scene, index, COR_POINT (shifts[edge->from], 0));
      else if (place->label.width == 0 && column_of[edge->from] == column_of[edge->to] + 1)
        {
          g_array_unref (place->curve);
          place->curve = create_branch (&scene->nodes[edge->from], &scene->nodes[edge->to],
                                        g_array_index (columns, Column, column_of[edge->to]).right);
        }
      else
        {
          follow_node (place->curve, &scene->nodes[edge->to], shifts[edge->to]);
          cor_curve_reverse (place->curve);
          follow_node (place->curve, &scene->nodes[edge->from], shifts[edge->from]);
          cor_curve_reverse (place->curve);
        }
    }
}
