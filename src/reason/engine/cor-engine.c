#include "cor-engine.h"

#include "cor-engine-private.h"
#include "cor-memory.h"
#include "cor-rule-table.h"

/* A triple with its hash slot, its three indexes and its share of the engine's tables and of the
 * dictionary, at the moment when tables have just doubled. */
#define BYTES_PER_TRIPLE 80
#define MOST_TRIPLES (G_MAXUINT32 / 2)

#define BLOCK_SIZE 64

static void
note_literal (CorEngine *self, CorTerm term)
{
  CorClosure *closure = self->closure;
  gboolean allocates = closure->options.regime == COR_REGIME_RDFS_2004;

  if ((!allocates && !self->indexes_values) ||
      cor_dictionary_get_kind (self->context->dictionary, term) != COR_TERM_LITERAL)
    return;

  if (allocates)
    cor_literals_allocate (&closure->literals, self->context->dictionary, term);
  if (self->indexes_values)
    cor_literals_index (&closure->literals, self->context, term);
}

static void
note_marks (CorEngine *self, CorTerm term, guint marks)
{
  guint new_marks = cor_marks_add (&self->closure->marks, term, marks);

  if (new_marks & COR_MARK_AT (COR_ANYWHERE))
    {
      note_literal (self, term);
      cor_engine_fire_for_term (self, term, COR_ANYWHERE);
    }
  for (guint position = 0; position < 3; position++)
    if (new_marks & COR_MARK_AT (position))
      cor_engine_fire_for_term (self, term, position);
}

static void
note_occurrence (CorEngine *self, CorTerm term)
{
  note_marks (self, term, COR_MARK_AT (COR_ANYWHERE));
}

static inline void
note_term (CorEngine *self, guint position, CorTerm term)
{
  if (!cor_marks_surely_has (&self->closure->marks, term, COR_MARK_AT (position)))
    note_marks (self, term, COR_MARK_AT (position) | COR_MARK_AT (COR_ANYWHERE));
}

void
cor_engine_do_waiting_work (CorEngine *self)
{
  for (guint i = 0; i < self->partials->len && cor_engine_tick (self); i++)
    {
      CorPartial partial = g_array_index (self->partials, CorPartial, i);

      cor_engine_advance (self, &partial);
    }
  g_array_set_size (self->partials, 0);

  for (guint i = 0; i < self->replacements->len && cor_engine_tick (self); i++)
    cor_engine_replace (self, g_array_index (self->replacements, CorReplacement, i));
  g_array_set_size (self->replacements, 0);
}

static inline void
take_up (CorEngine *self, CorTriple triple, guint8 tag)
{
  CorClosure *closure = self->closure;

  note_term (self, 0, triple.subject);
  note_term (self, 1, triple.predicate);
  note_term (self, 2, triple.object);
  self->facts.end++;

  if (triple.predicate == COR_RDF_FIRST || triple.predicate == COR_RDF_REST)
    self->lists_have_changed = TRUE;
  else if (triple.predicate == COR_OWL_SAME_AS && self->has_equality &&
           triple.subject != triple.object)
    cor_engine_merge (self, triple);

  if (closure->equality.largest > 0)
    cor_engine_copy_to_equals (self, triple);
  if (!self->only_copies)
    cor_engine_fire_all (self, triple, tag);
  if (self->partials->len > 0 || self->replacements->len > 0)
    cor_engine_do_waiting_work (self);
}

/* From a copy, since the store may move meanwhile. */
static void
take_up_block (CorEngine *self)
{
  const CorClosure *closure = self->closure;
  CorTripleId first = self->facts.end;
  CorTriple triples[BLOCK_SIZE];
  guint8 tags[BLOCK_SIZE] = { 0 };
  guint32 length;
  const CorTriple *run = cor_store_get_run (closure->store, first, &length);

  length = MIN (length, BLOCK_SIZE);
  if (first < closure->first_inferred)
    length = MIN (length, closure->first_inferred - first);
  else
    memcpy (tags, closure->tags + (first - closure->first_inferred), length);
  memcpy (triples, run, length * sizeof *run);

  for (guint32 i = 0; i < length && self->error == NULL; i++)
    take_up (self, triples[i], tags[i]);
}

