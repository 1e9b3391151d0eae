#include "cor-draft.h"
#include "cor-list.h"

static gboolean
is_new_reading (const CorDraft *draft, const CorList *list)
{
  gboolean is_whole = cor_rule_takes_whole_list (draft->rule);
  const CorListEntry *entries = is_whole ? list->chosen : list->entries;
  GByteArray *key = g_byte_array_new ();

  g_byte_array_append (key, &draft->partial.rule, sizeof draft->partial.rule);
  g_byte_array_append (key, (const guint8 *) &draft->partial.bindings, sizeof (CorBindings));
  g_byte_array_append (key, (const guint8 *) entries,
                       (is_whole ? list->n_cells : list->n_entries) * sizeof *entries);
  return cor_program_add_reading (&draft->engine->closure->program,
                                  g_byte_array_free_to_bytes (key));
}

static const CorMap *
map_cells (const CorDraft *draft, const CorList *list)
{
  CorMap *cells = cor_program_add_cell_map (&draft->engine->closure->program);

  for (guint i = 0; i < list->n_entries; i++)
    {
      CorMapEntry *entry = cor_map_ensure (cells, list->entries[i].member);

      entry->extra = entry->value != 0;
      entry->value = list->entries[i].cell + 1;
    }
  return cells;
}

static gboolean
on_reading (const CorList *list, gpointer data)
{
  CorDraft draft = *(const CorDraft *) data;
  g_autoptr (GArray) atoms = NULL;

  if (!is_new_reading (&draft, list))
    return TRUE;

  atoms = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_array_set_size (atoms, COR_MAX_PREMISES);
  g_array_set_size (atoms, cor_rule_collect_data_premises (draft.rule, (CorTriple *) atoms->data));
  cor_list_append_atoms (list, draft.rule, atoms);

  if (cor_rule_takes_whole_list (draft.rule))
    {
      draft.n_variables += list->n_cells;
      cor_draft_install_final (&draft, (const CorTriple *) atoms->data, atoms->len);
      return cor_engine_tick (draft.engine);
    }

  draft.cells = draft.rule->list == COR_LIST_PAIR ? map_cells (&draft, list) : NULL;
  for (guint i = 0; i < list->n_entries && cor_engine_tick (draft.engine); i++)
    {
      draft.cell = list->entries[i].cell + 1;
      draft.partial.bindings.terms['m' - 'a'] = list->entries[i].member;
      cor_draft_install_final (&draft, (const CorTriple *) atoms->data, atoms->len);
    }
  return draft.engine->error == NULL;
}

static void
read_list_uses (CorEngine *self, const GArray *uses, guint first)
{
  for (guint i = first; uses != NULL && i < uses->len && cor_engine_tick (self); i++)
    {
      const CorPartial *use = &g_array_index (uses, CorPartial, i);
      CorDraft draft = { self, self->closure->rules[use->rule], *use, COR_N_VARIABLES };
      CorListReader reader = { &self->facts, &self->closure->equality,
                               cor_rule_takes_whole_list (draft.rule), on_reading, &draft };

      cor_list_read (&reader, cor_bindings_get (&use->bindings, 'l'));
    }
}

void
cor_engine_read_lists (CorEngine *self)
{
  const CorProgram *own = &self->closure->program;

  if (self->lists_have_changed)
    for (const CorProgram *program = own; program != NULL; program = program->base)
      read_list_uses (self, program->list_uses, 0);
  else
    read_list_uses (self, own->list_uses, self->n_read_list_uses);

  self->lists_have_changed = FALSE;
  self->n_read_list_uses = own->list_uses != NULL ? own->list_uses->len : 0;
}
