#pragma once

#include "cor-names.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* Replaces each nonzero element of @ranks, an array that the terms of @names index, by the place of
 * that term among them in the user's alphabet, from 1. "Item 9" comes before "Item 10". Returns
 * FALSE if it is cancelled. */
gboolean cor_rank_terms_by_name (const CorNames *names,
                                 guint32 *ranks,
                                 GCancellable *cancellable,
                                 GError **error);

G_END_DECLS
