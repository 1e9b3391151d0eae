#pragma once

#include "cor-facts.h"
#include "cor-rule.h"

G_BEGIN_DECLS

/* Finds the ways to make some patterns and conditions true together. It serves both directions of
 * reasoning. Variables past the 26 letters are those that the members of a list bring. */

#define COR_NO_ATOM G_MAXUINT

typedef struct _CorJoin CorJoin;

struct _CorJoin
{
  CorFacts *facts;
  const CorRuleContext *context;

  const CorTriple *atoms;
  guint n_atoms;
  guint skipped_atom; /* matched already, or left open; or COR_NO_ATOM */

  /* The rule's conditions, or NULL. One whose arguments stay unbound is passed over. */
  const CorCondition *conditions;
  guint skipped_conditions; /* a bit for each */

  CorTerm *terms;   /* what each variable stands for; afterwards it is as it was */
  CorTripleId *ids; /* gets the match of each atom; may be NULL */

  gboolean (*found) (const CorJoin *join); /* returns FALSE to stop */
  gpointer data;
};

/* Returns FALSE if it was stopped. */
gboolean cor_join_run (const CorJoin *self);

/* What @term stands for: itself, its binding, or COR_TERM_NONE. */
static inline CorTerm
cor_resolve (CorTerm term, const CorTerm *terms)
{
  return cor_term_is_variable (term) ? terms[term - COR_FIRST_VARIABLE] : term;
}

static inline CorTriple
cor_resolve_triple (CorTriple pattern, const CorTerm *terms)
{
  return COR_TRIPLE (cor_resolve (pattern.subject, terms), cor_resolve (pattern.predicate, terms),
                     cor_resolve (pattern.object, terms));
}

static inline gboolean
cor_unify (CorTerm pattern, CorTerm term, CorTerm *terms)
{
  CorTerm known = cor_resolve (pattern, terms);

  if (known == COR_TERM_NONE)
    terms[pattern - COR_FIRST_VARIABLE] = term;
  return known == COR_TERM_NONE || term == COR_TERM_NONE || known == term;
}

/* Binds the variables of @pattern so that it is @triple, which may have gaps. On failure some of
 * them may be bound all the same. */
static inline gboolean
cor_unify_triple (CorTriple pattern, CorTriple triple, CorTerm *terms)
{
  return cor_unify (pattern.predicate, triple.predicate, terms) &&
         cor_unify (pattern.object, triple.object, terms) &&
         cor_unify (pattern.subject, triple.subject, terms);
}

static inline gboolean
cor_pattern_mentions (CorTriple pattern, CorTerm term)
{
  return pattern.subject == term || pattern.predicate == term || pattern.object == term;
}

/* Whether none of the arguments of @condition is unbound. They go to @arguments. */
gboolean cor_condition_resolve (const CorCondition *condition,
                                const CorTerm *terms,
                                CorTerm *arguments);

guint cor_count_conditions (const CorCondition *conditions);

G_END_DECLS
