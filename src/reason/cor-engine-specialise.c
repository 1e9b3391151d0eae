#include "cor-engine-private.h"
#include "cor-list.h"

#include <string.h>

#define NO_POSITION 3

/* A partly matched rule on its way to becoming triggers. */
typedef struct
{
  CorEngine *engine;
  const CorRule *rule;
  CorPartial partial;

  guint n_variables;
  guint cell;
  const CorMap *cells;
} Draft;

static CorTerm
get_term_at (CorTriple triple, guint position)
{
  return position == 0 ? triple.subject : position == 1 ? triple.predicate : triple.object;
}

static CorTriple
get_pattern (const Draft *draft, CorTriple atom)
{
  CorTerm terms[3];

  for (guint i = 0; i < 3; i++)
    {
      CorTerm term = get_term_at (atom, i);
      gboolean is_of_cell = term >= COR_FIRST_VARIABLE + COR_N_VARIABLES;

      terms[i] = is_of_cell ? COR_TERM_NONE : cor_resolve (term, draft->partial.bindings.terms);
    }
  return COR_TRIPLE (terms[0], terms[1], terms[2]);
}

static gboolean
repeats_variable (const Draft *draft, CorTriple atom)
{
  CorTriple pattern = get_pattern (draft, atom);

  return (!pattern.subject && (atom.subject == atom.predicate || atom.subject == atom.object)) ||
         (!pattern.object && atom.object == atom.predicate);
}

static gboolean
uses_variable (const CorRule *rule, CorTerm variable)
{
  for (guint i = 0; i < rule->n_conclusions; i++)
    if (cor_pattern_mentions (rule->conclusions[i], variable))
      return TRUE;

  for (guint i = 0; i < cor_count_conditions (rule->conditions); i++)
    for (guint j = 0; j < COR_MAX_ARGUMENTS; j++)
      if (rule->conditions[i].arguments[j] == variable)
        return TRUE;
  return FALSE;
}

/* Where @atom matches every triple and only one of its terms matters, the position of that one. */
static guint
find_only_position (const Draft *draft, CorTriple atom)
{
  guint found = NO_POSITION;

  if (!cor_triple_equal (get_pattern (draft, atom), (CorTriple){ 0 }) ||
      repeats_variable (draft, atom))
    return NO_POSITION;

  for (guint i = 0; i < 3; i++)
    if (uses_variable (draft->rule, get_term_at (atom, i)))
      {
        if (found != NO_POSITION)
          return NO_POSITION;
        found = i;
      }
  return found;
}

static void
catch_up (CorEngine *self, const CorTrigger *trigger, CorTriple pattern)
{
  CorFactsIter iter;
  CorTriple triple;
  CorTripleId id;

  cor_facts_match (&self->facts, pattern, &iter);
  while (cor_facts_iter_next (&iter, &triple, &id) && cor_engine_tick (self))
    cor_engine_fire (self, trigger, triple, cor_closure_get_tag (self->closure, id));
}

static void
catch_up_on_terms (CorEngine *self, const CorTrigger *trigger, guint position)
{
  guint32 n_terms = self->facts.end > 0 ? cor_dictionary_get_size (self->context->dictionary) : 0;

  for (CorTerm term = 1; term < n_terms && cor_engine_tick (self); term++)
    if (cor_marks_get (&self->closure->marks, term) & COR_MARK_AT (position))
      cor_engine_fire (self, trigger, COR_TRIPLE (term, term, term), 0);
}

static void
install_single (const Draft *draft, CorTriple atom, const CorTrigger *trigger)
{
  CorProgram *program = &draft->engine->closure->program;
  gboolean is_final = trigger->clause == NULL || trigger->clause->is_final;
  guint position = is_final ? find_only_position (draft, atom) : NO_POSITION;

  if (position != NO_POSITION)
    {
      cor_program_add_term_trigger (program, position, trigger);
      catch_up_on_terms (draft->engine, trigger, position);
    }
  else
    {
      cor_program_add_trigger (program, get_pattern (draft, atom), trigger);
      catch_up (draft->engine, trigger, get_pattern (draft, atom));
    }
}

