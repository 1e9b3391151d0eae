#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* The prefixes of the W3C's initial context for RDFa 1.1, such as foaf and skos. */

/* The IRI that @prefix stands for, or NULL. */
const char *cor_known_prefix_get_iri (const char *prefix);

/* The prefix of the namespace that is the first @length bytes of @iri, or NULL. */
const char *cor_known_prefix_find (const char *iri, gsize length);

G_END_DECLS
