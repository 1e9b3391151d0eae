#include "cor-network.h"

/* What a variable was before a change. Values are only ever permuted in place or appended. */
typedef struct
{
  guint variable;
  guint size;
  guint first_value;
  guint n_values;
} Change;

/* Looking a pattern up costs about as much as passing over this many triples. */
#define LOOKUP_STEPS 4

/* Past this many listed values, propagation stops listing more. */
#define MAX_VALUES (1u << 25)

/* One pass over the matches of a triple. */
typedef struct
{
  CorTerm pattern[3];
  CorVariable *open[3]; /* NULL where the position is settled, or repeats an earlier one */
  int repeats[3];       /* that earlier position, or -1 */
  guint n_open;
  int fewest; /* the listed position with the fewest values, or -1 */
} Revision;

void
cor_network_init (CorNetwork *self,
                  const CorStore *target,
                  const guint8 *is_variable,
                  guint32 n_terms)
{
  *self = (CorNetwork){
    .target = target,
    .is_variable = is_variable,
    .n_terms = n_terms,
    .constraints = g_array_new (FALSE, FALSE, sizeof (CorConstraint)),
    .variables = g_array_new (FALSE, FALSE, sizeof (CorVariable)),
    .uses = g_array_new (FALSE, FALSE, sizeof (guint)),
    .values = g_array_new (FALSE, FALSE, sizeof (CorTerm)),
    .trail = g_array_new (FALSE, FALSE, sizeof (Change)),
    .queue = g_array_new (FALSE, FALSE, sizeof (CorConstraint *)),
    .variable_of = g_new0 (guint, n_terms),
  };
  for (guint i = 0; i < 3; i++)
    {
      self->stamps[i] = g_new0 (guint32, n_terms);
      self->found[i] = g_array_new (FALSE, FALSE, sizeof (CorTerm));
    }
}

void
cor_network_clear (CorNetwork *self)
{
  g_array_unref (self->constraints);
  g_array_unref (self->variables);
  g_array_unref (self->uses);
  g_array_unref (self->values);
  g_array_unref (self->trail);
  g_array_unref (self->queue);
  g_free (self->variable_of);
  for (guint i = 0; i < 3; i++)
    {
      g_free (self->stamps[i]);
      g_array_unref (self->found[i]);
    }
}

static void
enqueue (CorNetwork *self, CorConstraint *constraint)
{
  if (!constraint->is_queued)
    g_array_append_val (self->queue, constraint);
  constraint->is_queued = TRUE;
}

/* To be called before @variable changes. */
static void
note_change (CorNetwork *self, CorVariable *variable)
{
  Change change = { self->variable_of[variable->term] - 1, variable->size, variable->first_value,
                    self->values->len };

  g_array_append_val (self->trail, change);
  for (guint i = 0; i < variable->n_uses; i++)
    enqueue (self, cor_network_get_use (self, variable, i));
  self->steps += variable->n_uses;
}

static void
replace_values (CorNetwork *self, CorVariable *variable, const CorTerm *values, guint n_values)
{
  note_change (self, variable);
  variable->first_value = self->values->len;
  variable->size = n_values;
  g_array_append_vals (self->values, values, n_values);
}

void
cor_network_undo (CorNetwork *self, guint mark)
{
  if (mark == self->trail->len)
    return;

  for (guint i = self->trail->len; i > mark; i--)
    {
      const Change *change = &g_array_index (self->trail, Change, i - 1);
      CorVariable *variable = cor_network_get_variable (self, change->variable);

      variable->size = change->size;
      variable->first_value = change->first_value;
    }
  g_array_set_size (self->values, g_array_index (self->trail, Change, mark).n_values);
  g_array_set_size (self->trail, mark);
}

static void
prepare_revision (const CorNetwork *self, const CorConstraint *constraint, Revision *revision)
{
  *revision = (Revision){ .repeats = { -1, -1, -1 }, .fewest = -1 };
  for (int i = 0; i < 3; i++)
    {
      revision->pattern[i] = cor_network_get_value (self, constraint->terms[i]);
      for (int j = 0; j < i; j++)
        if (constraint->terms[j] == constraint->terms[i])
          revision->repeats[i] = j;
      if (revision->pattern[i] != COR_TERM_NONE || revision->repeats[i] >= 0)
        continue;

      revision->n_open++;
      revision->open[i] = cor_network_find_variable (self, constraint->terms[i]);
      if (revision->open[i]->size <
          (revision->fewest < 0 ? COR_UNLISTED : revision->open[revision->fewest]->size))
        revision->fewest = i;
    }
}

