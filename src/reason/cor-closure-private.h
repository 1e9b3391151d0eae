#pragma once

#include "cor-closure.h"
#include "cor-equality.h"
#include "cor-literals.h"
#include "cor-marks.h"
#include "cor-program.h"

G_BEGIN_DECLS

/* A byte for each inferred triple: the place of its rule in the regime from 1, and whether it is a
 * path, which is to say that it only spans older triples with the same predicate. */
#define COR_TAG_RULE 0x7F
#define COR_TAG_PATH 0x80

/* The closure of a graph, or one overlay on top of it. */
struct _CorClosure
{
  CorClosure *base;   /* NULL unless this is an overlay */
  CorClosure *origin; /* the closure that this one was made from and shares literals with */
  CorGraph *graph;
  CorClosureOptions options; /* an overlay borrows the arrays from its base */
  CorRuleContext context;
  gboolean has_value_steps;
  gboolean stops_at_clash;
  GArray *question; /* of CorTriple: this layer's */

  const CorRule *const *rules;
  guint n_rules;

  CorStore *store;
  CorStore *axioms;           /* what follows from the empty graph; NULL if that is this closure */
  CorTripleId first;          /* of this layer */
  CorTripleId first_inferred; /* of this layer */
  CorMap assumed;             /* the numbers, from 1, of inferred triples that this layer asserts */
  guint8 *tags;
  gsize n_tags;

  guint max_unfolded; /* the size of the largest classes of equal terms that have all copies */
  guint32 n_asserted;
  guint32 n_trivial;
  guint8 clashes[COR_TAG_RULE]; /* for each rule, whether it has concluded false */

  /* What the engine needs to go on from here. */
  CorProgram program;
  CorMarks marks;
  CorEquality equality;
  CorLiterals literals;
};

/* 0 for a triple that its layer asserts. */
static inline guint8
cor_closure_get_tag (const CorClosure *self, CorTripleId id)
{
  while (id < self->first)
    self = self->base;
  return id >= self->first_inferred ? self->tags[id - self->first_inferred] : 0;
}

/* A closure that has no store yet. */
CorClosure *cor_closure_new_root (CorGraph *graph,
                                  const CorClosureOptions *options,
                                  CorDictionary *dictionary,
                                  gboolean has_value_steps);

/* How many of the inferred triples from @first on are trivial. They must lie in one layer. */
guint32 cor_closure_count_trivial (const CorClosure *self, CorTripleId first);

G_END_DECLS
