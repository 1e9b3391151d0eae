#include "cor-spelling.h"

#include <string.h>

/* The C1 controls, which terminals obey, are two bytes long in UTF-8. */
static inline gboolean
starts_with_c1_control (const guchar *text)
{
  return text[0] == 0xC2 && text[1] >= 0x80 && text[1] < 0xA0;
}

static inline gboolean
needs_escape (guchar byte, gboolean in_iri)
{
  switch (byte)
    {
    case '"':
    case '\\':
    case 0x7F:
      return TRUE;
    case ' ':
    case '<':
    case '>':
    case '{':
    case '}':
    case '|':
    case '^':
    case '`':
      return in_iri;
    default:
      return byte < 0x20;
    }
}

static void
append_escape (GString *out, guchar code_point, gboolean in_iri)
{
  static const char raw[] = "\"\\\n\r\t\b\f";
  static const char letters[] = "\"\\nrtbf";
  const char *short_form = in_iri ? NULL : memchr (raw, code_point, sizeof raw - 1);

  if (short_form != NULL)
    g_string_append_printf (out, "\\%c", letters[short_form - raw]);
  else
    g_string_append_printf (out, "\\u%04X", code_point);
}

static void
append_escaped (GString *out, const CorTermParts *parts)
{
  const guchar *text = (const guchar *) parts->text;
  gboolean in_iri = parts->kind == COR_TERM_IRI;
  gsize start = 0;

  for (gsize i = 0; i < parts->length; i++)
    if (needs_escape (text[i], in_iri) || starts_with_c1_control (text + i))
      {
        g_string_append_len (out, parts->text + start, i - start);
        i += text[i] == 0xC2;
        append_escape (out, text[i], in_iri);
        start = i + 1;
      }
  g_string_append_len (out, parts->text + start, parts->length - start);
}

static void
append_iri (GString *out, const CorPrefixes *prefixes, const CorTermParts *parts)
{
  const char *local = NULL;
  const char *prefix = prefixes != NULL ? cor_prefixes_split (prefixes, parts->text, &local) : NULL;

  if (prefix != NULL)
    {
      g_string_append (out, prefix);
      g_string_append_c (out, ':');
      g_string_append (out, local);
      return;
    }

  g_string_append_c (out, '<');
  append_escaped (out, parts);
  g_string_append_c (out, '>');
}

void
cor_append_term (GString *out,
                 const CorDictionary *dictionary,
                 const CorPrefixes *prefixes,
                 CorTerm term)
{
  CorTermParts parts = cor_dictionary_get_parts (dictionary, term);

  switch (parts.kind)
    {
    case COR_TERM_IRI:
      append_iri (out, prefixes, &parts);
      break;

    case COR_TERM_BLANK:
      g_string_append (out, "_:");
      g_string_append_len (out, parts.text, parts.length);
      break;

    case COR_TERM_LITERAL:
      g_string_append_c (out, '"');
      append_escaped (out, &parts);
      g_string_append_c (out, '"');
      if (parts.language != NULL)
        {
          g_string_append_c (out, '@');
          g_string_append (out, parts.language);
        }
      else if (parts.datatype != COR_XSD_STRING)
        {
          g_string_append (out, "^^");
          cor_append_term (out, dictionary, prefixes, parts.datatype);
        }
      break;
    }
}

void
cor_append_triple (GString *out,
                   const CorDictionary *dictionary,
                   const CorPrefixes *prefixes,
                   CorTriple triple)
{
  cor_append_term (out, dictionary, prefixes, triple.subject);
  g_string_append_c (out, ' ');
  if (prefixes != NULL && triple.predicate == COR_RDF_TYPE)
    g_string_append_c (out, 'a');
  else
    cor_append_term (out, dictionary, prefixes, triple.predicate);
  g_string_append_c (out, ' ');
  cor_append_term (out, dictionary, prefixes, triple.object);
}

char *
cor_spell_term (const CorDictionary *dictionary, const CorPrefixes *prefixes, CorTerm term)
{
  GString *out = g_string_new (NULL);

  cor_append_term (out, dictionary, prefixes, term);
  return g_string_free (out, FALSE);
}

char *
cor_spell_triple (const CorDictionary *dictionary, const CorPrefixes *prefixes, CorTriple triple)
{
  GString *out = g_string_new (NULL);

  cor_append_triple (out, dictionary, prefixes, triple);
  return g_string_free (out, FALSE);
}

/* Characters that XML cannot hold, or that reorder the text after them. */
static gboolean
is_unprintable (gunichar c)
{
  return g_unichar_iscntrl (c) || c == 0xFFFE || c == 0xFFFF || (c >= 0x202A && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

char *
cor_spell_line (const char *text, gssize length, guint max_chars)
{
  g_autofree char *valid = g_utf8_make_valid (text, length);
  GString *out = g_string_new (NULL);
  gboolean space_is_due = FALSE;
  guint n_chars = 0;

  for (const char *next = valid; *next != '\0'; next = g_utf8_next_char (next))
    {
      gunichar c = g_utf8_get_char (next);

      if (g_unichar_isspace (c))
        {
          space_is_due = out->len > 0;
          continue;
        }

      n_chars += 1 + space_is_due;
      if (max_chars > 0 && n_chars > max_chars)
        {
          g_string_append (out, "…");
          break;
        }

      if (space_is_due)
        g_string_append_c (out, ' ');
      space_is_due = FALSE;
      g_string_append_unichar (out, is_unprintable (c) ? 0xFFFD : c);
    }
  return g_string_free (out, FALSE);
}

char *
cor_spell_count (guint64 count)
{
  return g_strdup_printf ("%'" G_GUINT64_FORMAT, count);
}
