#pragma once

#include "cor-scene-private.h"

G_BEGIN_DECLS

/* Completes a scene whose nodes have their places. Each edge that has no curve gets one that avoids
 * the other nodes, and each label and number gets a place. No node moves. Fails only if cancelled.
 */
gboolean cor_route_edges (CorScene *scene, GCancellable *cancellable, GError **error);

G_END_DECLS
