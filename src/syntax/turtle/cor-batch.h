#pragma once

#include "cor-graph.h"

G_BEGIN_DECLS

typedef enum
{
  COR_ITEM_IRI,
  COR_ITEM_BLANK,
  COR_ITEM_LITERAL,
  COR_ITEM_ANONYMOUS, /* a blank node whose text only tells it from the others of the batch */
  COR_ITEM_LANGUAGE,
  COR_ITEM_OPEN_GRAPH, /* the name of the graph that the batch before left open */
} CorItemKind;

typedef struct
{
  const char *text;
  guint32 length;
  guint32 hash;
  CorItemKind kind;
  guint qualifier; /* the item of a literal's datatype or language, or 0 */
  CorTerm term;
} CorItem;

/* Numbers of items. */
typedef struct
{
  guint subject;
  guint predicate;
  guint object;
  guint graph;
  guint line;
} CorStatement;

/* The statements of one piece of a file, with each distinct term hashed and listed once. Making it
 * needs no dictionary, so threads make several at once. Item 0 stands for none. */
typedef struct
{
  CorItem *items;
  guint n_items;
  CorStatement *statements;
  guint n_statements;

  /* Private. */
  guint statement_capacity;
  guint *slots;
  guint n_slots;
  GStringChunk *copies;
} CorBatch;

CorBatch *cor_batch_new (void);
void cor_batch_free (CorBatch *self);
void cor_batch_clear (CorBatch *self);

/* The number of this item, which is added if new. @text must last until the batch is cleared. */
guint cor_batch_add_item (CorBatch *self,
                          CorItemKind kind,
                          const char *text,
                          gsize length,
                          guint qualifier);

/* The same for a @text that does not last. Labels and languages go here, to get their NUL. */
guint cor_batch_copy_item (CorBatch *self,
                           CorItemKind kind,
                           const char *text,
                           gsize length,
                           guint qualifier);

void cor_batch_add_statement (CorBatch *self, CorStatement statement);

/* Gives each item its term in @dictionary. Blank nodes are those of the current file of @graph, or
 * if that is NULL, those of @dictionary. */
void cor_batch_intern (CorBatch *self,
                       CorDictionary *dictionary,
                       CorGraph *graph,
                       CorTerm open_graph);

/* The triple of a statement, once the batch is interned. */
static inline CorTriple
cor_batch_get_triple (const CorBatch *self, guint index)
{
  const CorStatement *statement = &self->statements[index];

  return COR_TRIPLE (self->items[statement->subject].term, self->items[statement->predicate].term,
                     self->items[statement->object].term);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorBatch, cor_batch_free)

G_END_DECLS
