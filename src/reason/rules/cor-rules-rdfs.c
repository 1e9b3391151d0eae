#include "config.h"

#include "cor-rule-table.h"

#include <glib/gi18n-lib.h>

/* RDF 1.1 Semantics, sections 8 and 9, and the extensional rules of RDF Semantics (2004), 7.3.1. */

static const CorTriple rdf_axioms[] = {
  { TYPE, TYPE, COR_RDF_PROPERTY },
  { COR_RDF_SUBJECT, TYPE, COR_RDF_PROPERTY },
  { COR_RDF_PREDICATE, TYPE, COR_RDF_PROPERTY },
  { COR_RDF_OBJECT, TYPE, COR_RDF_PROPERTY },
  { COR_RDF_FIRST, TYPE, COR_RDF_PROPERTY },
  { COR_RDF_REST, TYPE, COR_RDF_PROPERTY },
  { COR_RDF_VALUE, TYPE, COR_RDF_PROPERTY },
  { COR_RDF_NIL, TYPE, COR_RDF_LIST },
};

static const CorTriple rdfs_axioms[] = {
  { TYPE, COR_RDFS_DOMAIN, COR_RDFS_RESOURCE },
  { COR_RDFS_DOMAIN, COR_RDFS_DOMAIN, COR_RDF_PROPERTY },
  { COR_RDFS_RANGE, COR_RDFS_DOMAIN, COR_RDF_PROPERTY },
  { SUBPROPERTY, COR_RDFS_DOMAIN, COR_RDF_PROPERTY },
  { SUBCLASS, COR_RDFS_DOMAIN, COR_RDFS_CLASS },
  { COR_RDF_SUBJECT, COR_RDFS_DOMAIN, COR_RDF_STATEMENT },
  { COR_RDF_PREDICATE, COR_RDFS_DOMAIN, COR_RDF_STATEMENT },
  { COR_RDF_OBJECT, COR_RDFS_DOMAIN, COR_RDF_STATEMENT },
  { COR_RDFS_MEMBER, COR_RDFS_DOMAIN, COR_RDFS_RESOURCE },
  { COR_RDF_FIRST, COR_RDFS_DOMAIN, COR_RDF_LIST },
  { COR_RDF_REST, COR_RDFS_DOMAIN, COR_RDF_LIST },
  { COR_RDFS_SEE_ALSO, COR_RDFS_DOMAIN, COR_RDFS_RESOURCE },
  { COR_RDFS_IS_DEFINED_BY, COR_RDFS_DOMAIN, COR_RDFS_RESOURCE },
  { COR_RDFS_COMMENT, COR_RDFS_DOMAIN, COR_RDFS_RESOURCE },
  { COR_RDFS_LABEL, COR_RDFS_DOMAIN, COR_RDFS_RESOURCE },
  { COR_RDF_VALUE, COR_RDFS_DOMAIN, COR_RDFS_RESOURCE },
  { TYPE, COR_RDFS_RANGE, COR_RDFS_CLASS },
  { COR_RDFS_DOMAIN, COR_RDFS_RANGE, COR_RDFS_CLASS },
  { COR_RDFS_RANGE, COR_RDFS_RANGE, COR_RDFS_CLASS },
  { SUBPROPERTY, COR_RDFS_RANGE, COR_RDF_PROPERTY },
  { SUBCLASS, COR_RDFS_RANGE, COR_RDFS_CLASS },
  { COR_RDF_SUBJECT, COR_RDFS_RANGE, COR_RDFS_RESOURCE },
  { COR_RDF_PREDICATE, COR_RDFS_RANGE, COR_RDFS_RESOURCE },
  { COR_RDF_OBJECT, COR_RDFS_RANGE, COR_RDFS_RESOURCE },
  { COR_RDFS_MEMBER, COR_RDFS_RANGE, COR_RDFS_RESOURCE },
  { COR_RDF_FIRST, COR_RDFS_RANGE, COR_RDFS_RESOURCE },
  { COR_RDF_REST, COR_RDFS_RANGE, COR_RDF_LIST },
  { COR_RDFS_SEE_ALSO, COR_RDFS_RANGE, COR_RDFS_RESOURCE },
  { COR_RDFS_IS_DEFINED_BY, COR_RDFS_RANGE, COR_RDFS_RESOURCE },
  { COR_RDFS_COMMENT, COR_RDFS_RANGE, COR_RDFS_LITERAL },
  { COR_RDFS_LABEL, COR_RDFS_RANGE, COR_RDFS_LITERAL },
  { COR_RDF_VALUE, COR_RDFS_RANGE, COR_RDFS_RESOURCE },
  { COR_RDF_ALT, SUBCLASS, COR_RDFS_CONTAINER },
  { COR_RDF_BAG, SUBCLASS, COR_RDFS_CONTAINER },
  { COR_RDF_SEQ, SUBCLASS, COR_RDFS_CONTAINER },
  { COR_RDFS_CONTAINER_MEMBERSHIP_PROPERTY, SUBCLASS, COR_RDF_PROPERTY },
  { COR_RDFS_IS_DEFINED_BY, SUBPROPERTY, COR_RDFS_SEE_ALSO },
  { COR_RDFS_DATATYPE, SUBCLASS, COR_RDFS_CLASS },
};

