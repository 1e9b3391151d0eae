#include "cor-batch.h"

#include <string.h>

#define FIRST_SLOT_COUNT 256
#define SLOTS_PER_ITEM 4
#define PREFETCH_DISTANCE 8

static guint
find_home (const CorBatch *self, const CorItem *item)
{
  return (item->hash + item->qualifier * 0x9E3779B1u) & (self->n_slots - 1);
}

static void
resize (CorBatch *self, guint n_slots)
{
  g_free (self->slots);
  self->slots = g_new0 (guint, n_slots);
  self->n_slots = n_slots;
  self->items = g_renew (CorItem, self->items, n_slots / SLOTS_PER_ITEM);

  for (guint number = 1; number < self->n_items; number++)
    {
      guint i = find_home (self, &self->items[number]);

      while (self->slots[i] != 0)
        i = (i + 1) & (n_slots - 1);
      self->slots[i] = number;
    }
}

CorBatch *
cor_batch_new (void)
{
  CorBatch *self = g_new0 (CorBatch, 1);

  resize (self, FIRST_SLOT_COUNT);
  self->items[self->n_items++] = (CorItem){ 0 };
  self->copies = g_string_chunk_new (16384);
  return self;
}

void
cor_batch_free (CorBatch *self)
{
  g_string_chunk_free (self->copies);
  g_free (self->items);
  g_free (self->statements);
  g_free (self->slots);
  g_free (self);
}

void
cor_batch_clear (CorBatch *self)
{
  self->n_items = 1;
  self->n_statements = 0;
  memset (self->slots, 0, self->n_slots * sizeof *self->slots);
  g_string_chunk_clear (self->copies);
}

guint
cor_batch_add_item (CorBatch *self,
                    CorItemKind kind,
                    const char *text,
                    gsize length,
                    guint qualifier)
{
  CorItem item = { text, length, cor_dictionary_hash_text (text, length), kind, qualifier };
  guint i;

  if (self->n_items == self->n_slots / SLOTS_PER_ITEM)
    resize (self, self->n_slots * 2);

  for (i = find_home (self, &item); self->slots[i] != 0; i = (i + 1) & (self->n_slots - 1))
    {
      const CorItem *known = &self->items[self->slots[i]];

      if (known->hash == item.hash && known->length == length && known->kind == kind &&
          known->qualifier == qualifier && memcmp (known->text, text, length) == 0)
        return self->slots[i];
    }

  self->slots[i] = self->n_items;
  self->items[self->n_items] = item;
  return self->n_items++;
}

guint
cor_batch_copy_item (CorBatch *self,
                     CorItemKind kind,
                     const char *text,
                     gsize length,
                     guint qualifier)
{
  guint n_known = self->n_items;
  guint number = cor_batch_add_item (self, kind, text, length, qualifier);

  if (number == n_known)
    self->items[number].text = g_string_chunk_insert_len (self->copies, text, length);
  return number;
}

void
cor_batch_add_statement (CorBatch *self, CorStatement statement)
{
  if (self->n_statements == self->statement_capacity)
    {
      self->statement_capacity = MAX (64, self->statement_capacity * 2);
      self->statements = g_renew (CorStatement, self->statements, self->statement_capacity);
    }
  self->statements[self->n_statements++] = statement;
}

static CorTermParts
get_parts (const CorBatch *self, const CorItem *item)
{
  const CorItem *qualifier = &self->items[item->qualifier];

  return (CorTermParts){ item->kind == COR_ITEM_LITERAL ? COR_TERM_LITERAL : COR_TERM_IRI,
                         item->text, item->length, qualifier->term,
                         qualifier->kind == COR_ITEM_LANGUAGE ? qualifier->text : NULL };
}

void
cor_batch_intern (CorBatch *self, CorDictionary *dictionary, CorGraph *graph, CorTerm open_graph)
{
  for (guint i = 1; i < self->n_items; i++)
    {
      const CorItem *coming = &self->items[MIN (i + PREFETCH_DISTANCE, self->n_items - 1)];
      CorItem *item = &self->items[i];
      CorTermParts parts = get_parts (self, coming);

      cor_dictionary_prefetch (dictionary, &parts, coming->hash);
      switch (item->kind)
        {
        case COR_ITEM_IRI:
        case COR_ITEM_LITERAL:
          parts = get_parts (self, item);
          item->term = cor_dictionary_intern_hashed (dictionary, &parts, item->hash);
          break;
        case COR_ITEM_BLANK:
          item->term = graph != NULL ? cor_graph_intern_blank (graph, item->text)
                                     : cor_dictionary_intern_blank (dictionary, item->text);
          break;
        case COR_ITEM_ANONYMOUS:
          item->term = cor_graph_intern_blank (graph, NULL);
          break;
        case COR_ITEM_OPEN_GRAPH:
          item->term = open_graph;
          break;
        case COR_ITEM_LANGUAGE:
          break;
        }
    }
}
