#pragma once

#include "cor-names.h"

G_BEGIN_DECLS

/* Blank nodes whose triples only spell out one thought. All of this reads the store of a CorNames,
 * is safe on cycles, and may be called from any thread. */

typedef enum
{
  COR_STRUCTURE_NONE,
  COR_STRUCTURE_RESTRICTION,  /* hasTopping some Cheese */
  COR_STRUCTURE_INTERSECTION, /* Pizza and Vegetarian */
  COR_STRUCTURE_UNION,        /* Red or White */
  COR_STRUCTURE_COMPLEMENT,   /* not Spicy */
  COR_STRUCTURE_ENUMERATION,  /* {Dry, Sweet} */
  COR_STRUCTURE_DATA_RANGE,   /* xsd:integer[≥ 400] */
  COR_STRUCTURE_INVERSE,      /* inverse hasPart */
  COR_STRUCTURE_LIST,         /* (a, b, c) */
  COR_STRUCTURE_CONTAINER,    /* Bag [a, b] */
  COR_STRUCTURE_STATEMENT,    /* «romeo loves juliet»; also owl:Axiom and negative assertions */
  COR_STRUCTURE_GROUP,        /* all different: a, b, c; also disjoint classes and properties */
} CorStructure;

/* What @term is. Only a blank node is ever a structure. */
CorStructure cor_structure_get_kind (const CorNames *names, CorTerm term);

/* Whether a structure of @kind stands for a class or a datatype. */
static inline gboolean
cor_structure_is_class (CorStructure kind)
{
  return kind >= COR_STRUCTURE_RESTRICTION && kind <= COR_STRUCTURE_DATA_RANGE;
}

/* The phrase for @term, which ends in an ellipsis where it would be long; NULL if it is no
 * structure. cor_names_dup_name() gives the same. */
char *cor_structure_dup_phrase (const CorNames *names, CorTerm term);

/* The same in the notation of description logic: ∃hasTopping.Cheese. */
char *cor_structure_dup_dl (const CorNames *names, CorTerm term);

/* Whether @triple is one of those that make its subject the structure that it is. A triple that
 * says something about a structure, such as its superclass, is not. */
gboolean cor_structure_folds (const CorNames *names, CorTriple triple);

/* The CorTripleIds of the triples that @term folds, with those of the structures inside it. */
GArray *cor_structure_dup_triples (const CorNames *names, CorTerm term);

/* The CorTerms that @term is about, each once: the leaves of its phrase. */
GArray *cor_structure_dup_terms (const CorNames *names, CorTerm term);

/* The CorTerms that are the first @limit members of the list at @head. */
GArray *cor_structure_dup_members (const CorNames *names, CorTerm head, guint limit);

G_END_DECLS
