#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* Whether @iri starts with a scheme and a colon. */
gboolean cor_iri_is_absolute (const char *iri);

/* Whether its scheme is http or https. */
gboolean cor_iri_is_web (const char *iri);

/* Resolves @reference against @base as RFC 3986, section 5.2, says, and changes nothing else: no
 * case, no escapes. An absolute reference, or any if @base is NULL, stays as it is. */
char *cor_iri_resolve (const char *base, const char *reference);

/* Whether no RDF syntax allows @c in an IRI: a control, a space or one of <>"{}|^`\. */
static inline gboolean
cor_iri_forbids (gunichar c)
{
  return c <= ' ' || c == '<' || c == '>' || c == '"' || c == '{' || c == '}' || c == '|' ||
         c == '^' || c == '`' || c == '\\';
}

/* @iri without the white space around it and with its other forbidden characters percent-encoded,
 * or NULL if it has none. */
char *cor_iri_repair (const char *iri);

/* A static, translated sentence on why @iri needs that repair. */
const char *cor_iri_describe_fault (const char *iri);

G_END_DECLS
