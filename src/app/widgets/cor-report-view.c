#include "config.h"

#include "cor-report-view.h"

#include "cor-follow.h"
#include "cor-report-row.h"
#include "cor-spelling.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

#define NEXT_PAGE 40

struct _CorReportView
{
  CorProseBin parent_instance;

  CorReport *report;
};

G_DEFINE_FINAL_TYPE (CorReportView, cor_report_view, COR_TYPE_PROSE_BIN)

static GtkWidget *
new_more_row (guint n_left, gboolean is_first)
{
  g_autofree char *count = cor_spell_count (n_left);
  /* Translators: a number of rows that are not shown yet. */
  g_autofree char *text = g_strdup_printf (is_first ? _ ("Show %s") : _ ("%s more…"), count);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", gtk_label_new (text), NULL);

  gtk_widget_add_css_class (row, "more");
  cor_widget_set_accessible_name (row, text);
  return row;
}

static void
append_rows (GtkListBox *list, CorSection *section, guint first, guint page)
{
  guint n_rows = cor_section_get_n_rows (section);
  /* A row that offers one or two more would only take their place. */
  guint end = page > 0 && n_rows - first <= page + 2 ? n_rows : first + page;

  for (guint i = first; i < end; i++)
    gtk_list_box_append (list, cor_report_row_new (cor_section_get_row (section, i)));
  if (end < n_rows)
    gtk_list_box_append (list, new_more_row (n_rows - end, end == 0));
}

static void
on_row_activated (CorReportView *self, GtkListBoxRow *widget, GtkListBox *list)
{
  /* What a row does may replace the report. */
  g_autoptr (CorReport) report G_GNUC_UNUSED = cor_report_ref (self->report);
  CorSection *section = g_object_get_data (G_OBJECT (list), "section");
  int index = gtk_list_box_row_get_index (widget);
  const CorRow *row;

  if (gtk_widget_has_css_class (GTK_WIDGET (widget), "more"))
    {
      append_rows (list, section, index, NEXT_PAGE);
      gtk_widget_grab_focus (GTK_WIDGET (gtk_list_box_get_row_at_index (list, index + 1)));
      gtk_list_box_remove (list, GTK_WIDGET (widget));
      return;
    }

  row = cor_section_get_row (section, index);
  if (row->topic != NULL)
    g_signal_emit_by_name (self, "topic-chosen", row->topic);
  else
    gtk_widget_activate_action_variant (GTK_WIDGET (self), row->link.action, row->link.target);
}

static GtkWidget *
new_heading (const CorSection *section)
{
  guint n_rows = cor_section_get_n_rows (section);
  g_autofree char *count = cor_spell_count (n_rows);
  g_autofree char *markup = g_markup_printf_escaped (
      "%s <span weight='normal' alpha='60%%'>%s</span>", section->title, n_rows > 1 ? count : "");

  return cor_paragraph_new_markup (markup, "heading");
}

static GtkWidget *
new_list (CorReportView *self, CorSection *section)
{
  GtkWidget *list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);

  gtk_widget_add_css_class (list, "boxed-list");
  if (section->title != NULL)
    cor_widget_set_accessible_name (list, section->title);
  g_object_set_data (G_OBJECT (list), "section", section);
  cor_follow (list, "row-activated", on_row_activated, self);
  append_rows (GTK_LIST_BOX (list), section, 0, section->n_shown_at_first);
  return list;
}

static GtkWidget *
new_section (CorReportView *self, CorSection *section)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 6));

  if (section->title != NULL)
    gtk_box_append (box, new_heading (section));
  if (section->note != NULL)
    gtk_box_append (box, cor_paragraph_new (section->note, "caption dim-label"));

  if (!section->is_prose)
    gtk_box_append (box, new_list (self, section));
  for (guint i = 0; section->is_prose && i < cor_section_get_n_rows (section); i++)
    gtk_box_append (box, cor_report_paragraph_new (cor_section_get_row (section, i)));
  return GTK_WIDGET (box);
}

static void
cor_report_view_finalize (GObject *object)
{
  g_clear_pointer (&COR_REPORT_VIEW (object)->report, cor_report_unref);

  G_OBJECT_CLASS (cor_report_view_parent_class)->finalize (object);
}

static void
cor_report_view_class_init (CorReportViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_report_view_finalize;

  g_signal_new ("topic-chosen", COR_TYPE_REPORT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_POINTER);
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "report");
}

static void
cor_report_view_init (CorReportView *self)
{
}

void
cor_report_view_set_report (CorReportView *self, CorReport *report)
{
  GtkWidget *box;

  if (report == self->report)
    return;

  box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 16);
  adw_bin_set_child (ADW_BIN (self), box);
  g_clear_pointer (&self->report, cor_report_unref);
  self->report = report != NULL ? cor_report_ref (report) : NULL;

  for (guint i = 0; report != NULL && i < cor_report_get_n_sections (report); i++)
    if (cor_section_get_n_rows (cor_report_get_section (report, i)) > 0)
      gtk_box_append (GTK_BOX (box), new_section (self, cor_report_get_section (report, i)));
}
