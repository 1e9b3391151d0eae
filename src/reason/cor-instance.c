#include "cor-instance.h"

#include "cor-closure-private.h"
#include "cor-list.h"

#include <string.h>

/* In place of one premise to leave open: each of those about members, in turn. */
#define OPEN_MEMBER (COR_NO_ATOM - 1)

typedef struct
{
  const CorClosure *closure;
  CorFacts facts;
  CorInstanceFunc func;
  gpointer data;
  CorTripleId concluded; /* if the goal is one triple of the closure */
  const CorRule *skipped;
  gboolean has_gaps; /* the goal is a pattern over the closure */

  const CorRule *rule;
  CorTriple conclusion; /* as the rule has it */
  CorBindings bindings;
  guint open;

  /* Only while a list is being read. */
  const CorList *list;
  const CorListEntry *entry; /* of m */
  CorMap entries_by_member;  /* the last place from 1; only for pairs */
  guint *earlier_entries;    /* the place before it with the same member */
} Search;

static void
init_search (Search *self, const CorClosure *closure, CorInstanceFunc func, gpointer data)
{
  *self = (Search){ .closure = closure, .func = func, .data = data };
  self->concluded = COR_TRIPLE_ID_NONE;
  self->open = COR_NO_ATOM;
  cor_facts_init (&self->facts, closure->store, closure->store);
}

static gboolean
may_conclude (const Search *self, CorTriple triple)
{
  const CorDictionary *dictionary = self->closure->context.dictionary;

  /* A rule may give what is folded, or what is about a term that does not occur. */
  if (self->has_gaps)
    return cor_store_contains (self->closure->store, triple);

  return cor_regime_is_generalized (self->closure->options.regime) || !triple.subject ||
         !triple.predicate || cor_dictionary_is_legal_triple (dictionary, triple);
}

static gboolean
report (const Search *self, const CorJoin *join, CorInstance *instance)
{
  instance->rule = self->rule;
  instance->conclusion = cor_resolve_triple (self->conclusion, join->terms);
  instance->premises = join->ids;
  instance->n_premises = join->n_atoms + instance->n_list_premises;
  memcpy (&instance->bindings, join->terms, sizeof instance->bindings);

  if (join->skipped_atom != COR_NO_ATOM)
    {
      instance->open = cor_resolve_triple (join->atoms[join->skipped_atom], join->terms);
      join->ids[join->skipped_atom] = COR_TRIPLE_ID_NONE;
    }

  for (guint i = 0; i < instance->n_premises; i++)
    if (i != join->skipped_atom &&
        cor_triple_equal (cor_store_get (self->closure->store, join->ids[i]), instance->conclusion))
      return TRUE;
  return !may_conclude (self, instance->conclusion) || self->func (instance, self->data);
}

static gboolean
on_plain_match (const CorJoin *join)
{
  return report (join->data, join, &(CorInstance){ 0 });
}

static gboolean
report_with_list (const Search *self, const CorJoin *join, const CorListEntry *second)
{
  const CorList *list = self->list;
  g_autofree CorTerm *members = g_new (CorTerm, list->n_cells);
  CorInstance instance = { .n_list_premises = 2 * list->n_cells,
                           .members = members,
                           .n_members = list->n_cells };

  for (guint i = 0; i < list->n_cells; i++)
    {
      const CorListEntry *entry = self->entry != NULL && self->entry->cell == i ? self->entry
                                  : second != NULL && second->cell == i         ? second
                                                                                : &list->chosen[i];

      members[i] = entry->member;
      join->ids[join->n_atoms + 2 * i] = entry->id;
      join->ids[join->n_atoms + 2 * i + 1] = list->rests[i];
    }
  return report (self, join, &instance);
}

static gboolean
on_list_match (const CorJoin *join)
{
  const Search *self = join->data;
  const CorMapEntry *last;

  if (self->rule->list != COR_LIST_PAIR)
    return report_with_list (self, join, NULL);

  last = cor_map_find (&self->entries_by_member, cor_resolve (COR_VARIABLE ('n'), join->terms));
  for (guint place = last != NULL ? last->value : 0; place > 0;
       place = self->earlier_entries[place - 1])
    {
      const CorListEntry *second = &self->list->entries[place - 1];

      if (second->cell > self->entry->cell && !report_with_list (self, join, second))
        return FALSE;
    }
  return TRUE;
}

