#include "config.h"

#include "cor-export-dialog.h"

#include "cor-data.h"
#include "cor-export.h"
#include "cor-file-dialog.h"
#include "cor-follow.h"

#include <glib/gi18n.h>

struct _CorExportDialog
{
  AdwMessageDialog parent_instance;

  char *stem;
  GArray *formats;

  AdwComboRow *what_row;
  AdwComboRow *format_row;
};

G_DEFINE_FINAL_TYPE (CorExportDialog, cor_export_dialog, ADW_TYPE_MESSAGE_DIALOG)

/* The proof comes last, since there may be none. */
static const struct
{
  const char *name;
  const char *title;
  CorExportKind kind;
} subjects[] = {
  { "picture", N_ ("The picture"), COR_EXPORT_PICTURE },
  { "inferred", N_ ("Inferred triples"), COR_EXPORT_TRIPLES },
  { "closure", N_ ("Asserted and inferred triples"), COR_EXPORT_TRIPLES },
  { "all", N_ ("All triples, trivial ones too"), COR_EXPORT_TRIPLES },
  { "asserted", N_ ("Asserted triples"), COR_EXPORT_TRIPLES },
  { "proof", N_ ("The proof"), COR_EXPORT_PROOF },
};

static void
list_formats (CorExportDialog *self)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);

  g_clear_pointer (&self->formats, g_array_unref);
  self->formats =
      cor_export_list_formats (subjects[adw_combo_row_get_selected (self->what_row)].kind);
  for (guint i = 0; i < self->formats->len; i++)
    gtk_string_list_append (titles, g_array_index (self->formats, CorExportFormat, i).title);
  adw_combo_row_set_model (self->format_row, G_LIST_MODEL (titles));
}

static void
export_to (GtkWindow *window, const char *const *locations, const char *context)
{
  g_auto (GStrv) parts = g_strsplit (context, " ", 2);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.export-to", "(ss^ay)", parts[0], parts[1],
                              locations[0]);
}

static void
cor_export_dialog_response (AdwMessageDialog *dialog, const char *response)
{
  CorExportDialog *self = COR_EXPORT_DIALOG (dialog);
  const CorExportFormat *format = &g_array_index (self->formats, CorExportFormat,
                                                  adw_combo_row_get_selected (self->format_row));
  const char *what = subjects[adw_combo_row_get_selected (self->what_row)].name;
  g_autofree char *name = g_strdup_printf ("%s-%s.%s", self->stem, what, format->extension);
  g_autofree char *context = g_strjoin (" ", what, format->name, NULL);

  if (g_str_equal (response, "export"))
    cor_choose_target (g_object_get_data (G_OBJECT (self), "parent"), _ ("Export"), name, export_to,
                       context);
}

static void
cor_export_dialog_finalize (GObject *object)
{
  CorExportDialog *self = COR_EXPORT_DIALOG (object);

  g_free (self->stem);
  g_array_unref (self->formats);

  G_OBJECT_CLASS (cor_export_dialog_parent_class)->finalize (object);
}

static void
cor_export_dialog_class_init (CorExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = cor_export_dialog_finalize;
  ADW_MESSAGE_DIALOG_CLASS (klass)->response = cor_export_dialog_response;

  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("export-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorExportDialog, what_row);
  gtk_widget_class_bind_template_child (widget_class, CorExportDialog, format_row);
}

static void
cor_export_dialog_init (CorExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWindow *
cor_export_dialog_new (GtkWindow *parent,
                       const char *file_name,
                       const char *what,
                       gboolean has_proof)
{
  CorExportDialog *self = g_object_new (COR_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);
  guint first = 0;

  /* By the time of its response, a dialog has closed and forgotten its parent. */
  g_object_set_data (G_OBJECT (self), "parent", parent);
  self->stem = g_strndup (file_name, strcspn (file_name, "."));
  for (guint i = 0; i < G_N_ELEMENTS (subjects) - !has_proof; i++)
    {
      gtk_string_list_append (titles, _ (subjects[i].title));
      if (g_str_equal (subjects[i].name, what))
        first = i;
    }

  adw_combo_row_set_model (self->what_row, G_LIST_MODEL (titles));
  adw_combo_row_set_selected (self->what_row, first);
  list_formats (self);
  cor_follow (self->what_row, "notify::selected", list_formats, self);
  return GTK_WINDOW (self);
}
