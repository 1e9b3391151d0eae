#pragma once

#include "cor-map.h"

G_BEGIN_DECLS

/* Where each term has been seen. A layer adds to its base. */

/* A place is one of the three positions in a triple, or this. */
#define COR_ANYWHERE 3
#define COR_N_PLACES 4

#define COR_MARK_AT(place) (1u << (place))

typedef struct _CorMarks CorMarks;

struct _CorMarks
{
  const CorMarks *base;
  guint8 *dense; /* for the first terms, in a layer that is going to see many of them */
  guint32 n_dense;
  CorMap sparse;
};

void cor_marks_init (CorMarks *self, const CorMarks *base, guint32 n_dense);
void cor_marks_clear (CorMarks *self);

guint cor_marks_get (const CorMarks *self, CorTerm term);

/* Returns those of @marks that @term did not have. */
guint cor_marks_add (CorMarks *self, CorTerm term, guint marks);

/* A quick test that may fail for marks that are there. */
static inline gboolean
cor_marks_surely_has (const CorMarks *self, CorTerm term, guint mark)
{
  return term < self->n_dense && (self->dense[term] & mark) != 0;
}

G_END_DECLS
