#include "cor-interpretation.h"

#include "cor-json-tree.h"
#include "cor-spelling.h"

/* One entry to a line, so that the file can be searched and edited. */

static void
append_string (GString *out, const char *text)
{
  cor_json_node_append_canonical (&(CorJsonNode){ COR_JSON_STRING, .text = text }, out);
}

static void
append_id (GString *out, const CorInterpretation *self, CorElement element)
{
  append_string (out, cor_interpretation_get_id (self, element));
}

static gboolean
is_just_opened (const GString *out)
{
  return out->str[out->len - 1] == '[' || out->str[out->len - 1] == '{';
}

static void
begin_entry (GString *out, int depth)
{
  g_string_append_printf (out, "%s\n%*s", is_just_opened (out) ? "" : ",", 2 * depth, "");
}

static void
close_bracket (GString *out, int depth, char bracket)
{
  if (!is_just_opened (out))
    g_string_append_printf (out, "\n%*s", 2 * depth, "");
  g_string_append_c (out, bracket);
}

static void
append_set (GString *out, const CorInterpretation *self, const char *key, CorElementFlags flag)
{
  begin_entry (out, 1);
  g_string_append_printf (out, "\"%s\": [", key);
  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (self); element++)
    if (cor_interpretation_get_flags (self, element) & flag)
      {
        begin_entry (out, 2);
        append_id (out, self, element);
      }
  close_bracket (out, 1, ']');
}

static void
append_extension (GString *out, const CorInterpretation *self, CorElement property)
{
  CorStoreIter iter;
  CorTriple pair;

  begin_entry (out, 2);
  append_id (out, self, property);
  g_string_append (out, ": [");
  cor_store_match (cor_interpretation_get_pairs (self), COR_TRIPLE (0, property, 0), &iter);
  while (cor_store_iter_next (&iter, &pair, NULL))
    {
      begin_entry (out, 3);
      g_string_append_c (out, '[');
      append_id (out, self, pair.subject);
      g_string_append (out, ", ");
      append_id (out, self, pair.object);
      g_string_append_c (out, ']');
    }
  close_bracket (out, 2, ']');
}

static void
append_names (GString *out, const CorInterpretation *self, const char *key, CorTermKind kind)
{
  const CorDictionary *dictionary = cor_interpretation_get_dictionary (self);

  begin_entry (out, 1);
  g_string_append_printf (out, "\"%s\": {", key);
  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (self); element++)
    {
      guint n_names;
      const CorTerm *names = cor_interpretation_get_names (self, element, &n_names);

      for (guint i = 0; i < n_names; i++)
        if (cor_dictionary_get_kind (dictionary, names[i]) == kind)
          {
            g_autofree char *spelling = cor_spell_term (dictionary, NULL, names[i]);

            begin_entry (out, 2);
            append_string (out, spelling);
            g_string_append (out, ": ");
            append_id (out, self, element);
          }
    }
  close_bracket (out, 1, '}');
}

char *
cor_interpretation_to_json (const CorInterpretation *self)
{
  GString *out;

  g_return_val_if_fail (!cor_interpretation_has_sets (self), NULL);

  out = g_string_new ("{");
  append_set (out, self, "IR", COR_ELEMENT_RESOURCE);
  append_set (out, self, "IP", COR_ELEMENT_PROPERTY);

  begin_entry (out, 1);
  g_string_append (out, "\"IEXT\": {");
  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (self); element++)
    if (cor_interpretation_get_flags (self, element) & COR_ELEMENT_PROPERTY)
      append_extension (out, self, element);
  close_bracket (out, 1, '}');

  append_names (out, self, "IS", COR_TERM_IRI);
  append_names (out, self, "IL", COR_TERM_LITERAL);
  g_string_append (out, "\n}\n");
  return g_string_free (out, FALSE);
}
