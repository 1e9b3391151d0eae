/* Times `compare` on each FILE and a shuffled, relabelled copy, beside the reading of both. */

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
get_median_ms (gint64 *times)
{
  const guint middle = N_RUNS / 2;

  qsort (times, N_RUNS, sizeof *times, compare_times);
  return times[middle] / 1000.0;
}

static gboolean
measure (const char *path, GError **error)
{
  g_autoptr (CorGraph) original = load (path, error);
  g_autofree char *copy = original != NULL ? dup_shuffled_copy (original) : NULL;
  g_autofree char *name = g_path_get_basename (path);
  gint64 reading[N_RUNS], whole[N_RUNS];
  CorRelation relation = COR_RELATION_UNRELATED;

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
      relation = comparison->relation;
    }

  printf ("| %s | %u | %s | %.1f ms | %.1f ms | %.2f |\n", name,
          cor_store_get_size (cor_graph_get_store (original)), cor_relation_get_name (relation),
          get_median_ms (reading), get_median_ms (whole),
          get_median_ms (whole) / get_median_ms (reading));
  return TRUE;
}

int
main (int argc, char **argv)
{
  if (argc < 2)
    {
      fputs ("Usage: bench-compare FILE…\n", stderr);
      return EXIT_FAILURE;
    }

  puts ("| file | triples | answer | reading both | reading and comparing | ratio |\n"
        "| --- | --- | --- | --- | --- | --- |");
  for (int i = 1; i < argc; i++)
    {
      g_autoptr (GError) error = NULL;

      if (!measure (argv[i], &error))
        {
          fprintf (stderr, "%s: %s\n", argv[i], error->message);
          return EXIT_FAILURE;
        }
    }
  return EXIT_SUCCESS;
}
