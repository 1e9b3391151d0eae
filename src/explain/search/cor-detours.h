#pragma once

#include "cor-cone.h"

G_BEGIN_DECLS

/* Finds justifications one by one, each from a proof that avoids a triple of each earlier one.
 * They come in no order of size, but this works where the cone is most of the closure. */

/* Takes a new @justification, and must add it to the known ones. Returns FALSE to stop. */
typedef gboolean (*CorDetourFunc) (GArray *justification, gpointer data);

/* @effort is that of @cone. Returns whether all justifications are now in @known. */
gboolean cor_search_detours (CorCone *cone,
                             CorEffort *effort,
                             const GPtrArray *known,
                             CorDetourFunc func,
                             gpointer data);

G_END_DECLS
