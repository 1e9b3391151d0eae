#include "cor-question.h"

#include "cor-value.h"

#include <stdlib.h>

typedef struct
{
  CorQuestion *question;
  const CorDictionary *terms;

  /* Where no rule makes language tags ignore case: the premises' tagged strings, by value. */
  GHashTable *tagged_strings;
} Importer;

static char *
dup_tagged_key (const CorTermParts *parts)
{
  GString *key = g_string_new (NULL);

  cor_value_get_key (parts, cor_datatypes_all (), key);
  return g_string_free (key, FALSE);
}

static GHashTable *
index_tagged_strings (const CorDictionary *dictionary)
{
  GHashTable *table = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (CorTerm term = cor_dictionary_get_size (dictionary) - 1; term >= COR_VOCABULARY_END; term--)
    if (cor_dictionary_get_kind (dictionary, term) == COR_TERM_LITERAL)
      {
        CorTermParts parts = cor_dictionary_get_parts (dictionary, term);

        if (parts.language != NULL)
          g_hash_table_insert (table, dup_tagged_key (&parts), GUINT_TO_POINTER (term));
      }
  return table;
}

static CorTerm
add_variable (CorQuestion *question, const CorTermParts *parts, guint place)
{
  CorQuestionVariable variable = { .label = g_strdup (parts->text), .first_place = place };

  if (cor_dictionary_lookup (question->dictionary, parts) == COR_TERM_NONE)
    variable.term = cor_dictionary_intern (question->dictionary, parts);
  else
    {
      g_autofree char *stem = g_strconcat (parts->text, "_", NULL);
      guint counter = 0;

      variable.term = cor_dictionary_add_unlabelled_blank (question->dictionary);
      cor_dictionary_label_blank (question->dictionary, variable.term, stem, &counter);
    }
  g_array_append_val (question->variables, variable);
  return variable.term;
}

static CorTerm
import_constant (Importer *self, CorTerm term, const CorTermParts *parts, gboolean by_value)
{
  CorDictionary *dictionary = self->question->dictionary;

  if (!by_value && parts->language != NULL && !cor_dictionary_lookup (dictionary, parts))
    {
      g_autofree char *key = dup_tagged_key (parts);

      if (self->tagged_strings == NULL)
        self->tagged_strings = index_tagged_strings (dictionary);
      if (g_hash_table_contains (self->tagged_strings, key))
        return GPOINTER_TO_UINT (g_hash_table_lookup (self->tagged_strings, key));
    }
  return cor_dictionary_import (dictionary, self->terms, term);
}

static void
import_triples (CorQuestion *question,
                CorClosure *closure,
                const CorDictionary *terms,
                const CorStore *conclusion)
{
  g_autofree CorTerm *numbers = g_new0 (CorTerm, cor_dictionary_get_size (terms));
  gboolean by_value =
      cor_datatypes_contains (cor_closure_get_datatypes (closure), COR_RDF_LANG_STRING);
  Importer importer = { question, terms };

  for (guint i = 0; i < question->n_triples; i++)
    {
      CorTriple triple = cor_store_get (conclusion, i);

      for (guint position = 0; position < 3; position++)
        {
          CorTerm term = cor_triple_get_term (triple, position);
          CorTermParts parts;

          if (numbers[term] != COR_TERM_NONE)
            continue;

          parts = cor_dictionary_get_parts (terms, term);
          numbers[term] = parts.kind == COR_TERM_BLANK
                              ? add_variable (question, &parts, 3 * i + position)
                              : import_constant (&importer, term, &parts, by_value);
        }
      question->triples[i] =
          COR_TRIPLE (numbers[triple.subject], numbers[triple.predicate], numbers[triple.object]);
    }
  g_clear_pointer (&importer.tagged_strings, g_hash_table_unref);
}

static void
split_into_parts (CorQuestion *self)
{
  g_autofree guint8 *is_variable =
      cor_question_mark_variables (self, cor_dictionary_get_size (self->dictionary));

  g_clear_pointer (&self->parts, cor_parts_free);
  self->parts = cor_parts_new_for_triples (self->triples, self->n_triples, is_variable);
  for (guint part = 0; part < self->parts->n_parts; part++)
    for (guint i = self->parts->starts[part]; i < self->parts->starts[part + 1]; i++)
      {
        self->part_of[self->parts->rows[i]] = part;
        self->place_in_part[self->parts->rows[i]] = i - self->parts->starts[part];
      }
}

static void
clear_variable (gpointer data)
{
  g_free (((CorQuestionVariable *) data)->label);
}

