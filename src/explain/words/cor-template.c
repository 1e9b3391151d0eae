#include "config.h"

#include "cor-template.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define GAP_LENGTH 3
#define IS_A " is a "

void
cor_slots_take (CorSlots *self, char letter, char *text)
{
  g_free (self->texts[letter - 'a']);
  self->texts[letter - 'a'] = text;
}

void
cor_slots_clear (CorSlots *self)
{
  for (guint i = 0; i < COR_N_VARIABLES; i++)
    {
      g_clear_pointer (&self->texts[i], g_free);
      g_clear_pointer (&self->clauses[i], g_free);
    }
}

gboolean
cor_template_has_gap (const char *template, char letter)
{
  return strstr (template, (const char[]){ '{', letter, '}', '\0' }) != NULL;
}

static gboolean
is_gap (const char *text)
{
  return text[0] == '{' && g_ascii_islower (text[1]) && text[2] == '}';
}

static gboolean
starts_with_any (const char *text, const char *const *starts)
{
  for (; *starts != NULL; starts++)
    if (g_ascii_strncasecmp (text, *starts, strlen (*starts)) == 0)
      return TRUE;
  return FALSE;
}

static gboolean
starts_with_vowel_sound (const char *text)
{
  static const char *const vowels[] = { "hour", "honest", "honor", "rdf",
                                        "xsd",  "unin",   "unid",  NULL };
  static const char *const consonants[] = { "uni", "use", "usa", "usu", "uti", "eu", "one", NULL };

  text += strspn (text, "(:");
  if (g_ascii_isupper (text[0]) && !g_ascii_islower (text[1]))
    return strchr ("AEFHILMNORSX", text[0]) != NULL;
  return starts_with_any (text, vowels) ||
         (text[0] != '\0' && strchr ("aeiouAEIOU", text[0]) != NULL &&
          !starts_with_any (text, consonants));
}

static gboolean
follows_article (const char *template, const char *gap)
{
  /* Translators: English puts “n” after “a” before a vowel. Translate this as “-”. */
  return g_str_equal (C_ ("a/an", "n"), "n") && gap - template >= 2 && gap[-1] == ' ' &&
         g_ascii_tolower (gap[-2]) == 'a' && (gap - template == 2 || gap[-3] == ' ');
}

static gboolean
follows_is_a (const char *start, const char *gap)
{
  return (gsize) (gap - start) >= strlen (IS_A) && g_str_has_prefix (gap - strlen (IS_A), IS_A);
}

/* In "{s} {p} {o}" or "{x} {w}", bold names would run together. */
static gboolean
is_verb (const char *template, const char *gap)
{
  return gap - template >= 2 && gap[-1] == ' ' && gap[-2] == '}' &&
         (gap[1] == 'w' || (gap[GAP_LENGTH] == ' ' && strchr ("pq", gap[1]) != NULL));
}

static void
append_text (GString *out, const char *text, gssize length, CorTextFormat format)
{
  g_autofree char *escaped = format == COR_TEXT_MARKUP ? g_markup_escape_text (text, length) : NULL;

  g_string_append_len (out, escaped != NULL ? escaped : text, escaped != NULL ? -1 : length);
}

char *
cor_template_fill (const char *template, const CorSlots *slots, CorTextFormat format)
{
  GString *out = g_string_new (NULL);
  const char *start = template;

  for (const char *next = template; *next != '\0'; next++)
    if (is_gap (next))
      {
        const char *text = slots->texts[next[1] - 'a'] != NULL ? slots->texts[next[1] - 'a'] : "…";
        const char *clause = slots->clauses[next[1] - 'a'];
        gboolean is_clause = clause != NULL && follows_is_a (start, next);
        gboolean is_italic = is_clause || is_verb (template, next);

        if (is_clause)
          {
            append_text (out, start, next - start - strlen (IS_A) + 1, format);
            text = clause;
          }
        else
          {
            append_text (out, start, next - start, format);
            if (follows_article (template, next) && starts_with_vowel_sound (text))
              g_string_insert_c (out, out->len - 1, 'n');
          }

        if (format == COR_TEXT_MARKUP)
          g_string_append (out, is_italic ? "<i>" : "<b>");
        append_text (out, text, -1, format);
        if (format == COR_TEXT_MARKUP)
          g_string_append (out, is_italic ? "</i>" : "</b>");
        start = next + GAP_LENGTH;
      }

  append_text (out, start, -1, format);
  return g_string_free (out, FALSE);
}
