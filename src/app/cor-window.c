#include "config.h"

#include "cor-window-private.h"

#include "cor-data.h"
#include "cor-progress-pill.h"
#include "cor-recent-list.h"
#include "cor-regime-popover.h"
#include "cor-show-popover.h"
#include "cor-size-bin.h"
#include "cor-spelling.h"
#include "cor-welcome-page.h"

#define MAX_TOAST_CHARS 160

G_DEFINE_FINAL_TYPE (CorWindow, cor_window, ADW_TYPE_APPLICATION_WINDOW)

void
cor_window_enable_action (CorWindow *self, const char *name, gboolean is_enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), is_enabled);
}

void
cor_window_set_action_state (CorWindow *self, const char *name, GVariant *state)
{
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), state);
}

void
cor_window_show_page (CorWindow *self, const char *name)
{
  gtk_stack_set_visible_child_name (self->pages, name);
  cor_panes_uncover_content (self->panes);
}

AdwToast *
cor_window_say (CorWindow *self, const char *text)
{
  g_autofree char *line = cor_spell_line (text, -1, MAX_TOAST_CHARS);
  g_autofree char *markup = g_markup_escape_text (line, -1);
  AdwToast *toast = adw_toast_new (markup);

  adw_toast_set_priority (toast, ADW_TOAST_PRIORITY_HIGH);
  adw_toast_overlay_add_toast (self->toasts, toast);
  return toast;
}

void
cor_window_say_error (CorWindow *self, const GError *error)
{
  g_autofree char *text = cor_error_describe (error);

  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    cor_window_say (self, text);
}

static void
on_size_class_changed (CorWindow *self)
{
  CorSizeClass size_class = cor_size_bin_get_class (COR_SIZE_BIN (self->size_bin));

  self->is_compact = size_class == COR_SIZE_COMPACT;
  cor_panes_set_size_class (self->panes, size_class);
  cor_banner_set_stacked (self->error_banner, self->is_compact);
  cor_banner_set_stacked (self->what_if_banner, self->is_compact);
  cor_banner_set_stacked (self->folder_banner, self->is_compact);
  cor_banner_set_stacked (self->owl_banner, self->is_compact);
  cor_window_update_status (self);
}

static void
on_page_changed (CorWindow *self)
{
  const char *name = gtk_stack_get_visible_child_name (self->pages);

  gtk_widget_set_visible (self->graph_tools, g_str_equal (name, "graph"));
  cor_window_set_action_state (self, "page", g_variant_new_string (name));
}

static void
apply_name_style (CorWindow *self)
{
  gboolean is_prefixed = g_settings_get_boolean (cor_get_settings (), "prefixed-names");

  cor_document_set_name_style (self->document, is_prefixed ? COR_NAMES_PREFIXED : COR_NAMES_LABELS);
}

static void
restore_size (GtkWindow *window)
{
  GSettings *settings = cor_get_settings ();

  gtk_window_set_default_size (window, g_settings_get_int (settings, "window-width"),
                               g_settings_get_int (settings, "window-height"));
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (window);
}

static gboolean
cor_window_close_request (GtkWindow *window)
{
  GSettings *settings = cor_get_settings ();
  int width;
  int height;

  gtk_window_get_default_size (window, &width, &height);
  g_settings_set_int (settings, "window-width", width);
  g_settings_set_int (settings, "window-height", height);
  g_settings_set_boolean (settings, "window-maximized", gtk_window_is_maximized (window));
  cor_panes_save (COR_WINDOW (window)->panes);

  return GTK_WINDOW_CLASS (cor_window_parent_class)->close_request (window);
}

static void
cor_window_dispose (GObject *object)
{
  CorWindow *self = COR_WINDOW (object);

  if (self->workspace != NULL)
    {
      /* Other holders of the workspace may outlive the widgets that our handlers touch. */
      gpointer emitters[] = { self->workspace,   self->document, self->explorer,
                              self->explanation, self->pages,    self->panel };

      for (gsize i = 0; i < G_N_ELEMENTS (emitters); i++)
        g_signal_handlers_disconnect_by_data (emitters[i], self);
      /* It holds the panes, and GTK may keep a window's actions for longer than the window. */
      g_action_map_remove_action (G_ACTION_MAP (self), "sidebar-visible");
      cor_activity_close (cor_document_get_activity (self->document));
    }
  cor_window_clear_export (self);
  g_clear_weak_pointer (&self->reload_toast);
  g_clear_object (&self->workspace);

  G_OBJECT_CLASS (cor_window_parent_class)->dispose (object);
}

