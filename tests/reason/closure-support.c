#include "closure-support.h"

#include "cor-loader.h"
#include "test-support.h"

CorGraph *
read_graph (const char *text)
{
  g_autofree char *document = g_strconcat (TEST_PREFIXES, text, NULL);
  g_autoptr (GError) error = NULL;
  CorGraph *graph =
      cor_load_text ("test.trig", document, -1, &(CorLoadOptions){ .from = "trig" }, NULL, &error);

  g_assert_no_error (error);
  return graph;
}

CorClosure *
close_text (CorRegime regime, const char *text)
{
  g_autoptr (CorGraph) graph = read_graph (text);
  g_autoptr (GError) error = NULL;
  CorClosure *closure = cor_closure_new (graph, &COR_CLOSURE_OPTIONS (regime), NULL, NULL, &error);

  g_assert_no_error (error);
  return closure;
}

CorTriple
parse_triple (const CorClosure *closure, const char *text)
{
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (cor_closure_get_dictionary (closure));
  g_autoptr (GError) error = NULL;
  CorTriple triple;

  cor_parse_triple (text, cor_graph_get_prefixes (cor_closure_get_graph (closure)), NULL, layer,
                    &triple, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (cor_dictionary_get_size (layer), ==,
                    cor_dictionary_get_size (cor_closure_get_dictionary (closure)));
  return triple;
}

CorTerm
parse_term (const CorClosure *closure, const char *text)
{
  g_autofree char *triple = g_strconcat (text, " a rdfs:Resource", NULL);

  return parse_triple (closure, triple).subject;
}

CorTripleId
find_triple (const CorClosure *closure, const char *text)
{
  return cor_store_find (cor_closure_get_store (closure), parse_triple (closure, text));
}

gboolean
holds (const CorClosure *closure, const char *text)
{
  return find_triple (closure, text) != COR_TRIPLE_ID_NONE;
}

char *
repeat_text (const char *start, const char *format, guint count, const char *end)
{
  GString *text = g_string_new (start);

  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, format, i, i + 1);
  g_string_append (text, end);
  return g_string_free (text, FALSE);
}
