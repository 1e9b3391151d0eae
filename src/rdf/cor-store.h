#pragma once

#include "cor-bits.h"
#include "cor-term.h"

G_BEGIN_DECLS

/* A set of triples, numbered from 0 in the order in which they arrive. One thread fills it; once
 * that has stopped, any number of threads may read and match it. */
typedef struct _CorStore CorStore;

typedef guint32 CorTripleId;

#define COR_TRIPLE_ID_NONE G_MAXUINT32

/* The matches of a pattern. It lives on the stack, and its fields are private. */
typedef struct
{
  const CorStore *store;
  const CorStore *layer;
  CorTriple pattern;
  const guint32 *next;
  const guint32 *end;
  guint32 only_match;
} CorStoreIter;

CorStore *cor_store_new (void);

/* A layer that holds every triple of @base by the same number, and numbers new triples after
 * them. @base must not grow any more. */
CorStore *cor_store_new_layer (CorStore *base);

/* The triples of @whole in their order, but for those whose numbers are in @left_out. */
CorStore *cor_store_new_subset (const CorStore *whole, const CorBits *left_out);

CorStore *cor_store_ref (CorStore *self);
void cor_store_unref (CorStore *self);

/* Returns whether @triple is new. Either way its number goes to @id, which may be NULL. */
gboolean cor_store_add (CorStore *self, CorTriple triple, CorTripleId *id);

/* The same in bulk, which is quicker. Returns how many were new, and puts their places among
 * @triples in @new_places. */
guint32 cor_store_add_all (CorStore *self,
                           const CorTriple *triples,
                           guint32 n_triples,
                           guint32 *new_places);

/* Fetches into the cache what adding or finding @triple will touch. Do so a dozen triples ahead. */
void cor_store_prefetch (const CorStore *self, CorTriple triple);

/* Makes room for this layer to hold @n_triples, which saves growing step by step. */
void cor_store_reserve (CorStore *self, guint32 n_triples);

guint32 cor_store_get_size (const CorStore *self);
CorTriple cor_store_get (const CorStore *self, CorTripleId id);

/* The triples from number @id to the end of its layer. They move when the store grows. */
const CorTriple *cor_store_get_run (const CorStore *self, CorTripleId id, guint32 *length);

/* The number of @triple, or COR_TRIPLE_ID_NONE. */
CorTripleId cor_store_find (const CorStore *self, CorTriple triple);
gboolean cor_store_contains (const CorStore *self, CorTriple triple);

/* Starts @iter on the triples that match @pattern, in an order that depends only on the store's
 * content. The first match of each shape builds an index in linear time, and adding a triple drops
 * the indexes: fill a store first, and match afterwards. */
void cor_store_match (const CorStore *self, CorTriple pattern, CorStoreIter *iter);

/* Steps to the next match. @triple and @id may be NULL. */
gboolean cor_store_iter_next (CorStoreIter *iter, CorTriple *triple, CorTripleId *id);

/* The number of matches, in logarithmic time. Where only the predicate is open, an upper bound. */
guint32 cor_store_count (const CorStore *self, CorTriple pattern);

/* The object of the first match of (@subject, @predicate, any), or COR_TERM_NONE. */
CorTerm cor_store_get_object (const CorStore *self, CorTerm subject, CorTerm predicate);

/* Builds every index now, so that later matches on the main thread are quick. */
void cor_store_build_indexes (const CorStore *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorStore, cor_store_unref)

G_END_DECLS
