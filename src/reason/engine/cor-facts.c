#include "cor-facts.h"

#include "cor-memory.h"

/* The triples of a relation with the same subject, or the same object, from the newest back. Places
 * in the relation count from 1 here, so that 0 ends a chain. */
typedef struct
{
  CorMap heads; /* a term to the last place, and the length of its chain */
  guint32 *previous;
  guint32 capacity;
  guint32 size;
} Chains;

struct _CorRelation
{
  CorTripleId *ids; /* NULL in the relation of everything, where places follow the numbers */
  guint32 capacity;
  guint32 size;
  Chains by_subject;
  Chains by_object;
};

static void
reserve (guint32 **array, guint32 *capacity, guint32 size)
{
  gsize new_capacity = MIN (MAX ((gsize) size + size / 2, 8), G_MAXUINT32);

  *array = cor_memory_grow (*array, *capacity * sizeof (guint32), new_capacity * sizeof (guint32));
  *capacity = new_capacity;
}

static void
clear_chains (Chains *chains)
{
  cor_map_clear (&chains->heads);
  cor_memory_free (chains->previous, chains->capacity * sizeof (guint32));
}

static void
free_relation (CorRelation *relation)
{
  cor_memory_free (relation->ids, relation->capacity * sizeof (guint32));
  clear_chains (&relation->by_subject);
  clear_chains (&relation->by_object);
  g_free (relation);
}

void
cor_facts_init (CorFacts *self, const CorStore *store, const CorStore *finished)
{
  CorTripleId first = finished != NULL ? cor_store_get_size (finished) : 0;

  *self = (CorFacts){ store, finished, .first = first, .end = first, .first_unsorted = first };
}

void
cor_facts_clear (CorFacts *self)
{
  for (guint i = 0; i < self->places.size; i++)
    free_relation (self->relations[i]);
  g_clear_pointer (&self->relations, g_free);
  g_clear_pointer (&self->everything, free_relation);
  cor_map_clear (&self->places);
}

static CorRelation *
add_relation (CorFacts *self, CorTerm predicate)
{
  guint place = self->places.size;

  if ((place & (place - 1)) == 0)
    self->relations = g_renew (CorRelation *, self->relations, MAX (place * 2, 1));
  cor_map_ensure (&self->places, predicate)->value = place;
  self->relations[place] = g_new0 (CorRelation, 1);
  return self->relations[place];
}

static void
sort_by_predicate (CorFacts *self)
{
  while (self->first_unsorted < self->end)
    {
      guint32 length;
      const CorTriple *run = cor_store_get_run (self->store, self->first_unsorted, &length);

      length = MIN (length, self->end - self->first_unsorted);
      for (guint32 i = 0; i < length; i++)
        {
          const CorMapEntry *entry = cor_map_find (&self->places, run[i].predicate);
          CorRelation *relation =
              entry ? self->relations[entry->value] : add_relation (self, run[i].predicate);

          if (G_UNLIKELY (relation->size == relation->capacity))
            reserve (&relation->ids, &relation->capacity, relation->size + 1);
          relation->ids[relation->size++] = self->first_unsorted + i;
        }
      self->first_unsorted += length;
    }
}

static CorRelation *
find_relation (CorFacts *self, CorTerm predicate)
{
  const CorMapEntry *entry;

  if (self->end == self->first)
    return NULL;

  if (predicate == COR_TERM_NONE)
    {
      if (self->everything == NULL)
        self->everything = g_new0 (CorRelation, 1);
      self->everything->size = self->end - self->first;
      return self->everything;
    }

  sort_by_predicate (self);
  entry = cor_map_find (&self->places, predicate);
  return entry != NULL ? self->relations[entry->value] : NULL;
}

static inline CorTripleId
get_id (const CorFacts *self, const CorRelation *relation, guint32 index)
{
  return relation->ids != NULL ? relation->ids[index] : self->first + index;
}

static Chains *
update_chains (const CorFacts *self, CorRelation *relation, gboolean by_subject)
{
  Chains *chains = by_subject ? &relation->by_subject : &relation->by_object;

  if (chains->capacity < relation->size)
    reserve (&chains->previous, &chains->capacity, relation->size);

  for (; chains->size < relation->size; chains->size++)
    {
      CorTriple triple = cor_store_get (self->store, get_id (self, relation, chains->size));
      CorMapEntry *head =
          cor_map_ensure (&chains->heads, by_subject ? triple.subject : triple.object);

      chains->previous[chains->size] = head->value;
      head->value = chains->size + 1;
      head->extra++;
    }
  return chains;
}

/* Points @iter at the triples that are taken up, and returns how many it will look at. */
static guint32
seek (CorFacts *self, CorFactsIter *iter)
{
  CorTriple pattern = iter->pattern;
  CorRelation *relation = find_relation (self, pattern.predicate);
  CorTerm key = pattern.subject != COR_TERM_NONE ? pattern.subject : pattern.object;
  const CorMapEntry *head;
  const Chains *chains;

  iter->relation = relation;
  iter->previous = NULL;
  iter->place = 0;
  if (relation == NULL || key == COR_TERM_NONE)
    return relation != NULL ? relation->size : 0;

  chains = update_chains (self, relation, pattern.subject != COR_TERM_NONE);
  head = cor_map_find (&chains->heads, key);
  iter->previous = chains->previous;
  iter->place = head != NULL ? head->value : 0;
  return head != NULL ? head->extra : 0;
}

static inline gboolean
is_ground (CorTriple pattern)
{
  return pattern.subject && pattern.predicate && pattern.object;
}

void
cor_facts_match (CorFacts *self, CorTriple pattern, CorFactsIter *iter)
{
  iter->facts = self;
  iter->pattern = pattern;
  iter->only_match = COR_TRIPLE_ID_NONE;
  iter->in_finished = FALSE;
  iter->relation = NULL;

  if (is_ground (pattern))
    {
      iter->only_match = cor_store_find (self->store, pattern);
      return;
    }

  seek (self, iter);
  iter->in_finished = self->finished != NULL;
  if (iter->in_finished)
    cor_store_match (self->finished, pattern, &iter->finished);
}

static CorTripleId
next_candidate (CorFactsIter *iter)
{
  guint32 index = iter->place;

  if (iter->relation == NULL || index == (iter->previous != NULL ? 0 : iter->relation->size))
    return COR_TRIPLE_ID_NONE;

  iter->place = iter->previous != NULL ? iter->previous[--index] : index + 1;
  return get_id (iter->facts, iter->relation, index);
}

gboolean
cor_facts_iter_next (CorFactsIter *iter, CorTriple *triple, CorTripleId *id)
{
  if (iter->only_match != COR_TRIPLE_ID_NONE)
    {
      *triple = iter->pattern;
      *id = iter->only_match;
      iter->only_match = COR_TRIPLE_ID_NONE;
      return TRUE;
    }

  if (iter->in_finished && cor_store_iter_next (&iter->finished, triple, id))
    return TRUE;
  iter->in_finished = FALSE;

  while ((*id = next_candidate (iter)) != COR_TRIPLE_ID_NONE)
    {
      *triple = cor_store_get (iter->facts->store, *id);
      if (iter->pattern.object == COR_TERM_NONE || iter->pattern.object == triple->object)
        return TRUE;
    }
  return FALSE;
}

guint32
cor_facts_count (CorFacts *self, CorTriple pattern)
{
  CorFactsIter iter;

  if (is_ground (pattern))
    return cor_store_contains (self->store, pattern);

  iter.pattern = pattern;
  return seek (self, &iter) + (self->finished ? cor_store_count (self->finished, pattern) : 0);
}
