#pragma once

#include "cor-json-tree.h"
#include "cor-location.h"

G_BEGIN_DECLS

/* @root is lent, for the time of the call. */
typedef gboolean (*CorJsonFunc) (const CorJsonNode *root, gpointer data, GError **error);

/* Reads plain JSON, in which no key may come twice, and hands it to @func. Any thread may call
 * this. */
gboolean cor_read_json (const CorLocation *location,
                        CorJsonFunc func,
                        gpointer data,
                        GCancellable *cancellable,
                        GError **error);

G_END_DECLS
