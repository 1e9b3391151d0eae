#pragma once

#include "cor-interpretation.h"

G_BEGIN_DECLS

/* Filling an interpretation, which one thread does before anything reads it. */

CorInterpretation *cor_interpretation_new (CorDictionary *dictionary, gboolean has_sets);

CorElement cor_interpretation_add_element (CorInterpretation *self,
                                           const char *id,
                                           CorElementFlags flags);
void cor_interpretation_add_flags (CorInterpretation *self,
                                   CorElement element,
                                   CorElementFlags flags);

/* @name must denote nothing yet. */
void cor_interpretation_add_name (CorInterpretation *self, CorTerm name, CorElement element);
void cor_interpretation_add_pair (CorInterpretation *self, CorTriple pair);

/* In the form of description logic: adds the names that the sets give a meaning, and once the sets
 * are filled, their pairs. */
void cor_interpretation_add_vocabulary (CorInterpretation *self);
gboolean cor_interpretation_imply_pairs (CorInterpretation *self,
                                         GCancellable *cancellable,
                                         GError **error);

/* For a @pair of rdfs:subClassOf, rdfs:subPropertyOf, rdfs:domain or rdfs:range, finds a pair of
 * its subject that goes against it: a member that the wider class lacks, and so on. *@present gets
 * that pair, and *@absent the one that would have to come with it. */
gboolean cor_interpretation_find_exception (const CorInterpretation *self,
                                            CorTriple pair,
                                            CorTriple *present,
                                            CorTriple *absent);

/* The id as a short line of valid UTF-8. */
char *cor_interpretation_dup_shown_id (const CorInterpretation *self, CorElement element);

G_END_DECLS
