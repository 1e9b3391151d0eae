#include "cor-program.h"

#include "cor-memory.h"

void
cor_program_clear (CorProgram *self)
{
  cor_memory_free (self->triggers, self->capacity * sizeof (CorTrigger));
  cor_map_clear (&self->by_predicate);
  cor_map_clear (&self->by_subject);
  cor_map_clear (&self->by_object);
  g_clear_pointer (&self->clauses, g_ptr_array_unref);
  g_clear_pointer (&self->cell_maps, g_ptr_array_unref);
  g_clear_pointer (&self->list_uses, g_array_unref);
  g_clear_pointer (&self->readings, g_hash_table_unref);
}

CorClause *
cor_program_add_clause (CorProgram *self, guint n_atoms)
{
  CorClause *clause = g_malloc0 (sizeof (CorClause) + n_atoms * sizeof (CorTriple));

  if (self->clauses == NULL)
    self->clauses = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (self->clauses, clause);
  clause->n_atoms = n_atoms;
  return clause;
}

static void
free_cell_map (gpointer map)
{
  cor_map_clear (map);
  g_free (map);
}

CorMap *
cor_program_add_cell_map (CorProgram *self)
{
  CorMap *map = g_new0 (CorMap, 1);

  if (self->cell_maps == NULL)
    self->cell_maps = g_ptr_array_new_with_free_func (free_cell_map);
  g_ptr_array_add (self->cell_maps, map);
  return map;
}

static void
prepend_trigger (CorProgram *self, guint32 *head, const CorTrigger *trigger)
{
  if (self->n_triggers == self->capacity)
    {
      guint32 capacity = MAX (self->capacity * 2, 16);

      self->triggers = cor_memory_grow (self->triggers, self->capacity * sizeof (CorTrigger),
                                        capacity * sizeof (CorTrigger));
      self->capacity = capacity;
    }

  self->triggers[self->n_triggers] = *trigger;
  self->triggers[self->n_triggers].next = *head;
  *head = ++self->n_triggers;
}

void
cor_program_add_trigger (CorProgram *self, CorTriple pattern, const CorTrigger *trigger)
{
  CorMapEntry *entry = pattern.predicate != COR_TERM_NONE
                           ? cor_map_ensure (&self->by_predicate, pattern.predicate)
                           : &self->by_no_predicate;

  if (pattern.object != COR_TERM_NONE)
    {
      entry->extra |= COR_KEYS_OBJECT;
      entry = cor_map_ensure (&self->by_object, cor_map_pair (pattern.predicate, pattern.object));
    }
  else if (pattern.subject != COR_TERM_NONE)
    {
      entry->extra |= COR_KEYS_SUBJECT;
      entry = cor_map_ensure (&self->by_subject, cor_map_pair (pattern.predicate, pattern.subject));
    }
  prepend_trigger (self, &entry->value, trigger);
}

void
cor_program_add_term_trigger (CorProgram *self, guint position, const CorTrigger *trigger)
{
  prepend_trigger (self, &self->by_new_term[position], trigger);
}

void
cor_program_add_list_use (CorProgram *self, const CorPartial *partial)
{
  if (self->list_uses == NULL)
    self->list_uses = g_array_new (FALSE, FALSE, sizeof (CorPartial));
  g_array_append_vals (self->list_uses, partial, 1);
}

gboolean
cor_program_add_reading (CorProgram *self, GBytes *reading)
{
  for (const CorProgram *layer = self; layer != NULL; layer = layer->base)
    if (layer->readings != NULL && g_hash_table_contains (layer->readings, reading))
      {
        g_bytes_unref (reading);
        return FALSE;
      }

  if (self->readings == NULL)
    self->readings =
        g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  return g_hash_table_add (self->readings, reading);
}
