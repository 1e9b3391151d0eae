/* The W3C's test suites for Turtle, TriG, N-Triples, N-Quads and RDF/XML, read strictly. */

#include "cor-isomorphism.h"
#include "test-reading.h"

#define SUITE_BASE "https://w3c.github.io/rdf-tests/rdf/rdf11/"
#define MANIFEST "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"

typedef struct
{
  const char *folder;
  const char *syntax;
  guint n_tests;
} Suite;

static const Suite suites[] = {
  { "rdf-turtle", "turtle", 313 },     { "rdf-trig", "trig", 356 },
  { "rdf-n-triples", "ntriples", 70 }, { "rdf-n-quads", "nquads", 87 },
  { "rdf-xml", "rdfxml", 166 },
};

/* The inputs of tests that are themselves at fault, each with a comment on why. One that passes
 * fails its suite. */
static const char *const exceptions[] = { NULL };

static CorTerm
get_value (const CorGraph *manifest, CorTerm subject, const char *property)
{
  CorTerm predicate = cor_dictionary_lookup_iri (cor_graph_get_dictionary (manifest), property);

  return predicate != COR_TERM_NONE
             ? cor_store_get_object (cor_graph_get_store (manifest), subject, predicate)
             : COR_TERM_NONE;
}

static CorGraph *
load (const char *root, const char *iri, const char *syntax, gboolean strict, GError **error)
{
  g_autofree char *path = g_build_filename (root, iri + strlen (SUITE_BASE), NULL);
  CorLoadOptions options = { .from = syntax, .base = iri, .strict = strict };

  g_assert_true (g_file_test (path, G_FILE_TEST_IS_REGULAR));
  return cor_load_files ((const char *[]){ path, NULL }, &options, NULL, NULL, error);
}

static gboolean
are_isomorphic (const CorGraph *a, const CorGraph *b)
{
  g_autoptr (GHashTable) mapping =
      a != NULL && b != NULL ? cor_find_isomorphism (a, b, COR_ISOMORPHISM_DATASET, NULL, NULL)
                             : NULL;

  return mapping != NULL;
}

/* Returns why the test fails, or NULL. */
static char *
run_entry (const Suite *suite,
           const char *root,
           const char *type,
           const char *action,
           const char *result)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (CorGraph) graph = load (root, action, suite->syntax, TRUE, &error);
  g_autoptr (CorGraph) detected = NULL;
  g_autoptr (CorGraph) expected = NULL;

  if (strstr (type, "Negative") != NULL)
    return graph == NULL && cor_error_get_position (error).line > 0
               ? NULL
               : g_strdup ("no error with a line");
  if (graph == NULL)
    return g_strdup (error->message);

  detected = load (root, action, NULL, FALSE, NULL);
  if (!are_isomorphic (graph, detected) ||
      (cor_graph_get_n_warnings (detected) > 0 && test_count_triples (detected) > 0))
    return g_strdup ("another result with the default options");

  expected = result != NULL ? load (root, result, "nquads", TRUE, NULL) : NULL;
  return result == NULL || are_isomorphic (graph, expected) ? NULL
                                                            : g_strdup ("not the expected graph");
}

static void
check_entry (const Suite *suite, const char *root, const CorGraph *manifest, CorTerm entry)
{
  const CorDictionary *terms = cor_graph_get_dictionary (manifest);
  const char *action =
      cor_dictionary_get_text (terms, get_value (manifest, entry, MANIFEST "action"));
  CorTerm result = get_value (manifest, entry, MANIFEST "result");
  g_autofree char *fault = run_entry (
      suite, root,
      cor_dictionary_get_text (terms, get_value (manifest, entry, COR_NAMESPACE_RDF "type")),
      action, result != COR_TERM_NONE ? cor_dictionary_get_text (terms, result) : NULL);

  if ((fault != NULL) != g_strv_contains (exceptions, action + strlen (SUITE_BASE)))
    {
      g_test_message ("%s: %s", action, fault != NULL ? fault : "passes, but is an exception");
      g_test_fail ();
    }
}

static void
test_suite (gconstpointer data)
{
  const Suite *suite = data;
  g_autofree char *root = test_find_shared ("suites/rdf11");
  g_autofree char *iri = g_strconcat (SUITE_BASE, suite->folder, "/manifest.ttl", NULL);
  g_autoptr (CorGraph) manifest = root != NULL ? load (root, iri, "turtle", TRUE, NULL) : NULL;
  guint n_tests = 0;

  if (root == NULL)
    return;

  for (CorTerm cell = get_value (manifest, COR_TERM_NONE, MANIFEST "entries"); cell != COR_RDF_NIL;
       cell = get_value (manifest, cell, COR_NAMESPACE_RDF "rest"), n_tests++)
    check_entry (suite, root, manifest, get_value (manifest, cell, COR_NAMESPACE_RDF "first"));
  g_assert_cmpuint (n_tests, ==, suite->n_tests);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (suites); i++)
    {
      g_autofree char *path = g_strconcat ("/suites/", suites[i].folder, NULL);

      g_test_add_data_func (path, &suites[i], test_suite);
    }
  return g_test_run ();
}
