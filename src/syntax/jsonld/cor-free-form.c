#include "cor-free-form.h"

#include <string.h>

/* Starts a label that is spelt in hexadecimal. So that two labels never become one, those that
 * already start like this are respelt too. */
#define RESPELT "hex--"

static gboolean
is_plain_label (const char *label)
{
  if (*label == '\0' || *label == '-' || *label == '.' || g_str_has_suffix (label, ".") ||
      g_str_has_prefix (label, RESPELT))
    return FALSE;

  for (const char *next = label; *next != '\0'; next = g_utf8_next_char (next))
    {
      gunichar c = g_utf8_get_char (next);

      if (c < 0xC0 ? c >= 0x80 || !(g_ascii_isalnum (c) || c == '_' || c == '-' || c == '.')
                   : !g_unichar_isalpha (c))
        return FALSE;
    }
  return TRUE;
}

CorTerm
cor_free_form_intern_blank (CorGraph *graph, const char *label)
{
  g_autoptr (GString) respelt = NULL;

  if (is_plain_label (label))
    return cor_graph_intern_blank (graph, label);

  respelt = g_string_new (RESPELT);
  for (const char *next = label; *next != '\0'; next++)
    g_string_append_printf (respelt, "%02x", (guchar) *next);
  return cor_graph_intern_blank (graph, respelt->str);
}

gboolean
cor_free_form_is_language (const char *text)
{
  const char *next = text;

  while (g_ascii_isalpha (*next))
    next++;
  while (next > text && next[0] == '-' && g_ascii_isalnum (next[1]))
    for (next++; g_ascii_isalnum (*next);)
      next++;
  return next > text && *next == '\0';
}

char *
cor_free_form_repair_language (const char *text)
{
  g_autofree char *tag = g_strdelimit (g_strstrip (g_strdup (text)), "_", '-');

  return cor_free_form_is_language (tag) ? g_steal_pointer (&tag) : NULL;
}
