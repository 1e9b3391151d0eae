/* Files as people save them. */

#include "test-reading.h"

#include <glib-unix.h>
#include <unistd.h>

#define TRIPLE "<http://example.org/s> <http://example.org/p> \"Mispel für 3 €\""
#define DESCRIPTION "3: :s :p \"Mispel für 3 €\"\n"

/* The same triple, on the same line. */
static const struct
{
  const char *syntax;
  const char *text;
} samples[] = {
  { "turtle", "# A comment\n@prefix : <http://example.org/> .\n:s :p 'Mispel für 3 €' .\n" },
  { "turtle", "\n\n" TRIPLE " .\n" },
  { "trig", "\n{\n" TRIPLE " }\n" },
  { "rdfxml", TEST_RDF_START
    "\n<rdf:Description rdf:about='s'>\n<e:p>Mispel für 3 €</e:p></rdf:Description></rdf:RDF>" },
  { "jsonld",
    "[\n{\"@id\": \"http://example.org/s\",\n\"http://example.org/p\": \"Mispel für 3 €\"}]" },
  { "rdfa", "<!DOCTYPE html>\n<body about='http://example.org/s'>\n<p "
            "property='http://example.org/p'>Mispel für 3 €</p>" },
};

static void
assert_sample (const char *name, const char *bytes, gssize length, guint n_warnings)
{
  g_autofree char *path = test_write_file (name, bytes, length);
  g_autoptr (CorGraph) graph = test_load_file (path, NULL);
  g_autofree char *description = test_describe_graph (graph);
  gboolean is_cut;
  g_autofree char *source =
      cor_load_source_text (cor_graph_get_file (graph, 0), 1, 1000, &is_cut, NULL, NULL);
  g_auto (GStrv) lines = g_strsplit (source, "\n", -1);

  g_assert_cmpstr (description, ==, DESCRIPTION);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, n_warnings);
  test_assert_contains (lines[2], "für 3 €");
  g_assert_false (is_cut);
}

static void
test_names (void)
{
  static const char *const names[] = {
    "a.ttl",    "a.nt",  "a.nq",  "a.OWL", "a.json",
    "a.html",   "a.xml", "a.txt", "a",     "a #1?%20 [ü]\n.ttl",
    "\xFF.ttl",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (samples); i++)
    for (gsize j = 0; j < G_N_ELEMENTS (names); j++)
      if (!g_str_equal (samples[i].syntax, "rdfa"))
        assert_sample (names[j], samples[i].text, -1, 0);
}

static void
test_page_names (void)
{
  const char *page = samples[G_N_ELEMENTS (samples) - 1].text;

  assert_sample ("a.HTM", page, -1, 0);
  assert_sample ("a.txt", page, -1, 0);
  assert_sample ("a.ttl", page, -1, 1);
}

