#include "config.h"

#include "cor-tally-list.h"

#include "cor-spelling.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

#define PAGE_SIZE 40

typedef struct
{
  GArray *tallies;
  CorViewSet set;
  CorSnapshot *snapshot;
  CorExplorer *explorer;
  GtkBox *rows;
  GtkWidget *more_button;
  guint n_shown;
} TallyList;

GtkWidget *
cor_counted_check_new (const char *name, gint64 count, gboolean is_active)
{
  g_autofree char *number = count >= 0 ? cor_spell_count (count) : NULL;
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);
  GtkWidget *number_label = gtk_label_new (number);
  GtkWidget *button = g_object_new (GTK_TYPE_CHECK_BUTTON, "child", box, "active", is_active, NULL);

  gtk_widget_set_css_classes (number_label, (const char *[]){ "dim-label", "numeric", NULL });
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "hexpand", TRUE,
                                "ellipsize", PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", 24, NULL));
  gtk_box_append (GTK_BOX (box), number_label);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, number != NULL ? number : "",
                                  -1);
  return button;
}

static char *
name_member (const TallyList *list, guint32 member)
{
  const CorRule *rule;

  switch (list->set)
    {
    case COR_VIEW_HIDDEN_FILES:
      return cor_location_dup_name (
          cor_graph_get_file (cor_snapshot_get_graph (list->snapshot), member)->name);
    case COR_VIEW_HIDDEN_RULES:
      rule = cor_regime_find_rule (cor_closure_get_regime (list->snapshot->closure),
                                   g_quark_to_string (member));
      return g_strjoin (" · ", g_quark_to_string (member),
                        rule != NULL ? cor_rule_get_name (rule) : NULL, NULL);
    default:
      return member != COR_TERM_NONE ? cor_names_dup_name (list->snapshot->names, member)
                                     : g_strdup (_ ("Default graph"));
    }
}

static void
on_toggled (GtkCheckButton *button, TallyList *list)
{
  g_autoptr (CorView) view = cor_view_copy (cor_explorer_get_view (list->explorer));

  cor_view_include (view, list->set,
                    GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (button), "member")),
                    !gtk_check_button_get_active (button));
  cor_explorer_set_view (list->explorer, view);
}

static void
show_page (TallyList *list)
{
  guint end = MIN (list->n_shown + PAGE_SIZE, list->tallies->len);

  for (; list->n_shown < end; list->n_shown++)
    {
      const CorTally *tally = &g_array_index (list->tallies, CorTally, list->n_shown);
      g_autofree char *name = name_member (list, tally->member);
      GtkWidget *button = cor_counted_check_new (
          name, tally->count,
          !cor_view_contains (cor_explorer_get_view (list->explorer), list->set, tally->member));

      gtk_widget_set_tooltip_text (button, name);
      g_object_set_data (G_OBJECT (button), "member", GUINT_TO_POINTER (tally->member));
      g_signal_connect (button, "toggled", G_CALLBACK (on_toggled), list);
      gtk_box_append (list->rows, button);
    }
  gtk_widget_set_visible (list->more_button, end < list->tallies->len);
}

static void
on_expanded (TallyList *list)
{
  if (list->n_shown == 0)
    show_page (list);
}

static void
free_list (gpointer data)
{
  TallyList *list = data;

  g_array_unref (list->tallies);
  cor_snapshot_unref (list->snapshot);
  g_object_unref (list->explorer);
  g_free (list);
}

GtkWidget *
cor_tally_list_new (const char *title,
                    GArray *tallies,
                    CorViewSet set,
                    CorSnapshot *snapshot,
                    CorExplorer *explorer)
{
  g_autofree char *count = cor_spell_count (tallies->len);
  g_autofree char *markup =
      g_markup_printf_escaped ("%s <span alpha='60%%'>%s</span>", title, count);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *expander = g_object_new (GTK_TYPE_EXPANDER, "label", markup, "use-markup", TRUE,
                                      "child", box, "visible", tallies->len > 0, NULL);
  TallyList *list = g_new (TallyList, 1);

  *list = (TallyList){ g_array_ref (tallies),
                       set,
                       cor_snapshot_ref (snapshot),
                       g_object_ref (explorer),
                       GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0)),
                       gtk_button_new_with_label (_ ("Show More")) };
  gtk_widget_add_css_class (list->more_button, "flat");
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (list->rows));
  gtk_box_append (GTK_BOX (box), list->more_button);

  g_object_set_data_full (G_OBJECT (expander), "list", list, free_list);
  g_signal_connect_swapped (expander, "notify::expanded", G_CALLBACK (on_expanded), list);
  g_signal_connect_swapped (list->more_button, "clicked", G_CALLBACK (show_page), list);
  return expander;
}
