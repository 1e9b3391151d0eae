#pragma once

#include "cor-lens.h"

G_BEGIN_DECLS

#define COR_MEMBERS_PER_PAGE 12

/* What is said of a node outright, or follows in one step, tells more than what it inherits. */
typedef enum
{
  COR_RANK_ASSERTED,
  COR_RANK_DIRECT,
  COR_RANK_INDIRECT,
  COR_RANK_DIRECT_EXPRESSION,
  COR_RANK_INDIRECT_EXPRESSION,
} CorRank;

typedef struct
{
  CorTerm node;
  CorFact fact; /* that makes it a member; all zeroes at the top level of an overview */
  CorRank rank; /* known once its group is sorted */
} CorMember;

/* The neighbours of a node along one predicate. Of a hierarchy, only the direct children. */
typedef struct
{
  CorGroupKey key;
  GArray *members;  /* of a large group, only as far as its open pages need */
  guint n_unlisted; /* how many more there are */
  gboolean is_sorted;

  /* Whether it is inferred, and other groups of the node have all its members, as with an inverse
   * or a superproperty. It then has no stub of its own. */
  gboolean is_echo;
} CorGroup;

/* Finds groups when they are asked for, and keeps them. */
typedef struct _CorGroups CorGroups;

CorGroups *cor_groups_new (CorLens *lens);
void cor_groups_free (CorGroups *self);

/* The group may be empty. That of the top level is, until the caller fills it. */
CorGroup *cor_groups_get (CorGroups *self, CorGroupKey key);

/* The CorGroups of @node that have members, the most telling first. */
GPtrArray *cor_groups_list (CorGroups *self, CorTerm node);

/* The same for just its children and its instances. */
GPtrArray *cor_groups_list_below (CorGroups *self, CorTerm node);

/* Puts the members in the order in which to draw them: by rank, and then by name. */
void cor_groups_sort (CorGroups *self, CorGroup *group);

/* How many members to list, so that the pages that @view has open can be drawn. */
guint cor_group_get_max_listed (const CorGroup *self, const CorView *view);

static inline const CorMember *
cor_group_get_member (const CorGroup *self, guint index)
{
  return &g_array_index (self->members, CorMember, index);
}

static inline gboolean
cor_group_holds_children (const CorGroup *self)
{
  return self->key.is_incoming && cor_predicate_is_hierarchy (self->key.predicate);
}

G_END_DECLS
