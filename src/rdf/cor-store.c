#include "cor-memory.h"
#include "cor-store-private.h"

#define FIRST_SLOT_COUNT 64
#define LARGEST_SLOT_COUNT ((gsize) 1 << 32)
#define LOOKAHEAD 16

static inline guint32
get_tag (const CorStore *self, guint64 hash)
{
  return (guint32) (hash >> 32) & ~self->slot_mask;
}

static inline guint32 *
find_slot (const CorStore *self, CorTriple triple, guint64 hash)
{
  guint32 mask = self->slot_mask;
  guint32 tag = get_tag (self, hash);

  for (guint32 i = hash & mask;; i = (i + 1) & mask)
    {
      guint32 slot = self->slots[i];

      if (slot == 0 ||
          ((slot & ~mask) == tag && cor_triple_equal (self->triples[(slot & mask) - 1], triple)))
        return &self->slots[i];
    }
}

static inline CorTripleId
find_in_layers (const CorStore *self, CorTriple triple, guint64 hash)
{
  for (; self != NULL; self = self->base)
    {
      guint32 slot = *find_slot (self, triple, hash);

      if (slot != 0)
        return self->first + (slot & self->slot_mask) - 1;
    }
  return COR_TRIPLE_ID_NONE;
}

static void
free_slots (CorStore *self)
{
  cor_memory_free (self->slots, ((gsize) self->slot_mask + 1) * sizeof (guint32));
}

static void
fill_slots (CorStore *self)
{
  guint32 *slots = self->slots;
  guint32 mask = self->slot_mask;
  guint32 count = self->count;
  guint64 hashes[LOOKAHEAD];

  for (gsize ahead = 0; ahead < (gsize) count + LOOKAHEAD; ahead++)
    {
      guint64 *hash = &hashes[ahead % LOOKAHEAD];

      if (ahead >= LOOKAHEAD)
        {
          guint32 i = *hash & mask;

          while (slots[i] != 0)
            i = (i + 1) & mask;
          slots[i] = get_tag (self, *hash) | (guint32) (ahead - LOOKAHEAD + 1);
        }
      if (ahead < count)
        {
          *hash = cor_triple_hash (self->triples[ahead]);
          __builtin_prefetch (&slots[*hash & mask], 1);
        }
    }
}

static gsize
get_capacity (gsize n_slots)
{
  return n_slots / 8 * 5;
}

void
cor_store_reserve (CorStore *self, guint32 n_triples)
{
  gsize n_slots = FIRST_SLOT_COUNT;

  if (n_triples <= self->capacity)
    return;

  while (get_capacity (n_slots) < n_triples)
    n_slots *= 2;
  g_assert (n_slots <= LARGEST_SLOT_COUNT);

  self->triples = cor_memory_grow (self->triples, self->capacity * sizeof (CorTriple),
                                   get_capacity (n_slots) * sizeof (CorTriple));
  self->capacity = get_capacity (n_slots);
  free_slots (self);
  self->slots = cor_memory_grow (NULL, 0, n_slots * sizeof (guint32));
  self->slot_mask = n_slots - 1;
  fill_slots (self);
}

CorStore *
cor_store_new (void)
{
  CorStore *self = g_atomic_rc_box_new0 (CorStore);

  cor_store_reserve (self, 1);
  return self;
}

CorStore *
cor_store_new_layer (CorStore *base)
{
  CorStore *self = cor_store_new ();

  self->base = cor_store_ref (base);
  self->first = cor_store_get_size (base);
  return self;
}

static gpointer
build_indexes (gpointer store)
{
  cor_store_build_indexes (store);
  return NULL;
}

