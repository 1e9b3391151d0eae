#pragma once

#include "cor-workspace.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* Search, the trees of classes, properties and data, and the files. */
#define COR_TYPE_SIDEBAR (cor_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (CorSidebar, cor_sidebar, COR, SIDEBAR, AdwBin)

void cor_sidebar_bind (CorSidebar *self, CorWorkspace *workspace);
void cor_sidebar_start_search (CorSidebar *self);

/* Makes typing in @widget start a search. */
void cor_sidebar_capture_typing (CorSidebar *self, GtkWidget *widget);

G_END_DECLS
