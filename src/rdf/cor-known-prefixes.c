#include "cor-known-prefixes.h"

#include "cor-vocabulary.h"

#include <string.h>

/* Of two prefixes for one namespace, the first is the one to show. */
static const struct
{
  const char *prefix;
  const char *iri;
} known[] = {
  { "as", "https://www.w3.org/ns/activitystreams#" },
  { "cc", "http://creativecommons.org/ns#" },
  { "csvw", "http://www.w3.org/ns/csvw#" },
  { "ctag", "http://commontag.org/ns#" },
  { "dc11", "http://purl.org/dc/elements/1.1/" },
  { "dcat", "http://www.w3.org/ns/dcat#" },
  { "dcterms", "http://purl.org/dc/terms/" },
  { "dc", "http://purl.org/dc/terms/" },
  { "dqv", "http://www.w3.org/ns/dqv#" },
  { "duv", "https://www.w3.org/ns/duv#" },
  { "earl", "http://www.w3.org/ns/earl#" },
  { "foaf", "http://xmlns.com/foaf/0.1/" },
  { "gr", "http://purl.org/goodrelations/v1#" },
  { "grddl", "http://www.w3.org/2003/g/data-view#" },
  { "ical", "http://www.w3.org/2002/12/cal/icaltzd#" },
  { "jsonld", "http://www.w3.org/ns/json-ld#" },
  { "ldp", "http://www.w3.org/ns/ldp#" },
  { "ma", "http://www.w3.org/ns/ma-ont#" },
  { "oa", "http://www.w3.org/ns/oa#" },
  { "odrl", "http://www.w3.org/ns/odrl/2/" },
  { "og", "http://ogp.me/ns#" },
  { "org", "http://www.w3.org/ns/org#" },
  { "owl", COR_NAMESPACE_OWL },
  { "prov", "http://www.w3.org/ns/prov#" },
  { "qb", "http://purl.org/linked-data/cube#" },
  { "rdf", COR_NAMESPACE_RDF },
  { "rdfa", COR_NAMESPACE_RDFA },
  { "rdfs", COR_NAMESPACE_RDFS },
  { "rev", "http://purl.org/stuff/rev#" },
  { "rif", "http://www.w3.org/2007/rif#" },
  { "rr", "http://www.w3.org/ns/r2rml#" },
  { "schema", "http://schema.org/" },
  { "sd", "http://www.w3.org/ns/sparql-service-description#" },
  { "sioc", "http://rdfs.org/sioc/ns#" },
  { "skos", COR_NAMESPACE_SKOS },
  { "skosxl", "http://www.w3.org/2008/05/skos-xl#" },
  { "sosa", "http://www.w3.org/ns/sosa/" },
  { "ssn", "http://www.w3.org/ns/ssn/" },
  { "time", "http://www.w3.org/2006/time#" },
  { "v", "http://rdf.data-vocabulary.org/#" },
  { "vcard", "http://www.w3.org/2006/vcard/ns#" },
  { "void", "http://rdfs.org/ns/void#" },
  { "wdr", "http://www.w3.org/2007/05/powder#" },
  { "wdrs", "http://www.w3.org/2007/05/powder-s#" },
  { "xhv", COR_NAMESPACE_XHV },
  { "xml", "http://www.w3.org/XML/1998/namespace" },
  { "xsd", COR_NAMESPACE_XSD },
};

const char *
cor_known_prefix_get_iri (const char *prefix)
{
  for (gsize i = 0; i < G_N_ELEMENTS (known); i++)
    if (g_str_equal (prefix, known[i].prefix))
      return known[i].iri;
  return NULL;
}

const char *
cor_known_prefix_find (const char *iri, gsize length)
{
  for (gsize i = 0; i < G_N_ELEMENTS (known); i++)
    if (strlen (known[i].iri) == length && memcmp (iri, known[i].iri, length) == 0)
      return known[i].prefix;
  return NULL;
}
