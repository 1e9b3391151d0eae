#pragma once

#include "cor-forest.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* Shows a forest. Activating a row runs win.focus on its term. Its property "placeholder" is what
 * it says when the forest is empty. */
#define COR_TYPE_TERM_TREE (cor_term_tree_get_type ())
G_DECLARE_FINAL_TYPE (CorTermTree, cor_term_tree, COR, TERM_TREE, AdwBin)

/* @forest may be NULL. What was expanded in the one before stays so. */
void cor_term_tree_set_forest (CorTermTree *self, CorForest *forest);
CorForest *cor_term_tree_get_forest (CorTermTree *self);

/* Expands the way to @term and selects it. Returns FALSE, with nothing selected, if it is not here.
 */
gboolean cor_term_tree_reveal (CorTermTree *self, CorTerm term);

/* Activates the selected row, or else the first. FALSE if there is none. */
gboolean cor_term_tree_activate (CorTermTree *self);

G_END_DECLS
