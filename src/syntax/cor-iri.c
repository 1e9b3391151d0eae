#include "config.h"

#include "cor-iri.h"

#include "cor-turtle-chars.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Where the parts of a reference begin. Each includes its delimiters and ends at the next. */
typedef struct
{
  const char *authority;
  const char *path;
  const char *query;
  const char *fragment;
} Parts;

static const char *
skip_scheme (const char *iri)
{
  const char *next = iri;

  if (!g_ascii_isalpha (*next))
    return iri;

  while (g_ascii_isalnum (*next) || *next == '+' || *next == '-' || *next == '.')
    next++;
  return *next == ':' ? next + 1 : iri;
}

static Parts
split (const char *iri)
{
  Parts parts = { .authority = skip_scheme (iri) };

  parts.path = parts.authority;
  if (g_str_has_prefix (parts.path, "//"))
    parts.path += 2 + strcspn (parts.path + 2, "/?#");
  parts.query = parts.path + strcspn (parts.path, "?#");
  parts.fragment = parts.query + strcspn (parts.query, "#");
  return parts;
}

static void
drop_last_segment (GString *out, gsize root)
{
  const char *slash = memrchr (out->str + root, '/', out->len - root);

  g_string_truncate (out, slash != NULL ? (gsize) (slash - out->str) : root);
}

/* RFC 3986, section 5.2.4. */
static void
append_without_dot_segments (GString *out, const char *path)
{
  gsize root = out->len;

  while (*path != '\0')
    {
      gboolean has_slash = *path == '/';
      const char *segment = path + has_slash;
      gsize length = strcspn (segment, "/");
      gboolean is_dots = length > 0 && length <= 2 && strspn (segment, ".") == length;
      const char *end = segment + length;

      if (!is_dots)
        g_string_append_len (out, path, end - path);
      else if (!has_slash)
        end += *end == '/';
      else
        {
          if (length == 2)
            drop_last_segment (out, root);
          if (*end == '\0')
            g_string_append_c (out, '/');
        }
      path = end;
    }
}

static char *
merge_paths (const Parts *base, const Parts *reference)
{
  GString *path = g_string_new (NULL);

  if (reference->path == reference->authority && *reference->path != '/')
    {
      const char *slash = memrchr (base->path, '/', base->query - base->path);

      if (slash != NULL)
        g_string_append_len (path, base->path, slash + 1 - base->path);
      else if (base->path != base->authority)
        g_string_append_c (path, '/');
    }
  g_string_append_len (path, reference->path, reference->query - reference->path);
  return g_string_free (path, FALSE);
}

gboolean
cor_iri_is_absolute (const char *iri)
{
  return skip_scheme (iri) != iri;
}

gboolean
cor_iri_is_web (const char *iri)
{
  return g_ascii_strncasecmp (iri, "http://", 7) == 0 ||
         g_ascii_strncasecmp (iri, "https://", 8) == 0;
}

char *
cor_iri_resolve (const char *base, const char *reference)
{
  g_autofree char *path = NULL;
  Parts ours, theirs;
  GString *out;

  if (base == NULL || cor_iri_is_absolute (reference))
    return g_strdup (reference);

  ours = split (reference);
  theirs = split (base);
  if (ours.query == reference)
    {
      out = g_string_new_len (base, (*reference == '?' ? theirs.query : theirs.fragment) - base);
      return g_string_free (g_string_append (out, reference), FALSE);
    }

  out = g_string_new_len (base, (ours.path != reference ? theirs.authority : theirs.path) - base);
  g_string_append_len (out, reference, ours.path - reference);
  path = merge_paths (&theirs, &ours);
  append_without_dot_segments (out, path);
  return g_string_free (g_string_append (out, ours.query), FALSE);
}

char *
cor_iri_repair (const char *iri)
{
  g_autofree char *stripped = NULL;
  const char *next = cor_turtle_skip_iri_chars (iri);
  GString *out;

  if (*next == '\0')
    return NULL;

  stripped = g_strstrip (g_strdup (iri));
  out = g_string_new (NULL);
  for (next = stripped; *next != '\0'; next++)
    if (cor_iri_forbids ((guchar) *next))
      g_string_append_printf (out, "%%%02X", *next);
    else
      g_string_append_c (out, *next);
  return g_string_free (out, FALSE);
}

const char *
cor_iri_describe_fault (const char *iri)
{
  if (strchr (iri, ' ') != NULL)
    return _ ("An IRI holds a space, which should be written as %20");
  return _ (
      "An IRI holds a control character or one of <>\"{}|^`\\, which should be percent-encoded");
}
