#pragma once

#include "cor-diagram.h"
#include "cor-snapshot.h"

G_BEGIN_DECLS

/* Triples to light on the canvas. It is immutable, and any thread may read it. */
typedef struct
{
  GArray *marks;   /* of CorMark; the conclusion, if there is one, comes first */
  CorNames *names; /* knows their terms, and those of the snapshot */
} CorHighlight;

/* Copies @marks, whose terms are those of @dictionary, into the terms of @snapshot. */
CorHighlight *cor_highlight_new (const CorSnapshot *snapshot,
                                 const CorDictionary *dictionary,
                                 const GArray *marks);

/* The marks of both. Either may be NULL, and so is the result if both are. */
CorHighlight *cor_highlight_new_union (const CorSnapshot *snapshot,
                                       const CorHighlight *first,
                                       const CorHighlight *second);

CorHighlight *cor_highlight_ref (CorHighlight *self);
void cor_highlight_unref (CorHighlight *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorHighlight, cor_highlight_unref)

G_END_DECLS
