#include "config.h"

#include "cor-graphviz.h"

#include <glib/gi18n-lib.h>

#define MAX_COORDINATE 1e7
#define MAX_NEATO_NODES 150
#define LOOP_ROOM 70

/* A force layout is made in a space that is this much narrower, since names and windows are wide.
 */
#define STRETCH 1.7

static void
append_inches (GString *out, const char *name, double points)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (out, "%s=%s ", name,
                          g_ascii_formatd (number, sizeof number, "%.3f", points / 72));
}

static gboolean
has_labels (const CorScene *scene, const CorComponent *component)
{
  for (guint i = 0; i < component->edges->len; i++)
    if (scene->edges[g_array_index (component->edges, guint, i)].label.width > 0)
      return TRUE;
  return FALSE;
}

static void
append_header (GString *out,
               const CorScene *scene,
               const CorComponent *component,
               gboolean is_hasty)
{
  gboolean is_sideways = component->style == COR_STYLE_LEFT_RIGHT;

  if (component->style == COR_STYLE_FORCE)
    {
      g_string_append (out, is_hasty || component->nodes->len > MAX_NEATO_NODES ? "sfdp" : "neato");
      g_string_append (out, " digraph{overlap=prism overlap_scaling=1 sep=\"+16\" splines=none ");
    }
  else
    {
      /* dot gives each label a rank of its own. */
      gboolean is_roomy =
          scene->n_nodes <= 12 && cor_diagram_get_kind (scene->diagram) != COR_DIAGRAM_FOCUS;
      double rank_gap = has_labels (scene, component) ? 36 : 44;
      double node_gap = is_roomy ? 32 : 18;

      g_string_append_printf (out, "dot digraph{rankdir=%s ", is_sideways ? "LR" : "TB");
      append_inches (out, "ranksep", rank_gap);
      append_inches (out, "nodesep", is_sideways ? 9 : node_gap);
      if (is_hasty)
        g_string_append (out, "nslimit=1 nslimit1=1 mclimit=0.1 searchsize=10 splines=line ");
    }
  g_string_append (out, "node[label=\"\" shape=box fixedsize=true]"
                        "edge[dir=none headclip=false tailclip=false]");
}

/* In columns, dot knows nothing of labels and loops. The nodes beside them keep their room. */
static double *
measure_rows (const CorScene *scene, const CorComponent *component)
{
  g_autoptr (GHashTable) stacks = g_hash_table_new (NULL, NULL);
  g_autofree guint *degrees = g_new0 (guint, scene->n_nodes);
  double *heights = g_new0 (double, scene->n_nodes);

  if (component->style != COR_STYLE_LEFT_RIGHT)
    return heights;

  for (int pass = 0; pass < 2; pass++)
    for (guint i = 0; i < component->edges->len; i++)
      {
        guint index = g_array_index (component->edges, guint, i);
        const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);
        guint low = MIN (edge->from, edge->to), high = MAX (edge->from, edge->to);
        guint lesser = degrees[low] < degrees[high] ? low : high;
        gpointer pair = GUINT_TO_POINTER (low * scene->n_nodes + high);
        guint stack = GPOINTER_TO_UINT (g_hash_table_lookup (stacks, pair)) +
                      scene->edges[index].label.height + 6;

        if (pass == 0)
          {
            degrees[low]++;
            degrees[high]++;
            continue;
          }
        g_hash_table_insert (stacks, pair, GUINT_TO_POINTER (stack));
        heights[lesser] = MAX (heights[lesser], low == high ? stack * 2 + LOOP_ROOM : stack);
      }
  return heights;
}

static void
append_node (GString *out,
             const CorScene *scene,
             const CorComponent *component,
             guint index,
             double min_height)
{
  CorBox box = cor_node_place_get_footprint (&scene->nodes[index]);

  g_string_append_printf (out, "%u[", index);
  append_inches (out, "width", box.width / (component->style == COR_STYLE_FORCE ? STRETCH : 1));
  append_inches (out, "height", MAX (box.height, min_height));
  g_string_append_c (out, ']');
}

/* dot puts the tail of an edge first, and a diagram puts the more general end first. */
static void
append_edge (GString *out, const CorScene *scene, const CorComponent *component, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);
  CorBox label = scene->edges[index].label;
  gboolean is_forward = component->depths != NULL
                            ? component->depths[edge->from] < component->depths[edge->to]
                            : edge->is_backward;

  g_string_append_printf (out, "%u->%u[id=%u ", is_forward ? edge->from : edge->to,
                          is_forward ? edge->to : edge->from, index);
  if (component->style == COR_STYLE_FORCE)
    {
      double widths = scene->nodes[edge->from].width + scene->nodes[edge->to].width;

      append_inches (out, "len", (widths * 0.45 + label.width) / STRETCH + 56);
    }
  else if (label.width > 0 && component->style == COR_STYLE_TOP_DOWN)
    g_string_append_printf (out,
                            "label=<<TABLE BORDER=\"0\" FIXEDSIZE=\"TRUE\" WIDTH=\"%d\" "
                            "HEIGHT=\"%d\"><TR><TD></TD></TR></TABLE>>",
                            (int) label.width + 6, (int) label.height + 2);
  if (component->style != COR_STYLE_FORCE && !edge->is_shortcut && edge->kind != COR_EDGE_STUB &&
      label.width == 0)
    g_string_append (out, scene->style == COR_STYLE_LEFT_RIGHT ? "weight=2" : "weight=8");
  g_string_append_c (out, ']');
}

