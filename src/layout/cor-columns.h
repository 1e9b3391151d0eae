#pragma once

#include "cor-graphviz.h"

G_BEGIN_DECLS

/* Makes a left-to-right hierarchy read like an outline: the nodes of a column line up on the left,
 * and the links to one parent merge into one arrow. */
void cor_tidy_columns (CorScene *scene, const CorComponent *component);

G_END_DECLS
