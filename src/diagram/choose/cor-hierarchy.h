#pragma once

#include "cor-sketch.h"

G_BEGIN_DECLS

/* The roots of a graph's main hierarchy, and the size of each branch. */
typedef struct _CorHierarchy CorHierarchy;

/* That of the classes, else that of skos:broader, else NULL. For a file that is about its
 * properties, or imports all its classes, that of its properties. */
CorHierarchy *cor_hierarchy_new (CorLens *lens, CorGroups *groups);
void cor_hierarchy_free (CorHierarchy *self);

CorTerm cor_hierarchy_get_predicate (const CorHierarchy *self);
guint cor_hierarchy_get_size (const CorHierarchy *self);

/* Just the CorGroup of the roots. */
GPtrArray *cor_hierarchy_get_top (const CorHierarchy *self);

/* How much there is at and below @node. It is 0 for a branch that is only imported. */
guint cor_hierarchy_get_weight (const CorHierarchy *self, CorTerm node);
double cor_hierarchy_get_total_weight (const CorHierarchy *self);

/* Puts the heaviest CorMember first. */
void cor_hierarchy_sort (CorHierarchy *self, GArray *members);

G_END_DECLS