static GArray *
new_variables (void)
{
  GArray *variables = g_array_new (FALSE, FALSE, sizeof (CorQuestionVariable));

  g_array_set_clear_func (variables, clear_variable);
  return variables;
}

CorQuestion *
cor_question_new (CorClosure *closure, const CorDictionary *terms, const CorStore *conclusion)
{
  CorQuestion *self = g_new0 (CorQuestion, 1);

  self->dictionary = cor_dictionary_new_layer (cor_closure_get_dictionary (closure));
  self->n_triples = cor_store_get_size (conclusion);
  self->triples = g_new (CorTriple, self->n_triples);
  self->part_of = g_new (guint, self->n_triples);
  self->place_in_part = g_new (guint, self->n_triples);
  self->variables = new_variables ();
  self->fixed = new_variables ();
  if (cor_regime_find_rule (cor_closure_get_regime (closure), "ill-typed") != NULL)
    self->checked = cor_closure_get_datatypes (closure);

  import_triples (self, closure, terms, conclusion);
  split_into_parts (self);
  return self;
}

void
cor_question_free (CorQuestion *self)
{
  g_array_unref (self->variables);
  g_array_unref (self->fixed);
  cor_dictionary_unref (self->dictionary);
  cor_parts_free (self->parts);
  g_free (self->triples);
  g_free (self->part_of);
  g_free (self->place_in_part);
  g_free (self);
}

static int
compare_with_variable (const void *term, const void *variable)
{
  CorTerm a = *(const CorTerm *) term, b = ((const CorQuestionVariable *) variable)->term;

  return (a > b) - (a < b);
}

static const CorQuestionVariable *
find_among (const GArray *variables, CorTerm term)
{
  if (variables->len == 0)
    return NULL;
  return bsearch (&term, variables->data, variables->len, sizeof (CorQuestionVariable),
                  compare_with_variable);
}

const CorQuestionVariable *
cor_question_find_variable (const CorQuestion *self, CorTerm term)
{
  return find_among (self->variables, term);
}

const char *
cor_question_find_label (const CorQuestion *self, CorTerm term)
{
  const CorQuestionVariable *variable = find_among (self->variables, term);

  if (variable == NULL)
    variable = find_among (self->fixed, term);
  return variable != NULL ? variable->label : NULL;
}

guint8 *
cor_question_mark_variables (const CorQuestion *self, guint32 n_terms)
{
  guint8 *is_variable = g_new0 (guint8, n_terms);

  for (guint i = 0; i < self->variables->len; i++)
    is_variable[g_array_index (self->variables, CorQuestionVariable, i).term] = TRUE;
  return is_variable;
}

void
cor_question_fix_variables (CorQuestion *self, const CorStore *definitions)
{
  gsize n_variables;
  g_autofree CorQuestionVariable *variables = g_array_steal (self->variables, &n_variables);

  for (gsize i = 0; i < n_variables; i++)
    {
      gboolean is_defined = cor_store_count (definitions, COR_TRIPLE (variables[i].term, 0, 0)) > 0;

      g_array_append_val (is_defined ? self->fixed : self->variables, variables[i]);
    }
  split_into_parts (self);
}

/* An ill-typed literal denotes nothing, so no rule may be told that it occurs. */
static CorTerm
keep_if_denoting (const CorQuestion *self, CorTerm term)
{
  CorTermParts parts = cor_dictionary_get_parts (self->dictionary, term);

  return cor_question_find_variable (self, term) != NULL ||
                 cor_value_classify (&parts, self->checked, NULL) == COR_VALUE_ILL_TYPED
             ? COR_TERM_NONE
             : term;
}

static CorTriple
get_pattern (const CorQuestion *self, guint index)
{
  return COR_TRIPLE (keep_if_denoting (self, self->triples[index].subject),
                     keep_if_denoting (self, self->triples[index].predicate),
                     keep_if_denoting (self, self->triples[index].object));
}

gboolean
cor_question_is_arguable (const CorQuestion *self, guint index)
{
  return cor_triple_equal (get_pattern (self, index), self->triples[index]);
}

CorClosure *
cor_question_extend (const CorQuestion *self,
                     CorClosure *closure,
                     GCancellable *cancellable,
                     GError **error)
{
  g_autofree CorTriple *patterns = g_new (CorTriple, self->n_triples);
  CorOverlay overlay = { self->dictionary, patterns, self->n_triples, .value_steps = TRUE };

  for (guint i = 0; i < self->n_triples; i++)
    patterns[i] = get_pattern (self, i);
  return cor_closure_extend (closure, &overlay, cancellable, error);
}
