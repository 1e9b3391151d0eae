#include "config.h"

#include "cor-rule-table.h"
#include "cor-value-builtins.h"

#include <glib/gi18n-lib.h>

/* Under RDF 1.1 the instances of a recognised datatype are exactly its values. The standard's rule
 * table misses what follows from that, and these rules add it. There is no predicate for equality
 * below OWL, so a rule about equal things is written once for each place in a triple. */

#define EQUAL_VALUE(premise, conclusion)                                                           \
  {                                                                                                \
    .id = "value-equal", .name = N_ ("Equal values"),                                              \
    .sentence =                                                                                    \
        N_ ("{u} and {v} are the same value, so what is true of one is true of the other."),       \
    .kind = COR_RULE_VALUE_STEP, IF ({ TERMS premise }),                                           \
    WHERE ({ &cor_builtin_same_value, { U, V } }), THEN ({ TERMS conclusion }), .occurring = "uv", \
  }

#define ONLY_VALUE(premise, conclusion)                                                            \
  {                                                                                                \
    .id = "value-only", .name = N_ ("The only common value"),                                      \
    .sentence =                                                                                    \
        N_ ("{u} is both a {d} and a {e}, and only {v} is both, so what is true of one is "        \
            "true of the other."),                                                                 \
    .kind = COR_RULE_VALUE_STEP, IF ({ U, TYPE, D }, { U, TYPE, E }, { TERMS premise }),           \
    WHERE ({ &cor_builtin_recognised, { D } }, { &cor_builtin_overlapping, { D, E } },             \
           { &cor_builtin_only_common, { D, E, V } }, { &cor_builtin_unknown_value, { U } }),      \
    THEN ({ TERMS conclusion }), .schema = "12",                                                   \
  }

#define TERMS(subject, predicate, object) subject, predicate, object

const CorRule cor_rules_value_d[] = {
  {
      .id = "ill-typed",
      .name = N_ ("Ill-typed literal"),
      .sentence = N_ ("{y} is no value of its datatype, so what is said of {x} cannot be true."),
      IF ({ X, P, Y }),
      WHERE ({ &cor_builtin_ill_typed, { Y } }),
  },
  EQUAL_VALUE ((X, P, U), (X, P, V)),
  { 0 },
};

const CorRule cor_rules_value_rdf[] = {
  {
      .id = "value-type",
      .name = N_ ("A value's datatypes"),
      .sentence = N_ ("The value {u} is one of those of {d}."),
      .kind = COR_RULE_VALUE_STEP,
      WHERE ({ &cor_builtin_value_in, { U, D } }),
      THEN ({ U, TYPE, D }),
      .occurring = "u",
  },
  {
      .id = "value-sample",
      .name = N_ ("A datatype has values"),
      .sentence = N_ ("Every datatype has values, and {u} is one of those of {d}."),
      .kind = COR_RULE_VALUE_STEP,
      WHERE ({ &cor_builtin_recognised, { D } }, { &cor_builtin_sample, { D, U } }),
      THEN ({ U, TYPE, D }),
  },
  {
      .id = "value-wider",
      .name = N_ ("A wider datatype"),
      .sentence = N_ ("{x} is a {d}, and each value of that datatype is also a {e}."),
      .kind = COR_RULE_VALUE_STEP,
      IF ({ X, TYPE, D }),
      WHERE ({ &cor_builtin_recognised, { D } },
             { &cor_builtin_narrower, { D, E } },
             { &cor_builtin_unknown_value, { X } }),
      THEN ({ X, TYPE, E }),
  },
  {
      .id = "value-common",
      .name = N_ ("The common values of two datatypes"),
      .sentence = N_ ("{x} is both a {d} and a {e}, and each value that is both is also a {c}."),
      .kind = COR_RULE_VALUE_STEP,
      IF ({ X, TYPE, D }, { X, TYPE, E }),
      WHERE ({ &cor_builtin_recognised, { D } },
             { &cor_builtin_overlapping, { D, E } },
             { &cor_builtin_holds_common, { D, E, C } },
             { &cor_builtin_unknown_value, { X } }),
      THEN ({ X, TYPE, C }),
  },
  EQUAL_VALUE ((U, P, Y), (V, P, Y)),
  EQUAL_VALUE ((X, U, Y), (X, V, Y)),
  ONLY_VALUE ((U, P, Y), (V, P, Y)),
  ONLY_VALUE ((X, U, Y), (X, V, Y)),
  ONLY_VALUE ((X, P, U), (X, P, V)),
  ONLY_VALUE ((V, P, Y), (U, P, Y)),
  ONLY_VALUE ((X, V, Y), (X, U, Y)),
  ONLY_VALUE ((X, P, V), (X, P, U)),
  {
      .id = "value-outside",
      .name = N_ ("A value outside its datatype"),
      .sentence = N_ ("{u} would have to be a {d}, but that datatype has no such value."),
      IF ({ U, TYPE, D }),
      WHERE ({ &cor_builtin_recognised, { D } }, { &cor_builtin_value_not_in, { U, D } }),
  },
  {
      .id = "value-disjoint",
      .name = N_ ("Disjoint datatypes"),
      .sentence = N_ ("{x} would have to be both a {d} and a {e}, but no value is both."),
      IF ({ X, TYPE, D }, { X, TYPE, E }),
      WHERE ({ &cor_builtin_recognised, { D } },
             { &cor_builtin_unknown_value, { X } },
             { &cor_builtin_disjoint, { D, E } }),
      .schema = "1",
  },
  {
      .id = "value-datatype",
      .name = N_ ("A datatype is no value"),
      .sentence = N_ ("{x} would have to be a {d}, but it is a datatype and not a value."),
      IF ({ X, TYPE, D }),
      WHERE ({ &cor_builtin_recognised, { D } }, { &cor_builtin_is_datatype, { X } }),
  },
  { 0 },
};

const CorRule cor_rules_value_rdfs[] = {
  {
      .id = "value-subclass",
      .name = N_ ("A datatype below one that is too small"),
      .sentence = N_ ("{d} would have to be a kind of {e}, but it has values that {e} lacks."),
      IF ({ D, SUBCLASS, E }),
      WHERE ({ &cor_builtin_recognised, { D } }, { &cor_builtin_not_contained, { D, E } }),
  },
  { 0 },
};
