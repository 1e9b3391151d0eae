#include "cor-evaluation-private.h"

#include "cor-assignment.h"
#include "cor-conditions.h"
#include "cor-value.h"

/* What the names of the graph denote. */
typedef struct
{
  const CorInterpretation *interpretation;
  CorDatatypes datatypes; /* those whose literals denote by value */
  GHashTable *values;     /* from the key of a value to its element */
  GString *key;
} Denotations;

static void
index_values (Denotations *self)
{
  const CorDictionary *names = cor_interpretation_get_dictionary (self->interpretation);

  self->values = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (CorTerm name = cor_dictionary_get_size (names) - 1; name >= COR_VOCABULARY_END; name--)
    {
      CorElement element = cor_interpretation_get_element (self->interpretation, name);
      CorTermParts parts = cor_dictionary_get_parts (names, name);

      if (element != COR_ELEMENT_NONE &&
          cor_value_get_key (&parts, self->datatypes, self->key) == COR_VALUE_KNOWN)
        g_hash_table_insert (self->values, g_strdup (self->key->str), GUINT_TO_POINTER (element));
    }
}

static CorElement
find_denotation (Denotations *self, const CorDictionary *dictionary, CorTerm name)
{
  const CorDictionary *names = cor_interpretation_get_dictionary (self->interpretation);
  CorTermParts parts = cor_dictionary_get_parts (dictionary, name);
  CorElement element;

  if (parts.datatype >= COR_VOCABULARY_END)
    {
      parts.datatype =
          cor_dictionary_lookup_iri (names, cor_dictionary_get_text (dictionary, parts.datatype));
      if (parts.datatype == COR_TERM_NONE)
        return COR_ELEMENT_NONE;
    }

  element =
      cor_interpretation_get_element (self->interpretation, cor_dictionary_lookup (names, &parts));
  if (element != COR_ELEMENT_NONE || parts.kind != COR_TERM_LITERAL)
    return element;

  if (self->values == NULL)
    index_values (self);
  if (cor_value_get_key (&parts, self->datatypes, self->key) != COR_VALUE_KNOWN)
    return COR_ELEMENT_NONE;
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->values, self->key->str));
}

static void
interpret_terms (CorEvaluation *self)
{
  g_autofree guint8 *is_seen = g_new0 (guint8, cor_dictionary_get_size (self->dictionary));
  g_autoptr (GString) key = g_string_new (NULL);

  /* In every regime, language tags ignore case. */
  Denotations denotations = { self->interpretation,
                              cor_datatypes_with (self->datatypes, COR_RDF_LANG_STRING),
                              .key = key };

  for (CorTripleId id = 0; id < cor_store_get_size (self->store); id++)
    {
      CorTriple triple = cor_store_get (self->store, id);
      const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };

      for (guint i = 0; i < G_N_ELEMENTS (terms); i++)
        {
          if (is_seen[terms[i]])
            continue;

          is_seen[terms[i]] = TRUE;
          if (cor_dictionary_get_kind (self->dictionary, terms[i]) == COR_TERM_BLANK)
            g_array_append_val (self->blank_nodes, terms[i]);
          else
            self->elements[terms[i]] = find_denotation (&denotations, self->dictionary, terms[i]);
        }
    }
  g_clear_pointer (&denotations.values, g_hash_table_unref);
}

CorEvaluation *
cor_evaluation_new (CorInterpretation *interpretation,
                    const CorEvaluationRequest *request,
                    GCancellable *cancellable,
                    GError **error)
{
  g_autoptr (CorEvaluation) self = g_atomic_rc_box_new0 (CorEvaluation);

  self->interpretation = cor_interpretation_ref (interpretation);
  self->dictionary = cor_dictionary_ref (request->dictionary);
  self->store = cor_store_ref (request->store);
  self->prefixes = cor_prefixes_new_completed (request->prefixes);
  self->datatypes = cor_regime_get_datatypes (request->regime, request->datatypes);
  self->elements = g_new0 (CorElement, cor_dictionary_get_size (request->dictionary));
  self->blank_nodes = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  interpret_terms (self);
  if (!cor_find_assignment (interpretation, self->dictionary, self->store, self->elements,
                            cancellable, error))
    return NULL;

  self->is_true = TRUE;
  for (CorTripleId id = 0; self->is_true && id < cor_store_get_size (self->store); id++)
    self->is_true = cor_evaluation_is_triple_true (self, id);

  self->breaches = cor_check_conditions (interpretation, request->regime, self->datatypes,
                                         self->prefixes, &self->unchecked, cancellable, error);
  return self->breaches != NULL ? g_steal_pointer (&self) : NULL;
}

CorEvaluation *
cor_evaluation_ref (CorEvaluation *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_evaluation (gpointer data)
{
  CorEvaluation *self = data;

  cor_interpretation_unref (self->interpretation);
  cor_dictionary_unref (self->dictionary);
  cor_store_unref (self->store);
  cor_prefixes_free (self->prefixes);
  g_free (self->elements);
  g_array_unref (self->blank_nodes);
  g_clear_pointer (&self->breaches, g_array_unref);
  g_free (self->unchecked);
}

void
cor_evaluation_unref (CorEvaluation *self)
{
  g_atomic_rc_box_release_full (self, clear_evaluation);
}

gboolean
cor_evaluation_is_true (const CorEvaluation *self)
{
  return self->is_true;
}

CorTriple
cor_evaluation_get_pair (const CorEvaluation *self, CorTripleId id)
{
  CorTriple triple = cor_store_get (self->store, id);

  return COR_TRIPLE (self->elements[triple.subject], self->elements[triple.predicate],
                     self->elements[triple.object]);
}

gboolean
cor_evaluation_is_triple_true (const CorEvaluation *self, CorTripleId id)
{
  return cor_store_contains (cor_interpretation_get_pairs (self->interpretation),
                             cor_evaluation_get_pair (self, id));
}

const CorTerm *
cor_evaluation_get_blank_nodes (const CorEvaluation *self, guint *n_nodes)
{
  *n_nodes = self->blank_nodes->len;
  return (const CorTerm *) self->blank_nodes->data;
}

CorElement
cor_evaluation_get_assignment (const CorEvaluation *self, CorTerm node)
{
  return self->elements[node];
}

guint
cor_evaluation_get_n_breaches (const CorEvaluation *self)
{
  return self->breaches->len;
}

const CorBreach *
cor_evaluation_get_breach (const CorEvaluation *self, guint index)
{
  return &g_array_index (self->breaches, CorBreach, index);
}

const char *
cor_evaluation_get_unchecked (const CorEvaluation *self)
{
  return self->unchecked;
}
