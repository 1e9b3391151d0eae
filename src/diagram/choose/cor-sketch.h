#pragma once

#include "cor-groups.h"

G_BEGIN_DECLS

/* What a node is there for. That decides which of its edges are drawn, and what expanding it does.
 */
typedef enum
{
  COR_PICK_NEIGHBOUR, /* has its edges to open nodes, and its place in a hierarchy */
  COR_PICK_BRANCH,    /* the same, and expands downward only */
  COR_PICK_HUB,       /* has its edges to all other nodes */
  COR_PICK_GUEST,     /* has only the edges of marks */
} CorPickRole;

typedef struct
{
  CorTerm node;
  CorTerm host; /* the node that brought it in, and with which it collapses; or COR_TERM_NONE */
  CorPickRole role;
  const CorGroup *group; /* of the host, if it came as a member of one */
  gboolean is_open;      /* whether it has stubs for the neighbours that are not drawn */
} CorPick;

/* The groups of an open node. The first @n_listed have stubs, and the others share one. */
typedef struct
{
  CorTerm node;
  GPtrArray *groups;
  guint n_listed;
} CorOpening;

/* The choice of nodes for one diagram. */
typedef struct
{
  CorDiagramKind kind;
  CorLens *lens;
  CorGroups *groups;
  GArray *picks;
  GArray *openings;
  GArray *facts; /* to draw in any case */
  CorTerm focus;

  /* For the summary: what the nodes of role COR_PICK_BRANCH are linked by, if anything, and how
   * many nodes there are to choose from. */
  CorTerm hierarchy;
  guint n_total;

  /*< private >*/
  GHashTable *places;
} CorSketch;

CorSketch *cor_sketch_new (CorDiagramKind kind, CorLens *lens, CorGroups *groups);
void cor_sketch_free (CorSketch *self);

/* The result is valid until the next node is added. */
CorPick *cor_sketch_find (const CorSketch *self, CorTerm node);

/* Returns whether @node is new. */
gboolean cor_sketch_add (CorSketch *self, CorTerm node, CorTerm host, CorPickRole role);

/* Adds @fact and both its ends. */
void cor_sketch_add_fact (CorSketch *self, const CorFact *fact, CorTerm host, CorPickRole role);

/* Adds neighbours of @node and stubs for the others: about @room in all. */
void cor_sketch_open (CorSketch *self, CorTerm node, guint room);

/* Gives each of @groups a stub. They are borrowed. */
void cor_sketch_add_opening (CorSketch *self, CorTerm node, GPtrArray *groups);

/* Collapses, expands, unfolds and pages as the view says. */
void cor_sketch_explore (CorSketch *self);

gboolean cor_sketch_shows_member (const CorSketch *self, const CorMember *member);
guint cor_sketch_count_hidden (const CorSketch *self, const CorGroup *group);

/* What expanding the node would offer first. */
guint cor_sketch_count_more (const CorSketch *self, const CorPick *pick);

static inline CorPick *
cor_sketch_get (const CorSketch *self, guint index)
{
  return &g_array_index (self->picks, CorPick, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorSketch, cor_sketch_free)

G_END_DECLS
