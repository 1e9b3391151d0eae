#include "cor-iri.h"
#include "cor-spelling.h"
#include "test-reading.h"

#define S "<http://example.org/s> "
#define P "<http://example.org/p> "
#define O "<http://example.org/o> "

static void
test_lines (void)
{
  test_assert_reads ("a.ttl",
                     TEST_PREFIXES ":s\n :p # why\n :a,\n :b\n ;\n :q '''x\ny''',\n"
                                   " [\n :r :c ],\n (\n :d\n ) .",
                     "4: :s :p :a\n5: :s :p :b\n7: :s :q \"x\\ny\"\n9: :s :q _:b1\n10: _:b1 :r :c\n"
                     "11: :s :q _:b2\n12: _:b2 rdf:first :d\n13: _:b2 rdf:rest rdf:nil\n");
  test_assert_reads ("a.trig",
                     TEST_PREFIXES ":g { :s :p :o }\n{ :s :p :o . }\nGRAPH _:h { :s :p :o }",
                     "2: :s :p :o :g\n3: :s :p :o\n4: :s :p :o _:h\n");
}

static void
test_tokens_before_dots (void)
{
  test_assert_reads (
      "a.ttl", TEST_PREFIXES ":s :p 7.:s :p -1.5.:s :p 1.e3.\n:s :p true.\n:s :p _:x.\n:s :p :a.b.",
      "2: :s :p \"7\"^^xsd:integer\n2: :s :p \"-1.5\"^^xsd:decimal\n"
      "2: :s :p \"1.e3\"^^xsd:double\n3: :s :p \"true\"^^xsd:boolean\n"
      "4: :s :p _:x\n5: :s :p :a.b\n");

  /* The space within the literal keeps the first line from the quick reader. */
  test_assert_reads ("a.nq", S P "\"x\" @en _:g.\n" S P "_:o.",
                     "1: :s :p \"x\"@en _:g\n2: :s :p _:o\n");
}

static void
test_strings (void)
{
  static const char with_nul[] = S P "\"a\0b\" . # \0\n" S P "\"\\u0000\" .";
  g_autoptr (CorGraph) graph = test_load_text ("a.nt", with_nul, sizeof with_nul - 1, NULL);
  g_autofree char *description = test_describe_graph (graph);

  g_assert_cmpstr (description, ==, "1: :s :p \"a\\u0000b\"\n2: :s :p \"\\u0000\"\n");
  test_assert_reads ("a.ttl",
                     TEST_PREFIXES
                     ":s :p \"\"\"a\"\\tb\"\"\\n\\\"\"\"\", '''c'\\\\''', '\"#', '\\U0001F350' .",
                     "2: :s :p \"a\\\"\\tb\\\"\\\"\\n\\\"\"\n2: :s :p \"c'\\\\\"\n2: :s :p "
                     "\"\\\"#\"\n2: :s :p \"🍐\"\n");
}

static void
test_blank_labels (void)
{
  test_assert_reads (
      "a.ttl", TEST_PREFIXES "_:b1 :p _:B1, [], _:g, _:f .\n_:B2 :p _:b2 .",
      "2: _:b1 :p _:B1\n2: _:b1 :p _:b3\n2: _:b1 :p _:g\n2: _:b1 :p _:f\n3: _:B2 :p _:b2\n");
}

static void
test_prefixes (void)
{
  g_autoptr (CorPrefixes) inherited = cor_prefixes_new ();
  g_autoptr (CorGraph) graph = NULL;
  g_autofree char *description = NULL;

  test_assert_reads (
      "a.ttl",
      "PREFIX true1: <http://example.org/>\n@prefix base: <http://example.org/b> .\n"
      "base:1 a true1:c\\.d .\n@prefix base: <http://example.org/c> .\nbase:1 a base: .",
      "3: :b1 a :c.d\n5: :c1 a :c\n");

  cor_prefixes_add (inherited, "e", "http://example.org/");
  graph =
      test_load_text ("question", "e:s e:p\n e:o", -1,
                      &(CorLoadOptions){ .prefixes = inherited, .final_dot_is_optional = TRUE });
  description = test_describe_graph (graph);
  g_assert_cmpstr (description, ==, "2: :s :p :o\n");
}

