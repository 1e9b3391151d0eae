#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* The reference for the engine: every rule of the table, tried on all triples, again and again
 * until nothing is new. It ignores the hints of a rule, and treats equality like any other rule. */

typedef struct
{
  CorRegime regime;
  const CorRuleContext *context;
  gboolean value_steps;
  const GArray *question; /* of CorTriple */
  guint32 max_triples;

  CorStore *store;  /* the asserted triples at first */
  gboolean gave_up; /* past @max_triples, or at a list with too many readings */
} Naive;

typedef struct
{
  const CorRule *rule;
  CorTriple conclusion;        /* all COR_TERM_NONE for a clash */
  const CorTripleId *premises; /* without those that spell out a list */
  guint n_premises;
} NaiveInstance;

typedef void (*NaiveFunc) (const NaiveInstance *instance, gpointer data);

/* Adds to the store all that follows. Returns FALSE if it gave up. */
gboolean naive_close (Naive *self);

/* Every application of a rule to the triples of the store. */
void naive_foreach_instance (Naive *self, NaiveFunc func, gpointer data);

G_END_DECLS
