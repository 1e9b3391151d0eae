#include "config.h"

#include "cor-file-dialog.h"

#include "cor-recent.h"

#include <glib/gi18n.h>

typedef struct
{
  CorChosenFunc func;
  char *context;
} Errand;

static void
free_errand (gpointer data, GClosure *closure)
{
  g_free (((Errand *) data)->context);
  g_free (data);
}

static void
on_response (GtkNativeDialog *dialog, int response, Errand *errand)
{
  GtkWindow *window = gtk_native_dialog_get_transient_for (dialog);
  g_autoptr (GListModel) files = response == GTK_RESPONSE_ACCEPT
                                     ? gtk_file_chooser_get_files (GTK_FILE_CHOOSER (dialog))
                                     : NULL;
  guint n_files = files != NULL ? g_list_model_get_n_items (files) : 0;
  g_auto (GStrv) locations = g_new0 (char *, n_files + 1);

  for (guint i = 0; i < n_files; i++)
    {
      g_autoptr (GFile) file = g_list_model_get_item (files, i);

      locations[i] = cor_location_from_file (file);
    }

  if (n_files > 0)
    errand->func (window, (const char *const *) locations, errand->context);
  g_object_set_data (G_OBJECT (window), "file-dialog", NULL);
}

/* A native dialog is no widget, so the window has to keep it alive. */
static void
show (GtkFileChooserNative *dialog, GtkWindow *window, CorChosenFunc func, const char *context)
{
  Errand errand = { func, g_strdup (context) };

  g_signal_connect_data (dialog, "response", G_CALLBACK (on_response),
                         g_memdup2 (&errand, sizeof errand), free_errand, 0);
  g_object_set_data_full (G_OBJECT (window), "file-dialog", dialog, g_object_unref);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

static void
add_filter (GtkFileChooserNative *dialog, const char *name, const char *patterns)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  g_auto (GStrv) list = g_strsplit (patterns, " ", -1);

  gtk_file_filter_set_name (filter, name);
  for (GStrv pattern = list; *pattern != NULL; pattern++)
    gtk_file_filter_add_pattern (filter, *pattern);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (dialog), filter);
}

void
cor_choose_files (GtkWindow *window,
                  const char *title,
                  CorChoice choice,
                  CorChosenFunc func,
                  const char *context)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      title, window,
      choice == COR_CHOOSE_FOLDER ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER
                                  : GTK_FILE_CHOOSER_ACTION_OPEN,
      NULL, NULL);

  if (choice == COR_CHOOSE_INTERPRETATION)
    add_filter (dialog, _ ("Interpretations"), "*.json");
  else if (choice != COR_CHOOSE_FOLDER)
    add_filter (
        dialog, _ ("RDF Files"),
        "*.ttl *.n3 *.trig *.nt *.nq *.rdf *.rdfs *.owl *.xml *.jsonld *.json *.html *.xhtml *.gz");
  if (choice != COR_CHOOSE_FOLDER)
    add_filter (dialog, _ ("All Files"), "*");

  gtk_file_chooser_set_select_multiple (GTK_FILE_CHOOSER (dialog), choice == COR_CHOOSE_GRAPHS);
  show (dialog, window, func, context);
}

void
cor_choose_target (GtkWindow *window,
                   const char *title,
                   const char *name,
                   CorChosenFunc func,
                   const char *context)
{
  GtkFileChooserNative *dialog =
      gtk_file_chooser_native_new (title, window, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);

  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (dialog), name);
  show (dialog, window, func, context);
}
