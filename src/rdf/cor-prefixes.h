#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* Prefix declarations, in the order in which they were made. */
typedef struct _CorPrefixes CorPrefixes;

CorPrefixes *cor_prefixes_new (void);

/* Those of @given, which may be NULL, and then the standard ones. */
CorPrefixes *cor_prefixes_new_completed (const CorPrefixes *given);
void cor_prefixes_free (CorPrefixes *self);

/* Declares @name (without its colon). The first declaration of a name stands. */
void cor_prefixes_add (CorPrefixes *self, const char *name, const char *iri);

/* Adds rdf, rdfs, owl and xsd. */
void cor_prefixes_add_standard (CorPrefixes *self);

guint cor_prefixes_get_size (const CorPrefixes *self);
const char *cor_prefixes_get_name (const CorPrefixes *self, guint index);
const char *cor_prefixes_get_iri (const CorPrefixes *self, guint index);

/* The IRI that @name stands for, or NULL. */
const char *cor_prefixes_lookup (const CorPrefixes *self, const char *name);

/* The prefix that makes the shortest prefixed name of @iri that Turtle reads without escapes, or
 * NULL. *@local then points into @iri. */
const char *cor_prefixes_split (const CorPrefixes *self, const char *iri, const char **local);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorPrefixes, cor_prefixes_free)

G_END_DECLS
