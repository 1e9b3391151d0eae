#include "brute-force.h"

static const CorTerm iris[] = { COR_RDF_VALUE, COR_RDF_FIRST };

CorDictionary *
new_terms (guint n_blanks)
{
  CorDictionary *terms = cor_dictionary_new ();

  for (guint i = 0; i < n_blanks; i++)
    cor_dictionary_add_fresh_blank (terms, "b");
  return terms;
}

static CorTerm
pick_term (GRand *random, guint percent_blank, CorTerm first_blank, guint n_blanks)
{
  if ((guint) g_rand_int_range (random, 0, 100) < percent_blank)
    return first_blank + g_rand_int_range (random, 0, n_blanks);
  return iris[g_rand_int_range (random, 0, 4) == 0];
}

CorStore *
new_random_store (GRand *random, guint n_triples, CorTerm first_blank, guint n_blanks)
{
  CorStore *store = cor_store_new ();

  for (guint i = 0; i < n_triples; i++)
    {
      CorTerm subject = pick_term (random, 85, first_blank, n_blanks);
      CorTerm predicate = pick_term (random, 5, first_blank, n_blanks);
      CorTerm object = pick_term (random, 85, first_blank, n_blanks);

      cor_store_add (store, COR_TRIPLE (subject, predicate, object), NULL);
    }
  return store;
}

void
add_edge (CorStore *store, guint a, guint b)
{
  cor_store_add (store, COR_TRIPLE (FIRST_BLANK + a, COR_RDF_VALUE, FIRST_BLANK + b), NULL);
  cor_store_add (store, COR_TRIPLE (FIRST_BLANK + b, COR_RDF_VALUE, FIRST_BLANK + a), NULL);
}

GArray *
list_triples (const CorStore *store)
{
  GArray *triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple triple = cor_store_get (store, id);

      g_array_append_val (triples, triple);
    }
  return triples;
}

typedef struct
{
  const CorStore *pattern;
  const CorStore *target;
  guint n_blanks;
  gboolean one_to_one;
  CorTerm values[FIRST_BLANK + 32];
} Trial;

/* Goes through the pattern's terms in turn, and tries every value for each new blank node. */
static guint
count_from (Trial *trial, guint place)
{
  CorTriple triple;
  CorTerm term;
  guint count = 0;

  if (place > 0 && place % 3 == 0)
    {
      triple = cor_store_get (trial->pattern, place / 3 - 1);
      triple = COR_TRIPLE (trial->values[triple.subject], trial->values[triple.predicate],
                           trial->values[triple.object]);
      if (!cor_store_contains (trial->target, triple))
        return 0;
    }
  if (place == 3 * cor_store_get_size (trial->pattern))
    return 1;

  triple = cor_store_get (trial->pattern, place / 3);
  term = place % 3 == 0 ? triple.subject : place % 3 == 1 ? triple.predicate : triple.object;
  if (trial->values[term] != COR_TERM_NONE)
    return count_from (trial, place + 1);

  for (guint i = 0; i < trial->n_blanks + (trial->one_to_one ? 0 : 2); i++)
    {
      CorTerm value = i < trial->n_blanks ? FIRST_BLANK + i : iris[i - trial->n_blanks];
      gboolean is_taken = FALSE;

      for (guint j = 0; trial->one_to_one && j < trial->n_blanks; j++)
        is_taken |= trial->values[FIRST_BLANK + j] == value;
      trial->values[term] = value;
      count += is_taken ? 0 : count_from (trial, place + 1);
      trial->values[term] = COR_TERM_NONE;
    }
  return count;
}

guint
count_matches (const CorStore *pattern, const CorStore *target, guint n_blanks, gboolean one_to_one)
{
  Trial trial = { pattern, target, n_blanks, one_to_one };

  for (CorTerm term = 0; term < FIRST_BLANK; term++)
    trial.values[term] = term;
  return count_from (&trial, 0);
}
