#include "test-reading.h"

#include "cor-spelling.h"

char *
test_describe_graph (const CorGraph *graph)
{
  const CorDictionary *dictionary = cor_graph_get_dictionary (graph);
  g_autoptr (CorPrefixes) prefixes = cor_prefixes_new ();
  GString *out = g_string_new (NULL);
  CorSource source;

  cor_prefixes_add (prefixes, "", "http://example.org/");
  cor_prefixes_add_standard (prefixes);
  for (CorTripleId id = 0; id < test_count_triples (graph); id++)
    for (guint nth = 0; cor_graph_get_source (graph, id, nth, &source); nth++)
      {
        g_string_append_printf (out, "%u: ", source.line);
        cor_append_triple (out, dictionary, prefixes,
                           cor_store_get (cor_graph_get_store (graph), id));
        if (source.graph_name != COR_TERM_NONE)
          cor_append_term (g_string_append_c (out, ' '), dictionary, prefixes, source.graph_name);
        g_string_append_c (out, '\n');
      }
  return g_string_free (out, FALSE);
}

CorGraph *
test_load_file (const char *path, const CorLoadOptions *options)
{
  g_autoptr (GError) error = NULL;
  CorGraph *graph = cor_load_files ((const char *[]){ path, NULL }, options, NULL, NULL, &error);

  g_assert_no_error (error);
  return graph;
}

CorGraph *
test_load_text (const char *name, const char *text, gssize length, const CorLoadOptions *options)
{
  g_autoptr (GError) error = NULL;
  CorGraph *graph = cor_load_text (name, text, length, options, NULL, &error);

  g_assert_no_error (error);
  return graph;
}

void
test_assert_reads (const char *name, const char *text, const char *description)
{
  for (gboolean strict = FALSE; strict <= TRUE; strict++)
    {
      g_autoptr (CorGraph) graph =
          test_load_text (name, text, -1, &(CorLoadOptions){ .strict = strict });
      g_autofree char *found = test_describe_graph (graph);

      g_assert_cmpstr (found, ==, description);
      g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 0);
    }
}

void
test_assert_error (const GError *error, CorError code, guint line, const char *cause)
{
  g_assert_error (error, COR_ERROR, (int) code);
  test_assert_contains (error->message, cause);
  g_assert_cmpuint (cor_error_get_position (error).line, ==, line);
}

void
test_assert_tolerates (const char *name, const char *text, guint line, const char *description)
{
  g_autoptr (CorGraph) graph = test_load_text (name, text, -1, NULL);
  g_autofree char *found = test_describe_graph (graph);
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (found, ==, description);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 1);
  g_assert_cmpstr (cor_graph_get_warning (graph, 0)->position.file, ==, name);
  g_assert_cmpuint (cor_graph_get_warning (graph, 0)->position.line, ==, line);

  g_assert_null (cor_load_text (name, text, -1, &(CorLoadOptions){ .strict = TRUE }, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, line, "");
}

void
test_assert_refuses (const char *name, const char *text, guint line, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (cor_load_text (name, text, -1, NULL, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, line, cause);
  g_assert_cmpstr (cor_error_get_position (error).file, ==, name);
}

GBytes *
test_gzip (const char *text, gsize length)
{
  g_autoptr (GZlibCompressor) compressor =
      g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();
  g_autoptr (GOutputStream) stream =
      g_converter_output_stream_new (memory, G_CONVERTER (compressor));

  g_assert_true (g_output_stream_write_all (stream, text, length, NULL, NULL, NULL));
  g_assert_true (g_output_stream_close (stream, NULL, NULL));
  return g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (memory));
}
