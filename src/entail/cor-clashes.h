#pragma once

#include "cor-proof.h"

G_BEGIN_DECLS

/* The consistency check: the clashes of a closure, value spaces included. It is immutable, and any
 * thread may use it. A clash's plain sentence is cor_word_instance() of it, with names layered on
 * the dictionary of cor_clashes_get_closure(). */
typedef struct _CorClashes CorClashes;

#define COR_DEFAULT_CLASH_LIMIT 1000

/* Lists at most @max clashes. For an ordinary graph this is one quick pass over the triples. Only
 * one that says something about the datatypes themselves takes an overlay. Fails as
 * cor_closure_extend() does. */
CorClashes *cor_clashes_new (CorClosure *closure,
                             guint max,
                             GCancellable *cancellable,
                             GError **error);
CorClashes *cor_clashes_ref (CorClashes *self);
void cor_clashes_unref (CorClashes *self);

/* The graph is consistent if there are none. */
guint cor_clashes_get_size (const CorClashes *self);
gboolean cor_clashes_is_complete (const CorClashes *self);
const CorInstance *cor_clashes_get (const CorClashes *self, guint index);

/* What the clashes' triple numbers refer to: the closure that was checked, or an overlay on it. */
CorClosure *cor_clashes_get_closure (const CorClashes *self);

/* A smallest proof of a clash. Fails only when cancelled. */
CorProof *cor_clashes_prove (const CorClashes *self,
                             guint index,
                             GCancellable *cancellable,
                             GError **error);

/* Where the asserted triples of @proof are written, as CorSource, by file and line. */
GArray *cor_proof_list_sources (const CorProof *proof);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorClashes, cor_clashes_unref)

G_END_DECLS
