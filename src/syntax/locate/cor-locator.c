#include "config.h"

#include "cor-locator.h"

#include "cor-catalog.h"
#include "cor-ontologies.h"
#include "cor-url-map.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdint.h>
#include <string.h>

/* Each part is read when it is first needed. */
typedef struct
{
  char *path;
  gboolean has_sought_catalog;
  CorCatalog *catalog;
  GHashTable *ontologies;
} Folder;

struct _CorLocator
{
  const CorLoad *load;
  GPtrArray *folders;
  GHashTable *identities;
};

static void
free_folder (gpointer data)
{
  Folder *folder = data;

  g_free (folder->path);
  g_clear_pointer (&folder->catalog, cor_catalog_free);
  g_clear_pointer (&folder->ontologies, g_hash_table_unref);
  g_free (folder);
}

static Folder *
add_folder (CorLocator *self, const char *path)
{
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);
  Folder *folder;

  for (guint i = 0; i < self->folders->len; i++)
    {
      folder = self->folders->pdata[i];
      if (g_str_equal (folder->path, absolute))
        return folder;
    }

  folder = g_new0 (Folder, 1);
  folder->path = g_steal_pointer (&absolute);
  g_ptr_array_add (self->folders, folder);
  return folder;
}

static Folder *
add_folder_of (CorLocator *self, const CorLocation *location)
{
  g_autofree char *path =
      location->path != NULL && !location->is_fetched ? g_path_get_dirname (location->path) : NULL;

  return path != NULL ? add_folder (self, path) : NULL;
}

CorLocator *
cor_locator_new (const CorLoad *load)
{
  CorLocator *self = g_new0 (CorLocator, 1);

  self->load = load;
  self->folders = g_ptr_array_new_with_free_func (free_folder);
  self->identities = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (const char *const *path = load->options->search_folders; path != NULL && *path != NULL;
       path++)
    add_folder (self, *path);
  return self;
}

void
cor_locator_free (CorLocator *self)
{
  g_ptr_array_unref (self->folders);
  g_hash_table_unref (self->identities);
  g_free (self);
}

static char *
identify_file (const char *path)
{
  GStatBuf status;

  if (path == NULL || g_stat (path, &status) != 0)
    return NULL;
  return g_strdup_printf ("%ju:%ju", (uintmax_t) status.st_dev, (uintmax_t) status.st_ino);
}

gboolean
cor_locator_add_document (CorLocator *self, const CorLocation *location)
{
  char *identity =
      location->is_fetched ? g_strdup (location->base) : identify_file (location->path);

  add_folder_of (self, location);
  return identity == NULL || g_hash_table_add (self->identities, identity);
}

gboolean
cor_locator_has_read (const CorLocator *self, const char *path)
{
  g_autofree char *identity = identify_file (path);

  return identity != NULL && g_hash_table_contains (self->identities, identity);
}

/* Only a regular file: a device or a pipe might never end. Below the current folder, its name is
 * relative, as the user would give it. */