const CorRule cor_rules_rdf_axioms[] = {
  {
      .id = "rdfax",
      .name = N_ ("RDF axiom"),
      .sentence = N_ ("RDF says this of its own vocabulary."),
      .conclusions = rdf_axioms,
      .n_conclusions = G_N_ELEMENTS (rdf_axioms),
  },
  {
      .id = "rdfax",
      .name = N_ ("RDF axiom"),
      .sentence = N_ ("{p} is one of the properties that number the members of a container."),
      WHERE ({ &cor_builtin_membership, { P } }),
      THEN ({ P, TYPE, COR_RDF_PROPERTY }),
      .occurring = "p",
  },
  { 0 },
};

const CorRule cor_rules_rdf[] = {
  {
      .id = "GrdfD1",
      .name = N_ ("Type of a literal"),
      .sentence = N_ ("{y} is written as a {d}, so it is one."),
      IF ({ X, P, Y }),
      WHERE ({ &cor_builtin_datatype_of, { Y, D } }),
      THEN ({ Y, TYPE, D }),
  },
  {
      .id = "rdfD2",
      .name = N_ ("Predicate is a property"),
      .sentence = N_ ("{p} relates {x} to {y}, so it is a property."),
      IF ({ X, P, Y }),
      THEN ({ P, TYPE, COR_RDF_PROPERTY }),
  },
  { 0 },
};

const CorRule cor_rules_rdfs_axioms[] = {
  {
      .id = "rdfsax",
      .name = N_ ("RDFS axiom"),
      .sentence = N_ ("RDFS says this of its own vocabulary."),
      .conclusions = rdfs_axioms,
      .n_conclusions = G_N_ELEMENTS (rdfs_axioms),
  },
  {
      .id = "rdfsax",
      .name = N_ ("RDFS axiom"),
      .sentence = N_ (
          "RDFS says this of each property that numbers the members of a container, such as {p}."),
      WHERE ({ &cor_builtin_membership, { P } }),
      THEN ({ P, TYPE, COR_RDFS_CONTAINER_MEMBERSHIP_PROPERTY },
            { P, COR_RDFS_DOMAIN, COR_RDFS_RESOURCE },
            { P, COR_RDFS_RANGE, COR_RDFS_RESOURCE }),
      .occurring = "p",
  },
  { 0 },
};

