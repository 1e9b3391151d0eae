/* XML catalogs. A broken one gives a warning, and whatever it maps to is an absolute URL. */

#include "cor-catalog.h"
#include "fuzz-target.h"
#include "test-support.h"

#include <string.h>

static void
run (const char *text, gsize length, guint variant)
{
  static const char *const urls[] = { "http://example.org/a", "http://example.org/b/c", "" };
  g_autoptr (CorGraph) graph = cor_graph_new ();
  CorLoad load = { graph, &(CorLoadOptions){ .strict = variant } };
  g_autofree char *path = NULL;
  CorCatalog *catalog;

  /* Only the name of this element makes the reader open another file. */
  if (memmem (text, length, "nextCatalog", strlen ("nextCatalog")) != NULL &&
      (fuzz_names_other_files (text, length) || memchr (text, '&', length) != NULL ||
       memmem (text, length, "..", 2) != NULL || memmem (text, length, "\"/", 2) != NULL ||
       memmem (text, length, "'/", 2) != NULL))
    return;

  path = test_write_file ("catalog/catalog-v001.xml", text, length);
  cor_graph_begin_file (graph, "importer.ttl", NULL, "turtle");
  catalog = cor_catalog_new (&load, path);

  for (guint i = 0; i < G_N_ELEMENTS (urls); i++)
    {
      g_autofree char *target = cor_catalog_look_up (catalog, urls[i]);

      g_assert_true (target == NULL || cor_iri_is_absolute (target));
    }
  for (guint i = 0; i < cor_graph_get_n_warnings (graph); i++)
    fuzz_check_message (cor_graph_get_warning (graph, i)->message);
  cor_catalog_free (catalog);
}

const FuzzTarget fuzz_catalog = { "catalog", 2, run };
