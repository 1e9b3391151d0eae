#pragma once

#include "cor-canvas.h"
#include "cor-workspace.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* The canvas with its legend and its menu, tied to a workspace. */
#define COR_TYPE_GRAPH_PAGE (cor_graph_page_get_type ())
G_DECLARE_FINAL_TYPE (CorGraphPage, cor_graph_page, COR, GRAPH_PAGE, AdwBin)

void cor_graph_page_bind (CorGraphPage *self, CorWorkspace *workspace);
CorCanvas *cor_graph_page_get_canvas (CorGraphPage *self);

/* Holds the next diagram back until the page has its new size, so that the diagram fits. */
void cor_graph_page_expect_resize (CorGraphPage *self);

G_END_DECLS
