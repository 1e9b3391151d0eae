#include "cor-draft.h"
#include "cor-list.h"

#include <string.h>

guint
cor_rule_collect_data_premises (const CorRule *rule, CorTriple *atoms)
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
install_schema_premise (const CorDraft *draft)
{
  guint number = draft->rule->schema[draft->partial.stage] - '0';
  CorDraft next = *draft;

  next.partial.stage++;
  cor_draft_install_stage (&next, draft->rule->premises[number - 1],
                           number == draft->rule->link ? COR_TRIGGER_LINKS_ONLY : 0);
}

static void
install (const CorDraft *draft)
{
  CorTriple atoms[COR_MAX_PREMISES];

  if (draft->rule->schema != NULL && draft->rule->schema[draft->partial.stage] != '\0')
    install_schema_premise (draft);
  else if (draft->rule->list != COR_LIST_NONE)
    cor_program_add_list_use (&draft->engine->closure->program, &draft->partial);
  else
    cor_draft_install_final (draft, atoms, cor_rule_collect_data_premises (draft->rule, atoms));
}

static gboolean
on_conditions_met (const CorJoin *join)
{
  CorDraft draft = *(const CorDraft *) join->data;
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
  CorDraft draft = { self, self->closure->rules[partial->rule], *partial, COR_N_VARIABLES };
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

void
cor_engine_start_rule (CorEngine *self, guint rule)
{
  CorDraft draft = { self, self->closure->rules[rule], { .rule = rule }, COR_N_VARIABLES };

  if (draft.rule->occurring == NULL)
    cor_engine_advance (self, &draft.partial);
  else
    for (const char *letter = draft.rule->occurring; *letter != '\0'; letter++)
      cor_draft_install_for_terms (&draft, COR_VARIABLE (*letter));
}
