/* bench-window first [FILE]    exits at the first picture, or at the welcome page
 * bench-window stalls FILE WORD TRIPLE
 *                              the longest stall of the main loop in each phase of working with
 * FILE
 */

#include "cor-application.h"
#include "cor-installation.h"
#include "cor-window.h"

#include <unistd.h>

#define SETTLE_MS 400
#define SCROLL_STEPS 40

/* Milliseconds by the clock, and of the main thread's own work, which other programs cannot add to.
 */
typedef struct
{
  double wall;
  double work;
} Times;

static Times longest_stall;

static Times
get_times (void)
{
  struct timespec work;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &work);
  return (Times){ (double) g_get_monotonic_time () / 1e3,
                  (double) work.tv_sec * 1e3 + (double) work.tv_nsec / 1e6 };
}

/* The main loop stalls for as long as it stays away from its poll. */
static int
timed_poll (GPollFD *fds, guint n_fds, int timeout)
{
  static Times woke_at;
  Times now = get_times ();
  int result;

  if (woke_at.wall > 0)
    longest_stall = (Times){ MAX (longest_stall.wall, now.wall - woke_at.wall),
                             MAX (longest_stall.work, now.work - woke_at.work) };
  result = g_poll (fds, n_fds, timeout);
  woke_at = get_times ();
  return result;
}

static void
set_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
}

static void
run_for (guint milliseconds)
{
  gboolean is_over = FALSE;

  g_timeout_add_once (milliseconds, set_flag, &is_over);
  while (!is_over)
    g_main_context_iteration (NULL, TRUE);
}

static void
wait_for_frame (CorWindow *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  gboolean is_painted = FALSE;
  gulong handler =
      g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (set_flag), &is_painted);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_PAINT);
  while (!is_painted)
    g_main_context_iteration (NULL, TRUE);
  g_signal_handler_disconnect (clock, handler);
}

static void
wait_for_picture (CorWindow *window)
{
  CorWorkspace *workspace = cor_window_get_workspace (window);
  CorDocument *document = cor_workspace_get_document (workspace);

  while (cor_document_is_working (document) ||
         !cor_explorer_is_current (cor_workspace_get_explorer (workspace)))
    {
      if (cor_document_get_error (document) != NULL)
        g_error ("%s", cor_document_get_error (document)->message);
      g_main_context_iteration (NULL, TRUE);
    }
  wait_for_frame (window);
}

static void
end_phase (CorWindow *window, const char *name)
{
  static gint64 started;
  CorActivity *activity =
      cor_document_get_activity (cor_workspace_get_document (cor_window_get_workspace (window)));

  do
    run_for (SETTLE_MS);
  while (cor_activity_is_running (activity));

  if (name != NULL)
    g_print ("%s\t%.0f\t%.0f\t%.1f\n", name, longest_stall.wall, longest_stall.work,
             (double) (g_get_monotonic_time () - started) / 1e6);
  longest_stall = (Times){ 0 };
  started = g_get_monotonic_time ();
}

static gpointer
find_widget (GtkWidget *widget, GType type)
{
  gpointer found = G_TYPE_CHECK_INSTANCE_TYPE (widget, type) ? widget : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_widget (child, type);
  return found;
}

static void
type_word (GtkEditable *entry, const char *word)
{
  for (int position = 0; word[position] != '\0';)
    {
      gtk_editable_insert_text (entry, word + position, 1, &position);
      run_for (120);
    }
}

static void
scroll (CorWindow *window, GtkScrollable *table, gboolean jumps)
{
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (table);

  for (int i = 0; i < SCROLL_STEPS; i++)
    {
      double step = jumps ? gtk_adjustment_get_upper (adjustment) / SCROLL_STEPS
                          : gtk_adjustment_get_page_size (adjustment) / 4;

      gtk_adjustment_set_value (adjustment, gtk_adjustment_get_value (adjustment) + step);
      wait_for_frame (window);
    }
}

static void
measure_stalls (CorWindow *window, const char *file, const char *word, const char *triple)
{
  GtkWidget *widget = GTK_WIDGET (window);
  GtkColumnView *table = find_widget (widget, GTK_TYPE_COLUMN_VIEW);
  g_autoptr (GtkColumnViewColumn) column =
      g_list_model_get_item (gtk_column_view_get_columns (table), 2);

  gtk_window_present (GTK_WINDOW (window));
  g_main_context_set_poll_func (NULL, timed_poll);
  end_phase (window, NULL);

  cor_window_open (window, (const char *const[]){ file, NULL });
  wait_for_picture (window);
  end_phase (window, "load, close and draw");
  type_word (find_widget (widget, GTK_TYPE_SEARCH_ENTRY), word);
  end_phase (window, "search");
  gtk_widget_activate_action (widget, "win.explain", "s", triple);
  end_phase (window, "explain an edge");
  if (cor_explanation_get_outcome (
          cor_workspace_get_explanation (cor_window_get_workspace (window))) != COR_OUTCOME_FOLLOWS)
    g_error ("%s is not inferred", triple);

  gtk_widget_activate_action (widget, "win.page", "s", "triples");
  end_phase (window, "open the Triples page");
  gtk_column_view_sort_by_column (table, column, GTK_SORT_DESCENDING);
  end_phase (window, "sort it");
  scroll (window, GTK_SCROLLABLE (table), FALSE);
  end_phase (window, "scroll it");
  scroll (window, GTK_SCROLLABLE (table), TRUE);
  end_phase (window, "drag its scroll bar");
}

static void
measure_first_picture (CorWindow *window, const char *file)
{
  if (file != NULL)
    {
      cor_window_open (window, (const char *const[]){ file, NULL });
      wait_for_picture (window);
    }
  else
    {
      gtk_window_present (GTK_WINDOW (window));
      wait_for_frame (window);
    }
}

int
main (int argc, char *argv[])
{
  g_autoptr (CorApplication) application = NULL;
  CorWindow *window;

  cor_set_up_locale ();
  application = cor_application_new ();
  g_application_set_flags (G_APPLICATION (application), G_APPLICATION_NON_UNIQUE);
  if (!g_application_register (G_APPLICATION (application), NULL, NULL))
    return EXIT_FAILURE;

  window = cor_window_new (GTK_APPLICATION (application));
  if (argc >= 2 && g_str_equal (argv[1], "first"))
    measure_first_picture (window, argv[2]);
  else if (argc == 5 && g_str_equal (argv[1], "stalls"))
    measure_stalls (window, argv[2], argv[3], argv[4]);
  else
    g_error ("Usage: bench-window first [FILE] | stalls FILE WORD TRIPLE");

  /* The caller times the whole process, and tearing down is no part of that. */
  _exit (EXIT_SUCCESS);
}
