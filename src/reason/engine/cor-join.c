#include "cor-join.h"

#define N_LEVELS_ON_STACK 12

/* What a built-in that generates is expected to yield, beside the matches of an atom. */
#define COST_OF_FUNCTION 2
#define COST_OF_ENUMERATION 32
#define NOT_READY G_MAXUINT32

/* One atom or condition, with the state of the search at its depth. */
typedef struct
{
  guint goal;         /* a condition, or COR_MAX_CONDITIONS plus an atom */
  CorTerm unbound[3]; /* the variables that this level binds, or COR_TERM_NONE */
  CorFactsIter matches;
  GArray *results;
  guint n_left;
} Level;

guint
cor_count_conditions (const CorCondition *conditions)
{
  guint n = 0;

  while (conditions != NULL && n < COR_MAX_CONDITIONS && conditions[n].builtin != NULL)
    n++;
  return n;
}

gboolean
cor_condition_resolve (const CorCondition *condition, const CorTerm *terms, CorTerm *arguments)
{
  gboolean is_bound = TRUE;

  for (guint i = 0; i < COR_MAX_ARGUMENTS; i++)
    {
      arguments[i] = cor_resolve (condition->arguments[i], terms);
      is_bound &= arguments[i] != COR_TERM_NONE || condition->arguments[i] == COR_TERM_NONE;
    }
  return is_bound;
}

/* The variable that @condition can generate, or COR_TERM_NONE. Moves a known second argument of a
 * symmetric built-in to the front. */
static CorTerm
find_output (const CorCondition *condition, CorTerm *arguments)
{
  guint last = COR_MAX_ARGUMENTS - 1;

  if (condition->builtin->generate == NULL)
    return COR_TERM_NONE;

  if (condition->builtin->is_symmetric && arguments[0] == COR_TERM_NONE)
    {
      arguments[0] = arguments[1];
      return arguments[0] != COR_TERM_NONE ? condition->arguments[0] : COR_TERM_NONE;
    }

  while (condition->arguments[last] == COR_TERM_NONE)
    last--;
  for (guint i = 0; i < last; i++)
    if (arguments[i] == COR_TERM_NONE)
      return COR_TERM_NONE;
  return condition->arguments[last];
}

static guint32
estimate (const CorJoin *self, guint goal)
{
  CorTerm arguments[COR_MAX_ARGUMENTS];
  const CorCondition *condition;

  if (goal >= COR_MAX_CONDITIONS)
    return cor_facts_count (
        self->facts, cor_resolve_triple (self->atoms[goal - COR_MAX_CONDITIONS], self->terms));

  condition = &self->conditions[goal];
  if (cor_condition_resolve (condition, self->terms, arguments))
    return 0;
  if (find_output (condition, arguments) == COR_TERM_NONE)
    return NOT_READY;
  return arguments[0] != COR_TERM_NONE ? COST_OF_FUNCTION : COST_OF_ENUMERATION;
}

/* Moves the goal with the fewest matches to the front. Returns FALSE if none can be tried. */
static gboolean
choose_goal (const CorJoin *self, Level *levels, guint n_levels)
{
  guint32 least = NOT_READY;
  guint best = 0;
  guint goal;

  if (n_levels == 1 && levels[0].goal >= COR_MAX_CONDITIONS)
    return TRUE;

  for (guint i = 0; i < n_levels && least > 1; i++)
    {
      guint32 cost = estimate (self, levels[i].goal);

      if (cost < least)
        {
          least = cost;
          best = i;
        }
    }
  if (least == NOT_READY)
    return FALSE;

  goal = levels[best].goal;
  levels[best].goal = levels[0].goal;
  levels[0].goal = goal;
  return TRUE;
}

static void
enter_atom (const CorJoin *self, Level *level)
{
  CorTriple atom = self->atoms[level->goal - COR_MAX_CONDITIONS];
  CorTriple pattern = cor_resolve_triple (atom, self->terms);

  level->unbound[0] = pattern.subject == COR_TERM_NONE ? atom.subject : COR_TERM_NONE;
  level->unbound[1] = pattern.predicate == COR_TERM_NONE ? atom.predicate : COR_TERM_NONE;
  level->unbound[2] = pattern.object == COR_TERM_NONE ? atom.object : COR_TERM_NONE;
  cor_facts_match (self->facts, pattern, &level->matches);
}

