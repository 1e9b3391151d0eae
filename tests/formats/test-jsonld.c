#include "formats-support.h"

#define NAME "test.jsonld"
#define VOCAB "'@vocab': 'http://example.org/'"

/* The tests write ' for ", which C would have them escape. */
static char *
quote (const char *json)
{
  return g_strdelimit (g_strdup (json), "'", '"');
}

static CorGraph *
read_json (const char *json)
{
  g_autofree char *text = quote (json);

  return test_read (NAME, text);
}

static void
assert_means (const char *json, const char *trig)
{
  g_autoptr (CorGraph) graph = read_json (json);

  test_assert_dataset (graph, trig);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 0);
}

static void
assert_refused (const char *json, CorError code, guint line, const char *part)
{
  g_autofree char *text = quote (json);

  test_assert_refused (NAME, text, TRUE, code, line, part);
}

static void
test_containers (void)
{
  assert_means ("{ '@context': { " VOCAB ", 'id': '@id', 'more': '@nest',"
                "    'name': { '@container': '@language' },"
                "    'rows': { '@container': '@list' },"
                "    'kin': { '@container': '@id' },"
                "    'tools': { '@container': '@type' },"
                "    'jobs': { '@container': '@index', '@index': 'month' },"
                "    'says': { '@container': '@graph' },"
                "    'picks': { '@reverse': 'pickedBy', '@type': '@id' } },"
                "  'id': 'ann', 'name': { 'de': 'Anne', '@none': ['A'] }, 'rows': [[1], []],"
                "  'kin': { 'bo': { 'age': 3 } }, 'tools': { 'Ladder': 'tall' },"
                "  'jobs': { 'May': { 'id': 'thin' } }, 'says': { 'id': 'pear', 'ripe': true },"
                "  'more': { 'picks': 'plum' }, '@included': { 'id': 'cy', '@type': 'Cook' } }",
                ":ann :name 'Anne'@de, 'A' ; :rows ((1) ()) ; :kin :bo ; :tools :tall ;"
                "  :jobs :thin ; :says _:g . :bo :age 3 . :tall a :Ladder . :thin :month 'May' ."
                "_:g { :pear :ripe true } :plum :pickedBy :ann . :cy a :Cook .");
}

static void
test_scoped_contexts (void)
{
  assert_means ("{ '@context': { " VOCAB ", 'Tree': { '@context': { 'n': 'x:type' } },"
                "    'deep': { '@context': { 'n': 'x:property' } } },"
                "  '@id': 'a', '@type': 'Tree', 'n': 1, 'in': { '@id': 'b', 'n': 2 },"
                "  'deep': { '@id': 'c', 'in': { '@id': 'd', 'n': 3 } } }",
                ":a a :Tree ; <x:type> 1 ; :in :b ; :deep :c . :b :n 2 . :c :in :d ."
                ":d <x:property> 3 .");
  assert_refused ("{ '@context': [{ '@protected': true, 'n': 'x:a' },\n{ 'n': 'x:b' }] }",
                  COR_ERROR_INPUT, 2, "protected term redefinition");
  assert_refused ("{ '@context': {\n'a': 'b:x', 'b': 'a:x' } }", COR_ERROR_INPUT, 2,
                  "cyclic IRI mapping");
}

static void
test_many_contexts (void)
{
  g_autoptr (GString) json = g_string_new ("{ '@context': [");

  test_append_repeated (json, "{ 't#': 'x:t#', 'last': 'x:last#' },", 100);
  g_string_append (json, "{ 't1': null }], '@id': 'x:s', 't0': 0, 't1': 1, 't99': 2, 'last': 3 }");
  assert_means (json->str, "<x:s> <x:t0> 0 ; <x:t99> 2 ; <x:last99> 3 .");
}

static void
test_numbers (void)
{
  assert_means ("{ '@id': 'x:s', 'x:p': [9007199254740993, -123456789012345678901, 1.0, 1e3, -0,"
                "  9.95, 0.30000000000000004, 1e21, -1e999, 5e-324] }",
                "<x:s> <x:p> 9007199254740993, -123456789012345678901, 1, 1000, 0, 9.95E0,"
                "  3.0000000000000004E-1, 1.0E21, '-INF'^^xsd:double, 5.0E-324 .");
  assert_means (
      "{ '@id': 'x:s', 'x:p': { '@type': '@json', '@value':"
      "  { '\\uFB33': 1e-7, '\\uD83D\\uDE00': 1e20, 'a\\u0000': -0.0000010, 'a': {} } } }",
      "<x:s> <x:p> '{\"a\":{},\"a\\\\u0000\":-0.000001,"
      "\"\\U0001F600\":100000000000000000000,\"\\uFB33\":1e-7}'^^rdf:JSON .");
}

static void
test_strings (void)
{
  assert_means (
      "{ '@id': '_:a b', 'x:p': ['a\\u0000b', 'a', '\\/\\uD83C\\uDF4E', { '@id': '_:' }] }",
      "[] <x:p> 'a\\u0000b', 'a', '/\\U0001F34E', [] .");
}

