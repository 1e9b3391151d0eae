#pragma once

#include "cor-xml.h"

G_BEGIN_DECLS

/* Spells the events of a CorXmlHandler in Exclusive XML Canonicalization with comments, which is
 * the lexical form of an rdf:XMLLiteral. */
typedef struct _CorXmlLiteral CorXmlLiteral;

/* Appends to @out, which it borrows. */
CorXmlLiteral *cor_xml_literal_new (GString *out);
void cor_xml_literal_free (CorXmlLiteral *self);

/* How many of its elements are open. */
guint cor_xml_literal_get_depth (const CorXmlLiteral *self);

void cor_xml_literal_start (CorXmlLiteral *self, const CorXmlElement *element);
void cor_xml_literal_end (CorXmlLiteral *self, const CorXmlName *name);
void cor_xml_literal_text (CorXmlLiteral *self, const char *text, gsize length);
void cor_xml_literal_aside (CorXmlLiteral *self, const char *target, const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorXmlLiteral, cor_xml_literal_free)

G_END_DECLS
