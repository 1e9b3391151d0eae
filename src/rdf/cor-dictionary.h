#pragma once

#include "cor-term.h"
#include "cor-vocabulary.h"

G_BEGIN_DECLS

/* Numbers terms in the order in which they arrive. One thread fills it; once that has stopped,
 * any number of threads may read it. */
typedef struct _CorDictionary CorDictionary;

/* A dictionary that holds just the vocabulary. */
CorDictionary *cor_dictionary_new (void);

/* A layer that knows every term of @base by the same number, and numbers new terms after them.
 * @base must not grow any more. This is how a question gets terms of its own. */
CorDictionary *cor_dictionary_new_layer (CorDictionary *base);

CorDictionary *cor_dictionary_ref (CorDictionary *self);
void cor_dictionary_unref (CorDictionary *self);

/* One more than the highest term: the length of an array that terms index. */
guint32 cor_dictionary_get_size (const CorDictionary *self);

/* The bytes that the texts of this layer take. */
gsize cor_dictionary_get_text_size (const CorDictionary *self);

/* The term made of @parts, which are copied, and added if new. A literal with a language is an
 * rdf:langString, and one with neither language nor datatype an xsd:string. */
CorTerm cor_dictionary_intern (CorDictionary *self, const CorTermParts *parts);
CorTerm cor_dictionary_intern_iri (CorDictionary *self, const char *iri);
CorTerm cor_dictionary_intern_blank (CorDictionary *self, const char *label);
CorTerm cor_dictionary_intern_literal (CorDictionary *self,
                                       const char *text,
                                       CorTerm datatype,
                                       const char *language);

/* For loading in bulk: any thread hashes a text ahead of time, and the filling thread announces
 * each term a little before it interns it, so that it need not wait for memory. */
guint32 cor_dictionary_hash_text (const char *text, gsize length);
void cor_dictionary_prefetch (const CorDictionary *self,
                              const CorTermParts *parts,
                              guint32 text_hash);
CorTerm cor_dictionary_intern_hashed (CorDictionary *self,
                                      const CorTermParts *parts,
                                      guint32 text_hash);

/* Interns what @term is in @source. Blank nodes with the same label become one. */
CorTerm cor_dictionary_import (CorDictionary *self, const CorDictionary *source, CorTerm term);

/* A blank node that is no other. It has an empty label until cor_dictionary_label_blank(). */
CorTerm cor_dictionary_add_unlabelled_blank (CorDictionary *self);

/* Labels a node from cor_dictionary_add_unlabelled_blank() with @stem and the first number after
 * *@counter that makes the label unique, and leaves that number in *@counter. */
void cor_dictionary_label_blank (CorDictionary *self,
                                 CorTerm blank,
                                 const char *stem,
                                 guint *counter);

/* Both of the above at once, for when no more labels are going to be read. */
CorTerm cor_dictionary_add_fresh_blank (CorDictionary *self, const char *stem);

/* Like interning, but COR_TERM_NONE where the term would be new. */
CorTerm cor_dictionary_lookup (const CorDictionary *self, const CorTermParts *parts);
CorTerm cor_dictionary_lookup_iri (const CorDictionary *self, const char *iri);

/* The strings end in NUL, and live as long as the dictionary. */
CorTermParts cor_dictionary_get_parts (const CorDictionary *self, CorTerm term);
CorTermKind cor_dictionary_get_kind (const CorDictionary *self, CorTerm term);
const char *cor_dictionary_get_text (const CorDictionary *self, CorTerm term);

/* Whether RDF allows @triple: no literal as the subject, and an IRI as the predicate. */
gboolean cor_dictionary_is_legal_triple (const CorDictionary *self, CorTriple triple);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorDictionary, cor_dictionary_unref)

G_END_DECLS
