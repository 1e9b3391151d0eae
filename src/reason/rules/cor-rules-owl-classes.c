#include "config.h"

#include "cor-rule-table.h"
#include "cor-value.h"

#include <glib/gi18n-lib.h>

/* OWL 2 Profiles, section 4.3, tables 6 and 7: classes, and axioms about them. */

/* By value, since files write a cardinality as 1 as often as with xsd:nonNegativeInteger. */
static gboolean
is_number (const CorRuleContext *context, CorTerm term, const char *digit)
{
  CorTermParts parts = cor_dictionary_get_parts (context->dictionary, term);
  CorTermParts number = { COR_TERM_LITERAL, digit, 1, COR_XSD_INTEGER };

  return cor_value_equal (&parts, &number, cor_datatypes_known ());
}

static gboolean
test_zero (const CorRuleContext *context, const CorTerm *arguments)
{
  return is_number (context, arguments[0], "0");
}

static const CorBuiltin zero = { N_ ("{1} is the number 0"), test_zero };

static gboolean
test_one (const CorRuleContext *context, const CorTerm *arguments)
{
  return is_number (context, arguments[0], "1");
}

static const CorBuiltin one = { N_ ("{1} is the number 1"), test_one };

const CorRule cor_rules_owl_classes[] = {
  {
      .id = "cls-thing",
      .name = N_ ("The class of everything"),
      .sentence = N_ ("OWL has the class of all things built in."),
      THEN ({ COR_OWL_THING, TYPE, COR_OWL_CLASS }),
  },
  {
      .id = "cls-nothing1",
      .name = N_ ("The empty class"),
      .sentence = N_ ("OWL has the empty class built in."),
      THEN ({ COR_OWL_NOTHING, TYPE, COR_OWL_CLASS }),
  },
  {
      .id = "cls-nothing2",
      .name = N_ ("Instance of the empty class"),
      .sentence = N_ ("{x} belongs to the class that has no instance."),
      IF ({ X, TYPE, COR_OWL_NOTHING }),
  },
  {
      .id = "cls-int1",
      .name = N_ ("All parts of an intersection"),
      .sentence = N_ ("{x} belongs to each of {l}. So it is a {c}."),
      IF ({ C, COR_OWL_INTERSECTION_OF, L }, { X, TYPE, M }),
      .list = COR_LIST_EACH,
      THEN ({ X, TYPE, C }),
      .schema = "1",
  },
  {
      .id = "cls-int2",
      .name = N_ ("Part of an intersection"),
      .sentence = N_ ("{x} is a {c}, so in particular it is a {m}."),
      IF ({ C, COR_OWL_INTERSECTION_OF, L }, { X, TYPE, C }),
      .list = COR_LIST_ANY,
      THEN ({ X, TYPE, M }),
      .schema = "1",
  },
  {
      .id = "cls-uni",
      .name = N_ ("Part of a union"),
      .sentence = N_ ("{x} is a {m}, which is enough to be a {c}."),
      IF ({ C, COR_OWL_UNION_OF, L }, { X, TYPE, M }),
      .list = COR_LIST_ANY,
      THEN ({ X, TYPE, C }),
      .schema = "1",
  },
  {
      .id = "cls-com",
      .name = N_ ("Complement"),
      .sentence = N_ ("Nothing is both a {c} and a {d}, since one is the complement of the other, "
                      "and yet {x} is."),
      IF ({ C, COR_OWL_COMPLEMENT_OF, D }, { X, TYPE, C }, { X, TYPE, D }),
      .schema = "1",
  },
  {
      .id = "cls-svf1",
      .name = N_ ("Some value in a class"),
      .sentence = N_ ("{x} {p} {y}, which is a {c}. So {x} is a {r}."),
      IF ({ R, COR_OWL_SOME_VALUES_FROM, C },
          { R, COR_OWL_ON_PROPERTY, P },
          { X, P, Y },
          { Y, TYPE, C }),
      THEN ({ X, TYPE, R }),
      .schema = "12",
  },
  {
      .id = "cls-svf2",
      .name = N_ ("Some value"),
      .sentence = N_ ("{x} {p} {y}, and any value will do. So {x} is a {r}."),
      IF ({ R, COR_OWL_SOME_VALUES_FROM, COR_OWL_THING },
          { R, COR_OWL_ON_PROPERTY, P },
          { X, P, Y }),
      THEN ({ X, TYPE, R }),
      .schema = "12",
  },
  {
      .id = "cls-avf",
      .name = N_ ("Only values in a class"),
      .sentence = N_ ("{x} is a {r}, and {x} {p} {y}. So {y} is a {c}."),
      IF ({ R, COR_OWL_ALL_VALUES_FROM, C },
          { R, COR_OWL_ON_PROPERTY, P },
          { X, TYPE, R },
          { X, P, Y }),
      THEN ({ Y, TYPE, C }),
      .schema = "12",
  },
  {
      .id = "cls-hv1",
      .name = N_ ("Required value"),
      .sentence = N_ ("To be a {r} is to have {y} for {p}, and {x} is one. So {x} {p} {y}."),
      IF ({ R, COR_OWL_HAS_VALUE, Y }, { R, COR_OWL_ON_PROPERTY, P }, { X, TYPE, R }),
      THEN ({ X, P, Y }),
      .schema = "12",
  },
  {
      .id = "cls-hv2",
      .name = N_ ("Defining value"),
      .sentence = N_ ("{x} {p} {y}, and that is all that it takes to be a {r}."),
      IF ({ R, COR_OWL_HAS_VALUE, Y }, { R, COR_OWL_ON_PROPERTY, P }, { X, P, Y }),
      THEN ({ X, TYPE, R }),
      .schema = "12",
  },
  {
      .id = "cls-maxc1",
      .name = N_ ("No value allowed"),
      .sentence = N_ ("{x} can have no value for {p}, and yet it has {y}."),
      IF ({ R, COR_OWL_MAX_CARDINALITY, K },
          { R, COR_OWL_ON_PROPERTY, P },
          { X, TYPE, R },
          { X, P, Y }),
      WHERE ({ &zero, { K } }),
      .schema = "12",
  },
  {
      .id = "cls-maxc2",
      .name = N_ ("At most one value"),
      .sentence = N_ ("{x} can have only one value for {p}, and it has both {y} and {z}. So they "
                      "are the same."),
      IF ({ R, COR_OWL_MAX_CARDINALITY, K },
          { R, COR_OWL_ON_PROPERTY, P },
          { X, TYPE, R },
          { X, P, Y },
          { X, P, Z }),
      WHERE ({ &one, { K } }),
      THEN ({ Y, SAME_AS, Z }),
      .schema = "12",
  },
  {
      .id = "cls-maxqc1",
      .name = N_ ("No value of a class allowed"),
      .sentence = N_ ("{x} can have no {c} for {p}, and yet it has {y}, which is one."),
      IF ({ R, COR_OWL_MAX_QUALIFIED_CARDINALITY, K },
          { R, COR_OWL_ON_PROPERTY, P },
          { R, COR_OWL_ON_CLASS, C },
          { X, TYPE, R },
          { X, P, Y },
          { Y, TYPE, C }),
      WHERE ({ &zero, { K } }),
      .schema = "123",
  },
  {
      .id = "cls-maxqc2",
      .name = N_ ("No value allowed"),
      .sentence = N_ ("{x} can have no value for {p}, and yet it has {y}."),
      IF ({ R, COR_OWL_MAX_QUALIFIED_CARDINALITY, K },
          { R, COR_OWL_ON_PROPERTY, P },
          { R, COR_OWL_ON_CLASS, COR_OWL_THING },
          { X, TYPE, R },
          { X, P, Y }),
      WHERE ({ &zero, { K } }),
      .schema = "123",
  },
  {
      .id = "cls-maxqc3",
      .name = N_ ("At most one value of a class"),
      .sentence = N_ ("{x} can have only one {c} for {p}, and both {y} and {z} are such. So they "
                      "are the same."),
      IF ({ R, COR_OWL_MAX_QUALIFIED_CARDINALITY, K },
          { R, COR_OWL_ON_PROPERTY, P },
          { R, COR_OWL_ON_CLASS, C },
          { X, TYPE, R },
          { X, P, Y },
          { Y, TYPE, C },
          { X, P, Z },
          { Z, TYPE, C }),
      WHERE ({ &one, { K } }),
      THEN ({ Y, SAME_AS, Z }),
      .schema = "123",
  },
  {
      .id = "cls-maxqc4",
      .name = N_ ("At most one value"),
      .sentence = N_ ("{x} can have only one value for {p}, and it has both {y} and {z}. So they "
                      "are the same."),
      IF ({ R, COR_OWL_MAX_QUALIFIED_CARDINALITY, K },
          { R, COR_OWL_ON_PROPERTY, P },
          { R, COR_OWL_ON_CLASS, COR_OWL_THING },
          { X, TYPE, R },
          { X, P, Y },
          { X, P, Z }),
      WHERE ({ &one, { K } }),
      THEN ({ Y, SAME_AS, Z }),
      .schema = "123",
  },
  {
      .id = "cls-oo",
      .name = N_ ("Listed instance"),
      .sentence = N_ ("{m} is one of the things that make up {c}."),
      IF ({ C, COR_OWL_ONE_OF, L }),
      .list = COR_LIST_ANY,
      THEN ({ M, TYPE, C }),
      .schema = "1",
  },
  {
      .id = "cax-sco",
      .name = N_ ("Subclass"),
      .sentence = N_ ("Every {c} is a {d}, and {x} is a {c}. So {x} is a {d}."),
      .kind = COR_RULE_RESTATED,
      IF ({ C, SUBCLASS, D }, { X, TYPE, C }),
      THEN ({ X, TYPE, D }),
  },
  {
      .id = "cax-eqc1",
      .name = N_ ("Equivalent class"),
      .sentence = N_ ("To be a {c} is to be a {d}, and {x} is a {c}. So it is a {d}."),
      IF ({ C, COR_OWL_EQUIVALENT_CLASS, D }, { X, TYPE, C }),
      THEN ({ X, TYPE, D }),
      .schema = "1",
  },
  {
      .id = "cax-eqc2",
      .name = N_ ("Equivalent class"),
      .sentence = N_ ("To be a {c} is to be a {d}, and {x} is a {d}. So it is a {c}."),
      IF ({ C, COR_OWL_EQUIVALENT_CLASS, D }, { X, TYPE, D }),
      THEN ({ X, TYPE, C }),
      .schema = "1",
  },
  {
      .id = "cax-dw",
      .name = N_ ("Disjoint classes"),
      .sentence = N_ ("Nothing is both a {c} and a {d}, and yet {x} is."),
      IF ({ C, COR_OWL_DISJOINT_WITH, D }, { X, TYPE, C }, { X, TYPE, D }),
      .schema = "1",
  },
  {
      .id = "cax-adc",
      .name = N_ ("Disjoint classes"),
      .sentence = N_ ("{m} and {n} are listed among classes that share no instance, and yet {x} "
                      "belongs to both."),
      IF ({ A, TYPE, COR_OWL_ALL_DISJOINT_CLASSES },
          { A, COR_OWL_MEMBERS, L },
          { X, TYPE, M },
          { X, TYPE, N }),
      .list = COR_LIST_PAIR,
      .schema = "12",
  },
  { 0 },
};
