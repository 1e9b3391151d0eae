/* What all commands have in common. */

#include "cli-checks.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#define COUNT "closure", "--count", "--hide-trivial"

static void
test_help (void)
{
  static const char *const commands[] = { "closure",  "explain",     "render",  "entails",
                                          "check",    "diff",        "convert", "compare",
                                          "evaluate", "countermodel" };
  g_autoptr (TestRun) overview = TEST_CLI ("--help");
  g_autoptr (TestRun) version = TEST_CLI ("--version");

  g_assert_cmpint (overview->status, ==, 0);
  g_assert_true (g_regex_match_simple ("^corollary-cli \\d+\\.\\d+\\.\\d+\n$", version->out, 0, 0));
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (TestRun) run = TEST_CLI (commands[i], "--help");

      test_assert_contains (overview->out, commands[i]);
      test_assert_contains (run->out, "--regime NAME");
      g_assert_cmpint (run->status, ==, 0);
    }
}

static void
test_usage (void)
{
  assert_fails (test_run_cli (NULL, (const char *[]){ NULL }), 2, "No command");
  assert_fails (TEST_CLI ("close", "farm.ttl"), 2, "corollary-cli: error: There is no command");
  assert_fails (TEST_CLI ("--json", "closure", "farm.ttl"), 2, "must come before");
  assert_fails (TEST_CLI ("closure"), 2, "No FILE");
  assert_fails (TEST_CLI ("closure", "--fast", "farm.ttl"), 2, "--fast");
  assert_fails (TEST_CLI ("closure", "farm.ttl", "--regime"), 2, "--regime");
  assert_fails (TEST_CLI ("closure", "--regime=owl", "farm.ttl"), 2, "owl2-rl");
  assert_fails (TEST_CLI ("closure", "--from=csv", "farm.ttl"), 2, "csv");
  assert_fails (TEST_CLI ("closure", "--datatypes=xsd:pear", "farm.ttl"), 2, "pear");
  assert_fails (TEST_CLI ("closure", "--map=nowhere", "farm.ttl"), 2, "nowhere");
  assert_fails (TEST_CLI ("closure", "--timeout=soon", "farm.ttl"), 2, "soon");
  assert_fails (TEST_CLI ("closure", "--max-triples=-1", "farm.ttl"), 2, "-1");
}

static void
test_bad_input (void)
{
  write_turtle ("broken.ttl", ":a :b :c .\n:a :b .\n");
  assert_fails (TEST_CLI ("closure", "farm.ttl", "broken.ttl"), 2, "broken.ttl:3:");
  assert_fails (TEST_CLI ("closure", "absent.ttl"), 2, "absent.ttl: error: ");
  assert_fails (TEST_CLI ("closure", "."), 2, "error: ");
}

static void
test_reading (void)
{
  const char *const *from_input = (const char *[]){
    "closure", "--regime=simple", "--from=turtle", "--base=http://example.org/", "-", NULL
  };

  assert_prints (test_run_cli ("<a> <b> <c> .", from_input), 0,
                 EX ("a") " " EX ("b") " " EX ("c") " .\n");

  g_free (test_write_file ("-dash.nt", EX ("a") " " EX ("b") " " EX ("c") " .\n", -1));
  assert_prints (TEST_CLI (COUNT, "--", "-dash.nt"), 0, "1\n");
}

static void
test_datatypes (void)
{
  g_autoptr (TestRun) all = NULL;

  write_turtle ("typed.ttl", ":a :p 'many'^^xsd:integer .");
  all = TEST_CLI (COUNT, "typed.ttl");
  test_assert_contains (all->err, "inconsistent");
  assert_prints (TEST_CLI (COUNT, "--datatypes=none", "typed.ttl"), 0, "1\n");
  assert_prints (TEST_CLI (COUNT, "--datatypes=xsd:date,xsd:int", "typed.ttl"), 0, "1\n");
}

static void
test_graphs (void)
{
  write_turtle ("set.trig", ":A rdfs:subClassOf :B . :g { :x a :A } :h { :y a :A . :z a :A }");
  assert_prints (TEST_CLI (COUNT, "set.trig"), 0, "7\n");
  assert_prints (TEST_CLI (COUNT, "--graph=default", "set.trig"), 0, "1\n");
  assert_prints (TEST_CLI (COUNT, "--graph=:h", "set.trig"), 0, "2\n");
  assert_prints (TEST_CLI (COUNT, "--graph=default", "--graph=http://example.org/g", "set.trig"), 0,
                 "3\n");
  assert_fails (TEST_CLI (COUNT, "--graph=:k", "set.trig"), 2, "no named graph “:k”");
}

static void
test_imports (void)
{
  write_turtle ("main.ttl", ":main owl:imports <urn:test:farm.ttl> .");
  assert_prints (TEST_CLI (COUNT, "--map=urn:test:=./", "main.ttl"), 0, "10\n");
  assert_prints (TEST_CLI (COUNT, "--map=urn:test:=./", "--no-imports", "main.ttl"), 0, "1\n");
}

static void
test_without (void)
{
  assert_prints (TEST_CLI (COUNT, "--without", ":milks rdfs:range :Goat", "farm.ttl"), 0, "6\n");
  assert_prints (TEST_CLI (COUNT, "--without", ":milks rdfs:range :Goat", "--without",
                           ":ada :milks :nan", "farm.ttl"),
                 0, "3\n");
  assert_fails (TEST_CLI (COUNT, "--without", ":nan a :Goat", "farm.ttl"), 2,
                "is not an asserted triple");
}

