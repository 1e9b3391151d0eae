/* evaluate, countermodel, compare and the notations of logic, as a script sees them. */

#include "test-support.h"

#include <json-glib/json-glib.h>

static void
write_turtle (const char *name, const char *text)
{
  g_autofree char *whole = g_strconcat (TEST_PREFIXES, text, NULL);

  g_free (test_write_file (name, whole, -1));
}

/* Asserts the status, and that standard output is @out unless that is NULL. */
static void
expect (TestRun *taken_run, int status, const char *out, const char *part_of_err)
{
  g_autoptr (TestRun) run = taken_run;

  test_assert_contains (run->err, part_of_err);
  if (out != NULL)
    g_assert_cmpstr (run->out, ==, out);
  g_assert_cmpint (run->status, ==, status);
}

static void
expect_json (TestRun *taken_run, int status, const char *wanted)
{
  g_autoptr (TestRun) run = taken_run;
  g_autofree char *quoted = g_strdelimit (g_strdup (wanted), "'", '"');
  g_autoptr (JsonNode) node = json_from_string (run->out, NULL);
  g_autofree char *compact = json_to_string (node, FALSE);

  test_assert_contains (compact, quoted);
  g_assert_cmpint (run->status, ==, status);
}

static void
test_evaluate (void)
{
  static const char world[] =
      "{\"IR\": [\"1\", \"2\"], \"IP\": [\"1\"], \"IEXT\": {\"1\": [[\"1\", \"2\"]]},\n"
      " \"IS\": {\":a\": \"1\"}, \"IL\": {\"1\": \"1\", \"01\": \"2\"}}";

  g_free (test_write_file ("world.json", world, -1));
  g_free (test_write_file ("bad.json", "{\"domain\": [\"1\"],\n\"classes\": {\":C\": [2]}}", -1));
  write_turtle ("true.ttl", ":a :a _:b .");
  write_turtle ("false.ttl", ":a :a :a .");

  expect_json (TEST_CLI ("evaluate", "--json", "--interpretation", "world.json", "true.ttl"), 0,
               "{'true':true,'triples':[{'triple':['<http://example.org/a>','<http://example.org/"
               "a>','_:b'],'true':true,'reason':");
  expect_json (TEST_CLI ("evaluate", "--json", "--interpretation", "world.json", "true.ttl"), 0,
               "'assignment':{'_:b':'2'},'broken':[]}");
  expect_json (TEST_CLI ("evaluate", "--json", "--regime", "d", "--interpretation", "world.json",
                         "true.ttl"),
               0, "'broken':[{'condition':'equal-values','message':");
  expect_json (TEST_CLI ("evaluate", "--json", "--interpretation", "world.json", "false.ttl"), 1,
               "{'true':false,");
  expect (
      TEST_CLI ("evaluate", "--interpretation", "world.json", "--without", ":a :a :a", "false.ttl"),
      0, "The graph is true in this interpretation.\n", "");
  expect (test_run_cli (world, (const char *const[]){ "evaluate", "--interpretation", "-",
                                                      "true.ttl", NULL }),
          0, NULL, "");

  expect (TEST_CLI ("evaluate", "true.ttl"), 2, "", "--interpretation");
  expect (TEST_CLI ("evaluate", "--interpretation", "bad.json", "true.ttl"), 2, "",
          "bad.json:2: error: In “classes”, at “:C”");
  expect (TEST_CLI ("evaluate", "--interpretation", "absent.json", "true.ttl"), 2, "",
          "absent.json: error:");
  expect (TEST_CLI ("evaluate", "--interpretation", "-", "-"), 2, "", "only once");
  expect (TEST_CLI ("evaluate", "--interpretation", "world.json", "-o", "world.json", "true.ttl"),
          2, "", "never changes");
}

static void
test_countermodel (void)
{
  write_turtle ("g.ttl", ":p rdfs:domain :C ; rdfs:range :D . :a :p [] .");
  write_turtle ("no.ttl", ":C rdfs:subClassOf :D .");
  write_turtle ("yes.ttl", ":a a :C .");
  write_turtle ("clash.ttl", ":a :p 'x'^^xsd:int .");
  write_turtle ("boolean.ttl", ":a a xsd:boolean . :b :p true, false .");
  write_turtle ("by-cases.ttl", ":b :p :a .");

  expect (TEST_CLI ("countermodel", "--conclusion", "no.ttl", "g.ttl", "-o", "m.json"), 0, "",
          "a is a C and not a D");
  expect_json (
      TEST_CLI ("evaluate", "--json", "--regime", "rdfs", "--interpretation", "m.json", "g.ttl"), 0,
      "'broken':[]");

  /* With no countermodel, the file stays as it was. */
  expect (TEST_CLI ("countermodel", "--conclusion", "yes.ttl", "g.ttl", "-o", "m.json"), 1, "",
          "the conclusion follows");
  expect (TEST_CLI ("evaluate", "--interpretation", "m.json", "no.ttl"), 1, NULL, "");

  expect (TEST_CLI ("countermodel", "--conclusion", "no.ttl", "clash.ttl"), 1, "", "inconsistent");
  expect (TEST_CLI ("countermodel", "--conclusion", "by-cases.ttl", "boolean.ttl"), 3, "",
          "finite datatype");
  expect (TEST_CLI ("countermodel", "--regime", "owl2-rl", "--conclusion", "no.ttl", "g.ttl"), 3,
          "", "owl2-rl");
  expect (TEST_CLI ("countermodel", "g.ttl"), 2, "", "--conclusion");
}