static void
test_resolution (void)
{
  static const char *const cases[][3] = {
    { "http://a.example/b/c?q#f", "", "http://a.example/b/c?q" },
    { "http://a.example/b/c?q#f", "?r#g", "http://a.example/b/c?r#g" },
    { "http://a.example/b/c", "../../../d/./e/..", "http://a.example/d/" },
    { "http://a.example/b/c", "//z.example/../y", "http://z.example/y" },
    { "http://a.example/b/c", "é/%7e/..a?/../", "http://a.example/b/é/%7e/..a?/../" },
    { "http://a.example", "b", "http://a.example/b" },
    { "urn:a:b", "../c", "urn:c" },
    { "http://a.example/", "HTTP://B.example/./x", "HTTP://B.example/./x" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *iri = cor_iri_resolve (cases[i][0], cases[i][1]);

      g_assert_cmpstr (iri, ==, cases[i][2]);
    }
  test_assert_reads ("a.ttl",
                     "@base <http://example.org/a/b> . BASE <c/> <../../s> <./../../p> </o> .",
                     "1: :s :p :o\n");
}

static void
test_errors (void)
{
  static const struct
  {
    const char *text;
    guint line;
    const char *cause;
  } cases[] = {
    { ":s ; :p :o .", 2, "“;”: expected a predicate" },
    { ":s :p :o\n:t :p :o .", 3, "“:t”: expected “.”" },
    { ":s :p :o ,\n\n", 2, "ends too early" },
    { ":s :p :o", 2, "ends too early" },
    { "e:s\n:p :o .", 2, "“e:” is not declared" },
    { "word :p :o .", 2, "“word”: expected a subject" },
    { "[ :p ] :p :o .", 2, "expected an object" },
    { "[] .", 2, "expected a predicate" },
    { ":s :p ( :a . ) .", 2, "expected an object" },
    { ":s :p \"open\n.", 2, "closing quote" },
    { ":s :p \"\"\"open\n\n.", 2, "closing quote" },
    { ":s :p \"\"\"\n\\q\"\"\" .", 3, "“\\q” is not a valid escape" },
    { ":s :p \"\\uD800\" .", 2, "not a valid escape" },
    { ":s :p <http://example.org/ :q <x> .", 2, "closing “>”" },
    { ":s :p\xC2\xA0:o .", 2, "U+00A0" },
    { ":s :p \x1B[2J .", 2, "U+001B" },
    { ":g { :s :p :o :t :p :o }", 2, "expected “.”" },
    { ":g { :s :p :o .", 2, "ends too early" },
    { "<<<<<<< HEAD", 2, "merge conflict" },
    { "<< :s :p :o >> :q :r .", 2, "RDF 1.2" },
    { ":s :p <<( :s :p :o )>> .", 2, "RDF 1.2" },
    { ":s :p :o {| :q :r |} .", 2, "RDF 1.2" },
    { ":s :p 'x'@ar--rtl .", 2, "RDF 1.2" },
    { "{ ?x a :A } => { ?x a :B } .", 2, "Notation3" },
  };
  g_autoptr (GError) error = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strconcat (TEST_PREFIXES, cases[i].text, NULL);

      test_assert_refuses ("a.ttl", text, cases[i].line, cases[i].cause);
    }

  test_assert_refuses ("a.ttl", S "rdfs:label 1 .", 1, "@prefix rdfs: <" COR_NAMESPACE_RDFS "> .");
  test_assert_refuses ("a.csv", "name,age\n", 1, "Is this an RDF file?");
  test_assert_refuses ("a.nq", S P O S ".\njunk\n" S P O ".", 2, "“junk”");
  test_assert_refuses ("a.nq", S P O S ".\n" S P O "\n" S P O ".", 2, "line ends too early");
  test_assert_refuses ("a.nt", S P O ".\n" S P "<<( " S P O ")>> .", 2, "RDF 1.2");

  g_assert_null (cor_load_text ("a.ttl", TEST_PREFIXES ":é :ü ; .", -1, NULL, NULL, &error));
  g_assert_cmpuint (cor_error_get_position (error).column, ==, 7);
}

