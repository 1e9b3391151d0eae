#include "cor-excerpt.h"

#include "cor-loader.h"

#define MAX_BYTES ((gsize) 2 << 20)
#define MAX_LINE_BYTES 4000
#define LINES_OF_CONTEXT 200

static CorExcerpt *
read_from (const CorGraphFile *file, guint first_line, GCancellable *cancellable, GError **error)
{
  CorExcerpt excerpt = { .first_line = first_line };
  g_autofree char *text =
      cor_load_source_text (file, first_line, MAX_BYTES, &excerpt.is_cut, cancellable, error);
  GString *kept;

  if (text == NULL)
    return NULL;

  kept = g_string_new (NULL);
  for (const char *line = text; *line != '\0'; excerpt.n_lines++)
    {
      gsize length = strcspn (line, "\n");

      if (excerpt.n_lines > 0)
        g_string_append_c (kept, '\n');
      if (length <= MAX_LINE_BYTES)
        g_string_append_len (kept, line, (gssize) length);
      else
        g_string_append (
            g_string_append_len (kept, line,
                                 g_utf8_find_prev_char (line, line + MAX_LINE_BYTES) - line),
            "…");
      line += length + (line[length] == '\n');
    }

  excerpt.text = g_string_free (kept, FALSE);
  return g_memdup2 (&excerpt, sizeof excerpt);
}

CorExcerpt *
cor_excerpt_new (const CorGraphFile *file, guint line, GCancellable *cancellable, GError **error)
{
  const guint starts[] = { 1, MAX (line, LINES_OF_CONTEXT + 1) - LINES_OF_CONTEXT, line };
  CorExcerpt *self = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (starts); i++)
    {
      g_clear_pointer (&self, cor_excerpt_free);
      self = read_from (file, starts[i], cancellable, error);
      if (self == NULL || !self->is_cut || cor_excerpt_has_line (self, MAX (line, 1)))
        break;
    }
  return self;
}

void
cor_excerpt_free (CorExcerpt *self)
{
  g_free (self->text);
  g_free (self);
}

gboolean
cor_excerpt_has_line (const CorExcerpt *self, guint line)
{
  return line >= self->first_line && line - self->first_line < self->n_lines;
}
