#include "config.h"

#include "cor-term-row.h"

#include "cor-branch.h"
#include "cor-spelling.h"
#include "cor-summary.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

/* Counting stops here, so that a hub of the graph cannot stall scrolling. */
#define MAX_COUNTED 2000

/* Not the list view's own single-click mode, in which the selection follows the pointer. */
static void
on_clicked (GtkGesture *gesture, int n_presses, double x, double y, GtkListItem *item)
{
  if (n_presses == 1)
    gtk_widget_activate_action (gtk_list_item_get_child (item), "list.activate-item", "u",
                                gtk_list_item_get_position (item));
}

static guint
count_inferences (const CorSnapshot *snapshot, CorTerm term)
{
  guint count = 0;
  CorStoreIter iter;
  CorTripleId id;

  cor_store_match (cor_snapshot_get_store (snapshot),
                   COR_TRIPLE (term, COR_TERM_NONE, COR_TERM_NONE), &iter);
  for (guint i = 0; i < MAX_COUNTED && cor_store_iter_next (&iter, NULL, &id); i++)
    count += !cor_closure_is_asserted (snapshot->closure, id) &&
             !cor_closure_is_trivial (snapshot->closure, id);
  return count;
}

static gboolean
on_query_tooltip (GtkWidget *widget,
                  int x,
                  int y,
                  gboolean by_keyboard,
                  GtkTooltip *tooltip,
                  GtkListItem *item)
{
  g_autoptr (CorBranch) branch = gtk_tree_list_row_get_item (gtk_list_item_get_item (item));
  const CorSnapshot *snapshot = cor_forest_get_snapshot (cor_branch_get_forest (branch));
  CorTerm term = cor_branch_get_term (branch);
  g_autofree char *inferences = NULL;
  g_autofree char *markup = NULL;
  guint count;

  if (term == COR_TERM_NONE || cor_branch_is_unclassified (branch))
    return FALSE;

  count = count_inferences (snapshot, term);
  inferences = g_strdup_printf (
      ngettext ("%u triple about it is inferred", "%u triples about it are inferred", count),
      count);
  markup = cor_summarize_term (snapshot->names, term, inferences);
  cor_tooltip_set_paragraph (tooltip, markup);
  return TRUE;
}

static void
set_up_row (GtkSignalListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *box =
      g_object_new (GTK_TYPE_BOX, "spacing", 6, "hexpand", TRUE, "has-tooltip", TRUE, NULL);
  GtkGesture *click = gtk_gesture_click_new ();

  gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_INSCRIPTION, "text-overflow",
                                               GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, "min-chars",
                                               0, "wrap-mode", PANGO_WRAP_CHAR, "valign",
                                               GTK_ALIGN_CENTER, "hexpand", TRUE, NULL));
  gtk_box_append (GTK_BOX (box), gtk_label_new (NULL));
  g_signal_connect_object (click, "released", G_CALLBACK (on_clicked), item, 0);
  g_signal_connect_object (box, "query-tooltip", G_CALLBACK (on_query_tooltip), item, 0);
  gtk_widget_add_controller (box, GTK_EVENT_CONTROLLER (click));
  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_TREE_EXPANDER, "child", box, NULL));
}

static char *
name_branch (CorBranch *branch)
{
  const CorForest *forest = cor_branch_get_forest (branch);
  CorTerm parent = cor_branch_get_parent_term (branch);
  g_autofree char *text = NULL;

  if (cor_branch_is_unclassified (branch))
    return g_strdup (_ ("Without a class"));

  if (cor_branch_get_term (branch) == COR_TERM_NONE)
    {
      text = cor_spell_count (cor_forest_count_children (forest, parent) -
                              cor_forest_get_children (forest, parent)->len);
      return g_strdup_printf (_ ("%s more…"), text);
    }

  text = cor_names_dup_name (cor_forest_get_snapshot (forest)->names, cor_branch_get_term (branch));
  /* Translators: a class or property that is also above itself in the tree. */
  return cor_branch_closes_cycle (branch) ? g_strdup_printf (_ ("%s (cycle)"), text)
                                          : g_steal_pointer (&text);
}

static void
bind_row (GtkSignalListItemFactory *factory, GtkListItem *item)
{
  GtkTreeListRow *row = gtk_list_item_get_item (item);
  g_autoptr (CorBranch) branch = gtk_tree_list_row_get_item (row);
  const CorForest *forest = cor_branch_get_forest (branch);
  GtkTreeExpander *expander = GTK_TREE_EXPANDER (gtk_list_item_get_child (item));
  GtkWidget *name_label = gtk_widget_get_first_child (gtk_tree_expander_get_child (expander));
  GtkWidget *count_label = gtk_widget_get_next_sibling (name_label);
  CorTerm term = cor_branch_get_term (branch);
  g_autofree char *name = name_branch (branch);
  g_autofree char *count_text = NULL;
  gboolean counts_members = cor_forest_get_kind (forest) == COR_FOREST_DATA &&
                            term != COR_TERM_NONE && cor_forest_count_children (forest, term) > 0;
  guint count = 0;

  if (term != COR_TERM_NONE)
    count = counts_members ? cor_forest_count_children (forest, term)
                           : count_inferences (cor_forest_get_snapshot (forest), term);
  count_text = count > 0 ? cor_spell_count (count) : NULL;

  gtk_tree_expander_set_list_row (expander, row);
  gtk_tree_expander_set_indent_for_icon (expander, cor_forest_get_kind (forest) != COR_FOREST_FLAT);
  gtk_inscription_set_text (GTK_INSCRIPTION (name_label), name);
  gtk_label_set_text (GTK_LABEL (count_label), count_text);
  gtk_widget_set_css_classes (
      count_label,
      (const char *[]){ "caption", "numeric", counts_members ? "dim-label" : "inferred", NULL });
  gtk_accessible_update_property (GTK_ACCESSIBLE (expander), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                  -1);
}

static void
unbind_row (GtkSignalListItemFactory *factory, GtkListItem *item)
{
  gtk_tree_expander_set_list_row (GTK_TREE_EXPANDER (gtk_list_item_get_child (item)), NULL);
}

GtkListItemFactory *
cor_term_row_factory_new (void)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (set_up_row), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_row), NULL);
  g_signal_connect (factory, "unbind", G_CALLBACK (unbind_row), NULL);
  return factory;
}