static void
test_empty (void)
{
  g_autofree char *turtle = test_write_file ("empty.ttl", "", 0);
  g_autofree char *xml = test_write_file ("empty.rdf", "", 0);
  g_autoptr (CorGraph) graph = test_load_file (turtle, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 1);
  test_assert_contains (cor_graph_get_warning (graph, 0)->message, "empty");
  g_assert_null (cor_load_files ((const char *[]){ xml, NULL }, NULL, NULL, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, 0, "empty");
}

static void
test_syntax_names (void)
{
  static const char *const cases[][3] = {
    { "a.owl", TRIPLE " .", "turtle" },        { "a.nt", TRIPLE " .", "ntriples" },
    { "a.nt", TRIPLE " _:g .", "nquads" },     { "a.ttl", TRIPLE " _:g .", "nquads" },
    { "a.ttl", "_:g { " TRIPLE " }", "trig" }, { "a.nt", TRIPLE ", 2 .", "turtle" },
    { "a.json", "[] a <c> .", "turtle" },      { "a", "", "turtle" },
  };
  g_autoptr (GError) error = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (CorGraph) graph = test_load_text (cases[i][0], cases[i][1], -1, NULL);

      g_assert_cmpstr (cor_graph_get_file (graph, 0)->syntax, ==, cases[i][2]);
    }

  g_assert_null (cor_load_text ("a.nq", TRIPLE " _:g .", -1,
                                &(CorLoadOptions){ .from = "ntriples" }, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, 1, "“_:g”");
  g_clear_error (&error);
  g_assert_null (cor_load_text ("a.ttl", "", -1, &(CorLoadOptions){ .from = "n4" }, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, 0, "“n4”");
}

static void
test_late_turtle (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (CorGraph) graph = NULL;

  for (guint i = 0; i < 5000; i++)
    g_string_append (text, TRIPLE " .\n");
  g_string_append (text, TEST_PREFIXES ":s a :C .");

  test_assert_refuses ("-", text->str, 5001, "--from turtle");
  graph = test_load_text ("-", text->str, -1, &(CorLoadOptions){ .from = "turtle" });
  g_assert_cmpuint (test_count_triples (graph), ==, 2);
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                           "UTF-32BE" };

  for (gsize i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autofree char *legacy =
          g_convert (samples[i].text, -1, "WINDOWS-1252", "UTF-8", NULL, NULL, NULL);

      assert_sample ("legacy", legacy, -1, 1);
      for (gsize j = 0; j < 2 * G_N_ELEMENTS (encodings); j++)
        {
          g_autofree char *text = g_strconcat (j % 2 ? "\xEF\xBB\xBF" : "", samples[i].text, NULL);
          gsize length;
          g_autofree char *bytes =
              g_convert (text, -1, encodings[j / 2], "UTF-8", NULL, &length, NULL);

          assert_sample ("encoded", bytes, length, 0);
        }
    }

  test_assert_tolerates ("a.ttl", TEST_PREFIXES ":s :p 'ü',\n'\xFC' .", 3,
                         "2: :s :p \"ü\"\n3: :s :p \"ü\"\n");
  test_assert_reads ("a.rdf",
                     "<?xml version='1.0' encoding='ISO-8859-15'?>" TEST_RDF_START
                     "<rdf:Description rdf:about='s' e:p='\xA4'/></rdf:RDF>",
                     "1: :s :p \"€\"\n");
  test_assert_reads ("a.rdf",
                     "<?xml version='1.0' encoding='UTF-16'?>" TEST_RDF_START
                     "<rdf:Description rdf:about='s' e:p='€'/></rdf:RDF>",
                     "1: :s :p \"€\"\n");
  test_assert_reads ("a.html",
                     "<!DOCTYPE html><meta charset=iso-8859-1><p about=http://example.org/s "
                     "property=http://example.org/p>\x80",
                     "1: :s :p \"€\"\n");
  test_assert_refuses ("a.rdf", "<?xml version='1.0' encoding='runes'?><a/>", 0, "RUNES");
}

static void
test_line_ends (void)
{
  static const char *const ends[] = { "\r\n", "\r" };

  for (gsize i = 0; i < G_N_ELEMENTS (samples); i++)
    for (gsize j = 0; j < G_N_ELEMENTS (ends); j++)
      {
        g_autoptr (GString) text = g_string_new (samples[i].text);

        g_string_replace (text, "\n", ends[j], 0);
        assert_sample ("a", text->str, -1, 0);
      }
}

static void
test_line_ends_in_strings (void)
{
  static const struct
  {
    const char *text;
    gboolean strict;
    const char *literal;
  } cases[] = {
    { "<s> <p> '''a\r\nb\rc\\r''' .\r\n", FALSE, "\"a\\nb\\rc\\r\"" },
    { "<s> <p> '''a\rb''' .\r", FALSE, "\"a\\nb\"" },
    { "\n<s> <p> '''a\r\nb\rc''' .\n", FALSE, "\"a\\r\\nb\\rc\"" },
    { "<s> <p> '''a\r\nb''' .\r\n", TRUE, "\"a\\r\\nb\"" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (CorGraph) graph = test_load_text ("a.ttl", cases[i].text, -1,
                                                   &(CorLoadOptions){ .strict = cases[i].strict });
      g_autofree char *description = test_describe_graph (graph);

      test_assert_contains (description, cases[i].literal);
    }
}

static void
test_compression (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autoptr (GBytes) head = test_gzip (samples[i].text, 20);
      g_autoptr (GBytes) tail = test_gzip (samples[i].text + 20, strlen (samples[i].text + 20));
      g_autoptr (GString) both =
          g_string_new_len (g_bytes_get_data (head, NULL), g_bytes_get_size (head));
      g_autoptr (GError) error = NULL;

      g_string_append_len (both, g_bytes_get_data (tail, NULL), g_bytes_get_size (tail));
      assert_sample ("a.gz", both->str, both->len, 0);

      g_assert_null (cor_load_text ("cut.gz", both->str, both->len - 3, NULL, NULL, &error));
      test_assert_error (error, COR_ERROR_INPUT, 0, "cut short");
    }
  test_assert_refuses ("a.ttl", "PK\3\4....", 0, "ZIP");
}

static void
test_other_formats (void)
{
  static const char *const cases[][2] = {
    { "<?xml version='1.0'?><!-- <rdf:RDF> -->\n<Ontology xmlns='http://www.w3.org/2002/07/owl#'/>",
      "OWL/XML" },
    { "# Pears\nPrefix(:=<http://example.org/>)\nOntology()", "functional syntax" },
    { "Prefix: : <http://example.org/>\nClass: Pear", "Manchester" },
    { "format-version: 1.4\n\n[Term]\nid: PEAR:1", "OBO" },
    { "<!doctype html><title>Pears</title><p>No data", "no RDFa" },
    { "<?xml version='1.0'?><basket><pear/></basket>", "neither RDF/XML nor RDFa" },
    { "$HDT\1<http://purl.org/HDT/hdt#HDTv1>", "HDT" },
    { "%PDF-1.7\n", "not a text file" },
    { "version https://git-lfs.github.com/spec/v1\n", "Git LFS" },
  };
  char archive[512] = "pears.ttl";
  g_autoptr (GError) error = NULL;

  memcpy (archive + 257, "ustar", sizeof "ustar");
  g_assert_null (cor_load_text ("a", archive, sizeof archive, NULL, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, 0, "tar archive");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    test_assert_refuses ("a", cases[i][0], 0, cases[i][1]);
}

static void
test_unreadable (void)
{
  static const char *const cases[][2] = { { "absent.ttl", "No such file" }, { ".", "directory" } };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = test_scratch_path (cases[i][0]);
      g_autoptr (GError) error = NULL;

      g_assert_null (cor_load_files ((const char *[]){ path, NULL }, NULL, NULL, NULL, &error));
      test_assert_error (error, COR_ERROR_INPUT, 0, cases[i][1]);
      g_assert_cmpstr (cor_error_get_position (error).file, ==, path);
    }
}

static void
test_merge (void)
{
  g_autofree char *path = test_write_file ("a b.ttl", TEST_PREFIXES "_:x :p <#i> .", -1);
  g_autofree char *url = g_filename_to_uri (path, NULL, NULL);
  g_autofree char *expected =
      g_strdup_printf ("2: _:x :p <%s#i>\n2: _:b1 :p <%s#i>\n" DESCRIPTION, url, url);
  g_autoptr (CorGraph) graph = NULL;
  g_autofree char *description = NULL;
  CorProgress progress = { 0 };
  gboolean is_cut;
  int ends[2];

  g_assert_true (g_unix_open_pipe (ends, FD_CLOEXEC, NULL));
  g_assert_cmpint (write (ends[1], samples[0].text, strlen (samples[0].text)), >, 0);
  g_assert_no_errno (dup2 (ends[0], STDIN_FILENO));
  close (ends[0]);
  close (ends[1]);

  graph = cor_load_files ((const char *[]){ path, url, "-", NULL }, NULL, &progress, NULL, NULL);
  description = test_describe_graph (graph);
  g_assert_cmpstr (description, ==, expected);
  g_assert_cmpfloat (cor_progress_get_fraction (&progress), ==, 1);
  g_assert_null (cor_load_source_text (cor_graph_get_file (graph, 2), 1, 100, &is_cut, NULL, NULL));
}

static void
test_source_text (void)
{
  static const char text[] = "# a\0b\xE2\x80\xA9"
                             "c€€";
  g_autofree char *path = test_write_file ("odd.ttl", text, sizeof text - 1);
  g_autoptr (CorGraph) graph = test_load_file (path, NULL);
  gboolean is_cut;
  g_autofree char *source =
      cor_load_source_text (cor_graph_get_file (graph, 0), 1, sizeof text - 2, &is_cut, NULL, NULL);

  g_assert_cmpstr (source, ==, "# a␀b¶c€");
  g_assert_true (is_cut);
}

static void
test_source_lines (void)
{
  static const char *const ends[] = { "\n", "\r\n", "\r" };
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *path = NULL;

  for (guint line = 1; line <= 100000; line++)
    g_string_append_printf (text, "%06u%s", line, ends[line % 3]);
  path = test_write_file ("broken.ttl", text->str, -1);

  for (guint line = 1; line <= 100001; line += 12500)
    {
      g_autofree char *expected = g_strdup_printf ("%06u\n%06u\n", line, line + 1);
      gboolean is_cut;
      g_autofree char *source =
          cor_load_source_text (&(CorGraphFile){ .name = path }, line, 14, &is_cut, NULL, NULL);

      g_assert_cmpstr (source, ==, line <= 100000 ? expected : "");
      g_assert_cmpint (is_cut, ==, line <= 100000);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/files/syntax-names", test_syntax_names);
  g_test_add_func ("/files/unreadable", test_unreadable);
  g_test_add_func ("/files/merge", test_merge);
  g_test_add_func ("/files/source-text", test_source_text);
  g_test_add_func ("/files/source-lines", test_source_lines);
  g_test_add_func ("/files/other-formats", test_other_formats);
  g_test_add_func ("/files/names", test_names);
  g_test_add_func ("/files/page-names", test_page_names);
  g_test_add_func ("/files/empty", test_empty);
  g_test_add_func ("/files/late-turtle", test_late_turtle);
  g_test_add_func ("/files/encodings", test_encodings);
  g_test_add_func ("/files/line-ends", test_line_ends);
  g_test_add_func ("/files/line-ends-in-strings", test_line_ends_in_strings);
  g_test_add_func ("/files/compression", test_compression);
  return g_test_run ();
}
