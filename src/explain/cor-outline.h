#pragma once

#include "cor-names.h"
#include "cor-proof.h"

G_BEGIN_DECLS

/* A proof arranged for reading: a tree of numbered items, from the conclusion down. It is
 * immutable, and any thread may use it. */
typedef struct _CorOutline CorOutline;

typedef enum
{
  COR_OUTLINE_ASSERTED, /* written in a file, or assumed if the closure knows no source */
  COR_OUTLINE_RULE,     /* its children are the premises */
  COR_OUTLINE_CHAIN, /* A → B → C → D by one transitivity rule; its links are its premises */
  COR_OUTLINE_REFERENCE, /* a premise that an earlier item shows */
} CorOutlineKind;

typedef struct _CorOutlineItem CorOutlineItem;

struct _CorOutlineItem
{
  CorOutlineKind kind;
  guint number; /* from 1; a reference has the number of the item that it refers to */
  guint depth;
  const CorProofStep *step;

  const CorOutlineItem *parent;
  const CorOutlineItem *first_child;
  const CorOutlineItem *next_sibling;

  /* Steps that belong to this item and have none of their own: the asserted triples that spell
   * out a restriction or a list, the steps that merely restate one, and the triples in the middle
   * of a chain. The premise of a folded step is folded too, or is a child. */
  const CorProofStep *const *folded;
  guint n_folded;

  /* The terms of a chain, from the subject to the object. */
  const CorTerm *chain;
  guint n_chain;
};

/* @names are those of the proof's graph. They need not know the terms of a question. */
CorOutline *cor_outline_new (CorProof *proof, CorNames *names);
CorOutline *cor_outline_ref (CorOutline *self);
void cor_outline_unref (CorOutline *self);

CorProof *cor_outline_get_proof (const CorOutline *self);

/* Names for every term of the proof, for cor-wording.h. */
CorNames *cor_outline_get_names (const CorOutline *self);

/* The items in the order of reading: each comes before its children, and the first is the root.
 * The tree may be thousands of items deep. */
guint cor_outline_get_n_items (const CorOutline *self);
const CorOutlineItem *cor_outline_get_item (const CorOutline *self, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorOutline, cor_outline_unref)

G_END_DECLS
