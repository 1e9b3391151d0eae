#include "naive-instances.h"

#include "cor-closure-private.h"

#define MAX_CELLS 12
#define MAX_ATOMS (COR_MAX_PREMISES + 4 * MAX_CELLS)
#define LINK(cell) (COR_FIRST_VARIABLE + COR_N_VARIABLES + (cell))

typedef struct
{
  const CorRule *rule;
  CorTripleId conclusion;
  guint n_premises;
  CorTripleId premises[MAX_ATOMS];
} Application;

struct _NaiveInstances
{
  CorClosure *closure;
  const CorStore *store;
  GArray *applications;
};

/* A rule on its way to an application. Each choice works on a copy. */
typedef struct
{
  Application application;
  CorTriple atoms[MAX_ATOMS];
  guint64 matched; /* a bit for each atom */
  CorTerm terms[COR_N_VARIABLES + MAX_CELLS];
} Attempt;

static CorTerm
resolve (const Attempt *attempt, CorTerm term)
{
  return cor_term_is_variable (term) ? attempt->terms[term - COR_FIRST_VARIABLE] : term;
}

static CorTriple
resolve_atom (const Attempt *attempt, CorTriple atom)
{
  return COR_TRIPLE (resolve (attempt, atom.subject), resolve (attempt, atom.predicate),
                     resolve (attempt, atom.object));
}

static gboolean
unify (Attempt *attempt, CorTerm pattern, CorTerm term)
{
  if (cor_term_is_variable (pattern) && resolve (attempt, pattern) == COR_TERM_NONE)
    attempt->terms[pattern - COR_FIRST_VARIABLE] = term;
  return resolve (attempt, pattern) == term;
}

static gboolean
unify_atom (Attempt *attempt, CorTriple atom, CorTriple triple)
{
  return unify (attempt, atom.subject, triple.subject) &&
         unify (attempt, atom.predicate, triple.predicate) &&
         unify (attempt, atom.object, triple.object);
}

/* Whether no condition is false yet. A variable that one still waits for goes to @unbound. */
static gboolean
meets_conditions (const NaiveInstances *self, const Attempt *attempt, CorTerm *unbound)
{
  const CorCondition *conditions = attempt->application.rule->conditions;

  for (guint i = 0; i < COR_MAX_CONDITIONS && conditions[i].builtin != NULL; i++)
    {
      CorTerm arguments[COR_MAX_ARGUMENTS];
      gboolean is_ready = TRUE;

      for (guint j = 0; j < COR_MAX_ARGUMENTS; j++)
        {
          arguments[j] = resolve (attempt, conditions[i].arguments[j]);
          if (arguments[j] == COR_TERM_NONE && conditions[i].arguments[j] != COR_TERM_NONE)
            {
              is_ready = FALSE;
              *unbound = conditions[i].arguments[j];
            }
        }
      if (is_ready && !conditions[i].builtin->test (&self->closure->context, arguments))
        return FALSE;
    }
  return TRUE;
}

/* The one with the fewest matches, or MAX_ATOMS if all are matched. */
static guint
choose_atom (const NaiveInstances *self, const Attempt *attempt)
{
  guint32 fewest = G_MAXUINT32;
  guint chosen = MAX_ATOMS;

  for (guint i = 0; i < attempt->application.n_premises && fewest > 0; i++)
    if ((attempt->matched >> i & 1) == 0)
      {
        guint32 count = cor_store_count (self->store, resolve_atom (attempt, attempt->atoms[i]));

        chosen = count < fewest ? i : chosen;
        fewest = MIN (fewest, count);
      }
  return chosen;
}

static void
join (NaiveInstances *self, const Attempt *attempt)
{
  guint32 n_terms = cor_dictionary_get_size (cor_closure_get_dictionary (self->closure));
  CorTerm unbound = COR_TERM_NONE;
  CorStoreIter iter;
  CorTriple triple;
  CorTripleId id;
  Attempt next;
  guint atom;

  if (!meets_conditions (self, attempt, &unbound))
    return;

  atom = choose_atom (self, attempt);
  if (atom < MAX_ATOMS)
    for (cor_store_match (self->store, resolve_atom (attempt, attempt->atoms[atom]), &iter);
         cor_store_iter_next (&iter, &triple, &id);)
      {
        next = *attempt;
        next.matched |= (guint64) 1 << atom;
        next.application.premises[atom] = id;
        if (unify_atom (&next, next.atoms[atom], triple))
          join (self, &next);
      }
  else if (unbound != COR_TERM_NONE)
    for (CorTerm term = 1; term < n_terms; term++)
      {
        next = *attempt;
        unify (&next, unbound, term);
        join (self, &next);
      }
  else
    g_array_append_val (self->applications, attempt->application);
}

