#include "config.h"

#include "cor-rule-table.h"

#include <glib/gi18n-lib.h>

/* RDF Semantics (2004), section 7. A literal cannot be a subject there, so a blank node is
 * allocated to each, and stands in for it. */

static gboolean
test_plain (const CorRuleContext *context, const CorTerm *arguments)
{
  CorTerm datatype = cor_dictionary_get_parts (context->dictionary, arguments[0]).datatype;

  return datatype == COR_XSD_STRING || datatype == COR_RDF_LANG_STRING;
}

static const CorBuiltin plain = { N_ ("{1} is a plain literal"), test_plain };

static gboolean
test_well_typed (const CorRuleContext *context, const CorTerm *arguments)
{
  return !cor_builtin_ill_typed.test (context, arguments);
}

static const CorBuiltin well_typed = { N_ ("{1} is well-typed"), test_well_typed };

const CorRule cor_rules_rdfs_2004[] = {
  {
      .id = "se1",
      .name = N_ ("Something as the object"),
      .sentence = N_ ("{x} {p} {y}, so there is something, {b}, such that {x} {p} {b}."),
      .kind = COR_RULE_MATCHING,
      IF ({ X, P, Y }),
      THEN ({ X, P, B }),
  },
  {
      .id = "se2",
      .name = N_ ("Something as the subject"),
      .sentence = N_ ("{x} {p} {y}, so there is something, {b}, such that {b} {p} {y}."),
      .kind = COR_RULE_MATCHING,
      IF ({ X, P, Y }),
      THEN ({ B, P, Y }),
  },
  {
      .id = "lg",
      .name = N_ ("Blank node for a literal"),
      .sentence = N_ ("{x} {p} {y}, and the blank node {b} stands for {y}."),
      IF ({ X, P, Y }),
      WHERE ({ &cor_builtin_allocated, { Y, B } }),
      THEN ({ X, P, B }),
  },
  {
      .id = "gl",
      .name = N_ ("Literal for its blank node"),
      .sentence = N_ ("{x} {p} {b}, and that blank node stands for {y}."),
      IF ({ X, P, B }),
      WHERE ({ &cor_builtin_stands_for, { B, Y } }),
      THEN ({ X, P, Y }),
  },
  {
      .id = "rdf1",
      .name = N_ ("Predicate is a property"),
      .sentence = N_ ("{p} relates {x} to {y}, so it is a property."),
      IF ({ X, P, Y }),
      THEN ({ P, TYPE, COR_RDF_PROPERTY }),
  },
  {
      .id = "rdf2",
      .name = N_ ("XML literal"),
      .sentence = N_ ("{y} is well-formed XML, so {b}, which stands for it, is an XML literal."),
      IF ({ X, P, Y }),
      WHERE ({ &cor_builtin_datatype_of, { Y, COR_RDF_XML_LITERAL } },
             { &well_typed, { Y } },
             { &cor_builtin_allocated, { Y, B } }),
      THEN ({ B, TYPE, COR_RDF_XML_LITERAL }),
  },
  {
      .id = "rdfsax",
      .name = N_ ("RDFS axiom"),
      .sentence = N_ ("RDFS says this of its own vocabulary."),
      THEN ({ COR_RDF_XML_LITERAL, SUBCLASS, COR_RDFS_LITERAL }),
  },
  {
      .id = "rdfsax",
      .name = N_ ("Recognised datatype"),
      .sentence = N_ ("{d} is one of the recognised datatypes."),
      WHERE ({ &cor_builtin_recognised, { D } }),
      THEN ({ D, TYPE, COR_RDFS_DATATYPE }),
  },
  {
      .id = "rdfs1",
      .name = N_ ("Plain literal"),
      .sentence = N_ ("{y} is a plain literal, so {b}, which stands for it, is a literal value."),
      IF ({ X, P, Y }),
      WHERE ({ &plain, { Y } }, { &cor_builtin_allocated, { Y, B } }),
      THEN ({ B, TYPE, COR_RDFS_LITERAL }),
  },
  {
      .id = "rdfs3",
      .name = N_ ("Range"),
      .sentence = N_ ("Every value of {p} is a {c}, and {x} {p} {y}. So {y} is a {c}."),
      IF ({ P, COR_RDFS_RANGE, C }, { X, P, Y }),
      WHERE ({ &cor_builtin_not_literal, { Y } }),
      THEN ({ Y, TYPE, C }),
      .schema = "1",
  },
  {
      .id = "rdfs4b",
      .name = N_ ("Object is a resource"),
      .sentence = N_ ("{y} is a value of {p}, so it is a resource."),
      IF ({ X, P, Y }),
      WHERE ({ &cor_builtin_not_literal, { Y } }),
      THEN ({ Y, TYPE, COR_RDFS_RESOURCE }),
  },
  {
      .id = "rdfs7",
      .name = N_ ("Subproperty"),
      .sentence = N_ ("{p} implies {q}, and {x} {p} {y}. So {x} {q} {y}."),
      IF ({ P, SUBPROPERTY, Q }, { X, P, Y }),
      THEN ({ X, Q, Y }),
      .schema = "1",
  },
  {
      .id = "rdfD1",
      .name = N_ ("Type of a literal"),
      .sentence = N_ ("{y} is a well-typed {d}, so {b}, which stands for it, is one."),
      IF ({ D, TYPE, COR_RDFS_DATATYPE }, { X, P, Y }),
      WHERE ({ &cor_builtin_datatype_of, { Y, D } },
             { &well_typed, { Y } },
             { &cor_builtin_allocated, { Y, B } }),
      THEN ({ B, TYPE, D }),
  },
  {
      .id = "rdfD2",
      .name = N_ ("Equal values"),
      .sentence = N_ ("{x} {p} {u}, and {v} spells the same value."),
      .kind = COR_RULE_VALUE_STEP,
      IF ({ X, P, U }),
      WHERE ({ &cor_builtin_same_value, { U, V } }),
      THEN ({ X, P, V }),
      .occurring = "uv",
  },
  {
      .id = "rdfDAx",
      .name = N_ ("Contained value space"),
      .sentence = N_ ("Every value of the datatype {d} is a value of {e}."),
      WHERE ({ &cor_builtin_recognised, { D } }, { &cor_builtin_narrower, { D, E } }),
      THEN ({ D, SUBCLASS, E }),
  },
  {
      .id = "xml-clash",
      .name = N_ ("XML clash"),
      .sentence = N_ ("{y} is not well-formed XML and so is no literal value, yet {b}, which "
                      "stands for it, has to be one."),
      IF ({ B, TYPE, COR_RDFS_LITERAL }),
      WHERE ({ &cor_builtin_stands_for, { B, Y } },
             { &cor_builtin_datatype_of, { Y, COR_RDF_XML_LITERAL } },
             { &cor_builtin_ill_typed, { Y } }),
  },
  { 0 },
};