/* Returns FALSE if there was nothing to take up, or if the engine must stop. */
static gboolean
take_up_stored (CorEngine *self)
{
  CorTripleId end;

  cor_engine_do_waiting_work (self);
  cor_engine_flush (self);
  end = cor_store_get_size (self->closure->store);
  if (self->facts.end == end ||
      (self->closure->stops_at_clash && !cor_closure_is_consistent (self->closure)))
    return FALSE;

  while (self->facts.end < end && cor_engine_tick (self))
    take_up_block (self);
  return self->error == NULL;
}

/* Returns whether there was anything to take up. */
static gboolean
take_up_all (CorEngine *self)
{
  CorTripleId start = self->facts.end;

  while (take_up_stored (self))
    ;
  return self->facts.end > start && self->error == NULL;
}

/* Lists are read only when all else is done, since they come a cell at a time. */
static void
saturate (CorEngine *self)
{
  take_up_all (self);
  do
    cor_engine_read_lists (self);
  while (take_up_all (self));
}

static gboolean
is_applied_forward (const CorClosure *closure, const CorRule *rule)
{
  return rule->kind == COR_RULE_PLAIN || rule->kind == COR_RULE_TRANSITIVITY ||
         rule->kind == COR_RULE_ON_DEMAND ||
         (rule->kind == COR_RULE_VALUE_STEP && closure->has_value_steps);
}

static gboolean
is_new_rule (const CorClosure *closure, const CorRule *rule)
{
  return is_applied_forward (closure, rule) &&
         (closure->base == NULL || !is_applied_forward (closure->base, rule));
}

static gboolean
needs_value_index (const CorClosure *closure)
{
  for (guint i = 0; closure != NULL && i < closure->n_rules; i++)
    for (guint j = 0; j < COR_MAX_CONDITIONS && closure->rules[i]->occurring != NULL; j++)
      if (closure->rules[i]->conditions[j].builtin == &cor_builtin_same_value &&
          is_applied_forward (closure, closure->rules[i]))
        return TRUE;
  return FALSE;
}

/* An overlay that turns on the value steps owes an index to the literals of its base. */
static void
index_old_literals (CorEngine *self)
{
  const CorClosure *base = self->closure->base;
  guint32 n_terms = cor_dictionary_get_size (base->context.dictionary);

  cor_literals_expect_many (&self->closure->literals, n_terms);
  for (CorTerm term = 1; term < n_terms && cor_engine_tick (self); term++)
    if (cor_marks_get (&base->marks, term) & COR_MARK_AT (COR_ANYWHERE))
      note_literal (self, term);
}

void
cor_engine_start_rules (CorEngine *self)
{
  CorClosure *closure = self->closure;

  if (self->indexes_values && closure->base != NULL && !needs_value_index (closure->base))
    index_old_literals (self);
  else if (self->indexes_values && closure->marks.n_dense > 0)
    cor_literals_expect_many (&closure->literals, closure->marks.n_dense);

  for (guint i = 0; i < closure->n_rules; i++)
    if (is_new_rule (closure, closure->rules[i]))
      cor_engine_start_rule (self, i);

  note_occurrence (self, COR_RDF_MEMBER_1);
}

typedef void (*TermFunc) (CorEngine *self, CorTerm term);

static void
foreach_question_term (CorEngine *self, TermFunc func)
{
  const GArray *question = self->closure->question;

  for (guint i = 0; i < question->len; i++)
    {
      CorTriple triple = g_array_index (question, CorTriple, i);
      const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };

      for (guint position = 0; position < 3; position++)
        if (terms[position] != COR_TERM_NONE)
          func (self, terms[position]);
    }
}

static void
apply_question_rules (CorEngine *self, CorTerm term)
{
  for (guint i = 0; i < self->closure->n_rules; i++)
    if (self->closure->rules[i]->kind == COR_RULE_QUESTION)
      {
        CorPartial partial = { .rule = i };

        partial.bindings.terms[self->closure->rules[i]->occurring[0] - 'a'] = term;
        cor_engine_advance (self, &partial);
      }
}

