#include "cor-lexical.h"

void
cor_key_append_text (GString *key, const char *text, gsize length)
{
  gsize start = key->len;

  g_string_append_len (key, text, length);
  for (gsize i = start; i < key->len; i++)
    if (key->str[i] == '\0')
      key->str[i] = '\xff';
}

static void
append_rest (CorLexical *self)
{
  if (self->key != NULL)
    cor_key_append_text (self->key, self->next, self->end - self->next);
}

gboolean
cor_lexical_is_xml_text (const CorLexical *self)
{
  const guchar *end = (const guchar *) self->end;

  for (const guchar *c = (const guchar *) self->next; c < end; c++)
    {
      if (G_LIKELY (*c >= ' ' && *c < 0xED))
        continue;
      if (*c < ' ' && *c != '\t' && *c != '\n' && *c != '\r')
        return FALSE;

      /* Surrogates, U+FFFE and U+FFFF. */
      if (end - c >= 3 &&
          ((c[0] == 0xED && c[1] >= 0xA0) || (c[0] == 0xEF && c[1] == 0xBF && c[2] >= 0xBE)))
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_name_start (gunichar c)
{
  static const gunichar ranges[][2] = {
    { 0xC0, 0xD6 },     { 0xD8, 0xF6 },     { 0xF8, 0x2FF },    { 0x370, 0x37D },
    { 0x37F, 0x1FFF },  { 0x200C, 0x200D }, { 0x2070, 0x218F }, { 0x2C00, 0x2FEF },
    { 0x3001, 0xD7FF }, { 0xF900, 0xFDCF }, { 0xFDF0, 0xFFFD }, { 0x10000, 0xEFFFF },
  };

  if (c < 0x80)
    return g_ascii_isalpha (c) || c == ':' || c == '_';

  for (gsize i = 0; i < G_N_ELEMENTS (ranges); i++)
    if (c >= ranges[i][0] && c <= ranges[i][1])
      return TRUE;
  return FALSE;
}

static gboolean
is_name_token (const char *text, const char *end)
{
  for (const char *next = text; next < end; next = g_utf8_next_char (next))
    {
      gunichar c = g_utf8_get_char_validated (next, end - next);

      if (!is_name_start (c) && c != '-' && c != '.' && !(c >= '0' && c <= '9') && c != 0xB7 &&
          !(c >= 0x300 && c <= 0x36F) && c != 0x203F && c != 0x2040)
        return FALSE;
    }
  return text < end;
}

static gboolean
is_language (const char *text, const char *end)
{
  gboolean is_first_part = TRUE;
  guint part_length = 0;

  for (; text < end; text++)
    {
      if (*text == '-' && part_length > 0)
        {
          is_first_part = FALSE;
          part_length = 0;
        }
      else if (++part_length > 8 ||
               !(is_first_part ? g_ascii_isalpha (*text) : g_ascii_isalnum (*text)))
        return FALSE;
    }
  return part_length > 0;
}

static gboolean
is_token (const char *text, gsize length)
{
  return length == 0 ||
         (text[0] != ' ' && text[length - 1] != ' ' && memmem (text, length, "  ", 2) == NULL);
}

gboolean
cor_lexical_read_string (CorLexical *self)
{
  /* Each of these lies within the one before. */
  static const CorTerm chain[] = {
    COR_XSD_STRING, COR_XSD_NORMALIZED_STRING, COR_XSD_TOKEN, COR_XSD_NMTOKEN, COR_XSD_NAME,
    COR_XSD_NCNAME, COR_XSD_LANGUAGE,
  };
  const char *text = self->next;
  gsize length = self->end - text;
  guint depth;

  if (!cor_lexical_is_xml_text (self))
    return FALSE;

  if (memchr (text, '\t', length) || memchr (text, '\n', length) || memchr (text, '\r', length))
    depth = 1;
  else if (!is_token (text, length))
    depth = 2;
  else if (!is_name_token (text, self->end))
    depth = 3;
  else if (!is_name_start (g_utf8_get_char (text)))
    depth = 4;
  else if (memchr (text, ':', length) != NULL)
    depth = 5;
  else
    depth = is_language (text, self->end) ? 7 : 6;

  for (guint i = 0; i < depth; i++)
    cor_lexical_add_datatype (self, chain[i]);
  cor_lexical_add_datatype (self, COR_RDF_PLAIN_LITERAL);
  append_rest (self);
  return TRUE;
}

static void
read_pair (CorLexical *self, const char *language, gsize language_length)
{
  cor_lexical_add_datatype (self, COR_RDF_LANG_STRING);
  cor_lexical_add_datatype (self, COR_RDF_PLAIN_LITERAL);
  append_rest (self);
  if (self->key == NULL)
    return;

  g_string_append_c (self->key, '@');
  for (gsize i = 0; i < language_length; i++)
    g_string_append_c (self->key, g_ascii_tolower (language[i]));
}

gboolean
cor_lexical_read_tagged_string (CorLexical *self, const char *language)
{
  if (language == NULL)
    return FALSE;

  read_pair (self, language, strlen (language));
  return TRUE;
}

gboolean
cor_lexical_read_plain_literal (CorLexical *self)
{
  const char *at = memrchr (self->next, '@', self->end - self->next);
  const char *end = self->end;

  if (at == NULL)
    return FALSE;

  self->end = at;
  if (at + 1 == end)
    return cor_lexical_read_string (self);

  read_pair (self, at + 1, end - at - 1);
  return is_language (at + 1, end);
}

gboolean
cor_lexical_read_uri (CorLexical *self)
{
  cor_lexical_add_datatype (self, COR_XSD_ANY_URI);
  append_rest (self);
  return cor_lexical_is_xml_text (self);
}

gboolean
cor_lexical_read_hex (CorLexical *self)
{
  cor_lexical_add_datatype (self, COR_XSD_HEX_BINARY);
  for (const char *c = self->next; c < self->end; c++)
    {
      if (!g_ascii_isxdigit (*c))
        return FALSE;
      if (self->key != NULL)
        g_string_append_c (self->key, g_ascii_toupper (*c));
    }
  return (self->end - self->next) % 2 == 0;
}

gboolean
cor_lexical_read_base64 (CorLexical *self)
{
  gsize count = 0;
  gsize padding = 0;
  char last = 'A';

  if (!is_token (self->next, self->end - self->next))
    return FALSE;

  for (const char *c = self->next; c < self->end; c++)
    {
      if (*c == ' ')
        continue;

      if (*c == '=')
        padding++;
      else if (padding == 0 && (g_ascii_isalnum (*c) || *c == '+' || *c == '/'))
        last = *c;
      else
        return FALSE;

      count++;
      if (self->key != NULL)
        g_string_append_c (self->key, *c);
    }

  /* The bits that padding leaves over must be zero, so a value has one spelling but for spaces. */
  cor_lexical_add_datatype (self, COR_XSD_BASE64_BINARY);
  return count % 4 == 0 && (padding == 0 || (padding == 1 && strchr ("AEIMQUYcgkosw048", last)) ||
                            (padding == 2 && strchr ("AQgw", last)));
}
