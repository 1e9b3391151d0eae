#include "cor-plain-lines.h"

#include "cor-iri.h"
#include "cor-turtle-chars.h"

#include <string.h>

/* Each reading function returns the number of an item, or 0 to give up. */
typedef struct
{
  const char *next;
  const char *end;
  CorBatch *batch;
  GString *unescaped;
} Scanner;

static inline void
skip_blanks (Scanner *self)
{
  while (*self->next == ' ' || *self->next == '\t')
    self->next++;
}

static inline guint
read_iri (Scanner *self)
{
  const char *start = self->next + 1;
  const char *end = *self->next == '<' ? memchr (start, '>', self->end - start) : NULL;
  guint n_known = self->batch->n_items;
  guint item;

  if (end == NULL)
    return 0;

  /* Most IRIs come many times, and only the first needs a look at each character. */
  item = cor_batch_add_item (self->batch, COR_ITEM_IRI, start, end - start, 0);
  if (item == n_known && (cor_turtle_skip_iri_chars (start) != end || !cor_iri_is_absolute (start)))
    return 0;

  self->next = end + 1;
  return item;
}

/* Copies what lies between @start and @end, unless that is nothing. */
static guint
read_word (Scanner *self, CorItemKind kind, const char *start, const char *end)
{
  self->next = end;
  return end != start ? cor_batch_copy_item (self->batch, kind, start, end - start, 0) : 0;
}

static inline guint
read_node (Scanner *self)
{
  if (self->next[0] == '_' && self->next[1] == ':')
    return read_word (self, COR_ITEM_BLANK, self->next + 2, cor_turtle_skip_label (self->next + 2));
  return read_iri (self);
}

/* Unescapes the string at @next, and returns where it stopped. */
static const char *
unescape (GString *out, const char *next)
{
  g_string_truncate (out, 0);
  for (;;)
    {
      const char *stop = next + strcspn (next, "\"\\\r\n");
      gunichar c;

      g_string_append_len (out, next, stop - next);
      if (*stop != '\\' || (next = cor_turtle_unescape (stop, &c)) == stop ||
          !g_unichar_validate (c))
        return stop;
      g_string_append_unichar (out, c);
    }
}

static guint
read_literal (Scanner *self)
{
  const char *start = self->next + 1;
  const char *end = start + strcspn (start, "\"\\\r\n");
  gboolean has_escapes = *end == '\\';
  guint qualifier = 0;

  if (has_escapes)
    end = unescape (self->unescaped, start);
  if (*end != '"')
    return 0;

  self->next = end + 1;
  if (end[1] == '@')
    qualifier = read_word (self, COR_ITEM_LANGUAGE, end + 2, cor_turtle_skip_language (end + 2));
  else if (end[1] == '^' && end[2] == '^')
    {
      self->next += 2;
      qualifier = read_iri (self);
    }
  if ((qualifier == 0 && self->next != end + 1) || *self->next == '_')
    return 0;

  if (has_escapes)
    return cor_batch_copy_item (self->batch, COR_ITEM_LITERAL, self->unescaped->str,
                                self->unescaped->len, qualifier);
  return cor_batch_add_item (self->batch, COR_ITEM_LITERAL, start, end - start, qualifier);
}

static gboolean
read_statement (Scanner *self, guint line, gboolean allows_graphs)
{
  CorStatement statement = { .line = line };

  if ((statement.subject = read_node (self)) == 0)
    return FALSE;
  skip_blanks (self);
  if ((statement.predicate = read_iri (self)) == 0)
    return FALSE;
  skip_blanks (self);
  if ((statement.object = *self->next == '"' ? read_literal (self) : read_node (self)) == 0)
    return FALSE;
  skip_blanks (self);
  if (*self->next != '.' && (!allows_graphs || (statement.graph = read_node (self)) == 0))
    return FALSE;
  skip_blanks (self);
  if (*self->next != '.')
    return FALSE;

  self->next++;
  skip_blanks (self);
  cor_batch_add_statement (self->batch, statement);
  return TRUE;
}

gboolean
cor_plain_lines_parse (const char *text,
                       gsize length,
                       guint line,
                       gboolean allows_graphs,
                       CorBatch *batch)
{
  g_autoptr (GString) unescaped = g_string_new (NULL);
  Scanner self = { text, text + length, batch, unescaped };

  for (; self.next < self.end; self.next++, line++)
    {
      skip_blanks (&self);
      if ((*self.next == '<' || *self.next == '_') && !read_statement (&self, line, allows_graphs))
        return FALSE;

      if (*self.next == '#')
        self.next += strcspn (self.next, "\r\n");
      if (self.next[0] == '\r' && self.next[1] == '\n')
        self.next++;
      if (*self.next != '\n' && *self.next != '\r')
        return self.next == self.end;
    }
  return TRUE;
}
