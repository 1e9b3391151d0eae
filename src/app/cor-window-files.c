/* The ways in which files get into a window. */

#include "config.h"

#include "cor-window-private.h"

#include "cor-data.h"
#include "cor-file-dialog.h"
#include "cor-portal.h"
#include "cor-recent.h"
#include "cor-url-dialog.h"

#include <glib/gi18n.h>

static CorWindow *
choose_window (CorWindow *self, const char *const *locations)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

  for (GList *link = gtk_application_get_windows (application); link != NULL; link = link->next)
    if (g_strv_equal (
            (const char *const *) cor_document_get_sources (COR_WINDOW (link->data)->document)
                ->files,
            locations))
      return link->data;

  if (cor_document_get_snapshot (self->document) == NULL &&
      !cor_document_is_working (self->document))
    return self;
  return cor_window_new (application);
}

void
cor_window_open (CorWindow *self, const char *const *given)
{
  g_auto (GStrv) resolved = cor_portal_resolve (given);
  const char *const *locations = (const char *const *) resolved;
  CorWindow *window = choose_window (self, locations);
  CorRegime regime;

  if (cor_document_get_snapshot (window->document) == NULL)
    {
      cor_recall_regime (cor_get_settings (), locations[0], &regime);
      window->is_remembered = FALSE;
      cor_document_open (window->document, locations, regime);
    }
  gtk_window_present (GTK_WINDOW (window));
}

static void
add_locations (CorWindow *self, const char *const *locations)
{
  g_auto (GStrv) resolved = NULL;

  if (cor_document_is_empty (self->document))
    {
      cor_window_open (self, locations);
      return;
    }

  self->is_remembered = FALSE;
  resolved = cor_portal_resolve (locations);
  for (GStrv location = resolved; *location != NULL; location++)
    cor_document_include_file (self->document, *location, TRUE);
}

static void
remember_files (CorWindow *self)
{
  GStrv files = cor_document_get_sources (self->document)->files;

  for (guint i = g_strv_length (files); i > 0 && !self->is_remembered; i--)
    cor_remember_file (cor_get_settings (), files[i - 1]);
  self->is_remembered = TRUE;
}

static void
open_locations (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autofree const char **locations = g_variant_get_bytestring_array (parameter, NULL);

  if (*locations == NULL)
    return;

  if (g_str_equal (g_action_get_name (G_ACTION (action)), "add-locations"))
    add_locations (self, locations);
  else
    cor_window_open (self, locations);
}

static void
remove_location (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  cor_document_include_file (COR_WINDOW (data)->document, g_variant_get_bytestring (parameter),
                             FALSE);
}

static void
open_chosen (GtkWindow *window, const char *const *locations, const char *context)
{
  cor_window_open (COR_WINDOW (window), locations);
}

static void
open_files (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  cor_choose_files (self, _ ("Open Files"), COR_CHOOSE_GRAPHS, open_chosen, NULL);
}

static void
add_chosen (GtkWindow *window, const char *const *locations, const char *context)
{
  add_locations (COR_WINDOW (window), locations);
}

static void
add_files (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  cor_choose_files (self, _ ("Add Files"), COR_CHOOSE_GRAPHS, add_chosen, NULL);
}

static void
open_url (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (cor_url_dialog_new (self));
}

static void
open_example (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  g_autofree char *path = cor_find_example (g_variant_get_string (parameter, NULL));

  cor_window_open (data, (const char *const[]){ path, NULL });
}

static void
open_tutorial (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  g_autofree char *graph = cor_find_example ("tutorial/loves.ttl");
  g_autofree char *world = cor_find_example ("tutorial/loves-world.json");
  const char *const locations[] = { graph, NULL };
  CorWindow *window = choose_window (data, locations);

  cor_window_open (window, locations);
  g_action_group_activate_action (G_ACTION_GROUP (window), "evaluate",
                                  g_variant_new_bytestring (world));
}

static void
pass_to_action (GtkWindow *window, const char *const *locations, const char *action)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), action,
                                  g_variant_new_bytestring (locations[0]));
}

static void
choose_comparison (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  cor_choose_files (self, _ ("Compare With"), COR_CHOOSE_GRAPH, pass_to_action, "compare");
}

static void
choose_interpretation (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  cor_choose_files (self, _ ("Open an Interpretation"), COR_CHOOSE_INTERPRETATION, pass_to_action,
                    "evaluate");
}

