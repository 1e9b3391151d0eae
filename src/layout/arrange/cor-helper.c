#include "config.h"

#include "cor-helper.h"

#include "cor-installation.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#define PROGRAM_NAME "corollary-layout"
#define MAX_ANSWER_BYTES (64 << 20)

struct _CorHelper
{
  char *program;
  GSubprocess *process;
  int socket; /* not a pipe, so that writing to a dead helper raises no SIGPIPE */
};

static gboolean
start (CorHelper *self, GError **error)
{
  g_autoptr (GSubprocessLauncher) launcher = NULL;
  int ends[2];

  if (socketpair (AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED, g_strerror (errno));
      return FALSE;
    }

  launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_subprocess_launcher_take_stdout_fd (launcher, fcntl (ends[1], F_DUPFD_CLOEXEC, 0));
  g_subprocess_launcher_take_stdin_fd (launcher, ends[1]);
  self->process = g_subprocess_launcher_spawn (launcher, error, self->program, NULL);
  if (self->process == NULL)
    {
      close (ends[0]);
      return FALSE;
    }
  self->socket = ends[0];
  return TRUE;
}

static void
stop (CorHelper *self)
{
  if (self->process == NULL)
    return;
  g_subprocess_force_exit (self->process);
  g_subprocess_wait (self->process, NULL, NULL);
  g_clear_object (&self->process);
  close (self->socket);
}

CorHelper *
cor_helper_new (const char *program)
{
  CorHelper *self = g_new0 (CorHelper, 1);

  self->program =
      program != NULL ? g_strdup (program) : cor_find_helper_program ("layout", PROGRAM_NAME);

  /* It loads while the diagram is chosen. If it cannot start, the first request says so. */
  start (self, NULL);
  return self;
}

void
cor_helper_free (CorHelper *self)
{
  stop (self);
  g_free (self->program);
  g_free (self);
}

static gboolean
wait_for (CorHelper *self, short event, gint64 deadline, GCancellable *cancellable, GError **error)
{
  struct pollfd fds[] = { { self->socket, event }, { g_cancellable_get_fd (cancellable), POLLIN } };
  gint64 left = deadline - g_get_monotonic_time ();

  if (left > 0)
    poll (fds, G_N_ELEMENTS (fds), MIN (left / 1000 + 1, G_MAXINT));
  if (fds[1].fd >= 0)
    g_cancellable_release_fd (cancellable);

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;
  if (left <= 0)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT, _ ("Graphviz took too long"));
  return left > 0;
}

static gboolean
check_transfer (gssize n_bytes, GError **error)
{
  if (n_bytes > 0 || (n_bytes < 0 && (errno == EAGAIN || errno == EINTR)))
    return TRUE;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_BROKEN_PIPE,
                       _ ("Graphviz stopped unexpectedly"));
  return FALSE;
}

static char *
exchange (CorHelper *self,
          const char *request,
          gint64 deadline,
          GCancellable *cancellable,
          GError **error)
{
  g_autoptr (GString) answer = g_string_new (NULL);
  char buffer[16384];
  gssize n_bytes;

  for (gsize left = strlen (request); left > 0;)
    {
      if (!wait_for (self, POLLOUT, deadline, cancellable, error))
        return NULL;
      n_bytes = send (self->socket, request, left, MSG_DONTWAIT | MSG_NOSIGNAL);
      if (!check_transfer (n_bytes, error))
        return NULL;
      request += MAX (n_bytes, 0);
      left -= MAX (n_bytes, 0);
    }

  /* An answer that is cut off at the limit is nonsense, which its reader will find. */
  while (answer->len < MAX_ANSWER_BYTES &&
         (answer->len == 0 || answer->str[answer->len - 1] != '\n'))
    {
      if (!wait_for (self, POLLIN, deadline, cancellable, error))
        return NULL;
      n_bytes = recv (self->socket, buffer, sizeof buffer, MSG_DONTWAIT);
      if (!check_transfer (n_bytes, error))
        return NULL;
      g_string_append_len (answer, buffer, MAX (n_bytes, 0));
    }
  return g_string_free (g_steal_pointer (&answer), FALSE);
}

char *
cor_helper_ask (CorHelper *self,
                const char *request,
                gint64 deadline,
                GCancellable *cancellable,
                GError **error)
{
  char *answer;

  if (self->process == NULL && !start (self, error))
    return NULL;
  answer = exchange (self, request, deadline, cancellable, error);
  if (answer == NULL)
    stop (self);
  return answer;
}
