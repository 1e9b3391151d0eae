#pragma once

#include "cor-dictionary.h"
#include "cor-map.h"

G_BEGIN_DECLS

/* Classes of terms that owl:sameAs makes equal. Rules work on the root of a class, and on its few
 * pinned members; what they conclude of the root is copied to those. A layer changes copies of its
 * base's classes. All zeroes is a layer with no base and no class. */

typedef struct
{
  CorTerm root;
  CorTerm face;    /* what a user is shown */
  GArray *members; /* of CorTerm, like the next; NULL once the class has joined another */
  GArray *pinned;  /* without the root */
  guint n_pinned_literals;
} CorEquals;

typedef struct _CorEquality CorEquality;

struct _CorEquality
{
  const CorEquality *base;
  CorMap terms;       /* to the place of their class from 1, and how they are pinned */
  GPtrArray *classes; /* of CorEquals, or NULL */
  gsize largest;      /* the size of the largest class in any layer, or 0 */
};

void cor_equality_init_layer (CorEquality *self, const CorEquality *base);
void cor_equality_clear (CorEquality *self);

/* NULL if @term is equal to no other. */
const CorEquals *cor_equality_find (const CorEquality *self, CorTerm term);
CorTerm cor_equality_get_root (const CorEquality *self, CorTerm term);

/* The terms equal to *@term, which is the result itself if there is no other. */
const CorTerm *cor_equality_get_members (const CorEquality *self,
                                         const CorTerm *term,
                                         guint *n_members);

/* Whether rules work on @term, or on all terms of @triple. */
gboolean cor_equality_is_active (const CorEquality *self, CorTerm term);
gboolean cor_equality_is_active_triple (const CorEquality *self, CorTriple triple);

/* Keeps @term active for good. Returns whether it was not active until now. */
gboolean cor_equality_pin (CorEquality *self, CorTerm term);

/* Moves the class of the root @loser into that of the root @winner, and returns it. Its new
 * members, and its newly pinned ones, are at the end. */
const CorEquals *cor_equality_merge (CorEquality *self,
                                     const CorDictionary *dictionary,
                                     CorTerm winner,
                                     CorTerm loser);

G_END_DECLS