static CorJoin
new_join (Search *self, const CorTriple *atoms, guint n_atoms)
{
  return (CorJoin){
    .facts = &self->facts,
    .context = &self->closure->context,
    .atoms = atoms,
    .n_atoms = n_atoms,
    .skipped_atom = self->open,
    .conditions = self->rule->conditions,
    .terms = self->bindings.terms,
    .data = self,
  };
}

static gboolean
run_list_join (Search *self, CorJoin *join)
{
  if (self->open != OPEN_MEMBER)
    return cor_join_run (join);

  for (guint i = cor_rule_count_fixed_premises (self->rule); i < join->n_atoms; i++)
    {
      join->skipped_atom = i;
      if (!cor_join_run (join))
        return FALSE;
    }
  return TRUE;
}

static gboolean
run_for_each_entry (Search *self, CorJoin *join)
{
  const CorList *list = self->list;
  CorTerm wanted = cor_bindings_get (&self->bindings, 'm');
  g_autofree guint *earlier_entries = g_new (guint, list->n_entries);
  gboolean go_on = TRUE;

  self->earlier_entries = earlier_entries;
  for (guint i = 0; self->rule->list == COR_LIST_PAIR && i < list->n_entries; i++)
    {
      CorMapEntry *last = cor_map_ensure (&self->entries_by_member, list->entries[i].member);

      earlier_entries[i] = last->value;
      last->value = i + 1;
    }

  for (guint i = 0; go_on && i < list->n_entries; i++)
    if (wanted == COR_TERM_NONE || wanted == list->entries[i].member)
      {
        self->entry = &list->entries[i];
        join->terms['m' - 'a'] = self->entry->member;
        go_on = run_list_join (self, join);
      }

  cor_map_clear (&self->entries_by_member);
  return go_on;
}

static gboolean
on_reading (const CorList *list, gpointer data)
{
  Search *self = data;
  g_autoptr (GArray) atoms = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_autofree CorTerm *terms = g_new0 (CorTerm, COR_N_VARIABLES + list->n_cells);
  g_autofree CorTripleId *ids = NULL;
  CorJoin join;

  g_array_append_vals (atoms, self->rule->premises, cor_rule_count_fixed_premises (self->rule));
  cor_list_append_atoms (list, self->rule, atoms);
  memcpy (terms, &self->bindings, sizeof self->bindings);

  join = new_join (self, (const CorTriple *) atoms->data, atoms->len);
  join.terms = terms;
  join.ids = ids = g_new (CorTripleId, atoms->len + 2 * list->n_cells);
  join.found = on_list_match;
  self->list = list;
  self->entry = NULL;
  return cor_rule_takes_whole_list (self->rule) ? run_list_join (self, &join)
                                                : run_for_each_entry (self, &join);
}

/* Among endless readings, those that the engine used must not be missed. */
static gboolean
on_list_found (const CorJoin *join)
{
  Search *self = join->data;
  CorListReader reader = { &self->facts, NULL, cor_rule_takes_whole_list (self->rule), on_reading,
                           self };
  CorTerm head = cor_bindings_get (&self->bindings, 'l');

  if (!cor_list_read (&reader, head))
    return FALSE;

  reader.only_active = &self->closure->equality;
  return !reader.was_cut_off || cor_list_read (&reader, head);
}

static gboolean
is_schema (const CorRule *rule, guint premise)
{
  return strchr (rule->schema, '1' + premise) != NULL;
}

static gboolean
has_bound_variable (CorTriple atom, const CorBindings *bindings)
{
  const CorTerm terms[] = { atom.subject, atom.predicate, atom.object };

  for (guint i = 0; i < 3; i++)
    if (cor_term_is_variable (terms[i]) && cor_resolve (terms[i], bindings->terms))
      return TRUE;
  return FALSE;
}

/* First the premises that name the list, with those that help to choose it. */
static gboolean
search_list_rule (Search *self)
{
  CorTriple atoms[COR_MAX_PREMISES];
  CorJoin join = new_join (self, atoms, 0);

  for (guint i = 0; i < cor_rule_count_fixed_premises (self->rule); i++)
    if (is_schema (self->rule, i) ||
        (i != self->open && has_bound_variable (self->rule->premises[i], &self->bindings)))
      atoms[join.n_atoms++] = self->rule->premises[i];

  join.skipped_atom = COR_NO_ATOM;
  join.found = on_list_found;
  return cor_join_run (&join);
}

