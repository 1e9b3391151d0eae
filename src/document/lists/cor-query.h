#pragma once

#include "cor-snapshot.h"

G_BEGIN_DECLS

/* Some words that a user typed, matched against the IRIs, labels and literals of a snapshot without
 * regard to case or accents. It reads every term: use it from a worker. */
typedef struct _CorQuery CorQuery;

/* One bit for each word. */
typedef guint8 CorWordSet;

CorQuery *cor_query_new (const CorSnapshot *snapshot,
                         const char *text,
                         GCancellable *cancellable,
                         GError **error);
void cor_query_free (CorQuery *self);

/* All the words. It is empty for a text without any. */
CorWordSet cor_query_get_words (const CorQuery *self);

/* The words that occur in @term or in a label of it. */
CorWordSet cor_query_match_term (const CorQuery *self, CorTerm term);

/* The words that are exactly @text, such as a rule's id. */
CorWordSet cor_query_match_exactly (const CorQuery *self, const char *text);

/* Up to @limit CorTerms that match every word and are no literals, best first. */
GArray *cor_query_find_terms (const CorQuery *self, guint limit, guint *n_matches);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorQuery, cor_query_free)

G_END_DECLS
