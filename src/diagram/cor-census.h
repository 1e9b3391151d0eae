#pragma once

#include "cor-view.h"

G_BEGIN_DECLS

/* Both functions read the whole closure: call them from a worker thread. */

typedef struct
{
  guint32 member; /* as cor_view_include() takes it */
  guint count;
} CorTally;

/* The counts of the Show menu. Trivial triples count as trivial and as nothing else. */
typedef struct
{
  guint asserted;
  guint inferred;
  guint trivial;
  guint literals;
  guint annotations; /* but for labels and comments, which are part of their node */

  /* Arrays of CorTally, largest count first. */
  GArray *predicates;
  GArray *rules;
  GArray *files;
  GArray *graphs; /* empty unless there is a named graph */
} CorCensus;

CorCensus *cor_census_new (CorClosure *closure, GCancellable *cancellable, GError **error);
void cor_census_free (CorCensus *self);

/* "Everything" is worth a warning above the first number of nodes, and is cut off at the second. */
#define COR_EVERYTHING_LARGE 150
#define COR_EVERYTHING_LIMIT 5000

/* How many nodes and edges "everything" comes to under the filters of @view. */
gboolean cor_count_everything (CorClosure *closure,
                               const CorView *view,
                               guint *n_nodes,
                               guint *n_edges,
                               GCancellable *cancellable,
                               GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorCensus, cor_census_free)

G_END_DECLS
