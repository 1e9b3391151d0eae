#include "brute-force.h"
#include "cor-matcher.h"
#include "cor-parts.h"

/* Counts up to @most matches, and checks each. */
static guint
run_matcher (const CorStore *pattern,
             const CorStore *target,
             guint n_blanks,
             guint most,
             GCancellable *cancellable,
             GError **error)
{
  g_autoptr (CorDictionary) terms = new_terms (n_blanks);
  g_autofree guint8 *is_blank = cor_mark_blank_nodes (terms);
  g_autoptr (CorMatcher) matcher = cor_matcher_new (target, is_blank, FIRST_BLANK + n_blanks);
  g_autoptr (GArray) triples = list_triples (pattern);
  guint count = 0;

  cor_matcher_set_limit (matcher, 5000000);
  cor_matcher_start (matcher, (CorTriple *) triples->data, triples->len);
  for (; count < most && cor_matcher_next (matcher, cancellable, error); count++)
    for (guint i = 0; i < triples->len; i++)
      g_assert_true (cor_store_contains (
          target, cor_matcher_get_instance (matcher, cor_store_get (pattern, i))));
  return count;
}

static void
test_against_brute_force (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);
  guint n_matched = 0;

  for (guint round = 0; round < 1000; round++)
    {
      guint n_blanks = 4 + round % 9;
      g_autoptr (CorStore) target = new_random_store (random, round % 90, FIRST_BLANK, n_blanks);
      g_autoptr (CorStore) pattern = new_random_store (random, round % 7, FIRST_BLANK, 4);
      guint expected = count_matches (pattern, target, n_blanks, FALSE);

      g_assert_cmpuint (run_matcher (pattern, target, n_blanks, G_MAXUINT, NULL, NULL), ==,
                        expected);
      n_matched += expected > 0;
    }
  g_assert_cmpuint (n_matched, >, 300);
  g_assert_cmpuint (n_matched, <, 900);
}

static void
test_parts (void)
{
  g_autoptr (CorDictionary) terms = new_terms (3);
  g_autofree guint8 *is_blank = cor_mark_blank_nodes (terms);
  CorTerm a = FIRST_BLANK, b = a + 1, c = a + 2, p = COR_RDF_VALUE;
  CorTriple triples[] = { { a, p, p }, { p, p, p }, { b, p, p }, { c, p, c }, { b, p, a } };
  g_autoptr (CorParts) parts = cor_parts_new_for_triples (triples, 5, is_blank);
  guint rows[] = { 0, 2, 4, 1, 3 }, starts[] = { 0, 3, 4, 5 };

  g_assert_cmpmem (parts->rows, sizeof rows, rows, sizeof rows);
  g_assert_cmpmem (parts->starts, (parts->n_parts + 1) * sizeof (guint), starts, sizeof starts);
}

static CorStore *
new_clique (guint size)
{
  CorStore *store = cor_store_new ();

  for (guint a = 0; a < size; a++)
    for (guint b = 0; b < a; b++)
      add_edge (store, a, b);
  return store;
}

static void
test_long_chain (void)
{
  g_autoptr (CorStore) chain = cor_store_new ();
  g_autoptr (CorStore) pair = new_clique (2);

  for (CorTerm node = FIRST_BLANK; node < FIRST_BLANK + 50000; node++)
    cor_store_add (chain, COR_TRIPLE (node, COR_RDF_VALUE, node + 1), NULL);
  g_assert_cmpuint (run_matcher (chain, chain, 50001, 1, NULL, NULL), ==, 1);
  g_assert_cmpuint (run_matcher (chain, pair, 50001, 3, NULL, NULL), ==, 2);
}

/* Near the hardest density, where a search without propagation is lost. */
static void
test_three_colouring (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);
  g_autoptr (CorStore) triangle = new_clique (3);
  g_autoptr (CorStore) map = cor_store_new ();
  g_autoptr (GError) error = NULL;

  while (cor_store_get_size (map) < 2 * 345)
    {
      guint a = g_rand_int_range (random, 0, 150), b = g_rand_int_range (random, 0, 150);

      if (a % 3 != b % 3)
        add_edge (map, a, b);
    }
  g_assert_cmpuint (run_matcher (map, triangle, 150, 1, NULL, NULL), ==, 1);

  for (guint a = 140; a < 144; a++)
    for (guint b = 140; b < a; b++)
      add_edge (map, a, b);
  g_assert_cmpuint (run_matcher (map, triangle, 150, 1, NULL, &error), ==, 0);
  g_assert_no_error (error);
}

static void
test_limit_and_cancel (void)
{
  g_autoptr (CorStore) pigeons = new_clique (14);
  g_autoptr (CorStore) holes = new_clique (13);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (run_matcher (pigeons, holes, 14, 1, NULL, &error), ==, 0);
  g_assert_error (error, COR_ERROR, COR_ERROR_LIMIT);
  g_clear_error (&error);

  g_cancellable_cancel (cancellable);
  g_assert_cmpuint (run_matcher (holes, pigeons, 14, 1, cancellable, &error), ==, 0);
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/matcher/against-brute-force", test_against_brute_force);
  g_test_add_func ("/matcher/parts", test_parts);
  g_test_add_func ("/matcher/long-chain", test_long_chain);
  g_test_add_func ("/matcher/three-colouring", test_three_colouring);
  g_test_add_func ("/matcher/limit-and-cancel", test_limit_and_cancel);
  return g_test_run ();
}
