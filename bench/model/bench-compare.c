/* bench-compare FILE prints two median times in seconds: to read FILE and a shuffled, relabelled
 * copy and find them isomorphic, and just to read them. */

#include "cor-comparison.h"
#include "cor-loader.h"
#include "cor-spelling.h"

#include <stdio.h>
#include <stdlib.h>

#define N_RUNS 21

static guint32 *
new_permutation (GRand *random, guint32 size)
{
  guint32 *order = g_new (guint32, size);

  for (guint32 i = 0; i < size; i++)
    {
      guint32 place = g_rand_int_range (random, 0, i + 1);

      order[i] = place < i ? order[place] : i;
      order[place] = i;
    }
  return order;
}

static char *
dup_shuffled_copy (const CorGraph *graph)
{
  const CorDictionary *dictionary = cor_graph_get_dictionary (graph);
  const CorStore *store = cor_graph_get_store (graph);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autofree guint32 *labels = new_permutation (random, cor_dictionary_get_size (dictionary));
  g_autofree guint32 *order = new_permutation (random, cor_store_get_size (store));
  GString *out = g_string_new (NULL);

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple triple = cor_store_get (store, order[id]);
      const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };

      for (guint i = 0; i < G_N_ELEMENTS (terms); i++)
        {
          if (cor_dictionary_get_kind (dictionary, terms[i]) == COR_TERM_BLANK)
            g_string_append_printf (out, "_:n%u", labels[terms[i]]);
          else
            cor_append_term (out, dictionary, NULL, terms[i]);
          g_string_append_c (out, ' ');
        }
      g_string_append (out, ".\n");
    }
  return g_string_free (out, FALSE);
}

static CorGraph *
load (const char *path, GError **error)
{
  return cor_load_files ((const char *const[]){ path, NULL }, NULL, NULL, NULL, error);
}

static CorComparison *
compare (CorGraph *a, CorGraph *b, GError **error)
{
  const CorClosureOptions options = COR_CLOSURE_OPTIONS (COR_REGIME_SIMPLE);
  g_autoptr (CorClosure) first = cor_closure_new (a, &options, NULL, NULL, NULL);
  g_autoptr (CorClosure) second = cor_closure_new (b, &options, NULL, NULL, NULL);

  return cor_comparison_new (first, second, COR_REGIME_SIMPLE, NULL, error);
}

static int
compare_times (const void *a, const void *b)
{
  return (*(const gint64 *) a > *(const gint64 *) b) - (*(const gint64 *) a < *(const gint64 *) b);
}

static double
get_median (gint64 *times)
{
  const guint middle = N_RUNS / 2;

  qsort (times, N_RUNS, sizeof *times, compare_times);
  return times[middle] / (double) G_USEC_PER_SEC;
}

static gboolean
measure (const char *path, GError **error)
{
  g_autoptr (CorGraph) original = load (path, error);
  g_autofree char *copy = original != NULL ? dup_shuffled_copy (original) : NULL;
  gint64 reading[N_RUNS], whole[N_RUNS];

  if (original == NULL)
    return FALSE;

  for (guint run = 0; run < N_RUNS; run++)
    {
      gint64 start = g_get_monotonic_time ();
      g_autoptr (CorGraph) a = load (path, error);
      g_autoptr (CorGraph) b =
          a != NULL ? cor_load_text ("copy.nt", copy, -1, NULL, NULL, error) : NULL;
      g_autoptr (CorComparison) comparison = NULL;

      reading[run] = g_get_monotonic_time () - start;
      comparison = b != NULL ? compare (a, b, error) : NULL;
      whole[run] = g_get_monotonic_time () - start;
      if (comparison == NULL)
        return FALSE;
      if (comparison->relation != COR_RELATION_ISOMORPHIC)
        {
          g_set_error_literal (error, COR_ERROR, COR_ERROR_INPUT, "not found isomorphic");
          return FALSE;
        }
    }

  printf ("%f %f\n", get_median (whole), get_median (reading));
  return TRUE;
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;

  if (argc != 2)
    fputs ("Usage: bench-compare FILE\n", stderr);
  else if (!measure (argv[1], &error))
    fprintf (stderr, "%s: %s\n", argv[1], error->message);
  else
    return EXIT_SUCCESS;
  return EXIT_FAILURE;
}
