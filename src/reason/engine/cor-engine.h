#pragma once

#include "cor-closure-private.h"

G_BEGIN_DECLS

/* Adds to the store of @closure, which holds its layer's asserted triples, all that follows. */
gboolean cor_engine_run (CorClosure *closure,
                         CorProgress *progress,
                         GCancellable *cancellable,
                         GError **error);

G_END_DECLS
