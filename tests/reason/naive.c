#include "naive.h"

#define MAX_CELLS 8
#define MAX_READINGS 64
#define MAX_ATOMS (COR_MAX_PREMISES * MAX_CELLS)

#define L COR_VARIABLE ('l')
#define M COR_VARIABLE ('m')
#define N COR_VARIABLE ('n')
#define V COR_VARIABLE ('v')
#define X COR_VARIABLE ('x')
#define Y COR_VARIABLE ('y')

typedef struct
{
  CorTerm terms[COR_N_VARIABLES + MAX_CELLS];
  guint64 matched_atoms;
  guint met_conditions;
} State;

typedef struct
{
  Naive *naive;
  NaiveFunc func;
  gpointer data;
  GArray *occurring;

  const CorRule *rule;
  CorTriple atoms[MAX_ATOMS];
  CorTripleId ids[MAX_ATOMS];
  guint n_atoms;

  CorTerm cells[MAX_CELLS];
  CorTerm members[MAX_CELLS];
  guint n_readings;
} Pass;

static void solve (Pass *pass, State state);

static CorTerm
resolve (const State *state, CorTerm term)
{
  return cor_term_is_variable (term) ? state->terms[term - COR_FIRST_VARIABLE] : term;
}

static CorTriple
resolve_triple (const State *state, CorTriple atom)
{
  return COR_TRIPLE (resolve (state, atom.subject), resolve (state, atom.predicate),
                     resolve (state, atom.object));
}

static gboolean
bind_term (State *state, CorTerm pattern, CorTerm term)
{
  if (cor_term_is_variable (pattern) && resolve (state, pattern) == COR_TERM_NONE)
    state->terms[pattern - COR_FIRST_VARIABLE] = term;
  return resolve (state, pattern) == term;
}

static gboolean
bind_triple (State *state, CorTriple atom, CorTriple triple)
{
  return bind_term (state, atom.subject, triple.subject) &&
         bind_term (state, atom.predicate, triple.predicate) &&
         bind_term (state, atom.object, triple.object);
}

static gboolean
mentions (CorTriple atom, CorTerm term)
{
  return atom.subject == term || atom.predicate == term || atom.object == term;
}

static void
report (const Pass *pass, const State *state)
{
  NaiveInstance instance = { pass->rule, { 0 }, pass->ids, pass->n_atoms };

  if (cor_rule_is_clash (pass->rule))
    pass->func (&instance, pass->data);

  for (guint i = 0; i < pass->rule->n_conclusions; i++)
    {
      instance.conclusion = resolve_triple (state, pass->rule->conclusions[i]);
      if (cor_regime_is_generalized (pass->naive->regime) ||
          cor_dictionary_is_legal_triple (pass->naive->context->dictionary, instance.conclusion))
        pass->func (&instance, pass->data);
    }
}

/* Returns FALSE if the condition has to wait for more bindings. */
static gboolean
try_condition (Pass *pass, State state, guint index)
{
  const CorCondition *condition = &pass->rule->conditions[index];
  const CorBuiltin *builtin = condition->builtin;
  g_autoptr (GArray) candidates = NULL;
  CorTerm arguments[COR_MAX_ARGUMENTS] = { 0 };
  guint last = 0;

  for (guint i = 0; i < COR_MAX_ARGUMENTS && condition->arguments[i] != COR_TERM_NONE; i++)
    {
      if (i > 0 && arguments[i - 1] == COR_TERM_NONE)
        return FALSE;
      arguments[i] = resolve (&state, condition->arguments[i]);
      last = i;
    }

  state.met_conditions |= 1u << index;
  if (arguments[last] != COR_TERM_NONE)
    {
      if (builtin->test (pass->naive->context, arguments))
        solve (pass, state);
      return TRUE;
    }
  if (builtin->generate == NULL)
    return FALSE;

  candidates = builtin->is_symmetric ? g_array_ref (pass->occurring)
                                     : g_array_new (FALSE, FALSE, sizeof (CorTerm));
  if (!builtin->is_symmetric)
    builtin->generate (pass->naive->context, arguments, candidates);
  for (guint i = 0; i < candidates->len; i++)
    {
      arguments[last] = g_array_index (candidates, CorTerm, i);
      state.terms[condition->arguments[last] - COR_FIRST_VARIABLE] = arguments[last];
      if (builtin->test (pass->naive->context, arguments))
        solve (pass, state);
    }
  return TRUE;
}

static void
try_atom (Pass *pass, const State *state, guint index)
{
  CorStoreIter iter;
  CorTriple triple;

  cor_store_match (pass->naive->store, resolve_triple (state, pass->atoms[index]), &iter);
  while (cor_store_iter_next (&iter, &triple, &pass->ids[index]))
    {
      State next = *state;

      next.matched_atoms |= (guint64) 1 << index;
      if (bind_triple (&next, pass->atoms[index], triple))
        solve (pass, next);
    }
}

