#include "config.h"

#include "cor-value-builtins.h"

#include "cor-value-space.h"

#include <glib/gi18n-lib.h>

static gboolean
is_datatype (const CorRuleContext *context, const CorTerm *arguments)
{
  return cor_datatypes_contains (context->datatypes, arguments[0]);
}

static gboolean
are_datatypes (const CorRuleContext *context, const CorTerm *arguments)
{
  return is_datatype (context, arguments) && is_datatype (context, arguments + 1);
}

static CorDatatypes
get_pair (CorTerm a, CorTerm b)
{
  return cor_datatypes_with (cor_datatypes_with (COR_DATATYPES_NONE, a), b);
}

static gboolean
has_unknown_value (const CorRuleContext *context, const CorTerm *arguments)
{
  return cor_dictionary_get_kind (context->dictionary, arguments[0]) != COR_TERM_LITERAL ||
         !cor_datatypes_contains (
             context->datatypes,
             cor_dictionary_get_parts (context->dictionary, arguments[0]).datatype);
}

static gboolean
are_disjoint (const CorRuleContext *context, const CorTerm *arguments)
{
  return are_datatypes (context, arguments) &&
         cor_value_space_is_disjoint (arguments[0], arguments[1]);
}

static gboolean
is_not_contained (const CorRuleContext *context, const CorTerm *arguments)
{
  return are_datatypes (context, arguments) &&
         !cor_value_space_is_contained (arguments[0], arguments[1]);
}

static gboolean
are_overlapping (const CorRuleContext *context, const CorTerm *arguments)
{
  return arguments[0] < arguments[1] && are_datatypes (context, arguments) &&
         !cor_value_space_is_disjoint (arguments[0], arguments[1]) &&
         !cor_value_space_is_contained (arguments[0], arguments[1]) &&
         !cor_value_space_is_contained (arguments[1], arguments[0]);
}

static void
list_overlapping (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  COR_DATATYPES_FOREACH (other, context->datatypes)
    if (are_overlapping (context, (CorTerm[]){ arguments[0], other }))
      g_array_append_val (results, other);
}

static CorDatatypes
find_holding_common (const CorRuleContext *context, const CorTerm *arguments)
{
  CorValueSpace common = cor_value_space_intersect (get_pair (arguments[0], arguments[1]));
  CorDatatypes holding = cor_datatypes_intersection (common.containing, context->datatypes);

  if (!are_datatypes (context, arguments) || common.size == 0)
    return COR_DATATYPES_NONE;

  for (guint i = 0; i < 2; i++)
    holding.bits &= ~cor_value_space_intersect (get_pair (arguments[i], 0)).containing.bits;
  return holding;
}

static gboolean
holds_common (const CorRuleContext *context, const CorTerm *arguments)
{
  return cor_datatypes_contains (find_holding_common (context, arguments), arguments[2]);
}

static void
list_holding_common (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  CorDatatypes holding = find_holding_common (context, arguments);

  COR_DATATYPES_FOREACH (datatype, holding)
    g_array_append_val (results, datatype);
}

static void
append_samples (const CorRuleContext *context, CorDatatypes datatypes, GArray *results)
{
  CorTermParts parts;

  for (guint nth = 0; cor_value_space_get_sample (datatypes, context->datatypes, nth, &parts);
       nth++)
    {
      CorTerm sample = cor_rule_context_intern (context, &parts);

      if (sample != COR_TERM_NONE)
        g_array_append_val (results, sample);
    }
}

static gboolean
has_sample (const CorRuleContext *context, CorDatatypes datatypes, CorTerm term)
{
  CorTermParts parts;

  for (guint nth = 0; cor_value_space_get_sample (datatypes, context->datatypes, nth, &parts);
       nth++)
    if (cor_dictionary_lookup (context->dictionary, &parts) == term)
      return TRUE;
  return FALSE;
}

static gboolean
is_sample (const CorRuleContext *context, const CorTerm *arguments)
{
  return is_datatype (context, arguments) &&
         has_sample (context, get_pair (arguments[0], 0), arguments[1]);
}

static void
list_samples (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  if (is_datatype (context, arguments))
    append_samples (context, get_pair (arguments[0], 0), results);
}

static gboolean
share_one_value (const CorRuleContext *context, const CorTerm *arguments)
{
  return are_datatypes (context, arguments) &&
         cor_value_space_intersect (get_pair (arguments[0], arguments[1])).size == 1;
}

static gboolean
is_only_common (const CorRuleContext *context, const CorTerm *arguments)
{
  return share_one_value (context, arguments) &&
         has_sample (context, get_pair (arguments[0], arguments[1]), arguments[2]);
}

static void
list_only_common (const CorRuleContext *context, const CorTerm *arguments, GArray *results)
{
  if (share_one_value (context, arguments))
    append_samples (context, get_pair (arguments[0], arguments[1]), results);
}

const CorBuiltin cor_builtin_unknown_value = { N_ ("the value of {1} is not known"),
                                               has_unknown_value };
const CorBuiltin cor_builtin_is_datatype = { N_ ("{1} is a recognised datatype"), is_datatype };
const CorBuiltin cor_builtin_disjoint = { N_ ("{1} and {2} share no value"), are_disjoint };
const CorBuiltin cor_builtin_not_contained = { N_ ("{1} has a value that {2} lacks"),
                                               is_not_contained };
const CorBuiltin cor_builtin_sample = { N_ ("{2} is a sample value of {1}"), is_sample,
                                        list_samples };
const CorBuiltin cor_builtin_overlapping = { N_ ("{1} and {2} share some values"), are_overlapping,
                                             list_overlapping };
const CorBuiltin cor_builtin_holds_common = { N_ ("{3} has every value that {1} and {2} share"),
                                              holds_common, list_holding_common };
const CorBuiltin cor_builtin_only_common = { N_ ("{3} is the only value that {1} and {2} share"),
                                             is_only_common, list_only_common };
