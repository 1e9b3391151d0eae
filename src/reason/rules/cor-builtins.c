#include "config.h"

#include "cor-literals.h"
#include "cor-rule-table.h"
#include "cor-value-space.h"
#include "cor-value.h"

#include <glib/gi18n-lib.h>

CorTerm
cor_rule_context_intern (const CorRuleContext *self, const CorTermParts *parts)
{
  return self->may_add_terms ? cor_dictionary_intern (self->dictionary, parts)
                             : cor_dictionary_lookup (self->dictionary, parts);
}

static gboolean
is_literal (const CorRuleContext *context, CorTerm term)
{
  return cor_dictionary_get_kind (context->dictionary, term) == COR_TERM_LITERAL;
}

static void
append_datatypes (GArray *results, CorDatatypes datatypes)
{
  COR_DATATYPES_FOREACH (datatype, datatypes)
    g_array_append_val (results, datatype);
}

static void
append_if_any (GArray *results, CorTerm term)
{
  if (term != COR_TERM_NONE)
    g_array_append_val (results, term);
}

static gboolean
test_different (const CorRuleContext *context, const CorTerm *arguments)
{
  return arguments[0] != arguments[1];
}

const CorBuiltin cor_builtin_different = { N_ ("{1} is not {2}"), test_different };

static gboolean
test_literal (const CorRuleContext *context, const CorTerm *arguments)
{
  return is_literal (context, arguments[0]);
}

const CorBuiltin cor_builtin_literal = { N_ ("{1} is a literal"), test_literal };

static gboolean
test_not_literal (const CorRuleContext *context, const CorTerm *arguments)
{
  return !is_literal (context, arguments[0]);
}

const CorBuiltin cor_builtin_not_literal = { N_ ("{1} is no literal"), test_not_literal };

static gboolean
test_membership (const CorRuleContext *context, const CorTerm *arguments)
{
  return cor_dictionary_get_kind (context->dictionary, arguments[0]) == COR_TERM_IRI &&
         cor_iri_is_membership (cor_dictionary_get_text (context->dictionary, arguments[0]));
}

const CorBuiltin cor_builtin_membership = { N_ ("{1} is one of rdf:_1, rdf:_2, …"),
                                            test_membership };

static gboolean
test_recognised (const CorRuleContext *context, const CorTerm *arguments)
{
  return cor_datatypes_contains (context->datatypes, arguments[0]);
}

static void
generate_recognised (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  append_datatypes (results, context->datatypes);
}

const CorBuiltin cor_builtin_recognised = { N_ ("{1} is a recognised datatype"), test_recognised,
                                            generate_recognised };

static CorTerm
get_recognised_datatype (const CorRuleContext *context, CorTerm term)
{
  CorTerm datatype;

  if (!is_literal (context, term))
    return COR_TERM_NONE;

  datatype = cor_dictionary_get_parts (context->dictionary, term).datatype;
  return cor_datatypes_contains (context->datatypes, datatype) ? datatype : COR_TERM_NONE;
}

static gboolean
test_datatype_of (const CorRuleContext *context, const CorTerm *arguments)
{
  return get_recognised_datatype (context, arguments[0]) == arguments[1];
}

static void
generate_datatype_of (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  append_if_any (results, get_recognised_datatype (context, arguments[0]));
}

const CorBuiltin cor_builtin_datatype_of = { N_ ("{1} is written with the recognised datatype {2}"),
                                             test_datatype_of, generate_datatype_of };

static gboolean
test_value_in (const CorRuleContext *context, const CorTerm *arguments)
{
  return cor_datatypes_contains (cor_literals_get_datatypes (context, arguments[0]), arguments[1]);
}

static void
generate_value_in (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  append_datatypes (results, cor_literals_get_datatypes (context, arguments[0]));
}

const CorBuiltin cor_builtin_value_in = { N_ ("the value of {1} lies in the datatype {2}"),
                                          test_value_in, generate_value_in };

