#include "cor-network.h"

static void
forget_variables (CorNetwork *self)
{
  cor_network_undo (self, 0);
  for (guint i = 0; i < self->variables->len; i++)
    self->variable_of[cor_network_get_variable (self, i)->term] = 0;
  g_array_set_size (self->variables, 0);
}

static void
add_constraint (CorNetwork *self, CorTriple triple)
{
  CorConstraint constraint = { { triple.subject, triple.predicate, triple.object } };

  g_array_append_val (self->constraints, constraint);
  for (guint i = 0; i < 3; i++)
    {
      CorVariable variable = { .term = constraint.terms[i], .size = COR_UNLISTED };

      if (!self->is_variable[variable.term])
        continue;

      if (self->variable_of[variable.term] == 0)
        self->variable_of[variable.term] = g_array_append_val (self->variables, variable)->len;
      cor_network_find_variable (self, variable.term)->weight++;
    }
}

static void
index_uses (CorNetwork *self)
{
  guint n_uses = 0;

  for (guint i = 0; i < self->variables->len; i++)
    {
      cor_network_get_variable (self, i)->first_use = n_uses;
      n_uses += cor_network_get_variable (self, i)->weight;
    }

  g_array_set_size (self->uses, n_uses);
  for (guint row = 0; row < self->constraints->len; row++)
    for (guint i = 0; i < 3; i++)
      {
        CorTerm term = g_array_index (self->constraints, CorConstraint, row).terms[i];
        CorVariable *variable = cor_network_find_variable (self, term);

        if (variable != NULL)
          g_array_index (self->uses, guint, variable->first_use + variable->n_uses++) = row;
      }
}

static const CorConstraint *
find_most_selective (const CorNetwork *self)
{
  const CorConstraint *best = NULL;
  guint32 fewest = 0;

  for (guint i = 0; i < self->constraints->len; i++)
    {
      const CorConstraint *constraint = &g_array_index (self->constraints, CorConstraint, i);
      guint32 count = cor_store_count (self->target, cor_network_get_pattern (self, constraint));

      if (best == NULL || count < fewest)
        {
          best = constraint;
          fewest = count;
        }
    }
  return best;
}

/* Moves the variables of @constraint that are not among the first *@n_placed to their end. */
static void
place_variables (CorNetwork *self, const CorConstraint *constraint, guint *n_placed)
{
  for (guint i = 0; i < 3; i++)
    if (self->variable_of[constraint->terms[i]] > *n_placed)
      {
        CorVariable *from = cor_network_find_variable (self, constraint->terms[i]);
        CorVariable *to = cor_network_get_variable (self, *n_placed);
        CorVariable moved = *from;

        self->variable_of[to->term] = self->variable_of[moved.term];
        self->variable_of[moved.term] = ++*n_placed;
        *from = *to;
        *to = moved;
      }
}

void
cor_network_load (CorNetwork *self, const CorTriple *pattern, guint n_triples)
{
  guint n_placed = 0;

  forget_variables (self);
  g_array_set_size (self->constraints, 0);
  for (guint i = 0; i < n_triples; i++)
    add_constraint (self, pattern[i]);
  index_uses (self);
  if (self->variables->len < 2)
    return;

  place_variables (self, find_most_selective (self), &n_placed);
  for (guint i = 0; i < n_placed; i++)
    {
      const CorVariable *variable = cor_network_get_variable (self, i);

      for (guint j = 0; j < variable->n_uses; j++)
        place_variables (self, cor_network_get_use (self, variable, j), &n_placed);
    }
}
