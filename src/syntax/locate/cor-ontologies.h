#pragma once

#include "cor-reader-private.h"

G_BEGIN_DECLS

/* What stands for an ontology's IRI in tables: publishers come and go on a final "#" or "/". */
char *cor_ontology_key (const char *iri);

/* Looks at the triples of @graph from @first on, which are those of one file. Maps the key of each
 * ontology that they declare, and of its versions, to a copy of @value in @declared, unless it is
 * there already. Appends each owl:imports of an IRI to @imports (CorTripleId), if there is one. */
void cor_ontologies_survey (const CorGraph *graph,
                            CorTripleId first,
                            GHashTable *declared,
                            const char *value,
                            GArray *imports);

/* A table from the keys of the ontologies that the files in @folder declare to those files' paths.
 * What cannot be read is passed over. */
GHashTable *cor_ontologies_index_folder (const CorLoad *load, const char *folder);

G_END_DECLS
