#pragma once

#include "cor-diagram.h"
#include "cor-names.h"

G_BEGIN_DECLS

/* What a diagram is made from. It is only borrowed. All but the first three may be zero. */
typedef struct
{
  CorClosure *closure;
  CorNames *names; /* its dictionary knows every term of the closures and the marks */
  const CorView *view;

  /* Triples to bring in, whatever the filters say. They need not be in the closure. */
  const CorMark *marks;
  guint n_marks;

  /* The closure before a what-if, which numbers its terms alike. What it has lost is a ghost. */
  CorClosure *before;

  /* Triples to mark as clashing where they are drawn. */
  const CorTriple *clashes;
  guint n_clashes;
} CorDiagramRequest;

/* Chooses what to draw. It remembers what it has learnt of the graph, so that drafts of several
 * sizes cost little more than one. It belongs to one thread. cor_scene_new() drives one, and so
 * most callers need none of their own. */
typedef struct _CorDrafter CorDrafter;

CorDrafter *cor_drafter_new (const CorDiagramRequest *request, GCancellable *cancellable);
void cor_drafter_free (CorDrafter *self);

/* The whole graph, or else the fullest diagram that there is. */
#define COR_BUDGET_WHOLE 72

/* Whether the view is automatic, and the graph small enough to be drawn whole. */
gboolean cor_drafter_can_draft_whole (CorDrafter *self);

/* Equal for requests that differ only in what is explored or marked, or by a small edit. */
char *cor_drafter_dup_subject (CorDrafter *self);

/* A diagram of about @budget nodes, and then those that the user has asked for. An automatic view
 * gives the whole graph if that is within the budget. Fails only if cancelled. */
CorDiagram *cor_drafter_draft (CorDrafter *self, guint budget, GError **error);

/* The same without what is expanded, paged, unfolded or brought in: the part that must fit. */
CorDiagram *cor_drafter_draft_plain (CorDrafter *self, guint budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorDrafter, cor_drafter_free)

G_END_DECLS