static gboolean
test_value_not_in (const CorRuleContext *context, const CorTerm *arguments)
{
  CorTerm own = get_recognised_datatype (context, arguments[0]);
  CorDatatypes containing;

  if (own == COR_TERM_NONE || own == arguments[1])
    return FALSE;

  containing = cor_literals_get_datatypes (context, arguments[0]);
  return !cor_datatypes_equal (containing, COR_DATATYPES_NONE) &&
         !cor_datatypes_contains (containing, arguments[1]) &&
         cor_datatypes_contains (context->datatypes, arguments[1]);
}

const CorBuiltin cor_builtin_value_not_in = { N_ ("the value of {1} lies outside the datatype {2}"),
                                              test_value_not_in };

static gboolean
test_ill_typed (const CorRuleContext *context, const CorTerm *arguments)
{
  CorTermParts parts;

  if (!is_literal (context, arguments[0]))
    return FALSE;

  parts = cor_dictionary_get_parts (context->dictionary, arguments[0]);
  return cor_value_classify (&parts, context->datatypes, NULL) == COR_VALUE_ILL_TYPED;
}

const CorBuiltin cor_builtin_ill_typed = { N_ ("{1} is ill-typed"), test_ill_typed };

static gboolean
test_different_value (const CorRuleContext *context, const CorTerm *arguments)
{
  CorTermParts a;
  CorTermParts b;

  if (arguments[0] == arguments[1] || !is_literal (context, arguments[0]))
    return FALSE;

  a = cor_dictionary_get_parts (context->dictionary, arguments[0]);
  b = cor_dictionary_get_parts (context->dictionary, arguments[1]);
  return cor_value_differs (&a, &b, context->datatypes);
}

const CorBuiltin cor_builtin_different_value = { N_ ("{1} and {2} have different values"),
                                                 test_different_value };

static gboolean
test_same_value (const CorRuleContext *context, const CorTerm *arguments)
{
  CorTermParts a;
  CorTermParts b;

  if (arguments[0] == arguments[1] || !is_literal (context, arguments[0]))
    return FALSE;

  a = cor_dictionary_get_parts (context->dictionary, arguments[0]);
  b = cor_dictionary_get_parts (context->dictionary, arguments[1]);
  return cor_value_equal (&a, &b, context->datatypes);
}

static void
generate_same_value (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  cor_literals_find_equal (context, arguments[0], results);
}

const CorBuiltin cor_builtin_same_value = { N_ ("{1} and {2} spell the same value"),
                                            test_same_value, generate_same_value, TRUE };

static gboolean
test_narrower (const CorRuleContext *context, const CorTerm *arguments)
{
  return arguments[0] != arguments[1] && test_recognised (context, arguments) &&
         test_recognised (context, arguments + 1) &&
         cor_value_space_is_contained (arguments[0], arguments[1]);
}

static void
generate_narrower (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  if (!test_recognised (context, arguments))
    return;

  COR_DATATYPES_FOREACH (wide, context->datatypes)
    if (test_narrower (context, (CorTerm[]){ arguments[0], wide }))
      g_array_append_val (results, wide);
}

const CorBuiltin cor_builtin_narrower = { N_ ("every value of {1} is a value of {2}"),
                                          test_narrower, generate_narrower };

static CorTerm
get_allocated (const CorRuleContext *context, CorTerm term)
{
  return is_literal (context, term) ? cor_literals_get_partner (context->literals, term)
                                    : COR_TERM_NONE;
}

static gboolean
test_allocated (const CorRuleContext *context, const CorTerm *arguments)
{
  return get_allocated (context, arguments[0]) == arguments[1];
}

static void
generate_allocated (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  append_if_any (results, get_allocated (context, arguments[0]));
}

const CorBuiltin cor_builtin_allocated = { N_ ("{2} is the blank node allocated to {1}"),
                                           test_allocated, generate_allocated };

static gboolean
test_stands_for (const CorRuleContext *context, const CorTerm *arguments)
{
  return get_allocated (context, arguments[1]) == arguments[0];
}

static void
generate_stands_for (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  if (cor_dictionary_get_kind (context->dictionary, arguments[0]) == COR_TERM_BLANK)
    append_if_any (results, cor_literals_get_partner (context->literals, arguments[0]));
}

const CorBuiltin cor_builtin_stands_for = { N_ ("{1} is the blank node allocated to {2}"),
                                            test_stands_for, generate_stands_for };
