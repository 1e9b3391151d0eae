#include "cor-encoding.h"

#include <string.h>

typedef guint8 Bytes __attribute__ ((vector_size (16)));

static const char *
sniff_wide_encoding (const char *head, gsize length)
{
  /* A byte-order mark, or else the zeroes around ASCII, for which "a" stands. */
  static const struct
  {
    char pattern[4];
    gsize length;
    const char *name;
  } marks[] = {
    { { '\xFF', '\xFE', 0, 0 }, 4, "UTF-32LE" }, { { 0, 0, '\xFE', '\xFF' }, 4, "UTF-32BE" },
    { { '\xFF', '\xFE' }, 2, "UTF-16LE" },       { { '\xFE', '\xFF' }, 2, "UTF-16BE" },
    { { 'a', 0, 0, 0 }, 4, "UTF-32LE" },         { { 0, 0, 0, 'a' }, 4, "UTF-32BE" },
    { { 'a', 0, 'a', 0 }, 4, "UTF-16LE" },       { { 0, 'a', 0, 'a' }, 4, "UTF-16BE" },
  };
  char shape[4] = { 0 };

  for (gsize i = 0; i < MIN (length, sizeof shape); i++)
    shape[i] = g_ascii_isprint (head[i]) || g_ascii_isspace (head[i]) ? 'a' : head[i];

  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    if (length >= marks[i].length && memcmp (shape, marks[i].pattern, marks[i].length) == 0)
      return marks[i].name;
  return NULL;
}

/* The value of @key within the tag that starts at @tag. */
static char *
find_value (const char *tag, const char *key)
{
  const char *value = g_strstr_len (tag, strcspn (tag, ">"), key);

  if (value == NULL)
    return NULL;

  value += strlen (key);
  value += strspn (value, " \t\r\n=\"'");
  return g_ascii_strup (value, strspn (value, G_CSET_a_2_z G_CSET_DIGITS "-_."));
}

static char *
find_declared_encoding (const char *head, gsize length)
{
  g_autofree char *text = g_strchug (g_ascii_strdown (head, length));
  g_autofree char *name = NULL;

  if (g_str_has_prefix (text, "<?xml"))
    return find_value (text, "encoding");
  if (!g_str_has_prefix (text, "<!") && !g_str_has_prefix (text, "<html"))
    return NULL;

  for (const char *tag = text; name == NULL && (tag = strstr (tag + 1, "<meta")) != NULL;)
    name = find_value (tag, "charset");

  /* HTML says that this name means the superset. */
  return g_strdup (g_strcmp0 (name, "ISO-8859-1") == 0 ? "WINDOWS-1252" : name);
}

char *
cor_encoding_sniff (const char *head, gsize length)
{
  const char *wide = sniff_wide_encoding (head, length);
  g_autofree char *declared = NULL;

  if (wide != NULL || length == 0)
    return g_strdup (wide);

  /* A declaration that can be read as ASCII is not in UTF-16, whatever it says. */
  declared = find_declared_encoding (head, length);
  if (declared == NULL || *declared == '\0' || g_str_has_prefix (declared, "UTF") ||
      g_str_has_suffix (declared, "ASCII"))
    return NULL;
  return g_steal_pointer (&declared);
}

gsize
cor_encoding_measure_utf8 (const char *text, gsize length)
{
  const char *end = text + length;
  const char *next = text;

  while (!g_utf8_validate_len (next, end - next, &next) && *next == '\0')
    next++;
  return next - text;
}

static gunichar
decode_legacy_byte (guchar byte)
{
  static const gunichar2 windows_extras[32] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
  };

  return byte < 0xA0 ? windows_extras[byte - 0x80] : byte;
}

void
cor_encoding_repair_utf8 (GString *text, gsize start)
{
  gsize length = text->len - start;
  g_autofree char *rest = g_memdup2 (text->str + start, length);

  g_string_truncate (text, start);
  for (gsize i = 0; i < length; i++)
    {
      gsize n_valid = cor_encoding_measure_utf8 (rest + i, length - i);

      g_string_append_len (text, rest + i, n_valid);
      i += n_valid;
      if (i < length)
        g_string_append_unichar (text, decode_legacy_byte (rest[i]));
    }
}

/* Every byte of every file passes through here, hence the vectors. */
guint
cor_count_line_ends (const char *text, gsize length, gboolean *is_ascii)
{
  Bytes bits = { 0 };
  guint8 all_bits = 0;
  guint count = 0;
  gsize i = 0;

  while (i + sizeof (Bytes) < length)
    {
      Bytes counts = { 0 };

      for (guint n = 0; n < G_MAXUINT8 && i + sizeof (Bytes) < length; n++, i += sizeof (Bytes))
        {
          Bytes these, following;

          memcpy (&these, text + i, sizeof these);
          memcpy (&following, text + i + 1, sizeof following);
          counts -= (Bytes) ((these == '\n') | ((these == '\r') & (following != '\n')));
          bits |= these;
        }
      for (gsize lane = 0; lane < sizeof (Bytes); lane++)
        count += counts[lane];
    }

  for (; i < length; i++)
    {
      count += text[i] == '\n' || (text[i] == '\r' && (i + 1 == length || text[i + 1] != '\n'));
      all_bits |= text[i];
    }
  for (gsize lane = 0; lane < sizeof (Bytes); lane++)
    all_bits |= bits[lane];

  if (is_ascii != NULL)
    *is_ascii = all_bits < 0x80;
  return count;
}

void
cor_normalize_line_ends (GString *text)
{
  char *out = memchr (text->str, '\r', text->len);

  if (out == NULL)
    return;

  for (const char *next = out; next < text->str + text->len; next++)
    if (*next != '\r')
      *out++ = *next;
    else if (next[1] != '\n')
      *out++ = '\n';
  g_string_truncate (text, out - text->str);
}
