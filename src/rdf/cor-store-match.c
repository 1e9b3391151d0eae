#include "cor-memory.h"
#include "cor-store-private.h"

/* A layer with fewer rows than a share of its range of terms is sorted and searched instead of
 * counted, so that an overlay of three triples does not pay for the whole dictionary. */
#define SPARSE_RATIO 64

/* A layer's rows sorted by one position, then by predicate, then by number. */
struct _CorStoreIndex
{
  guint32 *rows;
  guint32 n_rows;
  guint32 *starts; /* for each term from @lowest up, where its rows begin; NULL if sparse */
  CorTerm lowest;
  guint32 n_terms;
};

typedef struct
{
  const CorStore *store;
  CorStoreOrder order;
} Sorting;

static inline CorTerm
get_key (CorTriple triple, CorStoreOrder order)
{
  return order == COR_BY_SUBJECT  ? triple.subject
         : order == COR_BY_OBJECT ? triple.object
                                  : triple.predicate;
}

static void
free_index (CorStoreIndex *index)
{
  cor_memory_free (index->rows, (gsize) index->n_rows * sizeof (guint32));
  if (index->starts != NULL)
    cor_memory_free (index->starts, ((gsize) index->n_terms + 2) * sizeof (guint32));
  g_free (index);
}

void
cor_store_drop_indexes (CorStore *self)
{
  for (CorStoreOrder order = 0; order < COR_N_ORDERS; order++)
    {
      g_clear_pointer (&self->indexes[order], free_index);
      self->is_indexed[order] = FALSE;
    }
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer data)
{
  const Sorting *sorting = data;
  CorTerm first = get_key (sorting->store->triples[*(const guint32 *) a], sorting->order);
  CorTerm second = get_key (sorting->store->triples[*(const guint32 *) b], sorting->order);

  return (first > second) - (first < second);
}

static void
sort_by_comparing (CorStoreIndex *index, Sorting sorting, const guint32 *sorted_rows)
{
  for (guint32 i = 0; i < index->n_rows; i++)
    index->rows[i] = sorted_rows != NULL ? sorted_rows[i] : i;
  g_qsort_with_data (index->rows, index->n_rows, sizeof (guint32), compare_rows, &sorting);
}

static void
sort_by_counting (CorStoreIndex *index, Sorting sorting, const guint32 *sorted_rows)
{
  const CorTriple *triples = sorting.store->triples;
  guint32 *starts = cor_memory_grow (NULL, 0, ((gsize) index->n_terms + 2) * sizeof (guint32));
  CorTerm lowest = index->lowest;
  guint32 n_rows = index->n_rows;

  for (guint32 row = 0; row < n_rows; row++)
    starts[get_key (triples[row], sorting.order) - lowest + 2]++;
  for (gsize i = 2; i <= index->n_terms; i++)
    starts[i + 1] += starts[i];
  for (guint32 i = 0; i < n_rows; i++)
    {
      guint32 row = sorted_rows != NULL ? sorted_rows[i] : i;

      index->rows[starts[get_key (triples[row], sorting.order) - lowest + 1]++] = row;
    }
  index->starts = starts;
}

/* A stable sort of @sorted_rows, or of all rows if that is NULL. */
static CorStoreIndex *
build_index (const CorStore *self, CorStoreOrder order, const guint32 *sorted_rows)
{
  CorStoreIndex *index = g_new0 (CorStoreIndex, 1);
  CorTerm lowest = self->count > 0 ? G_MAXUINT32 : 0;
  CorTerm highest = 0;

  for (guint32 row = 0; row < self->count; row++)
    {
      lowest = MIN (lowest, get_key (self->triples[row], order));
      highest = MAX (highest, get_key (self->triples[row], order));
    }
  index->lowest = lowest;
  index->n_terms = highest - lowest + 1;
  index->n_rows = self->count;
  index->rows = cor_memory_grow (NULL, 0, (gsize) self->count * sizeof (guint32));

  if (self->count < index->n_terms / SPARSE_RATIO)
    sort_by_comparing (index, (Sorting){ self, order }, sorted_rows);
  else
    sort_by_counting (index, (Sorting){ self, order }, sorted_rows);
  return index;
}

