#include "cor-colours.h"
#include "cor-isomorphism.h"
#include "cor-partners.h"

/* Blank nodes that triples connect. */
typedef struct
{
  guint64 key; /* the same for groups that are the same */
  GArray *nodes;
  GArray *triples;
} Group;

typedef struct
{
  const CorDictionary *dictionary;
  guint64 *colours;
  GPtrArray *groups;
} Side;

static gboolean
is_blank (const Side *side, CorTerm term)
{
  return cor_dictionary_get_kind (side->dictionary, term) == COR_TERM_BLANK;
}

static void
free_group (gpointer data)
{
  Group *group = data;

  g_array_unref (group->nodes);
  g_array_unref (group->triples);
  g_free (group);
}

static int
compare_colours (gconstpointer a, gconstpointer b, gpointer data)
{
  guint64 first = ((const guint64 *) data)[*(const CorTerm *) a];
  guint64 second = ((const guint64 *) data)[*(const CorTerm *) b];

  return (first > second) - (first < second);
}

static void
add_node (const Side *side, Group *group, CorTerm term, guint8 *is_grouped)
{
  if (is_grouped[term] || !is_blank (side, term))
    return;

  is_grouped[term] = TRUE;
  group->key += side->colours[term];
  g_array_append_val (group->nodes, term);
}

static Group *
collect_group (const Side *side, const CorStore *store, CorTerm start, guint8 *is_grouped)
{
  Group *group = g_new0 (Group, 1);

  group->nodes = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  group->triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  add_node (side, group, start, is_grouped);

  for (guint i = 0; i < group->nodes->len; i++)
    {
      CorTerm node = g_array_index (group->nodes, CorTerm, i);
      const CorTriple patterns[] = { { .subject = node }, { .object = node } };
      CorStoreIter iter;
      CorTriple triple;

      for (gsize j = 0; j < G_N_ELEMENTS (patterns); j++)
        for (cor_store_match (store, patterns[j], &iter);
             cor_store_iter_next (&iter, &triple, NULL);)
          {
            g_array_append_val (group->triples, triple);
            add_node (side, group, triple.subject, is_grouped);
            add_node (side, group, triple.object, is_grouped);
          }
    }

  g_array_sort_with_data (group->nodes, compare_colours, side->colours);
  return group;
}

static void
init_side (Side *side, const CorGraph *graph)
{
  const CorStore *store = cor_graph_get_store (graph);
  guint32 n_terms = cor_dictionary_get_size (cor_graph_get_dictionary (graph));
  g_autofree guint8 *is_grouped = g_new0 (guint8, n_terms);

  side->dictionary = cor_graph_get_dictionary (graph);
  side->groups = g_ptr_array_new_with_free_func (free_group);
  for (CorTerm term = 1; term < n_terms; term++)
    if (!is_grouped[term] && is_blank (side, term))
      {
        if (side->colours == NULL)
          side->colours = cor_colour_terms (side->dictionary, store);
        g_ptr_array_add (side->groups, collect_group (side, store, term, is_grouped));
      }
}

static CorTerm
node_at (const Group *group, guint index)
{
  return g_array_index (group->nodes, CorTerm, index);
}

static gboolean
has_nodes_of_one_colour (const Side *side, const Group *group)
{
  for (guint i = 1; i < group->nodes->len; i++)
    if (side->colours[node_at (group, i - 1)] == side->colours[node_at (group, i)])
      return TRUE;
  return FALSE;
}

/* The search takes time in proportion to the dictionary, so a group gets one of its own. */
static CorStore *
isolate (const Side *side, const Group *group, CorDictionary *terms)
{
  CorStore *store = cor_store_new ();

  for (guint i = 0; i < group->triples->len; i++)
    {
      CorTriple triple = g_array_index (group->triples, CorTriple, i);

      triple.subject = cor_dictionary_import (terms, side->dictionary, triple.subject);
      triple.predicate = cor_dictionary_import (terms, side->dictionary, triple.predicate);
      triple.object = cor_dictionary_import (terms, side->dictionary, triple.object);
      cor_store_add (store, triple, NULL);
    }
  return store;
}

static gboolean
pair_by_search (CorPartners *self,
                const Side sides[2],
                const Group *before,
                const Group *after,
                GCancellable *cancellable)
{
  g_autoptr (CorDictionary) before_terms = cor_dictionary_new ();
  g_autoptr (CorDictionary) after_terms = cor_dictionary_new ();
  g_autoptr (CorStore) before_store = isolate (&sides[COR_BEFORE], before, before_terms);
  g_autoptr (CorStore) after_store = isolate (&sides[COR_AFTER], after, after_terms);
  g_autoptr (GHashTable) mapping = cor_find_store_isomorphism (
      before_terms, before_store, after_terms, after_store, cancellable, NULL);

  for (guint i = 0; mapping != NULL && i < before->nodes->len; i++)
    {
      CorTerm own =
          cor_dictionary_import (before_terms, sides[COR_BEFORE].dictionary, node_at (before, i));
      CorTermParts partner = cor_dictionary_get_parts (
          after_terms, GPOINTER_TO_UINT (g_hash_table_lookup (mapping, GUINT_TO_POINTER (own))));

      cor_partners_add (self, node_at (before, i),
                        cor_dictionary_lookup (sides[COR_AFTER].dictionary, &partner));
    }
  return mapping != NULL;
}

static gboolean
pair_groups (CorPartners *self,
             const Side sides[2],
             const Group *before,
             const Group *after,
             GCancellable *cancellable)
{
  if (before->nodes->len != after->nodes->len)
    return FALSE;
  if (has_nodes_of_one_colour (&sides[COR_BEFORE], before))
    return pair_by_search (self, sides, before, after, cancellable);

  for (guint i = 0; i < before->nodes->len; i++)
    cor_partners_add (self, node_at (before, i), node_at (after, i));
  return TRUE;
}

/* From a key to a queue of the groups that have it. */
static GHashTable *
index_groups (const Side *side)
{
  GHashTable *queues =
      g_hash_table_new_full (g_int64_hash, g_int64_equal, NULL, (GDestroyNotify) g_queue_free);

  for (guint i = 0; i < side->groups->len; i++)
    {
      Group *group = side->groups->pdata[i];

      if (!g_hash_table_contains (queues, &group->key))
        g_hash_table_insert (queues, &group->key, g_queue_new ());
      g_queue_push_tail (g_hash_table_lookup (queues, &group->key), group);
    }
  return queues;
}

void
cor_partners_add_equal_groups (CorPartners *self, GCancellable *cancellable)
{
  Side sides[2] = { 0 };
  GHashTable *queues;

  for (int side = COR_BEFORE; side <= COR_AFTER; side++)
    init_side (&sides[side], cor_closure_get_graph (self->closures[side]));
  queues = index_groups (&sides[COR_AFTER]);

  for (guint i = 0; i < sides[COR_BEFORE].groups->len && !g_cancellable_is_cancelled (cancellable);
       i++)
    {
      const Group *group = sides[COR_BEFORE].groups->pdata[i];
      GQueue *queue = g_hash_table_lookup (queues, &group->key);
      GList *link = queue != NULL ? queue->head : NULL;

      while (link != NULL && !pair_groups (self, sides, group, link->data, cancellable))
        link = link->next;
      if (link != NULL)
        g_queue_delete_link (queue, link);
    }

  g_hash_table_unref (queues);
  for (int side = COR_BEFORE; side <= COR_AFTER; side++)
    {
      g_free (sides[side].colours);
      g_ptr_array_unref (sides[side].groups);
    }
}
