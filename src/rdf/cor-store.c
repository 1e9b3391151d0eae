#include "cor-store.h"

#define FIRST_SLOT_COUNT 64

typedef enum
{
  BY_SUBJECT,
  BY_PREDICATE,
  BY_OBJECT,
  N_ORDERS
} Order;

/* A layer's rows sorted by one position, then by predicate, then by number. */
typedef struct
{
  guint32 *rows;
  guint32 *starts; /* for each term from @lowest up, where its rows begin */
  CorTerm lowest;
  guint32 n_terms;
} Index;

struct _CorStore
{
  CorStore *base;
  CorTripleId first; /* triples below this one belong to the base */
  guint32 count;
  guint32 capacity;
  CorTriple *triples;

  guint32 *slots; /* a row plus one, or 0 */
  gsize slot_mask;

  Index *indexes[N_ORDERS]; /* each is built once, by the first thread that needs it */
};

static inline CorTerm
get_key (CorTriple triple, Order order)
{
  return order == BY_SUBJECT  ? triple.subject
         : order == BY_OBJECT ? triple.object
                              : triple.predicate;
}

static void
free_index (Index *index)
{
  g_free (index->rows);
  g_free (index->starts);
  g_free (index);
}

static void
drop_indexes (CorStore *self)
{
  for (Order order = 0; order < N_ORDERS; order++)
    g_clear_pointer (&self->indexes[order], free_index);
}

/* A stable counting sort of @sorted_rows, or of all rows if that is NULL. */
static Index *
build_index (const CorStore *self, Order order, const guint32 *sorted_rows)
{
  Index *index = g_new0 (Index, 1);
  CorTerm highest = 0;

  index->lowest = self->count > 0 ? G_MAXUINT32 : 0;
  for (guint32 row = 0; row < self->count; row++)
    {
      index->lowest = MIN (index->lowest, get_key (self->triples[row], order));
      highest = MAX (highest, get_key (self->triples[row], order));
    }
  index->n_terms = highest - index->lowest + 1;
  index->starts = g_new0 (guint32, (gsize) index->n_terms + 2);
  index->rows = g_new (guint32, (gsize) self->count + 1);

  for (guint32 row = 0; row < self->count; row++)
    index->starts[get_key (self->triples[row], order) - index->lowest + 2]++;
  for (guint32 i = 0; i < index->n_terms; i++)
    index->starts[i + 2] += index->starts[i + 1];
  for (guint32 i = 0; i < self->count; i++)
    {
      guint32 row = sorted_rows != NULL ? sorted_rows[i] : i;

      index->rows[index->starts[get_key (self->triples[row], order) - index->lowest + 1]++] = row;
    }
  return index;
}

static const Index *
ensure_index (const CorStore *self, Order order)
{
  Index **index = (Index **) &self->indexes[order];

  if (g_once_init_enter (index))
    {
      const guint32 *rows = order == BY_PREDICATE ? NULL : ensure_index (self, BY_PREDICATE)->rows;

      g_once_init_leave (index, build_index (self, order, rows));
    }
  return *index;
}

static const guint32 *
skip_predicates_below (const CorStore *self, const guint32 *next, const guint32 *end, CorTerm bound)
{
  while (next < end)
    {
      const guint32 *middle = next + (end - next) / 2;

      if (self->triples[*middle].predicate < bound)
        next = middle + 1;
      else
        end = middle;
    }
  return next;
}

static void
seek_in_index (CorStoreIter *iter, Order order)
{
  const Index *index = ensure_index (iter->layer, order);
  guint32 place = get_key (iter->pattern, order) - index->lowest;
  CorTerm predicate = iter->pattern.predicate;

  iter->next = iter->end = index->rows;
  if (place >= index->n_terms)
    return;

  iter->next += index->starts[place];
  iter->end += index->starts[place + 1];
  if (order != BY_PREDICATE && predicate != COR_TERM_NONE)
    {
      iter->next = skip_predicates_below (iter->layer, iter->next, iter->end, predicate);
      iter->end = skip_predicates_below (iter->layer, iter->next, iter->end, predicate + 1);
    }
}

/* Points @iter at the rows of its current layer that may match. */
static void
seek_in_layer (CorStoreIter *iter)
{
  CorTriple pattern = iter->pattern;

  if (pattern.subject != COR_TERM_NONE && pattern.object != COR_TERM_NONE)
    {
      CorStoreIter by_object = *iter;

      seek_in_index (iter, BY_SUBJECT);
      seek_in_index (&by_object, BY_OBJECT);
      if (by_object.end - by_object.next < iter->end - iter->next)
        *iter = by_object;
    }
  else if (pattern.subject != COR_TERM_NONE)
    seek_in_index (iter, BY_SUBJECT);
  else if (pattern.object != COR_TERM_NONE)
    seek_in_index (iter, BY_OBJECT);
  else if (pattern.predicate != COR_TERM_NONE)
    seek_in_index (iter, BY_PREDICATE);
  else
    {
      iter->next = ensure_index (iter->layer, BY_PREDICATE)->rows;
      iter->end = iter->next + iter->layer->count;
    }
}

/* Layers are visited from the bottom up, so that asserted triples come first. */
static gboolean
enter_next_layer (CorStoreIter *iter)
{
  const CorStore *layer = iter->store;

  if (iter->layer == layer)
    return FALSE;

  while (layer->base != iter->layer)
    layer = layer->base;
  iter->layer = layer;
  seek_in_layer (iter);
  return TRUE;
}