static CorClause *
add_clause (const Draft *draft, const CorTriple *atoms, guint n_atoms)
{
  CorClause *clause = cor_program_add_clause (&draft->engine->closure->program, n_atoms);

  clause->partial = draft->partial;
  clause->n_variables = draft->n_variables;
  clause->cell = draft->cell;
  clause->cells = draft->cells;
  memcpy (clause->atoms, atoms, n_atoms * sizeof *atoms);
  return clause;
}

static void
install_schema_premise (const Draft *draft)
{
  guint number = draft->rule->schema[draft->partial.stage] - '0';
  CorTriple atom = draft->rule->premises[number - 1];
  CorTrigger trigger = {
    .flags = number == draft->rule->link ? COR_TRIGGER_LINKS_ONLY : 0,
    .clause = add_clause (draft, &atom, 1),
  };

  install_single (draft, atom, &trigger);
}

/* Whether each triple that is filed under @atom gives the conclusions, with no further test. */
static gboolean
needs_no_clause (const Draft *draft, CorTriple atom)
{
  CorTriple pattern = get_pattern (draft, atom);
  guint all_conditions = (1u << cor_count_conditions (draft->rule->conditions)) - 1;

  return !cor_rule_is_clash (draft->rule) && draft->partial.done_conditions == all_conditions &&
         draft->n_variables == COR_N_VARIABLES && !(pattern.subject && pattern.object) &&
         !repeats_variable (draft, atom);
}

static gboolean
copies_link (CorTriple premise, CorTriple conclusion)
{
  return premise.subject == COR_VARIABLE ('a') && premise.object == COR_VARIABLE ('c') &&
         !cor_term_is_variable (conclusion.predicate) &&
         cor_pattern_mentions (conclusion, premise.subject) &&
         cor_pattern_mentions (conclusion, premise.object);
}

static void
install_without_clause (const Draft *draft, CorTriple atom)
{
  CorBindings positions = draft->partial.bindings;
  CorTriple premise;

  for (guint i = 0; i < 3; i++)
    cor_unify (get_term_at (atom, i), COR_FIRST_VARIABLE + i, positions.terms);
  premise = cor_resolve_triple (atom, positions.terms);

  for (guint i = 0; i < draft->rule->n_conclusions; i++)
    {
      CorTrigger trigger = {
        .tag = (draft->partial.rule + 1) |
               (draft->rule->kind == COR_RULE_TRANSITIVITY ? COR_TAG_PATH : 0),
        .conclusion = cor_resolve_triple (draft->rule->conclusions[i], positions.terms),
      };

      if (!cor_term_is_variable (premise.predicate) && copies_link (premise, trigger.conclusion))
        trigger.flags = COR_TRIGGER_COPIES_LINK;
      if (!cor_triple_equal (premise, trigger.conclusion))
        install_single (draft, atom, &trigger);
    }
}

/* Of a pair of members either may be m, so only the atom about m needs a trigger. */
static void
install_join (const Draft *draft, const CorClause *clause)
{
  CorEngine *engine = draft->engine;
  guint n_triggers = clause->cells != NULL ? 1 : clause->n_atoms;
  CorTrigger rarest = { .clause = clause };
  guint32 least = G_MAXUINT32;

  for (guint i = 0; i < n_triggers; i++)
    {
      CorTriple pattern = get_pattern (draft, clause->atoms[i]);
      guint32 count = least > 0 ? cor_facts_count (&engine->facts, pattern) : 0;

      cor_program_add_trigger (&engine->closure->program, pattern,
                               &(CorTrigger){ .atom = i, .clause = clause });
      if (count < least)
        {
          least = count;
          rarest.atom = i;
        }
    }
  catch_up (engine, &rarest, get_pattern (draft, clause->atoms[rarest.atom]));
}

