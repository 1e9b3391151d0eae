#include "config.h"

#include "cor-locator.h"
#include "cor-ontologies.h"
#include "cor-spelling.h"
#include "cor-url-map.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  CorTripleId import;
  char *reason;
} Miss;

typedef struct
{
  CorLoad load;
  GPtrArray *locations;   /* one for each file of the graph */
  GHashTable *ontologies; /* the keys of those that have been read */
  GArray *imports;        /* CorTripleId, in the order of reading */
  GArray *misses;
  guint n_imported;
} Loader;

static void
clear_miss (gpointer data)
{
  g_free (((Miss *) data)->reason);
}

static Loader *
loader_new (const CorLoadOptions *options, CorProgress *progress, GCancellable *cancellable)
{
  static const CorLoadOptions default_options;
  Loader *self = g_new0 (Loader, 1);

  self->load = (CorLoad){ cor_graph_new (), options != NULL ? options : &default_options, NULL,
                          progress, cancellable };
  self->load.locator = cor_locator_new (&self->load);
  self->locations = g_ptr_array_new_with_free_func ((GDestroyNotify) cor_location_free);
  self->ontologies = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->imports = g_array_new (FALSE, FALSE, sizeof (CorTripleId));
  self->misses = g_array_new (FALSE, FALSE, sizeof (Miss));
  g_array_set_clear_func (self->misses, clear_miss);
  return self;
}

static void
loader_free (Loader *self)
{
  cor_locator_free (self->load.locator);
  cor_graph_unref (self->load.graph);
  g_ptr_array_unref (self->locations);
  g_hash_table_unref (self->ontologies);
  g_array_unref (self->imports);
  g_array_unref (self->misses);
  g_free (self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Loader, loader_free)

/* Takes @location. */
static gboolean
read_document (Loader *self, CorLocation *location, gboolean is_import, GError **error)
{
  CorGraph *graph = self->load.graph;
  CorTripleId first = cor_store_get_size (cor_graph_get_store (graph));
  gboolean is_read;

  is_read = cor_read_document (&self->load, location, is_import, error);
  if (self->locations->len < cor_graph_get_n_files (graph))
    g_ptr_array_add (self->locations, location);
  else
    cor_location_free (location);

  if (is_read && self->load.options->follow_imports)
    cor_ontologies_survey (graph, first, self->ontologies, NULL, self->imports);
  return is_read;
}

static const char *
get_imported_iri (const Loader *self, CorTripleId import)
{
  const CorGraph *graph = self->load.graph;

  return cor_dictionary_get_text (cor_graph_get_dictionary (graph),
                                  cor_store_get (cor_graph_get_store (graph), import).object);
}

static CorPosition
locate_import (const Loader *self, CorTripleId import, const CorLocation **referrer)
{
  CorSource source;

  cor_graph_get_source (self->load.graph, import, 0, &source);
  *referrer = self->locations->pdata[source.file];
  return (CorPosition){ (*referrer)->name, source.line };
}

static char *
describe_miss (const char *iri, const char *reason)
{
  g_autofree char *quoted = cor_spell_line (iri, -1, 0);

  /* Translators: an IRI, and a sentence that gives the reason. */
  return g_strdup_printf (_ ("The import <%s> is missing. %s"), quoted, reason);
}

static void
add_miss (Loader *self, CorTripleId import, const char *reason)
{
  g_array_append_vals (self->misses, &(Miss){ import, g_strdup (reason) }, 1);
}

/* A fault within an imported file is an error, like one in any other. An import is only missing if
 * there is no file, or if what a server sent for it was a mere web page. */
static gboolean
follow_import (Loader *self, CorTripleId import, GError **error)
{
  const CorStore *store = cor_graph_get_store (self->load.graph);
  guint32 size_before = cor_store_get_size (store);
  const char *iri = get_imported_iri (self, import);
  const CorLocation *referrer;
  CorPosition position = locate_import (self, import, &referrer);
  g_autoptr (GError) cause = NULL;
  g_autoptr (CorLocation) location =
      cor_locator_find (self->load.locator, iri, COR_WANT_ONTOLOGY, referrer, &cause);
  gboolean is_found = location != NULL;
  gboolean may_be_missing =
      !is_found || (location->is_fetched && cor_syntax_from_location (location) == COR_SYNTAX_RDFA);

  if (is_found && !cor_locator_add_document (self->load.locator, location))
    return TRUE;
  if (is_found && ++self->n_imported > COR_MAX_IMPORTS)
    {
      cor_set_error_at (error, COR_ERROR_LIMIT, position,
                        _ ("There are more imports than the limit of %d"), COR_MAX_IMPORTS);
      return FALSE;
    }
  if (is_found && read_document (self, g_steal_pointer (&location), TRUE, &cause))
    {
      if (may_be_missing)
        add_miss (self, import,
                  _ ("The server sent a web page that does not declare this ontology"));
      return TRUE;
    }

  if (may_be_missing && g_error_matches (cause, COR_ERROR, COR_ERROR_INPUT) &&
      cor_store_get_size (store) == size_before)
    {
      add_miss (self, import, cause->message);
      return TRUE;
    }

  if (!is_found && cause->domain == COR_ERROR)
    {
      g_autofree char *message = describe_miss (iri, cause->message);

      cor_set_error_at (error, cause->code, position, "%s", message);
    }
  else
    g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}

/* Only at the end, since any later file may have declared that ontology. */
static void
warn_of_misses (Loader *self)
{
  for (guint i = 0; i < self->misses->len; i++)
    {
      const Miss *miss = &g_array_index (self->misses, Miss, i);
      g_autofree char *iri = g_strdup (get_imported_iri (self, miss->import));
      g_autofree char *message = describe_miss (iri, miss->reason);
      g_autofree char *key = cor_ontology_key (iri);
      const CorLocation *referrer;
      CorWarning warning = { COR_WARNING_MISSING_IMPORT,
                             locate_import (self, miss->import, &referrer), message, iri };

      if (!g_hash_table_contains (self->ontologies, key))
        cor_graph_add_warning (self->load.graph, &warning);
    }
}

static CorGraph *
finish (Loader *self, GError **error)
{
  g_autoptr (GHashTable) tried = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < self->imports->len; i++)
    {
      CorTripleId import = g_array_index (self->imports, CorTripleId, i);
      const char *iri = get_imported_iri (self, import);
      g_autofree char *key = cor_ontology_key (iri);

      if (!g_hash_table_contains (self->ontologies, key) &&
          g_hash_table_add (tried, (char *) iri) && !follow_import (self, import, error))
        return NULL;
    }

  warn_of_misses (self);
  cor_graph_finish (self->load.graph);
  return cor_graph_ref (self->load.graph);
}

