#include "cor-page.h"

#include <string.h>

#define MAX_NAME_LENGTH 15

typedef struct
{
  char text[MAX_NAME_LENGTH + 1];
} Name;

/* Leaving out the end tags of these is ordinary, and nests nothing. */
static gboolean
closes_by_itself (const char *name)
{
  static const char *const names[] = { "a",    "body",  "caption", "colgroup", "dd",       "dt",
                                       "form", "head",  "html",    "li",       "optgroup", "option",
                                       "p",    "rp",    "rt",      "tbody",    "td",       "tfoot",
                                       "th",   "thead", "tr",      NULL };

  return g_strv_contains (names, name) || cor_html_is_void (name);
}

static Name
read_name (const char *text)
{
  Name name = { 0 };

  for (guint i = 0; i < MAX_NAME_LENGTH && strchr (COR_PAGE_SPACES "/>", text[i]) == NULL; i++)
    name.text[i] = g_ascii_tolower (text[i]);
  return name;
}

static const char *
find_or_end (const char *text, const char *end, const char *wanted)
{
  const char *found = memmem (text, end - text, wanted, strlen (wanted));

  return found != NULL ? found : end;
}

static const char *
find_end_tag (const char *text, const char *end, const char *name)
{
  while ((text = find_or_end (text, end, "</")) < end &&
         !g_str_equal (read_name (text + 2).text, name))
    text += 2;
  return text;
}

static void
close_element (GArray *open, const char *name)
{
  for (guint i = open->len; i > 0; i--)
    if (g_str_equal (g_array_index (open, Name, i - 1).text, name))
      {
        g_array_set_size (open, i - 1);
        return;
      }
}

/* Follows the tag at @tag, and returns where to look for the next one. */
static const char *
follow_tag (GArray *open, const char *tag, const char *end)
{
  gboolean is_end_tag = tag[1] == '/';
  Name name = read_name (tag + 1 + is_end_tag);
  const char *closer;

  if (strncmp (tag, "<!--", 4) == 0)
    return find_or_end (tag + 2, end, "-->");
  if (!g_ascii_isalpha (name.text[0]) || closes_by_itself (name.text))
    return tag + 1;

  closer = find_or_end (tag, end, ">");
  if (is_end_tag)
    close_element (open, name.text);
  else if (cor_html_is_raw_text (name.text) || g_str_equal (name.text, "textarea"))
    return find_end_tag (closer, end, name.text);
  else if (closer[-1] != '/')
    g_array_append_val (open, name);
  return closer;
}

guint
cor_html_find_deep_nesting (const char *text, gsize length)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (Name));
  const char *end = text + length;
  const char *next = text;
  guint line = 1;

  while (open->len <= COR_MAX_NESTING && (next = find_or_end (next, end, "<")) < end)
    next = follow_tag (open, next, end);
  if (open->len <= COR_MAX_NESTING)
    return 0;

  for (; text < next; text++)
    line += *text == '\n';
  return line;
}