static void
add_atom (Attempt *attempt, CorTriple atom)
{
  attempt->atoms[attempt->application.n_premises++] = atom;
}

static gboolean
mentions (CorTriple atom, char letter)
{
  CorTerm variable = COR_VARIABLE (letter);

  return atom.subject == variable || atom.predicate == variable || atom.object == variable;
}

static CorTerm
for_cell (CorTerm term, CorTerm member, guint cell)
{
  return term == COR_VARIABLE ('m') ? member : term == COR_VARIABLE ('v') ? LINK (cell) : term;
}

/* The premises of a rule that takes all members at once. */
static void
add_member_atoms (Attempt *attempt, const CorTriple *firsts, guint n_cells)
{
  const CorRule *rule = attempt->application.rule;

  for (guint cell = 0; cell < n_cells; cell++)
    for (const CorTriple *atom = rule->premises; atom->predicate != COR_TERM_NONE; atom++)
      if (mentions (*atom, 'm') && rule->list == COR_LIST_CHAIN)
        add_atom (attempt,
                  COR_TRIPLE (cell > 0 ? LINK (cell - 1) : atom->subject, firsts[cell].object,
                              cell + 1 < n_cells ? LINK (cell) : atom->object));
      else if (mentions (*atom, 'm'))
        add_atom (attempt, COR_TRIPLE (for_cell (atom->subject, firsts[cell].object, cell),
                                       for_cell (atom->predicate, firsts[cell].object, cell),
                                       for_cell (atom->object, firsts[cell].object, cell)));
}

static void
join_with_list (NaiveInstances *self, Attempt attempt, const CorTriple *firsts, guint n_cells)
{
  const CorRule *rule = attempt.application.rule;
  gboolean takes_all = rule->list == COR_LIST_EACH || rule->list == COR_LIST_CHAIN;

  for (const CorTriple *atom = rule->premises; atom->predicate != COR_TERM_NONE; atom++)
    if (!takes_all || !mentions (*atom, 'm'))
      add_atom (&attempt, *atom);
  if (takes_all)
    add_member_atoms (&attempt, firsts, n_cells);
  for (guint cell = 0; cell < n_cells; cell++)
    {
      add_atom (&attempt, firsts[cell]);
      add_atom (&attempt, COR_TRIPLE (firsts[cell].subject, COR_RDF_REST,
                                      cell + 1 < n_cells ? firsts[cell + 1].subject : COR_RDF_NIL));
    }

  if (takes_all)
    join (self, &attempt);
  for (guint m = 0; !takes_all && m < n_cells; m++)
    for (guint n = m; n < n_cells; n++)
      {
        Attempt next = attempt;

        if ((n > m) == (rule->list == COR_LIST_PAIR) &&
            unify (&next, COR_VARIABLE ('m'), firsts[m].object) &&
            unify (&next, COR_VARIABLE ('n'), firsts[n].object))
          join (self, &next);
      }
}

/* @firsts has the rdf:first triples of the @n_cells before @cell. */
static void
read_list (NaiveInstances *self,
           const Attempt *attempt,
           CorTriple *firsts,
           guint n_cells,
           CorTerm cell)
{
  CorStoreIter members;
  CorStoreIter rests;
  CorTriple rest;

  if (cell == COR_RDF_NIL && n_cells > 0)
    join_with_list (self, *attempt, firsts, n_cells);
  for (guint i = 0; i < n_cells; i++)
    if (firsts[i].subject == cell)
      return;

  cor_store_match (self->store, COR_TRIPLE (cell, COR_RDF_FIRST, COR_TERM_NONE), &members);
  while (n_cells < MAX_CELLS && cor_store_iter_next (&members, &firsts[n_cells], NULL))
    for (cor_store_match (self->store, COR_TRIPLE (cell, COR_RDF_REST, COR_TERM_NONE), &rests);
         cor_store_iter_next (&rests, &rest, NULL);)
      read_list (self, attempt, firsts, n_cells + 1, rest.object);
}

static void
apply (NaiveInstances *self, Attempt *attempt)
{
  const CorRule *rule = attempt->application.rule;
  const CorTriple *atom = rule->premises;
  CorTriple firsts[MAX_CELLS];
  CorStoreIter iter;
  CorTriple triple;

  if (rule->list == COR_LIST_NONE)
    {
      for (guint i = 0; i < cor_rule_count_premises (rule); i++)
        add_atom (attempt, rule->premises[i]);
      join (self, attempt);
      return;
    }

  while (!mentions (*atom, 'l'))
    atom++;
  for (cor_store_match (self->store, resolve_atom (attempt, *atom), &iter);
       cor_store_iter_next (&iter, &triple, NULL);)
    {
      Attempt next = *attempt;

      unify_atom (&next, *atom, triple);
      read_list (self, &next, firsts, 0, triple.object);
    }
}

