#include "cor-loader.h"
#include "cor-proof.h"

#include <stdio.h>

/* Times the smallest proofs of inferred triples, beside the time to load and close the files. */

#define N_PROOFS 1000

static double
seconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  double first = *(const double *) a;
  double second = *(const double *) b;

  return (first > second) - (first < second);
}

/* The triples are those that are not trivial, evenly spread from the first derived to the last. */
static void
time_proofs (CorClosure *closure, double opening)
{
  g_autoptr (GArray) times = g_array_new (FALSE, FALSE, sizeof (double));
  guint64 n_inferred = cor_closure_get_n_inferred (closure);
  guint64 n_proofs = MIN (n_inferred, N_PROOFS);
  guint64 largest = 0;
  guint n_smallest = 0;
  double median, slowest;

  for (CorTripleId id = 0, nth = 0; times->len < n_proofs; id++)
    if (!cor_closure_is_asserted (closure, id) && !cor_closure_is_trivial (closure, id) &&
        ++nth * n_proofs / n_inferred > times->len)
      {
        gint64 start = g_get_monotonic_time ();
        g_autoptr (CorProof) proof = cor_proof_new (closure, COR_GOAL_TRIPLE (id), NULL, NULL);
        double time = seconds_since (start);

        g_array_append_val (times, time);
        largest = MAX (largest, cor_proof_get_size (proof));
        n_smallest += cor_proof_is_smallest (proof);
      }

  g_array_sort (times, compare_times);
  median = g_array_index (times, double, times->len / 2);
  slowest = g_array_index (times, double, times->len - 1);
  printf ("proofs %u\nknown-smallest %u\nmost-steps %" G_GUINT64_FORMAT "\n", times->len,
          n_smallest, largest);
  printf ("opening %.6f\nmedian %.6f\nslowest %.6f\n", opening, median, slowest);
}

static gboolean
run (CorRegime regime, const char *const *files, GError **error)
{
  gint64 start = g_get_monotonic_time ();
  g_autoptr (CorGraph) graph = cor_load_files (files, NULL, NULL, NULL, error);
  g_autoptr (CorClosure) closure =
      graph != NULL ? cor_closure_new (graph, &COR_CLOSURE_OPTIONS (regime), NULL, NULL, error)
                    : NULL;

  /* No index is built beforehand: the first proof pays for those that it needs. */
  if (closure != NULL && cor_closure_get_n_inferred (closure) > 0)
    time_proofs (closure, seconds_since (start));
  return closure != NULL;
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
      !run (regime, (const char *const *) argv + 2, &error))
    {
      g_printerr ("%s\n", error->message);
      return 2;
    }
  return 0;
}
