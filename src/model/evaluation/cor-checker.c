#include "config.h"

#include "cor-checker.h"

#include "cor-rule-table.h"

#include <glib/gi18n-lib.h>

#define MAX_EXAMPLES 5

CorElement
cor_checker_need (CorChecker *self, CorTerm name)
{
  CorElement element = cor_interpretation_get_element (self->interpretation, name);
  gboolean is_news = element == COR_ELEMENT_NONE;

  for (guint i = 0; is_news && i < self->missing_names->len; i++)
    is_news = g_array_index (self->missing_names, CorTerm, i) != name;
  if (is_news)
    g_array_append_val (self->missing_names, name);
  return element;
}

gboolean
cor_checker_wants (const CorChecker *self, const char *condition)
{
  guint n_examples = 0;

  for (guint i = 0; i < self->breaches->len; i++)
    n_examples += g_str_equal (g_array_index (self->breaches, CorBreach, i).condition, condition);
  return n_examples < MAX_EXAMPLES && !g_cancellable_is_cancelled (self->cancellable);
}

void
cor_checker_report (CorChecker *self,
                    const char *condition,
                    const char *sentence,
                    const CorBindings *elements,
                    CorSlots *slots)
{
  g_auto (CorSlots) all = { 0 };
  g_autofree char *message = NULL;

  for (guint i = 0; slots != NULL && i < COR_N_VARIABLES; i++)
    all.texts[i] = g_steal_pointer (&slots->texts[i]);
  if (!cor_checker_wants (self, condition))
    return;

  for (guint i = 0; i < COR_N_VARIABLES; i++)
    if (elements->terms[i] != COR_ELEMENT_NONE && all.texts[i] == NULL)
      all.texts[i] =
          cor_interpretation_dup_label (self->interpretation, elements->terms[i], self->prefixes);
  message = cor_template_fill (sentence, &all, COR_TEXT_PLAIN);

  for (guint i = 0; i < self->breaches->len; i++)
    if (g_str_equal (g_array_index (self->breaches, CorBreach, i).message, message))
      return;
  g_array_append_vals (self->breaches, &(CorBreach){ condition, g_steal_pointer (&message) }, 1);
}

typedef struct
{
  CorChecker *checker;
  const CorRule *rule;
  const char *condition;
  const char *sentence;
  guint n_premises;
  gboolean is_done;
} Join;

static CorElement
resolve_term (const Join *self, const CorBindings *bindings, CorTerm term)
{
  return cor_term_is_variable (term)
             ? bindings->terms[term - COR_FIRST_VARIABLE]
             : cor_interpretation_get_element (self->checker->interpretation, term);
}

static CorTriple
resolve (const Join *self, const CorBindings *bindings, CorTriple pattern)
{
  return COR_TRIPLE (resolve_term (self, bindings, pattern.subject),
                     resolve_term (self, bindings, pattern.predicate),
                     resolve_term (self, bindings, pattern.object));
}

static gboolean
bind_term (CorBindings *bindings, CorTerm term, CorElement element)
{
  CorElement *place;

  if (!cor_term_is_variable (term))
    return TRUE;

  place = &bindings->terms[term - COR_FIRST_VARIABLE];
  if (*place == COR_ELEMENT_NONE)
    *place = element;
  return *place == element;
}

static gboolean
is_literal_value (const CorInterpretation *interpretation, CorElement element)
{
  guint n_names;
  const CorTerm *names = cor_interpretation_get_names (interpretation, element, &n_names);

  for (guint i = 0; i < n_names; i++)
    if (cor_dictionary_get_kind (cor_interpretation_get_dictionary (interpretation), names[i]) ==
        COR_TERM_LITERAL)
      return TRUE;
  return FALSE;
}

static gboolean
meets_conditions (const Join *self, const CorBindings *bindings)
{
  for (guint i = 0; i < COR_MAX_CONDITIONS && self->rule->conditions[i].builtin != NULL; i++)
    {
      const CorCondition *condition = &self->rule->conditions[i];
      CorElement first = resolve_term (self, bindings, condition->arguments[0]);

      if (condition->builtin == &cor_builtin_not_literal
              ? is_literal_value (self->checker->interpretation, first)
              : first == resolve_term (self, bindings, condition->arguments[1]))
        return FALSE;
    }
  return TRUE;
}

static void
report (Join *self, const char *sentence, const CorBindings *bindings, CorSlots *slots)
{
  cor_checker_report (self->checker, self->condition, sentence, bindings, slots);
  self->is_done = !cor_checker_wants (self->checker, self->condition);
}

