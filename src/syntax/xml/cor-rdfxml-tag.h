#pragma once

#include "cor-rdfxml-terms.h"

G_BEGIN_DECLS

/* The attributes of a start tag, sorted by what they mean in RDF/XML. */
typedef struct
{
  const CorXmlElement *element;
  const CorXmlAttribute *reserved[COR_WORD_DESCRIPTION]; /* by CorWord; NULL where absent */
  const CorXmlAttribute *base;
  const CorXmlAttribute *language;
  GArray *properties; /* of CorXmlAttribute; the caller's */
} CorRdfXmlTag;

/* Fills @self, whose element and properties are set and whose other fields are zero. */
gboolean cor_rdfxml_tag_read (CorRdfXmlTag *self, CorReader *reader, GError **error);

/* Fails if it has a reserved attribute outside @allowed, a set of 1 << CorWord. */
gboolean cor_rdfxml_tag_allow (const CorRdfXmlTag *self,
                               guint allowed,
                               CorReader *reader,
                               GError **error);

/* Fails because the reserved @name stands where it cannot. */
gboolean cor_rdfxml_refuse_name (const CorXmlName *name,
                                 guint line,
                                 CorReader *reader,
                                 GError **error);

/* Fails because the document uses RDF 1.2. */
gboolean cor_rdfxml_refuse_triple_term (guint line, CorReader *reader, GError **error);

G_END_DECLS