static guint32 *
find_slot (const CorStore *self, CorTriple triple, guint64 hash)
{
  gsize i = hash & self->slot_mask;

  while (self->slots[i] != 0 && !cor_triple_equal (self->triples[self->slots[i] - 1], triple))
    i = (i + 1) & self->slot_mask;
  return &self->slots[i];
}

static void
grow (CorStore *self)
{
  self->capacity = MAX (self->capacity * 2, FIRST_SLOT_COUNT / 2);
  self->triples = g_renew (CorTriple, self->triples, self->capacity);
  self->slot_mask = (gsize) self->capacity * 2 - 1;
  g_free (self->slots);
  self->slots = g_new0 (guint32, self->slot_mask + 1);

  for (guint32 row = 0; row < self->count; row++)
    {
      gsize i = cor_triple_hash (self->triples[row]) & self->slot_mask;

      while (self->slots[i] != 0)
        i = (i + 1) & self->slot_mask;
      self->slots[i] = row + 1;
    }
}

CorStore *
cor_store_new (void)
{
  CorStore *self = g_atomic_rc_box_new0 (CorStore);

  grow (self);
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

CorStore *
cor_store_ref (CorStore *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_store (gpointer data)
{
  CorStore *self = data;

  drop_indexes (self);
  g_clear_pointer (&self->base, cor_store_unref);
  g_free (self->triples);
  g_free (self->slots);
}

void
cor_store_unref (CorStore *self)
{
  g_atomic_rc_box_release_full (self, clear_store);
}

gboolean
cor_store_add (CorStore *self, CorTriple triple, CorTripleId *id)
{
  CorTripleId found = self->base != NULL ? cor_store_find (self->base, triple) : COR_TRIPLE_ID_NONE;
  gboolean is_new = FALSE;

  if (found == COR_TRIPLE_ID_NONE)
    {
      guint32 *slot;

      if (self->count == self->capacity)
        grow (self);

      slot = find_slot (self, triple, cor_triple_hash (triple));
      is_new = *slot == 0;
      if (is_new)
        {
          self->triples[self->count] = triple;
          *slot = ++self->count;
          if (G_UNLIKELY (self->indexes[BY_PREDICATE] != NULL))
            drop_indexes (self);
        }
      found = self->first + *slot - 1;
    }

  if (id != NULL)
    *id = found;
  return is_new;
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

CorTripleId
cor_store_find (const CorStore *self, CorTriple triple)
{
  guint64 hash = cor_triple_hash (triple);

  for (; self != NULL; self = self->base)
    {
      guint32 slot = *find_slot (self, triple, hash);

      if (slot != 0)
        return self->first + slot - 1;
    }
  return COR_TRIPLE_ID_NONE;
}

gboolean
cor_store_contains (const CorStore *self, CorTriple triple)
{
  return cor_store_find (self, triple) != COR_TRIPLE_ID_NONE;
}

void
cor_store_match (const CorStore *self, CorTriple pattern, CorStoreIter *iter)
{
  *iter = (CorStoreIter){ .store = self, .pattern = pattern, .only_match = COR_TRIPLE_ID_NONE };

  if (pattern.subject && pattern.predicate && pattern.object)
    {
      iter->layer = self;
      iter->only_match = cor_store_find (self, pattern);
    }
}

static CorTripleId
next_id (CorStoreIter *iter)
{
  CorTripleId id = iter->only_match;

  iter->only_match = COR_TRIPLE_ID_NONE;
  while (id == COR_TRIPLE_ID_NONE)
    {
      if (iter->next != iter->end)
        {
          guint32 row = *iter->next++;
          CorTriple triple = iter->layer->triples[row];

          if ((!iter->pattern.subject || iter->pattern.subject == triple.subject) &&
              (!iter->pattern.object || iter->pattern.object == triple.object))
            id = iter->layer->first + row;
        }
      else if (!enter_next_layer (iter))
        break;
    }
  return id;
}

gboolean
cor_store_iter_next (CorStoreIter *iter, CorTriple *triple, CorTripleId *id)
{
  CorTripleId found = next_id (iter);

  if (found == COR_TRIPLE_ID_NONE)
    return FALSE;

  if (triple != NULL)
    *triple = cor_store_get (iter->layer, found);
  if (id != NULL)
    *id = found;
  return TRUE;
}

guint32
cor_store_count (const CorStore *self, CorTriple pattern)
{
  CorStoreIter iter;
  guint32 count;

  cor_store_match (self, pattern, &iter);
  count = iter.only_match != COR_TRIPLE_ID_NONE;
  while (enter_next_layer (&iter))
    count += iter.end - iter.next;
  return count;
}

CorTerm
cor_store_get_object (const CorStore *self, CorTerm subject, CorTerm predicate)
{
  CorStoreIter iter;
  CorTriple triple;

  cor_store_match (self, COR_TRIPLE (subject, predicate, COR_TERM_NONE), &iter);
  return cor_store_iter_next (&iter, &triple, NULL) ? triple.object : COR_TERM_NONE;
}

void
cor_store_build_indexes (const CorStore *self)
{
  for (; self != NULL; self = self->base)
    for (Order order = 0; order < N_ORDERS; order++)
      ensure_index (self, order);
}
