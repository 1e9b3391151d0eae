#include "config.h"

#include "cor-turtle-lexer.h"

#include "cor-iri.h"
#include "cor-spelling.h"
#include "cor-turtle-chars.h"

#include <glib/gi18n-lib.h>
#include <string.h>

void
cor_lexer_start (CorLexer *self, const char *text, gsize length)
{
  self->start = self->next = self->line_start = text;
  self->end = text + length;
  self->token = (CorToken){ .start = text, .line_start = text, .line = self->line };
  self->scratch = g_string_new (NULL);
}

void
cor_lexer_clear (CorLexer *self)
{
  g_string_free (self->scratch, TRUE);
  g_clear_error (&self->error);
}

guint
cor_lexer_get_column (CorLexer *self, const char *line_start, const char *place)
{
  /* Counting goes on from the last call, since a whole file may be one line. */
  if (self->counted_to == NULL || self->counted_to < line_start || self->counted_to > place)
    {
      self->counted_to = line_start;
      self->counted_column = line_start == self->start ? self->first_column : 1;
    }
  for (; self->counted_to < place; self->counted_to++)
    self->counted_column += (*self->counted_to & 0xC0) != 0x80;
  return self->counted_column;
}

static CorPosition
locate_token (CorLexer *self)
{
  return (CorPosition){ self->name, self->token.line,
                        cor_lexer_get_column (self, self->token.line_start, self->token.start) };
}

void
cor_lexer_note_lapse (CorLexer *self, const char *message)
{
  CorPosition position = locate_token (self);
  CorLapse lapse = { position.line, position.column, message };

  g_array_append_val (self->lapses, lapse);
}

gboolean
cor_lexer_fail (CorLexer *self, CorError code, const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list arguments;

  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (self->error == NULL)
    cor_set_error_at (&self->error, code, locate_token (self), "%s", message);
  self->token.type = COR_TOKEN_ERROR;
  return FALSE;
}

static inline void
accept (CorLexer *self, int type, const char *text, const char *end)
{
  self->token.type = type;
  self->token.text = text;
  self->token.length = end - text;
  self->next = end;
}

static void
accept_scratch (CorLexer *self, int type, const char *end)
{
  accept (self, type, self->scratch->str, self->scratch->str + self->scratch->len);
  self->next = end;
}

/* Steps over the CR or LF at @place, and over the LF of a pair. */
static inline const char *
pass_line_end (CorLexer *self, const char *place)
{
  self->line++;
  self->line_start = place + 1 + (place[0] == '\r' && place[1] == '\n');
  return self->line_start;
}

static inline const char *
skip_space (CorLexer *self, const char *next)
{
  for (;;)
    if (*next == ' ' || *next == '\t')
      next++;
    else if ((*next == '\n' || *next == '\r') && !self->is_line_based)
      next = pass_line_end (self, next);
    else if (*next == '#')
      do
        next += 1 + strcspn (next + 1, "\r\n");
      while (*next == '\0' && next < self->end);
    else
      return next;
}

/* Decodes the escape at @place and returns its end, or fails with NULL. */
static const char *
read_escape (CorLexer *self, const char *place, gunichar *c)
{
  const char *end = cor_turtle_unescape (place, c);
  g_autofree char *spelling = NULL;
  gunichar low = 0;

  if (end != place && (*c < 0xD800 || *c > 0xDFFF))
    return end;

  if (end != place && *c < 0xDC00 && *end == '\\' && cor_turtle_unescape (end, &low) != end &&
      low >= 0xDC00 && low <= 0xDFFF)
    {
      cor_lexer_note_lapse (self, _ ("One character is escaped as two surrogates"));
      *c = 0x10000 + ((*c - 0xD800) << 10) + (low - 0xDC00);
      return cor_turtle_unescape (end, &low);
    }

  spelling = cor_spell_line (place,
                             strnlen (place, place[1] == 'U'   ? 10
                                             : place[1] == 'u' ? 6
                                                               : 2),
                             0);
  self->token.start = place;
  self->token.line = self->line;
  self->token.line_start = self->line_start;
  cor_lexer_fail (self, COR_ERROR_INPUT, _ ("“%s” is not a valid escape"), spelling);
  return NULL;
}

