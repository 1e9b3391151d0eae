#pragma once

#include "cor-proof.h"

G_BEGIN_DECLS

/* What changed between two closures: of one graph in a what-if, or of two versions of a file.
 * Blank nodes that were only renamed or reordered are no change. It is immutable, and any thread
 * may use it. */
typedef struct _CorDiff CorDiff;

/* Fails only when it is cancelled. */
CorDiff *cor_diff_new (CorClosure *before,
                       CorClosure *after,
                       GCancellable *cancellable,
                       GError **error);
CorDiff *cor_diff_ref (CorDiff *self);
void cor_diff_unref (CorDiff *self);

CorClosure *cor_diff_get_before (const CorDiff *self);
CorClosure *cor_diff_get_after (const CorDiff *self);

/* The triples that are not trivial in one closure, asserted or inferred, and absent from the other,
 * as CorTripleIds in rising order: lost ones of @before, and gained ones of @after. */
const GArray *cor_diff_get_lost (const CorDiff *self);
const GArray *cor_diff_get_gained (const CorDiff *self);

/* Likewise the clashes, as CorInstance. */
const GPtrArray *cor_diff_get_lost_clashes (const CorDiff *self);
const GPtrArray *cor_diff_get_gained_clashes (const CorDiff *self);

/* What a term or a triple of @before is in @after, or COR_TERM_NONE or COR_TRIPLE_ID_NONE. This is
 * also how the user's place is kept over a reload. */
CorTerm cor_diff_follow_term (const CorDiff *self, CorTerm term);
CorTripleId cor_diff_follow_triple (const CorDiff *self, CorTripleId id);

/* Whether @step, of a proof in @before, is an asserted triple that no longer holds: the premise
 * that went. */
gboolean cor_diff_is_gone (const CorDiff *self, const CorProofStep *step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorDiff, cor_diff_unref)

G_END_DECLS