/* A value's stamp is @stamp while it is merely left, and one more once a triple supports it. */
static void
stamp_values (CorNetwork *self, const Revision *revision)
{
  if (self->stamp > G_MAXUINT32 - 4)
    {
      self->stamp = 0;
      for (guint i = 0; i < 3; i++)
        memset (self->stamps[i], 0, self->n_terms * sizeof (guint32));
    }

  self->stamp += 2;
  for (guint i = 0; i < 3; i++)
    {
      const CorVariable *variable = revision->open[i];

      g_array_set_size (self->found[i], 0);
      if (variable == NULL || variable->size == COR_UNLISTED)
        continue;

      for (guint j = 0; j < variable->size; j++)
        self->stamps[i][cor_network_get_values (self, variable)[j]] = self->stamp;
      self->steps += variable->size / LOOKUP_STEPS;
    }
}

static gboolean
fits (const CorNetwork *self, const Revision *revision, const CorTerm *terms)
{
  for (guint i = 0; i < 3; i++)
    {
      if (revision->repeats[i] >= 0 && terms[i] != terms[revision->repeats[i]])
        return FALSE;
      if (revision->open[i] == NULL)
        continue;
      if (revision->open[i]->size != COR_UNLISTED
              ? self->stamps[i][terms[i]] < self->stamp
              : self->is_excluded != NULL && self->is_excluded[terms[i]])
        return FALSE;
    }
  return TRUE;
}

/* Returns FALSE if it had to give up at step @last_step. */
static gboolean
collect_support (CorNetwork *self, const Revision *revision, guint64 last_step)
{
  const CorTerm *pattern = revision->pattern;
  CorStoreIter iter;
  CorTriple triple;

  self->steps += LOOKUP_STEPS;
  cor_store_match (self->target, COR_TRIPLE (pattern[0], pattern[1], pattern[2]), &iter);
  while (cor_store_iter_next (&iter, &triple, NULL) && ++self->steps <= last_step)
    {
      CorTerm terms[3] = { triple.subject, triple.predicate, triple.object };

      if (!fits (self, revision, terms))
        continue;

      for (guint i = 0; i < 3; i++)
        if (revision->open[i] != NULL && self->stamps[i][terms[i]] != self->stamp + 1)
          {
            self->stamps[i][terms[i]] = self->stamp + 1;
            if (revision->open[i]->size == COR_UNLISTED)
              g_array_append_val (self->found[i], terms[i]);
          }
    }
  return self->steps <= last_step;
}

/* Returns whether a value is left. */
static gboolean
keep_supported (CorNetwork *self, CorVariable *variable, guint position)
{
  CorTerm *values;
  guint n_kept = 0;

  if (variable->size == COR_UNLISTED)
    {
      replace_values (self, variable, (const CorTerm *) self->found[position]->data,
                      self->found[position]->len);
      return variable->size > 0;
    }

  values = cor_network_get_values (self, variable);
  for (guint i = 0; i < variable->size; i++)
    if (self->stamps[position][values[i]] == self->stamp + 1)
      {
        CorTerm value = values[i];

        values[i] = values[n_kept];
        values[n_kept++] = value;
      }
  if (n_kept < variable->size)
    note_change (self, variable);
  variable->size = n_kept;
  return n_kept > 0;
}

/* Strikes out the values that @constraint cannot support, unless that would take more than @reach
 * matches. With one listed variable left it always does, so a full assignment is a match. */
