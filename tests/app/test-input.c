#include "test-input.h"

#define DEADLINE_SECONDS 90
#define HEARTBEAT_MS 25

static char *(*describe) (void);

static void
run_xdotool (GStrv arguments)
{
  g_autoptr (GError) error = NULL;
  int status;

  if (g_spawn_sync (NULL, arguments, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_LEAVE_DESCRIPTORS_OPEN,
                    NULL, NULL, NULL, NULL, &status, &error))
    g_spawn_check_wait_status (status, &error);
  g_assert_no_error (error);
}

G_GNUC_PRINTF (1, 2)
static void
run_words (const char *format, ...)
{
  g_autofree char *line = NULL;
  g_auto (GStrv) words = NULL;
  va_list arguments;

  va_start (arguments, format);
  line = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  words = g_strsplit (line, " ", -1);
  run_xdotool (words);
}

void
test_input_focus (gulong x_window)
{
  run_words ("xdotool windowfocus %lu", x_window);
}

void
test_input_click (int x, int y, guint n_clicks)
{
  if (n_clicks == 0)
    run_words ("xdotool mousemove %d %d", x, y);
  else
    run_words ("xdotool mousemove %d %d click --repeat %u --delay 1 1", x, y, n_clicks);
}

void
test_input_press (const char *keys)
{
  run_words ("xdotool key --delay 0 %s", keys);
}

void
test_input_type (const char *text)
{
  run_xdotool ((char *[]){ "xdotool", "type", "--delay", "0", "--", (char *) text, NULL });
}

static gboolean
beat (gpointer data)
{
  return G_SOURCE_CONTINUE;
}

void
test_wait_turn (gint64 start, const char *what)
{
  /* Not every condition changes with an event of this process. */
  guint heartbeat = g_timeout_add (HEARTBEAT_MS, beat, NULL);

  if (g_get_monotonic_time () - start > DEADLINE_SECONDS * G_TIME_SPAN_SECOND)
    g_error ("Waited in vain for %s\nOn the screen:\n%s", what, describe ? describe () : "");

  g_main_context_iteration (NULL, TRUE);
  g_source_remove (heartbeat);
}

void
test_wait_set_describer (char *(*func) (void) )
{
  describe = func;
}
