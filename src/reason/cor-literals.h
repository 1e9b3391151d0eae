#pragma once

#include "cor-map.h"
#include "cor-rule.h"

G_BEGIN_DECLS

/* What built-ins need to know of the literals that occur, beyond their spelling. A layer adds to
 * its base. All zeroes is a layer with no base that knows nothing. */
typedef struct _CorLiterals CorLiterals;

struct _CorLiterals
{
  const CorLiterals *base;
  CorMap partners; /* a literal to the blank node allocated to it, and back */
  CorMap newest;   /* the hash of a value to the last literal that has it */
  CorMap older;    /* a literal to the one before it with the same hash, if there is one */
};

void cor_literals_clear (CorLiterals *self);

/* Gives @literal its blank node, unless it has one. */
void cor_literals_allocate (CorLiterals *self, CorDictionary *dictionary, CorTerm literal);

/* The blank node of a literal, the literal of such a node, or COR_TERM_NONE. */
CorTerm cor_literals_get_partner (const CorLiterals *self, CorTerm term);

/* Lets @literal be found by its value. */
void cor_literals_index (CorLiterals *self, const CorRuleContext *context, CorTerm literal);

/* Appends to @results the other indexed literals that have the value of @term. */
void cor_literals_find_equal (const CorRuleContext *context, CorTerm term, GArray *results);

G_END_DECLS
