#include "test-reading.h"

#include <sys/stat.h>

#define CATALOG(entries)                                                                           \
  "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" entries "</catalog>"

static const CorLoadOptions with_imports = { .follow_imports = TRUE };

static void
write_file (const char *name, const char *text)
{
  g_free (test_write_file (name, text, -1));
}

static CorGraph *
load (const char *name, const CorLoadOptions *options)
{
  g_autofree char *path = test_scratch_path (name);

  return test_load_file (path, options);
}

/* Asserts which files are read, by their names without folders, and how many warnings there are. */
static void
assert_files (const char *name,
              const CorLoadOptions *options,
              const char *expected,
              guint n_warnings)
{
  g_autoptr (CorGraph) graph = load (name, options);
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < cor_graph_get_n_files (graph); i++)
    {
      g_string_append (names, strrchr (cor_graph_get_file (graph, i)->name, '/'));
      g_assert_cmpint (cor_graph_get_file (graph, i)->is_import, ==, i > 0);
    }
  g_assert_cmpstr (names->str, ==, expected);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, n_warnings);
}

static void
test_same_folder (void)
{
  write_file ("folder/main.ttl", TEST_PREFIXES
              ":main a owl:Ontology ; owl:imports :pears, :plums-2 . :pears a owl:Ontology .");
  write_file ("folder/a-user.ttl",
              TEST_PREFIXES ":user a owl:Ontology ; owl:imports :pears . :pears a owl:Ontology .");
  write_file ("folder/broken.ttl", "owl:Ontology ; ;");
  write_file ("folder/x.owl", TEST_RDF_START
              "<Ontology xmlns='" COR_NAMESPACE_OWL
              "' rdf:about='pears#'><imports rdf:resource='main'/></Ontology></rdf:RDF>");
  write_file ("folder/y.ttl", TEST_PREFIXES
              ":plums a owl:Ontology ; owl:versionIRI :plums-2 ; owl:imports :pears, :plums .");

  assert_files ("folder/main.ttl", &with_imports, "/main.ttl/x.owl/y.ttl", 0);
  assert_files ("folder/main.ttl", NULL, "/main.ttl", 0);
}

static void
test_catalogs (void)
{
  write_file ("catalog/main.ttl",
              TEST_PREFIXES "[] owl:imports :a, <http://example.org/all/b.ttl>, :c, :again .");
  write_file (
      "catalog/catalog-v001.xml",
      CATALOG (
          "<group xml:base='sub%20folder/'><uri name='http://example.org/a' uri='a.ttl'/></group>"
          "<uri name='http://example.org/again' uri='sub folder/../main.ttl'/>"
          "<rewriteURI uriStartString='http://example.org/all/' rewritePrefix='sub folder/'/>"
          "<nextCatalog catalog='next.xml'/>"));
  write_file ("catalog/next.xml",
              CATALOG ("<uri name='http://example.org/c' uri='c.ttl'/><nextCatalog "
                       "catalog='catalog-v001.xml'/>"));
  write_file ("catalog/sub folder/a.ttl", "\n");
  write_file ("catalog/sub folder/b.ttl", TEST_PREFIXES "[] owl:imports <../d.ttl> .");
  write_file ("catalog/c.ttl", "\n");
  write_file ("catalog/d.ttl", "\n");
  assert_files ("catalog/main.ttl", &with_imports, "/main.ttl/a.ttl/b.ttl/c.ttl/d.ttl", 0);

  write_file ("catalog/next.xml", "<catalog>");
  assert_files ("catalog/main.ttl", &with_imports, "/main.ttl/a.ttl/b.ttl/d.ttl", 2);
}