static void
solve (Pass *pass, State state)
{
  int most_bound = -1;
  guint best = 0;

  for (guint i = 0; i < COR_MAX_CONDITIONS && pass->rule->conditions[i].builtin != NULL; i++)
    if (!(state.met_conditions >> i & 1) && try_condition (pass, state, i))
      return;

  for (guint i = 0; i < pass->n_atoms; i++)
    {
      CorTriple pattern = resolve_triple (&state, pass->atoms[i]);
      int n_bound = !!pattern.subject + !!pattern.predicate + !!pattern.object;

      if (!(state.matched_atoms >> i & 1) && n_bound > most_bound)
        {
          most_bound = n_bound;
          best = i;
        }
    }

  if (most_bound >= 0)
    try_atom (pass, &state, best);
  else
    report (pass, &state);
}

static CorTerm
get_own_variable (guint cell)
{
  return COR_FIRST_VARIABLE + COR_N_VARIABLES + cell;
}

static CorTerm
apply_to_cell (const Pass *pass, CorTerm term, guint cell, guint n_cells)
{
  if (term == M)
    return pass->members[cell];
  if (pass->rule->list == COR_LIST_EACH)
    return term == V ? get_own_variable (cell) : term;
  if (term == X && cell > 0)
    return get_own_variable (cell - 1);
  return term == Y && cell + 1 < n_cells ? get_own_variable (cell) : term;
}

static void
solve_for_all_members (Pass *pass, State state, guint n_cells)
{
  const CorTriple *premises = pass->rule->premises;
  guint n_premises = cor_rule_count_premises (pass->rule);

  pass->n_atoms = 0;
  for (guint i = 0; i < n_premises; i++)
    if (!mentions (premises[i], M))
      pass->atoms[pass->n_atoms++] = premises[i];

  for (guint cell = 0; cell < n_cells; cell++)
    for (guint i = 0; i < n_premises; i++)
      if (mentions (premises[i], M))
        pass->atoms[pass->n_atoms++] =
            COR_TRIPLE (apply_to_cell (pass, premises[i].subject, cell, n_cells),
                        apply_to_cell (pass, premises[i].predicate, cell, n_cells),
                        apply_to_cell (pass, premises[i].object, cell, n_cells));
  solve (pass, state);
}

static void
solve_for_reading (Pass *pass, State state, guint n_cells)
{
  if (pass->rule->list == COR_LIST_EACH || pass->rule->list == COR_LIST_CHAIN)
    {
      solve_for_all_members (pass, state, n_cells);
      return;
    }

  for (guint i = 0; i < n_cells; i++)
    {
      state.terms[M - COR_FIRST_VARIABLE] = pass->members[i];
      if (pass->rule->list == COR_LIST_ANY)
        solve (pass, state);
      for (guint j = i + 1; pass->rule->list == COR_LIST_PAIR && j < n_cells; j++)
        {
          state.terms[N - COR_FIRST_VARIABLE] = pass->members[j];
          solve (pass, state);
        }
    }
}

static void
read_list (Pass *pass, const State *state, CorTerm cell, guint depth)
{
  CorStoreIter firsts;
  CorStoreIter rests;
  CorTriple first;
  CorTriple rest;

  for (guint i = 0; i < depth; i++)
    if (pass->cells[i] == cell)
      return;

  pass->naive->gave_up |= depth == MAX_CELLS;
  cor_store_match (pass->naive->store, COR_TRIPLE (cell, COR_RDF_FIRST, COR_TERM_NONE), &firsts);
  while (!pass->naive->gave_up && cor_store_iter_next (&firsts, &first, NULL))
    {
      pass->cells[depth] = cell;
      pass->members[depth] = first.object;
      cor_store_match (pass->naive->store, COR_TRIPLE (cell, COR_RDF_REST, COR_TERM_NONE), &rests);
      while (cor_store_iter_next (&rests, &rest, NULL))
        if (rest.object != COR_RDF_NIL)
          read_list (pass, state, rest.object, depth + 1);
        else if (++pass->n_readings > MAX_READINGS)
          pass->naive->gave_up = TRUE;
        else
          solve_for_reading (pass, *state, depth + 1);
    }
}

static void
apply_list_rule (Pass *pass)
{
  const CorTriple *naming = pass->rule->premises;
  CorStoreIter iter;
  CorTriple triple;

  while (naming->object != L)
    naming++;

  cor_store_match (pass->naive->store, COR_TRIPLE (0, naming->predicate, 0), &iter);
  while (cor_store_iter_next (&iter, &triple, NULL))
    {
      State state = { 0 };

      bind_triple (&state, *naming, triple);
      pass->n_readings = 0;
      read_list (pass, &state, triple.object, 0);
    }
}

