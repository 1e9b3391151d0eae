#include "cor-census.h"

#include "cor-lens.h"

typedef struct
{
  CorCensus *census;
  CorLens *lens;
  guint *by_predicate;
  guint *by_file;
  GHashTable *by_rule; /* these two point to counts */
  GHashTable *by_graph;
} Count;

static void
count_up (GHashTable *table, gconstpointer key)
{
  guint *count = g_hash_table_lookup (table, key);

  if (count == NULL)
    g_hash_table_insert (table, (gpointer) key, count = g_new0 (guint, 1));
  (*count)++;
}

/* A triple that is written twice in one file or graph counts once there. */
static void
count_sources (Count *self, CorClosure *closure, CorTripleId id, gboolean has_graphs)
{
  CorSource source, last = { G_MAXUINT, 0, G_MAXUINT32 };

  for (guint nth = 0; cor_closure_get_source (closure, id, nth, &source); nth++, last = source)
    {
      self->by_file[source.file] += source.file != last.file;
      if (has_graphs && source.graph_name != last.graph_name)
        count_up (self->by_graph, GUINT_TO_POINTER (source.graph_name));
    }
}

static void
count_triple (Count *self, CorClosure *closure, CorTripleId id)
{
  CorTriple triple = cor_store_get (cor_closure_get_store (closure), id);
  const CorRule *rule = cor_closure_get_rule (closure, id);

  self->by_predicate[triple.predicate]++;
  if (rule != NULL)
    count_up (self->by_rule, rule->id);
  if (cor_lens_is_caption (self->lens, triple))
    return;
  self->census->annotations += cor_lens_is_annotation (self->lens, triple.predicate);
  self->census->literals +=
      cor_dictionary_get_kind (self->lens->dictionary, triple.object) == COR_TERM_LITERAL;
}

static int
compare_tallies (gconstpointer a_pointer, gconstpointer b_pointer)
{
  const CorTally *a = a_pointer, *b = b_pointer;

  if (a->count != b->count)
    return a->count > b->count ? -1 : 1;
  return (a->member > b->member) - (a->member < b->member);
}

static GArray *
tally_array (const guint *counts, guint n_counts)
{
  GArray *tallies = g_array_new (FALSE, FALSE, sizeof (CorTally));

  for (guint i = 0; i < n_counts; i++)
    if (counts[i] > 0)
      g_array_append_vals (tallies, &(CorTally){ i, counts[i] }, 1);
  g_array_sort (tallies, compare_tallies);
  return tallies;
}

static GArray *
tally_table (GHashTable *table, gboolean has_names)
{
  GArray *tallies = g_array_new (FALSE, FALSE, sizeof (CorTally));
  GHashTableIter iter;
  gpointer key, count;

  g_hash_table_iter_init (&iter, table);
  while (g_hash_table_iter_next (&iter, &key, &count))
    {
      CorTally tally = { has_names ? g_quark_from_static_string (key) : GPOINTER_TO_UINT (key),
                         *(guint *) count };

      g_array_append_val (tallies, tally);
    }
  g_array_sort (tallies, compare_tallies);
  return tallies;
}

/* Names that are only asked what folds, and so cost nothing. */
static CorNames *
create_names (CorClosure *closure)
{
  const CorGraph *graph = cor_closure_get_graph (closure);

  return cor_names_new (cor_closure_get_dictionary (closure), cor_graph_get_store (graph),
                        cor_graph_get_prefixes (graph), COR_NAMES_PREFIXED);
}

CorCensus *
cor_census_new (CorClosure *closure, GCancellable *cancellable, GError **error)
{
  const CorGraph *graph = cor_closure_get_graph (closure);
  guint32 n_triples = cor_store_get_size (cor_closure_get_store (closure));
  guint32 n_terms = cor_dictionary_get_size (cor_closure_get_dictionary (closure));
  g_autoptr (CorNames) names = create_names (closure);
  g_autoptr (CorView) view = cor_view_new ();
  g_autoptr (CorLens) lens = cor_lens_new (&(CorDiagramRequest){ closure, names, view }, NULL);
  g_autofree guint *by_predicate = g_new0 (guint, n_terms);
  g_autofree guint *by_file = g_new0 (guint, cor_graph_get_n_files (graph));
  g_autoptr (GHashTable) by_rule = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autoptr (GHashTable) by_graph = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  CorCensus census = { cor_closure_get_n_asserted (closure), cor_closure_get_n_inferred (closure),
                       cor_closure_get_n_trivial (closure) };
  Count count = { &census, lens, by_predicate, by_file, by_rule, by_graph };
  guint n_graphs;

  cor_graph_get_graph_names (graph, &n_graphs);
  for (CorTripleId id = 0; id < n_triples; id++)
    {
      if (id % 4096 == 0 && g_cancellable_set_error_if_cancelled (cancellable, error))
        return NULL;
      if (cor_closure_is_trivial (closure, id))
        continue;
      count_triple (&count, closure, id);
      count_sources (&count, closure, id, n_graphs > 0);
    }

  census.predicates = tally_array (by_predicate, n_terms);
  census.files = tally_array (by_file, cor_graph_get_n_files (graph));
  census.rules = tally_table (by_rule, TRUE);
  census.graphs = tally_table (by_graph, FALSE);
  return g_memdup2 (&census, sizeof census);
}

void
cor_census_free (CorCensus *self)
{
  g_array_unref (self->predicates);
  g_array_unref (self->rules);
  g_array_unref (self->files);
  g_array_unref (self->graphs);
  g_free (self);
}

gboolean
cor_count_everything (CorClosure *closure,
                      const CorView *view,
                      guint *n_nodes,
                      guint *n_edges,
                      GCancellable *cancellable,
                      GError **error)
{
  g_autoptr (CorNames) names = create_names (closure);
  g_autoptr (CorLens) lens =
      cor_lens_new (&(CorDiagramRequest){ closure, names, view }, cancellable);
  guint32 n_terms = cor_dictionary_get_size (lens->dictionary);
  g_autofree guint8 *is_node = g_new0 (guint8, n_terms);
  CorFactIter iter;
  CorFact fact;

  *n_nodes = *n_edges = 0;
  cor_lens_match (lens, COR_TRIPLE (COR_TERM_NONE, COR_TERM_NONE, COR_TERM_NONE), &iter);
  while (cor_fact_iter_next (&iter, &fact))
    if (!fact.is_folded)
      {
        is_node[fact.link.subject] = is_node[fact.link.object] = TRUE;
        (*n_edges)++;
      }
    else if (cor_lens_stands_alone (lens, &fact))
      is_node[fact.link.subject] = TRUE;

  for (CorTerm term = 0; term < n_terms; term++)
    *n_nodes += is_node[term];
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}
