#include "config.h"

#include "cor-input.h"

#include "cor-encoding.h"
#include "cor-error.h"
#include "cor-gzip-stream.h"

#include <gio/gunixinputstream.h>
#include <glib/gi18n-lib.h>
#include <string.h>
#include <unistd.h>

#define BLOCK_SIZE ((gsize) 256 << 10)
#define SNIFF_SIZE 1024
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

struct _CorInput
{
  GInputStream *source;
  goffset size;
  GInputStream *stream; /* the source, with a filter for each step of decoding */
  char *name;
  char *encoding;
  gboolean strict;
  GCancellable *cancellable;

  GString *first_block;
  char held_back[4];
  gsize n_held_back;
  gboolean is_exhausted;
  guint line;
  guint latin1_line;
};

/* Gives @cause, which it takes, a position. */
static gboolean
fail (CorInput *self, GError *cause, guint line, GError **error)
{
  CorPosition position = { self->name, line };

  if (g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    g_propagate_error (error, g_error_copy (cause));
  else if (cause->domain == COR_ERROR)
    cor_set_error_at (error, cause->code, position, "%s", cause->message);
  else if (self->encoding != NULL)
    /* Translators: %s is an encoding, such as UTF-16LE. */
    cor_set_error_at (error, COR_ERROR_INPUT, position, _ ("The text cannot be read as %s"),
                      self->encoding);
  else
    cor_set_error_at (error, COR_ERROR_INPUT, position, "%s", cause->message);

  g_error_free (cause);
  return FALSE;
}

static void
push_filter (CorInput *self, GInputStream *filter)
{
  g_object_unref (self->stream);
  self->stream = filter;
}

static const char *
peek_bytes (CorInput *self, gsize *length, GError **error)
{
  GBufferedInputStream *buffered;
  gssize n_read;

  push_filter (self, g_buffered_input_stream_new_sized (self->stream, SNIFF_SIZE));
  buffered = G_BUFFERED_INPUT_STREAM (self->stream);
  do
    n_read = g_buffered_input_stream_fill (buffered, -1, self->cancellable, error);
  while (n_read > 0 && g_buffered_input_stream_get_available (buffered) < SNIFF_SIZE);

  return n_read >= 0 ? g_buffered_input_stream_peek_buffer (buffered, length) : NULL;
}

static const char *
name_other_archive (const char *head, gsize length)
{
  static const char *const kinds[][2] = {
    { "PK\3\4", "ZIP" },
    { "BZh9", "bzip2" },
    { "\3757zX", "xz" },
    { "\x28\xB5\x2F\xFD", "Zstandard" },
  };

  for (gsize i = 0; length >= 4 && i < G_N_ELEMENTS (kinds); i++)
    if (memcmp (head, kinds[i][0], 4) == 0)
      return kinds[i][1];
  return NULL;
}

static gboolean
set_up_filters (CorInput *self, GError **error)
{
  g_autoptr (GCharsetConverter) converter = NULL;
  gsize length = 0;
  const char *head = peek_bytes (self, &length, error);
  const char *archive;

  if (head != NULL && length >= 2 && memcmp (head, "\x1F\x8B", 2) == 0)
    {
      push_filter (self, cor_gzip_stream_new (self->stream));
      head = peek_bytes (self, &length, error);
    }
  if (head == NULL)
    return FALSE;

  archive = name_other_archive (head, length);
  if (archive != NULL)
    {
      g_set_error (error, COR_ERROR, COR_ERROR_INPUT,
                   _ ("This file is compressed with %s. Unpack it first, or use gzip"), archive);
      return FALSE;
    }

  self->encoding = cor_encoding_sniff (head, length);
  if (self->encoding == NULL)
    return TRUE;

  converter = g_charset_converter_new ("UTF-8", self->encoding, error);
  if (converter == NULL)
    return FALSE;

  push_filter (self, g_converter_input_stream_new (self->stream, G_CONVERTER (converter)));
  return TRUE;
}

/* How many of the last bytes before @end the next block may complete. */
static gsize
measure_open_end (const guchar *end)
{
  gsize length = 1;

  while (length < 4 && (*(end - length) & 0xC0) == 0x80)
    length++;
  if (*(end - length) >= 0xC0)
    return length;
  return end[-1] == '\r';
}

static gboolean
check_block (CorInput *self, GString *text, gsize start, GError **error)
{
  const char *block = text->str + start;
  gsize length = text->len - start;
  guint first_line = self->line;
  gboolean is_ascii;
  gsize n_valid;

  self->line += cor_count_line_ends (block, length, &is_ascii);
  n_valid = is_ascii ? length : cor_encoding_measure_utf8 (block, length);
  if (n_valid == length)
    return TRUE;

  if (self->latin1_line == 0)
    self->latin1_line = first_line + cor_count_line_ends (block, n_valid, NULL);
  if (self->strict)
    {
      cor_set_error_at (error, COR_ERROR_INPUT, (CorPosition){ self->name, self->latin1_line },
                        _ ("The text is not valid UTF-8"));
      return FALSE;
    }

  cor_encoding_repair_utf8 (text, start + n_valid);
  return TRUE;
}

static gboolean
read_block (CorInput *self, GString *text, GError **error)
{
  gsize start = text->len;
  GError *cause = NULL;
  gsize n_read = 0;
  gsize end;

  g_string_append_len (text, self->held_back, self->n_held_back);
  end = text->len;
  g_string_set_size (text, end + BLOCK_SIZE);
  if (!g_cancellable_set_error_if_cancelled (self->cancellable, &cause))
    g_input_stream_read_all (self->stream, text->str + end, BLOCK_SIZE, &n_read, self->cancellable,
                             &cause);
  end += n_read;
  if (cause != NULL)
    return fail (self, cause,
                 self->line + cor_count_line_ends (text->str + start, end - start, NULL), error);

  self->is_exhausted = n_read < BLOCK_SIZE;
  self->n_held_back = self->is_exhausted ? 0 : measure_open_end ((guchar *) text->str + end);
  end -= self->n_held_back;
  memcpy (self->held_back, text->str + end, self->n_held_back);
  g_string_truncate (text, end);
  return check_block (self, text, start, error);
}

CorInput *
cor_input_new (GInputStream *stream,
               goffset size,
               const char *name,
               gboolean strict,
               GCancellable *cancellable,
               GError **error)
{
  g_autoptr (CorInput) self = g_new0 (CorInput, 1);
  GError *cause = NULL;

  self->source = stream;
  self->size = size;
  self->stream = g_object_ref (stream);
  self->name = g_strdup (name);
  self->strict = strict;
  self->cancellable = cancellable;
  self->first_block = g_string_new (NULL);
  self->line = 1;

  if (!set_up_filters (self, &cause))
    {
      fail (self, cause, 0, error);
      return NULL;
    }
  if (!read_block (self, self->first_block, error))
    return NULL;

  while (g_str_has_prefix (self->first_block->str, BYTE_ORDER_MARK))
    g_string_erase (self->first_block, 0, strlen (BYTE_ORDER_MARK));
  return g_steal_pointer (&self);
}

static void
drop_first_block (CorInput *self)
{
  if (self->first_block != NULL)
    g_string_free (g_steal_pointer (&self->first_block), TRUE);
}

void
cor_input_free (CorInput *self)
{
  drop_first_block (self);
  g_object_unref (self->stream);
  g_free (self->name);
  g_free (self->encoding);
  g_free (self);
}

const GString *
cor_input_peek (const CorInput *self, gboolean *is_all)
{
  *is_all = self->is_exhausted;
  return self->first_block;
}

gboolean
cor_input_read (CorInput *self, GString *text, GError **error)
{
  if (self->first_block == NULL)
    return self->is_exhausted || read_block (self, text, error);

  g_string_append_len (text, self->first_block->str, self->first_block->len);
  drop_first_block (self);
  return TRUE;
}

/* Leaves in @text the rest of the block in which @line starts. */
static gboolean
skip_to_line (CorInput *self, guint line, GString *text, GError **error)
{
  guint current = cor_input_get_line (self);
  const char *start;

  while (cor_input_get_line (self) < line && !cor_input_is_at_end (self))
    {
      current = cor_input_get_line (self);
      if (!cor_input_read (self, g_string_truncate (text, 0), error))
        return FALSE;
    }

  cor_normalize_line_ends (text);
  for (start = text->str; current < line && start < text->str + text->len; start++)
    current += *start == '\n';
  g_string_erase (text, 0, start - text->str);
  return TRUE;
}

GString *
cor_input_read_lines (CorInput *self, guint first_line, gsize max_bytes, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);

  if (!skip_to_line (self, first_line, text, error))
    return NULL;

  while (!cor_input_is_at_end (self) && text->len <= max_bytes)
    if (!cor_input_read (self, text, error))
      return NULL;

  cor_normalize_line_ends (text);
  return g_steal_pointer (&text);
}

gboolean
cor_input_is_at_end (const CorInput *self)
{
  return self->is_exhausted && self->first_block == NULL;
}

guint
cor_input_get_line (const CorInput *self)
{
  return self->first_block != NULL ? 1 : self->line;
}

double
cor_input_get_fraction (const CorInput *self)
{
  goffset offset = -1;

  if (self->size > 0 && G_IS_UNIX_INPUT_STREAM (self->source))
    offset = lseek (g_unix_input_stream_get_fd (G_UNIX_INPUT_STREAM (self->source)), 0, SEEK_CUR);
  return offset >= 0 ? MIN (1.0, (double) offset / self->size) : -1;
}

const char *
cor_input_get_encoding (const CorInput *self)
{
  return self->encoding;
}

guint
cor_input_get_latin1_line (const CorInput *self)
{
  return self->latin1_line;
}
