#include "cor-isomorphism.h"

#include "cor-pairing.h"

/* One of the two graphs, renumbered in a dictionary that they share. */
typedef struct
{
  const CorDictionary *terms;
  const CorStore *store;
  const CorGraph *dataset; /* NULL where graph names do not count */
  CorDictionary *shared;
  CorTerm *numbers;
  GArray *ground_quads;
  GArray *blank_quads;
} Side;

static void
clear_side (Side *side)
{
  g_free (side->numbers);
  g_clear_pointer (&side->ground_quads, g_array_unref);
  g_clear_pointer (&side->blank_quads, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Side, clear_side)

static CorTerm
renumber (Side *side, CorTerm term)
{
  g_autofree char *language = NULL;
  CorTermParts parts;

  if (term == COR_TERM_NONE || side->numbers[term] != COR_TERM_NONE)
    return side->numbers[term];

  parts = cor_dictionary_get_parts (side->terms, term);
  if (parts.kind == COR_TERM_BLANK)
    return side->numbers[term] = cor_dictionary_add_unlabelled_blank (side->shared);

  parts.datatype = renumber (side, parts.datatype);
  if (parts.language != NULL)
    parts.language = language = g_ascii_strdown (parts.language, -1);
  return side->numbers[term] = cor_dictionary_intern (side->shared, &parts);
}

static void
add_quad (Side *side, CorTriple triple, CorTerm graph_name)
{
  CorQuad quad = { { triple.subject, triple.predicate, triple.object, graph_name } };
  gboolean has_blank = FALSE;

  for (guint i = 0; i < COR_QUAD_WIDTH; i++)
    {
      quad.terms[i] = renumber (side, quad.terms[i]);
      has_blank |= quad.terms[i] != COR_TERM_NONE &&
                   cor_dictionary_get_kind (side->shared, quad.terms[i]) == COR_TERM_BLANK;
    }
  g_array_append_val (has_blank ? side->blank_quads : side->ground_quads, quad);
}

static void
sort_without_repeats (GArray *array)
{
  CorQuad *quads = (CorQuad *) array->data;
  guint n_kept = 0;

  g_array_sort (array, cor_quad_compare);
  for (guint i = 0; i < array->len; i++)
    if (i == 0 || cor_quad_compare (&quads[i], &quads[n_kept - 1]) != 0)
      quads[n_kept++] = quads[i];
  g_array_set_size (array, n_kept);
}

static void
fill_side (Side *side, CorDictionary *shared)
{
  side->shared = shared;
  side->numbers = g_new0 (CorTerm, cor_dictionary_get_size (side->terms));
  side->ground_quads = g_array_new (FALSE, FALSE, sizeof (CorQuad));
  side->blank_quads = g_array_new (FALSE, FALSE, sizeof (CorQuad));

  for (CorTripleId id = 0; id < cor_store_get_size (side->store); id++)
    {
      CorSource source;

      if (side->dataset == NULL)
        add_quad (side, cor_store_get (side->store, id), COR_TERM_NONE);
      else
        for (guint nth = 0; cor_graph_get_source (side->dataset, id, nth, &source); nth++)
          add_quad (side, cor_store_get (side->store, id), source.graph_name);
    }
  sort_without_repeats (side->ground_quads);
  sort_without_repeats (side->blank_quads);
}

static GHashTable *
translate_mapping (const Side *a, const Side *b, const CorTerm *partners)
{
  g_autofree CorTerm *in_b = g_new0 (CorTerm, cor_dictionary_get_size (b->shared));
  GHashTable *mapping = g_hash_table_new (NULL, NULL);

  for (CorTerm term = 1; term < cor_dictionary_get_size (b->terms); term++)
    in_b[b->numbers[term]] = term;
  for (CorTerm term = 1; term < cor_dictionary_get_size (a->terms); term++)
    if (partners[a->numbers[term]] != COR_TERM_NONE)
      g_hash_table_insert (mapping, GUINT_TO_POINTER (term),
                           GUINT_TO_POINTER (in_b[partners[a->numbers[term]]]));
  return mapping;
}

static GHashTable *
find_mapping (Side *a, Side *b, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorDictionary) shared = cor_dictionary_new ();
  g_autofree CorTerm *partners = NULL;
  guint n_ground, n_blank;

  fill_side (a, shared);
  fill_side (b, shared);
  n_ground = a->ground_quads->len;
  n_blank = a->blank_quads->len;
  if (n_ground != b->ground_quads->len || n_blank != b->blank_quads->len ||
      (n_ground > 0 &&
       memcmp (a->ground_quads->data, b->ground_quads->data, n_ground * sizeof (CorQuad)) != 0))
    return NULL;

  partners = g_new0 (CorTerm, cor_dictionary_get_size (shared));
  g_array_append_vals (a->blank_quads, b->blank_quads->data, n_blank);
  if (!cor_pair_blank_nodes (shared, (const CorQuad *) a->blank_quads->data, n_blank, partners,
                             cancellable, error))
    return NULL;
  return translate_mapping (a, b, partners);
}

GHashTable *
cor_find_isomorphism (const CorGraph *a,
                      const CorGraph *b,
                      CorIsomorphismScope scope,
                      GCancellable *cancellable,
                      GError **error)
{
  gboolean by_graph = scope == COR_ISOMORPHISM_DATASET;
  g_auto (Side)
      a_side = { cor_graph_get_dictionary (a), cor_graph_get_store (a), by_graph ? a : NULL };
  g_auto (Side)
      b_side = { cor_graph_get_dictionary (b), cor_graph_get_store (b), by_graph ? b : NULL };

  return find_mapping (&a_side, &b_side, cancellable, error);
}

GHashTable *
cor_find_store_isomorphism (const CorDictionary *a_terms,
                            const CorStore *a,
                            const CorDictionary *b_terms,
                            const CorStore *b,
                            GCancellable *cancellable,
                            GError **error)
{
  g_auto (Side) a_side = { a_terms, a };
  g_auto (Side) b_side = { b_terms, b };

  return find_mapping (&a_side, &b_side, cancellable, error);
}
