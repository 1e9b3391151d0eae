#include "config.h"

#include "cor-rule-table.h"

#include <glib/gi18n-lib.h>

/* OWL 2 Profiles, section 4.3, table 9: the vocabulary of schemas. */

const CorRule cor_rules_owl_schema[] = {
  {
      .id = "scm-cls",
      .name = N_ ("Class"),
      .sentence = N_ ("{c} is a class, so it is equivalent to itself, and lies between the empty "
                      "class and the class of all things."),
      IF ({ C, TYPE, COR_OWL_CLASS }),
      THEN ({ C, SUBCLASS, C },
            { C, COR_OWL_EQUIVALENT_CLASS, C },
            { C, SUBCLASS, COR_OWL_THING },
            { COR_OWL_NOTHING, SUBCLASS, C }),
  },
  {
      .id = "scm-sco",
      .name = N_ ("Chain of subclasses"),
      .sentence = N_ ("Every {c} is a {d}, and every {d} is a {e}. So every {c} is a {e}."),
      .kind = COR_RULE_RESTATED,
      IF ({ C, SUBCLASS, D }, { D, SUBCLASS, E }),
      THEN ({ C, SUBCLASS, E }),
  },
  {
      .id = "scm-eqc1",
      .name = N_ ("Equivalent classes include each other"),
      .sentence = N_ ("To be a {c} is to be a {d}, so each is a kind of the other."),
      IF ({ C, COR_OWL_EQUIVALENT_CLASS, D }),
      THEN ({ C, SUBCLASS, D }, { D, SUBCLASS, C }),
  },
  {
      .id = "scm-eqc2",
      .name = N_ ("Classes that include each other"),
      .sentence =
          N_ ("Every {c} is a {d}, and every {d} is a {c}. So the two classes are equivalent."),
      IF ({ C, SUBCLASS, D }, { D, SUBCLASS, C }),
      THEN ({ C, COR_OWL_EQUIVALENT_CLASS, D }),
  },
  {
      .id = "scm-op",
      .name = N_ ("Object property"),
      .sentence =
          N_ ("{p} is an object property, so it implies itself and is equivalent to itself."),
      IF ({ P, TYPE, COR_OWL_OBJECT_PROPERTY }),
      THEN ({ P, SUBPROPERTY, P }, { P, COR_OWL_EQUIVALENT_PROPERTY, P }),
  },
  {
      .id = "scm-dp",
      .name = N_ ("Data property"),
      .sentence = N_ ("{p} is a data property, so it implies itself and is equivalent to itself."),
      IF ({ P, TYPE, COR_OWL_DATATYPE_PROPERTY }),
      THEN ({ P, SUBPROPERTY, P }, { P, COR_OWL_EQUIVALENT_PROPERTY, P }),
  },
  {
      .id = "scm-spo",
      .name = N_ ("Chain of subproperties"),
      .sentence = N_ ("{p} implies {q}, which implies {r}. So {p} implies {r}."),
      .kind = COR_RULE_RESTATED,
      IF ({ P, SUBPROPERTY, Q }, { Q, SUBPROPERTY, R }),
      THEN ({ P, SUBPROPERTY, R }),
  },
  {
      .id = "scm-eqp1",
      .name = N_ ("Equivalent properties imply each other"),
      .sentence = N_ ("{p} is equivalent to {q}, so each implies the other."),
      IF ({ P, COR_OWL_EQUIVALENT_PROPERTY, Q }),
      THEN ({ P, SUBPROPERTY, Q }, { Q, SUBPROPERTY, P }),
  },
  {
      .id = "scm-eqp2",
      .name = N_ ("Properties that imply each other"),
      .sentence = N_ ("{p} implies {q}, and {q} implies {p}. So they are equivalent."),
      IF ({ P, SUBPROPERTY, Q }, { Q, SUBPROPERTY, P }),
      THEN ({ P, COR_OWL_EQUIVALENT_PROPERTY, Q }),
  },
  {
      .id = "scm-dom1",
      .name = N_ ("Wider domain"),
      .sentence =
          N_ ("Whatever has {p} is a {c}, and every {c} is a {d}. So whatever has {p} is a {d}."),
      IF ({ P, COR_RDFS_DOMAIN, C }, { C, SUBCLASS, D }),
      THEN ({ P, COR_RDFS_DOMAIN, D }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "scm-dom2",
      .name = N_ ("Inherited domain"),
      .sentence =
          N_ ("Whatever has {q} is a {c}, and {p} implies {q}. So whatever has {p} is a {c}."),
      IF ({ Q, COR_RDFS_DOMAIN, C }, { P, SUBPROPERTY, Q }),
      THEN ({ P, COR_RDFS_DOMAIN, C }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "scm-rng1",
      .name = N_ ("Wider range"),
      .sentence = N_ (
          "Every value of {p} is a {c}, and every {c} is a {d}. So every value of {p} is a {d}."),
      IF ({ P, COR_RDFS_RANGE, C }, { C, SUBCLASS, D }),
      THEN ({ P, COR_RDFS_RANGE, D }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "scm-rng2",
      .name = N_ ("Inherited range"),
      .sentence =
          N_ ("Every value of {q} is a {c}, and {p} implies {q}. So every value of {p} is a {c}."),
      IF ({ Q, COR_RDFS_RANGE, C }, { P, SUBPROPERTY, Q }),
      THEN ({ P, COR_RDFS_RANGE, C }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "scm-hv",
      .name = N_ ("Value of a wider property"),
      .sentence = N_ ("{p} implies {q}, so whatever has {y} for {p} has it for {q}."),
      IF ({ A, COR_OWL_HAS_VALUE, Y },
          { A, COR_OWL_ON_PROPERTY, P },
          { B, COR_OWL_HAS_VALUE, Y },
          { B, COR_OWL_ON_PROPERTY, Q },
          { P, SUBPROPERTY, Q }),
      THEN ({ A, SUBCLASS, B }),
  },
  {
      .id = "scm-svf1",
      .name = N_ ("Some value of a wider class"),
      .sentence = N_ ("Every {c} is a {d}, so whatever has some {c} for {p} has some {d} for it."),
      IF ({ A, COR_OWL_SOME_VALUES_FROM, C },
          { A, COR_OWL_ON_PROPERTY, P },
          { B, COR_OWL_SOME_VALUES_FROM, D },
          { B, COR_OWL_ON_PROPERTY, P },
          { C, SUBCLASS, D }),
      THEN ({ A, SUBCLASS, B }),
  },
  {
      .id = "scm-svf2",
      .name = N_ ("Some value of a wider property"),
      .sentence = N_ ("{p} implies {q}, so whatever has some {c} for {p} has one for {q}."),
      IF ({ A, COR_OWL_SOME_VALUES_FROM, C },
          { A, COR_OWL_ON_PROPERTY, P },
          { B, COR_OWL_SOME_VALUES_FROM, C },
          { B, COR_OWL_ON_PROPERTY, Q },
          { P, SUBPROPERTY, Q }),
      THEN ({ A, SUBCLASS, B }),
  },
  {
      .id = "scm-avf1",
      .name = N_ ("Only values of a wider class"),
      .sentence = N_ ("Every {c} is a {d}, so whatever has only values of the class {c} for {p} "
                      "has only values of the class {d}."),
      IF ({ A, COR_OWL_ALL_VALUES_FROM, C },
          { A, COR_OWL_ON_PROPERTY, P },
          { B, COR_OWL_ALL_VALUES_FROM, D },
          { B, COR_OWL_ON_PROPERTY, P },
          { C, SUBCLASS, D }),
      THEN ({ A, SUBCLASS, B }),
  },
  {
      .id = "scm-avf2",
      .name = N_ ("Only values of a narrower property"),
      .sentence = N_ ("{p} implies {q}, so whatever has only values of the class {c} for {q} has "
                      "only such values for {p}."),
      IF ({ A, COR_OWL_ALL_VALUES_FROM, C },
          { A, COR_OWL_ON_PROPERTY, P },
          { B, COR_OWL_ALL_VALUES_FROM, C },
          { B, COR_OWL_ON_PROPERTY, Q },
          { P, SUBPROPERTY, Q }),
      THEN ({ B, SUBCLASS, A }),
  },
  {
      .id = "scm-int",
      .name = N_ ("Intersection lies in its parts"),
      .sentence =
          N_ ("{m} is one of the things that it takes to be a {c}, so every such thing is a {m}."),
      IF ({ C, COR_OWL_INTERSECTION_OF, L }),
      .list = COR_LIST_ANY,
      THEN ({ C, SUBCLASS, M }),
      .schema = "1",
  },
  {
      .id = "scm-uni",
      .name = N_ ("Union includes its parts"),
      .sentence = N_ ("{m} is one of the alternatives in {c}, so every {m} belongs to that class."),
      IF ({ C, COR_OWL_UNION_OF, L }),
      .list = COR_LIST_ANY,
      THEN ({ M, SUBCLASS, C }),
      .schema = "1",
  },
  { 0 },
};
