#include "asking.h"

#include <json-glib/json-glib.h>

#define ORCHARD ":Pear rdfs:subClassOf :Tree .\n:comice a :Pear .\n:bosc a :Pear .\n"
#define BROKEN                                                                                     \
  ORCHARD ":age rdfs:range xsd:integer .\n:bosc :age 'old' .\n:comice :age 'x'^^xsd:int ."

static void
write_turtle (const char *name, const char *text)
{
  g_autofree char *document = g_strconcat (TEST_PREFIXES, text, NULL);

  g_free (test_write_file (name, document, -1));
}

/* Takes @run, and finds each of the parts that follow, up to a NULL, in its output. */
static void
expect (TestRun *run, int status, ...)
{
  g_autofree char *output = g_strconcat (run->out, run->err, NULL);
  va_list parts;

  g_assert_cmpint (run->status, ==, status);
  va_start (parts, status);
  for (const char *part; (part = va_arg (parts, const char *)) != NULL;)
    test_assert_contains (output, part);
  va_end (parts);
  test_run_free (run);
}

/* Takes @run. @path finds one value, whose JSON is @value with ' for ". */
static void
expect_json (TestRun *run, int status, const char *path, const char *value)
{
  g_autoptr (JsonNode) root = json_from_string (run->out, NULL);
  g_autoptr (JsonNode) found = json_path_query (path, root, NULL);
  g_autofree char *text = json_to_string (found, FALSE);
  g_autofree char *expected = g_strdelimit (g_strconcat ("[", value, "]", NULL), "'", '"');

  g_assert_cmpstr (text, ==, expected);
  expect (run, status, NULL);
}

static void
test_yes (void)
{
  write_turtle ("in.ttl", ORCHARD);
  write_turtle ("q.ttl", "_:t a :Tree .");
  expect (TEST_CLI ("entails", "in.ttl", "--conclusion", "q.ttl"), 0, "_:t = :comice",
          "Another match", "_:t = :bosc", "rdfs9", "in.ttl:3", NULL);
  expect_json (TEST_CLI ("entails", "in.ttl", "--conclusion", "q.ttl", "--json"), 0, "$.witness",
               "{'_:t':'<http://example.org/comice>'}");
  expect_json (TEST_CLI ("entails", "in.ttl", "--ask", ":bosc a :Tree", "--json"), 0,
               "$.proofs[0].steps[2].rule", "'rdfs9'");
  expect (TEST_CLI ("entails", "in.ttl", "--ask", ":bosc a :Tree, :Pear . :comice a :Tree",
                    "--limit", "1"),
          0, "1 triple matches an asserted one", "1 proof is left out", NULL);
  expect (TEST_CLI ("entails", "in.ttl", "--ask", "[] a :Tree", "--regime", "rdfs-2004"), 0, "se2",
          NULL);
}

static void
test_no (void)
{
  write_turtle ("in.ttl", ORCHARD ":Tree owl:disjointWith :Herb .");
  write_turtle ("q.ttl", ":bosc a :Tree .\n:bosc a :Herb .");
  expect (TEST_CLI ("entails", "in.ttl", "--conclusion", "q.ttl"), 1, "does not follow",
          "That does not make it false", ":bosc a :Herb  (q.ttl:3)", "--regime owl2-rl", NULL);
  expect (TEST_CLI ("entails", "in.ttl", "--conclusion", "q.ttl", "--regime", "owl2-rl"), 1,
          "not by these rules", NULL);
  expect_json (TEST_CLI ("entails", "in.ttl", "--ask", "_:t a :Pear . _:h a :Herb", "--json"), 1,
               "$.witness", "{}");
  expect_json (TEST_CLI ("entails", "in.ttl", "--ask", "_:t a :Pear . _:h a :Herb", "--json"), 1,
               "$.failing[*][0]", "'_:h'");
}

static void
test_refutation (void)
{
  write_turtle ("in.ttl", ORCHARD ":Tree owl:disjointWith :Herb . :mint a :Herb .");
  expect (TEST_CLI ("entails", "in.ttl", "--regime", "owl2-rl", "--ask",
                    ":bosc owl:differentFrom :mint ; a [ owl:complementOf :Herb ]"),
          0, "Assuming that the two are the same", "cax-dw", "assumed", NULL);
}

