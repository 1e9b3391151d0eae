#pragma once

#include "cor-store.h"

G_BEGIN_DECLS

#define COR_ROWS_WORTH_A_THREAD 20000

typedef enum
{
  COR_BY_SUBJECT,
  COR_BY_PREDICATE,
  COR_BY_OBJECT,
  COR_N_ORDERS
} CorStoreOrder;

typedef struct _CorStoreIndex CorStoreIndex;

struct _CorStore
{
  CorStore *base;
  CorTripleId first; /* triples below this one belong to the base */
  guint32 count;
  guint32 capacity; /* less than the number of slots */
  CorTriple *triples;

  /* 0, or a row plus one in the bits of @slot_mask and a part of the hash in the others, so that a
   * miss seldom has to look at a triple. */
  guint32 *slots;
  guint32 slot_mask;

  CorStoreIndex *indexes[COR_N_ORDERS]; /* each is built once, by the first thread that needs it */
  gsize is_indexed[COR_N_ORDERS];
};

void cor_store_drop_indexes (CorStore *self);

G_END_DECLS
