#include "formats-support.h"

#include "cor-isomorphism.h"

CorGraph *
test_try_read (const char *name, const char *text, gboolean strict, GError **error)
{
  return cor_load_text (name, text, -1, &(CorLoadOptions){ .base = TEST_BASE, .strict = strict },
                        NULL, error);
}

CorGraph *
test_read (const char *name, const char *text)
{
  g_autoptr (GError) error = NULL;
  CorGraph *graph = test_try_read (name, text, FALSE, &error);

  if (graph == NULL)
    g_error ("%s:%u: %s\n%.3000s", name, cor_error_get_position (error).line, error->message, text);
  return graph;
}

CorGraph *
test_read_trig (const char *text)
{
  g_autofree char *whole = g_strconcat (TEST_PREFIXES, text, NULL);

  return test_read ("test.trig", whole);
}

CorWriteRequest
test_request_for (const CorGraph *graph)
{
  return (CorWriteRequest){ cor_graph_get_dictionary (graph), cor_graph_get_store (graph),
                            cor_graph_get_prefixes (graph), graph };
}

char *
test_try_write (const CorWriteRequest *request, const char *syntax, GError **error)
{
  g_autoptr (GOutputStream) stream = g_memory_output_stream_new_resizable ();
  GMemoryOutputStream *memory = G_MEMORY_OUTPUT_STREAM (stream);

  if (!cor_write_triples (request, cor_output_syntax_lookup (syntax), stream, NULL, error))
    {
      g_assert_cmpuint (g_memory_output_stream_get_data_size (memory), ==, 0);
      return NULL;
    }

  g_output_stream_write (stream, "", 1, NULL, NULL);
  g_output_stream_close (stream, NULL, NULL);
  return g_memory_output_stream_steal_data (memory);
}

char *
test_write (const CorGraph *graph, const char *syntax)
{
  CorWriteRequest request = test_request_for (graph);
  g_autoptr (GError) error = NULL;
  char *text = test_try_write (&request, syntax, &error);

  g_assert_no_error (error);
  return text;
}

gboolean
test_is_same_dataset (const CorGraph *a, const CorGraph *b)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GHashTable) mapping =
      cor_find_isomorphism (a, b, COR_ISOMORPHISM_DATASET, NULL, &error);

  g_assert_no_error (error);
  return mapping != NULL;
}

void
test_assert_dataset (const CorGraph *graph, const char *trig)
{
  g_autoptr (CorGraph) expected = test_read_trig (trig);

  if (!test_is_same_dataset (graph, expected))
    g_error ("Expected:\n%s\nGot:\n%s", trig, test_write (graph, "trig"));
}

void
test_assert_written_as (const CorGraph *graph, const CorOutputSyntax *syntax, const char *text)
{
  g_autofree char *name = g_strconcat ("written.", syntax->extension, NULL);
  g_autoptr (GHashTable) mapping = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (CorGraph) copy = test_try_read (name, text, TRUE, &error);

  if (copy != NULL)
    mapping = cor_find_isomorphism (
        graph, copy, syntax->holds_named_graphs ? COR_ISOMORPHISM_DATASET : COR_ISOMORPHISM_TRIPLES,
        NULL, &error);
  if (mapping == NULL)
    g_error ("Line %u: %s\n%.9000s\nWanted:\n%.9000s\nGot:\n%.9000s",
             error != NULL ? cor_error_get_position (error).line : 0,
             error != NULL ? error->message : "another dataset", text, test_write (graph, "nquads"),
             copy != NULL ? test_write (copy, "nquads") : "");
  g_assert_cmpuint (cor_graph_get_n_warnings (copy), ==, 0);
}

void
test_assert_refused (const char *name,
                     const char *text,
                     gboolean strict,
                     CorError code,
                     guint line,
                     const char *part)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (CorGraph) graph = test_try_read (name, text, strict, &error);

  if (graph != NULL)
    g_error ("This should have been refused: %.300s", text);
  test_assert_contains (error->message, part);
  g_assert_error (error, COR_ERROR, (int) code);
  g_assert_cmpstr (cor_error_get_position (error).file, ==, name);
  g_assert_cmpuint (cor_error_get_position (error).line, ==, line);
}

void
test_assert_warning (const CorGraph *graph, guint index, guint line, const char *part)
{
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), >, index);
  test_assert_contains (cor_graph_get_warning (graph, index)->message, part);
  g_assert_cmpuint (cor_graph_get_warning (graph, index)->position.line, ==, line);
}

guint
test_find_line (const CorGraph *graph, const char *object)
{
  const CorStore *store = cor_graph_get_store (graph);
  CorSource source;

  for (CorTripleId id = 0; cor_graph_get_source (graph, id, 0, &source); id++)
    if (g_str_equal (object, cor_dictionary_get_text (cor_graph_get_dictionary (graph),
                                                      cor_store_get (store, id).object)))
      return source.line;
  return 0;
}

void
test_append_repeated (GString *out, const char *text, guint count)
{
  for (guint i = 0; i < count; i++)
    for (const char *next = text; *next != '\0'; next++)
      if (*next == '#' || *next == '+')
        g_string_append_printf (out, "%u", i + (*next == '+'));
      else
        g_string_append_c (out, *next);
}