static void
solve_with (Pass *pass, CorTriple atom, CorTriple triple)
{
  State state = { 0 };

  if (bind_triple (&state, atom, triple))
    solve (pass, state);
}

/* A question about two things is one about all that is equal to them. */
static void
meet_question (Pass *pass, CorTriple asked)
{
  const CorStore *store = pass->naive->store;
  CorStoreIter subjects;
  CorStoreIter objects;
  CorTriple subject;
  CorTriple object;

  cor_store_match (store, COR_TRIPLE (asked.subject, COR_OWL_SAME_AS, 0), &subjects);
  while (cor_store_iter_next (&subjects, &subject, NULL))
    {
      cor_store_match (store, COR_TRIPLE (asked.object, COR_OWL_SAME_AS, 0), &objects);
      while (cor_store_iter_next (&objects, &object, NULL))
        solve_with (pass, pass->rule->conclusions[0],
                    COR_TRIPLE (subject.object, asked.predicate, object.object));
    }
}

static void
apply_on_demand (Pass *pass)
{
  const GArray *question = pass->naive->question;
  CorStoreIter iter;
  CorTriple triple;

  cor_store_match (pass->naive->store, resolve_triple (&(State){ 0 }, pass->rule->demand), &iter);
  while (cor_store_iter_next (&iter, &triple, NULL))
    solve_with (pass, pass->rule->demand, triple);

  for (guint i = 0; i < question->len; i++)
    meet_question (pass, g_array_index (question, CorTriple, i));
}

static void
apply_to_terms (Pass *pass, const GArray *terms)
{
  for (guint i = 0; i < terms->len; i++)
    {
      State state = { 0 };

      state.terms[pass->rule->occurring[0] - 'a'] = g_array_index (terms, CorTerm, i);
      solve (pass, state);
    }
}

static void
add_terms (GArray *terms, GHashTable *seen, CorTriple triple)
{
  const CorTerm three[] = { triple.subject, triple.predicate, triple.object };

  for (guint i = 0; i < 3; i++)
    if (g_hash_table_add (seen, GUINT_TO_POINTER (three[i])))
      g_array_append_val (terms, three[i]);
}

void
naive_foreach_instance (Naive *self, NaiveFunc func, gpointer data)
{
  g_autoptr (GArray) occurring = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) asked = NULL;
  Pass pass = { self, func, data, occurring };
  guint n_rules;
  const CorRule *const *rules = cor_regime_get_rules (self->regime, &n_rules);

  for (guint i = 0; i < self->question->len; i++)
    add_terms (occurring, seen, g_array_index (self->question, CorTriple, i));
  asked = g_array_copy (occurring);
  add_terms (occurring, seen, COR_TRIPLE (COR_RDF_MEMBER_1, COR_RDF_MEMBER_1, COR_RDF_MEMBER_1));
  for (CorTripleId id = 0; id < cor_store_get_size (self->store); id++)
    add_terms (occurring, seen, cor_store_get (self->store, id));

  for (guint i = 0; i < n_rules && !self->gave_up; i++)
    {
      const CorRule *rule = pass.rule = rules[i];

      if (rule->kind == COR_RULE_MATCHING ||
          (rule->kind == COR_RULE_VALUE_STEP && !self->value_steps))
        continue;

      pass.n_atoms = cor_rule_count_premises (rule);
      memcpy (pass.atoms, rule->premises, sizeof rule->premises);
      if (rule->list != COR_LIST_NONE)
        apply_list_rule (&pass);
      else if (rule->kind == COR_RULE_ON_DEMAND)
        apply_on_demand (&pass);
      else if (rule->occurring != NULL)
        apply_to_terms (&pass, rule->kind == COR_RULE_QUESTION ? asked : occurring);
      else
        solve (&pass, (State){ 0 });
    }
}

static void
collect_conclusion (const NaiveInstance *instance, gpointer news)
{
  if (!cor_rule_is_clash (instance->rule))
    cor_store_add (news, instance->conclusion, NULL);
}

gboolean
naive_close (Naive *self)
{
  guint32 size;

  do
    {
      g_autoptr (CorStore) news = cor_store_new ();

      size = cor_store_get_size (self->store);
      naive_foreach_instance (self, collect_conclusion, news);
      for (CorTripleId id = 0; id < cor_store_get_size (news); id++)
        cor_store_add (self->store, cor_store_get (news, id), NULL);
      self->gave_up |= cor_store_get_size (self->store) > self->max_triples;
    }
  while (!self->gave_up && cor_store_get_size (self->store) > size);
  return !self->gave_up;
}
