#pragma once

#include "cor-refiner.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* Private to this folder: the search for an isomorphism. */

int cor_quad_compare (gconstpointer a, gconstpointer b);

/* @quads is two sorted sets of @n quads, one after the other, that share no blank node. Fills
 * @partners, which is indexed by term and starts as zeroes, for the nodes of the first. FALSE
 * without an error means that the sets are not isomorphic. */
gboolean cor_pair_blank_nodes (const CorDictionary *dictionary,
                               const CorQuad *quads,
                               guint n,
                               CorTerm *partners,
                               GCancellable *cancellable,
                               GError **error);

G_END_DECLS
