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
  CorMap older;    /* where literals share a hash, each to the one before it or to none */

  /* For each indexed literal among the first terms, the place in @sorts from 1 of the recognised
   * datatypes that have its value. Few such sets occur. */
  guint8 *sort_of_term;
  guint32 n_terms;
  GArray *sorts;

  GString *key; /* room to work in, while indexing */
};

void cor_literals_clear (CorLiterals *self);

/* Says that many of the first @n_terms are going to be indexed. */
void cor_literals_expect_many (CorLiterals *self, guint32 n_terms);

/* The recognised datatypes that have the value of @term: none, if it has no known value. */
CorDatatypes cor_literals_get_datatypes (const CorRuleContext *context, CorTerm term);

/* Gives @literal its blank node, unless it has one. */
void cor_literals_allocate (CorLiterals *self, CorDictionary *dictionary, CorTerm literal);

/* The blank node of a literal, the literal of such a node, or COR_TERM_NONE. */
CorTerm cor_literals_get_partner (const CorLiterals *self, CorTerm term);

/* Lets @literal be found by its value. */
void cor_literals_index (CorLiterals *self, const CorRuleContext *context, CorTerm literal);

/* Appends to @results the other indexed literals that have the value of @term. */
void cor_literals_find_equal (const CorRuleContext *context, CorTerm term, GArray *results);

G_END_DECLS
