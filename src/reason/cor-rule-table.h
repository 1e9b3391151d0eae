#pragma once

#include "cor-rule.h"

G_BEGIN_DECLS

/* What the files of rules are written with. A table ends in a zeroed rule. */

extern const CorRule cor_rules_rdf_axioms[];
extern const CorRule cor_rules_rdf[];
extern const CorRule cor_rules_rdfs_axioms[];
extern const CorRule cor_rules_rdfs[];
extern const CorRule cor_rules_rdfs_ext[];
extern const CorRule cor_rules_rdfs_2004[]; /* where that edition differs */
extern const CorRule cor_rules_rdfs_2001[];
extern const CorRule cor_rules_owl_equality[];
extern const CorRule cor_rules_owl_properties[];
extern const CorRule cor_rules_owl_classes[];
extern const CorRule cor_rules_owl_datatypes[];
extern const CorRule cor_rules_owl_schema[];

/* What the values of literals add: from `d` upward, from `rdf` upward and from `rdfs` upward,
 * owl2-rl included. */
extern const CorRule cor_rules_value_d[];
extern const CorRule cor_rules_value_rdf[];
extern const CorRule cor_rules_value_rdfs[];

/* Built-ins that several tables use. */
extern const CorBuiltin cor_builtin_different;       /* (a, b) are not the same term */
extern const CorBuiltin cor_builtin_literal;         /* (term) */
extern const CorBuiltin cor_builtin_not_literal;     /* (term) */
extern const CorBuiltin cor_builtin_membership;      /* (term) is some rdf:_n */
extern const CorBuiltin cor_builtin_recognised;      /* (datatype); generates */
extern const CorBuiltin cor_builtin_datatype_of;     /* (literal, recognised datatype); generates */
extern const CorBuiltin cor_builtin_value_in;        /* (literal, recognised datatype); generates */
extern const CorBuiltin cor_builtin_value_not_in;    /* (literal with a value, recognised one) */
extern const CorBuiltin cor_builtin_ill_typed;       /* (literal) */
extern const CorBuiltin cor_builtin_different_value; /* (literal, literal) */
extern const CorBuiltin cor_builtin_narrower;        /* (recognised, another one); generates */

/* (literal, other literal). It generates those that occur, so give the rule both as @occurring. */
extern const CorBuiltin cor_builtin_same_value;

/* (literal, the blank node that rdfs-2004 allocates to it), and the reverse; both generate. */
extern const CorBuiltin cor_builtin_allocated;
extern const CorBuiltin cor_builtin_stands_for;

#define A COR_VARIABLE ('a')
#define B COR_VARIABLE ('b')
#define C COR_VARIABLE ('c')
#define D COR_VARIABLE ('d')
#define E COR_VARIABLE ('e')
#define K COR_VARIABLE ('k')
#define L COR_VARIABLE ('l')
#define M COR_VARIABLE ('m')
#define N COR_VARIABLE ('n')
#define P COR_VARIABLE ('p')
#define Q COR_VARIABLE ('q')
#define R COR_VARIABLE ('r')
#define U COR_VARIABLE ('u')
#define V COR_VARIABLE ('v')
#define W COR_VARIABLE ('w')
#define X COR_VARIABLE ('x')
#define Y COR_VARIABLE ('y')
#define Z COR_VARIABLE ('z')

#define TYPE COR_RDF_TYPE
#define SUBCLASS COR_RDFS_SUBCLASS_OF
#define SUBPROPERTY COR_RDFS_SUBPROPERTY_OF
#define SAME_AS COR_OWL_SAME_AS

#define IF(...) .premises = { __VA_ARGS__ }
#define WHERE(...) .conditions = { __VA_ARGS__ }
#define THEN(...)                                                                                  \
  .conclusions = (const CorTriple[]){ __VA_ARGS__ },                                               \
  .n_conclusions = sizeof ((const CorTriple[]){ __VA_ARGS__ }) / sizeof (CorTriple)

G_END_DECLS
