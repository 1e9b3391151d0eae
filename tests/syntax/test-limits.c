/* Input past a limit is refused, by a process whose memory and time are capped. */

#include "cor-limits.h"
#include "test-reading.h"

#include <sys/resource.h>

#define MEMORY_CAP (700 * COR_MEBIBYTE)
#define CPU_SECONDS_CAP 30

#define TRIPLE_START "<a:s> <a:p> "

static void
append_many (GString *text, const char *part, gsize count)
{
  for (gsize i = 0; i < count; i++)
    g_string_append (text, part);
}

static GString *
surround (const char *start,
          const char *opener,
          gsize count,
          const char *middle,
          const char *closer,
          const char *end)
{
  GString *text = g_string_new (start);

  append_many (text, opener, count);
  g_string_append (text, middle);
  append_many (text, closer, count);
  return g_string_append (text, end);
}

/* Takes @text. */
static void
assert_past_limit (const char *name, GString *text, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (cor_load_text (name, text->str, text->len, NULL, NULL, &error));
  g_assert_error (error, COR_ERROR, COR_ERROR_LIMIT);
  test_assert_contains (error->message, cause);
  g_assert_cmpuint (cor_error_get_position (error).line, >, 0);
  g_string_free (text, TRUE);
}

static void
test_nesting (void)
{
  g_autoptr (GString) turtle = surround (TRIPLE_START, "[ a ", COR_MAX_NESTING, "1", "]", ".");
  g_autoptr (GString) xml = surround (TEST_RDF_START "<e:C>", "<e:p rdf:parseType='Resource'>",
                                      COR_MAX_NESTING - 2, "", "</e:p>", "</e:C></rdf:RDF>");
  g_autoptr (CorGraph) from_turtle = test_load_text ("a.ttl", turtle->str, -1, NULL);
  g_autoptr (CorGraph) from_xml = test_load_text ("a.rdf", xml->str, -1, NULL);

  g_assert_cmpuint (test_count_triples (from_turtle), ==, COR_MAX_NESTING + 1);
  g_assert_cmpuint (test_count_triples (from_xml), ==, COR_MAX_NESTING - 1);

  assert_past_limit ("a.ttl", surround (TRIPLE_START, "[ a ", COR_MAX_NESTING + 1, "1", "]", "."),
                     "nested");
  assert_past_limit ("a.trig", surround ("{" TRIPLE_START, "(\n", 1000000, "", ")", "}"), "nested");
  assert_past_limit (
      "a.rdf", surround (TEST_RDF_START, "<e:C><e:p>", 100000, "", "</e:p></e:C>", "</rdf:RDF>"),
      "nested");
}

static GString *
make_doubling_entities (const char *seed, const char *body)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "<!DOCTYPE rdf:RDF [<!ENTITY e0 '%s'>", seed);
  for (guint i = 0; i < 38; i++)
    g_string_append_printf (text, "<!ENTITY e%u '&e%u;&e%u;'>", i + 1, i, i);
  g_string_append_printf (text, "]>" TEST_RDF_START "%s</rdf:RDF>", body);
  return text;
}

static void
test_entities (void)
{
  GString *wide = surround ("<!DOCTYPE rdf:RDF [<!ENTITY e '", "wide", 25000,
                            "'>]>" TEST_RDF_START "<e:C><e:p>", "&e;", "</e:p></e:C></rdf:RDF>");
  GString *defaults = surround ("<!DOCTYPE rdf:RDF [<!ATTLIST e:C e:p CDATA '", "wide", 25000,
                                "'>]>" TEST_RDF_START, "<e:C/>", "</rdf:RDF>");

  assert_past_limit ("a.rdf", wide, "entities");
  assert_past_limit ("a.rdf", defaults, "entities");
  assert_past_limit ("a.rdf", make_doubling_entities ("pear", "<e:C><e:p>&e38;</e:p></e:C>"),
                     "entities");
  assert_past_limit ("a.rdf", make_doubling_entities ("pear", "<e:C e:p='&e38;'/>"), "entities");
  assert_past_limit ("a.rdf", make_doubling_entities ("", "<e:C>&e38;</e:C>"), "entities");
}

static void
test_gzip_ratio (void)
{
  g_autofree char *lines = g_strnfill (COR_MEBIBYTE, '\n');
  g_autoptr (GBytes) member = test_gzip (lines, COR_MEBIBYTE);
  GString *bomb = g_string_new (NULL);

  for (guint i = 0; i < 4096; i++)
    g_string_append_len (bomb, g_bytes_get_data (member, NULL), g_bytes_get_size (member));
  assert_past_limit ("a.ttl.gz", bomb, "gzip");
}

