#include "cor-columns.h"

#include "cor-lanes.h"

/* The straight stretch before an arrow's tip. */
#define TRUNK_LENGTH (COR_ARROW_LENGTH + 4)

typedef enum
{
  SIDE_LEFT,
  SIDE_RIGHT,
  N_SIDES,
} Side;

/* Where the edges that have one kind of head, or none, meet one side of a node. */
typedef struct
{
  guint n_edges;
  double pull; /* the sum of the heights that they come from */
} Port;

#define N_PORTS (COR_ARROW_NONE + 1)

typedef struct
{
  guint column;
  guint n_edges[N_SIDES];
  Port ports[N_SIDES][N_PORTS];
} Seat;

typedef struct
{
  double middle; /* where Graphviz put it */
  double width;
  gboolean has_heads[N_SIDES];
  CorGap gap; /* on its right */
} Column;

/* An edge from left to right. */
typedef struct
{
  guint edge;
  guint nodes[N_SIDES];
  CorArrow heads[N_SIDES];
  gboolean is_reversed;
  GArray *heights; /* in each column from the first to the last */
} Route;

typedef struct
{
  CorScene *scene;
  Seat *seats;
  GArray *columns;
  GArray *routes;
} Table;

static int
compare_columns (gconstpointer a, gconstpointer b)
{
  double difference = ((const Column *) a)->middle - ((const Column *) b)->middle;

  return (difference > 1) - (difference < -1);
}

static Column *
get_column (const Table *self, guint index)
{
  return &g_array_index (self->columns, Column, index);
}

/* dot centres the nodes of each column on one line. */
static void
find_columns (Table *self, const CorComponent *component)
{
  for (int pass = 0; pass < 2; pass++)
    for (guint i = 0; i < component->nodes->len; i++)
      {
        guint node = g_array_index (component->nodes, guint, i), index;
        CorBox box = cor_node_place_get_footprint (&self->scene->nodes[node]);
        Column column = { cor_box_centre (box).x };

        if (g_array_binary_search (self->columns, &column, compare_columns, &index))
          {
            get_column (self, index)->width = MAX (get_column (self, index)->width, box.width);
            self->seats[node].column = index;
          }
        else
          g_array_sort (g_array_append_val (self->columns, column), compare_columns);
      }
  for (guint i = 0; i < self->columns->len; i++)
    get_column (self, i)->gap.strands = g_array_new (FALSE, FALSE, sizeof (CorStrand));
}

static double
find_height (GArray *samples, double x)
{
  CorPoint best = cor_curve_get_points (samples)[0];

  for (guint i = 1; i < samples->len; i++)
    if (fabs (cor_curve_get_points (samples)[i].x - x) < fabs (best.x - x))
      best = cor_curve_get_points (samples)[i];
  return best.y;
}

static void
add_route (Table *self, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (self->scene->diagram, index);
  gboolean is_reversed = self->seats[edge->from].column > self->seats[edge->to].column;
  Route route = { index, .is_reversed = is_reversed };
  g_autoptr (GArray) curve = g_steal_pointer (&self->scene->edges[index].curve);
  g_autoptr (GArray) samples = NULL;
  guint first, last;

  route.nodes[is_reversed] = edge->from;
  route.nodes[!is_reversed] = edge->to;
  route.heads[is_reversed] = edge->arrow == COR_ARROW_BOTH ? COR_ARROW_PLAIN : COR_ARROW_NONE;
  route.heads[!is_reversed] = edge->arrow == COR_ARROW_BOTH ? COR_ARROW_PLAIN : edge->arrow;
  first = self->seats[route.nodes[SIDE_LEFT]].column;
  last = self->seats[route.nodes[SIDE_RIGHT]].column;
  if (curve == NULL || first == last)
    return;

  samples = cor_curve_sample (curve, 8);
  route.heights = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint column = first; column <= last; column++)
    {
      double y = column == first || column == last
                     ? self->scene->nodes[route.nodes[column == last]].centre.y
                     : find_height (samples, get_column (self, column)->middle);

      g_array_append_val (route.heights, y);
    }
  for (Side end = 0; end < N_SIDES; end++)
    {
      Seat *seat = &self->seats[route.nodes[end]];
      Port *port = &seat->ports[!end][route.heads[end]];

      seat->n_edges[!end]++;
      port->n_edges++;
      port->pull += g_array_index (route.heights, double, end == SIDE_LEFT ? 1 : last - first - 1);
      get_column (self, seat->column)->has_heads[!end] |= route.heads[end] != COR_ARROW_NONE;
    }
  g_array_append_val (self->routes, route);
}

