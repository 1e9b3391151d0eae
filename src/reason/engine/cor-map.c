#include "cor-map.h"

#include "cor-memory.h"

#define FIRST_SIZE 8

static gsize
count_slots (const CorMap *self)
{
  return self->entries != NULL ? (gsize) self->mask + 1 : 0;
}

static void
grow (CorMap *self)
{
  CorMap old = *self;
  gsize n_slots = MAX (count_slots (&old) * 2, FIRST_SIZE);

  self->entries = cor_memory_grow (NULL, 0, n_slots * sizeof (CorMapEntry));
  self->mask = n_slots - 1;
  for (gsize i = 0; i < count_slots (&old); i++)
    if (old.entries[i].key != 0)
      *cor_map_probe (self, old.entries[i].key) = old.entries[i];
  cor_map_clear (&old);
}

CorMapEntry *
cor_map_ensure (CorMap *self, guint64 key)
{
  CorMapEntry *entry;

  if (self->size >= self->mask / 2)
    grow (self);

  entry = cor_map_probe (self, key);
  self->size += entry->key == 0;
  entry->key = key;
  return entry;
}

void
cor_map_clear (CorMap *self)
{
  cor_memory_free (self->entries, count_slots (self) * sizeof (CorMapEntry));
  *self = (CorMap){ 0 };
}
