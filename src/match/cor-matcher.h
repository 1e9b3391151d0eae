#pragma once

#include "cor-store.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* Finds values for the variables of some triples so that all of them are in a store. The problem
 * is NP-complete, so split a pattern with cor-parts.h first, and match each part by itself. One
 * matcher serves many patterns in turn, and one thread. */
typedef struct _CorMatcher CorMatcher;

/* A step is about one look at a triple. */
#define COR_MATCHER_MAX_STEPS ((guint64) 1000000000)

/* @is_variable has @n_terms entries, one for each term of @target and of the patterns. Both are
 * lent. A variable may also be a term of @target, where it stands for itself. */
CorMatcher *cor_matcher_new (const CorStore *target, const guint8 *is_variable, guint32 n_terms);
void cor_matcher_free (CorMatcher *self);

/* How many more steps all later searches may take together, beyond a few for each triple of their
 * patterns. At first this is COR_MATCHER_MAX_STEPS. */
void cor_matcher_set_limit (CorMatcher *self, guint64 steps);

/* From the next start on, no variable takes a value that is TRUE in the lent array. */
void cor_matcher_set_excluded (CorMatcher *self, const guint8 *is_excluded);

/* Begins the search for @pattern, which is copied. */
void cor_matcher_start (CorMatcher *self, const CorTriple *pattern, guint n_triples);

/* Finds the next match. FALSE without an error means that there is none left. Fails with
 * COR_ERROR_LIMIT when undecided, or when cancelled. */
gboolean cor_matcher_next (CorMatcher *self, GCancellable *cancellable, GError **error);

/* Instead of a search, only narrows the variables down as far as is cheap. */
void cor_matcher_narrow (CorMatcher *self);

/* The value of @term in the present match, which is @term if it is no variable of the pattern.
 * After cor_matcher_narrow(), COR_TERM_NONE where several values are left. */
CorTerm cor_matcher_get_value (const CorMatcher *self, CorTerm term);
CorTriple cor_matcher_get_instance (const CorMatcher *self, CorTriple triple);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorMatcher, cor_matcher_free)

G_END_DECLS