CorStore *
cor_store_new_subset (const CorStore *whole, const CorBits *left_out)
{
  GThread *helper = NULL;
  CorStore *self = cor_store_new ();
  guint32 size = cor_store_get_size (whole);
  guint32 length;

  cor_store_reserve (self, size);
  for (CorTripleId first = 0; first < size; first += length)
    {
      const CorTriple *run = cor_store_get_run (whole, first, &length);

      for (guint32 i = 0; i < length; i++)
        if (!cor_bits_contain (left_out, first + i))
          self->triples[self->count++] = run[i];
    }

  /* A subset is made for a what-if, which is going to be matched. */
  if (size >= COR_ROWS_WORTH_A_THREAD)
    helper = g_thread_try_new ("index", build_indexes, self, NULL);
  fill_slots (self);
  if (helper != NULL)
    g_thread_join (helper);
  return self;
}

CorStore *
cor_store_ref (CorStore *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_store (gpointer data)
{
  CorStore *self = data;

  cor_store_drop_indexes (self);
  g_clear_pointer (&self->base, cor_store_unref);
  cor_memory_free (self->triples, self->capacity * sizeof (CorTriple));
  free_slots (self);
}

void
cor_store_unref (CorStore *self)
{
  g_atomic_rc_box_release_full (self, clear_store);
}

/* There must be room. */
static inline gboolean
add_hashed (CorStore *self, CorTriple triple, guint64 hash, CorTripleId *id)
{
  guint32 *slot;

  *id = find_in_layers (self->base, triple, hash);
  if (*id != COR_TRIPLE_ID_NONE)
    return FALSE;

  slot = find_slot (self, triple, hash);
  if (*slot != 0)
    {
      *id = self->first + (*slot & self->slot_mask) - 1;
      return FALSE;
    }

  *id = self->first + self->count;
  self->triples[self->count] = triple;
  *slot = get_tag (self, hash) | ++self->count;
  if (G_UNLIKELY (self->indexes[COR_BY_PREDICATE] != NULL))
    cor_store_drop_indexes (self);
  return TRUE;
}

gboolean
cor_store_add (CorStore *self, CorTriple triple, CorTripleId *id)
{
  CorTripleId ignored;

  if (G_UNLIKELY (self->count == self->capacity) && !cor_store_contains (self, triple))
    cor_store_reserve (self, self->count + 1);
  return add_hashed (self, triple, cor_triple_hash (triple), id != NULL ? id : &ignored);
}

static inline void
prefetch_slots (const CorStore *self, guint64 hash)
{
  for (; self != NULL; self = self->base)
    __builtin_prefetch (&self->slots[hash & self->slot_mask]);
}

guint32
cor_store_add_all (CorStore *self, const CorTriple *triples, guint32 n_triples, guint32 *new_places)
{
  guint64 hashes[LOOKAHEAD];
  guint32 n_new = 0;
  CorTripleId id;

  cor_store_reserve (self, self->count + n_triples);
  for (gsize ahead = 0; ahead < (gsize) n_triples + LOOKAHEAD; ahead++)
    {
      guint64 *hash = &hashes[ahead % LOOKAHEAD];

      if (ahead >= LOOKAHEAD && add_hashed (self, triples[ahead - LOOKAHEAD], *hash, &id))
        new_places[n_new++] = ahead - LOOKAHEAD;
      if (ahead < n_triples)
        {
          *hash = cor_triple_hash (triples[ahead]);
          prefetch_slots (self, *hash);
        }
    }
  return n_new;
}

void
cor_store_prefetch (const CorStore *self, CorTriple triple)
{
  prefetch_slots (self, cor_triple_hash (triple));
}

guint32
cor_store_get_size (const CorStore *self)
{
  return self->first + self->count;
}

CorTriple
cor_store_get (const CorStore *self, CorTripleId id)
{
  while (id < self->first)
    self = self->base;
  return self->triples[id - self->first];
}

const CorTriple *
cor_store_get_run (const CorStore *self, CorTripleId id, guint32 *length)
{
  while (id < self->first)
    self = self->base;
  *length = self->count - (id - self->first);
  return self->triples + (id - self->first);
}

CorTripleId
cor_store_find (const CorStore *self, CorTriple triple)
{
  return find_in_layers (self, triple, cor_triple_hash (triple));
}

gboolean
cor_store_contains (const CorStore *self, CorTriple triple)
{
  return cor_store_find (self, triple) != COR_TRIPLE_ID_NONE;
}
