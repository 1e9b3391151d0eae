#pragma once

#include "cor-component.h"

G_BEGIN_DECLS

/* Makes a left-to-right layout read like an outline. Of Graphviz's work it keeps the columns and
 * the heights. The nodes of a column line up on the left, edges that end alike at one node merge
 * into one arrow, and each label stands on a level stretch of its edge. The first column is at
 * least @first_width wide. */
void cor_tidy_columns (CorScene *scene, const CorComponent *component, double first_width);

G_END_DECLS
