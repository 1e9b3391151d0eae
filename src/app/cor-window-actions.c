/* The actions that move about in a graph. */

#include "config.h"

#include "cor-window-private.h"

#include "cor-data.h"
#include "cor-proof-export.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

#define ZOOM_STEP 1.25

static void
focus (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;

  cor_window_show_page (self, "graph");
  cor_workspace_focus (self->workspace, g_variant_get_string (parameter, NULL));
}

static void
explain (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;

  cor_panes_uncover_content (self->panes);
  cor_workspace_explain (self->workspace, g_variant_get_string (parameter, NULL));
}

static void
go (CorWindow *self, int steps)
{
  cor_window_show_page (self, "graph");
  cor_explanation_set_topic (self->explanation, NULL);
  cor_explorer_go (self->explorer, steps);
}

static void
go_back (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  go (self, -1);
}

static void
go_forward (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  go (self, 1);
}

static void
go_to (CorWindow *self, CorViewKind kind)
{
  cor_window_show_page (self, "graph");
  if (kind != COR_VIEW_PROOF)
    cor_workspace_inquire (self->workspace, COR_INQUIRY_NONE, NULL);
  cor_explorer_go_to (self->explorer, kind, COR_TERM_NONE);
}

static void
show_overview (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  go_to (self, COR_VIEW_AUTOMATIC);
}

static void
show_everything (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  go_to (self, COR_VIEW_EVERYTHING);
}

static void
show_only_proof (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  go_to (self, COR_VIEW_PROOF);
}

static void
zoom (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorCanvas *canvas = cor_graph_page_get_canvas (COR_WINDOW (data)->graph_page);
  const char *name = g_action_get_name (G_ACTION (action));

  if (g_str_equal (name, "zoom-fit"))
    cor_canvas_zoom_to_fit (canvas);
  else
    cor_canvas_zoom_by (canvas, g_str_equal (name, "zoom-in") ? ZOOM_STEP : 1 / ZOOM_STEP);
}

static void
change_page (GSimpleAction *action, GVariant *state, gpointer data)
{
  CorWindow *self = data;
  const char *name = g_variant_get_string (state, NULL);
  GtkWidget *page = gtk_stack_get_child_by_name (self->pages, name);

  if (page == NULL)
    return;

  cor_window_show_page (self, name);
  gtk_widget_grab_focus (page);
}

static void
search (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;

  g_object_set (self->panes, "sidebar-visible", TRUE, NULL);
  cor_sidebar_start_search (self->sidebar);
}

static void
list_triples (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;

  cor_triples_page_set_filter (self->triples_page, g_variant_get_string (parameter, NULL));
  cor_window_show_page (self, "triples");
}

static void
show_source (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;
  const char *name;
  guint line;

  g_variant_get (parameter, "(^&ayu)", &name, &line);
  cor_source_page_show (self->source_page, name, line);
  cor_window_show_page (self, "source");
}

static void
close_panel (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  cor_workspace_inquire (COR_WINDOW (data)->workspace, COR_INQUIRY_NONE, NULL);
}

static void
copy_text (CorWindow *self, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  adw_toast_set_timeout (cor_window_say (self, _ ("Copied")), 1);
}

static void
copy (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  copy_text (self, g_variant_get_string (parameter, NULL));
}

static void
copy_proof (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;
  g_autofree char *text =
      cor_outline_to_text (cor_explanation_get_outline (self->explanation), cor_get_notation ());

  copy_text (self, text);
}

static void
update_actions (CorWindow *self)
{
  static const char *const need_graph[] = { "overview", "everything", "zoom-in",     "zoom-out",
                                            "zoom-fit", "search",     "list-triples" };
  gboolean has_proof = cor_explanation_get_outline (self->explanation) != NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (need_graph); i++)
    cor_window_enable_action (self, need_graph[i],
                              cor_document_get_snapshot (self->document) != NULL);
  cor_window_enable_action (self, "back", cor_explorer_can_go (self->explorer, -1));
  cor_window_enable_action (self, "forward", cor_explorer_can_go (self->explorer, 1));
  cor_window_enable_action (self, "show-only-proof", has_proof);
  cor_window_enable_action (self, "copy-proof", has_proof);
}

static void
on_side_button (CorWindow *self, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  const guint back_button = 8;
  guint button = gtk_gesture_single_get_current_button (gesture);

  if (button == back_button || button == back_button + 1)
    g_action_group_activate_action (G_ACTION_GROUP (self),
                                    button == back_button ? "back" : "forward", NULL);
}

void
cor_window_init_actions (CorWindow *self)
{
  static const GActionEntry actions[] = {
    { "focus", focus, "s" },
    { "explain", explain, "s" },
    { "back", go_back },
    { "forward", go_forward },
    { "overview", show_overview },
    { "everything", show_everything },
    { "show-only-proof", show_only_proof },
    { "zoom-in", zoom },
    { "zoom-out", zoom },
    { "zoom-fit", zoom },
    { "page", NULL, "s", "'graph'", change_page },
    { "search", search },
    { "list-triples", list_triples, "s" },
    { "show-source", show_source, "(ayu)" },
    { "close-panel", close_panel },
    { "copy", copy, "s" },
    { "copy-proof", copy_proof },
  };
  g_autoptr (GPropertyAction) sidebar =
      g_property_action_new ("sidebar-visible", self->panes, "sidebar-visible");
  GtkGesture *buttons = gtk_gesture_click_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (sidebar));

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (buttons), 0);
  cor_follow (buttons, "pressed", on_side_button, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (buttons));

  cor_follow (self->explorer, "view-changed", update_actions, self);
  cor_follow (self->explanation, "proof-changed", update_actions, self);
  update_actions (self);
}
