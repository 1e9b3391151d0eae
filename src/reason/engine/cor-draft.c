#include "cor-draft.h"

#include <string.h>

#define NO_PLACE COR_N_PLACES

static CorTerm
get_term_at (CorTriple triple, guint position)
{
  return position == 0 ? triple.subject : position == 1 ? triple.predicate : triple.object;
}

static CorTriple
get_pattern (const CorDraft *self, CorTriple atom)
{
  CorTerm terms[3];

  for (guint i = 0; i < 3; i++)
    {
      CorTerm term = get_term_at (atom, i);
      gboolean is_of_cell = term >= COR_FIRST_VARIABLE + COR_N_VARIABLES;

      terms[i] = is_of_cell ? COR_TERM_NONE : cor_resolve (term, self->partial.bindings.terms);
    }
  return COR_TRIPLE (terms[0], terms[1], terms[2]);
}

static gboolean
repeats_variable (const CorDraft *self, CorTriple atom)
{
  CorTriple pattern = get_pattern (self, atom);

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
find_only_position (const CorDraft *self, CorTriple atom)
{
  guint found = NO_PLACE;

  if (!cor_triple_equal (get_pattern (self, atom), (CorTriple){ 0 }) ||
      repeats_variable (self, atom))
    return NO_PLACE;

  for (guint i = 0; i < 3; i++)
    if (uses_variable (self->rule, get_term_at (atom, i)))
      {
        if (found != NO_PLACE)
          return NO_PLACE;
        found = i;
      }
  return found;
}

static void
catch_up (CorEngine *engine, const CorGuardedTrigger *trigger, CorTriple pattern)
{
  CorFactsIter iter;
  CorTriple triple;
  CorTripleId id;

  cor_facts_match (&engine->facts, pattern, &iter);
  while (cor_facts_iter_next (&iter, &triple, &id) && cor_engine_tick (engine))
    cor_engine_fire (engine, trigger, triple, cor_closure_get_tag (engine->closure, id));
}

static void
catch_up_on_terms (CorEngine *engine, const CorGuardedTrigger *trigger, guint place)
{
  const CorMarks *marks = &engine->closure->marks;
  guint32 n_terms =
      engine->facts.end > 0 ? cor_dictionary_get_size (engine->context->dictionary) : 0;

  for (CorTerm term = 1; term < n_terms && cor_engine_tick (engine); term++)
    if (cor_marks_get (marks, term) & COR_MARK_AT (place))
      cor_engine_fire (engine, trigger, COR_TRIPLE (term, term, term), 0);
}

static gboolean
needs_catching_up (const CorDraft *self, const CorTrigger *trigger)
{
  return self->engine->wants == NULL ||
         (trigger->kind == COR_TRIGGER_CLAUSE && !trigger->clause->is_final) ||
         self->engine->wants (self->engine, self->rule, &self->partial.bindings);
}

/* Files @trigger under the new terms of @place, or with NO_PLACE under @atom. */
static void
install_single (const CorDraft *self, CorTriple atom, guint place, const CorGuardedTrigger *trigger)
{
  CorProgram *program = &self->engine->closure->program;

  if (place != NO_PLACE)
    {
      cor_program_add_term_trigger (program, place, trigger);
      if (needs_catching_up (self, &trigger->trigger))
        catch_up_on_terms (self->engine, trigger, place);
    }
  else
    {
      cor_program_add_trigger (program, get_pattern (self, atom), trigger);
      if (needs_catching_up (self, &trigger->trigger))
        catch_up (self->engine, trigger, get_pattern (self, atom));
    }
}

/* The bindings, with each other variable of @atom bound to the variable for its position. */
static CorBindings
bind_positions (const CorDraft *self, CorTriple atom)
{
  CorBindings positions = self->partial.bindings;

  for (guint i = 0; i < 3; i++)
    if (get_term_at (atom, i) < COR_FIRST_VARIABLE + COR_N_VARIABLES)
      cor_unify (get_term_at (atom, i), COR_FIRST_VARIABLE + i, positions.terms);
  return positions;
}

static gboolean
bind_output (const CorCondition *condition, CorBindings *positions)
{
  CorTerm arguments[COR_MAX_ARGUMENTS];
  CorBindings tried = *positions;
  guint last = COR_MAX_ARGUMENTS - 1;

  while (condition->arguments[last] == COR_TERM_NONE)
    last--;
  if (condition->builtin->generate == NULL ||
      !cor_unify (condition->arguments[last], COR_FIRST_VARIABLE + COR_GENERATED, tried.terms) ||
      !cor_condition_resolve (condition, tried.terms, arguments))
    return FALSE;

  *positions = tried;
  return TRUE;
}

/* Makes guards of the conditions that @positions decide. Returns whether that is all of them. */
static gboolean
add_guards (const CorDraft *self,
            CorBindings *positions,
            gboolean may_generate,
            CorGuardedTrigger *trigger)
{
  gboolean has_all = TRUE;

  for (guint i = 0; i < cor_count_conditions (self->rule->conditions); i++)
    {
      const CorCondition *condition = &self->rule->conditions[i];
      CorCondition *guard = &trigger->guards[trigger->n_guards];

      if (self->partial.done_conditions & 1u << i)
        continue;
      if (may_generate && !cor_condition_resolve (condition, positions->terms, guard->arguments))
        may_generate = !bind_output (condition, positions);

      guard->builtin = condition->builtin;
      if (cor_condition_resolve (condition, positions->terms, guard->arguments))
        trigger->n_guards++;
      else
        has_all = FALSE;
    }
  return has_all;
}

static CorClause *
add_clause (const CorDraft *self, const CorTriple *atoms, guint n_atoms, gboolean is_final)
{
  CorClause *clause = cor_program_add_clause (&self->engine->closure->program, n_atoms);

  clause->partial = self->partial;
  clause->is_final = is_final;
  clause->n_variables = self->n_variables;
  clause->cell = self->cell;
  clause->cells = self->cells;
  memcpy (clause->atoms, atoms, n_atoms * sizeof *atoms);
  return clause;
}

static CorGuardedTrigger
make_clause_trigger (const CorDraft *self, const CorClause *clause, guint atom)
{
  CorGuardedTrigger trigger = { { .kind = COR_TRIGGER_CLAUSE, .clause = clause, .atom = atom } };
  CorBindings positions;

  if (self->rule->conditions[0].builtin != NULL)
    {
      positions = bind_positions (self, clause->atoms[atom]);
      add_guards (self, &positions, FALSE, &trigger);
    }
  return trigger;
}

void
cor_draft_install_stage (const CorDraft *self, CorTriple atom, CorTriggerFlags flags)
{
  CorGuardedTrigger trigger = make_clause_trigger (self, add_clause (self, &atom, 1, FALSE), 0);

  trigger.trigger.flags = flags;
  install_single (self, atom, NO_PLACE, &trigger);
}

static gboolean
copies_link (CorTriple premise, CorTriple conclusion)
{
  return premise.subject == COR_VARIABLE ('a') && premise.object == COR_VARIABLE ('c') &&
         !cor_term_is_variable (premise.predicate) &&
         !cor_term_is_variable (conclusion.predicate) &&
         cor_pattern_mentions (conclusion, premise.subject) &&
         cor_pattern_mentions (conclusion, premise.object);
}

/* Most often because a domain, a range or a superclass is rdfs:Resource. */
static gboolean
is_redundant (const CorDraft *self, CorTriple premise, CorTriple conclusion)
{
  return cor_triple_equal (premise, conclusion) ||
         (cor_term_is_variable (conclusion.subject) &&
          cor_program_concludes_of_terms (&self->engine->closure->program,
                                          conclusion.subject - COR_FIRST_VARIABLE, conclusion));
}

/* Returns FALSE if the conclusions take more than guards can do. */
static gboolean
install_without_clause (const CorDraft *self, CorTriple atom, guint place)
{
  CorBindings positions = bind_positions (self, atom);
  CorTriple premise = cor_resolve_triple (atom, positions.terms);
  CorGuardedTrigger guarded = {
    { .kind = COR_TRIGGER_CONCLUSION,
      .tag = (self->partial.rule + 1) |
             (self->rule->kind == COR_RULE_TRANSITIVITY ? COR_TAG_PATH : 0) },
  };
  CorTrigger *trigger = &guarded.trigger;

  if (cor_rule_is_clash (self->rule) || !add_guards (self, &positions, TRUE, &guarded))
    return FALSE;

  for (guint i = 0; i < self->rule->n_conclusions; i++)
    {
      trigger->conclusion = cor_resolve_triple (self->rule->conclusions[i], positions.terms);
      trigger->flags = guarded.n_guards == 0 && copies_link (premise, trigger->conclusion)
                           ? COR_TRIGGER_COPIES_LINK
                           : 0;
      if (!is_redundant (self, premise, trigger->conclusion))
        install_single (self, atom, place, &guarded);
    }
  return TRUE;
}

void
cor_draft_install_for_terms (const CorDraft *self, CorTerm variable)
{
  CorTriple atom = { variable, variable, variable };
  CorGuardedTrigger trigger;

  if (cor_rule_count_premises (self->rule) == 0 &&
      install_without_clause (self, atom, COR_ANYWHERE))
    return;

  trigger = make_clause_trigger (self, add_clause (self, &atom, 1, FALSE), 0);
  install_single (self, atom, COR_ANYWHERE, &trigger);
}

/* Whether each triple that is filed under @atom matches it. */
static gboolean
is_own_key (const CorDraft *self, CorTriple atom)
{
  CorTriple pattern = get_pattern (self, atom);

  return self->n_variables == COR_N_VARIABLES && !(pattern.subject && pattern.object) &&
         !repeats_variable (self, atom);
}

static void
install_last_atom (const CorDraft *self, CorTriple atom)
{
  guint place = find_only_position (self, atom);
  CorGuardedTrigger trigger;

  if (is_own_key (self, atom) && install_without_clause (self, atom, place))
    return;

  trigger = make_clause_trigger (self, add_clause (self, &atom, 1, TRUE), 0);
  install_single (self, atom, place, &trigger);
}

/* Of a pair of members either may be m, so only the atom about m needs a trigger. */
static void
install_join (const CorDraft *self, const CorClause *clause)
{
  CorEngine *engine = self->engine;
  guint n_triggers = clause->cells != NULL ? 1 : clause->n_atoms;
  CorGuardedTrigger rarest = { 0 };
  guint32 least = G_MAXUINT32;

  for (guint i = 0; i < n_triggers; i++)
    {
      CorGuardedTrigger trigger = make_clause_trigger (self, clause, i);
      CorTriple pattern = get_pattern (self, clause->atoms[i]);
      guint32 count = least > 0 ? cor_facts_count (&engine->facts, pattern) : 0;

      cor_program_add_trigger (&engine->closure->program, pattern, &trigger);
      if (count < least)
        {
          least = count;
          rarest = trigger;
        }
    }
  if (least > 0 && needs_catching_up (self, &rarest.trigger))
    catch_up (engine, &rarest, get_pattern (self, clause->atoms[rarest.trigger.atom]));
}

void
cor_draft_install_final (const CorDraft *self, const CorTriple *atoms, guint n_atoms)
{
  if (n_atoms == 0)
    cor_engine_apply (self->engine, self->partial.rule, self->partial.bindings.terms);
  else if (n_atoms == 1)
    install_last_atom (self, atoms[0]);
  else
    install_join (self, add_clause (self, atoms, n_atoms, TRUE));
}
