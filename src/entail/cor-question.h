#pragma once

#include "cor-closure.h"
#include "cor-parts.h"

G_BEGIN_DECLS

/* Private to this folder: a conclusion in the terms of the premises. */

typedef struct
{
  CorTerm term;
  char *label;
  guint first_place; /* three times the number of a triple, plus the position in it */
} CorQuestionVariable;

typedef struct
{
  CorDictionary *dictionary; /* a layer on the closure's */
  CorDatatypes checked;      /* a literal of one of these that has no value is false */
  CorTriple *triples;
  guint n_triples;
  GArray *variables; /* in the order of their terms */
  GArray *fixed;     /* those that have become constants, likewise */
  CorParts *parts;
  guint *part_of;       /* by triple */
  guint *place_in_part; /* by triple */
} CorQuestion;

CorQuestion *cor_question_new (CorClosure *closure,
                               const CorDictionary *terms,
                               const CorStore *conclusion);
void cor_question_free (CorQuestion *self);

/* NULL if @term is no variable. */
const CorQuestionVariable *cor_question_find_variable (const CorQuestion *self, CorTerm term);

/* The label that a blank node has in the conclusion, or NULL for any other term. */
const char *cor_question_find_label (const CorQuestion *self, CorTerm term);

/* An array for a matcher, with @n_terms entries. */
guint8 *cor_question_mark_variables (const CorQuestion *self, guint32 n_terms);

/* Makes constants of the variables that are subjects in @definitions. */
void cor_question_fix_variables (CorQuestion *self, const CorStore *definitions);

/* Whether triple @index has no variable, and no literal that makes it false outright. */
gboolean cor_question_is_arguable (const CorQuestion *self, guint index);

/* The overlay on @closure in which to answer the question. */
CorClosure *cor_question_extend (const CorQuestion *self,
                                 CorClosure *closure,
                                 GCancellable *cancellable,
                                 GError **error);

static inline CorTerm
cor_triple_get_term (CorTriple triple, guint position)
{
  return position == 0 ? triple.subject : position == 1 ? triple.predicate : triple.object;
}

G_END_DECLS
