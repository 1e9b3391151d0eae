#include "cor-engine-private.h"

#include <string.h>

#define ALWAYS_INLINE G_ALWAYS_INLINE static inline

typedef struct
{
  CorEngine *engine;
  const CorClause *clause;
  CorTriple triple;
} Firing;

void
cor_engine_apply (CorEngine *self, guint rule, const CorTerm *terms)
{
  const CorRule *applied = self->closure->rules[rule];

  if (cor_rule_is_clash (applied))
    self->closure->clashes[rule] = TRUE;
  for (guint i = 0; i < applied->n_conclusions; i++)
    cor_engine_conclude (self, cor_resolve_triple (applied->conclusions[i], terms), rule + 1);
}

static gboolean
is_other_member (const CorClause *clause, CorTerm term)
{
  const CorMapEntry *entry = cor_map_find (clause->cells, term);

  return entry != NULL && (entry->value != clause->cell || entry->extra);
}

/* A join on an inactive term is left to the copy that its root has. A clash is only noted, and its
 * instances are found when somebody asks. */
static gboolean
is_worth_firing (const Firing *firing)
{
  const CorClosure *closure = firing->engine->closure;

  return !closure->clashes[firing->clause->partial.rule] &&
         (firing->clause->n_atoms == 1 ||
          cor_equality_is_active_triple (&closure->equality, firing->triple));
}

static gboolean
on_match (const CorJoin *join)
{
  const Firing *firing = join->data;
  const CorClause *clause = firing->clause;

  if (clause->cells == NULL ||
      is_other_member (clause, cor_resolve (COR_VARIABLE ('n'), join->terms)))
    cor_engine_apply (firing->engine, clause->partial.rule, join->terms);
  return cor_engine_tick (firing->engine) && is_worth_firing (firing);
}

static void
fire_final (CorEngine *self, const CorTrigger *trigger, CorTriple triple)
{
  const CorClause *clause = trigger->clause;
  Firing firing = { self, clause, triple };
  CorBindings bindings = clause->partial.bindings;
  g_autofree CorTerm *many_terms = NULL;
  CorJoin join = {
    .facts = &self->facts,
    .context = self->context,
    .atoms = clause->atoms,
    .n_atoms = clause->n_atoms,
    .skipped_atom = trigger->atom,
    .conditions = self->closure->rules[clause->partial.rule]->conditions,
    .skipped_conditions = clause->partial.done_conditions,
    .terms = bindings.terms,
    .found = on_match,
    .data = &firing,
  };

  if (!is_worth_firing (&firing))
    return;

  if (clause->n_variables > COR_N_VARIABLES)
    {
      join.terms = many_terms = g_new0 (CorTerm, clause->n_variables);
      memcpy (many_terms, &bindings, sizeof bindings);
    }
  if (cor_unify_triple (clause->atoms[trigger->atom], triple, join.terms))
    cor_join_run (&join);
}

static void
fire_clause (CorEngine *self, const CorTrigger *trigger, CorTriple triple)
{
  CorPartial next;

  if (self->closure->clashes[trigger->clause->partial.rule])
    return;

  if (trigger->clause->is_final)
    {
      fire_final (self, trigger, triple);
      return;
    }

  next = trigger->clause->partial;
  if (cor_unify_triple (trigger->clause->atoms[0], triple, next.bindings.terms))
    g_array_append_val (self->partials, next);
}

ALWAYS_INLINE void
fire (CorEngine *self, const CorTrigger *trigger, const CorTerm *terms, guint8 path)
{
  if (trigger->kind == COR_TRIGGER_CONCLUSION)
    cor_engine_conclude (self, cor_resolve_triple (trigger->conclusion, terms),
                         trigger->tag | (trigger->flags & COR_TRIGGER_COPIES_LINK ? path : 0));
  else if (!path || !(trigger->flags & COR_TRIGGER_LINKS_ONLY))
    fire_clause (self, trigger, COR_TRIPLE (terms[0], terms[1], terms[2]));
}

static gboolean
passes (const CorEngine *self, const CorCondition *guard, const CorTerm *terms)
{
  const CorTerm arguments[] = { cor_resolve (guard->arguments[0], terms),
                                cor_resolve (guard->arguments[1], terms),
                                cor_resolve (guard->arguments[2], terms) };

  return guard->builtin->test (self->context, arguments);
}

