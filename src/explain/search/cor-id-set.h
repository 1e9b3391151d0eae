#pragma once

#include "cor-store.h"

G_BEGIN_DECLS

/* Small sets of triples: a GArray of CorTripleId in rising order. */

GArray *cor_id_set_new (void);

/* Makes a set of an array in any order, in place. */
void cor_id_set_tidy (GArray *ids);

gboolean cor_id_set_contains (const GArray *self, CorTripleId id);
gboolean cor_id_set_includes (const GArray *self, const GArray *part);
gboolean cor_id_set_meets (const GArray *self, const GArray *few);
GArray *cor_id_set_copy_with (const GArray *self, CorTripleId id);
GArray *cor_id_set_unite (const GArray *a, const GArray *b);

/* Puts @self, which it takes, in its place among @sets: by size, and then by the order of reading.
 * Returns that place. */
guint cor_id_set_insert_into (GArray *self, GPtrArray *sets);

static inline CorTripleId
cor_id_at (const GArray *ids, guint index)
{
  return g_array_index (ids, CorTripleId, index);
}

G_END_DECLS
