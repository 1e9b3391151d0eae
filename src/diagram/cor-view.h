#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

typedef enum
{
  COR_VIEW_AUTOMATIC, /* the whole graph if it is small, otherwise an overview */
  COR_VIEW_EVERYTHING,
  COR_VIEW_FOCUS,
  COR_VIEW_PROOF, /* just the marked triples of the request */
} CorViewKind;

typedef enum
{
  COR_LAYOUT_AUTOMATIC,
  COR_LAYOUT_HIERARCHY,
  COR_LAYOUT_FORCE,
} CorLayoutChoice;

typedef enum
{
  COR_SHOW_ASSERTED = 1 << 0,
  COR_SHOW_INFERRED = 1 << 1,
  COR_SHOW_TRIVIAL = 1 << 2,
  COR_SHOW_LITERALS = 1 << 3,
  COR_SHOW_ANNOTATIONS = 1 << 4,
} CorShow;

/* The sets that a view keeps. Their members are terms, unless noted. */
typedef enum
{
  COR_VIEW_EXPANDED,
  COR_VIEW_COLLAPSED,
  COR_VIEW_UNFOLDED,
  COR_VIEW_HIDDEN_PREDICATES,
  COR_VIEW_HIDDEN_GRAPHS, /* COR_TERM_NONE is the default graph */
  COR_VIEW_HIDDEN_FILES,  /* indexes of the graph's files */
  COR_VIEW_HIDDEN_RULES,  /* the GQuarks of rule ids */
  COR_VIEW_N_SETS,
} CorViewSet;

/* The neighbours of a node along one predicate, of which a stub stands for those not drawn. */
typedef struct
{
  CorTerm term; /* COR_TERM_NONE for the top level of an overview */
  CorTerm predicate;
  gboolean is_incoming;
} CorGroupKey;

/* Groups that follow no single predicate have one of these in its place. */
#define COR_GROUP_ANNOTATIONS ((CorTerm) G_MAXUINT32)
#define COR_GROUP_MENTIONS ((CorTerm) G_MAXUINT32 - 1) /* the structures that hold the term */
#define COR_GROUP_USES ((CorTerm) G_MAXUINT32 - 2)     /* the triples of a property */
#define COR_GROUP_REST ((CorTerm) G_MAXUINT32 - 3)     /* the groups that have no stub yet */

/* What to show of one closure: the unit of the window's history. It is a value; to hand it to
 * another thread, copy it. */
typedef struct
{
  CorViewKind kind;
  CorTerm focus;
  guint depth; /* how many edges away from the focus a neighbour may be */
  CorShow show;
  CorLayoutChoice layout;
  gboolean merge_equal; /* things that owl:sameAs makes equal are one node */
  int width;            /* of the canvas to fit, in pixels */
  int height;

  /*< private >*/
  GArray *sets[COR_VIEW_N_SETS];
  GArray *pages;
} CorView;

/* An automatic view that shows all but the trivial triples, for the canvas of a new window. */
CorView *cor_view_new (void);
CorView *cor_view_copy (const CorView *self);
void cor_view_free (CorView *self);

/* A copy for closure @to, of a view of closure @from. What @to lacks is dropped: without its focus,
 * the view becomes automatic. */
CorView *cor_view_carry (const CorView *self, const CorClosure *from, const CorClosure *to);

/* Whether both show the same, whatever their canvas sizes. */
gboolean cor_view_equal (const CorView *self, const CorView *other);

/* Goes to another diagram: keeps the filters, and forgets what was expanded, paged or unfolded.
 * @focus is COR_TERM_NONE unless @kind is COR_VIEW_FOCUS. */
void cor_view_go_to (CorView *self, CorViewKind kind, CorTerm focus);

gboolean cor_view_contains (const CorView *self, CorViewSet set, guint32 member);
void cor_view_include (CorView *self, CorViewSet set, guint32 member, gboolean is_included);

/* The members of @set, in ascending order. */
const guint32 *cor_view_get_members (const CorView *self, CorViewSet set, guint *n_members);

/* How many more pages of a group are open than the diagram would show by itself. */
guint cor_view_get_pages (const CorView *self, CorGroupKey group);
void cor_view_open_page (CorView *self, CorGroupKey group);
void cor_view_close_pages (CorView *self, CorTerm term);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorView, cor_view_free)

G_END_DECLS
