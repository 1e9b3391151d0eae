#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* Which term of one closure is which of another, one to one. */
typedef struct
{
  const CorClosure *closures[2];
  CorTerm *of[2]; /* for each term of that closure; COR_TERM_NONE if it has none */
} CorPartners;

enum
{
  COR_BEFORE,
  COR_AFTER,
};

/* Pairs IRIs and literals by their spelling, and blank nodes by what is said about them. The
 * closures must outlive @self. What it holds after @cancellable is of no use. */
void cor_partners_init (CorPartners *self,
                        const CorClosure *before,
                        const CorClosure *after,
                        GCancellable *cancellable);
void cor_partners_clear (CorPartners *self);

static inline void
cor_partners_add (CorPartners *self, CorTerm before, CorTerm after)
{
  self->of[COR_BEFORE][before] = after;
  self->of[COR_AFTER][after] = before;
}

/* @triple of @side in the terms of the other side. */
static inline CorTriple
cor_partners_follow (const CorPartners *self, int side, CorTriple triple)
{
  const CorTerm *partners = self->of[side];

  return COR_TRIPLE (partners[triple.subject], partners[triple.predicate], partners[triple.object]);
}

/* The two stages of pairing the graphs' blank nodes. The first pairs each connected group of them
 * that is the same on both sides, and the second those nodes that are left and look alike. */
void cor_partners_add_equal_groups (CorPartners *self, GCancellable *cancellable);
void cor_partners_add_similar_nodes (CorPartners *self, GCancellable *cancellable);

G_END_DECLS