static gboolean
search_rule (Search *self)
{
  CorTripleId ids[COR_MAX_PREMISES];
  CorJoin join;

  if (self->rule->list != COR_LIST_NONE)
    return search_list_rule (self);

  join = new_join (self, self->rule->premises, cor_rule_count_premises (self->rule));
  join.ids = ids;
  join.found = on_plain_match;
  return cor_join_run (&join);
}

static gboolean
search_with_open_premise (Search *self)
{
  const CorRule *rule = self->rule;
  guint n_fixed = cor_rule_count_fixed_premises (rule);

  for (self->open = 0; self->open < n_fixed; self->open++)
    if ((rule->list == COR_LIST_NONE || !is_schema (rule, self->open)) && !search_rule (self))
      return FALSE;

  self->open = OPEN_MEMBER;
  return n_fixed == cor_rule_count_premises (rule) || search_rule (self);
}

static gboolean
is_shown (const Search *self, const CorRule *rule)
{
  switch (rule->kind)
    {
    case COR_RULE_RESTATED:
    case COR_RULE_MATCHING:
      return FALSE;
    case COR_RULE_VALUE_STEP:
      return self->closure->has_value_steps;
    case COR_RULE_QUESTION:
      return self->concluded != COR_TRIPLE_ID_NONE &&
             cor_closure_get_rule (self->closure, self->concluded) == rule;
    default:
      return rule != self->skipped;
    }
}

static inline gboolean
may_match (CorTerm pattern, CorTerm term)
{
  return pattern == term || term == COR_TERM_NONE || cor_term_is_variable (pattern);
}

static gboolean
search_conclusions (Search *self, CorTriple goal, gboolean (*search) (Search *))
{
  for (guint i = 0; i < self->closure->n_rules; i++)
    for (guint j = 0; j < self->closure->rules[i]->n_conclusions; j++)
      {
        self->rule = self->closure->rules[i];
        self->conclusion = self->rule->conclusions[j];
        if (!may_match (self->conclusion.predicate, goal.predicate) ||
            !may_match (self->conclusion.object, goal.object) || !is_shown (self, self->rule))
          continue;

        self->bindings = (CorBindings){ 0 };
        if (cor_unify_triple (self->conclusion, goal, self->bindings.terms) && !search (self))
          return FALSE;
      }
  return TRUE;
}

gboolean
cor_closure_foreach_instance_except (const CorClosure *self,
                                     CorTriple pattern,
                                     const CorRule *skipped,
                                     CorInstanceFunc func,
                                     gpointer data)
{
  Search search;

  init_search (&search, self, func, data);
  search.concluded = cor_store_find (self->store, pattern);
  search.skipped = skipped;
  search.has_gaps = !pattern.subject || !pattern.predicate || !pattern.object;
  return search_conclusions (&search, pattern, search_rule);
}

gboolean
cor_closure_foreach_instance (const CorClosure *self,
                              CorTriple triple,
                              CorInstanceFunc func,
                              gpointer data)
{
  return cor_closure_foreach_instance_except (self, triple, NULL, func, data);
}

gboolean
cor_closure_foreach_open_instance (const CorClosure *self,
                                   CorTriple pattern,
                                   CorInstanceFunc func,
                                   gpointer data)
{
  Search search;

  init_search (&search, self, func, data);
  return search_conclusions (&search, pattern, search_with_open_premise);
}

gboolean
cor_closure_foreach_clash (const CorClosure *self, CorInstanceFunc func, gpointer data)
{
  Search search;

  init_search (&search, self, func, data);
  for (guint i = 0; i < self->n_rules; i++)
    {
      search.rule = self->rules[i];
      if (self->clashes[i] && !search_rule (&search))
        return FALSE;
    }
  return TRUE;
}

CorInstance *
cor_instance_copy (const CorInstance *self)
{
  CorInstance *copy = g_memdup2 (self, sizeof *self);

  copy->premises = g_memdup2 (self->premises, self->n_premises * sizeof (CorTripleId));
  copy->members = g_memdup2 (self->members, self->n_members * sizeof (CorTerm));
  return copy;
}

void
cor_instance_free (CorInstance *self)
{
  g_free ((CorTripleId *) self->premises);
  g_free ((CorTerm *) self->members);
  g_free (self);
}