static void
test_sizes (void)
{
  g_autoptr (GError) error = NULL;

  assert_past_limit ("a.ttl", surround ("", "@base <pears/> .", 100000, "", "", ""), "base IRI");
  assert_past_limit (
      "a.rdf", surround (TEST_RDF_START "<e:C xmlns:f='a:", "long", 3000, "'/>", "", "</rdf:RDF>"),
      "namespace");
  assert_past_limit (
      "a.rdf",
      surround (TEST_RDF_START "<!--", "a comment that just goes on and on", 600000, "", "", ""),
      "comment");

  g_assert_null (cor_load_files ((const char *[]){ "/dev/zero", NULL }, NULL, NULL, NULL, &error));
  test_assert_error (error, COR_ERROR_LIMIT, 1, "A line");
}

static void
test_abbreviations (void)
{
  assert_past_limit ("a.ttl",
                     surround ("@prefix : <a:", "pear", 2000, "> . :s :p :o", ", :o, :o, :o", "."),
                     "expand");
  assert_past_limit (
      "a.ttl", surround ("@base <a:", "pear", 2000, "> . <> <> <>", ", <>, <>, <>", "."), "expand");
}

static void
test_memory (void)
{
#ifdef IS_SANITIZED
  g_test_skip ("A sanitizer does not work under a cap on memory");
#else
  g_autoptr (GString) start = surround (
      "<rdf:RDF xmlns:rdf='" COR_NAMESPACE_RDF "' xml:base='a:", "pear", 2000, "'>", "", "");
  GString *long_terms = g_string_new (start->str);

  for (guint i = 0; i < 100000; i++)
    g_string_append_printf (long_terms, "<rdf:Bag rdf:ID='n%u'/>", i);
  assert_past_limit ("a.rdf", long_terms, "memory");
  assert_past_limit ("a.ttl", surround (TRIPLE_START, "1,1,1,1,1,", 2000000, "1", "", "."),
                     "memory");
  assert_past_limit ("a.ttl",
                     surround (TRIPLE_START "'''", "A rather long line of text, and many of them\n",
                               2000000, "'''", "", "."),
                     "statement");
#endif
}

static void
test_triples (void)
{
  static const char text[] = TRIPLE_START "1, 1,\n2,\n3 .";
  g_autoptr (CorGraph) graph =
      test_load_text ("a.ttl", text, -1, &(CorLoadOptions){ .max_triples = 3 });
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (test_count_triples (graph), ==, 3);
  g_assert_null (
      cor_load_text ("a.ttl", text, -1, &(CorLoadOptions){ .max_triples = 2 }, NULL, &error));
  test_assert_error (error, COR_ERROR_LIMIT, 3, "2 triples");
  g_clear_error (&error);

  g_cancellable_cancel (cancellable);
  g_assert_null (cor_load_text ("a.ttl", text, -1, NULL, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
test_imports (void)
{
  g_autofree char *first = test_scratch_path ("0.ttl");
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i <= COR_MAX_IMPORTS + 1; i++)
    {
      g_autofree char *name = g_strdup_printf ("%u.ttl", i);
      g_autofree char *text = g_strdup_printf (TEST_PREFIXES "<> owl:imports <%u.ttl> .", i + 1);

      g_free (test_write_file (name, text, -1));
    }
  g_assert_null (cor_load_files ((const char *[]){ first, NULL },
                                 &(CorLoadOptions){ .follow_imports = TRUE }, NULL, NULL, &error));
  test_assert_error (error, COR_ERROR_LIMIT, 2, "imports");
}

int
main (int argc, char **argv)
{
  /* A sanitizer reserves terabytes of addresses. */
#ifndef IS_SANITIZED
  g_assert_no_errno (setrlimit (RLIMIT_AS, &(struct rlimit){ MEMORY_CAP, MEMORY_CAP }));
#endif
  g_assert_no_errno (setrlimit (RLIMIT_CPU, &(struct rlimit){ CPU_SECONDS_CAP, CPU_SECONDS_CAP }));

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/limits/nesting", test_nesting);
  g_test_add_func ("/limits/entities", test_entities);
  g_test_add_func ("/limits/gzip-ratio", test_gzip_ratio);
  g_test_add_func ("/limits/sizes", test_sizes);
  g_test_add_func ("/limits/abbreviations", test_abbreviations);
  g_test_add_func ("/limits/memory", test_memory);
  g_test_add_func ("/limits/triples", test_triples);
  g_test_add_func ("/limits/imports", test_imports);
  return g_test_run ();
}
