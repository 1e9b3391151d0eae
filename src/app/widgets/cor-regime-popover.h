#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

/* The regimes, each with a line on what it is for. It drives win.regime. */
#define COR_TYPE_REGIME_POPOVER (cor_regime_popover_get_type ())
G_DECLARE_FINAL_TYPE (CorRegimePopover, cor_regime_popover, COR, REGIME_POPOVER, GtkPopover)

G_END_DECLS