/* The index is published apart from the lock, which ThreadSanitizer cannot see inside GLib. */
static const CorStoreIndex *
ensure_index (const CorStore *self, CorStoreOrder order)
{
  CorStore *store = (CorStore *) self;

  if (g_once_init_enter (&store->is_indexed[order]))
    {
      const guint32 *rows =
          order == COR_BY_PREDICATE ? NULL : ensure_index (self, COR_BY_PREDICATE)->rows;

      g_atomic_pointer_set (&store->indexes[order], build_index (self, order, rows));
      g_once_init_leave (&store->is_indexed[order], TRUE);
    }
  return g_atomic_pointer_get (&store->indexes[order]);
}

static inline const guint32 *
skip_keys_below (const CorStoreIter *iter, CorStoreOrder order, CorTerm bound)
{
  const guint32 *next = iter->next;
  const guint32 *end = iter->end;

  while (next < end)
    {
      const guint32 *middle = next + (end - next) / 2;

      if (get_key (iter->layer->triples[*middle], order) < bound)
        next = middle + 1;
      else
        end = middle;
    }
  return next;
}

static inline void
narrow (CorStoreIter *iter, CorStoreOrder order)
{
  iter->next = skip_keys_below (iter, order, get_key (iter->pattern, order));
  iter->end = skip_keys_below (iter, order, get_key (iter->pattern, order) + 1);
}

static void
seek_in_index (CorStoreIter *iter, CorStoreOrder order)
{
  const CorStoreIndex *index = ensure_index (iter->layer, order);
  guint32 place = get_key (iter->pattern, order) - index->lowest;

  iter->next = iter->end = index->rows;
  if (place >= index->n_terms)
    return;

  if (index->starts != NULL)
    {
      iter->next += index->starts[place];
      iter->end += index->starts[place + 1];
    }
  else
    {
      iter->end += index->n_rows;
      narrow (iter, order);
    }
  if (order != COR_BY_PREDICATE && iter->pattern.predicate != COR_TERM_NONE)
    narrow (iter, COR_BY_PREDICATE);
}

/* Points @iter at the rows of its current layer that may match. */
static void
seek_in_layer (CorStoreIter *iter)
{
  CorTriple pattern = iter->pattern;

  if (pattern.subject != COR_TERM_NONE && pattern.object != COR_TERM_NONE)
    {
      CorStoreIter by_object = *iter;

      seek_in_index (iter, COR_BY_SUBJECT);
      seek_in_index (&by_object, COR_BY_OBJECT);
      if (by_object.end - by_object.next < iter->end - iter->next)
        *iter = by_object;
    }
  else if (pattern.subject != COR_TERM_NONE)
    seek_in_index (iter, COR_BY_SUBJECT);
  else if (pattern.object != COR_TERM_NONE)
    seek_in_index (iter, COR_BY_OBJECT);
  else if (pattern.predicate != COR_TERM_NONE)
    seek_in_index (iter, COR_BY_PREDICATE);
  else
    {
      iter->next = ensure_index (iter->layer, COR_BY_PREDICATE)->rows;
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

static gpointer
index_objects (gpointer store)
{
  for (const CorStore *layer = store; layer != NULL; layer = layer->base)
    ensure_index (layer, COR_BY_OBJECT);
  return NULL;
}

/* The other thread starts at the top, and this one at the bottom, so that they seldom wait. */
static void
index_subjects (const CorStore *self)
{
  if (self->base != NULL)
    index_subjects (self->base);
  ensure_index (self, COR_BY_SUBJECT);
}

void
cor_store_build_indexes (const CorStore *self)
{
  GThread *helper = NULL;
  gsize n_unindexed = 0;

  for (const CorStore *layer = self; layer != NULL; layer = layer->base)
    if (g_atomic_pointer_get ((CorStoreIndex **) &layer->indexes[COR_BY_OBJECT]) == NULL)
      n_unindexed += layer->count;
  if (n_unindexed >= COR_ROWS_WORTH_A_THREAD)
    helper = g_thread_try_new ("index", index_objects, (gpointer) self, NULL);

  index_subjects (self);
  index_objects ((gpointer) self);
  if (helper != NULL)
    g_thread_join (helper);
}
