#pragma once

#include "cor-proof.h"

G_BEGIN_DECLS

/* An argument for a triple that starts from an assumption: two things differ if their being the
 * same leads to a clash, and C is below D if an arbitrary C is a D. These are sound where the
 * vocabulary is read extensionally, as in OWL. It is immutable, and any thread may use it. */
typedef struct
{
  CorClosure *closure; /* an overlay with the assumption */
  CorTriple goal;
  CorTriple expected;   /* what should follow from it; all COR_TERM_NONE if only a clash will do */
  gboolean succeeds;    /* it does follow, or there is a clash */
  const char *argument; /* a sentence in the user's language, for when it succeeds */
} CorSupposition;

/* Tries the arguments that fit @goal, and returns one that succeeds or else the last. Returns NULL
 * and sets no error if none fits. Fails as cor_closure_extend() does. */
CorSupposition *cor_supposition_new (CorClosure *closure,
                                     CorTriple goal,
                                     GCancellable *cancellable,
                                     GError **error);
void cor_supposition_free (CorSupposition *self);

/* The proof of the expected triple, or of the clash, in one that succeeds. */
CorProof *cor_supposition_prove (const CorSupposition *self,
                                 GCancellable *cancellable,
                                 GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorSupposition, cor_supposition_free)

G_END_DECLS