static CorLocation *
locate_path (const char *path)
{
  g_autofree char *current = g_get_current_dir ();
  g_autofree char *start = g_strconcat (current, "/", NULL);

  if (path == NULL || !g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return NULL;
  if (g_str_has_prefix (path, start) && strchr ("-/", path[strlen (start)]) == NULL)
    path += strlen (start);
  return cor_location_new_for_path (path);
}

static CorLocation *
locate_file_url (const char *url)
{
  g_autofree char *path = cor_path_from_url (url);

  return locate_path (path);
}

CorLocation *
cor_locator_find_in_maps (CorLocator *self, const char *url)
{
  g_autofree char *path = cor_url_maps_look_up (self->load->options->maps, url);
  CorLocation *location = locate_path (path);

  if (location != NULL)
    {
      g_free (location->base);
      location->base = g_utf8_make_valid (url, -1);
    }
  return location;
}

static char *
look_up_in_catalog (CorLocator *self, Folder *folder, const char *url)
{
  if (!folder->has_sought_catalog)
    {
      g_autofree char *path = g_build_filename (folder->path, "catalog-v001.xml", NULL);

      folder->has_sought_catalog = TRUE;
      if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
        folder->catalog = cor_catalog_new (self->load, path);
    }
  return folder->catalog != NULL ? cor_catalog_look_up (folder->catalog, url) : NULL;
}

static CorLocation *
find_declaration (CorLocator *self, Folder *folder, const char *url)
{
  g_autofree char *key = cor_ontology_key (url);

  if (folder->ontologies == NULL)
    folder->ontologies = cor_ontologies_index_folder (self->load, folder->path);
  return locate_path (g_hash_table_lookup (folder->ontologies, key));
}

/* A catalog may also name another place on the web, which goes to *@mirror. */
static CorLocation *
find_locally (CorLocator *self,
              const char *url,
              CorWant want,
              const CorLocation *referrer,
              char **mirror)
{
  g_autoptr (GPtrArray) folders = g_ptr_array_new ();
  Folder *nearest = add_folder_of (self, referrer);
  CorLocation *location = NULL;

  for (guint i = 0; i < self->folders->len; i++)
    g_ptr_array_insert (folders, self->folders->pdata[i] == nearest ? 0 : -1,
                        self->folders->pdata[i]);

  for (guint i = 0; location == NULL && i < folders->len; i++)
    {
      g_autofree char *target = look_up_in_catalog (self, folders->pdata[i], url);

      if (target != NULL && !cor_iri_is_web (target))
        location = locate_file_url (target);
      else if (*mirror == NULL)
        *mirror = g_steal_pointer (&target);
    }

  if (location == NULL)
    location = locate_file_url (url);
  for (guint i = 0; location == NULL && want == COR_WANT_ONTOLOGY && i < folders->len; i++)
    location = find_declaration (self, folders->pdata[i], url);
  return location;
}

static void
report_absence (CorLocator *self, const char *url, GError **error)
{
  const char *root = cor_url_maps_get_root (self->load->options->maps, url);
  g_autofree char *name = root != NULL ? g_filename_display_name (root) : NULL;

  if (name != NULL)
    g_set_error (error, COR_ERROR, COR_ERROR_INPUT,
                 _ ("It is mapped to “%s”, but no file for it is there"), name);
  else if (self->load->options->names_no_flags)
    g_set_error_literal (error, COR_ERROR, COR_ERROR_INPUT, _ ("No file for it was found"));
  else if (cor_iri_is_web (url))
    g_set_error_literal (
        error, COR_ERROR, COR_ERROR_INPUT,
        _ ("No file for it was found. Say where one is (--map), or allow downloading (--fetch)"));
  else
    g_set_error_literal (error, COR_ERROR, COR_ERROR_INPUT,
                         _ ("No file for it was found. Say where one is (--map)"));
}

static CorLocation *
find_on_web (CorLocator *self, const char *url, CorWant want, GError **error)
{
  const CorLoad *load = self->load;
  g_autoptr (GError) cause = NULL;
  CorLocation *location = NULL;

  if (load->options->fetch)
    {
      cor_progress_report (load->progress, COR_STAGE_DOWNLOADING, 0, -1);
      location = cor_fetch (url, want, TRUE, load->cancellable, &cause);
    }
  else
    report_absence (self, url, &cause);

  if (g_error_matches (cause, COR_ERROR, COR_ERROR_INPUT))
    location = cor_fetch_from_cache (url, want);
  if (location == NULL)
    g_propagate_error (error, g_steal_pointer (&cause));
  return location;
}

CorLocation *
cor_locator_find (CorLocator *self,
                  const char *url,
                  CorWant want,
                  const CorLocation *referrer,
                  GError **error)
{
  g_autofree char *mirror = NULL;
  CorLocation *location = cor_locator_find_in_maps (self, url);

  if (location == NULL && !referrer->is_fetched)
    location = find_locally (self, url, want, referrer, &mirror);
  if (location != NULL || g_cancellable_set_error_if_cancelled (self->load->cancellable, error))
    return location;

  if (mirror != NULL || cor_iri_is_web (url))
    return find_on_web (self, mirror != NULL ? mirror : url, want, error);

  if (referrer->is_fetched)
    g_set_error_literal (error, COR_ERROR, COR_ERROR_INPUT,
                         _ ("A downloaded document may refer only to http and https addresses"));
  else
    report_absence (self, url, error);
  return NULL;
}
