#include "cor-turtle-chars.h"

#include <string.h>

/* Sets of ASCII characters, as two words of 64 bits. */
#define BIT(c) (G_GUINT64_CONSTANT (1) << ((c) % 64))
#define RANGE(first, last) (BIT (last) * 2 - BIT (first))
#define LETTERS (RANGE ('A', 'Z') | RANGE ('a', 'z'))

static const guint64 name_chars[4] = { RANGE ('0', '9') | BIT ('-'), LETTERS | BIT ('_') };
static const guint64 forbidden_in_iri[4] = {
  RANGE (0, ' ') | BIT ('"') | BIT ('<') | BIT ('>'),
  BIT ('\\') | BIT ('^') | BIT ('`') | RANGE ('{', '}'),
};

static inline gboolean
is_in (const guint64 set[4], guchar byte)
{
  return (set[byte / 64] & BIT (byte)) != 0;
}

static gboolean
is_wide_letter (gunichar c)
{
  return (c >= 0xC0 && c <= 0x2FF && c != 0xD7 && c != 0xF7) ||
         (c >= 0x370 && c <= 0x1FFF && c != 0x37E) || c == 0x200C || c == 0x200D ||
         (c >= 0x2070 && c <= 0x218F) || (c >= 0x2C00 && c <= 0x2FEF) ||
         (c >= 0x3001 && c <= 0xD7FF) || (c >= 0xF900 && c <= 0xFDCF) ||
         (c >= 0xFDF0 && c <= 0xFFFD) || (c >= 0x10000 && c <= 0xEFFFF);
}

static gboolean
starts_with_letter (const char *text)
{
  return (guchar) *text < 0x80 ? g_ascii_isalpha (*text) : is_wide_letter (g_utf8_get_char (text));
}

static gsize
measure_wide_name_char (const char *text)
{
  gunichar c = (guchar) *text < 0x80 ? 0 : g_utf8_get_char (text);

  if (is_wide_letter (c) || c == 0xB7 || (c >= 0x300 && c <= 0x36F) || c == 0x203F || c == 0x2040)
    return g_utf8_next_char (text) - text;
  return 0;
}

/* What a local name allows beyond the characters of other names. */
static gsize
measure_local_extra (const char *text)
{
  if (*text == '%')
    return g_ascii_isxdigit (text[1]) && g_ascii_isxdigit (text[2]) ? 3 : 0;
  if (*text == '\\')
    return text[1] != '\0' && strchr ("_~.-!$&'()*+,;=/?#@%", text[1]) != NULL ? 2 : 0;
  return *text == ':';
}

/* Name characters, with dots among them but not at their end. */
static inline const char *
skip_name (const char *text, gboolean is_local)
{
  for (const char *next = text;;)
    {
      gsize length;

      if (is_in (name_chars, *next))
        text = ++next;
      else if (*next == '.')
        next++;
      else if ((length = measure_wide_name_char (next)) > 0 ||
               (is_local && (length = measure_local_extra (next)) > 0))
        text = next += length;
      else
        return text;
    }
}

static gboolean
starts_label (const char *text)
{
  return starts_with_letter (text) || g_ascii_isdigit (*text) || *text == '_';
}

const char *
cor_turtle_skip_prefix (const char *text)
{
  return starts_with_letter (text) ? skip_name (text, FALSE) : text;
}

const char *
cor_turtle_skip_local_name (const char *text)
{
  return starts_label (text) || measure_local_extra (text) > 0 ? skip_name (text, TRUE) : text;
}

const char *
cor_turtle_skip_label (const char *text)
{
  return starts_label (text) ? skip_name (text, FALSE) : text;
}

const char *
cor_turtle_skip_language (const char *text)
{
  const char *next = text;

  while (g_ascii_isalpha (*next))
    next++;
  while (next != text && *next == '-' && g_ascii_isalnum (next[1]))
    for (next++; g_ascii_isalnum (*next);)
      next++;
  return next;
}

static const char *
skip_digits (const char *text)
{
  while (g_ascii_isdigit (*text))
    text++;
  return text;
}

static const char *
skip_exponent (const char *text)
{
  const char *digits;

  if (*text != 'e' && *text != 'E')
    return text;

  digits = text + 1 + (text[1] == '+' || text[1] == '-');
  return g_ascii_isdigit (*digits) ? skip_digits (digits) : text;
}

const char *
cor_turtle_skip_number (const char *text)
{
  const char *digits = text + (*text == '+' || *text == '-');
  const char *next = skip_digits (digits);

  if (*next == '.' &&
      (g_ascii_isdigit (next[1]) || (next != digits && skip_exponent (next + 1) != next + 1)))
    next = skip_digits (next + 1);
  return next != digits ? skip_exponent (next) : text;
}

const char *
cor_turtle_skip_iri_chars (const char *text)
{
  while (!is_in (forbidden_in_iri, *text))
    text++;
  return text;
}

const char *
cor_turtle_unescape (const char *text, gunichar *c)
{
  static const char letters[] = "tbnrf\"'\\";
  static const char meanings[] = "\t\b\n\r\f\"'\\";
  const char *letter = memchr (letters, text[1], sizeof letters - 1);
  int n_digits = text[1] == 'u' ? 4 : text[1] == 'U' ? 8 : 0;

  if (letter != NULL)
    {
      *c = (guchar) meanings[letter - letters];
      return text + 2;
    }

  *c = 0;
  for (int i = 0; i < n_digits; i++)
    {
      if (!g_ascii_isxdigit (text[2 + i]))
        return text;
      *c = *c << 4 | g_ascii_xdigit_value (text[2 + i]);
    }
  return n_digits > 0 && *c <= 0x10FFFF ? text + 2 + n_digits : text;
}