static CorLocation *
locate_argument (Loader *self, const char *argument, GError **error)
{
  g_autofree char *path =
      g_file_test (argument, G_FILE_TEST_EXISTS) ? NULL : cor_path_from_url (argument);
  g_autoptr (GError) cause = NULL;
  CorLocation *location;

  if (!cor_iri_is_web (argument))
    return cor_location_new_for_path (path != NULL ? path : argument);

  location = cor_locator_find_in_maps (self->load.locator, argument);
  if (location != NULL)
    return location;

  if (self->load.options->files_need_fetch && !self->load.options->fetch)
    {
      cor_set_error_at (error, COR_ERROR_INPUT, (CorPosition){ argument },
                        _ ("This is a web address. To download it, add --fetch"));
      return NULL;
    }

  cor_progress_report (self->load.progress, COR_STAGE_DOWNLOADING, 0, -1);
  location = cor_fetch (argument, COR_WANT_ONTOLOGY, FALSE, self->load.cancellable, &cause);
  if (cause != NULL && cause->domain == COR_ERROR)
    cor_set_error_at (error, cause->code, (CorPosition){ argument }, "%s", cause->message);
  else if (cause != NULL)
    g_propagate_error (error, g_steal_pointer (&cause));
  return location;
}

/* Takes @location. */
static gboolean
read_argument (Loader *self, CorLocation *location, GError **error)
{
  cor_locator_add_document (self->load.locator, location);
  return read_document (self, location, FALSE, error);
}

CorGraph *
cor_load_files (const char *const *files,
                const CorLoadOptions *options,
                CorProgress *progress,
                GCancellable *cancellable,
                GError **error)
{
  g_autoptr (Loader) self = loader_new (options, progress, cancellable);

  if (!cor_url_maps_check (self->load.options->maps, error))
    return NULL;

  for (; *files != NULL; files++)
    {
      CorLocation *location = locate_argument (self, *files, error);

      if (location == NULL || !read_argument (self, location, error))
        return NULL;
    }
  return finish (self, error);
}

CorGraph *
cor_load_text (const char *name,
               const char *text,
               gssize length,
               const CorLoadOptions *options,
               GCancellable *cancellable,
               GError **error)
{
  g_autoptr (Loader) self = loader_new (options, NULL, cancellable);

  if (!cor_url_maps_check (self->load.options->maps, error) ||
      !read_argument (
          self, cor_location_new_for_text (name, text, length < 0 ? strlen (text) : (gsize) length),
          error))
    return NULL;
  return finish (self, error);
}
