#pragma once

#include "cor-store.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* Private to the matcher: a pattern as a network of constraints, with the values that each
 * variable has left. Values that some triple cannot support are struck out (arc consistency). */

/* The size of a variable whose values have not been listed: it may still be anything. */
#define COR_UNLISTED G_MAXUINT

typedef struct
{
  CorTerm term;
  guint size;
  guint first_value;
  guint first_use; /* in @uses */
  guint n_uses;
  guint weight; /* grows each time that one of its triples fails */
} CorVariable;

typedef struct
{
  CorTerm terms[3];
  gboolean is_queued;
} CorConstraint;

typedef struct
{
  const CorStore *target;
  const guint8 *is_variable;
  const guint8 *is_excluded;
  guint32 n_terms;

  guint64 steps;
  guint64 max_steps; /* propagation gives up past this */
  guint reach;       /* a triple with more matches than this is left for later */
  GCancellable *cancellable;

  GArray *constraints;
  GArray *variables;
  GArray *uses; /* the constraints of each variable */
  GArray *values;
  GArray *trail;
  GArray *queue;
  guint queue_head;

  guint *variable_of; /* by term; plus one, or 0 */
  guint32 *stamps[3]; /* by term, for each position of the triple being revised */
  guint32 stamp;
  GArray *found[3];
} CorNetwork;

void cor_network_init (CorNetwork *self,
                       const CorStore *target,
                       const guint8 *is_variable,
                       guint32 n_terms);
void cor_network_clear (CorNetwork *self);

/* Numbers the variables outward from the most selective triple. */
void cor_network_load (CorNetwork *self, const CorTriple *pattern, guint n_triples);

/* These return FALSE when some variable has no value left. Past @max_steps, or once cancelled, the
 * result means nothing. */
gboolean cor_network_reset (CorNetwork *self);
gboolean cor_network_assign (CorNetwork *self, guint variable, CorTerm value);
gboolean cor_network_assign_triple (CorNetwork *self,
                                    const CorConstraint *constraint,
                                    CorTriple triple);

/* The triple of @variable that has the fewest matches. */
const CorConstraint *cor_network_find_narrowest_use (CorNetwork *self, const CorVariable *variable);

/* Undoes the changes past this length of @trail. */
void cor_network_undo (CorNetwork *self, guint mark);

static inline CorVariable *
cor_network_get_variable (const CorNetwork *self, guint variable)
{
  return &g_array_index (self->variables, CorVariable, variable);
}

/* The variable that @term is, or NULL. */
static inline CorVariable *
cor_network_find_variable (const CorNetwork *self, CorTerm term)
{
  guint number = self->variable_of[term];

  return number != 0 ? cor_network_get_variable (self, number - 1) : NULL;
}

static inline CorConstraint *
cor_network_get_use (const CorNetwork *self, const CorVariable *variable, guint nth)
{
  return &g_array_index (self->constraints, CorConstraint,
                         g_array_index (self->uses, guint, variable->first_use + nth));
}

static inline CorTerm *
cor_network_get_values (const CorNetwork *self, const CorVariable *variable)
{
  return &g_array_index (self->values, CorTerm, variable->first_value);
}

/* The only value of @term, or COR_TERM_NONE. */
static inline CorTerm
cor_network_get_value (const CorNetwork *self, CorTerm term)
{
  const CorVariable *variable = cor_network_find_variable (self, term);

  if (variable == NULL)
    return term;
  return variable->size == 1 ? *cor_network_get_values (self, variable) : COR_TERM_NONE;
}

/* @constraint with the values that are settled, as a pattern for the store. */
static inline CorTriple
cor_network_get_pattern (const CorNetwork *self, const CorConstraint *constraint)
{
  return COR_TRIPLE (cor_network_get_value (self, constraint->terms[0]),
                     cor_network_get_value (self, constraint->terms[1]),
                     cor_network_get_value (self, constraint->terms[2]));
}

G_END_DECLS
