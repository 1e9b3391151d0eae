#include "cor-heap.h"

static inline gboolean
precedes (CorHeapEntry a, CorHeapEntry b)
{
  return a.key != b.key ? a.key < b.key : a.value < b.value;
}

void
cor_heap_push (CorHeap *self, guint64 key, guint32 value)
{
  CorHeapEntry entry = { key, value };
  gsize i = self->size++;

  if (self->size > self->capacity)
    {
      self->capacity = MAX (32, 2 * self->capacity);
      self->entries = g_renew (CorHeapEntry, self->entries, self->capacity);
    }

  for (; i > 0 && precedes (entry, self->entries[(i - 1) / 2]); i = (i - 1) / 2)
    self->entries[i] = self->entries[(i - 1) / 2];
  self->entries[i] = entry;
}

gboolean
cor_heap_pop (CorHeap *self, CorHeapEntry *entry)
{
  CorHeapEntry last;
  gsize i = 0;

  if (self->size == 0)
    return FALSE;

  *entry = self->entries[0];
  last = self->entries[--self->size];
  for (gsize child = 1; child < self->size; i = child, child = 2 * i + 1)
    {
      if (child + 1 < self->size && precedes (self->entries[child + 1], self->entries[child]))
        child++;
      if (!precedes (self->entries[child], last))
        break;
      self->entries[i] = self->entries[child];
    }
  self->entries[i] = last;
  return TRUE;
}

void
cor_heap_clear (CorHeap *self)
{
  g_free (self->entries);
  *self = (CorHeap){ 0 };
}
