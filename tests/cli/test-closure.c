#include "cli-checks.h"

#define INFERRED "closure", "--only", "inferred", "--hide-trivial"

static guint
count_lines (const char *text)
{
  guint count = 0;

  for (; *text != '\0'; text++)
    count += *text == '\n';
  return count;
}

static void
test_inferred (void)
{
  g_autoptr (TestRun) run = TEST_CLI (INFERRED, "farm.ttl");

  g_assert_cmpint (run->status, ==, 0);
  g_assert_cmpuint (count_lines (run->out), ==, 4);
  test_assert_contains (run->out, EX ("ada") " " EX ("keeps") " " EX ("nan") " .\n");
  test_assert_contains (run->out, EX ("ada") " " TYPE " " EX ("Farmer") " .\n");
  test_assert_contains (run->out, EX ("nan") " " TYPE " " EX ("Goat") " .\n");
  test_assert_contains (run->out, EX ("nan") " " TYPE " " EX ("Animal") " .\n");
}

/* Also where so many things are equal that the closure does not store each copy. */
static void
test_count (void)
{
  static const char *const choices[] = { "--json", "--generalized", "--hide-trivial",
                                         "--only=asserted", "--only=inferred" };
  g_autoptr (GString) turtle = g_string_new (":x0 :p 1, :x1 .\n");

  for (guint i = 0; i < 40; i++)
    g_string_append_printf (turtle, ":x%u owl:sameAs :x%u .\n", i, i + 1);
  write_turtle ("same.ttl", turtle->str);

  for (gsize i = 0; i < G_N_ELEMENTS (choices); i++)
    {
      g_autoptr (TestRun) run = TEST_CLI ("closure", "--regime=owl2-rl", choices[i], "same.ttl");
      g_autofree char *count = g_strdup_printf ("%u\n", count_lines (run->out));

      if (!g_str_equal (choices[i], "--only=asserted"))
        test_assert_contains (run->out, EX ("x39") " " EX ("p") " " EX ("x38") " .\n");
      assert_prints (TEST_CLI ("closure", "--regime=owl2-rl", "--count", choices[i], "same.ttl"), 0,
                     count);
    }
}

static void
test_generalized (void)
{
  g_autoptr (TestRun) legal = NULL;
  g_autoptr (TestRun) all = NULL;

  write_turtle ("literal.ttl", ":name rdfs:range :Name . :ada :name 'Ada' .");
  legal = TEST_CLI ("closure", "literal.ttl");
  all = TEST_CLI ("closure", "--generalized", "literal.ttl");
  test_assert_contains (legal->out, EX ("ada") " " EX ("name") " \"Ada\" .\n");
  g_assert_null (strstr (legal->out, "\n\""));
  test_assert_contains (all->out, "\n\"Ada\" " TYPE " " EX ("Name") " .\n");
}

/* What is written reads back, and nothing more follows from it. */
static void
test_syntaxes (void)
{
  static const char *const syntaxes[] = {
    "ntriples", "nquads", "turtle", "trig", "rdfxml", "jsonld"
  };

  for (gsize i = 0; i < G_N_ELEMENTS (syntaxes); i++)
    {
      assert_prints (
          TEST_CLI ("closure", "--hide-trivial", "--to", syntaxes[i], "-o", "closed", "farm.ttl"),
          0, "");
      assert_prints (
          TEST_CLI ("closure", "--hide-trivial", "--count", "--from", syntaxes[i], "closed"), 0,
          "9\n");
    }
  assert_fails (TEST_CLI ("closure", "--to", "rdfa", "farm.ttl"), 2, "“rdfa” cannot be written");
}

static void
test_redundant (void)
{
  write_turtle ("more.ttl", ":nan a :Animal .");
  assert_prints (TEST_CLI ("closure", "--only", "redundant", "farm.ttl", "more.ttl"), 0,
                 EX ("nan") " " TYPE " " EX ("Animal") " .\n");
  assert_prints (TEST_CLI ("closure", "--only", "redundant", "farm.ttl"), 0, "");
  assert_prints (TEST_CLI ("closure", "--only", "redundant", "--count", "farm.ttl"), 0, "0\n");
  assert_fails (TEST_CLI ("closure", "--only", "some", "farm.ttl"), 2, "not “some”");
}

static void
test_inconsistent (void)
{
  g_autoptr (TestRun) run = NULL;

  write_turtle ("clash.ttl", ":A owl:disjointWith :B . :p rdfs:domain :B . :x a :A ; :p :y .");
  run = TEST_CLI (INFERRED, "--regime", "owl2-rl", "clash.ttl");
  g_assert_cmpint (run->status, ==, 0);
  test_assert_contains (run->out, EX ("x") " " TYPE " " EX ("B") " .\n");
  test_assert_contains (run->err, "clash.ttl: warning: The graph is inconsistent.");
}

static void
test_merge (void)
{
  write_turtle ("one.ttl", "_:b :p :x .");
  write_turtle ("two.ttl", "_:b :p :x .");
  assert_prints (TEST_CLI ("closure", "--regime=simple", "one.ttl"), 0,
                 "_:b " EX ("p") " " EX ("x") " .\n");
  assert_prints (TEST_CLI ("closure", "--regime=simple", "--count", "one.ttl", "two.ttl"), 0,
                 "2\n");
}

static void
test_deterministic (void)
{
  g_autofree char *path = test_find_shared ("ontologies/pizza.owl");
  g_autoptr (TestRun) first = NULL;

  if (path == NULL)
    return;

  first = TEST_CLI ("closure", "--regime=owl2-rl", path);
  g_assert_cmpuint (count_lines (first->out), >, 5000);
  assert_prints (TEST_CLI ("closure", "--regime=owl2-rl", path), 0, first->out);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  write_farm ();
  g_test_add_func ("/closure/inferred", test_inferred);
  g_test_add_func ("/closure/count", test_count);
  g_test_add_func ("/closure/generalized", test_generalized);
  g_test_add_func ("/closure/syntaxes", test_syntaxes);
  g_test_add_func ("/closure/redundant", test_redundant);
  g_test_add_func ("/closure/inconsistent", test_inconsistent);
  g_test_add_func ("/closure/merge", test_merge);
  g_test_add_func ("/closure/deterministic", test_deterministic);
  return g_test_run ();
}
