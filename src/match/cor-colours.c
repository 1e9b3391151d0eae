#include "cor-colours.h"

#include "cor-refiner.h"

static GArray *
collect_blank_quads (const CorDictionary *dictionary, const CorStore *store)
{
  g_autofree guint8 *is_blank = cor_mark_blank_nodes (dictionary);
  GArray *quads = g_array_new (FALSE, FALSE, sizeof (CorQuad));

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple triple = cor_store_get (store, id);
      CorQuad quad = { { triple.subject, triple.predicate, triple.object } };

      if (is_blank[triple.subject] || is_blank[triple.predicate] || is_blank[triple.object])
        g_array_append_val (quads, quad);
    }
  return quads;
}

guint64 *
cor_colour_terms (const CorDictionary *dictionary, const CorStore *store)
{
  g_autoptr (GArray) array = collect_blank_quads (dictionary, store);
  const CorQuad *quads = (const CorQuad *) array->data;
  g_autoptr (CorRefiner) refiner = cor_refiner_new (dictionary, quads, array->len);
  const CorParts *parts = cor_refiner_get_parts (refiner);
  guint64 *colours = g_new0 (guint64, cor_dictionary_get_size (dictionary));

  for (CorTerm term = 1; term < cor_dictionary_get_size (dictionary); term++)
    if (!cor_refiner_is_node (refiner, term))
      colours[term] = cor_hash_spelling (dictionary, term);

  for (guint part = 0; part < parts->n_parts; part++)
    {
      guint64 hash = cor_refiner_hash_part (refiner, part);

      for (guint i = parts->starts[part]; i < parts->starts[part + 1]; i++)
        for (guint j = 0; j < COR_QUAD_WIDTH; j++)
          {
            CorTerm term = quads[parts->rows[i]].terms[j];

            if (cor_refiner_is_node (refiner, term))
              colours[term] = cor_hash_mix (hash, cor_refiner_get_colour (refiner, term));
          }
    }
  return colours;
}
