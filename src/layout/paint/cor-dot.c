#include "cor-dot.h"

#include "cor-scene-private.h"

/* Graphviz expands backslashes and entities even within quotes. */
static void
append_text (GString *out, const char *text)
{
  for (const char *c = text; *c != '\0'; c++)
    if (*c == '&')
      g_string_append (out, "&amp;");
    else if (*c == '\n')
      g_string_append (out, "\\n");
    else if (*c == '"' || *c == '\\')
      g_string_append_c (g_string_append_c (out, '\\'), *c);
    else
      g_string_append_c (out, *c);
}

static void
append_node (GString *out, const CorNode *node, guint index, const CorPalette *palette)
{
  static const char *const shapes[COR_LOOK_STUB + 1] = {
    [COR_LOOK_LITERAL] = ", shape=box",
    [COR_LOOK_FOLDED] = ", shape=box, style=\"filled,rounded\"",
    [COR_LOOK_STUB] = ", shape=box, style=\"dashed,rounded\"",
  };
  CorColour colour = palette->outlines[node->look];

  g_string_append_printf (out, "  n%u [label=\"", index);
  append_text (out, node->name);
  if (node->n_more > 0)
    g_string_append_printf (out, " (+%u)", node->n_more);
  g_string_append_printf (
      out, "\", color=\"#%06x\", fillcolor=\"#%06x\"%s];\n",
      node->has_clash ? palette->clash : colour,
      cor_palette_thin (palette, colour, node->look == COR_LOOK_BLANK ? 0 : palette->tint),
      shapes[node->look] != NULL ? shapes[node->look] : "");
}

static void
append_edge (GString *out, const CorEdge *edge, const CorMark *mark, const CorPalette *palette)
{
  static const char *const styles[] = { "solid", "dashed", "dotted", "dotted" };
  static const char *const arrows[] = {
    [COR_ARROW_PLAIN] = "",
    [COR_ARROW_SUBCLASS] = ", arrowhead=empty",
    [COR_ARROW_BROADER] = ", arrowhead=vee",
    [COR_ARROW_SUBPROPERTY] = ", arrowsize=1.5",
    [COR_ARROW_BOTH] = ", dir=both",
    [COR_ARROW_NONE] = ", dir=none",
  };
  CorColour colour = edge->has_clash ? palette->clash : palette->edges[edge->kind];
  const char *rule = mark != NULL && mark->rule != NULL ? mark->rule : edge->rule;

  g_string_append_printf (out, "  n%u -> n%u [label=\"", edge->from, edge->to);
  if (mark != NULL && mark->number > 0)
    g_string_append_printf (out, "(%u) ", mark->number);
  if (edge->label != NULL)
    append_text (out, edge->label);
  if (rule != NULL)
    {
      g_string_append (out, edge->label != NULL ? "\\n" : "");
      append_text (out, rule);
    }
  g_string_append_printf (out, "\", style=%s, color=\"#%06x\", fontcolor=\"#%06x\"%s%s];\n",
                          styles[edge->kind], colour, colour, arrows[edge->arrow],
                          mark != NULL ? ", penwidth=2" : "");
}

void
cor_append_dot (GString *out,
                const CorScene *scene,
                const CorSceneState *state,
                const CorPalette *palette)
{
  g_autofree const CorMark **marks = g_new0 (const CorMark *, scene->n_edges);

  for (guint i = state != NULL ? state->n_marks : 0; i-- > 0;)
    {
      CorItem item = cor_diagram_find_triple (scene->diagram, state->marks[i].triple);

      if (item.kind == COR_ITEM_EDGE)
        marks[item.index] = &state->marks[i];
    }

  g_string_append_printf (out,
                          "digraph corollary {\n"
                          "  graph [rankdir=%s, bgcolor=\"#%06x\"%s];\n"
                          "  node [fontname=\"sans-serif\", fontcolor=\"#%06x\", style=filled];\n"
                          "  edge [fontname=\"sans-serif\", fontsize=11];\n",
                          scene->style == COR_STYLE_LEFT_RIGHT ? "RL" : "BT", palette->background,
                          scene->style == COR_STYLE_FORCE ? ", layout=sfdp, overlap=false" : "",
                          palette->text);
  for (guint i = 0; i < scene->n_nodes; i++)
    append_node (out, cor_diagram_get_node (scene->diagram, i), i, palette);
  for (guint i = 0; i < scene->n_edges; i++)
    if (cor_scene_shows_edge (scene, state, i))
      append_edge (out, cor_diagram_get_edge (scene->diagram, i), marks[i], palette);
  g_string_append (out, "}\n");
}
