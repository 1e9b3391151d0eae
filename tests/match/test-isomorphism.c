#include "brute-force.h"
#include "cor-colours.h"
#include "cor-isomorphism.h"

static void
shuffle (GRand *random, guint *numbers, guint n)
{
  for (guint i = 0; i < n; i++)
    {
      guint j = g_rand_int_range (random, 0, i + 1);

      numbers[i] = numbers[j];
      numbers[j] = i;
    }
}

static CorStore *
new_shuffled (GRand *random, const CorStore *store, guint n_blanks)
{
  g_autofree guint *labels = g_new0 (guint, n_blanks);
  g_autofree guint *order = g_new0 (guint, cor_store_get_size (store));
  CorStore *copy = cor_store_new ();

  shuffle (random, labels, n_blanks);
  shuffle (random, order, cor_store_get_size (store));
  for (guint i = 0; i < cor_store_get_size (store); i++)
    {
      CorTriple triple = cor_store_get (store, order[i]);
      CorTerm terms[] = { triple.subject, triple.predicate, triple.object };

      for (guint j = 0; j < 3; j++)
        if (terms[j] >= FIRST_BLANK)
          terms[j] = FIRST_BLANK + labels[terms[j] - FIRST_BLANK];
      cor_store_add (copy, COR_TRIPLE (terms[0], terms[1], terms[2]), NULL);
    }
  return copy;
}

static CorTerm
map_term (GHashTable *mapping, CorTerm term)
{
  return term < FIRST_BLANK
             ? term
             : GPOINTER_TO_UINT (g_hash_table_lookup (mapping, GUINT_TO_POINTER (term)));
}

/* Also checks the mapping, and that it keeps colours. */
static gboolean
are_isomorphic (const CorStore *a, const CorStore *b, guint n_blanks)
{
  g_autoptr (CorDictionary) terms = new_terms (n_blanks);
  g_autoptr (GError) error = NULL;
  g_autoptr (GHashTable) mapping = cor_find_store_isomorphism (terms, a, terms, b, NULL, &error);
  g_autofree guint64 *a_colours = cor_colour_terms (terms, a);
  g_autofree guint64 *b_colours = cor_colour_terms (terms, b);

  g_assert_no_error (error);
  for (guint i = 0; mapping != NULL && i < cor_store_get_size (a); i++)
    {
      CorTriple triple = cor_store_get (a, i);
      CorTriple image = { map_term (mapping, triple.subject), map_term (mapping, triple.predicate),
                          map_term (mapping, triple.object) };

      g_assert_true (cor_store_contains (b, image));
      g_assert_cmpuint (a_colours[triple.object], ==, b_colours[image.object]);
    }
  return mapping != NULL;
}

static void
test_against_brute_force (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (8);
  guint n_alike = 0;

  for (guint round = 0; round < 600; round++)
    {
      g_autoptr (CorStore) a = new_random_store (random, round % 4, FIRST_BLANK, 3);
      g_autoptr (CorStore) b = new_random_store (random, round % 4, FIRST_BLANK, 3);
      g_autoptr (CorStore) large = new_random_store (random, round % 30, FIRST_BLANK, 12);
      g_autoptr (CorStore) copy = new_shuffled (random, large, 12);
      gboolean expected =
          cor_store_get_size (a) == cor_store_get_size (b) && count_matches (a, b, 3, TRUE) > 0;

      g_assert_cmpint (are_isomorphic (a, b, 3), ==, expected);
      g_assert_true (are_isomorphic (large, copy, 12));
      n_alike += expected && cor_store_get_size (a) > 0;
    }
  g_assert_cmpuint (n_alike, >, 10);
}

/* In a ring of nodes that are joined to those one and @stride places on, all look alike. */
static CorStore *
new_ring (guint size, guint stride)
{
  CorStore *store = cor_store_new ();

  for (guint i = 0; i < size; i++)
    {
      add_edge (store, i, (i + 1) % size);
      add_edge (store, i, (i + stride) % size);
    }
  return store;
}