static void
test_compare (void)
{
  write_turtle ("x.ttl", ":a :p _:x .");
  write_turtle ("y.ttl", ":a :p _:y .");
  write_turtle ("two.ttl", ":a :p _:x, _:y .");
  write_turtle ("named.ttl", ":a :p :b .");
  write_turtle ("sub.ttl", ":a :q :b . :q rdfs:subPropertyOf :p .");

  expect (TEST_CLI ("compare", "x.ttl", "y.ttl"), 0, "isomorphic\n", "");
  expect (TEST_CLI ("compare", "x.ttl", "two.ttl"), 0, "equivalent\n", "");
  expect (TEST_CLI ("compare", "named.ttl", "x.ttl"), 1, "stronger\n", "");
  expect (TEST_CLI ("compare", "x.ttl", "named.ttl"), 1, "weaker\n", "");
  expect (TEST_CLI ("compare", "sub.ttl", "named.ttl"), 1, "unrelated\n", "");
  expect (TEST_CLI ("compare", "--regime", "rdfs", "sub.ttl", "named.ttl"), 1, "stronger\n", "");
  expect (TEST_CLI ("compare", "--regime", "owl2-rl", "sub.ttl", "named.ttl"), 1, "stronger\n",
          "not by these rules");
  expect (TEST_CLI ("compare", "--mapping", "x.ttl", "y.ttl"), 0,
          "isomorphic\nThe blank nodes of x.ttl, in y.ttl:\n  _:x → _:y\n", "");
  expect_json (TEST_CLI ("compare", "--json", "x.ttl", "named.ttl"), 1,
               "{'relation':'weaker','certain':true,'a_to_b':{'_:x':'<http://example.org/"
               "b>'},'b_to_a':null}");
  expect_json (TEST_CLI ("compare", "--json", "x.ttl", "two.ttl"), 0,
               "'b_to_a':{'_:x':'_:x','_:y':'_:x'}");
  expect (TEST_CLI ("compare", "x.ttl"), 2, "", "error");
}

static void
test_compare_shuffled (void)
{
  g_autofree char *wine = test_find_shared ("ontologies/wine.owl");
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) copy = g_string_new (NULL);
  g_autoptr (TestRun) run = NULL;
  g_auto (GStrv) lines = NULL;

  if (wine == NULL)
    return;

  run = TEST_CLI ("convert", "--to", "ntriples", wine);
  lines = g_strsplit (g_strchomp (run->out), "\n", -1);
  for (guint n_left = g_strv_length (lines); n_left > 0; n_left--)
    {
      guint index = g_rand_int_range (random, 0, n_left);
      char *line = lines[index];

      g_string_append_printf (copy, "%s\n", line);
      lines[index] = lines[n_left - 1];
      lines[n_left - 1] = line;
    }
  g_assert_cmpuint (g_string_replace (copy, "_:", "_:other", 0), >, 1000);
  g_free (test_write_file ("copy.nt", copy->str, -1));
  expect (TEST_CLI ("compare", wine, "copy.nt"), 0, "isomorphic\n", "");

  g_free (test_write_file ("less.nt", strchr (copy->str, '\n') + 1, -1));
  expect (TEST_CLI ("compare", wine, "less.nt"), 1, "stronger\n", "");
}

static void
test_kif (void)
{
  write_turtle ("empty.ttl", "");
  write_turtle ("ground.ttl", ":a :p 'say \"hi\"\\n', 'chat'@fr, 5, <urn:x:(a;b)> .");
  write_turtle ("open.ttl", "_:x a :C ; :p _:y .");

  expect (TEST_CLI ("convert", "--to", "kif", "empty.ttl"), 0, "(and)\n", "");
  expect (TEST_CLI ("convert", "--to", "kif", "ground.ttl"), 0,
          "(and\n"
          "  (:p :a \"say \\\"hi\\\"\\n\")\n"
          "  (:p :a (rdf:langString \"chat\" \"fr\"))\n"
          "  (:p :a (xsd:integer \"5\"))\n"
          "  (:p :a <urn:x:\\(a\\;b\\)>))\n",
          "");
  expect (TEST_CLI ("convert", "--to", "kif-holds", "open.ttl"), 0,
          "(exists (?x ?y)\n"
          "  (and\n"
          "    (holds rdf:type ?x :C)\n"
          "    (holds :p ?x ?y)))\n",
          "");
}

static void
test_dl (void)
{
  write_turtle ("schema.ttl", ":C rdfs:subClassOf :D ; a rdfs:Class . :a a :C ; :p :b ."
                              ":p rdfs:subPropertyOf :q ; rdfs:domain :C ; rdfs:range :D .");

  expect (TEST_CLI ("convert", "--to", "dl", "schema.ttl"), 0,
          "C ⊑ D\nC(a)\np(a, b)\np ⊑ q\ndom(p, C)\nrg(p, D)\n",
          "cannot express 1 triple, which is left out: :C a rdfs:Class");
  expect (TEST_CLI ("closure", "--only", "inferred", "--hide-trivial", "--to", "dl", "schema.ttl"),
          0, NULL, "");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/commands/evaluate", test_evaluate);
  g_test_add_func ("/commands/countermodel", test_countermodel);
  g_test_add_func ("/commands/compare", test_compare);
  g_test_add_func ("/commands/compare-shuffled", test_compare_shuffled);
  g_test_add_func ("/commands/kif", test_kif);
  g_test_add_func ("/commands/dl", test_dl);
  return g_test_run ();
}
