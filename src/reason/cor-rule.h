#pragma once

#include "cor-datatypes.h"
#include "cor-dictionary.h"

G_BEGIN_DECLS

/* Rules as constant data. Closing, proof search, missing links, the wording of a step and
 * docs/rules.md all read the same tables. Any thread may call everything here. */

/* A pattern is a CorTriple of vocabulary constants and variables, each named by a small letter. */
#define COR_FIRST_VARIABLE ((CorTerm) 0xF0000000u)
#define COR_VARIABLE(letter) (COR_FIRST_VARIABLE + ((letter) - 'a'))
#define COR_N_VARIABLES 26

#define COR_MAX_PREMISES 8
#define COR_MAX_CONDITIONS 4
#define COR_MAX_ARGUMENTS 3

/* What the variables stand for: COR_TERM_NONE where one is unbound. */
typedef struct
{
  CorTerm terms[COR_N_VARIABLES];
} CorBindings;

/* What a built-in may look at. */
typedef struct
{
  CorDictionary *dictionary;
  CorDatatypes datatypes; /* the recognised ones */
  gboolean may_add_terms; /* only while the closure is being made */
  struct _CorLiterals *literals;
} CorRuleContext;

/* A relation between terms that is computed, not stored. It must be a pure function. */
typedef struct
{
  const char *text; /* translatable, with {1} to {3} for the arguments */
  gboolean (*test) (const CorRuleContext *context, const CorTerm *arguments);

  /* May be NULL. Appends to @results every CorTerm that passes as the last argument. */
  void (*generate) (const CorRuleContext *context, const CorTerm *arguments, GArray *results);
  gboolean is_symmetric; /* then generate() also gives the first of two arguments */
} CorBuiltin;

typedef struct
{
  const CorBuiltin *builtin;
  CorTerm arguments[COR_MAX_ARGUMENTS];
} CorCondition;

/* How a rule reads the rdf:List that its variable l starts. Premises that mention m or n are about
 * the members, and come after the others. */
typedef enum
{
  COR_LIST_NONE,
  COR_LIST_ANY,   /* m is some member */
  COR_LIST_PAIR,  /* m and n are members, and m comes first */
  COR_LIST_EACH,  /* those premises hold for each member m, each time with a v of its own */
  COR_LIST_CHAIN, /* the premise (x m y) stands for a path from x to y, through each m in turn */
} CorListForm;

typedef enum
{
  COR_RULE_PLAIN,
  COR_RULE_TRANSITIVITY, /* joins two links of one relation into a third */
  COR_RULE_EQUALITY,     /* of owl:sameAs, which the engine applies by classes of equal terms */
  COR_RULE_VALUE_STEP,   /* applies only in an overlay that asks for the value-space steps */
  COR_RULE_ON_DEMAND,    /* holds outright, but is stored only where @demand or a question asks */
  COR_RULE_QUESTION,     /* rdfs-term: applies to a question's terms, where nothing else does */
  COR_RULE_RESTATED,     /* another rule of the regime says the same, and proofs show that one */
  COR_RULE_MATCHING,     /* se1 and se2: the last steps of an entailment, never of a closure */
} CorRuleKind;

typedef struct
{
  const char *id;
  const char *name;     /* translatable */
  const char *sentence; /* translatable; {x} stands for the variable x, {s} {p} {o} for the
                           conclusion's terms where they are no variables of the rule, and {l} for
                           the members of the list */
  CorRuleKind kind;

  /* These two end at their first zeroed element. */
  CorTriple premises[COR_MAX_PREMISES];
  CorCondition conditions[COR_MAX_CONDITIONS];
  CorListForm list;

  /* Each one follows. A rule with none concludes false: it is a clash. */
  const CorTriple *conclusions;
  guint n_conclusions;

  /* Where a rule holds for endlessly many terms, the closure applies it to those that occur: each
   * of these letters in turn is bound to each such term. */
  const char *occurring;
  CorTriple demand;

  /* Hints, which never change a result. @schema lists, as digits from 1, the premises that few
   * triples match: the engine makes a special rule for each match. Premise number @link need not
   * match what transitivity gave, since the rule can take those links one at a time. */
  const char *schema;
  guint link;
} CorRule;

static inline gboolean
cor_term_is_variable (CorTerm term)
{
  return term >= COR_FIRST_VARIABLE;
}

static inline CorTerm
cor_bindings_get (const CorBindings *self, char letter)
{
  return self->terms[letter - 'a'];
}

static inline gboolean
cor_rule_is_clash (const CorRule *self)
{
  return self->n_conclusions == 0;
}

guint cor_rule_count_premises (const CorRule *self);

/* In the user's language. */
const char *cor_rule_get_name (const CorRule *self);
const char *cor_rule_get_sentence (const CorRule *self);

/* The rule on one line: "?p rdfs:domain ?c . ?x ?p ?y ⇒ ?x a ?c". Of a long table of axioms it
 * gives only the size. */
char *cor_rule_dup_pattern (const CorRule *self);

/* Its parts, as NULL-terminated arrays: the premises with the list and the conditions, and all of
 * the conclusions, or "false". */
GStrv cor_rule_dup_body (const CorRule *self);
GStrv cor_rule_dup_head (const CorRule *self);

/* For built-ins. The term made of @parts; COR_TERM_NONE if it is new and may not be added. */
CorTerm cor_rule_context_intern (const CorRuleContext *self, const CorTermParts *parts);

G_END_DECLS
