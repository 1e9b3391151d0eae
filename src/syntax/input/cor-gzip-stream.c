#include "config.h"

#include "cor-gzip-stream.h"

#include "cor-error.h"
#include "cor-limits.h"

#include <glib/gi18n-lib.h>

#define BUFFER_SIZE 32768

struct _CorGzipStream
{
  GFilterInputStream parent_instance;

  GConverter *decompressor;
  gboolean is_between_members;
  guint64 total_in;
  guint64 total_out;
  gsize start;
  gsize end;
  char buffer[BUFFER_SIZE];
};

G_DEFINE_FINAL_TYPE (CorGzipStream, cor_gzip_stream, G_TYPE_FILTER_INPUT_STREAM)

static gboolean
refill (CorGzipStream *self, GCancellable *cancellable, GError **error)
{
  GInputStream *base = g_filter_input_stream_get_base_stream (G_FILTER_INPUT_STREAM (self));

  self->start = 0;
  return g_input_stream_read_all (base, self->buffer, BUFFER_SIZE, &self->end, cancellable, error);
}

static gboolean
decompress (CorGzipStream *self, void *out, gsize size, gsize *n_written, GError **error)
{
  gsize n_read = 0;
  GConverterResult result =
      g_converter_convert (self->decompressor, self->buffer + self->start, self->end - self->start,
                           out, size, G_CONVERTER_NO_FLAGS, &n_read, n_written, NULL);

  if (result == G_CONVERTER_ERROR)
    {
      g_set_error_literal (error, COR_ERROR, COR_ERROR_INPUT,
                           _ ("The gzip data is damaged or cut short"));
      return FALSE;
    }

  self->is_between_members = result == G_CONVERTER_FINISHED;
  if (self->is_between_members)
    g_converter_reset (self->decompressor);

  self->start += n_read;
  self->total_in += n_read;
  self->total_out += *n_written;
  if (self->total_out > MAX (COR_FREE_GZIP_SIZE, self->total_in * COR_MAX_GZIP_RATIO))
    {
      g_set_error (error, COR_ERROR, COR_ERROR_LIMIT,
                   _ ("The gzip data expands past the limit of %d times its size. If you trust "
                      "the file, decompress it first"),
                   COR_MAX_GZIP_RATIO);
      return FALSE;
    }
  return TRUE;
}

static gssize
cor_gzip_stream_read (GInputStream *stream,
                      void *out,
                      gsize size,
                      GCancellable *cancellable,
                      GError **error)
{
  CorGzipStream *self = COR_GZIP_STREAM (stream);
  gsize n_written = 0;

  while (n_written == 0)
    {
      if (self->start == self->end && !refill (self, cancellable, error))
        return -1;
      if (self->is_between_members && self->end == 0)
        break;

      /* Tape and archive tools pad a file with zeroes. */
      if (self->is_between_members && self->buffer[self->start] == '\0')
        self->start++;
      else if (!decompress (self, out, size, &n_written, error))
        return -1;
    }
  return n_written;
}

static void
cor_gzip_stream_finalize (GObject *object)
{
  g_object_unref (COR_GZIP_STREAM (object)->decompressor);
  G_OBJECT_CLASS (cor_gzip_stream_parent_class)->finalize (object);
}

static void
cor_gzip_stream_class_init (CorGzipStreamClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_gzip_stream_finalize;
  G_INPUT_STREAM_CLASS (klass)->read_fn = cor_gzip_stream_read;
}

static void
cor_gzip_stream_init (CorGzipStream *self)
{
  self->decompressor = G_CONVERTER (g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP));
}

GInputStream *
cor_gzip_stream_new (GInputStream *compressed)
{
  return g_object_new (COR_TYPE_GZIP_STREAM, "base-stream", compressed, NULL);
}