static void
read_unusual_iri (CorLexer *self, const char *next)
{
  g_autofree char *repaired = NULL;

  g_string_truncate (self->scratch, 0);
  while (*next != '>')
    {
      gunichar c = g_utf8_get_char (next);

      if (c == '<' || c == '\n' || c == '\r' || c == '\0')
        {
          cor_lexer_fail (self, COR_ERROR_INPUT, _ ("This IRI lacks its closing “>”"));
          return;
        }

      if (c != '\\' || g_ascii_toupper (next[1]) != 'U')
        next = g_utf8_next_char (next);
      else if ((next = read_escape (self, next, &c)) == NULL)
        return;

      if (c == '\0')
        {
          cor_lexer_fail (self, COR_ERROR_INPUT, _ ("An IRI cannot hold the character U+0000"));
          return;
        }
      g_string_append_unichar (self->scratch, c);
    }

  repaired = cor_iri_repair (self->scratch->str);
  if (repaired != NULL)
    {
      cor_lexer_note_lapse (self, cor_iri_describe_fault (self->scratch->str));
      g_string_assign (self->scratch, repaired);
    }
  accept_scratch (self, COR_TOKEN_IRI, next + 1);
}

static void
read_iri (CorLexer *self, const char *start)
{
  const char *end = cor_turtle_skip_iri_chars (start + 1);

  if (*end == '>')
    {
      accept (self, COR_TOKEN_IRI, start + 1, end);
      self->next++;
    }
  else if (start[1] == '<')
    accept (self, COR_TOKEN_UNKNOWN, start, start + 2);
  else
    read_unusual_iri (self, start + 1);
}

static void
append_to_string (GString *string, gunichar c)
{
  if (c < ' ' || c == '"' || c == '\\')
    {
      char escape[] = { '\\', 'u', '0', '0', '0' + c / 16, "0123456789ABCDEF"[c % 16] };

      g_string_append_len (string, escape, sizeof escape);
    }
  else
    g_string_append_unichar (string, c);
}

/* Spells the string again on one line: serd 0.30 garbles an escape that follows a quote within a
 * long string, and takes a NUL for the end of the text. */
static void
read_unusual_string (CorLexer *self, const char *start, gsize n_quotes)
{
  const char *next = start + n_quotes;

  g_string_assign (self->scratch, "\"");
  for (;;)
    {
      gsize n_plain = strcspn (next, "\"'\\\r\n");
      gunichar c;

      g_string_append_len (self->scratch, next, n_plain);
      next += n_plain;
      c = (guchar) *next;
      if (strncmp (next, start, n_quotes) == 0)
        break;

      if (next == self->end && !self->is_last)
        {
          self->is_in_string = TRUE;
          accept (self, COR_TOKEN_END, next, next);
          return;
        }
      if (next == self->end || (n_quotes == 1 && (c == '\n' || c == '\r')))
        {
          cor_lexer_fail (self, COR_ERROR_INPUT, _ ("This string lacks its closing quote"));
          return;
        }

      if (self->line_end != NULL && strncmp (next, self->line_end, strlen (self->line_end)) == 0)
        {
          c = '\n';
          next = pass_line_end (self, next);
        }
      else if (c == '\n' || (c == '\r' && next[1] != '\n'))
        next = pass_line_end (self, next);
      else if (c != '\\')
        next++;
      else if ((next = read_escape (self, next, &c)) == NULL)
        return;
      append_to_string (self->scratch, c);
    }

  g_string_append_c (self->scratch, '"');
  accept_scratch (self, COR_TOKEN_STRING, next + n_quotes);
}

