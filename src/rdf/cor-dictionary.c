#include "cor-dictionary.h"

#include "cor-memory.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#define FIRST_CHUNK_SIZE ((gsize) 4096)
#define LARGEST_CHUNK_SIZE ((gsize) 2 << 20)
#define FIRST_SLOT_COUNT 64

/* The text is followed by NUL, the language (which may be empty) and NUL. */
typedef struct
{
  guint32 length;
  CorTerm datatype;
  char text[];
} Entry;

typedef struct
{
  guint32 hash;
  CorTerm term;
} Slot;

typedef struct
{
  char *memory;
  gsize size;
} Chunk;

struct _CorDictionary
{
  CorDictionary *base;
  CorTerm first; /* terms below this one belong to the base */
  guint32 count;
  guint32 capacity;
  const Entry **entries;
  guint8 *kinds; /* apart from the entries, because the engine asks for nothing else */

  Slot *slots;
  guint32 slot_mask;

  GArray *chunks;
  gsize chunk_size;
  char *free_space;
  gsize free_size;
  gsize text_size;

  guint fresh_counter;
};

static const CorDictionary *
find_layer (const CorDictionary *self, CorTerm term)
{
  while (term < self->first)
    self = self->base;
  return self;
}

static CorTermParts
with_implied_datatype (const CorTermParts *parts)
{
  CorTermParts whole = *parts;

  if (whole.language != NULL && whole.language[0] == '\0')
    whole.language = NULL;

  if (whole.language != NULL)
    whole.datatype = COR_RDF_LANG_STRING;
  else if (whole.kind == COR_TERM_LITERAL && whole.datatype == COR_TERM_NONE)
    whole.datatype = COR_XSD_STRING;
  return whole;
}

guint32
cor_dictionary_hash_text (const char *text, gsize length)
{
  return (guint32) XXH3_64bits (text, length);
}

static guint32
complete_hash (const CorTermParts *parts, guint32 text_hash)
{
  guint32 hash = text_hash + (parts->datatype * 4 + parts->kind) * 0x9E3779B1u;

  return parts->language != NULL ? hash + g_str_hash (parts->language) * 0x85EBCA77u : hash;
}

static guint32
hash_parts (const CorTermParts *parts)
{
  return complete_hash (parts, cor_dictionary_hash_text (parts->text, parts->length));
}

static gboolean
term_matches (const CorDictionary *self, CorTerm term, const CorTermParts *parts)
{
  const Entry *entry = self->entries[term - self->first];

  return entry->length == parts->length && entry->datatype == parts->datatype &&
         self->kinds[term - self->first] == parts->kind &&
         memcmp (entry->text, parts->text, parts->length) == 0 &&
         (parts->datatype != COR_RDF_LANG_STRING ||
          strcmp (entry->text + entry->length + 1, parts->language ? parts->language : "") == 0);
}

static CorTerm
find_term (const CorDictionary *self, const CorTermParts *parts, guint32 hash)
{
  for (; self != NULL; self = self->base)
    for (guint32 i = hash & self->slot_mask; self->slots[i].term; i = (i + 1) & self->slot_mask)
      if (self->slots[i].hash == hash && term_matches (self, self->slots[i].term, parts))
        return self->slots[i].term;
  return COR_TERM_NONE;
}

static void
place_slot (CorDictionary *self, Slot slot)
{
  guint32 i = slot.hash & self->slot_mask;

  while (self->slots[i].term != COR_TERM_NONE)
    i = (i + 1) & self->slot_mask;
  self->slots[i] = slot;
}

static void
grow_slots (CorDictionary *self)
{
  Slot *old_slots = self->slots;
  gsize old_count = (gsize) self->slot_mask + 1;

  self->slots = cor_memory_grow (NULL, 0, old_count * 2 * sizeof (Slot));
  self->slot_mask = old_count * 2 - 1;
  for (gsize i = 0; i < old_count; i++)
    if (old_slots[i].term != COR_TERM_NONE)
      place_slot (self, old_slots[i]);
  cor_memory_free (old_slots, old_count * sizeof (Slot));
}

