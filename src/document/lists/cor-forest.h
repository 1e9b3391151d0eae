#pragma once

#include "cor-snapshot.h"

G_BEGIN_DECLS

/* The terms of a snapshot as trees for the sidebar. A term with several parents is below each, and
 * every member of a cycle can be reached from a root. It is immutable, and any thread may read it.
 */
typedef struct _CorForest CorForest;

typedef enum
{
  COR_FOREST_CLASSES,
  COR_FOREST_PROPERTIES,
  COR_FOREST_DATA, /* classes with their instances, and concepts with their narrower ones */
  COR_FOREST_FLAT, /* a list, such as the results of a search */
  COR_N_FORESTS
} CorForestKind;

/* A term has at most this many children here. The Triples page lists the rest. */
#define COR_MAX_CHILDREN 2000

/* As a parent in the data forest: the things that belong to no class. */
#define COR_UNCLASSIFIED COR_RDFS_RESOURCE

CorForest *cor_forest_new (CorSnapshot *snapshot,
                           CorForestKind kind,
                           GCancellable *cancellable,
                           GError **error);

/* A flat one, with the CorTerms of @terms in their order, of @total that there are. */
CorForest *cor_forest_new_flat (CorSnapshot *snapshot, GArray *terms, guint total);

CorForest *cor_forest_ref (CorForest *self);
void cor_forest_unref (CorForest *self);

/* Which of the @forests of one snapshot, one of each kind, a user most likely came to see. */
CorForestKind cor_forest_choose_first (CorForest *const *forests);

CorForestKind cor_forest_get_kind (const CorForest *self);
CorSnapshot *cor_forest_get_snapshot (const CorForest *self);

/* The CorTerms below @parent by name, or the roots for COR_TERM_NONE. NULL if there are none. */
const GArray *cor_forest_get_children (const CorForest *self, CorTerm parent);

/* How many children @parent has, with those that were left out. */
guint cor_forest_count_children (const CorForest *self, CorTerm parent);

/* Whether most of what has a parent lies below the root @term. */
gboolean cor_forest_is_main_root (const CorForest *self, CorTerm term);

/* The parent on a shortest way to a root, or COR_TERM_NONE. */
CorTerm cor_forest_get_parent (const CorForest *self, CorTerm term);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorForest, cor_forest_unref)

G_END_DECLS