static void
install_final (const Draft *draft, const CorTriple *atoms, guint n_atoms)
{
  CorClause *clause;

  if (n_atoms == 0)
    {
      cor_engine_apply (draft->engine, draft->partial.rule, draft->partial.bindings.terms);
      return;
    }
  if (n_atoms == 1 && needs_no_clause (draft, atoms[0]))
    {
      install_without_clause (draft, atoms[0]);
      return;
    }

  clause = add_clause (draft, atoms, n_atoms);
  clause->is_final = TRUE;
  if (n_atoms == 1)
    install_single (draft, atoms[0], &(CorTrigger){ .clause = clause });
  else
    install_join (draft, clause);
}

/* The premises that are neither schema nor about members. */
static guint
collect_data_premises (const CorRule *rule, CorTriple *atoms)
{
  guint n_fixed = cor_rule_count_fixed_premises (rule);
  guint n_atoms = 0;

  if (rule->kind == COR_RULE_ON_DEMAND)
    atoms[n_atoms++] = rule->demand;
  for (guint i = 0; i < n_fixed; i++)
    if (rule->schema == NULL || strchr (rule->schema, '1' + i) == NULL)
      atoms[n_atoms++] = rule->premises[i];
  return n_atoms;
}

static void
install (const Draft *draft)
{
  CorTriple atoms[COR_MAX_PREMISES];

  if (draft->rule->schema != NULL && draft->rule->schema[draft->partial.stage] != '\0')
    install_schema_premise (draft);
  else if (draft->rule->list != COR_LIST_NONE)
    cor_program_add_list_use (&draft->engine->closure->program, &draft->partial);
  else
    install_final (draft, atoms, collect_data_premises (draft->rule, atoms));
}

static gboolean
on_conditions_met (const CorJoin *join)
{
  Draft draft = *(const Draft *) join->data;
  CorTerm arguments[COR_MAX_ARGUMENTS];

  for (guint i = 0; i < cor_count_conditions (join->conditions); i++)
    if (cor_condition_resolve (&join->conditions[i], join->terms, arguments))
      draft.partial.done_conditions |= 1u << i;
  install (&draft);
  return draft.engine->error == NULL;
}

void
cor_engine_advance (CorEngine *self, const CorPartial *partial)
{
  Draft draft = { self, self->closure->rules[partial->rule], *partial, COR_N_VARIABLES };
  CorJoin join = {
    .context = self->context,
    .conditions = draft.rule->conditions,
    .skipped_conditions = partial->done_conditions,
    .terms = draft.partial.bindings.terms,
    .found = on_conditions_met,
    .data = &draft,
  };

  if (draft.rule->conditions[0].builtin != NULL)
    cor_join_run (&join);
  else
    install (&draft);
}

static gboolean
is_new_reading (const Draft *draft, const CorList *list)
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
map_cells (const Draft *draft, const CorList *list)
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
  Draft draft = *(const Draft *) data;
  g_autoptr (GArray) atoms = NULL;

  if (!is_new_reading (&draft, list))
    return TRUE;

  atoms = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_array_set_size (atoms, COR_MAX_PREMISES);
  g_array_set_size (atoms, collect_data_premises (draft.rule, (CorTriple *) atoms->data));
  cor_list_append_atoms (list, draft.rule, atoms);

  if (cor_rule_takes_whole_list (draft.rule))
    {
      draft.n_variables += list->n_cells;
      install_final (&draft, (const CorTriple *) atoms->data, atoms->len);
      return cor_engine_tick (draft.engine);
    }

  draft.cells = draft.rule->list == COR_LIST_PAIR ? map_cells (&draft, list) : NULL;
  for (guint i = 0; i < list->n_entries && cor_engine_tick (draft.engine); i++)
    {
      draft.cell = list->entries[i].cell + 1;
      draft.partial.bindings.terms['m' - 'a'] = list->entries[i].member;
      install_final (&draft, (const CorTriple *) atoms->data, atoms->len);
    }
  return draft.engine->error == NULL;
}

static void
read_list_uses (CorEngine *self, const GArray *uses, guint first)
{
  for (guint i = first; uses != NULL && i < uses->len && cor_engine_tick (self); i++)
    {
      const CorPartial *use = &g_array_index (uses, CorPartial, i);
      Draft draft = { self, self->closure->rules[use->rule], *use, COR_N_VARIABLES };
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