static void
test_lapses (void)
{
  test_assert_tolerates ("a.ttl", TEST_PREFIXES ":s :p <http://example.org/a b|> .", 2,
                         "2: :s :p <http://example.org/a%20b%7C>\n");
  test_assert_tolerates ("a.nt", "\n" S P "< http://example.org/o> .", 2, "2: :s :p :o\n");
  test_assert_tolerates ("a.nt", S P "\"\\uD83C\\uDF50\" .", 1, "1: :s :p \"🍐\"\n");
  test_assert_tolerates ("a.nt", S P "\"x\"@en_GB .", 1, "1: :s :p \"x\"@en-GB\n");
  test_assert_tolerates ("a.nt", S P O ". " S P S ".", 1, "1: :s :p :o\n1: :s :p :s\n");
  test_assert_tolerates ("a.ttl", "@prefix : <http://example.org/> :s :p :o .", 1, "1: :s :p :o\n");
  test_assert_tolerates ("a.ttl", "PREFIX : <http://example.org/> .\n:s :p :o .", 1,
                         "2: :s :p :o\n");
  test_assert_tolerates ("a.ttl", "@PREFIX : <http://example.org/> .\n:s :p :o .", 1,
                         "2: :s :p :o\n");
  test_assert_tolerates ("a.trig", TEST_PREFIXES ":g { :s :p :o } .", 2, "2: :s :p :o :g\n");
  test_assert_tolerates ("a.ttl", TEST_PREFIXES "\xEF\xBB\xBF:s :p :o .", 2, "2: :s :p :o\n");
}

static void
test_many_warnings (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (CorGraph) graph = NULL;

  for (guint i = 0; i < 130; i++)
    g_string_append_printf (text, S P "<http://example.org/a %u> .\n", i);
  graph = test_load_text ("a.nt", text->str, -1, NULL);
  g_assert_cmpuint (test_count_triples (graph), ==, 130);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 101);
  test_assert_contains (cor_graph_get_warning (graph, 100)->message, "30 more");
}

static void
test_typed_triples (void)
{
  static const char *const good[][2] = {
    { ":s a _:x", ":s a _:x" },
    { "1 rdfs:label 'a b'@en.", "\"1\"^^xsd:integer rdfs:label \"a b\"@en" },
    { "<s> _:new \"2\"^^:t .", ":s _:new \"2\"^^:t" },
  };
  static const char *const bad[] = { "",          ":s :p",     ":s :p :o :g",
                                     ":s :p [ ]", "e:s :p :o", ":s :p :o . :t" };
  g_autoptr (CorGraph) graph = test_load_text ("a.ttl", TEST_PREFIXES ":s a _:x .", -1, NULL);
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (cor_graph_get_dictionary (graph));
  const CorPrefixes *prefixes = cor_graph_get_prefixes (graph);
  CorTriple triple;

  for (gsize i = 0; i < G_N_ELEMENTS (good); i++)
    {
      g_autofree char *spelling = NULL;

      g_assert_true (
          cor_parse_triple (good[i][0], prefixes, "http://example.org/", layer, &triple, NULL));
      spelling = cor_spell_triple (layer, prefixes, triple);
      g_assert_cmpstr (spelling, ==, good[i][1]);
      g_assert_cmpint (cor_store_contains (cor_graph_get_store (graph), triple), ==, i == 0);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (bad); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_false (cor_parse_triple (bad[i], prefixes, NULL, layer, &triple, &error));
      test_assert_error (error, COR_ERROR_INPUT, 0, bad[i]);
    }

  g_assert_cmpuint (cor_parse_term ("owl:Thing", NULL, NULL, layer, NULL), ==, COR_OWL_THING);
  g_assert_cmpuint (cor_parse_term (COR_NAMESPACE_OWL "Thing", NULL, NULL, layer, NULL), ==,
                    COR_OWL_THING);
  g_assert_cmpuint (cor_parse_term ("e:thing", NULL, NULL, layer, NULL), ==, COR_TERM_NONE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/turtle/lines", test_lines);
  g_test_add_func ("/turtle/tokens-before-dots", test_tokens_before_dots);
  g_test_add_func ("/turtle/strings", test_strings);
  g_test_add_func ("/turtle/blank-labels", test_blank_labels);
  g_test_add_func ("/turtle/prefixes", test_prefixes);
  g_test_add_func ("/turtle/resolution", test_resolution);
  g_test_add_func ("/turtle/lapses", test_lapses);
  g_test_add_func ("/turtle/many-warnings", test_many_warnings);
  g_test_add_func ("/turtle/typed-triples", test_typed_triples);
  g_test_add_func ("/turtle/errors", test_errors);
  return g_test_run ();
}
