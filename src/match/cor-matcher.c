#include "config.h"

#include "cor-matcher.h"

#include "cor-error.h"
#include "cor-network.h"

#include <glib/gi18n-lib.h>

/* Propagating only what is cheap is best for large easy patterns, and propagating everything for
 * small hard ones. Until a match is found, attempts of the two kinds take turns, with ever more
 * steps. What they learn about which variables fail carries over. */
#define SHORT_REACH 32
#define FIRST_ATTEMPT_STEPS 20000
#define STEPS_PER_TRIPLE 1000
#define ATTEMPT_GROWTH 4

/* How many variables are considered for the next choice. */
#define WINDOW 200

/* A choice among the values of a listed variable, or else among the matches of a triple. */
typedef struct
{
  guint variable;
  guint first_open; /* all variables before this one are settled */
  guint mark;
  guint n_left; /* of its values, on top of @candidates */
  const CorConstraint *constraint;
  CorStoreIter matches;
} Choice;

typedef enum
{
  MATCHED,
  EXHAUSTED,
  INTERRUPTED,
} Outcome;

struct _CorMatcher
{
  CorNetwork network;
  GArray *choices;
  GArray *candidates;
  guint64 last_step;
  gboolean has_matched;
};

CorMatcher *
cor_matcher_new (const CorStore *target, const guint8 *is_variable, guint32 n_terms)
{
  CorMatcher *self = g_new0 (CorMatcher, 1);

  cor_network_init (&self->network, target, is_variable, n_terms);
  self->choices = g_array_new (FALSE, FALSE, sizeof (Choice));
  self->candidates = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  self->last_step = COR_MATCHER_MAX_STEPS;
  return self;
}

void
cor_matcher_free (CorMatcher *self)
{
  cor_network_clear (&self->network);
  g_array_unref (self->choices);
  g_array_unref (self->candidates);
  g_free (self);
}

void
cor_matcher_set_limit (CorMatcher *self, guint64 steps)
{
  self->last_step = self->network.steps + steps;
}

void
cor_matcher_set_excluded (CorMatcher *self, const guint8 *is_excluded)
{
  self->network.is_excluded = is_excluded;
}

static guint64
get_allowance (const CorMatcher *self)
{
  return (guint64) self->network.constraints->len * STEPS_PER_TRIPLE;
}

void
cor_matcher_start (CorMatcher *self, const CorTriple *pattern, guint n_triples)
{
  cor_network_load (&self->network, pattern, n_triples);
  self->last_step = MAX (self->last_step, self->network.steps + get_allowance (self));
  self->has_matched = FALSE;
}

/* The listed variable with the fewest values for its failures, or else @first_open. */
static guint
pick_variable (CorNetwork *network, guint first_open)
{
  guint end = MIN (network->variables->len, first_open + WINDOW);
  const CorVariable *best = NULL;

  network->steps += (end - first_open) / 8;
  for (guint i = first_open; i < end; i++)
    {
      const CorVariable *next = cor_network_get_variable (network, i);

      if (next->size > 1 && next->size != COR_UNLISTED &&
          (best == NULL ||
           (guint64) next->size * best->weight < (guint64) best->size * next->weight))
        best = next;
    }
  return best != NULL ? network->variable_of[best->term] - 1 : first_open;
}

static Choice *
get_last_choice (const CorMatcher *self)
{
  return self->choices->len > 0 ? &g_array_index (self->choices, Choice, self->choices->len - 1)
                                : NULL;
}

static guint
find_first_open (CorMatcher *self)
{
  guint start = self->choices->len > 0 ? get_last_choice (self)->first_open : 0;
  guint i = start;

  while (i < self->network.variables->len &&
         cor_network_get_variable (&self->network, i)->size == 1)
    i++;
  self->network.steps += (i - start) / 8;
  return i;
}

