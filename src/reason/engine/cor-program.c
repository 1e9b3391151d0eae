#include "cor-program.h"

#include "cor-memory.h"

#include <string.h>

void
cor_program_clear (CorProgram *self)
{
  cor_memory_free (self->triggers, self->capacity * sizeof (CorTrigger));
  cor_map_clear (&self->by_predicate);
  cor_map_clear (&self->by_subject);
  cor_map_clear (&self->by_object);
  g_clear_pointer (&self->blocks, g_ptr_array_unref);
  g_clear_pointer (&self->cell_maps, g_ptr_array_unref);
  g_clear_pointer (&self->list_uses, g_array_unref);
  g_clear_pointer (&self->readings, g_hash_table_unref);
}

static gpointer
own_block (CorProgram *self, gpointer block)
{
  if (self->blocks == NULL)
    self->blocks = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (self->blocks, block);
  return block;
}

CorClause *
cor_program_add_clause (CorProgram *self, guint n_atoms)
{
  CorClause *clause =
      own_block (self, g_malloc0 (sizeof (CorClause) + n_atoms * sizeof (CorTriple)));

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

gboolean
cor_guard_generates (const CorCondition *guard)
{
  guint last = COR_MAX_ARGUMENTS - 1;

  while (guard->arguments[last] == COR_TERM_NONE)
    last--;
  return guard->arguments[last] == COR_FIRST_VARIABLE + COR_GENERATED;
}

static gboolean
is_same_condition (const CorCondition *a, const CorCondition *b)
{
  return a->builtin == b->builtin && memcmp (a->arguments, b->arguments, sizeof a->arguments) == 0;
}

/* The guards of a chain come first. Returns the link to the one for @condition, or past them. */
static guint32 *
seek_guard (CorProgram *self, guint32 *link, const CorCondition *condition)
{
  while (*link != 0)
    {
      CorTrigger *trigger = &self->triggers[*link - 1];

      if (trigger->kind != COR_TRIGGER_GUARD ||
          (condition != NULL && is_same_condition (trigger->condition, condition)))
        break;
      link = &trigger->next;
    }
  return link;
}

static void
insert_trigger (CorProgram *self, guint32 *link, CorTrigger trigger)
{
  trigger.next = *link;
  self->triggers[self->n_triggers] = trigger;
  *link = ++self->n_triggers;
}

static void
add_to_chain (CorProgram *self, guint32 *link, const CorGuardedTrigger *added)
{
  gboolean has_generated = FALSE;

  if (self->n_triggers + added->n_guards >= self->capacity)
    {
      guint32 capacity = MAX (self->capacity * 2, 16);

      self->triggers = cor_memory_grow (self->triggers, self->capacity * sizeof (CorTrigger),
                                        capacity * sizeof (CorTrigger));
      self->capacity = capacity;
    }

  for (const CorCondition *guard = added->guards; guard < added->guards + added->n_guards; guard++)
    {
      gboolean generates = !has_generated && cor_guard_generates (guard);

      link = seek_guard (self, link, guard);
      if (*link == 0 || self->triggers[*link - 1].kind != COR_TRIGGER_GUARD)
        insert_trigger (self, link,
                        (CorTrigger){
                            .kind = COR_TRIGGER_GUARD,
                            .flags = generates ? COR_TRIGGER_GENERATES : 0,
                            .condition = own_block (self, g_memdup2 (guard, sizeof *guard)),
                        });
      link = &self->triggers[*link - 1].guarded;
      has_generated |= generates;
    }
  insert_trigger (self, seek_guard (self, link, NULL), added->trigger);
}

void
cor_program_add_trigger (CorProgram *self, CorTriple pattern, const CorGuardedTrigger *trigger)
{
  CorMapEntry *entry = pattern.predicate != COR_TERM_NONE
                           ? cor_map_ensure (&self->by_predicate, pattern.predicate)
                           : &self->by_no_predicate;

  if (pattern.subject != COR_TERM_NONE)
    {
      entry->extra |= COR_KEYS_SUBJECT;
      entry = cor_map_ensure (&self->by_subject, cor_map_pair (pattern.predicate, pattern.subject));
    }
  else if (pattern.object != COR_TERM_NONE)
    {
      entry->extra |= COR_KEYS_OBJECT;
      entry = cor_map_ensure (&self->by_object, cor_map_pair (pattern.predicate, pattern.object));
    }
  add_to_chain (self, &entry->value, trigger);
}

void
cor_program_add_term_trigger (CorProgram *self, guint place, const CorGuardedTrigger *trigger)
{
  add_to_chain (self, &self->by_new_term[place], trigger);
}

gboolean
cor_program_concludes_of_terms (const CorProgram *self, guint place, CorTriple conclusion)
{
  for (; self != NULL; self = self->base)
    for (guint32 next = self->by_new_term[place]; next != 0; next = self->triggers[next - 1].next)
      if (self->triggers[next - 1].kind == COR_TRIGGER_CONCLUSION &&
          cor_triple_equal (self->triggers[next - 1].conclusion, conclusion))
        return TRUE;
  return FALSE;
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
