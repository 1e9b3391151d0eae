#include "cli-checks.h"

#define A_BELOW(name) EX ("A") " " SUBCLASS " " EX (name) " ."
#define X_IS(name) EX ("x") " " TYPE " " EX (name) " ."

static void
test_text (void)
{
  assert_prints (TEST_CLI ("diff", "old.ttl", "new.ttl"), 1,
                 "- " A_BELOW ("B") "\n- " X_IS ("B") "\n+ " A_BELOW ("C") "\n+ " X_IS ("C") "\n");
  assert_prints (TEST_CLI ("diff", "old.ttl", "old.ttl"), 0, "");
  assert_prints (TEST_CLI ("diff", "--regime=simple", "old.ttl", "new.ttl"), 1,
                 "- " A_BELOW ("B") "\n+ " A_BELOW ("C") "\n");
}

static void
test_why (void)
{
  g_autoptr (TestRun) run = TEST_CLI ("diff", "--why", "old.ttl", "new.ttl");

  test_assert_contains (run->out, "- " X_IS ("B") "\n    ← " A_BELOW ("B") "  (old.ttl:2)\n+ ");
  test_assert_contains (run->out, "+ " X_IS ("C") "\n    ← " A_BELOW ("C") "  (new.ttl:3)\n");
}

static void
test_json (void)
{
  g_autoptr (JsonObject) result =
      parse_result (TEST_CLI ("diff", "--json", "--regime=simple", "old.ttl", "new.ttl"), 1);
  g_autoptr (JsonObject) same = parse_result (TEST_CLI ("diff", "--json", "old.ttl", "old.ttl"), 0);

  assert_member (result, "lost", "[['" EX ("A") "','" SUBCLASS "','" EX ("B") "']]");
  assert_member (result, "gained", "[['" EX ("A") "','" SUBCLASS "','" EX ("C") "']]");
  assert_member (same, "lost", "[]");
  assert_member (same, "gained", "[]");
}

/* It need be asserted in only one of the two. */
static void
test_without (void)
{
  assert_prints (TEST_CLI ("diff", "--without", ":A rdfs:subClassOf :B", "old.ttl", "new.ttl"), 1,
                 "+ " A_BELOW ("C") "\n+ " X_IS ("C") "\n");
}

static void
test_new_clash (void)
{
  g_autoptr (TestRun) run = NULL;

  write_turtle ("clash.ttl", ":A rdfs:subClassOf :B ; owl:disjointWith :B . :x a :A .");
  run = TEST_CLI ("diff", "--json", "--regime=owl2-rl", "old.ttl", "clash.ttl");
  test_assert_contains (run->err, "clash.ttl: warning: New clash: ");
  test_assert_contains (run->out, "gained_clashes");
  test_assert_contains (run->out, "cax-dw");
}

static void
test_usage (void)
{
  assert_fails (TEST_CLI ("diff", "old.ttl"), 2, "takes 2 files");
  assert_fails (TEST_CLI ("diff", "old.ttl", "absent.ttl"), 2, "absent.ttl: error: ");
  assert_fails (test_run_cli ("", (const char *[]){ "diff", "-", "-", NULL }), 2, "only once");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  write_turtle ("old.ttl", ":A rdfs:subClassOf :B .\n:x a :A . _:one :p _:two .");
  write_turtle ("new.ttl", "_:two :p _:one . :x a :A .\n:A rdfs:subClassOf :C .");
  g_test_add_func ("/diff/text", test_text);
  g_test_add_func ("/diff/why", test_why);
  g_test_add_func ("/diff/json", test_json);
  g_test_add_func ("/diff/without", test_without);
  g_test_add_func ("/diff/new-clash", test_new_clash);
  g_test_add_func ("/diff/usage", test_usage);
  return g_test_run ();
}
