#include "brute-force.h"
#include "cor-lean.h"
#include "cor-skolem.h"

static CorStore *
new_lean_store (const CorStore *store, guint n_blanks)
{
  g_autoptr (CorDictionary) terms = new_terms (n_blanks);
  g_autofree CorTerm *mapping = cor_find_lean_mapping (terms, store, NULL, NULL);
  CorStore *lean = cor_store_new ();

  g_assert_nonnull (mapping);
  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple image = cor_lean_mapping_apply (mapping, cor_store_get (store, id));

      g_assert_true (cor_store_contains (store, image));
      g_assert_true (cor_triple_equal (cor_lean_mapping_apply (mapping, image), image));
      cor_store_add (lean, image, NULL);
    }
  return lean;
}

/* The lean form is both an instance and a subgraph, so it is equivalent. */
static void
test_lean_is_equivalent_and_lean (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (11);
  guint n_shrunk = 0;

  for (guint round = 0; round < 800; round++)
    {
      g_autoptr (CorStore) store = new_random_store (random, round % 13, FIRST_BLANK, 7);
      g_autoptr (CorStore) lean = new_lean_store (store, 7);

      for (CorTripleId dropped = 0; dropped < cor_store_get_size (lean); dropped++)
        {
          g_autoptr (CorStore) smaller = cor_store_new ();

          for (CorTripleId id = 0; id < cor_store_get_size (lean); id++)
            if (id != dropped)
              cor_store_add (smaller, cor_store_get (lean, id), NULL);
          g_assert_cmpuint (count_matches (lean, smaller, 7, FALSE), ==, 0);
        }
      n_shrunk += cor_store_get_size (lean) < cor_store_get_size (store);
    }
  g_assert_cmpuint (n_shrunk, >, 100);
}

static void
test_large (void)
{
  g_autoptr (CorStore) store = cor_store_new ();
  g_autoptr (CorStore) lean = NULL;

  cor_store_add (store, COR_TRIPLE (COR_RDF_BAG, COR_RDF_FIRST, FIRST_BLANK), NULL);
  for (CorTerm node = FIRST_BLANK; node < FIRST_BLANK + 20000; node++)
    {
      cor_store_add (store, COR_TRIPLE (node, COR_RDF_REST, node + 1), NULL);
      cor_store_add (store, COR_TRIPLE (COR_RDF_BAG, COR_RDF_VALUE, node + 20001), NULL);
    }
  lean = new_lean_store (store, 40001);
  g_assert_cmpuint (cor_store_get_size (lean), ==, 20002);
}

/* Two graphs that each say that the bag has some value; the second also says which. */
static CorGraph *
new_dataset (gboolean share_the_node)
{
  CorGraph *graph = cor_graph_new ();

  cor_graph_begin_file (graph, "test", NULL, "nquads");
  for (guint i = 0; i < 2; i++)
    {
      CorTerm node = cor_graph_intern_blank (graph, share_the_node ? "shared" : NULL);

      cor_graph_add (graph, COR_TRIPLE (COR_RDF_BAG, COR_RDF_VALUE, node), COR_RDF_SEQ * i, 1);
    }
  cor_graph_add (graph, COR_TRIPLE (COR_RDF_BAG, COR_RDF_VALUE, COR_RDF_NIL), COR_RDF_SEQ, 2);
  cor_graph_finish (graph);
  return graph;
}

static void
test_named_graphs (void)
{
  g_autoptr (CorGraph) apart = new_dataset (FALSE);
  g_autoptr (CorGraph) shared = new_dataset (TRUE);
  g_autoptr (CorGraph) lean_apart = cor_graph_new_lean (apart, NULL, NULL);
  g_autoptr (CorGraph) lean_shared = cor_graph_new_lean (shared, NULL, NULL);
  CorSource source;

  g_assert_cmpuint (cor_store_get_size (cor_graph_get_store (apart)), ==, 3);
  g_assert_cmpuint (cor_store_get_size (cor_graph_get_store (lean_apart)), ==, 2);
  g_assert_true (cor_graph_get_source (lean_shared, 0, 1, &source));
  g_assert_cmpuint (source.graph_name, ==, COR_RDF_SEQ);
}

static const char *
get_object (const CorGraph *graph, CorTripleId id)
{
  return cor_dictionary_get_text (cor_graph_get_dictionary (graph),
                                  cor_store_get (cor_graph_get_store (graph), id).object);
}

static void
test_skolem_iris (void)
{
  g_autoptr (CorGraph) graph = new_dataset (FALSE);
  g_autoptr (CorGraph) other = new_dataset (TRUE);
  g_autoptr (CorGraph) a = cor_graph_new_skolemized (graph, "https://example.org", NULL);
  g_autoptr (CorGraph) b = cor_graph_new_skolemized (graph, "https://example.org/", NULL);
  g_autoptr (CorGraph) c = cor_graph_new_skolemized (other, "https://example.org/", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_true (g_str_has_prefix (get_object (a, 0), "https://example.org/.well-known/genid/"));
  g_assert_cmpstr (get_object (a, 0), ==, get_object (b, 0));
  g_assert_cmpstr (get_object (a, 0), !=, get_object (a, 1));
  g_assert_cmpstr (get_object (a, 0), !=, get_object (c, 0));
  g_assert_null (cor_graph_new_skolemized (graph, "example.org", &error));
  g_assert_error (error, COR_ERROR, COR_ERROR_INPUT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lean/equivalent-and-lean", test_lean_is_equivalent_and_lean);
  g_test_add_func ("/lean/large", test_large);
  g_test_add_func ("/lean/named-graphs", test_named_graphs);
  g_test_add_func ("/skolem/iris", test_skolem_iris);
  return g_test_run ();
}
