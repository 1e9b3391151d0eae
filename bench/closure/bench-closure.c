#include "cor-closure.h"
#include "cor-loader.h"

#include <stdio.h>

/* Times the steps of opening files as the window takes them, and then a what-if. */

static double
take_lap (gint64 *start)
{
  gint64 now = g_get_monotonic_time ();
  double seconds = (now - *start) / (double) G_USEC_PER_SEC;

  *start = now;
  return seconds;
}

static gboolean
time_what_if (CorGraph *graph, CorClosureOptions options, GError **error)
{
  const CorStore *asserted = cor_graph_get_store (graph);
  gint64 start = g_get_monotonic_time ();
  g_autoptr (CorClosure) what_if = NULL;
  CorTriple first;

  if (cor_store_get_size (asserted) == 0)
    return TRUE;

  first = cor_store_get (asserted, 0);
  options.without = &first;
  options.n_without = 1;
  what_if = cor_closure_new (graph, &options, NULL, NULL, error);
  if (what_if == NULL)
    return FALSE;

  printf ("what-if %.4f\n", take_lap (&start));
  return TRUE;
}

static gboolean
time_steps (CorRegime regime, const char *const *files, GError **error)
{
  CorClosureOptions options = COR_CLOSURE_OPTIONS (regime);
  gint64 start = g_get_monotonic_time ();
  g_autoptr (CorGraph) graph = cor_load_files (files, NULL, NULL, NULL, error);
  g_autoptr (CorClosure) closure = NULL;

  if (graph == NULL)
    return FALSE;
  printf ("reading %.4f\n", take_lap (&start));

  closure = cor_closure_new (graph, &options, NULL, NULL, error);
  if (closure == NULL)
    return FALSE;
  printf ("closing %.4f\n", take_lap (&start));

  cor_store_build_indexes (cor_closure_get_store (closure));
  printf ("indexing %.4f\n", take_lap (&start));
  printf ("asserted %u\ninferred %u\ntrivial %u\n", cor_closure_get_n_asserted (closure),
          cor_closure_get_n_inferred (closure), cor_closure_get_n_trivial (closure));
  return time_what_if (graph, options, error);
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  CorRegime regime;

  if (argc < 3)
    {
      g_printerr ("Usage: %s REGIME FILE…\n", argv[0]);
      return 2;
    }
  if (!cor_regime_parse (argv[1], &regime, &error) ||
      !time_steps (regime, (const char *const *) argv + 2, &error))
    {
      g_printerr ("%s\n", error->message);
      return 2;
    }
  return 0;
}