static void
map_chosen (GtkWindow *window, const char *const *locations, const char *url)
{
  cor_document_map (COR_WINDOW (window)->document, url, locations[0]);
}

static void
locate (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  cor_choose_files (self, _ ("Locate the Missing Document"), COR_CHOOSE_GRAPH, map_chosen,
                    g_variant_get_string (parameter, NULL));
}

static void
locate_missing_context (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;

  g_action_group_activate_action (
      data, "locate",
      g_variant_new_string (cor_error_get_missing_url (cor_document_get_error (self->document))));
}

static void
search_chosen (GtkWindow *window, const char *const *locations, const char *context)
{
  CorDocument *document = COR_WINDOW (window)->document;
  CorRegime regime;
  gboolean has_chosen = cor_recall_regime (cor_get_settings (),
                                           cor_document_get_sources (document)->files[0], &regime);

  /* In a sandbox the files may now have other paths. */
  cor_document_add_search_folder (document, locations[0]);
  if (has_chosen)
    cor_remember_regime (cor_get_settings (), cor_document_get_sources (document)->files[0],
                         regime);
}

static void
search_folder (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  cor_choose_files (self, _ ("Search a Folder for Imports"), COR_CHOOSE_FOLDER, search_chosen,
                    NULL);
}

static void
download (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  cor_document_allow_fetching (COR_WINDOW (data)->document);
}

static void
reload (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  cor_document_reload (COR_WINDOW (data)->document);
}

static void
on_drop_answered (CorWindow *self, const char *response, GObject *dialog)
{
  const char *const *locations = g_object_get_data (dialog, "locations");

  if (g_str_equal (response, "add"))
    add_locations (self, locations);
  else if (g_str_equal (response, "open"))
    cor_window_open (self, locations);
}

static void
ask_about_drop (CorWindow *self, GStrv locations)
{
  GtkWidget *dialog = adw_message_dialog_new (
      GTK_WINDOW (self), _ ("Add to This Graph?"),
      _ ("Files that are added are reasoned over together with those that are open."));

  adw_message_dialog_add_responses (ADW_MESSAGE_DIALOG (dialog), "cancel", _ ("_Cancel"), "add",
                                    _ ("_Add"), "open", _ ("Open in _New Window"), NULL);
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "open");
  g_object_set_data_full (G_OBJECT (dialog), "locations", locations, (GDestroyNotify) g_strfreev);
  cor_follow (dialog, "response", on_drop_answered, self);
  gtk_window_present (GTK_WINDOW (dialog));
}

static gboolean
on_drop (CorWindow *self, const GValue *value)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) locations = NULL;

  for (GSList *link = g_value_get_boxed (value); link != NULL; link = link->next)
    {
      g_autofree char *location = cor_location_from_file (link->data);

      g_strv_builder_add (builder, location);
    }

  locations = g_strv_builder_end (builder);
  if (*locations == NULL)
    return FALSE;

  if (cor_document_get_snapshot (self->document) == NULL)
    cor_window_open (self, (const char *const *) locations);
  else
    ask_about_drop (self, g_steal_pointer (&locations));
  return TRUE;
}

static void
update_actions (CorWindow *self)
{
  static const char *const need_files[] = { "add", "reload", "choose-comparison",
                                            "choose-interpretation", "search-folder" };
  const GError *error = cor_document_get_error (self->document);

  for (gsize i = 0; i < G_N_ELEMENTS (need_files); i++)
    cor_window_enable_action (self, need_files[i], !cor_document_is_empty (self->document));
  cor_window_enable_action (self, "locate-context",
                            error != NULL && cor_error_get_missing_url (error) != NULL);
}

void
cor_window_init_files (CorWindow *self)
{
  static const GActionEntry actions[] = {
    { "open", open_files },
    { "add", add_files },
    { "open-url", open_url },
    { "open-locations", open_locations, "aay" },
    { "add-locations", open_locations, "aay" },
    { "remove-location", remove_location, "ay" },
    { "open-example", open_example, "s" },
    { "open-tutorial", open_tutorial },
    { "choose-comparison", choose_comparison },
    { "choose-interpretation", choose_interpretation },
    { "locate", locate, "s" },
    { "locate-context", locate_missing_context },
    { "search-folder", search_folder },
    { "download", download },
    { "reload", reload },
  };
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  cor_follow (target, "drop", on_drop, self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (target));

  cor_follow (self->document, "changed", remember_files, self);
  cor_follow (self->document, "status-changed", update_actions, self);
  update_actions (self);
}
