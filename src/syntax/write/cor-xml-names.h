#pragma once

#include "cor-dictionary.h"
#include "cor-prefixes.h"

G_BEGIN_DECLS

/* The XML names under which the RDF/XML writer spells terms, and the namespaces that they need. */
typedef struct _CorXmlNames CorXmlNames;

/* Namespaces get their names from @prefixes where XML allows. Both arguments are borrowed. */
CorXmlNames *cor_xml_names_new (const CorDictionary *dictionary, const CorPrefixes *prefixes);
void cor_xml_names_free (CorXmlNames *self);

/* The qualified name of an element that stands for @term, or NULL if RDF/XML has none. */
const char *cor_xml_names_get (CorXmlNames *self, CorTerm term);

/* The namespaces of the names so far. The first is rdf. */
const CorPrefixes *cor_xml_names_get_namespaces (const CorXmlNames *self);

/* The label of @blank, or a fresh one if that is no XML name. */
char *cor_xml_names_dup_node_id (const CorXmlNames *self, CorTerm blank);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorXmlNames, cor_xml_names_free)

G_END_DECLS