static char *
write_request (const CorScene *scene, const CorComponent *component, gboolean is_hasty)
{
  g_autofree double *heights = measure_rows (scene, component);
  GString *out = g_string_new (NULL);

  append_header (out, scene, component, is_hasty);
  for (guint i = 0; i < component->nodes->len; i++)
    {
      guint node = g_array_index (component->nodes, guint, i);

      append_node (out, scene, component, node, heights[node]);
    }
  for (guint i = 0; i < component->edges->len; i++)
    append_edge (out, scene, component, g_array_index (component->edges, guint, i));
  g_string_append (out, "}\n");
  return g_string_free (out, FALSE);
}

typedef struct
{
  const char *next;
  gboolean has_failed;
} Reader;

static double
read_number (Reader *reader)
{
  char *end;
  double number = g_ascii_strtod (reader->next, &end);

  if (end == reader->next || !(fabs (number) < MAX_COORDINATE))
    reader->has_failed = TRUE;
  reader->next = end;
  return reader->has_failed ? 0 : number;
}

static CorPoint
read_point (Reader *reader, const CorComponent *component)
{
  double x = read_number (reader);

  return COR_POINT (x * (component->style == COR_STYLE_FORCE ? STRETCH : 1), -read_number (reader));
}

/* Reads one of the indexes in @awaited, each of which may come once. */
static gboolean
read_index (Reader *reader, GHashTable *awaited, guint *index)
{
  double number = read_number (reader);

  *index = number > 0 ? number : 0;
  if (number != *index || !g_hash_table_remove (awaited, GUINT_TO_POINTER (*index)))
    reader->has_failed = TRUE;
  return !reader->has_failed;
}

static GHashTable *
create_set (GArray *indexes)
{
  GHashTable *set = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < indexes->len; i++)
    g_hash_table_add (set, GUINT_TO_POINTER (g_array_index (indexes, guint, i)));
  return set;
}

static void
read_edge (Reader *reader, CorScene *scene, const CorComponent *component, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (scene->diagram, index);
  CorEdgePlace *place = &scene->edges[index];
  CorPoint label = read_point (reader, component);
  double n_points = read_number (reader);
  g_autoptr (GArray) curve = g_array_new (FALSE, FALSE, sizeof (CorPoint));
  CorPoint from = scene->nodes[edge->from].centre;

  while (curve->len < n_points && !reader->has_failed)
    {
      CorPoint point = read_point (reader, component);

      g_array_append_val (curve, point);
    }
  if (component->style == COR_STYLE_FORCE || curve->len < 4 || curve->len % 3 != 1)
    return;

  if (cor_point_distance (cor_curve_get_end (curve), from) <
      cor_point_distance (cor_curve_get_points (curve)[0], from))
    cor_curve_reverse (curve);
  place->curve = g_steal_pointer (&curve);
  place->label = cor_box_around (label, place->label.width, place->label.height);
  place->is_label_placed = component->style == COR_STYLE_TOP_DOWN;
}

static gboolean
read_answer (const char *answer, CorScene *scene, const CorComponent *component)
{
  g_autoptr (GHashTable) nodes = create_set (component->nodes);
  g_autoptr (GHashTable) edges = create_set (component->edges);
  Reader reader = { answer };
  guint index;

  while (g_hash_table_size (nodes) > 0 && read_index (&reader, nodes, &index))
    scene->nodes[index].centre = read_point (&reader, component);
  while (g_hash_table_size (edges) > 0 && read_index (&reader, edges, &index))
    read_edge (&reader, scene, component, index);
  return !reader.has_failed && g_str_equal (reader.next, "\n");
}

/* Graphviz has placed the middle of each footprint, and ended each edge there. */
static void
centre_shapes (CorScene *scene, const CorComponent *component)
{
  for (guint i = 0; i < component->nodes->len; i++)
    {
      CorNodePlace *place = &scene->nodes[g_array_index (component->nodes, guint, i)];

      place->centre.x -= (cor_node_place_get_footprint (place).width - place->width) / 2;
    }
  for (guint i = 0; i < component->edges->len; i++)
    {
      guint index = g_array_index (component->edges, guint, i);

      if (scene->edges[index].curve != NULL)
        cor_scene_take_curve (scene, index, g_steal_pointer (&scene->edges[index].curve));
    }
}

gboolean
cor_graphviz_place (CorScene *scene,
                    const CorComponent *component,
                    gboolean is_hasty,
                    CorHelper *helper,
                    gint64 deadline,
                    GCancellable *cancellable,
                    GError **error)
{
  g_autofree char *request = write_request (scene, component, is_hasty);
  g_autofree char *answer = cor_helper_ask (helper, request, deadline, cancellable, error);

  if (answer == NULL)
    return FALSE;
  if (!read_answer (answer, scene, component))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                           _ ("Graphviz gave no usable answer"));
      return FALSE;
    }
  centre_shapes (scene, component);
  return TRUE;
}