/* The ports of one side lie in the order of where their edges come from. */
static double
get_port_offset (const Port *ports, CorArrow head)
{
  static const double heights[N_PORTS] = {
    [COR_ARROW_PLAIN] = 8,        [COR_ARROW_SUBCLASS] = 11, [COR_ARROW_BROADER] = 11,
    [COR_ARROW_SUBPROPERTY] = 11, [COR_ARROW_NONE] = 4,
  };
  double pull = ports[head].pull / ports[head].n_edges, offset = 0;

  for (CorArrow other = 0; other < N_PORTS; other++)
    if (other != head && ports[other].n_edges > 0)
      {
        double lead = pull - ports[other].pull / ports[other].n_edges;

        offset += (lead > 0 || (lead == 0 && head > other) ? 0.5 : -0.5) * heights[other];
      }
  return offset;
}

/* The label goes next to the end that has fewer edges. */
static void
cut_into_strands (Table *self, Route *route)
{
  const Seat *left = &self->seats[route->nodes[SIDE_LEFT]];
  const Seat *right = &self->seats[route->nodes[SIDE_RIGHT]];
  double *heights = &g_array_index (route->heights, double, 0);
  guint n_gaps = route->heights->len - 1;
  guint labelled = left->n_edges[SIDE_RIGHT] < right->n_edges[SIDE_LEFT] ? 0 : n_gaps - 1;

  heights[0] += get_port_offset (left->ports[SIDE_RIGHT], route->heads[SIDE_LEFT]);
  heights[n_gaps] += get_port_offset (right->ports[SIDE_LEFT], route->heads[SIDE_RIGHT]);
  for (guint i = 0; i < n_gaps; i++)
    {
      CorStrand strand = { route->edge,
                           i == labelled && self->scene->edges[route->edge].label.width > 0,
                           .left = heights[i], .right = heights[i + 1] };

      g_array_append_val (get_column (self, left->column + i)->gap.strands, strand);
    }
}

static CorPoint
get_route_end (const Table *self, const Route *route, Side end)
{
  return COR_POINT (
      self->scene->nodes[route->nodes[end]].centre.x,
      g_array_index (route->heights, double, end == SIDE_LEFT ? 0 : route->heights->len - 1));
}

static void
draw (Table *self, const CorComponent *component)
{
  g_autofree double *lefts = g_new (double, self->columns->len);
  g_autofree double *gap_lefts = g_new (double, self->columns->len);
  double x = 0;

  for (guint i = 0; i < self->columns->len; i++)
    {
      Column *column = get_column (self, i);

      cor_gap_plan (&column->gap, self->scene);
      lefts[i] = x + (column->has_heads[SIDE_LEFT] ? TRUNK_LENGTH : 3);
      gap_lefts[i] = lefts[i] + column->width + (column->has_heads[SIDE_RIGHT] ? TRUNK_LENGTH : 3);
      x = gap_lefts[i] + column->gap.first_bend + column->gap.lanes + column->gap.second_bend;
    }
  for (guint i = 0; i < component->nodes->len; i++)
    {
      guint node = g_array_index (component->nodes, guint, i);
      CorNodePlace *place = &self->scene->nodes[node];

      place->centre.x = lefts[self->seats[node].column] + place->width / 2;
    }

  for (guint i = 0; i < self->routes->len; i++)
    {
      const Route *route = &g_array_index (self->routes, Route, i);

      self->scene->edges[route->edge].curve =
          cor_curve_new (get_route_end (self, route, SIDE_LEFT));
    }
  for (guint i = 0; i < self->columns->len; i++)
    cor_gap_draw (&get_column (self, i)->gap, self->scene, gap_lefts[i]);
  for (guint i = 0; i < self->routes->len; i++)
    {
      const Route *route = &g_array_index (self->routes, Route, i);
      GArray *curve = g_steal_pointer (&self->scene->edges[route->edge].curve);

      cor_curve_add_line (curve, get_route_end (self, route, SIDE_RIGHT));
      if (route->is_reversed)
        cor_curve_reverse (curve);
      cor_scene_take_curve (self->scene, route->edge, curve);
    }
}

static void
column_clear (gpointer column)
{
  g_array_unref (((Column *) column)->gap.strands);
}

static void
route_clear (gpointer route)
{
  g_array_unref (((Route *) route)->heights);
}

void
cor_tidy_columns (CorScene *scene, const CorComponent *component, double first_width)
{
  g_autofree Seat *seats = g_new0 (Seat, scene->n_nodes);
  g_autoptr (GArray) columns = g_array_new (FALSE, FALSE, sizeof (Column));
  g_autoptr (GArray) routes = g_array_new (FALSE, FALSE, sizeof (Route));
  Table self = { scene, seats, columns, routes };

  g_array_set_clear_func (columns, column_clear);
  g_array_set_clear_func (routes, route_clear);
  find_columns (&self, component);
  get_column (&self, 0)->width = MAX (get_column (&self, 0)->width, first_width);
  for (guint i = 0; i < component->edges->len; i++)
    add_route (&self, g_array_index (component->edges, guint, i));
  for (guint i = 0; i < routes->len; i++)
    cut_into_strands (&self, &g_array_index (routes, Route, i));
  draw (&self, component);
}