static gboolean
revise (CorNetwork *self, const CorConstraint *constraint, guint reach)
{
  CorTriple pattern = cor_network_get_pattern (self, constraint);
  guint64 last_step = G_MAXUINT64;
  guint n_matches, n_listed;
  Revision revision;

  self->steps += LOOKUP_STEPS;
  prepare_revision (self, constraint, &revision);
  if (revision.n_open == 0)
    return cor_store_contains (self->target, pattern);

  n_matches = cor_store_count (self->target, pattern);
  n_listed = revision.fewest >= 0 ? revision.open[revision.fewest]->size : COR_UNLISTED;
  if (revision.n_open > 1 || n_listed == COR_UNLISTED)
    {
      if (MIN (n_matches, n_listed) > reach)
        return TRUE;
      last_step = self->steps + (guint64) reach * LOOKUP_STEPS * 4;
    }

  stamp_values (self, &revision);
  if (n_listed >= n_matches / LOOKUP_STEPS)
    collect_support (self, &revision, G_MAXUINT64);
  else
    for (guint i = 0; i < n_listed; i++)
      {
        revision.pattern[revision.fewest] =
            cor_network_get_values (self, revision.open[revision.fewest])[i];
        if (!collect_support (self, &revision, last_step))
          return TRUE;
      }

  for (guint i = 0; i < 3; i++)
    if (revision.open[i] != NULL && !keep_supported (self, revision.open[i], i))
      return FALSE;
  return TRUE;
}

static void
blame (CorNetwork *self, const CorConstraint *constraint)
{
  for (guint i = 0; i < 3; i++)
    if (self->variable_of[constraint->terms[i]] != 0)
      cor_network_find_variable (self, constraint->terms[i])->weight++;
}

/* Empties the queue, whatever happens. */
static gboolean
propagate (CorNetwork *self, gboolean is_possible)
{
  while (self->queue_head < self->queue->len)
    {
      CorConstraint *next = g_array_index (self->queue, CorConstraint *, self->queue_head++);

      if (is_possible && self->steps <= self->max_steps &&
          !g_cancellable_is_cancelled (self->cancellable) &&
          !revise (self, next, self->values->len < MAX_VALUES ? self->reach : 1))
        {
          blame (self, next);
          is_possible = FALSE;
        }
      next->is_queued = FALSE;

      if (self->queue_head > self->constraints->len)
        {
          g_array_remove_range (self->queue, 0, self->queue_head);
          self->queue_head = 0;
        }
    }
  return is_possible;
}

gboolean
cor_network_reset (CorNetwork *self)
{
  cor_network_undo (self, 0);
  for (guint i = 0; i < self->constraints->len; i++)
    enqueue (self, &g_array_index (self->constraints, CorConstraint, i));
  return propagate (self, TRUE);
}

gboolean
cor_network_assign (CorNetwork *self, guint variable, CorTerm value)
{
  replace_values (self, cor_network_get_variable (self, variable), &value, 1);
  return propagate (self, TRUE);
}

static gboolean
allows (CorNetwork *self, const CorVariable *variable, CorTerm value)
{
  if (variable->size == COR_UNLISTED)
    return self->is_excluded == NULL || !self->is_excluded[value];

  self->steps += variable->size / LOOKUP_STEPS;
  for (guint i = 0; i < variable->size; i++)
    if (cor_network_get_values (self, variable)[i] == value)
      return TRUE;
  return FALSE;
}

gboolean
cor_network_assign_triple (CorNetwork *self, const CorConstraint *constraint, CorTriple triple)
{
  CorTerm values[3] = { triple.subject, triple.predicate, triple.object };

  self->steps++;
  for (guint i = 0; i < 3; i++)
    {
      CorVariable *variable = cor_network_find_variable (self, constraint->terms[i]);

      if (variable != NULL && !allows (self, variable, values[i]))
        return propagate (self, FALSE);
      if (variable != NULL && variable->size > 1)
        replace_values (self, variable, &values[i], 1);
    }
  return propagate (self, TRUE);
}

const CorConstraint *
cor_network_find_narrowest_use (CorNetwork *self, const CorVariable *variable)
{
  const CorConstraint *best = NULL;
  guint32 fewest = 0;

  for (guint i = 0; i < variable->n_uses; i++)
    {
      const CorConstraint *use = cor_network_get_use (self, variable, i);
      guint32 count = cor_store_count (self->target, cor_network_get_pattern (self, use));

      self->steps += LOOKUP_STEPS;
      if (best == NULL || count < fewest)
        {
          best = use;
          fewest = count;
        }
    }
  return best;
}
