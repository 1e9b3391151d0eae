#include "cor-closure.h"
#include "cor-loader.h"

#include <stdio.h>

/* Times the steps of opening files as the window takes them, and then two what-ifs. Each line of
 * the output is a name and a number. */

static double
get_seconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
}

static gboolean
time_what_if (const char *name, CorClosure *closure, CorTerm predicate, GError **error)
{
  CorGraph *graph = cor_closure_get_graph (closure);
  g_autoptr (CorClosure) what_if = NULL;
  CorStoreIter iter;
  CorTriple first;
  gint64 start;

  cor_store_match (cor_graph_get_store (graph), COR_TRIPLE (0, predicate, 0), &iter);
  if (!cor_store_iter_next (&iter, &first, NULL))
    return TRUE;

  start = g_get_monotonic_time ();
  what_if = cor_closure_new_without (closure, &first, 1, NULL, NULL, error);
  if (what_if == NULL)
    return FALSE;

  cor_store_build_indexes (cor_closure_get_store (what_if));
  printf ("%s %.4f\n", name, get_seconds_since (start));
  return TRUE;
}

static CorClosure *
time_opening (CorRegime regime, const char *const *files, GError **error)
{
  gint64 opening = g_get_monotonic_time ();
  g_autoptr (CorGraph) graph = cor_load_files (files, NULL, NULL, NULL, error);
  CorClosure *closure;
  gint64 start;

  if (graph == NULL)
    return NULL;
  printf ("reading %.4f\n", get_seconds_since (opening));

  start = g_get_monotonic_time ();
  closure = cor_closure_new (graph, &COR_CLOSURE_OPTIONS (regime), NULL, NULL, error);
  if (closure == NULL)
    return NULL;
  printf ("closing %.4f\n", get_seconds_since (start));

  start = g_get_monotonic_time ();
  cor_store_build_indexes (cor_closure_get_store (closure));
  printf ("indexing %.4f\nopening %.4f\n", get_seconds_since (start), get_seconds_since (opening));
  printf ("asserted %u\ninferred %u\ntrivial %u\n", cor_closure_get_n_asserted (closure),
          cor_closure_get_n_inferred (closure), cor_closure_get_n_trivial (closure));
  return closure;
}

int
main (int argc, char **argv)
{
  gboolean only_opens = argc > 1 && g_str_equal (argv[1], "--open");
  const char *const *arguments = (const char *const *) argv + 1 + only_opens;
  g_autoptr (CorClosure) closure = NULL;
  g_autoptr (GError) error = NULL;
  CorRegime regime;

  if (argc < 3 + only_opens)
    {
      g_printerr ("Usage: %s [--open] REGIME FILE…\n", argv[0]);
      return 2;
    }

  if (cor_regime_parse (arguments[0], &regime, &error))
    closure = time_opening (regime, arguments + 1, &error);
  if (closure != NULL && !only_opens &&
      time_what_if ("without-fact", closure, COR_RDF_TYPE, &error))
    time_what_if ("without-schema", closure, COR_RDFS_SUBCLASS_OF, &error);

  if (error != NULL)
    g_printerr ("%s\n", error->message);
  return error != NULL ? 2 : 0;
}