static void
test_maps (void)
{
  g_autofree char *folder = test_scratch_path ("mapped");
  g_autofree char *wide = g_strconcat ("http://example.org/=", folder, NULL);
  g_autofree char *narrow = g_strconcat ("http://example.org/get?id=1=", folder, "/b.ttl", NULL);
  CorLoadOptions options = { .follow_imports = TRUE,
                             .maps = (const char *[]){ narrow, wide, NULL } };
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (GError) error = NULL;

  write_file ("maps/main.ttl",
              TEST_PREFIXES "[] owl:imports :a%20a, <http://example.org/get?id=1>, "
                            "<http://example.org/%2E%2E/outside.ttl> .");
  write_file ("mapped/a a.ttl", TEST_PREFIXES "<> owl:imports <c.ttl> .");
  write_file ("mapped/b.ttl", "\n");
  write_file ("mapped/c.ttl", "\n");
  write_file ("outside.ttl", "\n");
  assert_files ("maps/main.ttl", &options, "/main.ttl/a a.ttl/b.ttl/c.ttl", 1);

  options.maps = (const char *[]){ "http://example.org/=mistyped", NULL };
  graph = load ("maps/main.ttl", &options);
  test_assert_contains (cor_graph_get_warning (graph, 0)->message, "“mistyped”");

  options.maps = (const char *[]){ "nonsense", NULL };
  g_assert_null (cor_load_text ("a.ttl", "", -1, &options, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, 0, "URL=PATH");
}

static void
test_missing (void)
{
  g_autofree char *absent = test_scratch_path ("no such folder");
  g_autofree char *elsewhere = test_scratch_path ("elsewhere");
  g_autofree char *pipe_path = test_scratch_path ("missing/pipe.ttl");
  CorLoadOptions options = { .follow_imports = TRUE,
                             .search_folders = (const char *[]){ absent, elsewhere, NULL } };
  g_autoptr (CorGraph) graph = NULL;
  const CorWarning *warning;

  write_file ("missing/main.ttl", TEST_PREFIXES
              "\n[] owl:imports :far, 'text', [], <pipe.ttl> .\n[] owl:imports :far .");
  write_file ("elsewhere/z.ttl", TEST_PREFIXES ":far a owl:Ontology .");
  g_assert_no_errno (mkfifo (pipe_path, 0600));

  graph = load ("missing/main.ttl", &with_imports);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 2);
  warning = cor_graph_get_warning (graph, 0);
  g_assert_cmpint (warning->kind, ==, COR_WARNING_MISSING_IMPORT);
  g_assert_cmpstr (warning->iri, ==, "http://example.org/far");
  g_assert_cmpuint (warning->position.line, ==, 3);

  assert_files ("missing/main.ttl", &options, "/main.ttl/z.ttl", 1);
}

static void
test_given_together (void)
{
  g_autofree char *first =
      test_write_file ("one/a.ttl", TEST_PREFIXES ":a a owl:Ontology ; owl:imports :b .", -1);
  g_autofree char *second =
      test_write_file ("two/b.ttl", TEST_PREFIXES ":b a owl:Ontology ; :p [] .", -1);
  g_autoptr (CorGraph) graph =
      cor_load_files ((const char *[]){ first, second, NULL }, &with_imports, NULL, NULL, NULL);

  g_assert_cmpuint (cor_graph_get_n_files (graph), ==, 2);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 0);
}

static void
test_broken_import (void)
{
  g_autofree char *path =
      test_write_file ("broken/main.ttl", TEST_PREFIXES "[] owl:imports :part .", -1);
  g_autoptr (GError) error = NULL;

  write_file ("broken/part.ttl", TEST_PREFIXES ":part a owl:Ontology .\n:s ; .");
  g_assert_null (
      cor_load_files ((const char *[]){ path, NULL }, &with_imports, NULL, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, 3, "“;”");
  test_assert_contains (cor_error_get_position (error).file, "part.ttl");
}

static void
test_contexts (void)
{
  g_autofree char *path = test_write_file (
      "contexts/a.jsonld", "{\n\"@context\": \"http://example.org/context\", \"p\": 1}", -1);
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (GError) error = NULL;

  g_assert_null (cor_load_files ((const char *[]){ path, NULL }, NULL, NULL, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, 2, "--map");
  g_assert_cmpstr (cor_error_get_missing_url (error), ==, "http://example.org/context");

  write_file ("contexts/catalog-v001.xml",
              CATALOG ("<uri name='http://example.org/context' uri='c.json'/>"));
  write_file ("contexts/c.json", "{\"@context\": {\"p\": \"http://example.org/p\"}}");
  graph = test_load_file (path, NULL);
  g_assert_cmpuint (test_count_triples (graph), ==, 1);
}

int
main (int argc, char **argv)
{
  g_autofree char *cache = test_scratch_path ("cache");

  g_setenv ("XDG_CACHE_HOME", cache, TRUE);
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/imports/same-folder", test_same_folder);
  g_test_add_func ("/imports/catalogs", test_catalogs);
  g_test_add_func ("/imports/maps", test_maps);
  g_test_add_func ("/imports/missing", test_missing);
  g_test_add_func ("/imports/given-together", test_given_together);
  g_test_add_func ("/imports/contexts", test_contexts);
  g_test_add_func ("/imports/broken", test_broken_import);
  return g_test_run ();
}
