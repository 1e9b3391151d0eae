#pragma once

#include "cor-map.h"
#include "cor-store.h"

G_BEGIN_DECLS

/* The triples that a join may use: a finished store, and those of a growing one that the engine has
 * taken up so far. An index is made only for the predicates and positions that somebody asks for,
 * and catches up when it is asked again. Facts that never grow may be shared between threads. */

typedef struct _CorRelation CorRelation;

typedef struct
{
  const CorStore *store;    /* every triple, taken up or not */
  const CorStore *finished; /* the first layers of @store, or NULL */
  CorTripleId first;        /* where they end */
  CorTripleId end;          /* the next triple to take up */

  CorTripleId first_unsorted; /* the first that is in none of @relations */
  CorMap places;              /* of each predicate in @relations */
  CorRelation **relations;
  CorRelation *everything;
} CorFacts;

/* The matches of a pattern. Taking up a triple invalidates it. */
typedef struct
{
  const CorFacts *facts;
  CorTriple pattern;
  CorStoreIter finished;
  gboolean in_finished;
  const CorRelation *relation;
  const guint32 *previous; /* the chain to follow, or NULL to go through the whole relation */
  guint32 place;
  CorTripleId only_match;
} CorFactsIter;

void cor_facts_init (CorFacts *self, const CorStore *store, const CorStore *finished);
void cor_facts_clear (CorFacts *self);

/* A pattern without a gap also matches a triple that is not taken up yet. One that has only a
 * predicate gives its triples in the order of their numbers. */
void cor_facts_match (CorFacts *self, CorTriple pattern, CorFactsIter *iter);
gboolean cor_facts_iter_next (CorFactsIter *iter, CorTriple *triple, CorTripleId *id);

/* No fewer than the matches. */
guint32 cor_facts_count (CorFacts *self, CorTriple pattern);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CorFacts, cor_facts_clear)

G_END_DECLS