static void
test_lines_and_prefixes (void)
{
  g_autoptr (CorGraph) graph = read_json ("{ '@context': { 'ex': 'http://example.org/ex#' },\n"
                                          "  '@type':\n"
                                          "    'x:T',\n"
                                          "  'ex:p': [ 'first',\r\n"
                                          "    {\n"
                                          "      '@value': 'second' }, {\n"
                                          "      'ex:q': { '@list': [\n"
                                          "        'third' ] },\n"
                                          "      '@id': 'x:node' } ] }");

  g_assert_cmpuint (test_find_line (graph, "x:T"), ==, 3);
  g_assert_cmpuint (test_find_line (graph, "first"), ==, 4);
  g_assert_cmpuint (test_find_line (graph, "second"), ==, 6);
  g_assert_cmpuint (test_find_line (graph, "third"), ==, 8);
  g_assert_cmpuint (test_find_line (graph, "x:node"), ==, 9);
  g_assert_cmpstr (cor_prefixes_lookup (cor_graph_get_prefixes (graph), "ex"), ==,
                   "http://example.org/ex#");
}

static void
test_broken_json (void)
{
  static const char *const cases[][2] = {
    { "{ 'x:p': 1,\n}", "key in double quotes" },
    { "{ 'x:p': [1,\n] }", "JSON value" },
    { "{ 'x:p': 1\n'x:q': 2 }", "comma" },
    { "{\n'x:p' 1 }", "colon" },
    { "{\n'x:p': 01 }", "comma" },
    { "{\n'x:p': 1. }", "comma" },
    { "{\n'x:p': NaN }", "JSON value" },
    { "{\n'x:p': '\\uD800' }", "escape" },
    { "{\n'x:p': '\\x' }", "escape" },
    { "{\n'x:p': 'open\n\n", "never closed" },
    { "{\n'x:p': [", "ends too early" },
    { "{}\n{}", "More text" },
    { "{\n'x:p': 'a\nb' }", "line break" },
    { "{\n'x:p': 1,\n'x:p': 2 }", "comes again" },
    { "{\n'@id': 7 }", "invalid @id value" },
    { "[{ '@id': 'x:a', '@index': '1' },\n{ '@id': 'x:a', '@index': '2' }]", "conflicting" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused (cases[i][0], COR_ERROR_INPUT, 2, cases[i][1]);
  test_assert_refused (NAME, "{ \"name\": \"x\" }", FALSE, COR_ERROR_INPUT, 1, "plain JSON");
}

static void
test_nothing_is_dropped_silently (void)
{
  g_autofree char *text = quote ("{ '@context': { 'muted': null }, '@id': 'x:s', 'muted': 0,\n"
                                 "  'unknown': 1,\n"
                                 "  'x:p': [{ '@id': 'x:a b' },\n"
                                 "    { '@value': 'colour', '@language': 'en_GB' },\n"
                                 "    { '@value': 'lost', '@language': '?' }, 'kept'],\n"
                                 "  '_:p': 2,\n"
                                 "  '@graph': 'floating' }");
  g_autoptr (CorGraph) lenient = test_read (NAME, text);
  g_autoptr (CorGraph) strict = test_try_read (NAME, text, TRUE, NULL);

  test_assert_dataset (lenient, "<x:s> <x:p> <x:a%20b>, 'colour'@en-GB, 'kept' .");
  test_assert_dataset (strict, "<x:s> <x:p> 'kept' .");
  for (guint line = 2; line <= 7; line++)
    {
      test_assert_warning (lenient, line - 2, line, "");
      test_assert_warning (strict, line - 2, line, "left out");
    }
}

static void
test_repeated_keys (void)
{
  g_autoptr (GString) json = g_string_new ("{ '@id': 'x:s',\n'x:p': 1,\n");
  g_autoptr (CorGraph) graph = NULL;

  test_append_repeated (json, "'x:q#': null, ", 50);
  graph = read_json (g_string_append (json, "'x:p': 2 }")->str);
  test_assert_dataset (graph, "<x:s> <x:p> 2 .");
  test_assert_warning (graph, 0, 2, "x:p");
}

static void
write_json (const char *name, const char *json)
{
  g_autofree char *text = quote (json);

  g_free (test_write_file (name, text, -1));
}

static CorGraph *
read_with_contexts (const char *json, GError **error)
{
  g_autofree char *folder = test_scratch_path ("contexts");
  g_autofree char *map = g_strconcat ("http://contexts.example/=", folder, "/", NULL);
  g_autofree char *text = quote (json);

  return cor_load_text (
      NAME, text, -1, &(CorLoadOptions){ .maps = (const char *const[]){ map, NULL } }, NULL, error);
}

static void
test_remote_contexts (void)
{
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (GError) error = NULL;

  write_json ("contexts/a", "{ '@context': ['sub/b', { 'p': 'x:p', '@base': 'x:ignored/' }] }");
  write_json ("contexts/sub/b", "{ '@context': { '@import': 'c', 'q': 'x:q' } }");
  write_json ("contexts/sub/c", "{ '@context': { 'q': 'x:hidden', 'r': 'x:r' } }");
  write_json ("contexts/loop", "{ '@context': 'loop' }");
  write_json ("contexts/bad", "{ '@context': {\n\n'p': 7 } }");

  graph = read_with_contexts (
      "{ '@context': 'http://contexts.example/a', '@id': 'x:s', 'p': 1, 'q': 2, 'r': 3 }", &error);
  g_assert_no_error (error);
  test_assert_dataset (graph, "<x:s> <x:p> 1 ; <x:q> 2 ; <x:r> 3 .");

  g_assert_null (read_with_contexts ("{ '@context': 'http://contexts.example/loop' }", &error));
  test_assert_contains (error->message, "includes itself");
  g_clear_error (&error);

  g_assert_null (read_with_contexts ("{ '@context': 'http://contexts.example/bad' }", &error));
  g_assert_true (g_str_has_suffix (cor_error_get_position (error).file, "bad"));
  g_assert_cmpuint (cor_error_get_position (error).line, ==, 3);
  g_clear_error (&error);

  g_assert_null (read_with_contexts ("{\n'@context': 'http://absent.example/c' }", &error));
  g_assert_cmpstr (cor_error_get_missing_url (error), ==, "http://absent.example/c");
  g_assert_cmpuint (cor_error_get_position (error).line, ==, 2);
}

/* Processing the context anew for each node would run into the limit. */
static void
test_remote_context_is_processed_once (void)
{
  g_autoptr (GString) json = g_string_new ("{ '@context': {");
  g_autoptr (CorGraph) graph = NULL;

  test_append_repeated (json, "'t#': 'x:t#', ", 3000);
  write_json ("contexts/large", g_string_append (json, "'p': 'x:p' } }")->str);
  g_string_assign (json, "[");
  test_append_repeated (json, "{ '@context': ['http://contexts.example/large', {}], 'p': # },",
                        3000);
  graph = read_with_contexts (g_string_append (json, "{}]")->str, NULL);
  g_assert_nonnull (graph);
  g_assert_cmpuint (cor_store_get_size (cor_graph_get_store (graph)), ==, 3000);
}

static char *
nest (const char *start, const char *opener, const char *middle, const char *closer, guint depth)
{
  GString *json = g_string_new (start);

  test_append_repeated (json, opener, depth);
  g_string_append (json, middle);
  test_append_repeated (json, closer, depth);
  return g_string_free (g_string_append (json, "}"), FALSE);
}

static void
test_limits (void)
{
  g_autofree char *deep = nest ("{ 'x:p': ", "{ 'x:p': ", "1", "}", 1999);
  g_autofree char *too_deep = nest ("{ 'x:p': ", "[", "1", "]", 100000);
  g_autofree char *chain = nest ("{ '@context': { ", "'t#': 't+:', ", "'z': null }", "", 20000);
  g_autofree char *long_prefix = nest ("{ '@context': { 'a': 'x:", "0123456789", "/' }, 'x:p': [",
                                       "{ '@id': 'a:#' }, ", 20000);
  g_autoptr (CorGraph) graph = read_json (deep);

  g_assert_cmpuint (cor_store_get_size (cor_graph_get_store (graph)), ==, 2000);
  assert_refused (too_deep, COR_ERROR_LIMIT, 1, "nested");
  assert_refused (chain, COR_ERROR_LIMIT, 1, "through one another");
  *strrchr (long_prefix, ',') = ']';
  assert_refused (long_prefix, COR_ERROR_LIMIT, 1, "times as large");
}

static void
test_doubling_contexts (void)
{
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < 40; i++)
    {
      g_autofree char *name = g_strdup_printf ("contexts/%u", i);
      g_autofree char *json = g_strdup_printf ("{ '@context': ['%u', '%u'] }", i + 1, i + 1);

      write_json (name, json);
    }
  write_json ("contexts/40", "{ '@context': { 'p': 'x:p' } }");
  g_assert_null (read_with_contexts ("{ '@context': 'http://contexts.example/0' }", &error));
  g_assert_error (error, COR_ERROR, COR_ERROR_LIMIT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/jsonld/containers", test_containers);
  g_test_add_func ("/jsonld/scoped-contexts", test_scoped_contexts);
  g_test_add_func ("/jsonld/many-contexts", test_many_contexts);
  g_test_add_func ("/jsonld/numbers", test_numbers);
  g_test_add_func ("/jsonld/strings", test_strings);
  g_test_add_func ("/jsonld/lines-and-prefixes", test_lines_and_prefixes);
  g_test_add_func ("/jsonld/broken-json", test_broken_json);
  g_test_add_func ("/jsonld/nothing-is-dropped-silently", test_nothing_is_dropped_silently);
  g_test_add_func ("/jsonld/repeated-keys", test_repeated_keys);
  g_test_add_func ("/jsonld/limits", test_limits);
  g_test_add_func ("/jsonld/remote-contexts", test_remote_contexts);
  g_test_add_func ("/jsonld/remote-context-is-processed-once",
                   test_remote_context_is_processed_once);
  g_test_add_func ("/jsonld/doubling-contexts", test_doubling_contexts);
  return g_test_run ();
}
