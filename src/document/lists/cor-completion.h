#pragma once

#include "cor-snapshot.h"

G_BEGIN_DECLS

/* Up to @limit IRIs of @snapshot, as CorTerm, that a user who has typed @word may mean. After a
 * prefix and its colon they are of that namespace. Labels count too, so that opaque IRIs can be
 * found. It reads every term: call it from a worker. */
GArray *cor_complete_name (const CorSnapshot *snapshot,
                           const char *word,
                           guint limit,
                           GCancellable *cancellable,
                           GError **error);

G_END_DECLS
