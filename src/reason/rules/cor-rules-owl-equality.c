#include "config.h"

#include "cor-rule-table.h"

#include <glib/gi18n-lib.h>

/* OWL 2 Profiles, section 4.3, tables 4 and 8: equality and datatypes. */

const CorRule cor_rules_owl_equality[] = {
  {
      .id = "eq-ref",
      .name = N_ ("Same as itself"),
      .sentence = N_ ("{x} is the same as itself."),
      IF ({ X, P, Y }),
      THEN ({ X, SAME_AS, X }),
  },
  {
      .id = "eq-ref",
      .name = N_ ("Same as itself"),
      .sentence = N_ ("{p} is the same as itself."),
      IF ({ X, P, Y }),
      THEN ({ P, SAME_AS, P }),
  },
  {
      .id = "eq-ref",
      .name = N_ ("Same as itself"),
      .sentence = N_ ("{y} is the same as itself."),
      IF ({ X, P, Y }),
      THEN ({ Y, SAME_AS, Y }),
  },
  {
      .id = "eq-sym",
      .name = N_ ("Sameness goes both ways"),
      .sentence = N_ ("{x} is the same as {y}, so {y} is the same as {x}."),
      .kind = COR_RULE_EQUALITY,
      IF ({ X, SAME_AS, Y }),
      THEN ({ Y, SAME_AS, X }),
  },
  {
      .id = "eq-trans",
      .name = N_ ("Chain of sameness"),
      .sentence =
          N_ ("{x} is the same as {y}, which is the same as {z}. So {x} is the same as {z}."),
      .kind = COR_RULE_EQUALITY,
      IF ({ X, SAME_AS, Y }, { Y, SAME_AS, Z }),
      THEN ({ X, SAME_AS, Z }),
  },
  {
      .id = "eq-rep-s",
      .name = N_ ("Same subject"),
      .sentence = N_ ("{x} is the same as {z}, and {x} {p} {y}. So {z} {p} {y}."),
      .kind = COR_RULE_EQUALITY,
      IF ({ X, SAME_AS, Z }, { X, P, Y }),
      THEN ({ Z, P, Y }),
  },
  {
      .id = "eq-rep-p",
      .name = N_ ("Same property"),
      .sentence = N_ ("{p} is the same as {q}, and {x} {p} {y}. So {x} {q} {y}."),
      .kind = COR_RULE_EQUALITY,
      IF ({ P, SAME_AS, Q }, { X, P, Y }),
      THEN ({ X, Q, Y }),
  },
  {
      .id = "eq-rep-o",
      .name = N_ ("Same object"),
      .sentence = N_ ("{y} is the same as {z}, and {x} {p} {y}. So {x} {p} {z}."),
      .kind = COR_RULE_EQUALITY,
      IF ({ Y, SAME_AS, Z }, { X, P, Y }),
      THEN ({ X, P, Z }),
  },
  {
      .id = "eq-diff1",
      .name = N_ ("Same and different"),
      .sentence = N_ ("{x} and {y} are the same, and yet they are different."),
      IF ({ X, SAME_AS, Y }, { X, COR_OWL_DIFFERENT_FROM, Y }),
      .schema = "2",
  },
  {
      .id = "eq-diff2",
      .name = N_ ("Same but listed as different"),
      .sentence = N_ (
          "{m} and {n} are the same, and yet they are listed among things that are all different."),
      IF ({ A, TYPE, COR_OWL_ALL_DIFFERENT }, { A, COR_OWL_MEMBERS, L }, { M, SAME_AS, N }),
      .list = COR_LIST_PAIR,
      .schema = "12",
  },
  {
      .id = "eq-diff3",
      .name = N_ ("Same but listed as different"),
      .sentence = N_ (
          "{m} and {n} are the same, and yet they are listed among things that are all different."),
      IF ({ A, TYPE, COR_OWL_ALL_DIFFERENT },
          { A, COR_OWL_DISTINCT_MEMBERS, L },
          { M, SAME_AS, N }),
      .list = COR_LIST_PAIR,
      .schema = "12",
  },
  { 0 },
};

const CorRule cor_rules_owl_datatypes[] = {
  {
      .id = "dt-type1",
      .name = N_ ("Recognised datatype"),
      .sentence = N_ ("{d} is one of the recognised datatypes."),
      .kind = COR_RULE_RESTATED,
      WHERE ({ &cor_builtin_recognised, { D } }),
      THEN ({ D, TYPE, COR_RDFS_DATATYPE }),
  },
  {
      .id = "dt-type1",
      .name = N_ ("Recognised datatype"),
      .sentence = N_ ("OWL counts the class of all literal values as a datatype."),
      THEN ({ COR_RDFS_LITERAL, TYPE, COR_RDFS_DATATYPE }),
  },
  {
      .id = "dt-type2",
      .name = N_ ("Value in a datatype"),
      .sentence = N_ ("The value of {u} is a {d}."),
      WHERE ({ &cor_builtin_literal, { U } }, { &cor_builtin_value_in, { U, D } }),
      THEN ({ U, TYPE, D }),
      .occurring = "u",
  },
  {
      .id = "dt-eq",
      .name = N_ ("Equal values"),
      .sentence = N_ ("{u} and {v} spell the same value."),
      WHERE ({ &cor_builtin_literal, { U } }, { &cor_builtin_same_value, { U, V } }),
      THEN ({ U, SAME_AS, V }),
      .occurring = "u",
  },
  {
      .id = "dt-diff",
      .name = N_ ("Different values"),
      .sentence = N_ ("{u} and {v} spell different values."),
      .kind = COR_RULE_ON_DEMAND,
      WHERE ({ &cor_builtin_different_value, { U, V } }),
      THEN ({ U, COR_OWL_DIFFERENT_FROM, V }),
      .demand = { U, SAME_AS, V },
  },
  {
      .id = "dt-not-type",
      .name = N_ ("Value outside its datatype"),
      .sentence = N_ ("{u} has to be a {d}, but that datatype has no such value."),
      IF ({ U, TYPE, D }),
      WHERE ({ &cor_builtin_recognised, { D } }, { &cor_builtin_value_not_in, { U, D } }),
  },
  { 0 },
};
