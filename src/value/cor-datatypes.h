#pragma once

#include "cor-vocabulary.h"

G_BEGIN_DECLS

/* A set of the datatypes whose values we know. It is a plain value; all zeroes is the empty set.
 * Each of these datatypes is a constant of cor-vocabulary.h. */
typedef struct
{
  guint64 bits;
} CorDatatypes;

#define COR_DATATYPES_NONE ((CorDatatypes){ 0 })

/* What "all" means under RDF 1.1: the usable XSD datatypes, rdf:langString, rdf:HTML and
 * rdf:XMLLiteral. */
CorDatatypes cor_datatypes_all (void);

/* Those and rdf:PlainLiteral: every datatype that a set can hold. */
CorDatatypes cor_datatypes_known (void);

/* @self with @datatype, or without. Terms that are no known datatype change nothing. */
CorDatatypes cor_datatypes_with (CorDatatypes self, CorTerm datatype);
CorDatatypes cor_datatypes_without (CorDatatypes self, CorTerm datatype);

/* @term may be any term. */
gboolean cor_datatypes_contains (CorDatatypes self, CorTerm term);

/* The member after @previous, which is COR_TERM_NONE at first; COR_TERM_NONE after the last. */
CorTerm cor_datatypes_next (CorDatatypes self, CorTerm previous);

#define COR_DATATYPES_FOREACH(datatype, set)                                                       \
  for (CorTerm datatype = cor_datatypes_next ((set), COR_TERM_NONE); datatype != COR_TERM_NONE;    \
       datatype = cor_datatypes_next ((set), datatype))

static inline guint
cor_datatypes_get_size (CorDatatypes self)
{
  return __builtin_popcountll (self.bits);
}

static inline gboolean
cor_datatypes_equal (CorDatatypes a, CorDatatypes b)
{
  return a.bits == b.bits;
}

static inline CorDatatypes
cor_datatypes_union (CorDatatypes a, CorDatatypes b)
{
  return (CorDatatypes){ a.bits | b.bits };
}

static inline CorDatatypes
cor_datatypes_intersection (CorDatatypes a, CorDatatypes b)
{
  return (CorDatatypes){ a.bits & b.bits };
}

/* Reads "all", "none", or a comma-separated list of IRIs (with or without <>) and names that start
 * with xsd: or rdf:. A datatype whose values we do not know is a COR_ERROR_INPUT. */
gboolean cor_datatypes_parse (const char *text, CorDatatypes *result, GError **error);

/* The text that cor_datatypes_parse() reads back. */
char *cor_datatypes_to_string (CorDatatypes self);

/* The prefixed name of a known datatype, such as "xsd:integer". */
char *cor_datatype_dup_name (CorTerm datatype);

G_END_DECLS
