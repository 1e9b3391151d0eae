#include "cor-lean.h"

#include "cor-graph-copy.h"
#include "cor-matcher.h"
#include "cor-parts.h"

typedef struct
{
  guint8 *is_variable;
  guint8 *is_gone;
  guint8 *is_tried;
  guint8 *is_used;
  CorTerm *mapping;
  CorMatcher *matcher;
} Folding;

static void
init_folding (Folding *self, const CorDictionary *dictionary)
{
  guint32 n_terms = cor_dictionary_get_size (dictionary);

  *self = (Folding){
    .is_variable = cor_mark_blank_nodes (dictionary),
    .is_gone = g_new0 (guint8, n_terms),
    .is_tried = g_new0 (guint8, n_terms),
    .is_used = g_new0 (guint8, n_terms),
    .mapping = g_new (CorTerm, n_terms),
  };
  for (CorTerm term = 0; term < n_terms; term++)
    self->mapping[term] = term;
}

static void
clear_folding (Folding *self)
{
  g_free (self->is_variable);
  g_free (self->is_gone);
  g_free (self->is_tried);
  g_free (self->is_used);
  g_free (self->mapping);
  g_clear_pointer (&self->matcher, cor_matcher_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Folding, clear_folding)

static CorTerm
get_term (const GArray *triples, guint index)
{
  return ((const CorTerm *) triples->data)[index];
}

/* A node that can only be mapped to itself is as good as an IRI. That cuts a list or a tree of
 * restrictions into small parts, or leaves nothing of it to search. */
static gboolean
settle_forced_nodes (Folding *self, const GArray *part, GCancellable *cancellable, GError **error)
{
  cor_matcher_start (self->matcher, (const CorTriple *) part->data, part->len);
  cor_matcher_narrow (self->matcher);
  for (guint i = 0; i < 3 * part->len; i++)
    if (cor_matcher_get_value (self->matcher, get_term (part, i)) == get_term (part, i))
      self->is_variable[get_term (part, i)] = FALSE;
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}

/* The nodes that the present match does not use go, with their triples. */
static void
drop_unused_nodes (Folding *self, GArray *part)
{
  guint n_kept = 0;

  for (guint i = 0; i < 3 * part->len; i++)
    self->is_used[get_term (part, i)] = FALSE;
  for (guint i = 0; i < 3 * part->len; i++)
    self->is_used[cor_matcher_get_value (self->matcher, get_term (part, i))] = TRUE;

  for (guint i = 0; i < part->len; i++)
    {
      gboolean stays = TRUE;

      for (guint j = 3 * i; j < 3 * i + 3; j++)
        if (!self->is_used[get_term (part, j)])
          {
            self->is_gone[get_term (part, j)] = TRUE;
            stays = FALSE;
          }
      if (stays)
        g_array_index (part, CorTriple, n_kept++) = g_array_index (part, CorTriple, i);
    }
  g_array_set_size (part, n_kept);
}

/* Tries to do without each node, the last first. One that is needed now is needed later too. */
static gboolean
fold_part (Folding *self, const GArray *part, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) rest = g_array_copy ((GArray *) part);

  for (guint i = 3 * part->len; i > 0; i--)
    {
      CorTerm node = get_term (part, i - 1);
      GError *failure = NULL;

      if (!self->is_variable[node] || self->is_gone[node] || self->is_tried[node])
        continue;

      self->is_gone[node] = self->is_tried[node] = TRUE;
      cor_matcher_start (self->matcher, (const CorTriple *) rest->data, rest->len);
      if (cor_matcher_next (self->matcher, cancellable, &failure))
        drop_unused_nodes (self, rest);
      else
        self->is_gone[node] = FALSE;

      if (failure != NULL)
        {
          g_propagate_error (error, failure);
          return FALSE;
        }
    }
  return TRUE;
}

/* With only the lost nodes as variables, maps them onto what stays. The lean graph is a retract of
 * the whole, so there is a match. */
static gboolean
map_lost_nodes (Folding *self, const GArray *part, GCancellable *cancellable, GError **error)
{
  cor_matcher_start (self->matcher, (const CorTriple *) part->data, part->len);
  if (!cor_matcher_next (self->matcher, cancellable, error))
    return FALSE;

  for (guint i = 0; i < 3 * part->len; i++)
    self->mapping[get_term (part, i)] = cor_matcher_get_value (self->matcher, get_term (part, i));
  return TRUE;
}

