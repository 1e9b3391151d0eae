#pragma once

#include "cor-xml.h"

G_BEGIN_DECLS

/* The names that RDF/XML reserves. Those before COR_WORD_DESCRIPTION are its attributes. */
typedef enum
{
  COR_WORD_ID,
  COR_WORD_ABOUT,
  COR_WORD_NODE_ID,
  COR_WORD_RESOURCE,
  COR_WORD_DATATYPE,
  COR_WORD_PARSE_TYPE,
  COR_WORD_DESCRIPTION,
  COR_WORD_RDF,
  COR_WORD_LI,
  COR_WORD_BAG_ID,
  COR_WORD_ABOUT_EACH,
  COR_WORD_ABOUT_EACH_PREFIX,
  COR_WORD_ANNOTATION,
  COR_WORD_ANNOTATION_NODE_ID,
  COR_WORD_ORDINARY,
} CorWord;

CorWord cor_rdfxml_classify (const CorXmlName *name);

/* Makes terms of the names and values of an RDF/XML document. Each function that returns a term
 * fails with COR_TERM_NONE. */
typedef struct _CorRdfXmlTerms CorRdfXmlTerms;

CorRdfXmlTerms *cor_rdfxml_terms_new (CorReader *reader);
void cor_rdfxml_terms_free (CorRdfXmlTerms *self);

/* The IRI that the name of an element or attribute stands for. */
CorTerm cor_rdfxml_terms_from_name (CorRdfXmlTerms *self,
                                    const CorXmlName *name,
                                    const char *base,
                                    guint line,
                                    GError **error);

/* The node of an attribute: rdf:ID or rdf:nodeID by @word, and otherwise a reference. */
CorTerm cor_rdfxml_terms_from_value (CorRdfXmlTerms *self,
                                     CorWord word,
                                     const CorXmlAttribute *attribute,
                                     const char *base,
                                     GError **error);

/* The language of an xml:lang, empty for none, which lasts as long as @self. Fails with NULL. */
const char *cor_rdfxml_terms_get_language (CorRdfXmlTerms *self,
                                           const CorXmlAttribute *attribute,
                                           GError **error);

/* Fails if @iri is too long for a namespace or a base. */
gboolean cor_rdfxml_terms_check_base (CorRdfXmlTerms *self,
                                      const char *iri,
                                      guint line,
                                      GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorRdfXmlTerms, cor_rdfxml_terms_free)

G_END_DECLS