static void
test_regular_graphs (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (9);

  for (guint i = 2; i < 6; i++)
    for (guint j = 2; j < 6; j++)
      {
        g_autoptr (CorStore) a = new_ring (11, i);
        g_autoptr (CorStore) ring = new_ring (11, j);
        g_autoptr (CorStore) b = new_shuffled (random, ring, 11);

        g_assert_cmpint (are_isomorphic (a, b, 11), ==, count_matches (a, ring, 11, TRUE) > 0);
      }
}

static void
test_long_list_and_wide_star (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (10);
  g_autoptr (CorStore) store = cor_store_new ();
  g_autoptr (CorStore) copy = NULL;

  for (CorTerm node = FIRST_BLANK; node < FIRST_BLANK + 10000; node++)
    {
      cor_store_add (store, COR_TRIPLE (node, COR_RDF_REST, node + 1), NULL);
      cor_store_add (store, COR_TRIPLE (FIRST_BLANK, COR_RDF_VALUE, node + 10001), NULL);
    }
  copy = new_shuffled (random, store, 20001);
  g_assert_true (are_isomorphic (store, copy, 20001));
}

static void
test_colours_are_local (void)
{
  g_autoptr (CorDictionary) terms = new_terms (6);
  g_autoptr (CorStore) store = cor_store_new ();
  g_autofree guint64 *colours = NULL;

  for (CorTerm i = 0, node = FIRST_BLANK; i < 3; i++, node += 2)
    {
      cor_store_add (store, COR_TRIPLE (node, COR_RDF_REST, node + 1), NULL);
      cor_store_add (store, COR_TRIPLE (node + 1, COR_RDF_FIRST, COR_RDF_BAG + i / 2), NULL);
    }
  colours = cor_colour_terms (terms, store);
  g_assert_cmpuint (colours[FIRST_BLANK], ==, colours[FIRST_BLANK + 2]);
  g_assert_cmpuint (colours[FIRST_BLANK], !=, colours[FIRST_BLANK + 1]);
  g_assert_cmpuint (colours[FIRST_BLANK], !=, colours[FIRST_BLANK + 4]);
}

static CorGraph *
new_dataset (const char *subject, const char *language, const char *graph_name)
{
  CorGraph *graph = cor_graph_new ();
  CorTriple triple = { .predicate = COR_RDFS_LABEL };

  cor_graph_begin_file (graph, "test", NULL, "nquads");
  triple.subject = cor_graph_intern_blank (graph, subject);
  triple.object =
      cor_dictionary_intern_literal (cor_graph_get_dictionary (graph), "a", 0, language);
  cor_graph_add (graph, triple, cor_graph_intern_blank (graph, graph_name), 1);
  cor_graph_finish (graph);
  return graph;
}

static void
test_datasets (void)
{
  g_autoptr (CorGraph) a = new_dataset ("s", "en-GB", "g");
  g_autoptr (CorGraph) b = new_dataset ("g", "en-gb", "s");
  g_autoptr (CorGraph) c = new_dataset ("s", "en-GB", "s");
  g_autoptr (GHashTable) whole = cor_find_isomorphism (a, b, COR_ISOMORPHISM_DATASET, NULL, NULL);
  g_autoptr (GHashTable) merged = cor_find_isomorphism (a, c, COR_ISOMORPHISM_TRIPLES, NULL, NULL);

  g_assert_cmpuint (g_hash_table_size (whole), ==, 2);
  g_assert_cmpuint (g_hash_table_size (merged), ==, 1);
  g_assert_null (cor_find_isomorphism (a, c, COR_ISOMORPHISM_DATASET, NULL, NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/isomorphism/against-brute-force", test_against_brute_force);
  g_test_add_func ("/isomorphism/regular-graphs", test_regular_graphs);
  g_test_add_func ("/isomorphism/long-list-and-wide-star", test_long_list_and_wide_star);
  g_test_add_func ("/isomorphism/colours-are-local", test_colours_are_local);
  g_test_add_func ("/isomorphism/datasets", test_datasets);
  return g_test_run ();
}
