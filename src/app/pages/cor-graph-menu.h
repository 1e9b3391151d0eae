#pragma once

#include "cor-workspace.h"

G_BEGIN_DECLS

/* The context menu for @item of the workspace's scene, or for its background. */
GMenuModel *cor_graph_menu_new (CorWorkspace *workspace, CorItem item);

G_END_DECLS
