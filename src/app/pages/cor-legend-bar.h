#pragma once

#include "cor-diagram.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* Explains the lines and shapes that a diagram uses. */
#define COR_TYPE_LEGEND_BAR (cor_legend_bar_get_type ())
G_DECLARE_FINAL_TYPE (CorLegendBar, cor_legend_bar, COR, LEGEND_BAR, AdwBin)

/* @diagram may be NULL. */
void cor_legend_bar_set_diagram (CorLegendBar *self, const CorDiagram *diagram);

G_END_DECLS
