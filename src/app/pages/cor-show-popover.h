#pragma once

#include "cor-workspace.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* The Show menu: counts each kind of triple, and switches it on and off in the diagram. */
#define COR_TYPE_SHOW_POPOVER (cor_show_popover_get_type ())
G_DECLARE_FINAL_TYPE (CorShowPopover, cor_show_popover, COR, SHOW_POPOVER, GtkPopover)

void cor_show_popover_bind (CorShowPopover *self, CorWorkspace *workspace);

G_END_DECLS
