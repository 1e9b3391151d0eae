#pragma once

#include "cor-term.h"

G_BEGIN_DECLS

#define COR_NAMESPACE_RDF "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
#define COR_NAMESPACE_RDFS "http://www.w3.org/2000/01/rdf-schema#"
#define COR_NAMESPACE_XSD "http://www.w3.org/2001/XMLSchema#"
#define COR_NAMESPACE_OWL "http://www.w3.org/2002/07/owl#"
#define COR_NAMESPACE_SKOS "http://www.w3.org/2004/02/skos/core#"
#define COR_NAMESPACE_RDFA "http://www.w3.org/ns/rdfa#"
#define COR_NAMESPACE_XHV "http://www.w3.org/1999/xhtml/vocab#"

/* Terms that have the same number in every dictionary, whether or not a graph uses them:
 * COR_RDF_TYPE, COR_RDFS_SUBCLASS_OF and so on. */
enum
{
  COR_VOCABULARY_START = COR_TERM_NONE,
#define COR_WORD(space, constant, local) COR_##space##_##constant,
#include "cor-vocabulary.inc"
#undef COR_WORD
  COR_VOCABULARY_END
};

/* The IRI of one of the constants above. */
const char *cor_vocabulary_get_iri (CorTerm term);

/* Whether @iri is rdf:_1, rdf:_2, … */
gboolean cor_iri_is_membership (const char *iri);

/* Whether @iri lies in the namespace of RDF, RDFS, XSD or OWL. */
gboolean cor_iri_is_built_in (const char *iri);

G_END_DECLS