static void
assert_file (const char *name, const char *expected)
{
  g_autofree char *path = test_scratch_path (name);
  g_autofree char *content = NULL;

  g_assert_true (g_file_get_contents (path, &content, NULL, NULL));
  g_assert_cmpstr (content, ==, expected);
}

static void
test_output_file (void)
{
  assert_prints (TEST_CLI (COUNT, "-o", "count", "farm.ttl"), 0, "");
  assert_file ("count", "9\n");

  assert_fails (TEST_CLI (COUNT, "-o", "count", "absent.ttl"), 2, "absent.ttl");
  assert_fails (TEST_CLI (COUNT, "-o", "count", "--max-triples=20", "farm.ttl"), 3, "20");
  assert_file ("count", "9\n");

  assert_fails (TEST_CLI (COUNT, "-o", "absent/count", "farm.ttl"), 2, "absent/count");
  assert_fails (TEST_CLI ("closure", "-o", "./farm.ttl", "farm.ttl"), 2, "never changes");
  assert_prints (TEST_CLI (COUNT, "-o", "-", "farm.ttl"), 0, "9\n");
}

/* A limit is never reported as "no". */
static void
test_max_triples (void)
{
  assert_fails (TEST_CLI (COUNT, "--max-triples=2", "farm.ttl"), 3, "error: ");
  assert_fails (TEST_CLI ("explain", "--triple", ":a :b :c", "--max-triples=20", "farm.ttl"), 3,
                "error: ");
  assert_fails (TEST_CLI ("diff", "--max-triples=20", "farm.ttl", "farm.ttl"), 3, "error: ");
}

static void
test_text_stays_text (void)
{
  g_autoptr (TestRun) proof = NULL;
  g_autoptr (TestRun) triples = NULL;
  g_autoptr (TestRun) error = TEST_CLI ("closure", "\033[2J.ttl");

  write_turtle ("\033c.ttl", ":a rdfs:label '\\u001b[2J\\u009b1m\\u0007' .");
  proof = TEST_CLI ("explain", "--all", "--triple", ":a rdfs:label '\\u001b[2J\\u009b1m\\u0007'",
                    "\033c.ttl");
  triples = TEST_CLI ("closure", "\033c.ttl");

  for (const char *const *text = (const char *[]){ proof->out, triples->out, error->err, NULL };
       *text != NULL; text++)
    {
      test_assert_contains (*text, "[2J");
      g_assert_null (strpbrk (*text, "\033\007"));
      g_assert_null (strstr (*text, "\302\233"));
    }
}

/* Standard input stays open and silent, and standard error is a terminal. */
static void
test_timeout_and_progress (void)
{
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDIN_PIPE);
  g_autoptr (GSubprocess) process = NULL;
  g_autoptr (GString) shown = g_string_new (NULL);
  int terminal = posix_openpt (O_RDWR | O_NOCTTY);
  char buffer[256];

  g_assert_no_errno (terminal);
  g_assert_no_errno (unlockpt (terminal));
  g_subprocess_launcher_take_stderr_fd (launcher, open (ptsname (terminal), O_WRONLY | O_NOCTTY));
  g_subprocess_launcher_setenv (launcher, "TERM", "xterm", TRUE);
  process = g_subprocess_launcher_spawn (launcher, NULL, g_getenv ("COROLLARY_CLI"), "closure",
                                         "--timeout=1.5", "-", NULL);
  g_subprocess_launcher_close (launcher);

  for (gssize length; (length = read (terminal, buffer, sizeof buffer)) > 0;)
    g_string_append_len (shown, buffer, length);
  close (terminal);

  g_assert_true (g_subprocess_wait (process, NULL, NULL));
  g_assert_cmpint (g_subprocess_get_exit_status (process), ==, 3);
  test_assert_contains (shown->str, "\r\033[Kcorollary-cli: error: Stopped at the time limit");
}

static void
test_closed_pipe (void)
{
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_autofree char *path = test_scratch_path ("farm.ttl");
  g_autoptr (GSubprocess) process = NULL;
  g_autofree char *messages = NULL;
  int ends[2];

  g_assert_no_errno (pipe (ends));
  close (ends[0]);
  g_subprocess_launcher_take_stdout_fd (launcher, ends[1]);
  process = g_subprocess_launcher_spawn (launcher, NULL, g_getenv ("COROLLARY_CLI"), "closure",
                                         path, NULL);

  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, NULL, &messages, NULL));
  g_assert_cmpstr (messages, ==, "");
  g_assert_cmpint (g_subprocess_get_term_sig (process), ==, SIGPIPE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  write_farm ();
  g_test_add_func ("/options/help", test_help);
  g_test_add_func ("/options/usage", test_usage);
  g_test_add_func ("/options/bad-input", test_bad_input);
  g_test_add_func ("/options/reading", test_reading);
  g_test_add_func ("/options/datatypes", test_datatypes);
  g_test_add_func ("/options/graphs", test_graphs);
  g_test_add_func ("/options/imports", test_imports);
  g_test_add_func ("/options/without", test_without);
  g_test_add_func ("/options/output-file", test_output_file);
  g_test_add_func ("/options/max-triples", test_max_triples);
  g_test_add_func ("/options/text-stays-text", test_text_stays_text);
  g_test_add_func ("/options/timeout-and-progress", test_timeout_and_progress);
  g_test_add_func ("/options/closed-pipe", test_closed_pipe);
  return g_test_run ();
}
