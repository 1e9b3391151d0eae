#include "closure-support.h"

/* Taking back each triple of a schema in turn, with enough facts for them to go in bulk. */

#define N_FACTS 40

static void
assert_same_triples (const CorClosure *closure, const CorClosure *expected)
{
  const CorStore *store = cor_closure_get_store (closure);

  g_assert_cmpuint (cor_closure_get_n_asserted (closure), ==,
                    cor_closure_get_n_asserted (expected));
  g_assert_cmpuint (cor_closure_get_n_inferred (closure), ==,
                    cor_closure_get_n_inferred (expected));
  g_assert_cmpuint (cor_closure_get_n_trivial (closure), ==, cor_closure_get_n_trivial (expected));
  g_assert_cmpint (cor_closure_is_consistent (closure), ==, cor_closure_is_consistent (expected));
  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    g_assert_true (
        cor_store_contains (cor_closure_get_store (expected), cor_store_get (store, id)));
}

static void
take_back_each (CorRegime regime, const char *schema, const char *facts)
{
  g_autofree char *text = repeat_text (schema, facts, N_FACTS, "");
  g_autoptr (CorGraph) schema_graph = read_graph (schema);
  g_autoptr (CorClosure) whole = close_text (regime, text);

  for (CorTripleId id = 0; id < cor_store_get_size (cor_graph_get_store (schema_graph)) + 4; id++)
    {
      CorTriple triple = cor_store_get (cor_closure_get_store (whole), id);
      CorClosureOptions options = { regime, cor_datatypes_all (), .without = &triple,
                                    .n_without = 1 };
      g_autoptr (CorClosure) afresh =
          cor_closure_new (cor_closure_get_graph (whole), &options, NULL, NULL, NULL);
      g_autoptr (CorClosure) what_if =
          cor_closure_new_without (whole, &triple, 1, NULL, NULL, NULL);
      g_autoptr (CorClosure) again = cor_closure_extend (
          what_if, &(CorOverlay){ .triples = &triple, .n_triples = 1 }, NULL, NULL);

      assert_same_triples (what_if, afresh);
      assert_same_triples (again, whole);
    }
}

static void
test_rdfs (void)
{
  take_back_each (COR_REGIME_RDFS_EXT,
                  ":A rdfs:subClassOf :B, :C . :B rdfs:subClassOf :D . :C rdfs:subClassOf :D ."
                  ":D rdfs:subClassOf :E . :E rdfs:subClassOf :B . :A rdfs:subClassOf :E ."
                  ":p rdfs:subPropertyOf :q, :r ; rdfs:domain :A . :q rdfs:subPropertyOf :r ;"
                  "  rdfs:range :C . :r rdfs:range :D . :n rdfs:range xsd:string, :F .",
                  ":x%1$u :p :y%2$u ; :n %1$u . :K%1$u rdfs:subClassOf :A . :z%1$u a :K%1$u .");
}

static void
test_owl (void)
{
  take_back_each (COR_REGIME_OWL2_RL,
                  ":p a owl:TransitiveProperty ; owl:inverseOf :q . :q a owl:TransitiveProperty ."
                  ":s rdfs:subPropertyOf :p . :a :s :b . :b :p :c . :c :s :a . :b :q :a . :c a :A ."
                  ":R owl:onProperty :p ; owl:someValuesFrom :A ; owl:disjointWith :N . :a a :N ."
                  ":I owl:intersectionOf (:R :B) . :s rdfs:domain :B .",
                  ":x%1$u :s :a ; a :B .");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/what-if/rdfs", test_rdfs);
  g_test_add_func ("/what-if/owl", test_owl);
  return g_test_run ();
}
