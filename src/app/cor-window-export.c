#include "config.h"

#include "cor-window-private.h"

#include "cor-export-dialog.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

static gboolean
write_export (gpointer export, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  return cor_export_write (export, progress, cancellable, error);
}

static void
alert (CorWindow *self, const char *heading, const char *body)
{
  GtkWidget *dialog = adw_message_dialog_new (GTK_WINDOW (self), heading, body);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_exported (gpointer owner, gpointer export, const GError *error)
{
  g_autofree char *name = cor_location_dup_name (cor_export_get_path (export));
  g_autofree char *text = NULL;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  if (error != NULL)
    {
      text = cor_error_describe (error);
      alert (owner, _ ("Could Not Export"), text);
      return;
    }

  text = g_strdup_printf (_ ("Exported “%s”"), name);
  if (cor_export_get_warning (export) != NULL)
    alert (owner, text, cor_export_get_warning (export));
  else
    cor_window_say (owner, text);
}

/* Each export has a job to itself, so that a second one does not cancel the first. */
static CorJob *
find_idle_job (CorWindow *self)
{
  static const CorJobKind exporting = { write_export, on_exported,
                                        (GDestroyNotify) cor_export_free };

  for (GList *link = self->exports.head; link != NULL; link = link->next)
    if (!cor_job_is_running (link->data))
      return link->data;

  g_queue_push_tail (&self->exports,
                     cor_job_new (cor_document_get_activity (self->document), &exporting, self));
  return g_queue_peek_tail (&self->exports);
}

void
cor_window_clear_export (CorWindow *self)
{
  g_queue_clear_full (&self->exports, (GDestroyNotify) cor_job_free);
}

/* NULL if there is no such thing to export now. */
static CorExport *
new_export (CorWindow *self, const char *what)
{
  CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  CorScene *scene = cor_explorer_get_scene (self->explorer);
  CorOutline *outline = cor_explanation_get_outline (self->explanation);

  if (g_str_equal (what, "picture") && scene != NULL)
    return cor_export_new_picture (snapshot, scene, cor_explorer_get_selected (self->explorer),
                                   cor_explorer_get_marks (self->explorer));
  if (g_str_equal (what, "proof") && outline != NULL)
    return cor_export_new_proof (snapshot, outline, cor_get_notation ());
  if (g_str_equal (what, "asserted"))
    return cor_export_new_triples (snapshot, COR_TRIPLES_ASSERTED);
  if (snapshot->is_provisional)
    return NULL;
  if (g_str_equal (what, "inferred"))
    return cor_export_new_triples (snapshot, COR_TRIPLES_INFERRED);
  if (g_str_equal (what, "closure"))
    return cor_export_new_triples (snapshot, COR_TRIPLES_NOT_TRIVIAL);
  if (g_str_equal (what, "all"))
    return cor_export_new_triples (snapshot, COR_TRIPLES_ALL);
  return NULL;
}

static void
export_to (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;
  const char *what;
  const char *format;
  const char *path;
  CorExport *export;

  g_variant_get (parameter, "(&s&s^&ay)", &what, &format, &path);
  export = new_export (self, what);
  if (export == NULL)
    {
      cor_window_say (self, _ ("There is no such thing to export yet"));
      return;
    }

  cor_export_set_target (export, path, format);
  cor_job_start (find_idle_job (self), export);
}

static void
choose_export (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;
  g_autofree char *name =
      cor_location_dup_name (cor_document_get_sources (self->document)->files[0]);

  gtk_window_present (
      cor_export_dialog_new (GTK_WINDOW (self), name, g_variant_get_string (parameter, NULL),
                             cor_explanation_get_outline (self->explanation) != NULL));
}

static void
update_actions (CorWindow *self)
{
  gboolean has_graph = cor_document_get_snapshot (self->document) != NULL;

  cor_window_enable_action (self, "export", has_graph);
  cor_window_enable_action (self, "export-to", has_graph);
}

void
cor_window_init_export (CorWindow *self)
{
  static const GActionEntry actions[] = { { "export", choose_export, "s" },
                                          { "export-to", export_to, "(ssay)" } };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  cor_follow (self->document, "status-changed", update_actions, self);
  update_actions (self);
}