/* Adds the applications of @rule that conclude triple @id, or false if that is none. */
static void
apply_rule (NaiveInstances *self, const CorRule *rule, CorTripleId id)
{
  if (rule->kind == COR_RULE_RESTATED || rule->kind == COR_RULE_MATCHING ||
      (rule->kind == COR_RULE_VALUE_STEP && !cor_closure_has_value_steps (self->closure)))
    return;

  if (id == COR_TRIPLE_ID_NONE && cor_rule_is_clash (rule))
    apply (self, &(Attempt){ { rule, id } });

  for (guint i = 0; id != COR_TRIPLE_ID_NONE && i < rule->n_conclusions; i++)
    {
      CorTriple triple = cor_store_get (self->store, id);
      CorTerm predicate = rule->conclusions[i].predicate;

      if ((cor_term_is_variable (predicate) || predicate == triple.predicate) &&
          (rule->kind != COR_RULE_QUESTION || cor_closure_get_rule (self->closure, id) == rule))
        {
          Attempt attempt = { { rule, id } };

          if (unify_atom (&attempt, rule->conclusions[i], triple))
            apply (self, &attempt);
        }
    }
}

static NaiveInstances *
new_empty (CorClosure *closure)
{
  NaiveInstances *self = g_new (NaiveInstances, 1);

  self->closure = cor_closure_ref (closure);
  self->store = cor_closure_get_store (closure);
  self->applications = g_array_new (FALSE, FALSE, sizeof (Application));
  return self;
}

NaiveInstances *
naive_instances_new (CorClosure *closure)
{
  NaiveInstances *self = new_empty (closure);
  guint n_rules;
  const CorRule *const *rules = cor_regime_get_rules (cor_closure_get_regime (closure), &n_rules);

  for (guint i = 0; i < n_rules; i++)
    for (CorTripleId id = 0; id < cor_store_get_size (self->store); id++)
      apply_rule (self, rules[i], id);
  return self;
}

void
naive_instances_free (NaiveInstances *self)
{
  g_array_unref (self->applications);
  cor_closure_unref (self->closure);
  g_free (self);
}

static gboolean
has_premises (const Application *application, const CorProof *proof, const CorProofStep *step)
{
  for (guint i = 0; i < MIN (application->n_premises, step->n_premises); i++)
    if (application->premises[i] != cor_proof_get_step (proof, step->premises[i])->id)
      return FALSE;
  return application->n_premises == step->n_premises;
}

static gboolean
is_valid_step (const CorProof *proof, guint index)
{
  const CorProofStep *step = cor_proof_get_step (proof, index);
  g_autoptr (NaiveInstances) self = new_empty (cor_proof_get_closure (proof));

  if (cor_store_find (self->store, step->triple) != step->id)
    return FALSE;
  if (step->instance == NULL)
    return cor_closure_is_asserted (self->closure, step->id);
  if (cor_regime_find_rule (cor_closure_get_regime (self->closure), step->instance->rule->id) ==
      NULL)
    return FALSE;

  for (guint i = 0; i < step->n_premises; i++)
    if (step->premises[i] >= index)
      return FALSE;

  apply_rule (self, step->instance->rule, step->id);
  for (guint i = 0; i < self->applications->len; i++)
    if (has_premises (&g_array_index (self->applications, Application, i), proof, step))
      return TRUE;
  return FALSE;
}

gboolean
naive_proof_is_valid (const CorProof *proof)
{
  for (guint i = 0; i < cor_proof_get_n_steps (proof); i++)
    if (!is_valid_step (proof, i))
      return FALSE;
  return TRUE;
}

guint64 *
naive_instances_dup_sizes (const NaiveInstances *self, CorTripleId excluded)
{
  guint32 n_triples = cor_store_get_size (self->store);
  guint64 *sizes = g_new (guint64, n_triples);
  gboolean has_changed = TRUE;

  for (CorTripleId id = 0; id < n_triples; id++)
    sizes[id] = id != excluded && cor_closure_is_asserted (self->closure, id) ? 0 : NAIVE_NO_PROOF;

  while (has_changed)
    {
      has_changed = FALSE;
      for (guint i = 0; i < self->applications->len; i++)
        {
          const Application *step = &g_array_index (self->applications, Application, i);
          guint64 size = 1;

          for (guint j = 0; j < step->n_premises && size != NAIVE_NO_PROOF; j++)
            size = sizes[step->premises[j]] != NAIVE_NO_PROOF ? size + sizes[step->premises[j]]
                                                              : NAIVE_NO_PROOF;
          if (size < sizes[step->conclusion])
            {
              sizes[step->conclusion] = size;
              has_changed = TRUE;
            }
        }
    }
  return sizes;
}
