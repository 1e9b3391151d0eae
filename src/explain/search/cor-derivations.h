#pragma once

#include "cor-claims.h"

G_BEGIN_DECLS

/* The part of a closure that a search has reached from its goal: claims, and the ways to derive
 * them from other claims. All three kinds of element are numbered in the order of arrival. */

#define COR_NO_INDEX G_MAXUINT32
#define COR_ROOT_NODE 0

typedef struct
{
  CorClaim claim;
  guint32 first_way; /* its ways are consecutive */
  guint32 n_ways;
  guint32 first_use; /* a list of the CorUse in which it is the premise */
  guint32 next_twin; /* a list of the nodes for the same triple */
} CorNode;

typedef struct
{
  const CorRule *rule;
  guint32 conclusion;
  guint32 first_use; /* its premises are consecutive */
  guint32 n_uses;
} CorWay;

typedef struct
{
  guint32 node;
  guint32 way;
  guint32 next_use;
} CorUse;

typedef struct
{
  GArray *nodes;
  GArray *ways;
  GArray *uses;
  GHashTable *first_twins;
} CorDerivations;

void cor_derivations_init (CorDerivations *self);
void cor_derivations_clear (CorDerivations *self);

/* Any one node for triple @id, from which its twins follow; or COR_NO_INDEX. */
guint32 cor_derivations_get_first_twin (const CorDerivations *self, CorTripleId id);

/* The node of @claim, or COR_NO_INDEX. */
guint32 cor_derivations_find (const CorDerivations *self, CorClaim claim);

/* The node of @claim, which is added if it is new. */
guint32 cor_derivations_add_node (CorDerivations *self, CorClaim claim);

/* Adds the nodes of @premises too. All ways to one node must come in a row. */
void cor_derivations_add_way (CorDerivations *self,
                              guint32 conclusion,
                              const CorRule *rule,
                              const CorClaim *premises,
                              guint n_premises);

/* Adds the root for a goal, which for a clash has its one way already. */
void cor_derivations_add_root (CorDerivations *self, CorTripleId id, const CorInstance *clash);

/* What these return moves when something is added. */

static inline CorNode *
cor_node_at (const CorDerivations *self, guint32 index)
{
  return &g_array_index (self->nodes, CorNode, index);
}

static inline const CorWay *
cor_way_at (const CorDerivations *self, guint32 index)
{
  return &g_array_index (self->ways, CorWay, index);
}

static inline const CorUse *
cor_use_at (const CorDerivations *self, guint32 index)
{
  return &g_array_index (self->uses, CorUse, index);
}

static inline guint32
cor_premise_at (const CorDerivations *self, const CorWay *way, guint index)
{
  return cor_use_at (self, way->first_use + index)->node;
}

G_END_DECLS
