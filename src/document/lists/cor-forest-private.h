#pragma once

#include "cor-forest.h"

G_BEGIN_DECLS

typedef struct
{
  GArray *children;
  guint total;
} CorFamily;

struct _CorForest
{
  CorSnapshot *snapshot;
  CorForestKind kind;
  GHashTable *families;
  GHashTable *parents;
  GHashTable *tree_sizes; /* of the roots */
};

/* NULL if @parent has none. */
CorFamily *cor_forest_find_family (const CorForest *self, CorTerm parent);
CorFamily *cor_forest_ensure_family (CorForest *self, CorTerm parent);

/* Fills the families of a new forest, in no particular order. */
void cor_forest_plant (CorForest *self);

G_END_DECLS