static GArray *
list_open_triples (const CorStore *store, const guint8 *is_open)
{
  GArray *triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple triple = cor_store_get (store, id);

      if (is_open[triple.subject] || is_open[triple.predicate] || is_open[triple.object])
        g_array_append_val (triples, triple);
    }
  return triples;
}

typedef gboolean (*PartFunc) (Folding *, const GArray *, GCancellable *, GError **);

/* Goes from the last part to the first, so that of two alike the first one stays. */
static gboolean
for_each_part (Folding *self,
               const CorStore *store,
               PartFunc func,
               GCancellable *cancellable,
               GError **error)
{
  g_autoptr (GArray) open = list_open_triples (store, self->is_variable);
  const CorTriple *triples = (const CorTriple *) open->data;
  g_autoptr (CorParts) parts = cor_parts_new_for_triples (triples, open->len, self->is_variable);
  g_autoptr (GArray) part = g_array_new (FALSE, FALSE, sizeof (CorTriple));

  for (guint i = parts->n_parts; i > 0; i--)
    {
      cor_parts_get_triples (parts, i - 1, triples, part);
      if (!func (self, part, cancellable, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
fold (Folding *self,
      const CorDictionary *dictionary,
      const CorStore *store,
      GCancellable *cancellable,
      GError **error)
{
  guint32 n_terms = cor_dictionary_get_size (dictionary);

  self->matcher = cor_matcher_new (store, self->is_variable, n_terms);
  cor_matcher_set_excluded (self->matcher, self->is_gone);
  if (!for_each_part (self, store, settle_forced_nodes, cancellable, error) ||
      !for_each_part (self, store, fold_part, cancellable, error))
    return FALSE;

  memcpy (self->is_variable, self->is_gone, n_terms);
  return for_each_part (self, store, map_lost_nodes, cancellable, error);
}

CorTerm *
cor_find_lean_mapping (const CorDictionary *dictionary,
                       const CorStore *store,
                       GCancellable *cancellable,
                       GError **error)
{
  g_auto (Folding) folding;

  init_folding (&folding, dictionary);
  if (!fold (&folding, dictionary, store, cancellable, error))
    return NULL;
  return g_steal_pointer (&folding.mapping);
}

/* Gives each predicate a new name in each graph, so that a triple can only match within its own.
 * A blank node that two graphs share, or that names one, stops being a variable. */
static CorStore *
separate_graphs (const CorGraph *graph, CorDictionary *terms, GArray *pinned)
{
  const CorStore *store = cor_graph_get_store (graph);
  g_autofree CorTerm *homes = g_new0 (CorTerm, cor_dictionary_get_size (terms));
  CorStore *separate = cor_store_new ();
  CorSource source;

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    for (guint nth = 0; cor_graph_get_source (graph, id, nth, &source); nth++)
      {
        CorTriple triple = cor_store_get (store, id);
        CorTerm ends[] = { triple.subject, triple.object };
        char name[32];

        for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
          if (homes[ends[i]] == 0)
            homes[ends[i]] = source.graph_name + 1;
          else if (homes[ends[i]] != source.graph_name + 1)
            g_array_append_val (pinned, ends[i]);

        if (source.graph_name != COR_TERM_NONE)
          {
            g_snprintf (name, sizeof name, "%u in %u", triple.predicate, source.graph_name);
            triple.predicate = cor_dictionary_intern_iri (terms, name);
          }
        cor_store_add (separate, triple, NULL);
      }
  return separate;
}

CorGraph *
cor_graph_new_lean (const CorGraph *graph, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorDictionary) terms = cor_dictionary_new_layer (cor_graph_get_dictionary (graph));
  g_autoptr (GArray) pinned = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  g_autoptr (CorStore) store = separate_graphs (graph, terms, pinned);
  g_auto (Folding) folding;
  guint n_names;
  const CorTerm *names = cor_graph_get_graph_names (graph, &n_names);

  init_folding (&folding, terms);
  g_array_append_vals (pinned, names, n_names);
  for (guint i = 0; i < pinned->len; i++)
    folding.is_variable[g_array_index (pinned, CorTerm, i)] = FALSE;

  if (!fold (&folding, terms, store, cancellable, error))
    return NULL;
  return cor_graph_copy (graph, terms, folding.mapping);
}
