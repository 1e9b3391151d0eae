#include "test-driver.h"

#include "cor-application.h"
#include "cor-data.h"
#include "cor-installation.h"

#include <gdk/x11/gdkx.h>
#include <gtksourceview/gtksource.h>

static GtkApplication *application;

static char *
describe_screen (void)
{
  GListModel *windows = gtk_window_get_toplevels ();
  GString *all = g_string_new (NULL);

  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);
      g_autofree char *text = test_dup_text (window);

      g_string_append (all, g_strdelimit (text, "\n", '|'));
    }
  return g_string_free (all, FALSE);
}

void
test_app_init (int *argc, char ***argv)
{
  g_autoptr (GError) error = NULL;

  /* On a session bus, GTK would wait for the desktop's portals to start. */
  g_setenv ("DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
  g_test_init (argc, argv, NULL);
  cor_set_up_locale ();
  application = GTK_APPLICATION (cor_application_new ());
  g_application_register (G_APPLICATION (application), NULL, &error);
  g_assert_no_error (error);

  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                FALSE, NULL);
  test_wait_set_describer (describe_screen);
}

int
test_app_run (void)
{
  int status = g_test_run ();

  gtk_source_finalize ();
  return status;
}

char *
test_write_turtle (const char *name, const char *turtle)
{
  g_autofree char *text = g_strconcat (TEST_PREFIXES, turtle, NULL);

  return test_write_file (name, text, -1);
}

static void
take_events (void)
{
  gdk_display_sync (gdk_display_get_default ());
  while (g_main_context_iteration (NULL, FALSE))
    continue;
}

static void
on_painted (gboolean *is_painted)
{
  *is_painted = TRUE;
}

static void
wait_for_frame (GtkWidget *widget)
{
  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (widget));
  gboolean is_painted = FALSE;
  gboolean *flag = &is_painted;
  gulong handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (on_painted), flag);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  TEST_WAIT_UNTIL (*flag);
  g_signal_handler_disconnect (clock, handler);
}

gboolean
test_is_working (CorWindow *window)
{
  return cor_activity_is_running (cor_document_get_activity (window->document));
}

void
test_settle (CorWindow *window)
{
  gboolean was_working;

  /* A frame can start a job, by giving the canvas its size, and a job's result needs a frame. */
  take_events ();
  do
    {
      was_working = test_is_working (window);
      TEST_WAIT_UNTIL (!test_is_working (window) && test_get_canvas (window)->populate_source == 0);
      wait_for_frame (GTK_WIDGET (window));
    }
  while (was_working || test_is_working (window));
}

void
test_window_activate (gpointer window)
{
  GdkSurface *surface = gtk_native_get_surface (window);

  TEST_WAIT_UNTIL (gdk_surface_get_mapped (surface));
  wait_for_frame (window);
  test_input_focus (gdk_x11_surface_get_xid (surface));
  TEST_WAIT_UNTIL (gtk_window_is_active (window));
}

CorWindow *
test_window_new (void)
{
  CorWindow *window = cor_window_new (application);

  gtk_window_present (GTK_WINDOW (window));
  test_window_activate (window);
  test_settle (window);
  return window;
}

gpointer
test_find_window (GType type)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link != NULL; link = link->next)
    if (G_TYPE_CHECK_INSTANCE_TYPE (link->data, type) && gtk_widget_get_mapped (link->data))
      return link->data;
  return NULL;
}

void
test_window_start_opening (CorWindow *window, const char *location)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), "open-locations",
                                  g_variant_new_bytestring_array (&location, 1));
}

CorWindow *
test_window_open (const char *name, const char *turtle)
{
  g_autofree char *path = test_write_turtle (name, turtle);
  CorWindow *window = test_window_new ();

  test_window_start_opening (window, path);
  test_settle (window);
  return window;
}

static void
forget (gpointer living, GObject *object)
{
  g_hash_table_remove (living, object);
}

static void
watch_if_ours (gpointer object, gpointer living)
{
  if (g_str_has_prefix (G_OBJECT_TYPE_NAME (object), "Cor") && g_hash_table_add (living, object))
    g_object_weak_ref (object, forget, living);
}

static GHashTable *survivors;

static char *
describe_survivors (void)
{
  GString *names = g_string_new ("nothing, but these live on:");
  GHashTableIter iter;
  gpointer object;

  g_hash_table_iter_init (&iter, survivors);
  while (g_hash_table_iter_next (&iter, &object, NULL))
    g_string_append_printf (names, " %s", G_OBJECT_TYPE_NAME (object));
  return g_string_free (names, FALSE);
}

