/* The W3C's tests of RDFa 1.1. */

#include "formats-support.h"

enum
{
  HOST,
  NUMBER,
  INPUT,
  EXPECTED,
  BASE,
  POLARITY,
  N_COLUMNS
};

#define BENCHMARK                                                                                  \
  "The page joins the other tests, and the .ttl joins their results: it has an empty list "        \
  "that the joined page fills, and a triple that contradicts test 0180."

/* Tests that are themselves at fault. Each has to go on failing. */
static const struct
{
  const char *input;
  const char *reason;
} exceptions[] = {
  { "html5-invalid/0280.html", "The .ttl has a blank subject where the page has none. It copies "
                               "the ASK query, in which that node is a variable." },
  { "html5-invalid/0295.html", BENCHMARK },
  { "xhtml1/0295.xhtml", BENCHMARK },
};

static CorGraph *
load (const char *folder, const char *name, const char *syntax, const char *base, GError **error)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  CorLoadOptions options = { .from = syntax, .base = base, .strict = TRUE };

  return cor_load_files ((const char *const[]){ path, NULL }, &options, NULL, NULL, error);
}

/* What went wrong, or NULL. This asks more than the suite does: no triple may be added. */
static char *
run (const char *folder, GStrv row)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (CorGraph) graph = load (folder, row[INPUT], "rdfa", row[BASE], &error);
  g_autoptr (CorGraph) expected =
      graph != NULL ? load (folder, row[EXPECTED], "turtle", row[BASE], &error) : NULL;

  if (error != NULL)
    return g_strdup (error->message);
  return test_is_same_dataset (graph, expected) ? NULL : test_write (graph, "turtle");
}

static gboolean
is_exception (const char *input)
{
  for (guint i = 0; i < G_N_ELEMENTS (exceptions); i++)
    if (g_str_equal (input, exceptions[i].input))
      return TRUE;
  return FALSE;
}

static void
test_host (gconstpointer host)
{
  g_autofree char *folder = test_find_shared ("suites/rdfa");
  g_autofree char *path = NULL;
  g_autofree char *index = NULL;
  g_auto (GStrv) lines = NULL;
  guint n_passed = 0;

  if (folder == NULL)
    return;

  path = g_build_filename (folder, "index.tsv", NULL);
  g_assert_true (g_file_get_contents (path, &index, NULL, NULL));
  lines = g_strsplit (index, "\n", -1);
  for (guint i = 0; lines[i] != NULL; i++)
    {
      g_auto (GStrv) row = g_strsplit (lines[i], "\t", -1);
      g_autofree char *fault = NULL;

      if (g_strv_length (row) < N_COLUMNS || !g_str_equal (row[HOST], host))
        continue;

      fault = run (folder, row);
      n_passed += fault == NULL;
      if ((fault != NULL) != is_exception (row[INPUT]))
        {
          g_test_message ("%s: %.1500s", row[INPUT],
                          fault != NULL ? fault : "passes, but is an exception");
          g_test_fail ();
        }
    }
  g_test_message ("%u passed", n_passed);
  g_assert_cmpuint (n_passed, >, 20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/rdfa-suite/html5", "html5", test_host);
  g_test_add_data_func ("/rdfa-suite/html5-invalid", "html5-invalid", test_host);
  g_test_add_data_func ("/rdfa-suite/xhtml1", "xhtml1", test_host);
  return g_test_run ();
}