static const Entry *
copy_entry (CorDictionary *self, const CorTermParts *parts)
{
  const char *language = parts->language ? parts->language : "";
  gsize language_size = strlen (language) + 1;
  gsize size = (sizeof (Entry) + parts->length + 1 + language_size + 3) & ~(gsize) 3;
  Entry *entry;

  if (size > self->free_size)
    {
      self->chunk_size = CLAMP (self->chunk_size * 2, FIRST_CHUNK_SIZE, LARGEST_CHUNK_SIZE);
      self->free_size = MAX (self->chunk_size, size);
      self->free_space = cor_memory_grow (NULL, 0, self->free_size);
      g_array_append_vals (self->chunks, &(Chunk){ self->free_space, self->free_size }, 1);
    }

  entry = (Entry *) self->free_space;
  self->free_space += size;
  self->free_size -= size;
  self->text_size += size;

  entry->length = parts->length;
  entry->datatype = parts->datatype;
  memcpy (entry->text, parts->text, parts->length);
  entry->text[parts->length] = '\0';
  memcpy (entry->text + parts->length + 1, language, language_size);
  return entry;
}

static CorTerm
append_term (CorDictionary *self, CorTermKind kind, const Entry *entry)
{
  if (self->count == self->capacity)
    {
      self->capacity = MAX (self->capacity * 2, FIRST_SLOT_COUNT);
      self->entries = cor_memory_grow (self->entries, self->count * sizeof (Entry *),
                                       self->capacity * sizeof (Entry *));
      self->kinds = cor_memory_grow (self->kinds, self->count, self->capacity);
    }
  if (self->count > self->slot_mask / 8 * 5)
    grow_slots (self);

  self->entries[self->count] = entry;
  self->kinds[self->count] = kind;
  return self->first + self->count++;
}

static CorTermParts
parts_of_string (CorTermKind kind, const char *text)
{
  return (CorTermParts){ .kind = kind, .text = text, .length = strlen (text) };
}

static void
clear_chunk (gpointer data)
{
  const Chunk *chunk = data;

  cor_memory_free (chunk->memory, chunk->size);
}

static CorDictionary *
new_empty (void)
{
  CorDictionary *self = g_atomic_rc_box_new0 (CorDictionary);

  self->slots = cor_memory_grow (NULL, 0, FIRST_SLOT_COUNT * sizeof (Slot));
  self->slot_mask = FIRST_SLOT_COUNT - 1;
  self->chunks = g_array_new (FALSE, FALSE, sizeof (Chunk));
  g_array_set_clear_func (self->chunks, clear_chunk);
  return self;
}

CorDictionary *
cor_dictionary_new (void)
{
  CorDictionary *self = new_empty ();

  cor_dictionary_add_unlabelled_blank (self); /* takes the number of COR_TERM_NONE */
  for (CorTerm term = COR_VOCABULARY_START + 1; term < COR_VOCABULARY_END; term++)
    cor_dictionary_intern_iri (self, cor_vocabulary_get_iri (term));
  return self;
}

CorDictionary *
cor_dictionary_new_layer (CorDictionary *base)
{
  CorDictionary *self = new_empty ();

  self->base = cor_dictionary_ref (base);
  self->first = cor_dictionary_get_size (base);
  self->fresh_counter = base->fresh_counter;
  return self;
}

