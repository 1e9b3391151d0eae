#pragma once

#include "cor-component.h"
#include "cor-helper.h"

G_BEGIN_DECLS

/* Has Graphviz place the nodes of @component in its style, around any origin. In a
 * hierarchy it routes the edges and places their labels too. Graphviz is told sizes, and never any
 * text. With @is_hasty, it works less hard. */
gboolean cor_graphviz_place (CorScene *scene,
                             const CorComponent *component,
                             gboolean is_hasty,
                             CorHelper *helper,
                             gint64 deadline,
                             GCancellable *cancellable,
                             GError **error);

G_END_DECLS
