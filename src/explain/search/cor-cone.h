#pragma once

#include "cor-derivations.h"
#include "cor-effort.h"
#include "cor-proof.h"

G_BEGIN_DECLS

/* Everything that takes part in some proof of a goal, as far as a limit on its size allows. It
 * belongs to one thread. */
typedef struct _CorCone CorCone;

/* The arguments must outlive the result. */
CorCone *cor_cone_new (CorClaims *claims, CorGoal goal, CorEffort *effort);
void cor_cone_free (CorCone *self);

const CorDerivations *cor_cone_get_derivations (const CorCone *self);

/* Whether it holds every way to every node. */
gboolean cor_cone_is_whole (const CorCone *self);

gboolean cor_cone_is_asserted (const CorCone *self, guint32 node);

/* Whether @node follows from the empty graph. Such a node has no ways. */
gboolean cor_cone_is_free (const CorCone *self, guint32 node);

/* Puts in *@support some asserted triples outside the set @avoided from which the goal follows, if
 * there are such. Returns FALSE if it could not tell. @suspects includes @avoided, and may only
 * grow from call to call: what follows without any of those is worked out just once. */
gboolean cor_cone_find_support (CorCone *self,
                                const GArray *suspects,
                                const GArray *avoided,
                                GArray **support);

/* Drops from @set, from which the goal follows, each triple that it can do without. Returns FALSE
 * if the effort was over before that was done. */
gboolean cor_cone_shrink (CorCone *self, GArray *set);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorCone, cor_cone_free)

G_END_DECLS
