#include "config.h"

#include "cor-reader-private.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const CorLoadOptions default_options;

CorGraph *
cor_load_files (const char *const *files,
                const CorLoadOptions *options,
                CorProgress *progress,
                GCancellable *cancellable,
                GError **error)
{
  g_autoptr (CorGraph) graph = cor_graph_new ();
  CorLoad load = { graph, options != NULL ? options : &default_options, NULL, progress,
                   cancellable };

  for (; *files != NULL; files++)
    {
      g_autoptr (CorLocation) location = cor_location_new_for_path (*files);

      if (!cor_read_document (&load, location, FALSE, error))
        return NULL;
    }
  cor_graph_finish (graph);
  return g_steal_pointer (&graph);
}

CorGraph *
cor_load_text (const char *name,
               const char *text,
               gssize length,
               const CorLoadOptions *options,
               GCancellable *cancellable,
               GError **error)
{
  g_autoptr (CorGraph) graph = cor_graph_new ();
  g_autoptr (CorLocation) location =
      cor_location_new_for_text (name, text, length < 0 ? strlen (text) : (gsize) length);
  CorLoad load = { graph, options != NULL ? options : &default_options, NULL, NULL, cancellable };

  if (!cor_read_document (&load, location, FALSE, error))
    return NULL;
  cor_graph_finish (graph);
  return g_steal_pointer (&graph);
}
