#include "config.h"

#include "cor-graph-menu.h"

#include "cor-spelling.h"

#include <glib/gi18n.h>

/* @menu keeps it alive. */
static GMenu *
add_section (GMenu *menu)
{
  g_autoptr (GMenu) section = g_menu_new ();

  g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
  return section;
}

static void
add_item (GMenu *section, const char *label, const char *action, GVariant *target)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target_value (item, action, target);
  g_menu_append_item (section, item);
}

static void
add_node_items (GMenu *menu, const CorNames *names, const CorNode *node, const char *spelling)
{
  const struct
  {
    CorNodeAction action;
    const char *label;
  } changes[] = {
    { COR_NODE_EXPAND, _ ("_Expand") },
    { COR_NODE_COLLAPSE, _ ("_Collapse") },
    { COR_NODE_UNFOLD, _ ("_Unfold into Triples") },
    { COR_NODE_FOLD, _ ("Fold _Again") },
  };
  const CorDictionary *dictionary = cor_names_get_dictionary (names);
  GMenu *section = add_section (menu);

  if (spelling != NULL)
    add_item (section, C_ ("verb", "_Focus"), "win.focus", g_variant_new_string (spelling));
  for (gsize i = 0; i < G_N_ELEMENTS (changes); i++)
    if (node->actions & changes[i].action)
      add_item (section, changes[i].label, "graph.act",
                g_variant_new ("(^ayu)", node->key, changes[i].action));
  if (spelling == NULL)
    return;

  add_item (section, _ ("_List Triples"), "win.list-triples", g_variant_new_string (spelling));
  section = add_section (menu);
  if (cor_dictionary_get_kind (dictionary, node->term) == COR_TERM_IRI)
    add_item (section, _ ("Copy _IRI"), "win.copy",
              g_variant_new_string (cor_dictionary_get_text (dictionary, node->term)));
  add_item (section, _ ("Copy as _Turtle"), "win.copy",
            g_variant_new_take_string (cor_names_dup_prefixed_name (names, node->term)));
}

static void
add_edge_items (GMenu *menu, const CorNames *names, const CorEdge *edge, const char *spelling)
{
  g_autofree char *turtle = cor_spell_triple (cor_names_get_dictionary (names),
                                              cor_names_get_prefixes (names), edge->triples[0]);
  GMenu *section = add_section (menu);

  add_item (section, _ ("Show _Only This Proof"), "win.show-only-proof", NULL);
  if (edge->kind == COR_EDGE_ASSERTED)
    add_item (section, _ ("_Switch Off"), "win.switch-off", g_variant_new_strv (&spelling, 1));

  section = add_section (menu);
  add_item (section, _ ("Copy _Triple"), "win.copy",
            g_variant_new_take_string (g_strconcat (turtle, " .", NULL)));
  add_item (section, _ ("Copy _Proof"), "win.copy-proof", NULL);
}

GMenuModel *
cor_graph_menu_new (CorWorkspace *workspace, CorItem item)
{
  CorExplorer *explorer = cor_workspace_get_explorer (workspace);
  const CorDiagram *diagram = cor_scene_get_diagram (cor_explorer_get_scene (explorer));
  g_autofree char *spelling = cor_workspace_spell_item (workspace, item);
  GMenu *menu = g_menu_new ();

  if (item.kind == COR_ITEM_NODE)
    add_node_items (menu, cor_explorer_get_names (explorer),
                    cor_diagram_get_node (diagram, item.index), spelling);
  else if (spelling != NULL)
    add_edge_items (menu, cor_explorer_get_names (explorer),
                    cor_diagram_get_edge (diagram, item.index), spelling);
  else
    {
      add_item (menu, _ ("_Overview"), "win.overview", NULL);
      add_item (menu, _ ("Zoom to _Fit"), "win.zoom-fit", NULL);
      add_item (menu, _ ("_Export Picture…"), "win.export", g_variant_new_string ("picture"));
    }
  return G_MENU_MODEL (menu);
}
