#include "config.h"

#include "cor-console.h"

#include "cor-command.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <unistd.h>

#define QUIET_TIME (500 * G_TIME_SPAN_MILLISECOND)
#define TICK (100 * G_TIME_SPAN_MILLISECOND)
#define GRACE_TIME (500 * G_TIME_SPAN_MILLISECOND)
#define ERASE_LINE "\r\033[K"

/* There is one standard error, and so one of these. The mutex guards both. */
static struct
{
  GMutex mutex;
  GCond stop;
  GThread *thread;
  gboolean is_stopping;

  const CorProgress *progress; /* NULL when none is to be shown */
  gboolean line_is_shown;

  GCancellable *cancellable;
  double timeout;
} console;

static void
erase_progress (void)
{
  if (console.line_is_shown)
    fputs (ERASE_LINE, stderr);
  console.line_is_shown = FALSE;
}

/* g_printerr() would turn every character beyond ASCII into "?" in the C locale. */
static void
write_message (CorPosition position, const char *severity, const char *format, va_list arguments)
{
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  g_autofree char *place = cor_position_to_string (position);
  g_autofree char *safe_place = cor_spell_line (place != NULL ? place : COR_PROGRAM_NAME, -1, 0);
  g_autofree char *safe_message = cor_spell_line (message, -1, 0);

  g_mutex_lock (&console.mutex);
  erase_progress ();
  fprintf (stderr, "%s: %s: %s\n", safe_place, severity, safe_message);
  g_mutex_unlock (&console.mutex);
}

void
cor_console_error (CorPosition position, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  write_message (position, "error", format, arguments);
  va_end (arguments);
}

void
cor_console_warn (CorPosition position, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  write_message (position, "warning", format, arguments);
  va_end (arguments);
}

void
cor_console_note (CorPosition position, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  write_message (position, "note", format, arguments);
  va_end (arguments);
}

void
cor_console_report_timeout (void)
{
  cor_console_error (
      (CorPosition){ 0 },
      /* Translators: %g is a number of seconds. */
      _ ("Stopped at the time limit of %g s (--timeout) before the answer was known"),
      console.timeout);
}

static void
show_progress (void)
{
  g_autofree char *line = cor_progress_describe (console.progress);
  double fraction = cor_progress_get_fraction (console.progress);

  fprintf (stderr, ERASE_LINE "%s", line);
  if (fraction > 0)
    fprintf (stderr, " (%d%%)", (int) (fraction * 100));
  console.line_is_shown = TRUE;
}

/* Sleeps until @end, showing progress. Returns FALSE if the watch was stopped before. */
static gboolean
watch_until (gint64 start, gint64 end)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&console.mutex);

  for (gint64 now = g_get_monotonic_time (); !console.is_stopping && now < end;
       now = g_get_monotonic_time ())
    {
      if (console.progress != NULL && now - start >= QUIET_TIME)
        show_progress ();
      g_cond_wait_until (&console.stop, &console.mutex, MIN (end, now + TICK));
    }
  return !console.is_stopping;
}

static gpointer
watch (gpointer unused)
{
  gint64 start = g_get_monotonic_time ();
  gint64 deadline = console.timeout > 0
                        ? start + (gint64) (MIN (console.timeout, G_MAXINT) * G_USEC_PER_SEC)
                        : G_MAXINT64;

  if (!watch_until (start, deadline))
    return NULL;

  g_cancellable_cancel (console.cancellable);
  if (!watch_until (start, deadline + GRACE_TIME))
    return NULL;

  cor_console_report_timeout ();
  _exit (COR_EXIT_LIMIT);
}

void
cor_console_start_watch (const CorProgress *progress, GCancellable *cancellable, double timeout)
{
  if (isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0)
    console.progress = progress;
  console.cancellable = cancellable;
  console.timeout = timeout;
  if (console.progress != NULL || timeout > 0)
    console.thread = g_thread_new ("watch", watch, NULL);
}

void
cor_console_stop_watch (void)
{
  g_mutex_lock (&console.mutex);
  console.is_stopping = TRUE;
  g_cond_signal (&console.stop);
  g_mutex_unlock (&console.mutex);

  g_clear_pointer (&console.thread, g_thread_join);
  cor_console_end_progress ();
}

void
cor_console_end_progress (void)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&console.mutex);

  erase_progress ();
  console.progress = NULL;
}
