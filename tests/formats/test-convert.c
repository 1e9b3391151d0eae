/* corollary-cli convert, as a user runs it. */

#include "formats-support.h"

#define DATASET ":ann :picks :pear . :may { :ann :picks :plum } :june { :bo :picks :plum, [] }"

static void
write_trig (const char *name, const char *trig)
{
  g_autofree char *text = g_strconcat (TEST_PREFIXES, trig, NULL);

  g_free (test_write_file (name, text, -1));
}

/* Takes @run. */
static void
assert_gives (TestRun *run, const char *trig)
{
  g_autoptr (CorGraph) graph = test_read ("output", run->out);

  g_assert_cmpstr (run->err, ==, "");
  g_assert_cmpint (run->status, ==, 0);
  test_assert_dataset (graph, trig);
  test_run_free (run);
}

static void
assert_fails (TestRun *run, const char *part)
{
  test_assert_contains (run->err, part);
  g_assert_cmpstr (run->out, ==, "");
  g_assert_cmpint (run->status, ==, 2);
  test_run_free (run);
}

static void
test_default (void)
{
  g_autoptr (TestRun) run =
      test_run_cli ("<x:g> { <x:s> <x:p> 1 }", (const char *const[]){ "convert", "-", NULL });

  g_assert_cmpstr (run->out, ==, "<x:s> <x:p> \"1\"^^<" COR_NAMESPACE_XSD "integer> <x:g> .\n");
  g_assert_cmpint (run->status, ==, 0);
}

static void
test_merges_without_reasoning_or_imports (void)
{
  write_trig ("one.ttl", "_:x a :Pear . :Pear rdfs:subClassOf :Fruit . :one owl:imports :three .");
  write_trig ("two.ttl", "_:x a :Plum .");
  write_trig ("three.ttl", ":three a owl:Ontology .");
  assert_gives (TEST_CLI ("convert", "one.ttl", "two.ttl"),
                "[] a :Pear . :Pear rdfs:subClassOf :Fruit . :one owl:imports :three ."
                "[] a :Plum .");
}

static void
test_named_graphs (void)
{
  guint n_syntaxes;
  const CorOutputSyntax *syntaxes = cor_output_syntax_list (&n_syntaxes);

  write_trig ("data.trig", DATASET);
  for (guint i = 0; i < n_syntaxes; i++)
    {
      g_autoptr (TestRun) run = TEST_CLI ("convert", "data.trig", "--to", syntaxes[i].name);
      g_autoptr (CorGraph) graph = test_read_trig (DATASET);

      g_assert_cmpint (run->status, ==, 0);
      test_assert_written_as (graph, &syntaxes[i], run->out);
      if (syntaxes[i].holds_named_graphs)
        g_assert_cmpstr (run->err, ==, "");
      else
        test_assert_contains (run->err, "cannot hold named graphs");
    }
}

static void
test_chosen_part (void)
{
  write_trig ("data.trig", DATASET);
  assert_gives (TEST_CLI ("convert", "data.trig", "--graph", ":may", "--graph", "default"),
                ":ann :picks :pear . :may { :ann :picks :plum }");
  assert_gives (TEST_CLI ("convert", "data.trig", "--graph", ":june", "--lean"),
                ":june { :bo :picks :plum }");
  assert_gives (TEST_CLI ("convert", "data.trig", "--graph", ":june", "--lean", "--without",
                          ":bo :picks :plum"),
                ":june { :bo :picks [] }");
}

static void
test_skolemize (void)
{
  g_autoptr (TestRun) run = NULL;

  write_trig ("data.trig", DATASET);
  run = TEST_CLI ("convert", "data.trig", "--skolemize", "http://example.org");
  g_assert_cmpint (run->status, ==, 0);
  test_assert_contains (run->out, "<http://example.org/.well-known/genid/");
  g_assert_null (strstr (run->out, "_:"));
  assert_fails (TEST_CLI ("convert", "data.trig", "--skolemize", "nowhere"), "nowhere");
}

static void
test_output_name (void)
{
  static const char *const cases[][2] = {
    { "out.owl", "<?xml" }, { "out.ttl", "@prefix" }, { "out.ttl.gz", "\x1F\x8B" }, { "out", "<" }
  };

  write_trig ("pear.ttl", ":ann :picks :pear .");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TestRun) run = TEST_CLI ("convert", "pear.ttl", "-o", cases[i][0]);
      g_autofree char *path = test_scratch_path (cases[i][0]);
      g_autofree char *content = NULL;

      g_assert_cmpint (run->status, ==, 0);
      g_assert_true (g_file_get_contents (path, &content, NULL, NULL));
      g_assert_true (g_str_has_prefix (content, cases[i][1]));
      assert_gives (TEST_CLI ("convert", cases[i][0]), ":ann :picks :pear .");
    }
}

static void
test_refusals (void)
{
  write_trig ("odd.ttl", ":a :fine :b .\n:a :1 :b .");
  write_trig ("kept.rdf", ":was :here :first .");
  assert_fails (TEST_CLI ("convert", "odd.ttl", "-o", "kept.rdf"),
                "odd.ttl:3: error: RDF/XML cannot hold");
  assert_gives (TEST_CLI ("convert", "kept.rdf"), ":was :here :first .");
  assert_fails (TEST_CLI ("convert", "odd.ttl", "-o", "odd.ttl"), "part of the input");
  assert_fails (TEST_CLI ("convert", "odd.ttl", "--to", "rdfa"), "turtle");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/convert/default", test_default);
  g_test_add_func ("/convert/merges-without-reasoning-or-imports",
                   test_merges_without_reasoning_or_imports);
  g_test_add_func ("/convert/named-graphs", test_named_graphs);
  g_test_add_func ("/convert/chosen-part", test_chosen_part);
  g_test_add_func ("/convert/skolemize", test_skolemize);
  g_test_add_func ("/convert/output-name", test_output_name);
  g_test_add_func ("/convert/refusals", test_refusals);
  return g_test_run ();
}