static void
enter_condition (const CorJoin *self, Level *level)
{
  const CorCondition *condition = &self->conditions[level->goal];
  CorTerm arguments[COR_MAX_ARGUMENTS];

  level->unbound[0] = level->unbound[1] = level->unbound[2] = COR_TERM_NONE;
  if (cor_condition_resolve (condition, self->terms, arguments))
    {
      level->n_left = condition->builtin->test (self->context, arguments) ? 1 : 0;
      return;
    }

  if (level->results == NULL)
    level->results = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  g_array_set_size (level->results, 0);
  level->unbound[0] = find_output (condition, arguments);
  condition->builtin->generate (self->context, arguments, level->results);
  level->n_left = level->results->len;
}

static void
unbind (const CorJoin *self, const Level *level)
{
  for (guint i = 0; i < G_N_ELEMENTS (level->unbound); i++)
    if (level->unbound[i] != COR_TERM_NONE)
      self->terms[level->unbound[i] - COR_FIRST_VARIABLE] = COR_TERM_NONE;
}

static gboolean
next_match (const CorJoin *self, Level *level)
{
  guint atom = level->goal - COR_MAX_CONDITIONS;
  CorTriple triple;
  CorTripleId id;

  while (cor_facts_iter_next (&level->matches, &triple, &id))
    {
      if (cor_unify_triple (self->atoms[atom], triple, self->terms))
        {
          if (self->ids != NULL)
            self->ids[atom] = id;
          return TRUE;
        }
      unbind (self, level);
    }
  return FALSE;
}

static gboolean
step (const CorJoin *self, Level *level)
{
  unbind (self, level);
  if (level->goal >= COR_MAX_CONDITIONS)
    return next_match (self, level);
  if (level->n_left == 0)
    return FALSE;

  if (level->unbound[0] != COR_TERM_NONE)
    self->terms[level->unbound[0] - COR_FIRST_VARIABLE] =
        g_array_index (level->results, CorTerm, level->results->len - level->n_left);
  level->n_left--;
  return TRUE;
}

static gboolean
search (const CorJoin *self, Level *levels, guint n_levels)
{
  gboolean go_on = TRUE;
  guint depth = 0;

  do
    {
      if (!choose_goal (self, levels + depth, n_levels - depth))
        go_on = self->found (self);
      else if (levels[depth].goal >= COR_MAX_CONDITIONS)
        enter_atom (self, &levels[depth++]);
      else
        enter_condition (self, &levels[depth++]);

      while (go_on && depth > 0 && !step (self, &levels[depth - 1]))
        depth--;
    }
  while (go_on && depth > 0);

  while (depth > 0)
    unbind (self, &levels[--depth]);
  return go_on;
}

gboolean
cor_join_run (const CorJoin *self)
{
  guint n_conditions = cor_count_conditions (self->conditions);
  guint n_goals = n_conditions + self->n_atoms;
  Level few_levels[N_LEVELS_ON_STACK];
  g_autofree Level *many_levels = n_goals > N_LEVELS_ON_STACK ? g_new (Level, n_goals) : NULL;
  Level *levels = many_levels != NULL ? many_levels : few_levels;
  guint n_levels = 0;
  gboolean go_on;

  for (guint i = 0; i < n_conditions; i++)
    if ((self->skipped_conditions & 1u << i) == 0)
      levels[n_levels++].goal = i;
  for (guint i = 0; i < self->n_atoms; i++)
    if (i != self->skipped_atom)
      levels[n_levels++].goal = COR_MAX_CONDITIONS + i;
  for (guint i = 0; i < n_levels; i++)
    levels[i].results = NULL;

  go_on = search (self, levels, n_levels);

  for (guint i = 0; i < n_levels; i++)
    g_clear_pointer (&levels[i].results, g_array_unref);
  return go_on;
}
