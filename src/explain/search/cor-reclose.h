#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* Closes the graph of @closure again under @options, with the triples that its overlays assume,
 * but for any in the "without" of @options. @question, which may be NULL, is asked as by cor_ask()
 * and comes back with the terms of the result. @options differ from those of @closure in their
 * regime, or by more triples at the end of their "without". */
CorClosure *cor_reclose (CorClosure *closure,
                         const CorClosureOptions *options,
                         CorTriple *question,
                         GCancellable *cancellable,
                         GError **error);

G_END_DECLS
