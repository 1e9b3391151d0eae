#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* A priority queue of numbers: the lowest key first, and then the lowest number. Start from all
 * zeroes. */

typedef struct
{
  guint64 key;
  guint32 value;
} CorHeapEntry;

typedef struct
{
  CorHeapEntry *entries;
  gsize size;
  gsize capacity;
} CorHeap;

void cor_heap_push (CorHeap *self, guint64 key, guint32 value);
gboolean cor_heap_pop (CorHeap *self, CorHeapEntry *entry);
void cor_heap_clear (CorHeap *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CorHeap, cor_heap_clear)

G_END_DECLS