const CorRule cor_rules_rdfs[] = {
  {
      .id = "rdfs1",
      .name = N_ ("Recognised datatype"),
      .sentence = N_ ("{d} is one of the recognised datatypes."),
      WHERE ({ &cor_builtin_recognised, { D } }),
      THEN ({ D, TYPE, COR_RDFS_DATATYPE }),
  },
  {
      .id = "rdfs2",
      .name = N_ ("Domain"),
      .sentence = N_ ("Every subject of {p} is a {c}, and {x} {p} {y}. So {x} is a {c}."),
      IF ({ P, COR_RDFS_DOMAIN, C }, { X, P, Y }),
      THEN ({ X, TYPE, C }),
      .schema = "1",
  },
  {
      .id = "rdfs3",
      .name = N_ ("Range"),
      .sentence = N_ ("Every value of {p} is a {c}, and {x} {p} {y}. So {y} is a {c}."),
      IF ({ P, COR_RDFS_RANGE, C }, { X, P, Y }),
      THEN ({ Y, TYPE, C }),
      .schema = "1",
  },
  {
      .id = "rdfs4a",
      .name = N_ ("Subject is a resource"),
      .sentence = N_ ("Something is said of {x}, so it is a resource."),
      IF ({ X, P, Y }),
      THEN ({ X, TYPE, COR_RDFS_RESOURCE }),
  },
  {
      .id = "rdfs4b",
      .name = N_ ("Object is a resource"),
      .sentence = N_ ("{y} is a value of {p}, so it is a resource."),
      IF ({ X, P, Y }),
      THEN ({ Y, TYPE, COR_RDFS_RESOURCE }),
  },
  {
      .id = "rdfs5",
      .name = N_ ("Chain of subproperties"),
      .sentence = N_ ("{p} implies {q}, which implies {r}. So {p} implies {r}."),
      .kind = COR_RULE_TRANSITIVITY,
      IF ({ P, SUBPROPERTY, Q }, { Q, SUBPROPERTY, R }),
      THEN ({ P, SUBPROPERTY, R }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "rdfs6",
      .name = N_ ("Property implies itself"),
      .sentence = N_ ("{p} is a property, so it is a subproperty of itself."),
      IF ({ P, TYPE, COR_RDF_PROPERTY }),
      THEN ({ P, SUBPROPERTY, P }),
  },
  {
      .id = "rdfs7",
      .name = N_ ("Subproperty"),
      .sentence = N_ ("{p} implies {q}, and {x} {p} {y}. So {x} {q} {y}."),
      IF ({ P, SUBPROPERTY, Q }, { X, P, Y }),
      THEN ({ X, Q, Y }),
      .schema = "1",
      .link = 1,
  },
  {
      .id = "rdfs8",
      .name = N_ ("Class of resources"),
      .sentence = N_ ("{c} is a class, so every {c} is a resource."),
      IF ({ C, TYPE, COR_RDFS_CLASS }),
      THEN ({ C, SUBCLASS, COR_RDFS_RESOURCE }),
  },
  {
      .id = "rdfs9",
      .name = N_ ("Subclass"),
      .sentence = N_ ("Every {c} is a {d}, and {x} is a {c}. So {x} is a {d}."),
      IF ({ C, SUBCLASS, D }, { X, TYPE, C }),
      THEN ({ X, TYPE, D }),
      .schema = "1",
      .link = 1,
  },
  {
      .id = "rdfs10",
      .name = N_ ("Class includes itself"),
      .sentence = N_ ("{c} is a class, so it is a subclass of itself."),
      IF ({ C, TYPE, COR_RDFS_CLASS }),
      THEN ({ C, SUBCLASS, C }),
  },
  {
      .id = "rdfs11",
      .name = N_ ("Chain of subclasses"),
      .sentence = N_ ("Every {c} is a {d}, and every {d} is a {e}. So every {c} is a {e}."),
      .kind = COR_RULE_TRANSITIVITY,
      IF ({ C, SUBCLASS, D }, { D, SUBCLASS, E }),
      THEN ({ C, SUBCLASS, E }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "rdfs12",
      .name = N_ ("Container membership"),
      .sentence = N_ ("{p} numbers a member of a container, so it implies membership."),
      IF ({ P, TYPE, COR_RDFS_CONTAINER_MEMBERSHIP_PROPERTY }),
      THEN ({ P, SUBPROPERTY, COR_RDFS_MEMBER }),
  },
  {
      .id = "rdfs13",
      .name = N_ ("Datatype of literals"),
      .sentence = N_ ("{d} is a datatype, so every {d} is a literal value."),
      IF ({ D, TYPE, COR_RDFS_DATATYPE }),
      THEN ({ D, SUBCLASS, COR_RDFS_LITERAL }),
  },
  {
      .id = "rdfs-term",
      .name = N_ ("Everything is a resource"),
      .sentence = N_ ("Whatever {x} names, it is a resource."),
      .kind = COR_RULE_QUESTION,
      THEN ({ X, TYPE, COR_RDFS_RESOURCE }),
      .occurring = "x",
  },
  { 0 },
};

const CorRule cor_rules_rdfs_ext[] = {
  {
      .id = "ext1",
      .name = N_ ("Wider domain"),
      .sentence = N_ ("Every subject of {p} is a {c}, and every {c} is a {d}. So every subject of "
                      "{p} is a {d}."),
      IF ({ P, COR_RDFS_DOMAIN, C }, { C, SUBCLASS, D }),
      THEN ({ P, COR_RDFS_DOMAIN, D }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "ext2",
      .name = N_ ("Wider range"),
      .sentence = N_ (
          "Every value of {p} is a {c}, and every {c} is a {d}. So every value of {p} is a {d}."),
      IF ({ P, COR_RDFS_RANGE, C }, { C, SUBCLASS, D }),
      THEN ({ P, COR_RDFS_RANGE, D }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "ext3",
      .name = N_ ("Inherited domain"),
      .sentence = N_ (
          "Every subject of {q} is a {c}, and {p} implies {q}. So every subject of {p} is a {c}."),
      IF ({ Q, COR_RDFS_DOMAIN, C }, { P, SUBPROPERTY, Q }),
      THEN ({ P, COR_RDFS_DOMAIN, C }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "ext4",
      .name = N_ ("Inherited range"),
      .sentence =
          N_ ("Every value of {q} is a {c}, and {p} implies {q}. So every value of {p} is a {c}."),
      IF ({ Q, COR_RDFS_RANGE, C }, { P, SUBPROPERTY, Q }),
      THEN ({ P, COR_RDFS_RANGE, C }),
      .schema = "2",
      .link = 2,
  },
  {
      .id = "ext5",
      .name = N_ ("Domain above typing"),
      .sentence =
          N_ ("Everything has a type, having one implies {p}, and every subject of {p} is a "
              "{c}. So everything is a {c}."),
      IF ({ TYPE, SUBPROPERTY, P }, { P, COR_RDFS_DOMAIN, C }),
      THEN ({ COR_RDFS_RESOURCE, SUBCLASS, C }),
      .schema = "1",
  },
  {
      .id = "ext6",
      .name = N_ ("Domain above subclassing"),
      .sentence =
          N_ ("Every class is its own subclass, which implies {p}, and every subject of {p} is "
              "a {c}. So every class is a {c}."),
      IF ({ SUBCLASS, SUBPROPERTY, P }, { P, COR_RDFS_DOMAIN, C }),
      THEN ({ COR_RDFS_CLASS, SUBCLASS, C }),
      .schema = "1",
  },
  {
      .id = "ext7",
      .name = N_ ("Domain above subproperties"),
      .sentence =
          N_ ("Every property is its own subproperty, which implies {p}, and every subject of "
              "{p} is a {c}. So every property is a {c}."),
      IF ({ SUBPROPERTY, SUBPROPERTY, P }, { P, COR_RDFS_DOMAIN, C }),
      THEN ({ COR_RDF_PROPERTY, SUBCLASS, C }),
      .schema = "1",
  },
  {
      .id = "ext8",
      .name = N_ ("Range above subclassing"),
      .sentence = N_ ("Every class is its own subclass, which implies {p}, and every value of {p} "
                      "is a {c}. So every class is a {c}."),
      IF ({ SUBCLASS, SUBPROPERTY, P }, { P, COR_RDFS_RANGE, C }),
      THEN ({ COR_RDFS_CLASS, SUBCLASS, C }),
      .schema = "1",
  },
  {
      .id = "ext9",
      .name = N_ ("Range above subproperties"),
      .sentence = N_ ("Every property is its own subproperty, which implies {p}, and every value "
                      "of {p} is a {c}. So every property is a {c}."),
      IF ({ SUBPROPERTY, SUBPROPERTY, P }, { P, COR_RDFS_RANGE, C }),
      THEN ({ COR_RDF_PROPERTY, SUBCLASS, C }),
      .schema = "1",
  },
  { 0 },
};
