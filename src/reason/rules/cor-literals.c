#include "cor-literals.h"

#include "cor-memory.h"
#include "cor-value.h"

void
cor_literals_clear (CorLiterals *self)
{
  cor_map_clear (&self->partners);
  cor_map_clear (&self->newest);
  cor_map_clear (&self->older);
  cor_memory_free (self->sort_of_term, self->n_terms);
  g_clear_pointer (&self->sorts, g_array_unref);
  if (self->key != NULL)
    g_string_free (self->key, TRUE);
}

void
cor_literals_expect_many (CorLiterals *self, guint32 n_terms)
{
  self->sort_of_term = cor_memory_grow (NULL, 0, n_terms);
  self->n_terms = n_terms;
  self->sorts = g_array_new (FALSE, FALSE, sizeof (CorDatatypes));
}

static const CorDatatypes *
find_sort (const CorLiterals *self, CorTerm term)
{
  for (; self != NULL; self = self->base)
    if (term < self->n_terms && self->sort_of_term[term] != 0)
      return &g_array_index (self->sorts, CorDatatypes, self->sort_of_term[term] - 1);
  return NULL;
}

CorDatatypes
cor_literals_get_datatypes (const CorRuleContext *context, CorTerm term)
{
  const CorDatatypes *sort = find_sort (context->literals, term);
  CorDatatypes containing = COR_DATATYPES_NONE;

  if (sort != NULL)
    return *sort;

  if (cor_dictionary_get_kind (context->dictionary, term) == COR_TERM_LITERAL)
    {
      CorTermParts parts = cor_dictionary_get_parts (context->dictionary, term);

      cor_value_classify (&parts, context->datatypes, &containing);
    }
  return containing;
}

static void
remember_sort (CorLiterals *self, CorTerm literal, CorDatatypes sort)
{
  guint place = 0;

  while (place < self->sorts->len &&
         !cor_datatypes_equal (g_array_index (self->sorts, CorDatatypes, place), sort))
    place++;
  if (place == G_MAXUINT8)
    return;

  if (place == self->sorts->len)
    g_array_append_val (self->sorts, sort);
  self->sort_of_term[literal] = place + 1;
}

static const CorMapEntry *
find_entry (const CorLiterals *self, gsize map_offset, guint64 key)
{
  const CorMapEntry *entry = NULL;

  for (; self != NULL && entry == NULL; self = self->base)
    entry = cor_map_find (G_STRUCT_MEMBER_P (self, map_offset), key);
  return entry;
}

static CorTerm
get_value (const CorMapEntry *entry)
{
  return entry != NULL ? entry->value : COR_TERM_NONE;
}

#define FIND(self, map, key) find_entry ((self), G_STRUCT_OFFSET (CorLiterals, map), (key))
#define LOOK_UP(self, map, key) get_value (FIND (self, map, key))

CorTerm
cor_literals_get_partner (const CorLiterals *self, CorTerm term)
{
  return LOOK_UP (self, partners, term);
}

void
cor_literals_allocate (CorLiterals *self, CorDictionary *dictionary, CorTerm literal)
{
  CorTerm blank;

  if (cor_literals_get_partner (self, literal) != COR_TERM_NONE)
    return;

  blank = cor_dictionary_add_fresh_blank (dictionary, "literal");
  cor_map_ensure (&self->partners, literal)->value = blank;
  cor_map_ensure (&self->partners, blank)->value = literal;
}

/* 0 where @parts has no known value. */
static guint64
hash_value (const CorTermParts *parts, CorDatatypes recognised, GString *key)
{
  if (cor_value_get_key (parts, recognised, key) != COR_VALUE_KNOWN)
    return 0;
  return cor_map_pair (cor_dictionary_hash_text (key->str, key->len), key->len);
}

void
cor_literals_index (CorLiterals *self, const CorRuleContext *context, CorTerm literal)
{
  CorTermParts parts = cor_dictionary_get_parts (context->dictionary, literal);
  guint64 hash;
  CorTerm newest;

  if (self->key == NULL)
    self->key = g_string_new (NULL);
  hash = hash_value (&parts, context->datatypes, self->key);
  if (literal < self->n_terms)
    remember_sort (self, literal, cor_literals_get_datatypes (context, literal));
  if (hash == 0)
    return;

  newest = LOOK_UP (self, newest, hash);
  for (CorTerm other = newest; other != COR_TERM_NONE; other = LOOK_UP (self, older, other))
    if (other == literal)
      return;

  cor_map_ensure (&self->newest, hash)->value = literal;
  if (newest == COR_TERM_NONE)
    return;

  cor_map_ensure (&self->older, literal)->value = newest;
  if (FIND (self, older, newest) == NULL)
    cor_map_ensure (&self->older, newest);
}

void
cor_literals_find_equal (const CorRuleContext *context, CorTerm term, GArray *results)
{
  const CorLiterals *self = context->literals;
  g_autoptr (GString) key = NULL;
  CorTermParts parts;
  guint64 hash;

  if (cor_dictionary_get_kind (context->dictionary, term) != COR_TERM_LITERAL ||
      (find_sort (self, term) != NULL && FIND (self, older, term) == NULL))
    return;

  key = g_string_new (NULL);
  parts = cor_dictionary_get_parts (context->dictionary, term);
  hash = hash_value (&parts, context->datatypes, key);
  if (hash == 0)
    return;

  for (CorTerm other = LOOK_UP (self, newest, hash); other != COR_TERM_NONE;
       other = LOOK_UP (self, older, other))
    {
      CorTermParts other_parts = cor_dictionary_get_parts (context->dictionary, other);

      if (other != term && cor_value_equal (&parts, &other_parts, context->datatypes))
        g_array_append_val (results, other);
    }
}
