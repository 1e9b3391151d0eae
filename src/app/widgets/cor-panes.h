#pragma once

#include "cor-size-bin.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* A sidebar, the content and a panel, with handles between them. Its properties "sidebar",
 * "content" and "panel" take the three widgets, and "sidebar-visible" is the user's choice. In a
 * narrow window the panel goes below the content, and in a compact one the sidebar covers both. */
#define COR_TYPE_PANES (cor_panes_get_type ())
G_DECLARE_FINAL_TYPE (CorPanes, cor_panes, COR, PANES, AdwBin)

void cor_panes_set_size_class (CorPanes *self, CorSizeClass size_class);
void cor_panes_set_panel_visible (CorPanes *self, gboolean is_visible);

/* Hides the sidebar if it covers the content. */
void cor_panes_uncover_content (CorPanes *self);

/* Stores the sizes in the settings, for the next window. */
void cor_panes_save (CorPanes *self);

G_END_DECLS