static void
ensure_template_types (void)
{
  const GType types[] = {
    COR_TYPE_BANNER,        COR_TYPE_GRAPH_PAGE,   COR_TYPE_PANEL,          COR_TYPE_PANES,
    COR_TYPE_PROGRESS_PILL, COR_TYPE_RECENT_LIST,  COR_TYPE_REGIME_POPOVER, COR_TYPE_SHOW_POPOVER,
    COR_TYPE_SIDEBAR,       COR_TYPE_SIZE_BIN,     COR_TYPE_SOURCE_PAGE,    COR_TYPE_SOURCE_VIEW,
    COR_TYPE_TRIPLES_PAGE,  COR_TYPE_WELCOME_PAGE,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (types); i++)
    g_type_ensure (types[i]);
}

static void
cor_window_class_init (CorWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cor_window_dispose;
  GTK_WINDOW_CLASS (klass)->close_request = cor_window_close_request;

  ensure_template_types ();
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("window.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorWindow, size_bin);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, title);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, sidebar_button);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, history_buttons);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, ask_button);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, problems_button);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, problems_content);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, regime_button);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, error_banner);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, what_if_banner);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, folder_banner);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, owl_banner);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, screens);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, failure_page);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, failure_remedies);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, broken_source);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, panes);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, sidebar);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, graph_tools);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, place_label);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, show_popover);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, graph_page);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, triples_page);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, source_page);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, panel);
  gtk_widget_class_bind_template_child (widget_class, CorWindow, progress);

  /* Not accelerators, so that a text field with the focus gets these keys first. */
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK,
                                       "win.undo-what-if", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "win.close-panel", NULL);
}

static void
cor_window_init (CorWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->workspace = cor_workspace_new ();
  self->document = cor_workspace_get_document (self->workspace);
  self->explorer = cor_workspace_get_explorer (self->workspace);
  self->explanation = cor_workspace_get_explanation (self->workspace);

  cor_sidebar_bind (self->sidebar, self->workspace);
  cor_sidebar_capture_typing (self->sidebar, GTK_WIDGET (self->graph_page));
  cor_graph_page_bind (self->graph_page, self->workspace);
  cor_show_popover_bind (COR_SHOW_POPOVER (self->show_popover), self->workspace);
  cor_triples_page_bind (self->triples_page, self->document);
  cor_source_page_bind (self->source_page, self->document);
  cor_source_view_bind (self->broken_source, cor_document_get_activity (self->document));
  cor_panel_bind (self->panel, self->workspace);
  cor_progress_pill_bind (COR_PROGRESS_PILL (self->progress),
                          cor_document_get_activity (self->document));

  cor_window_init_actions (self);
  cor_window_init_reasoning (self);
  cor_window_init_files (self);
  cor_window_init_export (self);
  cor_window_init_status (self);

  cor_follow (self->size_bin, "class-changed", on_size_class_changed, self);
  cor_follow (self->pages, "notify::visible-child", on_page_changed, self);
  cor_follow (self->workspace, "failed", cor_window_say_error, self);
  cor_follow (cor_get_settings (), "changed::prefixed-names", apply_name_style, self);
  apply_name_style (self);
  restore_size (GTK_WINDOW (self));
}

CorWindow *
cor_window_new (GtkApplication *application)
{
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();
  CorWindow *self = g_object_new (COR_TYPE_WINDOW, "application", application, NULL);

  /* So that a dialog of one window does not block the others. */
  gtk_window_group_add_window (group, GTK_WINDOW (self));
  return self;
}

CorWorkspace *
cor_window_get_workspace (CorWindow *self)
{
  return self->workspace;
}
