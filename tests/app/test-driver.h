#pragma once

#include "cor-canvas-private.h"
#include "cor-window-private.h"
#include "test-input.h"
#include "test-support.h"
#include "test-widgets.h"

G_BEGIN_DECLS

/* Drives the real window inside the test's process. What acts on a window also waits until that has
 * settled: its jobs are done, and it has been drawn. */

/* Its lines are numbered 2 to 7, after TEST_PREFIXES. */
#define TEST_GARDEN                                                                                \
  ":Quince rdfs:subClassOf :Tree .\n"                                                              \
  ":Tree rdfs:subClassOf :Plant .\n"                                                               \
  ":vranja a :Quince .\n"                                                                          \
  ":waters rdfs:domain :Gardener .\n"                                                              \
  ":waters rdfs:subPropertyOf :tends .\n"                                                          \
  ":ines :waters :vranja .\n"

/* In place of g_test_init() and g_test_run(): these start and end the application too. */
void test_app_init (int *argc, char ***argv);
int test_app_run (void);

/* Writes TEST_PREFIXES and @turtle to a scratch file, and returns its path. */
char *test_write_turtle (const char *name, const char *turtle);

/* Gives a window the keyboard, since there is no window manager to do so. */
void test_window_activate (gpointer window);

/* The window of @type that is on the screen, or NULL. */
gpointer test_find_window (GType type);

/* A window with nothing open. */
CorWindow *test_window_new (void);

/* A window that has opened such a file. */
CorWindow *test_window_open (const char *name, const char *turtle);

/* Starts to open @location, and does not wait. */
void test_window_start_opening (CorWindow *window, const char *location);

/* Closes it at once, and fails unless all its widgets and models are then finalized. */
void test_window_close (CorWindow *window);

void test_settle (CorWindow *window);
gboolean test_is_working (CorWindow *window);

/* @parameter may be floating, or NULL. The action has to be enabled. */
void test_activate (CorWindow *window, const char *action, GVariant *parameter);

void test_press (CorWindow *window, const char *keys);
void test_type (CorWindow *window, const char *text);

/* Clicks the middle of @widget with the pointer, once it has been drawn. Does not wait. */
void test_point_and_click (gpointer widget);
void test_click (gpointer widget);

/* Waits for the label in @widget that reads @text, and clicks it. */
void test_click_label (gpointer widget, const char *text);

#define test_wait_for_text(widget, part) TEST_WAIT_UNTIL (test_shows ((widget), (part)))

/* The canvas. A node goes by its name, and an edge by its description. A * matches any text. */

CorCanvas *test_get_canvas (CorWindow *window);
const CorDiagram *test_get_diagram (CorWindow *window);

/* The node or edge that is drawn under that name, or none. */
CorItem test_find_item (CorWindow *window, const char *name);
gboolean test_draws (CorWindow *window, const char *name);
void test_point_at_item (CorWindow *window, const char *name);
void test_click_item (CorWindow *window, const char *name, guint n_clicks);

/* The name of @item, or NULL for none. */
const char *test_name_item (CorWindow *window, CorItem item);

G_END_DECLS
