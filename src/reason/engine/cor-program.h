#pragma once

#include "cor-marks.h"
#include "cor-rule.h"

G_BEGIN_DECLS

/* The rules of a regime, specialised to a graph's schema and filed under the triples that set them
 * off. From ":loves rdfs:domain :Lover", rdfs2 becomes "on :loves, its subject is a :Lover". A
 * layer adds to its base, and a finished one never changes. All zeroes is an empty program. */

/* A rule part of the way through its schema premises. */
typedef struct
{
  guint8 rule;            /* its place in the regime */
  guint8 stage;           /* how many schema premises have matched */
  guint8 done_conditions; /* a bit for each */
  CorBindings bindings;
} CorPartial;

/* What is left to match. With schema premises still to come, that is just the next of them. */
typedef struct
{
  CorPartial partial;
  gboolean is_final;
  guint n_variables;

  /* In a rule about pairs: the cell of m, and the cell of each member, from 1. A member's extra is
   * set if it is in several. */
  guint cell;
  const CorMap *cells;

  guint n_atoms;
  CorTriple atoms[];
} CorClause;

/* In a trigger, the first three variables stand for the terms of the triple that sets it off, and
 * the fourth for what a guard has generated. */
#define COR_GENERATED 3
#define COR_N_TRIGGER_TERMS 4

typedef enum
{
  COR_TRIGGER_CONCLUSION,
  COR_TRIGGER_CLAUSE,
  COR_TRIGGER_GUARD, /* a condition, which all triggers that wait for it share */
} CorTriggerKind;

typedef enum
{
  COR_TRIGGER_LINKS_ONLY = 1 << 0,  /* not for what transitivity gave */
  COR_TRIGGER_COPIES_LINK = 1 << 1, /* gives a link wherever it gets one, and a path for a path */
  COR_TRIGGER_GENERATES = 1 << 2,
} CorTriggerFlags;

typedef struct
{
  guint32 next; /* the next under the same key, from 1 */
  guint8 kind;
  guint8 flags;
  guint8 tag; /* of what it derives */

  union
  {
    CorTriple conclusion;
    struct
    {
      const CorClause *clause;
      guint32 atom; /* which the triple is to match */
    };
    struct
    {
      const CorCondition *condition;
      guint32 guarded; /* the first of the triggers behind it */
    };
  };
} CorTrigger;

/* A trigger with the conditions to put before it. */
typedef struct
{
  CorTrigger trigger;
  CorCondition guards[COR_MAX_CONDITIONS];
  guint n_guards;
} CorGuardedTrigger;

typedef enum
{
  COR_KEYS_SUBJECT = 1 << 0,
  COR_KEYS_OBJECT = 1 << 1,
} CorKeys;

typedef struct _CorProgram CorProgram;

struct _CorProgram
{
  const CorProgram *base;

  CorTrigger *triggers;
  guint32 n_triggers;
  guint32 capacity;

  /* Each gives the first trigger under a key. A predicate's extra holds CorKeys: the other maps
   * that have keys with it. */
  CorMap by_predicate;
  CorMapEntry by_no_predicate;
  CorMap by_subject;
  CorMap by_object;

  /* Triggers that use only one position of a triple, and so need to see each term there once. */
  guint32 by_new_term[COR_N_PLACES];

  GPtrArray *blocks; /* the clauses and conditions */
  GPtrArray *cell_maps;
  GArray *list_uses;    /* of CorPartial: rules that have come as far as their list */
  GHashTable *readings; /* of GBytes: the members with which each was specialised */
};

void cor_program_clear (CorProgram *self);

/* A zeroed clause, or an empty map, that lives as long as the program. */
CorClause *cor_program_add_clause (CorProgram *self, guint n_atoms);
CorMap *cor_program_add_cell_map (CorProgram *self);

/* Files @trigger under the predicate of @pattern with its subject, or else with its object. */
void cor_program_add_trigger (CorProgram *self,
                              CorTriple pattern,
                              const CorGuardedTrigger *trigger);
void cor_program_add_term_trigger (CorProgram *self, guint place, const CorGuardedTrigger *trigger);

/* Whether each term that is new at @place gives @conclusion already. */
gboolean cor_program_concludes_of_terms (const CorProgram *self, guint place, CorTriple conclusion);

gboolean cor_guard_generates (const CorCondition *guard);

void cor_program_add_list_use (CorProgram *self, const CorPartial *partial);

/* Takes @reading. Returns whether no layer had it. */
gboolean cor_program_add_reading (CorProgram *self, GBytes *reading);

G_END_DECLS
