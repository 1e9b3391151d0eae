#include "config.h"

#include "cor-url-map.h"

#include "cor-error.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Both sides may hold a "=", so the one that leaves an existing path wins. */
static const char *
find_separator (const char *map)
{
  for (const char *next = strchr (map, '='); next != NULL; next = strchr (next + 1, '='))
    if (g_file_test (next + 1, G_FILE_TEST_EXISTS))
      return next;
  return strchr (map, '=');
}

gboolean
cor_url_maps_check (const char *const *maps, GError **error)
{
  for (; maps != NULL && *maps != NULL; maps++)
    {
      const char *separator = find_separator (*maps);
      g_autofree char *quoted = NULL;

      if (separator != NULL && separator != *maps && separator[1] != '\0')
        continue;

      quoted = cor_spell_line (*maps, -1, 0);
      g_set_error (error, COR_ERROR, COR_ERROR_INPUT,
                   _ ("The map “%s” does not have the form URL=PATH"), quoted);
      return FALSE;
    }
  return TRUE;
}

static gboolean
climbs (const char *relative_path)
{
  g_auto (GStrv) segments = g_strsplit (relative_path, "/", -1);

  return g_strv_contains ((const char *const *) segments, "..");
}

static char *
find_file (const char *root, const char *rest_of_url)
{
  /* Many an ontology's IRI lacks the extension that its file has. */
  static const char *const extensions[] = { "", ".ttl", ".owl", ".rdf", ".jsonld", ".nt" };
  g_autofree char *rest =
      g_uri_unescape_segment (rest_of_url, rest_of_url + strcspn (rest_of_url, "#"), NULL);

  if (rest == NULL || climbs (rest))
    return NULL;
  if (g_str_has_suffix (rest, "/"))
    *strrchr (rest, '/') = '\0';

  for (gsize i = 0; i < G_N_ELEMENTS (extensions); i++)
    {
      g_autofree char *name = g_strconcat (rest, extensions[i], NULL);
      g_autofree char *path = g_build_filename (root, name, NULL);

      if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
        return g_steal_pointer (&path);
    }
  return NULL;
}

char *
cor_url_maps_look_up (const char *const *maps, const char *url)
{
  char *best = NULL;
  gsize best_length = 0;

  for (; maps != NULL && *maps != NULL; maps++)
    {
      gsize length = find_separator (*maps) - *maps;
      char *path;

      if (length < best_length || strncmp (url, *maps, length) != 0)
        continue;

      path = find_file (*maps + length + 1, url + length);
      if (path != NULL)
        {
          g_free (best);
          best = path;
          best_length = length;
        }
    }
  return best;
}

const char *
cor_url_maps_get_root (const char *const *maps, const char *url)
{
  for (; maps != NULL && *maps != NULL; maps++)
    {
      const char *separator = find_separator (*maps);

      if (strncmp (url, *maps, separator - *maps) == 0)
        return separator + 1;
    }
  return NULL;
}
