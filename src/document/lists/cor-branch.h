#pragma once

#include "cor-forest.h"

G_BEGIN_DECLS

/* One place in a CorForest, and the GListModel of the branches below it, which are made as they
 * are asked for. Main thread only. */
#define COR_TYPE_BRANCH (cor_branch_get_type ())
G_DECLARE_FINAL_TYPE (CorBranch, cor_branch, COR, BRANCH, GObject)

/* The branch above the roots. */
CorBranch *cor_branch_new (CorForest *forest);

CorForest *cor_branch_get_forest (CorBranch *self);

/* COR_TERM_NONE above the roots, and for the last child that stands for those left out. */
CorTerm cor_branch_get_term (CorBranch *self);
CorTerm cor_branch_get_parent_term (CorBranch *self);

/* Whether it stands for the things that belong to no class. */
gboolean cor_branch_is_unclassified (CorBranch *self);

/* Whether its term is also above it, in which case it has no children. */
gboolean cor_branch_closes_cycle (CorBranch *self);

G_END_DECLS