static void
test_undecided (void)
{
  g_autofree char *holes = spell_clique (":hole", 13);
  g_autofree char *pigeons = spell_clique ("_:pigeon", 14);

  write_turtle ("in.ttl", holes);
  expect (TEST_CLI ("entails", "in.ttl", "--ask", pigeons, "--timeout", "0.3"), 3, "limit", NULL);
}

static void
test_usage (void)
{
  write_turtle ("in.ttl", ORCHARD);
  write_turtle ("q.ttl", "\n:a :b .");
  expect (TEST_CLI ("entails", "in.ttl"), 2, "--conclusion", NULL);
  expect (TEST_CLI ("entails", "in.ttl", "--conclusion", "q.ttl"), 2, "q.ttl:3", NULL);
  expect (TEST_CLI ("entails", "in.ttl", "--ask", ":a no:b :c"), 2, "--ask:1", NULL);
  expect (TEST_CLI ("check", "in.ttl", "--limit", "none"), 2, "--limit", NULL);
}

static void
test_datasets (void)
{
  write_turtle ("in.trig", ":g { :Pear rdfs:subClassOf :Tree }\n:h { :bosc a :Pear }");
  expect (TEST_CLI ("entails", "in.trig", "--ask", ":bosc a :Tree"), 0, "in.trig:2, in graph :g",
          "in.trig:3, in graph :h", NULL);
  expect (TEST_CLI ("entails", "in.trig", "--ask", "[] a :Pear", "--graph", ":g"), 1, NULL);
}

static void
test_inconsistent (void)
{
  write_turtle ("in.ttl", BROKEN);
  expect (TEST_CLI ("entails", "in.ttl", "--ask", ":moon a :Cheese"), 0, "inconsistent",
          "ill-typed", NULL);
  expect_json (TEST_CLI ("entails", "in.ttl", "--ask", ":moon a :Cheese", "--json"), 0,
               "$.inconsistent", "true");
  expect (TEST_CLI ("entails", "in.ttl", "--ask", ":bosc a :Tree, :Cheese"), 0, "the only reason",
          "fails:\n   :bosc a :Cheese", NULL);
  expect (TEST_CLI ("entails", "in.ttl", "--ask", "_:t a :Tree"), 0, "also derive", "rdfs9", NULL);
}

static void
test_check (void)
{
  write_turtle ("in.ttl", BROKEN);
  expect (TEST_CLI ("check", "in.ttl"), 1, "2 clashes", "in.ttl:5", "in.ttl:6", "in.ttl:7", NULL);
  expect (TEST_CLI ("check", "in.ttl", "--all"), 1, "remove any one", NULL);
  expect (TEST_CLI ("check", "in.ttl", "--datatypes", "none"), 0, "is consistent", NULL);
  expect_json (TEST_CLI ("check", "in.ttl", "--json"), 1, "$.clashes[*].rule",
               "'ill-typed','value-outside'");
  expect_json (TEST_CLI ("check", "in.ttl", "--json", "--limit", "1"), 1, "$.complete", "false");
  expect_json (TEST_CLI ("check", "in.ttl", "--json", "--regime", "simple"), 0, "$.clashes", "[]");
}

static void
test_empty_classes (void)
{
  write_turtle ("in.ttl", ORCHARD ":Tree owl:disjointWith :Herb .\n"
                                  ":Banana rdfs:subClassOf :Pear, :Herb .\n"
                                  ":Pear rdfs:subClassOf [ owl:unionOf (:Red :Green) ] .");
  expect (TEST_CLI ("check", "in.ttl", "--regime", "owl2-rl"), 0, "Banana can have no instance",
          "in.ttl:6", "1 axiom lies outside OWL 2 RL", "in.ttl:7", NULL);
  expect_json (TEST_CLI ("check", "in.ttl", "--regime", "owl2-rl", "--json"), 0,
               "$.empty_classes[*].class", "'<http://example.org/Banana>'");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/entails/yes", test_yes);
  g_test_add_func ("/entails/no", test_no);
  g_test_add_func ("/entails/refutation", test_refutation);
  g_test_add_func ("/entails/undecided", test_undecided);
  g_test_add_func ("/entails/usage", test_usage);
  g_test_add_func ("/entails/datasets", test_datasets);
  g_test_add_func ("/entails/inconsistent", test_inconsistent);
  g_test_add_func ("/check/clashes", test_check);
  g_test_add_func ("/check/empty-classes", test_empty_classes);
  return g_test_run ();
}
