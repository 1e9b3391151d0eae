#include "cor-graph.h"
#include "cor-spelling.h"

static void
assert_spelling (const CorDictionary *dictionary,
                 const CorPrefixes *prefixes,
                 CorTerm term,
                 const char *expected)
{
  g_autofree char *spelling = cor_spell_term (dictionary, prefixes, term);

  g_assert_cmpstr (spelling, ==, expected);
}

static void
test_terms_are_told_apart (void)
{
  g_autoptr (CorDictionary) base = cor_dictionary_new ();
  CorTerm plain = cor_dictionary_intern_literal (base, "a", COR_TERM_NONE, NULL);
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (base);
  guint32 size = cor_dictionary_get_size (base);

  g_assert_cmpuint (cor_dictionary_lookup_iri (layer, COR_NAMESPACE_RDF "type"), ==, COR_RDF_TYPE);
  g_assert_cmpuint (cor_dictionary_intern_literal (layer, "a", COR_XSD_STRING, NULL), ==, plain);
  g_assert_cmpuint (cor_dictionary_intern_iri (layer, "a"), ==, size);
  g_assert_cmpuint (cor_dictionary_intern_blank (layer, "a"), ==, size + 1);
  g_assert_cmpuint (cor_dictionary_intern_literal (layer, "a", COR_TERM_NONE, "en"), ==, size + 2);
  g_assert_cmpuint (cor_dictionary_intern_literal (layer, "a", COR_TERM_NONE, "de"), ==, size + 3);
  g_assert_cmpuint (cor_dictionary_lookup_iri (base, "a"), ==, COR_TERM_NONE);
}

static void
test_spelling_escapes_controls (void)
{
  static const char text[] = "a\0\"\n\033\302\233é";
  g_autoptr (CorDictionary) dictionary = cor_dictionary_new ();
  g_autoptr (CorPrefixes) prefixes = cor_prefixes_new ();
  CorTermParts parts = { COR_TERM_LITERAL, text, sizeof text - 1, COR_XSD_TOKEN };
  g_autofree char *line = cor_spell_line (" one\n\ttwo\033 three", -1, 8);

  cor_prefixes_add_standard (prefixes);
  assert_spelling (dictionary, prefixes, cor_dictionary_intern (dictionary, &parts),
                   "\"a\\u0000\\\"\\n\\u001B\\u009Bé\"^^xsd:token");
  assert_spelling (dictionary, prefixes,
                   cor_dictionary_intern_iri (dictionary, COR_NAMESPACE_OWL "a."),
                   "<" COR_NAMESPACE_OWL "a.>");
  g_assert_cmpstr (line, ==, "one two�…");
}

static void
test_files_keep_their_blank_nodes (void)
{
  g_autoptr (CorGraph) graph = cor_graph_new ();
  CorTerm anonymous, first, second;

  cor_graph_begin_file (graph, "one.ttl", NULL, "turtle");
  anonymous = cor_graph_intern_blank (graph, NULL);
  first = cor_graph_intern_blank (graph, "b1");
  cor_graph_begin_file (graph, "two.ttl", NULL, "turtle");
  second = cor_graph_intern_blank (graph, "b1");
  g_assert_cmpuint (cor_graph_intern_blank (graph, "b1"), ==, second);
  cor_graph_finish (graph);

  assert_spelling (cor_graph_get_dictionary (graph), NULL, first, "_:b1");
  assert_spelling (cor_graph_get_dictionary (graph), NULL, anonymous, "_:b2");
  assert_spelling (cor_graph_get_dictionary (graph), NULL, second, "_:b3");
}

static void
test_every_source_is_kept (void)
{
  g_autoptr (CorGraph) graph = cor_graph_new ();
  CorSource source;

  cor_graph_begin_file (graph, "one.trig", NULL, "trig");
  cor_graph_add (graph, COR_TRIPLE (1, 2, 3), COR_TERM_NONE, 10);
  cor_graph_add (graph, COR_TRIPLE (1, 2, 4), 7, 11);
  cor_graph_begin_file (graph, "two.trig", NULL, "trig");
  cor_graph_add (graph, COR_TRIPLE (1, 2, 3), 8, 5);
  cor_graph_finish (graph);

  g_assert_cmpuint (cor_store_get_size (cor_graph_get_store (graph)), ==, 2);
  g_assert_true (cor_graph_get_source (graph, 1, 0, &source));
  g_assert_true (source.file == 0 && source.line == 11 && source.graph_name == 7);
  g_assert_true (cor_graph_get_source (graph, 0, 1, &source));
  g_assert_true (source.file == 1 && source.line == 5 && source.graph_name == 8);
  g_assert_false (cor_graph_get_source (graph, 0, 2, &source));
  g_assert_false (cor_graph_get_source (graph, 1, 1, &source));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/dictionary/terms-are-told-apart", test_terms_are_told_apart);
  g_test_add_func ("/spelling/escapes-controls", test_spelling_escapes_controls);
  g_test_add_func ("/graph/files-keep-their-blank-nodes", test_files_keep_their_blank_nodes);
  g_test_add_func ("/graph/every-source-is-kept", test_every_source_is_kept);
  return g_test_run ();
}
