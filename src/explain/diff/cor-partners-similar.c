/* Where a group of blank nodes was edited, most of it is usually as it was. A node is first paired
 * with one of which the same things are said, and then with the one that is most like it. A
 * restriction or a list is what is said of it, and so takes part only in the first way. */

#include "cor-partners.h"
#include "cor-structure.h"

/* A triple that fits more nodes than this says too little about which one is meant. */
#define MAX_FITS 512
#define MAX_CANDIDATES 1024

typedef struct
{
  CorPartners *partners;
  const CorStore *stores[2];
  const CorDictionary *dictionaries[2];
  CorNames *names[2];
  gboolean allows_edits;
  GQueue waiting;
  GHashTable *is_waiting;
} Pass;

static gboolean
is_single (const Pass *self, int side, CorTerm term)
{
  return self->partners->of[side][term] == COR_TERM_NONE &&
         cor_dictionary_get_kind (self->dictionaries[side], term) == COR_TERM_BLANK;
}

static void
wake (Pass *self, CorTerm term)
{
  if (is_single (self, COR_BEFORE, term) &&
      g_hash_table_add (self->is_waiting, GUINT_TO_POINTER (term)))
    g_queue_push_tail (&self->waiting, GUINT_TO_POINTER (term));
}

/* The triples from @node, and then those to it. */
static GArray *
dup_triples (const Pass *self, CorTerm node)
{
  const CorTriple patterns[] = { { .subject = node }, { .object = node } };
  GArray *triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  CorStoreIter iter;
  CorTriple triple;

  for (gsize i = 0; i < G_N_ELEMENTS (patterns); i++)
    for (cor_store_match (self->stores[COR_BEFORE], patterns[i], &iter);
         cor_store_iter_next (&iter, &triple, NULL);)
      if (i == 0 || triple.subject != node)
        g_array_append_val (triples, triple);
  return triples;
}

static GArray *
dup_candidates (const Pass *self, CorTerm node, const GArray *triples)
{
  GArray *candidates = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < triples->len && candidates->len < MAX_CANDIDATES; i++)
    {
      CorTriple triple = g_array_index (triples, CorTriple, i);
      CorTriple pattern = cor_partners_follow (self->partners, COR_BEFORE, triple);
      CorStoreIter iter;
      CorTriple match;

      if (!pattern.predicate || (!pattern.subject && !pattern.object) ||
          cor_store_count (self->stores[COR_AFTER], pattern) > MAX_FITS)
        continue;

      for (cor_store_match (self->stores[COR_AFTER], pattern, &iter);
           cor_store_iter_next (&iter, &match, NULL);)
        {
          CorTerm other = triple.subject == node ? match.subject : match.object;

          if (is_single (self, COR_AFTER, other) &&
              g_hash_table_add (seen, GUINT_TO_POINTER (other)))
            g_array_append_val (candidates, other);
        }
    }
  return candidates;
}

/* How many of @triples stay if @node becomes @candidate, or 0 if the two are too unlike. */
static guint
measure_likeness (const Pass *self, CorTerm node, const GArray *triples, CorTerm candidate)
{
  const CorStore *after = self->stores[COR_AFTER];
  guint n_out = cor_store_count (after, (CorTriple){ .subject = candidate });
  guint n_in = cor_store_count (after, (CorTriple){ .object = candidate });
  guint n_staying = 0;
  guint n_staying_out = 0;

  for (guint i = 0; i < triples->len; i++)
    {
      CorTriple triple = g_array_index (triples, CorTriple, i);
      CorTriple moved = cor_partners_follow (self->partners, COR_BEFORE, triple);

      moved.subject = triple.subject == node ? candidate : moved.subject;
      moved.object = triple.object == node ? candidate : moved.object;
      if (cor_store_contains (after, moved))
        {
          n_staying++;
          n_staying_out += triple.subject == node;
        }
    }

  if (n_staying_out == n_out &&
      n_out == cor_store_count (self->stores[COR_BEFORE], (CorTriple){ .subject = node }))
    return n_staying;

  return self->allows_edits && 3 * n_staying >= MIN (triples->len, n_out + n_in) &&
                 cor_structure_get_kind (self->names[COR_BEFORE], node) == COR_STRUCTURE_NONE &&
                 cor_structure_get_kind (self->names[COR_AFTER], candidate) == COR_STRUCTURE_NONE
             ? n_staying
             : 0;
}

static void
find_partner (Pass *self, CorTerm node)
{
  g_autoptr (GArray) triples = dup_triples (self, node);
  g_autoptr (GArray) candidates = dup_candidates (self, node, triples);
  const char *label = cor_dictionary_get_text (self->dictionaries[COR_BEFORE], node);
  CorTerm best = COR_TERM_NONE;
  guint best_score = 1;

  for (guint i = 0; i < candidates->len; i++)
    {
      CorTerm candidate = g_array_index (candidates, CorTerm, i);
      guint score =
          2 * measure_likeness (self, node, triples, candidate) +
          g_str_equal (label, cor_dictionary_get_text (self->dictionaries[COR_AFTER], candidate));

      if (score > best_score)
        {
          best = candidate;
          best_score = score;
        }
    }
  if (best == COR_TERM_NONE)
    return;

  cor_partners_add (self->partners, node, best);
  for (guint i = 0; i < triples->len; i++)
    {
      wake (self, g_array_index (triples, CorTriple, i).subject);
      wake (self, g_array_index (triples, CorTriple, i).object);
    }
}

static void
run_pass (Pass *self, gboolean allows_edits, GCancellable *cancellable)
{
  self->allows_edits = allows_edits;
  for (CorTerm term = 1; term < cor_dictionary_get_size (self->dictionaries[COR_BEFORE]); term++)
    wake (self, term);

  while (!g_queue_is_empty (&self->waiting))
    {
      gpointer node = g_queue_pop_head (&self->waiting);

      g_hash_table_remove (self->is_waiting, node);
      if (!g_cancellable_is_cancelled (cancellable))
        find_partner (self, GPOINTER_TO_UINT (node));
    }
}

void
cor_partners_add_similar_nodes (CorPartners *self, GCancellable *cancellable)
{
  g_autoptr (GHashTable) is_waiting = g_hash_table_new (NULL, NULL);
  Pass pass = { .partners = self, .is_waiting = is_waiting };

  for (int side = COR_BEFORE; side <= COR_AFTER; side++)
    {
      const CorGraph *graph = cor_closure_get_graph (self->closures[side]);

      pass.stores[side] = cor_graph_get_store (graph);
      pass.dictionaries[side] = cor_graph_get_dictionary (graph);
      pass.names[side] = cor_names_new_for_graph (graph, COR_NAMES_PREFIXED);
    }

  run_pass (&pass, FALSE, cancellable);
  run_pass (&pass, TRUE, cancellable);
  cor_names_unref (pass.names[COR_BEFORE]);
  cor_names_unref (pass.names[COR_AFTER]);
}
