#pragma once

#include "cor-view.h"

G_BEGIN_DECLS

/* The nodes and edges to draw, without positions. One thread builds it; after
 * cor_diagram_finish() it is immutable, and any thread may read it. It owns all its strings. */
typedef struct _CorDiagram CorDiagram;

typedef enum
{
  COR_DIAGRAM_WHOLE,
  COR_DIAGRAM_OVERVIEW,
  COR_DIAGRAM_FOCUS,
  COR_DIAGRAM_PROOF,
  COR_DIAGRAM_EVERYTHING,
  COR_DIAGRAM_CUSTOM, /* built by hand */
} CorDiagramKind;

typedef enum
{
  COR_LOOK_CLASS,
  COR_LOOK_PROPERTY,
  COR_LOOK_INDIVIDUAL,
  COR_LOOK_LITERAL,
  COR_LOOK_BLANK,
  COR_LOOK_FOLDED, /* a list, a restriction or the like, as one phrase */
  COR_LOOK_STUB,   /* "+212 instances" */
} CorLook;

typedef enum
{
  COR_NODE_EXPAND = 1 << 0, /* of a stub: open its next page */
  COR_NODE_COLLAPSE = 1 << 1,
  COR_NODE_UNFOLD = 1 << 2,
  COR_NODE_FOLD = 1 << 3,
} CorNodeAction;

typedef struct
{
  CorTerm term; /* COR_TERM_NONE for a stub */
  CorLook look;
  const char *name;        /* plain text, which may have several lines */
  const char *key;         /* the same for this node in every diagram, also after a reload */
  const char *description; /* translated, for screen readers and tooltips */
  guint n_shortcuts;       /* the badge */
  guint n_more;            /* the "+N" at its side: what expanding it would offer */
  CorNodeAction actions;   /* those that apply */
  CorGroupKey group;       /* of a stub */
  gboolean has_clash;
  gboolean is_guest; /* only here because a mark needs it */
} CorNode;

typedef enum
{
  COR_EDGE_ASSERTED,
  COR_EDGE_INFERRED,
  COR_EDGE_GHOST, /* lost in a what-if */
  COR_EDGE_STUB,  /* ties a stub to its node, and stands for no triple */
} CorEdgeKind;

typedef enum
{
  COR_ARROW_PLAIN,
  COR_ARROW_SUBCLASS,    /* a hollow head, which needs no label */
  COR_ARROW_BROADER,     /* an open head, which needs no label */
  COR_ARROW_SUBPROPERTY, /* a wide solid head, which needs no label */
  COR_ARROW_BOTH,        /* a symmetric pair of triples */
  COR_ARROW_NONE,
} CorArrow;

typedef struct
{
  guint from; /* indexes of nodes */
  guint to;
  CorEdgeKind kind;
  CorArrow arrow;
  const char *label; /* NULL where the arrow says it */
  const char *rule;  /* the rule id to show beside it, or NULL */
  const char *description;
  const CorTriple *triples; /* a click explains the first */
  guint n_triples;
  gboolean is_shortcut; /* drawn only while its @from is selected, or it is marked */
  gboolean is_backward; /* a hierarchy layout puts @from above @to, as for a range */
  gboolean has_clash;
  gboolean is_guest;
} CorEdge;

typedef enum
{
  COR_ITEM_NONE,
  COR_ITEM_NODE,
  COR_ITEM_EDGE,
} CorItemKind;

/* A node or an edge of one diagram. All zeroes is none. */
typedef struct
{
  CorItemKind kind;
  guint index;
} CorItem;

#define COR_NO_ITEM ((CorItem){ COR_ITEM_NONE, 0 })
#define COR_NODE_ITEM(index) ((CorItem){ COR_ITEM_NODE, (index) })
#define COR_EDGE_ITEM(index) ((CorItem){ COR_ITEM_EDGE, (index) })

static inline gboolean
cor_item_equal (CorItem a, CorItem b)
{
  return a.kind == b.kind && a.index == b.index;
}

/* A triple of a proof, to bring into a diagram and to light there. */
typedef struct
{
  CorTriple triple;
  guint number;     /* as in the outline; 0 for none */
  const char *rule; /* a static rule id; NULL if the proof takes the triple as asserted */
  gboolean is_conclusion;
} CorMark;

CorDiagram *cor_diagram_ref (CorDiagram *self);
void cor_diagram_unref (CorDiagram *self);

/* Building. Strings and triples are copied. A node needs only its look and name, and an edge only
 * its ends; missing keys, descriptions and badges are filled in. Both return the new index. */

CorDiagram *cor_diagram_new (CorDiagramKind kind);
guint cor_diagram_add_node (CorDiagram *self, const CorNode *node);
guint cor_diagram_add_edge (CorDiagram *self, const CorEdge *edge);
void cor_diagram_finish (CorDiagram *self);

/* Reading. */

CorDiagramKind cor_diagram_get_kind (const CorDiagram *self);
guint cor_diagram_get_n_nodes (const CorDiagram *self);
guint cor_diagram_get_n_edges (const CorDiagram *self);
const CorNode *cor_diagram_get_node (const CorDiagram *self, guint index);
const CorEdge *cor_diagram_get_edge (const CorDiagram *self, guint index);

/* The node to select at first: the focus, or one that has an inferred edge to show. May be none. */
CorItem cor_diagram_get_preselected (const CorDiagram *self);

/* For the thread that built the diagram, until it hands it on: a layout may know a better node. */
void cor_diagram_set_preselected (CorDiagram *self, CorItem item);

/* A translated line on what is left out, such as "Showing 31 of 930 classes", or NULL. */
const char *cor_diagram_get_summary (const CorDiagram *self);

CorItem cor_diagram_find_term (const CorDiagram *self, CorTerm term);
CorItem cor_diagram_find_key (const CorDiagram *self, const char *key);

/* The edge that stands for @triple, or the node into which a marked triple is folded. */
CorItem cor_diagram_find_triple (const CorDiagram *self, CorTriple triple);

/* What @item of diagram @other is in this one, by its key, or by its ends and its label. */
CorItem cor_diagram_find_item (const CorDiagram *self, const CorDiagram *other, CorItem item);

/* Whether every mark can be lit without building another diagram. */
gboolean cor_diagram_holds (const CorDiagram *self, const CorMark *marks, guint n_marks);

/* Changes @view so that the next diagram shows @action done to @node. */
void cor_node_apply (const CorNode *node, CorNodeAction action, CorView *view);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorDiagram, cor_diagram_unref)

G_END_DECLS
