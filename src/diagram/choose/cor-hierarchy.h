#pragma once

#include "cor-sketch.h"

G_BEGIN_DECLS

/* The roots of a graph's main hierarchy, and the size of each branch. */
typedef struct _CorHierarchy CorHierarchy;

/* That of the classes, else that of skos:broader, else NULL. */
CorHierarchy *cor_hierarchy_new (CorLens *lens, CorGroups *groups);
void cor_hierarchy_free (CorHierarchy *self);

/* Chooses its top, and goes further down the larger branches. */
void cor_hierarchy_sketch (CorHierarchy *self, CorSketch *sketch, guint budget);

G_END_DECLS
