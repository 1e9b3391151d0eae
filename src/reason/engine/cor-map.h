#pragma once

#include "cor-term.h"

G_BEGIN_DECLS

/* A hash table from one or two terms to two numbers, small enough to look up for every triple.
 * All zeroes is an empty map. */

typedef struct
{
  guint64 key; /* never 0 */
  guint32 value;
  guint32 extra;
} CorMapEntry;

typedef struct
{
  CorMapEntry *entries;
  guint32 mask;
  guint32 size;
} CorMap;

static inline guint64
cor_map_pair (CorTerm first, CorTerm second)
{
  return (guint64) first << 32 | second;
}

static inline CorMapEntry *
cor_map_probe (const CorMap *self, guint64 key)
{
  guint32 i = (key ^ key >> 29) * 0x9E3779B97F4A7C15u >> 32 & self->mask;

  while (self->entries[i].key != key && self->entries[i].key != 0)
    i = (i + 1) & self->mask;
  return &self->entries[i];
}

/* The entry of @key, or NULL. Entries move when another is added. */
static inline CorMapEntry *
cor_map_find (const CorMap *self, guint64 key)
{
  CorMapEntry *entry = self->size > 0 ? cor_map_probe (self, key) : NULL;

  return entry != NULL && entry->key != 0 ? entry : NULL;
}

/* The entry of @key, whose numbers are 0 if it is new. */
CorMapEntry *cor_map_ensure (CorMap *self, guint64 key);

void cor_map_clear (CorMap *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CorMap, cor_map_clear)

G_END_DECLS
