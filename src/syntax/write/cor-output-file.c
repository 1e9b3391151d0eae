#include "config.h"

#include "cor-output-file.h"

#include "cor-portal.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixoutputstream.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAX_LINKS 40

typedef enum
{
  PLACEMENT_DIRECT, /* the bytes go to the target as they come */
  PLACEMENT_RENAME, /* a draft beside the target takes its name */
  PLACEMENT_COPY,   /* a draft elsewhere is copied, since the target's folder is closed to us */
} Placement;

struct _CorOutputFile
{
  char *path;
  char *target;     /* the path with its links followed */
  char *draft_path; /* NULL while the draft has no name */
  Placement placement;
  int fd;
  GOutputStream *stream;
};

static gboolean
fail (const CorOutputFile *self, const char *cause, GError **error)
{
  /* Translators: %s is the system's reason, such as “Permission denied”. */
  cor_set_error_at (error, COR_ERROR_INPUT, (CorPosition){ self->path },
                    _ ("The file cannot be written: %s"), cause);
  return FALSE;
}

static gboolean
is_same_file (const struct stat *a, const struct stat *b)
{
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

gboolean
cor_output_file_check_not_source (const char *path, const CorGraph *graph, GError **error)
{
  struct stat output;

  if (stat (path, &output) != 0 || !S_ISREG (output.st_mode))
    return TRUE;

  for (guint i = 0; i < cor_graph_get_n_files (graph); i++)
    {
      const char *uri = cor_graph_get_file (graph, i)->uri;
      g_autofree char *source_path = uri != NULL ? g_filename_from_uri (uri, NULL, NULL) : NULL;
      struct stat source;

      if (source_path != NULL && stat (source_path, &source) == 0 &&
          (is_same_file (&source, &output) || cor_portal_is_same_file (source_path, path)))
        {
          cor_set_error_at (error, COR_ERROR_INPUT, (CorPosition){ path },
                            _ ("This file is part of the input, which Corollary never changes. "
                               "Choose another name."));
          return FALSE;
        }
    }
  return TRUE;
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static char *
follow_links (const char *path)
{
  char *current = g_strdup (path);

  for (guint i = 0; i < MAX_LINKS; i++)
    {
      g_autofree char *link = g_file_read_link (current, NULL);
      g_autofree char *folder = g_path_get_dirname (current);

      if (link == NULL)
        break;
      g_free (current);
      current = g_path_is_absolute (link) ? g_strdup (link) : g_build_filename (folder, link, NULL);
    }
  return current;
}

/* /dev/stdout may lead to a regular file, whose name and offset are the shell's business. */
static int
find_standard_stream (const struct stat *status)
{
  struct stat stream;

  for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
    if (fstat (fd, &stream) == 0 && is_same_file (&stream, status))
      return fd;
  return -1;
}

static char *
make_draft_path (const char *folder)
{
  g_autofree char *name = g_strdup_printf (".corollary-%08x%08x", g_random_int (), g_random_int ());

  return g_build_filename (folder, name, NULL);
}

/* A draft with no name vanishes even when the program is killed. Not every file system has those,
 * and naming one later needs /proc. */
static gboolean
open_draft (CorOutputFile *self, const char *folder, mode_t mode)
{
  g_autofree char *path = make_draft_path (folder);

  if (g_file_test ("/proc/self/fd", G_FILE_TEST_IS_DIR))
    self->fd = open (folder, O_TMPFILE | O_RDWR | O_CLOEXEC, mode);
  if (self->fd >= 0)
    return TRUE;

  self->fd = open (path, O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode);
  if (self->fd >= 0)
    self->draft_path = g_steal_pointer (&path);
  return self->fd >= 0;
}

static gboolean
open_replacement (CorOutputFile *self, const char *folder, const struct stat *old)
{
  if (access (self->target, W_OK) != 0)
    return FALSE;

  if (!open_draft (self, folder, 0600))
    {
      self->placement = PLACEMENT_COPY;
      return open_draft (self, g_get_tmp_dir (), 0600);
    }

  /* If the owner cannot be kept, only writing into the old file keeps it. */
  if (fchown (self->fd, old->st_uid, old->st_gid) != 0 && old->st_uid != geteuid ())
    self->placement = PLACEMENT_COPY;
  fchmod (self->fd, old->st_mode & 0777);
  return TRUE;
}

static gboolean
open_descriptor (CorOutputFile *self)
{
  g_autofree char *folder = g_path_get_dirname (self->target);
  struct stat old;
  int standard;

  self->placement = PLACEMENT_RENAME;
  if (stat (self->path, &old) != 0)
    return errno == ENOENT && self->path[0] != '\0' && open_draft (self, folder, 0666);

  standard = find_standard_stream (&old);
  if (S_ISREG (old.st_mode) && standard < 0)
    return open_replacement (self, folder, &old);

  self->placement = PLACEMENT_DIRECT;
  self->fd = standard >= 0 ? fcntl (standard, F_DUPFD_CLOEXEC, 0)
                           : open (self->path, O_WRONLY | O_CLOEXEC);
  return self->fd >= 0;
}

static GOutputStream *
open_stream (const CorOutputFile *self)
{
  g_autoptr (GOutputStream) plain = g_unix_output_stream_new (self->fd, FALSE);
  g_autoptr (GZlibCompressor) compressor = NULL;

  if (!g_str_has_suffix (self->path, ".gz"))
    return g_steal_pointer (&plain);

  compressor = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  return g_converter_output_stream_new (plain, G_CONVERTER (compressor));
}

CorOutputFile *
cor_output_file_open (const char *path, GError **error)
{
  g_autoptr (CorOutputFile) self = g_new0 (CorOutputFile, 1);

  self->path = g_strdup (path);
  self->target = follow_links (path);
  self->fd = -1;
  if (!open_descriptor (self))
    {
      fail (self, g_strerror (errno), error);
      return NULL;
    }

  self->stream = open_stream (self);
  return g_steal_pointer (&self);
}

GOutputStream *
cor_output_file_get_stream (CorOutputFile *self)
{
  return self->stream;
}

static gboolean
name_draft (CorOutputFile *self)
{
  g_autofree char *folder = g_path_get_dirname (self->target);
  g_autofree char *handle = g_strdup_printf ("/proc/self/fd/%d", self->fd);
  g_autofree char *path = make_draft_path (folder);

  if (linkat (AT_FDCWD, handle, AT_FDCWD, path, AT_SYMLINK_FOLLOW) != 0)
    return FALSE;

  self->draft_path = g_steal_pointer (&path);
  return TRUE;
}

static gboolean
copy_draft (CorOutputFile *self)
{
  int target = open (self->target, O_WRONLY | O_TRUNC | O_CLOEXEC);
  off_t offset = 0;
  ssize_t copied;

  if (target < 0)
    return FALSE;

  do
    copied = sendfile (target, self->fd, &offset, G_MAXINT / 2);
  while (copied > 0 || (copied < 0 && errno == EINTR));
  return close (target) == 0 && copied == 0;
}

static gboolean
rename_draft (CorOutputFile *self)
{
  /* A network file system reports a full disk only when a descriptor is closed. */
  if (close (dup (self->fd)) != 0 || (self->draft_path == NULL && !name_draft (self)))
    return FALSE;

  /* A file that is mounted into a sandbox on its own cannot be renamed over. */
  if (rename (self->draft_path, self->target) != 0)
    return errno == EBUSY && copy_draft (self);

  g_clear_pointer (&self->draft_path, g_free);
  return TRUE;
}

gboolean
cor_output_file_commit (CorOutputFile *self, GError **error)
{
  g_autoptr (GError) cause = NULL;

  if (!g_output_stream_close (self->stream, NULL, &cause))
    return fail (self, cause->message, error);

  if (self->placement == PLACEMENT_DIRECT ||
      (self->placement == PLACEMENT_RENAME ? rename_draft (self) : copy_draft (self)))
    return TRUE;
  return fail (self, g_strerror (errno), error);
}

void
cor_output_file_free (CorOutputFile *self)
{
  g_clear_object (&self->stream);
  if (self->fd >= 0)
    close (self->fd);
  if (self->draft_path != NULL)
    g_unlink (self->draft_path);

  g_free (self->path);
  g_free (self->target);
  g_free (self->draft_path);
  g_free (self);
}
