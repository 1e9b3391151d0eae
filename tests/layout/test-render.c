#include "diagram-support.h"

#include <libxml/parser.h>

static guint
count (const char *text, const char *part)
{
  guint n = 0;

  for (; (text = strstr (text, part)) != NULL; text++)
    n++;
  return n;
}

static GBytes *
render (const char *name)
{
  g_autoptr (TestRun) run = TEST_CLI ("render", "-o", name, "lovers.ttl");
  g_autofree char *path = test_scratch_path (name);
  char *content;
  gsize length;

  g_assert_cmpstr (run->err, ==, "");
  g_assert_true (g_file_get_contents (path, &content, &length, NULL));
  return g_bytes_new_take (content, length);
}

static void
test_formats (void)
{
  static const char *const starts[][2] = {
    { "out.svg", "<?xml" },
    { "out.PNG", "\x89PNG" },
    { "out.pdf", "%PDF" },
    { "out.dot", "digraph" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
    {
      g_autoptr (GBytes) first = render (starts[i][0]);
      g_autoptr (GBytes) second = render (starts[i][0]);

      g_assert_true (g_str_has_prefix (g_bytes_get_data (first, NULL), starts[i][1]));
      g_assert_true (g_bytes_equal (first, second));
    }
}

static void
test_diagrams (void)
{
  g_autoptr (TestRun) whole = TEST_CLI ("render", "--to", "dot", "lovers.ttl");
  g_autoptr (TestRun) focus =
      TEST_CLI ("render", "--to", "dot", "--focus", ":Lady", "--prefixed-names", "lovers.ttl");
  g_autoptr (TestRun) proof =
      TEST_CLI ("render", "--to", "dot", "--triple", ":juliet a :Person", "lovers.ttl");
  g_autoptr (TestRun) what_if =
      TEST_CLI ("render", "--to", "dot", "--without", ":juliet a :Lady", "lovers.ttl");

  g_assert_cmpuint (count (whole->out, "style=dashed"), ==, 4);
  g_assert_cmpuint (count (whole->out, "style=solid"), ==, 6);
  test_assert_contains (focus->out, "\":juliet");
  g_assert_null (strstr (focus->out, "romeo"));
  g_assert_cmpuint (count (proof->out, " -> "), ==, 3);
  test_assert_contains (proof->out, "(1) type\\nrdfs9");
  g_assert_cmpuint (count (what_if->out, "style=dotted"), ==, 2);
}

static void
test_text_stays_text (void)
{
  const char *turtle = TEST_PREFIXES ":a rdfs:label '<b>&amp;\"\\\\N\\u0001\\uFFFF' ; :p :b .";
  g_autoptr (TestRun) svg =
      test_run_cli (turtle, (const char *const[]){ "render", "--to", "svg", "-", NULL });
  g_autoptr (TestRun) dot =
      test_run_cli (turtle, (const char *const[]){ "render", "--to", "dot", "-", NULL });
  xmlDoc *document = xmlReadMemory (svg->out, strlen (svg->out), NULL, NULL, 0);
  xmlChar *text;

  g_assert_nonnull (document);
  text = xmlNodeGetContent (xmlDocGetRootElement (document));
  test_assert_contains ((const char *) text, "<b>&amp;\"\\N");
  xmlFree (text);
  xmlFreeDoc (document);
  test_assert_contains (dot->out, "<b>&amp;amp;\\\"\\\\N");
}

static void
test_failures (void)
{
  static const struct
  {
    const char *option;
    const char *value;
    int status;
    const char *message;
  } cases[] = {
    { "--to", "gif", 2, "“gif”" },
    { "--focus", ":tybalt", 2, "does not occur" },
    { "--focus", ":Juliet", 2, "Did you mean :juliet?" },
    { "--expand", "no such", 2, "no such" },
    { "--depth", "2", 2, "needs --focus" },
    { "--depth", "-1", 2, "whole number" },
    { "--size", "wide", 2, "“wide”" },
    { "--layout", "round", 2, "“round”" },
    { "--theme", "blue", 2, "“blue”" },
    { "--triple", ":romeo a :Lady", 1, "does not follow" },
  };
  g_autofree char *path = test_write_file ("kept.svg", "old", -1);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TestRun) run =
          TEST_CLI ("render", "-o", "kept.svg", cases[i].option, cases[i].value, "lovers.ttl");
      g_autofree char *content = NULL;

      g_assert_cmpint (run->status, ==, cases[i].status);
      test_assert_contains (run->err, cases[i].message);
      g_file_get_contents (path, &content, NULL, NULL);
      g_assert_cmpstr (content, ==, "old");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_free (test_write_file ("lovers.ttl", TEST_PREFIXES LOVERS, -1));
  g_test_add_func ("/render/formats", test_formats);
  g_test_add_func ("/render/diagrams", test_diagrams);
  g_test_add_func ("/render/text-stays-text", test_text_stays_text);
  g_test_add_func ("/render/failures", test_failures);
  return g_test_run ();
}
