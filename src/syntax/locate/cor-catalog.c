#include "cor-catalog.h"

#include "cor-xml.h"

#include <string.h>

#define MAX_CATALOGS 64

typedef struct
{
  char *start;
  char *replacement;
} Rewrite;

struct _CorCatalog
{
  GHashTable *targets;
  GArray *rewrites;

  /* Only while reading. */
  GPtrArray *paths;
  GPtrArray *bases;
};

static void
clear_rewrite (gpointer data)
{
  Rewrite *rewrite = data;

  g_free (rewrite->start);
  g_free (rewrite->replacement);
}

static const char *
get_attribute (const CorXmlElement *element, const char *name)
{
  for (guint i = 0; i < element->n_attributes; i++)
    if (g_str_equal (element->attributes[i].name.local, name))
      return element->attributes[i].value;
  return NULL;
}

static void
add_next_catalog (CorCatalog *self, const char *url)
{
  g_autofree char *path = cor_path_from_url (url);

  if (path != NULL && self->paths->len < MAX_CATALOGS &&
      g_file_test (path, G_FILE_TEST_IS_REGULAR) &&
      !g_ptr_array_find_with_equal_func (self->paths, path, g_str_equal, NULL))
    g_ptr_array_add (self->paths, g_steal_pointer (&path));
}

static gboolean
on_start (const CorXmlElement *element, gpointer user_data, GError **error)
{
  /* An entry's name, and the attributes with its key and its target. */
  static const char *const kinds[][3] = {
    { "uri", "name", "uri" },
    { "system", "systemId", "uri" },
    { "rewriteURI", "uriStartString", "rewritePrefix" },
    { "rewriteSystem", "systemIdStartString", "rewritePrefix" },
    { "nextCatalog", "catalog", "catalog" },
  };
  CorCatalog *self = user_data;
  const char *own_base = get_attribute (element, "base");
  char *base =
      cor_iri_resolve (self->bases->pdata[self->bases->len - 1], own_base != NULL ? own_base : "");

  g_ptr_array_add (self->bases, base);
  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      const char *key = get_attribute (element, kinds[i][1]);
      const char *value = get_attribute (element, kinds[i][2]);
      g_autofree char *target = NULL;

      if (!g_str_equal (element->name.local, kinds[i][0]) || key == NULL || value == NULL)
        continue;

      target = cor_iri_resolve (base, value);
      if (g_str_has_prefix (element->name.local, "next"))
        add_next_catalog (self, target);
      else if (g_str_has_prefix (element->name.local, "rewrite"))
        g_array_append_vals (self->rewrites,
                             &(Rewrite){ g_strdup (key), g_steal_pointer (&target) }, 1);
      else if (!g_hash_table_contains (self->targets, key))
        g_hash_table_insert (self->targets, g_strdup (key), g_steal_pointer (&target));
    }
  return TRUE;
}

static gboolean
on_end (const CorXmlName *name, guint line, gpointer user_data, GError **error)
{
  CorCatalog *self = user_data;

  g_ptr_array_remove_index (self->bases, self->bases->len - 1);
  return TRUE;
}

static void
read_catalog (CorCatalog *self, const CorLoad *load, const char *path)
{
  static const CorXmlHandler handler = { on_start, on_end };
  g_autoptr (CorLocation) location = cor_location_new_for_path (path);
  g_autoptr (GPtrArray) bases = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (CorReader) reader = cor_reader_new (load, location, NULL, &error);

  self->bases = bases;
  g_ptr_array_add (bases, g_strdup (location->base));
  if (reader == NULL || !cor_xml_parse (reader, &handler, self, &error))
    cor_graph_add_warning (
        load->graph,
        &(CorWarning){ COR_WARNING_SYNTAX, cor_error_get_position (error), error->message });
  self->bases = NULL;
}

CorCatalog *
cor_catalog_new (const CorLoad *load, const char *path)
{
  CorCatalog *self = g_new0 (CorCatalog, 1);

  self->targets = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->rewrites = g_array_new (FALSE, FALSE, sizeof (Rewrite));
  g_array_set_clear_func (self->rewrites, clear_rewrite);

  self->paths = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (self->paths, g_strdup (path));
  for (guint i = 0; i < self->paths->len; i++)
    read_catalog (self, load, self->paths->pdata[i]);
  g_clear_pointer (&self->paths, g_ptr_array_unref);
  return self;
}

void
cor_catalog_free (CorCatalog *self)
{
  g_hash_table_unref (self->targets);
  g_array_unref (self->rewrites);
  g_free (self);
}

char *
cor_catalog_look_up (const CorCatalog *self, const char *url)
{
  const char *target = g_hash_table_lookup (self->targets, url);
  const Rewrite *best = NULL;

  if (target != NULL)
    return g_strdup (target);

  for (guint i = 0; i < self->rewrites->len; i++)
    {
      const Rewrite *rewrite = &g_array_index (self->rewrites, Rewrite, i);

      if (g_str_has_prefix (url, rewrite->start) &&
          (best == NULL || strlen (rewrite->start) > strlen (best->start)))
        best = rewrite;
    }
  return best != NULL ? g_strconcat (best->replacement, url + strlen (best->start), NULL) : NULL;
}
