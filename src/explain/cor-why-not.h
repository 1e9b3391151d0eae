#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* Asking for one triple, and what to say when it does not follow. Any thread may call these. */

#define COR_DEFAULT_LINK_LIMIT 10

/* The overlay on @closure in which to look for @question and to explain it: it knows the
 * question's terms, and has the value-space steps unless the question follows without them.
 * @dictionary is a layer on the closure's, or NULL. */
CorClosure *cor_ask (CorClosure *closure,
                     CorDictionary *dictionary,
                     CorTriple question,
                     GCancellable *cancellable,
                     GError **error);

typedef struct
{
  CorTriple triple;
  gboolean causes_clash;
} CorMissingLink;

/* Up to @limit CorMissingLinks: legal triples, any one of which would make @question follow, most
 * plausible first. @closure is from cor_ask(). Those that would cause a clash come last. */
GArray *cor_find_missing_links (CorClosure *closure,
                                CorTriple question,
                                guint limit,
                                GCancellable *cancellable,
                                GError **error);

/* Puts the weakest of the stronger regimes that derives @question in *@regime, or else that of
 * @closure. This closes the graph under each; one that reaches a limit is passed over. Returns
 * FALSE only when it is cancelled. */
gboolean cor_find_stronger_regime (CorClosure *closure,
                                   CorTriple question,
                                   CorRegime *regime,
                                   GCancellable *cancellable,
                                   GError **error);

G_END_DECLS
