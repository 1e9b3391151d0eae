/* The conditions on literals and datatypes: RDF 1.1 Semantics, sections 7 and 8. */

#include "config.h"

#include "cor-checker.h"
#include "cor-spelling.h"
#include "cor-value-space.h"
#include "cor-value.h"

#include <glib/gi18n-lib.h>

#define MAX_LITERAL_CHARS 80

typedef struct
{
  CorChecker *checker;
  const CorDictionary *names;
  GHashTable *literal_by_value;
  CorTerm *literal_by_element; /* the first one with a known value */
  CorDatatypes interpreted;
} Values;

static char *
spell (const Values *self, CorTerm name)
{
  g_autofree char *spelling = cor_spell_term (self->names, self->checker->prefixes, name);

  return cor_spell_line (spelling, -1, MAX_LITERAL_CHARS);
}

/* Translators: in the sentences of this file {u} and {v} are literals or datatypes, and {x} is an
 * element. */
static void
report (Values *self,
        const char *condition,
        const char *sentence,
        CorElement x,
        CorTerm u,
        CorTerm v)
{
  CorSlots slots = { 0 };

  cor_slots_take (&slots, 'u', spell (self, u));
  if (v != COR_TERM_NONE)
    cor_slots_take (&slots, 'v', spell (self, v));
  cor_checker_report (self->checker, condition, sentence, &(CorBindings){ COR_BIND ('x', x) },
                      &slots);
}

static void
check_literal (Values *self, CorTerm literal, CorElement element, GString *key)
{
  CorTermParts parts = cor_dictionary_get_parts (self->names, literal);
  CorValueStatus status = cor_value_get_key (&parts, self->checker->datatypes, key);
  CorTerm equal, fellow = self->literal_by_element[element];
  CorTermParts fellow_parts;

  /* In 2004 an ill-typed literal denoted something, though no literal value. */
  if (status == COR_VALUE_ILL_TYPED && self->checker->regime != COR_REGIME_RDFS_2004)
    report (self, "ill-typed", _ ("{u} is ill-typed, so it must denote nothing."), element, literal,
            COR_TERM_NONE);
  if (status != COR_VALUE_KNOWN)
    return;

  equal = GPOINTER_TO_UINT (g_hash_table_lookup (self->literal_by_value, key->str));
  if (equal == COR_TERM_NONE)
    g_hash_table_insert (self->literal_by_value, g_strdup (key->str), GUINT_TO_POINTER (literal));
  else if (cor_interpretation_get_element (self->checker->interpretation, equal) != element)
    report (self, "equal-values",
            _ ("{u} and {v} are the same value, but they denote two elements."), element, equal,
            literal);

  if (fellow == COR_TERM_NONE)
    {
      self->literal_by_element[element] = literal;
      return;
    }
  fellow_parts = cor_dictionary_get_parts (self->names, fellow);
  if (cor_value_differs (&fellow_parts, &parts, self->checker->datatypes))
    report (self, "distinct-values",
            _ ("{u} and {v} are different values, but they denote one element."), element, fellow,
            literal);
}

static CorDatatypes
get_datatypes_of (const Values *self, CorElement element, CorElement type)
{
  CorDatatypes datatypes = COR_DATATYPES_NONE;
  CorStoreIter iter;
  CorTriple pair;

  cor_store_match (self->checker->pairs, COR_TRIPLE (element, type, 0), &iter);
  while (cor_store_iter_next (&iter, &pair, NULL))
    {
      guint n_names;
      const CorTerm *names =
          cor_interpretation_get_names (self->checker->interpretation, pair.object, &n_names);

      for (guint i = 0; i < n_names; i++)
        datatypes = cor_datatypes_with (datatypes, names[i]);
    }
  return cor_datatypes_intersection (datatypes, self->interpreted);
}

static void
check_known_value (Values *self, CorElement element, CorDatatypes actual)
{
  CorTerm literal = self->literal_by_element[element];
  CorTermParts parts = cor_dictionary_get_parts (self->names, literal);
  CorDatatypes due;

  cor_value_classify (&parts, self->checker->datatypes, &due);
  COR_DATATYPES_FOREACH (datatype, self->interpreted)
    if (cor_datatypes_contains (due, datatype) != cor_datatypes_contains (actual, datatype))
      report (self, "datatype",
              cor_datatypes_contains (due, datatype)
                  ? _ ("{u} is one of the values of {v}, but {x} does not have that type.")
                  : _ ("{u} is none of the values of {v}, but {x} has that type."),
              element, literal, datatype);
}

/* Whether some value lies in just these datatypes, among those that are interpreted. */
static gboolean
is_possible (const Values *self, CorDatatypes datatypes)
{
  CorValueSpace cell;

  for (guint nth = 0; cor_value_space_get_cell (datatypes, nth, &cell); nth++)
    if (cor_datatypes_equal (cor_datatypes_intersection (cell.containing, self->interpreted),
                             datatypes))
      return TRUE;
  return FALSE;
}

static void
check_unknown_value (Values *self, CorElement element, CorDatatypes datatypes)
{
  CorSlots slots = { 0 };

  if (cor_datatypes_get_size (datatypes) == 0 || is_possible (self, datatypes))
    return;

  cor_slots_take (&slots, 'l', cor_datatypes_to_string (datatypes));
  cor_checker_report (self->checker, "datatype",
                      /* Translators: {x} is an element, and {l} a list of datatypes. */
                      _ ("No value lies in exactly the datatypes that {x} has: {l}."),
                      &(CorBindings){ COR_BIND ('x', element) }, &slots);
}

static void
check_members (Values *self, CorElement type)
{
  for (CorElement element = 1; element <= self->checker->n_elements; element++)
    if (self->literal_by_element[element] != COR_TERM_NONE)
      check_known_value (self, element, get_datatypes_of (self, element, type));
    else
      check_unknown_value (self, element, get_datatypes_of (self, element, type));
}

void
cor_checker_check_values (CorChecker *self, gboolean has_types)
{
  g_autoptr (GHashTable) literal_by_value =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree CorTerm *literal_by_element = g_new0 (CorTerm, self->n_elements + 1);
  g_autoptr (GString) key = g_string_new (NULL);
  Values values = { self, cor_interpretation_get_dictionary (self->interpretation),
                    literal_by_value, literal_by_element };

  for (CorElement element = 1; element <= self->n_elements; element++)
    {
      guint n_names;
      const CorTerm *names = cor_interpretation_get_names (self->interpretation, element, &n_names);

      for (guint i = 0; i < n_names; i++)
        if (cor_datatypes_contains (self->datatypes, names[i]))
          values.interpreted = cor_datatypes_with (values.interpreted, names[i]);
        else
          check_literal (&values, names[i], element, key);
    }

  if (has_types && cor_checker_need (self, COR_RDF_TYPE) != COR_ELEMENT_NONE)
    check_members (&values, cor_checker_need (self, COR_RDF_TYPE));
}
