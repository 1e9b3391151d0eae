/* What the header bar, the banners and the toasts say about the workspace. */

#include "config.h"

#include "cor-window-private.h"

#include "cor-data.h"
#include "cor-recent.h"
#include "cor-reports.h"
#include "cor-spelling.h"
#include "cor-summary.h"

#include <glib/gi18n.h>

static void
update_header (CorWindow *self)
{
  const CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  g_autofree char *title = cor_summarize_files (cor_document_get_sources (self->document));
  g_autofree char *counts =
      snapshot != NULL && !self->is_compact ? cor_summarize_counts (snapshot) : NULL;
  gboolean has_graph = g_str_equal (gtk_stack_get_visible_child_name (self->screens), "graph");

  gtk_window_set_title (GTK_WINDOW (self), title != NULL ? title : _ ("Corollary"));
  adw_window_title_set_subtitle (self->title, counts);
  gtk_menu_button_set_label (
      self->regime_button, cor_regime_get_title (cor_document_get_recipe (self->document)->regime));

  gtk_widget_set_visible (self->open_button, !self->is_compact || !has_graph);
  gtk_widget_set_visible (self->sidebar_button, has_graph);
  gtk_widget_set_visible (self->history_buttons, has_graph && !self->is_compact);
  gtk_widget_set_visible (self->ask_button, has_graph && !self->is_compact);
  gtk_widget_set_visible (GTK_WIDGET (self->regime_button), has_graph);
  gtk_widget_set_visible (GTK_WIDGET (self->place_label), !self->is_compact);
}

static void
update_problems (CorWindow *self)
{
  const CorReport *report = cor_workspace_get_problems (self->workspace);
  guint n_clashes = report != NULL ? cor_report_count (report, COR_TONE_BAD) : 0;
  guint n_problems = report != NULL ? n_clashes + cor_report_count (report, COR_TONE_WARNING) : 0;
  g_autofree char *count = cor_spell_count (n_problems);
  g_autofree char *name =
      g_strdup_printf (ngettext ("%s Problem", "%s Problems", n_problems), count);
  g_autofree char *tooltip = g_markup_escape_text (name, -1);

  gtk_widget_set_visible (self->problems_button, n_problems > 0);
  gtk_widget_set_css_classes (GTK_WIDGET (self->problems_content),
                              (const char *[]){ n_clashes > 0 ? "error" : "warning", NULL });
  g_object_set (self->problems_content, "icon-name",
                n_clashes > 0 ? "dialog-error-symbolic" : "dialog-warning-symbolic", "label",
                self->is_compact ? "" : name, NULL);
  gtk_widget_set_tooltip_markup (self->problems_button, tooltip);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->problems_button),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void
update_place (CorWindow *self)
{
  g_autofree char *markup = cor_summarize_place (self->explorer);

  gtk_label_set_markup (self->place_label, markup);
  gtk_widget_set_tooltip_markup (GTK_WIDGET (self->place_label), markup);
}

static void
show_failure (CorWindow *self, const GError *error)
{
  gboolean is_cancelled = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_autofree char *message = cor_error_describe (error);
  g_autofree char *markup =
      g_markup_escape_text (is_cancelled ? _ ("Nothing was opened.") : message, -1);

  adw_status_page_set_icon_name (self->failure_page,
                                 is_cancelled ? "process-stop-symbolic" : "dialog-error-symbolic");
  adw_status_page_set_title (self->failure_page,
                             is_cancelled ? _ ("Cancelled") : _ ("Could Not Open"));
  adw_status_page_set_description (self->failure_page, markup);
  gtk_widget_set_visible (self->failure_remedies, cor_error_get_missing_url (error) != NULL);
}

static const char *
prepare_screen (CorWindow *self, const GError *error)
{
  CorPosition position;

  if (cor_document_is_empty (self->document))
    return "welcome";
  if (error == NULL || cor_document_get_snapshot (self->document) != NULL)
    return "graph";

  position = cor_error_get_position (error);
  if (position.line > 0 && cor_error_get_missing_url (error) == NULL)
    {
      cor_source_view_show (self->broken_source, &(CorGraphFile){ (char *) position.file },
                            position.line);
      return "broken";
    }

  show_failure (self, error);
  return "failure";
}

static void
update_error_banner (CorWindow *self, const GError *error, const char *screen)
{
  g_autofree char *message = NULL;
  g_autofree char *text = NULL;
  CorPosition position;

  cor_banner_clear (self->error_banner);
  if (error == NULL || g_str_equal (screen, "failure"))
    return;

  message = cor_error_describe (error);
  position = cor_error_get_position (error);
  if (g_str_equal (screen, "broken"))
    text = g_strdup_printf (_ ("%s\nMend the file and save it, and it opens here."), message);
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    text = g_strdup (_ ("Cancelled. What is shown is incomplete or out of date."));
  else if (cor_document_get_snapshot (self->document)->is_provisional)
    text = g_strdup_printf (_ ("%s\nOnly the asserted triples are shown."), message);
  else
    text = g_strdup_printf (_ ("%s\nThe last good graph is still shown."), message);

  cor_banner_show (self->error_banner, text);
  if (cor_error_get_missing_url (error) != NULL)
    {
      cor_banner_add_button (self->error_banner, _ ("Locate…"), "win.locate-context", NULL);
      cor_banner_add_button (self->error_banner, _ ("Download"), "win.download", NULL);
    }
  else if (position.line > 0 && g_str_equal (screen, "graph"))
    cor_banner_add_button (self->error_banner, _ ("Show Line"), "win.show-source",
                           g_variant_new ("(^ayu)", position.file, position.line));
  else
    cor_banner_add_button (self->error_banner, _ ("Try Again"), "win.reload", NULL);

  /* A file that was just added must not hold the others up. */
  if (position.file != NULL &&
      g_strv_length (cor_document_get_sources (self->document)->files) > 1 &&
      g_strv_contains ((const char *const *) cor_document_get_sources (self->document)->files,
                       position.file))
    cor_banner_add_button (self->error_banner, _ ("Leave It Out"), "win.remove-location",
                           g_variant_new_bytestring (position.file));
}

