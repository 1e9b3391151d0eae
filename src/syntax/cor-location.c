#include "config.h"

#include "cor-location.h"

#include "cor-error.h"
#include "cor-iri.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixinputstream.h>
#include <glib/gi18n-lib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static char *
make_file_uri (const char *path)
{
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);

  return g_filename_to_uri (absolute, NULL, NULL);
}

CorLocation *
cor_location_new_for_path (const char *path)
{
  CorLocation *self = g_new0 (CorLocation, 1);

  self->name = g_filename_display_name (path);
  if (!g_str_equal (path, "-"))
    {
      self->path = g_strdup (path);
      self->uri = make_file_uri (path);
      self->base = g_strdup (self->uri);
    }
  return self;
}

char *
cor_path_from_url (const char *url)
{
  g_autofree char *document = g_strndup (url, strcspn (url, "#"));
  g_autofree char *host = NULL;
  g_autofree char *path = g_filename_from_uri (document, &host, NULL);

  return host == NULL || g_str_equal (host, "localhost") ? g_steal_pointer (&path) : NULL;
}

CorLocation *
cor_location_new_for_text (const char *name, const char *text, gsize length)
{
  CorLocation *self = g_new0 (CorLocation, 1);

  self->name = g_strdup (name);
  self->bytes = g_bytes_new_static (text, length);
  return self;
}

void
cor_location_free (CorLocation *self)
{
  g_free (self->name);
  g_free (self->uri);
  g_free (self->base);
  g_free (self->media_type);
  g_free (self->path);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_free (self);
}

/* Not through GFile, which would first load GIO's modules. */
static GInputStream *
open_file (const CorLocation *self, goffset *size, GError **error)
{
  int fd = self->path != NULL ? open (self->path, O_RDONLY | O_CLOEXEC)
                              : fcntl (STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
  struct stat status;
  int cause = fd < 0 || fstat (fd, &status) != 0 ? errno : S_ISDIR (status.st_mode) ? EISDIR : 0;

  if (cause == 0)
    {
      *size = status.st_size;
      return g_unix_input_stream_new (fd, TRUE);
    }

  if (fd >= 0)
    close (fd);
  cor_set_error_at (error, COR_ERROR_INPUT, (CorPosition){ self->name },
                    _ ("Cannot open the file: %s"), g_strerror (cause));
  return NULL;
}

CorInput *
cor_location_open (const CorLocation *self,
                   gboolean strict,
                   GCancellable *cancellable,
                   GError **error)
{
  goffset size = 0;
  g_autoptr (GInputStream) stream = self->bytes != NULL
                                        ? g_memory_input_stream_new_from_bytes (self->bytes)
                                        : open_file (self, &size, error);

  return stream != NULL ? cor_input_new (stream, size, self->name, strict, cancellable, error)
                        : NULL;
}

char *
cor_location_complete_base (const char *wanted, const char *own)
{
  g_autofree char *folder = own == NULL ? make_file_uri (".") : NULL;
  g_autofree char *fallback =
      own != NULL ? g_strdup (own)
                  : g_strconcat (folder, g_str_has_suffix (folder, "/") ? "" : "/", NULL);
  g_autofree char *valid = g_utf8_make_valid (wanted != NULL ? wanted : "", -1);
  g_autofree char *base = cor_iri_resolve (fallback, valid);
  char *repaired = cor_iri_repair (base);

  return repaired != NULL ? repaired : g_steal_pointer (&base);
}
