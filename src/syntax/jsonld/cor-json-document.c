#include "cor-json-document.h"

#include "cor-reader-private.h"

static gboolean
parse (CorReader *reader, GBytes *text, CorJsonFunc func, gpointer data, GError **error)
{
  g_auto (CorJsonldRun) run;
  const CorJsonNode *root;

  cor_jsonld_run_init (&run, reader);
  root = cor_json_node_parse (&run, text, NULL);
  if (run.error != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&run.error));
      return FALSE;
    }
  return func (root, data, error);
}

gboolean
cor_read_json (const CorLocation *location,
               CorJsonFunc func,
               gpointer data,
               GCancellable *cancellable,
               GError **error)
{
  g_autoptr (CorGraph) unused = cor_graph_new ();
  CorLoad load = { unused, &(CorLoadOptions){ .strict = TRUE }, .cancellable = cancellable };
  g_autoptr (CorReader) reader = cor_reader_new (&load, location, NULL, error);
  g_autoptr (GBytes) text = reader != NULL ? cor_reader_read_all (reader, error) : NULL;

  return text != NULL && parse (reader, text, func, data, error);
}