/* Applies a rule that holds on demand to all that is equal to the ends of @asked. */
static void
meet_demand (CorEngine *self, guint rule, CorTriple asked)
{
  const CorRule *applied = self->closure->rules[rule];
  guint n_subjects;
  guint n_objects;
  const CorTerm *subjects =
      cor_equality_get_members (&self->closure->equality, &asked.subject, &n_subjects);
  const CorTerm *objects =
      cor_equality_get_members (&self->closure->equality, &asked.object, &n_objects);

  for (guint i = 0; i < n_subjects && cor_engine_tick (self); i++)
    for (guint j = 0; j < n_objects; j++)
      {
        CorTriple triple = { subjects[i], asked.predicate, objects[j] };
        CorTerm arguments[COR_MAX_ARGUMENTS];
        CorBindings bindings = { 0 };

        if (cor_unify_triple (applied->conclusions[0], triple, bindings.terms) &&
            cor_condition_resolve (&applied->conditions[0], bindings.terms, arguments) &&
            applied->conditions[0].builtin->test (self->context, arguments))
          cor_engine_apply (self, rule, bindings.terms);
      }
}

static void
meet_demands (CorEngine *self, guint rule)
{
  CorTerm predicate = self->closure->rules[rule]->conclusions[0].predicate;

  for (const CorClosure *layer = self->closure; layer != NULL; layer = layer->base)
    for (guint i = 0; i < layer->question->len; i++)
      {
        CorTriple asked = g_array_index (layer->question, CorTriple, i);

        if (asked.predicate == predicate && asked.subject && asked.object)
          meet_demand (self, rule, asked);
      }
}

void
cor_engine_derive (CorEngine *self)
{
  foreach_question_term (self, note_occurrence);
  saturate (self);

  foreach_question_term (self, apply_question_rules);
  for (guint i = 0; i < self->closure->n_rules; i++)
    if (self->closure->rules[i]->kind == COR_RULE_ON_DEMAND)
      meet_demands (self, i);
  saturate (self);

  self->only_copies = TRUE;
  cor_engine_unfold (self);
  take_up_all (self);
}

static guint64
choose_max_triples (const CorClosure *closure)
{
  static gsize fitting;

  if (closure->options.max_triples > 0)
    return MIN (closure->options.max_triples, MOST_TRIPLES);

  if (g_once_init_enter (&fitting))
    g_once_init_leave (&fitting,
                       CLAMP (cor_memory_get_limit () / BYTES_PER_TRIPLE, 1, MOST_TRIPLES));
  return fitting;
}

void
cor_engine_init (CorEngine *self,
                 CorClosure *closure,
                 const CorStore *finished,
                 CorProgress *progress,
                 GCancellable *cancellable)
{
  *self = (CorEngine){
    .closure = closure,
    .context = &closure->context,
    .progress = progress,
    .cancellable = cancellable,
    .max_triples = choose_max_triples (closure),
    .only_legal = !cor_regime_is_generalized (closure->options.regime),
    .partials = g_array_new (FALSE, FALSE, sizeof (CorPartial)),
    .replacements = g_array_new (FALSE, FALSE, sizeof (CorReplacement)),
    .generated = g_array_new (FALSE, FALSE, sizeof (CorTerm)),
    .indexes_values = needs_value_index (closure),
  };
  cor_facts_init (&self->facts, closure->store, finished);
  cor_engine_init_equality (self);
}

gboolean
cor_engine_finish (CorEngine *self, GError **error)
{
  cor_engine_free_shapes (self);
  cor_facts_clear (&self->facts);
  g_array_unref (self->partials);
  g_array_unref (self->replacements);
  g_array_unref (self->generated);
  if (self->error == NULL)
    return TRUE;

  g_propagate_error (error, self->error);
  return FALSE;
}

gboolean
cor_engine_run (CorClosure *closure,
                CorProgress *progress,
                GCancellable *cancellable,
                GError **error)
{
  CorEngine self;

  cor_engine_init (&self, closure, closure->base ? closure->base->store : NULL, progress,
                   cancellable);
  cor_engine_flush (&self);
  if (self.error == NULL && closure->n_rules > 0)
    {
      if (self.has_equality)
        foreach_question_term (&self, cor_engine_pin);
      cor_engine_start_rules (&self);
      cor_engine_derive (&self);
    }
  return cor_engine_finish (&self, error);
}