static void
push_choice (CorMatcher *self, guint first_open)
{
  CorNetwork *network = &self->network;
  Choice choice = { pick_variable (network, first_open), first_open, network->trail->len };
  const CorVariable *variable = cor_network_get_variable (network, choice.variable);

  if (variable->size == COR_UNLISTED)
    {
      choice.constraint = cor_network_find_narrowest_use (network, variable);
      cor_store_match (network->target, cor_network_get_pattern (network, choice.constraint),
                       &choice.matches);
    }
  else
    {
      choice.n_left = variable->size;
      network->steps += variable->size;
      for (guint i = variable->size; i > 0; i--)
        g_array_append_val (self->candidates, cor_network_get_values (network, variable)[i - 1]);
    }
  g_array_append_val (self->choices, choice);
}

/* Tries the last choice's next option, or drops the choice. Returns whether to go deeper. */
static gboolean
try_next_option (CorMatcher *self)
{
  Choice *choice = get_last_choice (self);
  CorTriple triple;

  cor_network_undo (&self->network, choice->mark);
  if (choice->constraint != NULL && cor_store_iter_next (&choice->matches, &triple, NULL))
    return cor_network_assign_triple (&self->network, choice->constraint, triple);

  if (choice->n_left > 0)
    {
      CorTerm value = g_array_index (self->candidates, CorTerm, self->candidates->len - 1);

      choice->n_left--;
      g_array_set_size (self->candidates, self->candidates->len - 1);
      return cor_network_assign (&self->network, choice->variable, value);
    }

  g_array_set_size (self->choices, self->choices->len - 1);
  return FALSE;
}

static Outcome
search (CorMatcher *self, gboolean is_possible, GCancellable *cancellable)
{
  CorNetwork *network = &self->network;

  while (network->steps <= network->max_steps && !g_cancellable_is_cancelled (cancellable))
    {
      if (is_possible)
        {
          guint first_open = find_first_open (self);

          if (first_open == network->variables->len)
            return MATCHED;
          push_choice (self, first_open);
        }
      else if (self->choices->len == 0)
        return EXHAUSTED;

      is_possible = try_next_option (self);
    }
  return INTERRUPTED;
}

static gboolean
begin_attempt (CorMatcher *self, guint reach, guint64 steps)
{
  g_array_set_size (self->choices, 0);
  g_array_set_size (self->candidates, 0);
  self->network.reach = reach;
  self->network.max_steps = MIN (self->network.steps + steps, self->last_step);
  return cor_network_reset (&self->network);
}

static Outcome
find_first_match (CorMatcher *self, GCancellable *cancellable)
{
  guint64 steps = FIRST_ATTEMPT_STEPS + get_allowance (self);

  for (gboolean is_thorough = FALSE;; is_thorough = !is_thorough)
    {
      gboolean is_possible = begin_attempt (self, is_thorough ? G_MAXUINT : SHORT_REACH, steps);
      Outcome outcome = search (self, is_possible, cancellable);

      if (outcome != INTERRUPTED || self->network.steps > self->last_step ||
          g_cancellable_is_cancelled (cancellable))
        return outcome;
      if (is_thorough)
        steps *= ATTEMPT_GROWTH;
    }
}

gboolean
cor_matcher_next (CorMatcher *self, GCancellable *cancellable, GError **error)
{
  Outcome outcome;

  self->network.cancellable = cancellable;
  self->network.max_steps = self->last_step;
  outcome =
      self->has_matched ? search (self, FALSE, cancellable) : find_first_match (self, cancellable);
  self->has_matched |= outcome == MATCHED;
  self->network.cancellable = NULL;

  if (outcome == INTERRUPTED && !g_cancellable_set_error_if_cancelled (cancellable, error))
    g_set_error_literal (error, COR_ERROR, COR_ERROR_LIMIT,
                         _ ("Undecided: the search for a match of the blank nodes reached its "
                            "limit"));
  return outcome == MATCHED;
}

void
cor_matcher_narrow (CorMatcher *self)
{
  begin_attempt (self, SHORT_REACH, get_allowance (self));
}

CorTerm
cor_matcher_get_value (const CorMatcher *self, CorTerm term)
{
  return cor_network_get_value (&self->network, term);
}

CorTriple
cor_matcher_get_instance (const CorMatcher *self, CorTriple triple)
{
  return cor_network_get_pattern (
      &self->network, &(CorConstraint){ { triple.subject, triple.predicate, triple.object } });
}
