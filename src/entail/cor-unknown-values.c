#include "cor-unknown-values.h"

static void
add_instances (GArray *unknowns, GHashTable *places, const CorClosure *closure, CorTerm datatype)
{
  const CorDictionary *dictionary = cor_closure_get_dictionary (closure);
  CorStoreIter iter;
  CorTriple triple;

  cor_store_match (cor_closure_get_store (closure), COR_TRIPLE (0, COR_RDF_TYPE, datatype), &iter);
  while (cor_store_iter_next (&iter, &triple, NULL))
    {
      gpointer key = GUINT_TO_POINTER (triple.subject);
      CorUnknownValue *unknown;

      if (cor_datatypes_contains (cor_closure_get_datatypes (closure),
                                  cor_dictionary_get_parts (dictionary, triple.subject).datatype))
        continue;

      if (!g_hash_table_contains (places, key))
        {
          g_hash_table_insert (places, key, GUINT_TO_POINTER (unknowns->len));
          g_array_append_vals (unknowns, &(CorUnknownValue){ triple.subject }, 1);
        }
      unknown = &g_array_index (unknowns, CorUnknownValue,
                                GPOINTER_TO_UINT (g_hash_table_lookup (places, key)));
      unknown->datatypes = cor_datatypes_with (unknown->datatypes, datatype);
      unknown->space = cor_value_space_intersect (unknown->datatypes);
    }
}

GArray *
cor_list_unknown_values (const CorClosure *closure)
{
  g_autoptr (GHashTable) places = g_hash_table_new (NULL, NULL);
  GArray *unknowns = g_array_new (FALSE, FALSE, sizeof (CorUnknownValue));

  if (cor_regime_find_rule (cor_closure_get_regime (closure), "value-type") != NULL)
    COR_DATATYPES_FOREACH (datatype, cor_closure_get_datatypes (closure))
      add_instances (unknowns, places, closure, datatype);
  return unknowns;
}