void
test_window_close (CorWindow *window)
{
  gpointer models[] = { window->workspace, window->document, window->explorer, window->explanation,
                        cor_document_get_activity (window->document) };

  survivors = g_hash_table_new (NULL, NULL);
  test_foreach_widget (window, watch_if_ours, survivors);
  for (guint i = 0; i < G_N_ELEMENTS (models); i++)
    watch_if_ours (models[i], survivors);

  gtk_window_close (GTK_WINDOW (window));
  test_wait_set_describer (describe_survivors);
  TEST_WAIT_UNTIL (g_hash_table_size (survivors) == 0);
  test_wait_set_describer (describe_screen);
  g_clear_pointer (&survivors, g_hash_table_unref);
  cor_activity_join_all ();
}

void
test_activate (CorWindow *window, const char *action, GVariant *parameter)
{
  g_assert_true (g_action_group_get_action_enabled (G_ACTION_GROUP (window), action));
  g_action_group_activate_action (G_ACTION_GROUP (window), action, parameter);
  test_settle (window);
}

void
test_press (CorWindow *window, const char *keys)
{
  test_input_press (keys);
  test_settle (window);
}

void
test_type (CorWindow *window, const char *text)
{
  test_input_type (text);
  test_settle (window);
}

/* With no window manager, a window lies at the screen's origin. */
static void
click_at (GtkWidget *widget, double x, double y, guint n_clicks)
{
  GtkWidget *root = GTK_WIDGET (gtk_widget_get_root (widget));
  double left, top;

  g_assert_true (gtk_widget_translate_coordinates (widget, root, x, y, &x, &y));
  g_assert_true (gtk_widget_contains (root, x, y));
  gtk_native_get_surface_transform (GTK_NATIVE (root), &left, &top);

  /* However busy the machine is, clicks make a double one just when they are meant to. */
  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", n_clicks > 1 ? 10000 : 0,
                NULL);
  test_input_click (left + x, top + y, n_clicks);
}

void
test_point_and_click (gpointer widget)
{
  g_assert_nonnull (widget);
  wait_for_frame (widget);
  click_at (widget, gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0, 1);
}

void
test_click (gpointer widget)
{
  CorWindow *window = COR_WINDOW (gtk_widget_get_root (widget));

  test_point_and_click (widget);
  test_settle (window);
}

void
test_click_label (gpointer widget, const char *text)
{
  TEST_WAIT_UNTIL (test_find_label (widget, text) != NULL);
  test_settle (COR_WINDOW (gtk_widget_get_root (widget)));
  test_click (test_find_label (widget, text));
}

CorCanvas *
test_get_canvas (CorWindow *window)
{
  return cor_graph_page_get_canvas (window->graph_page);
}

const CorDiagram *
test_get_diagram (CorWindow *window)
{
  const CorScene *scene = test_get_canvas (window)->scene;

  g_assert_nonnull (scene);
  return cor_scene_get_diagram (scene);
}

const char *
test_name_item (CorWindow *window, CorItem item)
{
  if (item.kind == COR_ITEM_NODE)
    return cor_diagram_get_node (test_get_diagram (window), item.index)->name;
  if (item.kind == COR_ITEM_EDGE)
    return cor_diagram_get_edge (test_get_diagram (window), item.index)->description;
  return NULL;
}

CorItem
test_find_item (CorWindow *window, const char *name)
{
  const CorCanvas *canvas = test_get_canvas (window);
  const CorDiagram *diagram = test_get_diagram (window);

  for (guint i = 0; i < cor_diagram_get_n_nodes (diagram); i++)
    if (g_pattern_match_simple (name, test_name_item (window, COR_NODE_ITEM (i))))
      return COR_NODE_ITEM (i);
  for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
    if (cor_scene_shows_edge (canvas->scene, &canvas->state, i) &&
        g_pattern_match_simple (name, test_name_item (window, COR_EDGE_ITEM (i))))
      return COR_EDGE_ITEM (i);
  return COR_NO_ITEM;
}

gboolean
test_draws (CorWindow *window, const char *name)
{
  return test_find_item (window, name).kind != COR_ITEM_NONE;
}

void
test_point_at_item (CorWindow *window, const char *name)
{
  test_click_item (window, name, 0);
}

void
test_click_item (CorWindow *window, const char *name, guint n_clicks)
{
  CorCanvas *canvas = test_get_canvas (window);
  CorItem item = test_find_item (window, name);
  CorBox box;

  if (item.kind == COR_ITEM_NONE)
    g_error ("“%s” is not drawn", name);

  box = cor_camera_box_to_canvas (&canvas->camera, cor_scene_get_box (canvas->scene, item));
  click_at (GTK_WIDGET (canvas), box.x + box.width / 2, box.y + box.height / 2, n_clicks);
  test_settle (window);
}