/* No guard behind this one generates, so the results may share one array. */
static const GArray *
generate (CorEngine *self, const CorCondition *guard, CorTerm *terms)
{
  CorTerm arguments[COR_MAX_ARGUMENTS];

  terms[COR_GENERATED] = COR_TERM_NONE;
  cor_condition_resolve (guard, terms, arguments);
  if (self->generated->len > 0)
    g_array_set_size (self->generated, 0);
  guard->builtin->generate (self->context, arguments, self->generated);
  return self->generated;
}

static void
fire_behind (CorEngine *self,
             const CorGuardedTrigger *trigger,
             guint n_passed,
             CorTerm *terms,
             guint8 path)
{
  const CorCondition *guard = trigger->guards + n_passed;

  if (n_passed == trigger->n_guards)
    fire (self, &trigger->trigger, terms, path);
  else if (terms[COR_GENERATED] == COR_TERM_NONE && cor_guard_generates (guard))
    {
      const GArray *results = generate (self, guard, terms);

      for (guint i = 0; i < results->len; i++)
        {
          terms[COR_GENERATED] = g_array_index (results, CorTerm, i);
          fire_behind (self, trigger, n_passed + 1, terms, path);
        }
    }
  else if (passes (self, guard, terms))
    fire_behind (self, trigger, n_passed + 1, terms, path);
}

void
cor_engine_fire (CorEngine *self, const CorGuardedTrigger *trigger, CorTriple triple, guint8 tag)
{
  CorTerm terms[COR_N_TRIGGER_TERMS] = { triple.subject, triple.predicate, triple.object };

  fire_behind (self, trigger, 0, terms, tag & COR_TAG_PATH);
}

static void fire_guarded (CorEngine *self,
                          const CorProgram *program,
                          const CorTrigger *guard,
                          CorTerm *terms,
                          guint8 path);

ALWAYS_INLINE void
fire_chain (CorEngine *self, const CorProgram *program, guint32 next, CorTerm *terms, guint8 path)
{
  while (next != 0)
    {
      const CorTrigger *trigger = &program->triggers[next - 1];

      next = trigger->next;
      if (trigger->kind == COR_TRIGGER_GUARD)
        fire_guarded (self, program, trigger, terms, path);
      else
        fire (self, trigger, terms, path);
    }
}

static void
fire_guarded (CorEngine *self,
              const CorProgram *program,
              const CorTrigger *guard,
              CorTerm *terms,
              guint8 path)
{
  if (guard->flags & COR_TRIGGER_GENERATES)
    {
      const GArray *results = generate (self, guard->condition, terms);

      for (guint i = 0; i < results->len; i++)
        {
          terms[COR_GENERATED] = g_array_index (results, CorTerm, i);
          fire_chain (self, program, guard->guarded, terms, path);
        }
    }
  else if (passes (self, guard->condition, terms))
    fire_chain (self, program, guard->guarded, terms, path);
}

static inline guint32
find_chain (const CorMap *map, CorTerm predicate, CorTerm term)
{
  const CorMapEntry *entry = cor_map_find (map, cor_map_pair (predicate, term));

  return entry != NULL ? entry->value : 0;
}

ALWAYS_INLINE void
fire_under (CorEngine *self,
            const CorProgram *program,
            const CorMapEntry *entry,
            CorTerm *terms,
            guint8 path)
{
  CorTerm predicate = entry->key;

  fire_chain (self, program, entry->value, terms, path);
  if (entry->extra & COR_KEYS_OBJECT)
    fire_chain (self, program, find_chain (&program->by_object, predicate, terms[2]), terms, path);
  if (entry->extra & COR_KEYS_SUBJECT)
    fire_chain (self, program, find_chain (&program->by_subject, predicate, terms[0]), terms, path);
}

void
cor_engine_fire_all (CorEngine *self, CorTriple triple, guint8 tag)
{
  CorTerm terms[COR_N_TRIGGER_TERMS] = { triple.subject, triple.predicate, triple.object };

  for (const CorProgram *program = &self->closure->program; program; program = program->base)
    {
      const CorMapEntry *entry = cor_map_find (&program->by_predicate, triple.predicate);

      if (entry != NULL)
        fire_under (self, program, entry, terms, tag & COR_TAG_PATH);
      if (program->by_no_predicate.value != 0 || program->by_no_predicate.extra != 0)
        fire_under (self, program, &program->by_no_predicate, terms, tag & COR_TAG_PATH);
    }
}

void
cor_engine_fire_for_term (CorEngine *self, CorTerm term, guint place)
{
  CorTerm terms[COR_N_TRIGGER_TERMS] = { term, term, term };

  for (const CorProgram *program = &self->closure->program; program; program = program->base)
    fire_chain (self, program, program->by_new_term[place], terms, 0);
}