CorDictionary *
cor_dictionary_ref (CorDictionary *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_dictionary (gpointer data)
{
  CorDictionary *self = data;

  g_clear_pointer (&self->base, cor_dictionary_unref);
  g_array_unref (self->chunks);
  cor_memory_free (self->entries, self->capacity * sizeof (Entry *));
  cor_memory_free (self->kinds, self->capacity);
  cor_memory_free (self->slots, ((gsize) self->slot_mask + 1) * sizeof (Slot));
}

void
cor_dictionary_unref (CorDictionary *self)
{
  g_atomic_rc_box_release_full (self, clear_dictionary);
}

guint32
cor_dictionary_get_size (const CorDictionary *self)
{
  return self->first + self->count;
}

gsize
cor_dictionary_get_text_size (const CorDictionary *self)
{
  return self->text_size;
}

void
cor_dictionary_prefetch (const CorDictionary *self, const CorTermParts *parts, guint32 text_hash)
{
  CorTermParts whole = with_implied_datatype (parts);

  __builtin_prefetch (&self->slots[complete_hash (&whole, text_hash) & self->slot_mask]);
}

CorTerm
cor_dictionary_intern_hashed (CorDictionary *self, const CorTermParts *parts, guint32 text_hash)
{
  CorTermParts whole = with_implied_datatype (parts);
  guint32 hash = complete_hash (&whole, text_hash);
  CorTerm term = find_term (self, &whole, hash);

  if (term == COR_TERM_NONE)
    {
      term = append_term (self, whole.kind, copy_entry (self, &whole));
      place_slot (self, (Slot){ hash, term });
    }
  return term;
}

CorTerm
cor_dictionary_intern (CorDictionary *self, const CorTermParts *parts)
{
  return cor_dictionary_intern_hashed (self, parts,
                                       cor_dictionary_hash_text (parts->text, parts->length));
}

CorTerm
cor_dictionary_intern_iri (CorDictionary *self, const char *iri)
{
  CorTermParts parts = parts_of_string (COR_TERM_IRI, iri);

  return cor_dictionary_intern (self, &parts);
}

CorTerm
cor_dictionary_intern_blank (CorDictionary *self, const char *label)
{
  CorTermParts parts = parts_of_string (COR_TERM_BLANK, label);

  return cor_dictionary_intern (self, &parts);
}

CorTerm
cor_dictionary_intern_literal (CorDictionary *self,
                               const char *text,
                               CorTerm datatype,
                               const char *language)
{
  CorTermParts parts = { COR_TERM_LITERAL, text, strlen (text), datatype, language };

  return cor_dictionary_intern (self, &parts);
}

CorTerm
cor_dictionary_import (CorDictionary *self, const CorDictionary *source, CorTerm term)
{
  CorTermParts parts;

  if (term < COR_VOCABULARY_END)
    return term;

  parts = cor_dictionary_get_parts (source, term);
  parts.datatype = cor_dictionary_import (self, source, parts.datatype);
  return cor_dictionary_intern (self, &parts);
}

CorTerm
cor_dictionary_add_unlabelled_blank (CorDictionary *self)
{
  static const union
  {
    Entry entry;
    char room_for_text[sizeof (Entry) + 2];
  } empty = { .room_for_text = { 0 } };

  return append_term (self, COR_TERM_BLANK, &empty.entry);
}

void
cor_dictionary_label_blank (CorDictionary *self, CorTerm blank, const char *stem, guint *counter)
{
  g_return_if_fail (blank >= self->first && blank < cor_dictionary_get_size (self));

  for (;;)
    {
      g_autofree char *label = g_strdup_printf ("%s%u", stem, ++*counter);
      CorTermParts parts = parts_of_string (COR_TERM_BLANK, label);
      guint32 hash = hash_parts (&parts);

      if (find_term (self, &parts, hash) == COR_TERM_NONE)
        {
          self->entries[blank - self->first] = copy_entry (self, &parts);
          place_slot (self, (Slot){ hash, blank });
          return;
        }
    }
}

CorTerm
cor_dictionary_add_fresh_blank (CorDictionary *self, const char *stem)
{
  CorTerm blank = cor_dictionary_add_unlabelled_blank (self);

  cor_dictionary_label_blank (self, blank, stem, &self->fresh_counter);
  return blank;
}

CorTerm
cor_dictionary_lookup (const CorDictionary *self, const CorTermParts *parts)
{
  CorTermParts whole = with_implied_datatype (parts);

  return find_term (self, &whole, hash_parts (&whole));
}

CorTerm
cor_dictionary_lookup_iri (const CorDictionary *self, const char *iri)
{
  CorTermParts parts = parts_of_string (COR_TERM_IRI, iri);

  return cor_dictionary_lookup (self, &parts);
}

CorTermParts
cor_dictionary_get_parts (const CorDictionary *self, CorTerm term)
{
  const CorDictionary *layer = find_layer (self, term);
  const Entry *entry = layer->entries[term - layer->first];
  const char *language = entry->text + entry->length + 1;

  return (CorTermParts){ layer->kinds[term - layer->first], entry->text, entry->length,
                         entry->datatype, *language != '\0' ? language : NULL };
}

CorTermKind
cor_dictionary_get_kind (const CorDictionary *self, CorTerm term)
{
  const CorDictionary *layer = find_layer (self, term);

  return layer->kinds[term - layer->first];
}

const char *
cor_dictionary_get_text (const CorDictionary *self, CorTerm term)
{
  const CorDictionary *layer = find_layer (self, term);

  return layer->entries[term - layer->first]->text;
}

gboolean
cor_dictionary_is_legal_triple (const CorDictionary *self, CorTriple triple)
{
  return cor_dictionary_get_kind (self, triple.subject) != COR_TERM_LITERAL &&
         cor_dictionary_get_kind (self, triple.predicate) == COR_TERM_IRI;
}
