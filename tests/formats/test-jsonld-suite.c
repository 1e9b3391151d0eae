/* The W3C's tests of JSON-LD's conversion to RDF. */

#include "formats-support.h"

#include <json-glib/json-glib.h>

#define SUITE_URL "https://w3c.github.io/json-ld-api/tests/"

static const char *
get_option (JsonObject *test, const char *name)
{
  JsonNode *options = json_object_get_member (test, "option");
  JsonNode *value =
      options != NULL ? json_object_get_member (json_node_get_object (options), name) : NULL;

  if (value == NULL)
    return NULL;
  return json_node_get_value_type (value) == G_TYPE_STRING ? json_node_get_string (value) : "set";
}

static gboolean
is_applicable (JsonObject *test)
{
  return g_strcmp0 (get_option (test, "specVersion"), "json-ld-1.0") != 0 &&
         g_strcmp0 (get_option (test, "processingMode"), "json-ld-1.0") != 0 &&
         get_option (test, "rdfDirection") == NULL &&
         get_option (test, "produceGeneralizedRdf") == NULL &&
         get_option (test, "expandContext") == NULL;
}

static CorGraph *
load (const char *folder, const char *name, const char *base, GError **error)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autofree char *own_base = g_strconcat (SUITE_URL, name, NULL);
  g_autofree char *map = g_strconcat (SUITE_URL "=", folder, "/", NULL);
  CorLoadOptions options = { .base = base != NULL ? base : own_base,
                             .strict = TRUE,
                             .maps = (const char *const[]){ map, NULL } };

  return cor_load_files ((const char *const[]){ path, NULL }, &options, NULL, NULL, error);
}

/* What went wrong, or NULL. */
static char *
run (const char *folder, JsonObject *test)
{
  const char *code = json_object_get_string_member_with_default (test, "expectErrorCode", NULL);
  const char *expect = json_object_get_string_member_with_default (test, "expect", NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (CorGraph) expected = NULL;
  g_autoptr (CorGraph) graph = load (folder, json_object_get_string_member (test, "input"),
                                     get_option (test, "base"), &error);

  if (code != NULL && error == NULL)
    return g_strdup_printf ("not refused as “%s”", code);
  if (code != NULL && g_str_equal (code, "loading remote context failed"))
    return cor_error_get_missing_url (error) != NULL ? NULL : g_strdup (error->message);
  if (error != NULL)
    return code != NULL && strstr (error->message, code) != NULL ? NULL : g_strdup (error->message);
  if (expect == NULL)
    return NULL;

  expected = load (folder, expect, NULL, &error);
  if (expected == NULL)
    return g_strdup (error->message);
  return test_is_same_dataset (graph, expected) ? NULL : test_write (graph, "nquads");
}

static void
test_to_rdf (void)
{
  g_autofree char *folder = test_find_shared ("suites/json-ld");
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autofree char *manifest = NULL;
  JsonArray *tests;
  guint n_passed = 0;

  if (folder == NULL)
    return;

  manifest = g_build_filename (folder, "toRdf-manifest.jsonld", NULL);
  g_assert_true (json_parser_load_from_file (parser, manifest, NULL));
  tests = json_object_get_array_member (json_node_get_object (json_parser_get_root (parser)),
                                        "sequence");

  for (guint i = 0; i < json_array_get_length (tests); i++)
    {
      JsonObject *test = json_array_get_object_element (tests, i);
      const char *id = json_object_get_string_member (test, "@id");
      g_autofree char *fault = NULL;

      if (!is_applicable (test))
        continue;

      fault = run (folder, test);
      n_passed += fault == NULL;
      if (fault != NULL)
        {
          g_test_message ("%s: %s", id, fault);
          g_test_fail ();
        }
    }
  g_test_message ("%u passed", n_passed);
  g_assert_cmpuint (n_passed, >, 400);
}

static void
test_schema_org (void)
{
  static const char *const extensions[] = { "ttl", "jsonld", "rdf" };
  g_autofree char *folder = test_find_shared ("ontologies");
  g_autoptr (CorGraph) first = NULL;

  for (guint i = 0; folder != NULL && i < G_N_ELEMENTS (extensions); i++)
    {
      g_autofree char *name = g_strconcat ("schemaorg-current-https.", extensions[i], NULL);
      g_autoptr (GError) error = NULL;
      g_autoptr (CorGraph) graph = load (folder, name, NULL, &error);

      g_assert_no_error (error);
      g_assert_cmpuint (cor_store_get_size (cor_graph_get_store (graph)), ==, 17949);
      if (first == NULL)
        first = g_steal_pointer (&graph);
      else
        g_assert_true (test_is_same_dataset (first, graph));
    }
}

int
main (int argc, char **argv)
{
  g_autofree char *cache = test_scratch_path ("cache");

  /* A context that the user has downloaded must not stand in for a missing one. */
  g_setenv ("XDG_CACHE_HOME", cache, TRUE);
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/jsonld-suite/to-rdf", test_to_rdf);
  g_test_add_func ("/jsonld-suite/schema-org", test_schema_org);
  return g_test_run ();
}
