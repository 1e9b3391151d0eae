#include "cor-literals.h"

#include "cor-value.h"

void
cor_literals_clear (CorLiterals *self)
{
  cor_map_clear (&self->partners);
  cor_map_clear (&self->newest);
  cor_map_clear (&self->older);
}

static CorTerm
look_up (const CorLiterals *self, gsize map_offset, guint64 key)
{
  for (; self != NULL; self = self->base)
    {
      const CorMapEntry *entry = cor_map_find (G_STRUCT_MEMBER_P (self, map_offset), key);

      if (entry != NULL)
        return entry->value;
    }
  return COR_TERM_NONE;
}

#define LOOK_UP(self, map, key) look_up ((self), G_STRUCT_OFFSET (CorLiterals, map), (key))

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

static guint64
hash_text (const char *text, gsize length)
{
  guint64 hash = 0xCBF29CE484222325u;

  for (gsize i = 0; i < length; i++)
    hash = (hash ^ (guchar) text[i]) * 0x100000001B3u;
  return hash | 1;
}

/* 0 where @parts has no known value. */
static guint64
hash_value (const CorTermParts *parts, CorDatatypes recognised)
{
  g_autoptr (GString) key = g_string_sized_new (parts->length + 16);

  if (cor_value_get_key (parts, recognised, key) != COR_VALUE_KNOWN)
    return 0;
  return hash_text (key->str, key->len);
}

void
cor_literals_index (CorLiterals *self, const CorRuleContext *context, CorTerm literal)
{
  CorTermParts parts = cor_dictionary_get_parts (context->dictionary, literal);
  guint64 hash = hash_value (&parts, context->datatypes);
  CorTerm newest;

  if (hash == 0)
    return;

  newest = LOOK_UP (self, newest, hash);
  for (CorTerm other = newest; other != COR_TERM_NONE; other = LOOK_UP (self, older, other))
    if (other == literal)
      return;

  cor_map_ensure (&self->newest, hash)->value = literal;
  if (newest != COR_TERM_NONE)
    cor_map_ensure (&self->older, literal)->value = newest;
}

void
cor_literals_find_equal (const CorRuleContext *context, CorTerm term, GArray *results)
{
  const CorLiterals *self = context->literals;
  CorTermParts parts;
  guint64 hash;

  if (cor_dictionary_get_kind (context->dictionary, term) != COR_TERM_LITERAL)
    return;

  parts = cor_dictionary_get_parts (context->dictionary, term);
  hash = hash_value (&parts, context->datatypes);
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
