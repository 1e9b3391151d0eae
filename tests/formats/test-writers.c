#include "formats-support.h"

#define SAMPLE                                                                                     \
  ":Cider :madeOf [ :fruit :Apple ; :share 0.9 ], [ :fruit :Pear ] ; a :Drink ;"                   \
  "  :steps (:press :ferment) ; :note 'dry\\n\"still\"'@en ; :years 3 ."

static void
assert_written (const char *trig, const char *syntax, const char *expected)
{
  g_autoptr (CorGraph) graph = test_read_trig (trig);
  g_autofree char *text = test_write (graph, syntax);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_turtle (void)
{
  assert_written (SAMPLE, "turtle",
                  "@prefix : <http://example.org/> .\n"
                  "@prefix rdf: <" COR_NAMESPACE_RDF "> .\n"
                  "@prefix xsd: <" COR_NAMESPACE_XSD "> .\n"
                  "\n"
                  ":Cider\n"
                  "    a :Drink ;\n"
                  "    :madeOf [\n"
                  "        :fruit :Apple ;\n"
                  "        :share 0.9\n"
                  "    ], [ :fruit :Pear ] ;\n"
                  "    :steps ( :press :ferment ) ;\n"
                  "    :note \"\"\"dry\n\\\"still\\\"\"\"\"@en ;\n"
                  "    :years 3 .\n");
}

static void
test_trig (void)
{
  assert_written (":g { :a :p _:x . _:y :p _:y } _:x :p :b . [] :p :c .", "trig",
                  "@prefix : <http://example.org/> .\n"
                  "\n"
                  "_:x\n"
                  "    :p :b .\n"
                  "\n"
                  "[]\n"
                  "    :p :c .\n"
                  "\n"
                  ":g {\n"
                  "    :a\n"
                  "        :p _:x .\n"
                  "\n"
                  "    _:y\n"
                  "        :p _:y .\n"
                  "}\n");
}

static void
test_rdfxml (void)
{
  g_autoptr (CorGraph) graph = test_read_trig (SAMPLE);
  g_autofree char *text = test_write (graph, "rdfxml");

  test_assert_contains (text, " xmlns=\"http://example.org/\">\n");
  test_assert_contains (text, "\n  <Drink rdf:about=\"http://example.org/Cider\">\n");
  test_assert_contains (text, "\n    <madeOf>\n      <rdf:Description>\n        <fruit ");
  test_assert_contains (text, "\n    <steps rdf:parseType=\"Collection\">\n");
}

static void
test_jsonld (void)
{
  g_autoptr (CorGraph) graph = test_read_trig (SAMPLE);
  g_autofree char *text = test_write (graph, "jsonld");

  test_assert_contains (text, "\n    \"ns\": \"http://example.org/\",\n");
  test_assert_contains (text, "\n      \"@id\": \"ns:Cider\",\n      \"@type\": \"ns:Drink\",\n");
  test_assert_contains (text, "\n      \"ns:steps\": { \"@list\": [\n");
  test_assert_contains (text, "\n      \"ns:years\": 3\n");
}

static void
test_each_graph_once (void)
{
  assert_written (":g { <x:s> <x:p> <x:o> } <x:s> <x:p> <x:o> . :g { <x:s> <x:p> <x:o> }", "nquads",
                  "<x:s> <x:p> <x:o> .\n<x:s> <x:p> <x:o> <http://example.org/g> .\n");
}

static void
test_merged_graphs_are_reported (void)
{
  g_autoptr (CorGraph) graph = test_read_trig (":a :p :b . :g { :a :p :c }");
  guint n_syntaxes;
  const CorOutputSyntax *syntaxes = cor_output_syntax_list (&n_syntaxes);

  for (guint i = 0; i < 2 * n_syntaxes; i++)
    {
      const CorOutputSyntax *syntax = &syntaxes[i / 2];
      g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
      CorWriteRequest request = test_request_for (graph);

      request.ids = (const CorTripleId[]){ i % 2 };
      request.n_ids = 1;
      request.warnings = warnings;
      g_free (test_try_write (&request, syntax->name, NULL));
      g_assert_cmpuint (warnings->len, ==, i % 2 == 1 && !syntax->holds_named_graphs);
    }
}

static void
test_double_fragments_are_reported (void)
{
  g_autoptr (CorGraph) graph = test_read_trig (":a :p <x:b#c#d>, <x:e##>, '##' .");
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  CorWriteRequest request = test_request_for (graph);
  g_autoptr (CorGraph) copy = NULL;
  g_autofree char *text = NULL;

  request.warnings = warnings;
  text = test_try_write (&request, "jsonld", NULL);
  g_assert_cmpuint (warnings->len, ==, 1);
  test_assert_contains (warnings->pdata[0], "<x:b#c#d>");
  copy = test_read ("copy.jsonld", text);
  g_assert_true (test_is_same_dataset (graph, copy));
}

static void
test_rdfxml_refusals (void)
{
  static const char *const cases[][2] = {
    { ":s <http://example.org/1> :o .", "XML name" },
    { ":s <http://example.org/p/> :o .", "XML name" },
    { ":s <http://www.w3.org/2000/xmlns/p> :o .", "XML name" },
    { ":s rdf:li :o .", "word of the syntax" },
    { ":s :p 'bell \\u0007' .", "character" },
    { ":s :p 'nul \\u0000' .", "character" },
    { ":s :p '\\uFFFF' .", "character" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *trig = g_strconcat (":a :fine :b .\n", cases[i][0], NULL);
      g_autoptr (CorGraph) graph = test_read_trig (trig);
      CorWriteRequest request = test_request_for (graph);
      g_autoptr (GError) error = NULL;

      g_assert_null (test_try_write (&request, "rdfxml", &error));
      g_assert_error (error, COR_ERROR, COR_ERROR_INPUT);
      test_assert_contains (error->message, cases[i][1]);
      g_assert_cmpuint (cor_error_get_position (error).line, ==, 3);
    }
}

static gboolean
is_not_first (CorTripleId id, CorTriple triple, gpointer data)
{
  return id > 0;
}

static void
test_generalized (void)
{
  g_autoptr (CorDictionary) dictionary = cor_dictionary_new ();
  g_autoptr (CorStore) store = cor_store_new ();
  CorTerm iri = cor_dictionary_intern_iri (dictionary, "x:a");
  CorTerm blank = cor_dictionary_intern_blank (dictionary, "p");
  CorTerm literal = cor_dictionary_intern_literal (dictionary, "1", COR_TERM_NONE, NULL);
  CorWriteRequest request = { dictionary, store };
  g_autofree char *legal = NULL;
  g_autofree char *others = NULL;

  cor_store_add (store, COR_TRIPLE (iri, iri, iri), NULL);
  cor_store_add (store, COR_TRIPLE (literal, iri, iri), NULL);
  cor_store_add (store, COR_TRIPLE (iri, blank, blank), NULL);
  legal = test_try_write (&request, "ntriples", NULL);
  g_assert_cmpstr (legal, ==, "<x:a> <x:a> <x:a> .\n");

  request.generalized = TRUE;
  request.filter = is_not_first;
  others = test_try_write (&request, "turtle", NULL);
  g_assert_cmpstr (others, ==, "\n\"1\"\n    <x:a> <x:a> .\n\n<x:a>\n    _:p _:p .\n");
  g_assert_null (test_try_write (&request, "rdfxml", NULL));
  g_assert_null (test_try_write (&request, "jsonld", NULL));
}

static void
test_stopping (void)
{
  g_autoptr (GString) trig = g_string_new (NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (CorGraph) graph = NULL;
  guint n_syntaxes;
  const CorOutputSyntax *syntaxes = cor_output_syntax_list (&n_syntaxes);

  test_append_repeated (trig, ":s# :p 'a text that fills the buffer: #' .", 8000);
  graph = test_read_trig (trig->str);
  g_cancellable_cancel (cancellable);
  for (guint i = 0; i < 2 * n_syntaxes; i++)
    {
      char room[100];
      g_autoptr (GOutputStream) stream = g_memory_output_stream_new (room, sizeof room, NULL, NULL);
      CorWriteRequest request = test_request_for (graph);
      g_autoptr (GError) error = NULL;

      g_assert_false (cor_write_triples (&request, &syntaxes[i / 2], stream,
                                         i % 2 ? cancellable : NULL, &error));
      g_assert_error (error, G_IO_ERROR, (i % 2 ? G_IO_ERROR_CANCELLED : G_IO_ERROR_NO_SPACE));
    }
}

static void
test_syntax_for_path (void)
{
  g_assert_cmpstr (cor_output_syntax_for_path ("a.b/out.TTL")->name, ==, "turtle");
  g_assert_cmpstr (cor_output_syntax_for_path ("out.owl.gz")->name, ==, "rdfxml");
  g_assert_null (cor_output_syntax_for_path ("a.ttl/out"));
  g_assert_null (cor_output_syntax_for_path ("out.html"));
  g_assert_null (cor_output_syntax_lookup ("rdfa"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/writers/turtle", test_turtle);
  g_test_add_func ("/writers/trig", test_trig);
  g_test_add_func ("/writers/rdfxml", test_rdfxml);
  g_test_add_func ("/writers/jsonld", test_jsonld);
  g_test_add_func ("/writers/each-graph-once", test_each_graph_once);
  g_test_add_func ("/writers/merged-graphs-are-reported", test_merged_graphs_are_reported);
  g_test_add_func ("/writers/double-fragments-are-reported", test_double_fragments_are_reported);
  g_test_add_func ("/writers/rdfxml-refusals", test_rdfxml_refusals);
  g_test_add_func ("/writers/generalized", test_generalized);
  g_test_add_func ("/writers/stopping", test_stopping);
  g_test_add_func ("/writers/syntax-for-path", test_syntax_for_path);
  return g_test_run ();
}