static void
update_what_if_banner (CorWindow *self, const CorSnapshot *snapshot)
{
  g_autofree char *text = NULL;

  cor_banner_clear (self->what_if_banner);
  if (snapshot == NULL || snapshot->what_if == NULL)
    return;

  text = cor_summarize_what_if (snapshot);
  cor_banner_show (self->what_if_banner, text);
  cor_banner_add_button (self->what_if_banner, C_ ("verb", "List"), "win.show-what-if", NULL);
  cor_banner_add_button (self->what_if_banner, _ ("Undo"), "win.undo-what-if", NULL);
  cor_banner_add_button (self->what_if_banner, _ ("Reset"), "win.reset-what-if", NULL);
}

static void
update_folder_banner (CorWindow *self)
{
  cor_banner_clear (self->folder_banner);
  if (!cor_document_needs_folder (self->document))
    return;

  cor_banner_show (self->folder_banner,
                   _ ("This file refers to others, and Corollary may not look beside it. Choose "
                      "the folder that holds them."));
  cor_banner_add_button (self->folder_banner, _ ("Choose Folder…"), "win.search-folder", NULL);
}

static void
update_owl_banner (CorWindow *self, const CorSnapshot *snapshot)
{
  CorRegime chosen;

  cor_banner_clear (self->owl_banner);
  if (snapshot == NULL || !snapshot->uses_owl ||
      cor_document_get_recipe (self->document)->regime != COR_REGIME_RDFS ||
      cor_recall_regime (cor_get_settings (), cor_document_get_sources (self->document)->files[0],
                         &chosen))
    return;

  cor_banner_show (self->owl_banner,
                   _ ("This ontology uses OWL, so more follows from it than RDFS can tell."));
  cor_banner_add_button (self->owl_banner, _ ("Use OWL 2 RL"), "win.regime",
                         g_variant_new_string (cor_regime_get_name (COR_REGIME_OWL2_RL)));
  cor_banner_add_button (self->owl_banner, _ ("Keep RDFS"), "win.regime",
                         g_variant_new_string (cor_regime_get_name (COR_REGIME_RDFS)));
}

void
cor_window_update_status (CorWindow *self)
{
  const CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  const GError *error =
      cor_document_is_working (self->document) ? NULL : cor_document_get_error (self->document);
  const char *screen = prepare_screen (self, error);
  gboolean offered_owl = gtk_widget_get_visible (GTK_WIDGET (self->owl_banner));

  gtk_stack_set_visible_child_name (self->screens, screen);
  update_header (self);
  update_problems (self);
  update_error_banner (self, error, screen);
  update_what_if_banner (self, snapshot);
  update_folder_banner (self);
  update_owl_banner (self, snapshot);
  if (offered_owl != gtk_widget_get_visible (GTK_WIDGET (self->owl_banner)))
    cor_graph_page_expect_resize (self->graph_page);
}

static void
on_reloaded (CorWindow *self)
{
  g_autofree char *text = cor_changes_describe (cor_document_get_changes (self->document));

  if (self->reload_toast != NULL)
    adw_toast_dismiss (self->reload_toast);
  g_set_weak_pointer (&self->reload_toast, cor_window_say (self, text));
  adw_toast_set_button_label (self->reload_toast, _ ("Show"));
  adw_toast_set_action_name (self->reload_toast, "win.show-changes");
}

static void
on_scene_changed (CorWindow *self)
{
  const CorScene *scene = cor_explorer_get_scene (self->explorer);
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  update_place (self);
  /* The first picture takes the focus from Open, so that the keys work on it at once. */
  if (scene != NULL && (focus == NULL || gtk_widget_is_ancestor (focus, self->open_button)))
    gtk_widget_grab_focus (GTK_WIDGET (cor_graph_page_get_canvas (self->graph_page)));
  if (scene != NULL && cor_scene_get_warning (scene) != NULL && !cor_scene_is_steady (scene))
    cor_window_say (self, cor_scene_get_warning (scene));
}

static void
on_panel_changed (CorWindow *self)
{
  gboolean has_content = cor_panel_has_content (self->panel);

  if (has_content != gtk_widget_get_visible (GTK_WIDGET (self->panel)))
    cor_graph_page_expect_resize (self->graph_page);
  cor_panes_set_panel_visible (self->panes, has_content);
}

void
cor_window_init_status (CorWindow *self)
{
  cor_follow (self->document, "status-changed", cor_window_update_status, self);
  cor_follow (self->document, "reloaded", on_reloaded, self);
  cor_follow (self->workspace, "problems-changed", update_problems, self);
  cor_follow (self->explorer, "scene-changed", on_scene_changed, self);
  cor_follow (self->panel, "changed", on_panel_changed, self);
  cor_window_update_status (self);
}