static void
read_string (CorLexer *self, const char *start)
{
  const char *end = start + 1 + strcspn (start + 1, "\"\\\r\n");

  if (start[1] == start[0] && start[2] == start[0] && !self->is_line_based)
    read_unusual_string (self, start, 3);
  else if (*start == '"' && *end == '"')
    accept (self, COR_TOKEN_STRING, start, end + 1);
  else if (*start == '"' || !self->is_line_based)
    read_unusual_string (self, start, 1);
  else
    accept (self, COR_TOKEN_UNKNOWN, start, start + 1);
}

static void
read_at_word (CorLexer *self, const char *start)
{
  const char *end = cor_turtle_skip_language (start + 1);

  if (end == start + 1)
    accept (self, COR_TOKEN_UNKNOWN, start, end);
  else if (*end != '_' || !g_ascii_isalnum (end[1]))
    accept (self, COR_TOKEN_AT_WORD, start, end);
  else
    {
      cor_lexer_note_lapse (self, _ ("A language tag has “_” in place of “-”"));
      g_string_truncate (self->scratch, 0);
      for (end = start; end == start || g_ascii_isalnum (*end) ||
                        ((*end == '_' || *end == '-') && g_ascii_isalnum (end[1]));
           end++)
        g_string_append_c (self->scratch, *end == '_' ? '-' : *end);
      accept_scratch (self, COR_TOKEN_AT_WORD, end);
    }
}

static void
read_bare_token (CorLexer *self, const char *start)
{
  const char *end = cor_turtle_skip_prefix (start);

  if (*end == ':')
    {
      self->token.prefix_length = end - start;
      accept (self, COR_TOKEN_NAME, start, cor_turtle_skip_local_name (end + 1));
    }
  else if (end != start)
    {
      const char *dot = memchr (start, '.', end - start);

      accept (self, COR_TOKEN_WORD, start, dot != NULL ? dot : end);
    }
  else if ((end = cor_turtle_skip_number (start)) != start)
    accept (self, COR_TOKEN_NUMBER, start, end);
  else if (start[0] == '_' && start[1] == ':' &&
           (end = cor_turtle_skip_label (start + 2)) != start + 2)
    accept (self, COR_TOKEN_BLANK, start + 2, end);
  else if (start[0] == '^' && start[1] == '^')
    accept (self, COR_TOKEN_CARETS, start, start + 2);
  else
    accept (self, *start == '.' ? '.' : COR_TOKEN_UNKNOWN, start, g_utf8_next_char (start));
}

static const char *
begin_token (CorLexer *self, const char *place)
{
  place = skip_space (self, place);

  /* What is missing at the end of the text is missing after its last token. */
  if (place == self->end)
    return place;

  self->token.start = place;
  self->token.line_start = self->line_start;
  self->token.line = self->line;
  return place;
}

void
cor_lexer_advance (CorLexer *self)
{
  const char *start;

  if (self->error != NULL)
    return;

  start = begin_token (self, self->next);
  while (G_UNLIKELY (*start == '\xEF') && start == self->line_start &&
         g_utf8_get_char (start) == 0xFEFF)
    {
      cor_lexer_note_lapse (self, _ ("A byte-order mark stands in the middle of the file"));
      start = begin_token (self, g_utf8_next_char (start));
    }

  switch (*start)
    {
    case '<':
      read_iri (self, start);
      break;
    case '"':
    case '\'':
      read_string (self, start);
      break;
    case '@':
      read_at_word (self, start);
      break;
    case '\r':
    case '\n':
      accept (self, '\n', start, pass_line_end (self, start));
      break;
    case ',':
    case ';':
    case '[':
    case ']':
    case '(':
    case ')':
    case '{':
    case '}':
      accept (self, *start, start, start + 1);
      break;
    default:
      if (start == self->end)
        accept (self, COR_TOKEN_END, start, start);
      else
        read_bare_token (self, start);
    }
}
