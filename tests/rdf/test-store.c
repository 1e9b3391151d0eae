#include "cor-store.h"

#define N_TERMS 6

static CorTriple
random_triple (GRand *random, CorTerm lowest)
{
  CorTerm subject = g_rand_int_range (random, lowest, N_TERMS);
  CorTerm predicate = g_rand_int_range (random, lowest, N_TERMS);

  return COR_TRIPLE (subject, predicate, g_rand_int_range (random, lowest, N_TERMS));
}

static gboolean
matches (CorTriple pattern, CorTriple triple)
{
  return (!pattern.subject || pattern.subject == triple.subject) &&
         (!pattern.predicate || pattern.predicate == triple.predicate) &&
         (!pattern.object || pattern.object == triple.object);
}

static void
assert_match_equals_scan (const CorStore *store, CorTriple pattern)
{
  g_autoptr (CorStore) seen = cor_store_new ();
  guint expected = 0;
  CorStoreIter iter;
  CorTriple triple;
  CorTripleId id;

  for (id = 0; id < cor_store_get_size (store); id++)
    expected += matches (pattern, cor_store_get (store, id));

  cor_store_match (store, pattern, &iter);
  while (cor_store_iter_next (&iter, &triple, &id))
    {
      g_assert_true (matches (pattern, triple));
      g_assert_cmpuint (cor_store_find (store, triple), ==, id);
      g_assert_true (cor_store_add (seen, triple, NULL));
    }
  g_assert_cmpuint (cor_store_get_size (seen), ==, expected);

  if (pattern.subject && !pattern.predicate && pattern.object)
    g_assert_cmpuint (cor_store_count (store, pattern), >=, expected);
  else
    g_assert_cmpuint (cor_store_count (store, pattern), ==, expected);
}

static void
test_layers_match_like_a_scan (void)
{
  for (guint seed = 0; seed < 50; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (CorStore) store = cor_store_new ();

      for (guint round = 0; round < 6; round++)
        {
          for (int i = g_rand_int_range (random, 0, 40); i > 0; i--)
            cor_store_add (store, random_triple (random, 1), NULL);
          for (guint i = 0; i < 40; i++)
            assert_match_equals_scan (store, random_triple (random, 0));

          if (g_rand_boolean (random))
            {
              g_autoptr (CorStore) base = store;

              store = cor_store_new_layer (base);
            }
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/store/layers-match-like-a-scan", test_layers_match_like_a_scan);
  return g_test_run ();
}