static void
report_pair (Join *self, const char *sentence, CorTriple pair)
{
  CorSlots slots = { 0 };

  cor_slots_take (&slots, 'n', g_strdup (cor_rule_get_name (self->rule)));
  report (self, sentence,
          &(CorBindings){ COR_BIND ('x', pair.subject), COR_BIND ('p', pair.predicate),
                          COR_BIND ('y', pair.object) },
          &slots);
}

static void
conclude (Join *self, const CorBindings *bindings)
{
  if (!meets_conditions (self, bindings))
    return;

  if (cor_rule_is_clash (self->rule))
    report (self, cor_rule_get_sentence (self->rule), bindings, NULL);

  for (guint i = 0; i < self->rule->n_conclusions; i++)
    {
      CorTriple pair = resolve (self, bindings, self->rule->conclusions[i]);

      if (pair.subject == COR_ELEMENT_NONE || pair.predicate == COR_ELEMENT_NONE ||
          pair.object == COR_ELEMENT_NONE || cor_store_contains (self->checker->pairs, pair))
        continue;

      if (self->sentence != NULL)
        report (self, self->sentence, bindings, NULL);
      else if (self->n_premises == 0)
        /* Translators: {p} is a property, and {x} and {y} are elements. */
        report_pair (self, _ ("An axiom says that {p} links {x} to {y}, but here it does not."),
                     pair);
      else
        /* Translators: {n} is the name of a rule, {p} a property, and {x} and {y} are elements. */
        report_pair (self, _ ("The rule “{n}” needs {p} to link {x} to {y}, but it does not."),
                     pair);
    }
}

/* @open has a bit for each premise that is still to be matched. */
static void
join (Join *self, const CorBindings *bindings, guint open)
{
  const CorStore *pairs = self->checker->pairs;
  guint32 fewest = G_MAXUINT32;
  guint next = 0;
  CorStoreIter iter;
  CorTriple premise, pair;

  if (open == 0)
    {
      conclude (self, bindings);
      return;
    }

  for (guint i = 0; i < self->n_premises; i++)
    if (open & (1u << i))
      {
        guint32 count = cor_store_count (pairs, resolve (self, bindings, self->rule->premises[i]));

        next = count < fewest ? i : next;
        fewest = MIN (fewest, count);
      }

  premise = self->rule->premises[next];
  self->is_done |= g_cancellable_is_cancelled (self->checker->cancellable);
  cor_store_match (pairs, resolve (self, bindings, premise), &iter);
  while (!self->is_done && cor_store_iter_next (&iter, &pair, NULL))
    {
      CorBindings more = *bindings;

      if (bind_term (&more, premise.subject, pair.subject) &&
          bind_term (&more, premise.predicate, pair.predicate) &&
          bind_term (&more, premise.object, pair.object))
        join (self, &more, open & ~(1u << next));
    }
}

static gboolean
is_interpreted (CorChecker *self, CorTriple pattern)
{
  const CorTerm terms[] = { pattern.subject, pattern.predicate, pattern.object };
  gboolean has_all = TRUE;

  for (guint i = 0; i < G_N_ELEMENTS (terms); i++)
    has_all &=
        cor_term_is_variable (terms[i]) || cor_checker_need (self, terms[i]) != COR_ELEMENT_NONE;
  return has_all;
}

static gboolean
is_about_pairs (const CorRule *rule)
{
  for (guint i = 0; i < COR_MAX_CONDITIONS && rule->conditions[i].builtin != NULL; i++)
    if (rule->conditions[i].builtin != &cor_builtin_not_literal &&
        rule->conditions[i].builtin != &cor_builtin_different)
      return FALSE;
  return rule->list == COR_LIST_NONE && rule->occurring == NULL;
}

gboolean
cor_checker_check_rule (CorChecker *self,
                        const CorRule *rule,
                        const char *condition,
                        const char *sentence)
{
  Join run = { self, rule, condition, sentence, cor_rule_count_premises (rule) };
  gboolean has_premises = TRUE;
  gboolean has_conclusion = cor_rule_is_clash (rule);

  if (!is_about_pairs (rule))
    return FALSE;

  for (guint i = 0; i < run.n_premises; i++)
    has_premises &= is_interpreted (self, rule->premises[i]);
  for (guint i = 0; i < rule->n_conclusions; i++)
    has_conclusion |= is_interpreted (self, rule->conclusions[i]);

  if (has_premises && has_conclusion)
    join (&run, &(CorBindings){ 0 }, (1u << run.n_premises) - 1);
  return TRUE;
}
