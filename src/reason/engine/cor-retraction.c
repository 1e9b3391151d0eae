#include "cor-retraction.h"

#include "cor-engine-private.h"
#include "cor-instance.h"
#include "cor-rule-table.h"

/* Reading the rules backward for a triple costs about as much as deriving this many. */
#define COST_OF_ASKING 32

/* Past this share of the closure, and this many triples, it is quicker to start again. */
#define LARGEST_SHARE 4
#define ALWAYS_FEW 1000

typedef struct
{
  CorRetraction *retraction;
  const CorClosure *closure;
  CorEngine engine; /* on an overlay, to find what follows from each triple that goes */
  CorBits *doubted;
  CorTripleId current;
  CorTerm last_terms[3]; /* of the last triple that went: what they gave is in doubt already */
  guint32 n_gone;
  guint32 n_asked;

  CorTripleId bound; /* of the premises that may give support */
  guint8 support;
} Plan;

/* Types are told apart by their classes. */
static guint64
get_shape (CorTriple triple)
{
  return cor_map_pair (triple.predicate, triple.predicate == COR_RDF_TYPE ? triple.object : 0);
}

gboolean
cor_retraction_is_bulk (const CorRetraction *self, CorTriple pattern)
{
  const CorMapEntry *shape;

  if (pattern.predicate == COR_TERM_NONE)
    return self->has_bulk;
  if (pattern.predicate == COR_RDF_TYPE && pattern.object == COR_TERM_NONE)
    return self->has_bulk_of_types;

  shape = cor_map_find (&self->shapes, get_shape (pattern));
  return shape != NULL && shape->extra;
}

static void
doubt_conclusions (CorEngine *engine)
{
  Plan *plan = engine->data;

  for (guint i = 0; i < engine->n_batched; i++)
    {
      CorTripleId id = cor_store_find (plan->closure->store, engine->batch[i]);

      if (id != COR_TRIPLE_ID_NONE && id > plan->current &&
          (cor_closure_get_tag (plan->closure, id) & COR_TAG_RULE) ==
              (engine->batch_tags[i] & COR_TAG_RULE))
        cor_bits_add (plan->doubted, id);
    }
}

static gboolean
try_as_support (const CorInstance *instance, gpointer data)
{
  Plan *plan = data;

  if (instance->rule->kind != COR_RULE_PLAIN && instance->rule->kind != COR_RULE_TRANSITIVITY)
    return TRUE;
  for (guint i = 0; i < instance->n_premises; i++)
    if (instance->premises[i] >= plan->bound ||
        cor_bits_contain (plan->retraction->gone, instance->premises[i]))
      return TRUE;

  while (plan->closure->rules[plan->support++] != instance->rule)
    ;
  return FALSE;
}

/* The tag of a rule that gives @triple from triples below @bound that stay, or 0. */
static guint8
find_support (Plan *plan, CorTriple triple, CorTripleId bound)
{
  plan->n_asked++;
  plan->bound = bound;
  plan->support = 0;
  cor_closure_foreach_instance (plan->closure, triple, try_as_support, plan);
  return plan->support;
}

static gboolean
is_affordable (const Plan *plan)
{
  guint64 cost = plan->n_gone + (guint64) plan->n_asked * COST_OF_ASKING / LARGEST_SHARE;

  return plan->engine.error == NULL &&
         cost <= cor_store_get_size (plan->closure->store) / LARGEST_SHARE + ALWAYS_FEW;
}

/* A path goes in any case, since the copies that other properties have of it count on its links. */
static gboolean
stays (Plan *plan, CorTriple triple, guint8 tag)
{
  const CorMapEntry *shape = cor_map_find (&plan->retraction->shapes, get_shape (triple));

  if (tag == 0 || tag & COR_TAG_PATH || (shape != NULL && shape->value >= COST_OF_ASKING) ||
      find_support (plan, triple, plan->current) == 0)
    return FALSE;

  plan->retraction->tags[plan->current - plan->closure->first_inferred] = plan->support;
  return TRUE;
}

/* Returns FALSE if a list is concerned, for which the engine keeps no account of what it gave. */
static gboolean
take_back (Plan *plan, CorTriple triple, guint8 tag)
{
  const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };
  CorEngine *engine = &plan->engine;

  cor_bits_add (plan->retraction->gone, plan->current);
  cor_map_ensure (&plan->retraction->shapes, get_shape (triple))->value++;
  plan->n_gone++;

  for (guint position = 0; position < 3; position++)
    if (terms[position] != plan->last_terms[position])
      cor_engine_fire_for_term (engine, plan->last_terms[position] = terms[position], position);
  cor_engine_fire_all (engine, triple, tag);
  if (engine->partials->len > 0)
    cor_engine_do_waiting_work (engine);
  cor_engine_flush (engine);

  return engine->closure->program.list_uses == NULL &&
         (plan->closure->program.list_uses == NULL ||
          (triple.predicate != COR_RDF_FIRST && triple.predicate != COR_RDF_REST));
}

/* In the order of their numbers, so that the fate of all older triples is known. */
static gboolean
decide_on_doubted (Plan *plan)
{
  guint32 size = cor_store_get_size (plan->closure->store);

  for (; (plan->current = cor_bits_find_next (plan->doubted, plan->current, size)) < size;
       plan->current++)
    {
      CorTriple triple = cor_store_get (plan->closure->store, plan->current);
      guint8 tag = cor_closure_get_tag (plan->closure, plan->current);

      if (!is_affordable (plan) || (!stays (plan, triple, tag) && !take_back (plan, triple, tag)))
        return FALSE;
    }
  return plan->engine.error == NULL;
}

static void
note_if_bulk (Plan *plan, CorMapEntry *shape)
{
  CorTriple pattern = { COR_TERM_NONE, shape->key >> 32, (CorTerm) shape->key };

  shape->extra = shape->value >= COST_OF_ASKING &&
                 shape->value >= cor_store_count (plan->closure->store, pattern) / COST_OF_ASKING;
  plan->retraction->has_bulk |= shape->extra;
  plan->retraction->has_bulk_of_types |= shape->extra && pattern.predicate == COR_RDF_TYPE;
  plan->retraction->has_bulk_of_datatypes |=
      shape->extra && cor_datatypes_contains (cor_datatypes_known (), pattern.object);
}

static gboolean
find_comebacks (Plan *plan)
{
  CorRetraction *self = plan->retraction;
  guint32 size = cor_store_get_size (plan->closure->store);

  for (guint32 i = 0; self->shapes.size > 0 && i <= self->shapes.mask; i++)
    note_if_bulk (plan, &self->shapes.entries[i]);

  for (CorTripleId id = 0; (id = cor_bits_find_next (self->gone, id, size)) < size; id++)
    {
      CorComeback comeback = { cor_store_get (plan->closure->store, id) };

      if (!cor_retraction_is_bulk (self, comeback.triple))
        comeback.tag = find_support (plan, comeback.triple, size);
      if (comeback.tag != 0)
        g_array_append_val (self->comebacks, comeback);
      if (!cor_engine_tick (&plan->engine) || !is_affordable (plan))
        return FALSE;
    }
  return TRUE;
}

/* What follows from the mere occurrence of a term would keep itself alive. */
static gboolean
has_consequences_by_occurring (const Plan *plan, CorTerm term)
{
  const CorRuleContext *context = &plan->closure->context;

  return cor_builtin_membership.test (context, &term) ||
         (plan->engine.indexes_values && cor_builtin_literal.test (context, &term));
}

static gboolean
doubt_asserted (Plan *plan, const CorTriple *triples, guint n_triples)
{
  for (const CorTriple *triple = triples; triple < triples + n_triples; triple++)
    {
      CorTripleId id = cor_store_find (plan->closure->store, *triple);

      if (id >= plan->closure->first_inferred)
        continue;
      if (has_consequences_by_occurring (plan, triple->subject) ||
          has_consequences_by_occurring (plan, triple->predicate) ||
          has_consequences_by_occurring (plan, triple->object))
        return FALSE;
      cor_bits_add (plan->doubted, id);
    }
  return TRUE;
}

gboolean
cor_retraction_plan (CorRetraction *self,
                     CorClosure *closure,
                     const CorTriple *triples,
                     guint n_triples,
                     GCancellable *cancellable)
{
  guint32 size = cor_store_get_size (closure->store);
  g_autoptr (CorClosure) overlay = NULL;
  g_autofree CorBits *doubted = NULL;
  Plan plan = { self, closure };
  gboolean is_planned;

  /* Classes of equal terms cannot be split, and the blank nodes of 2004 depend on the literals. */
  if (closure->n_rules == 0 || closure->equality.largest > 0 ||
      closure->options.regime == COR_REGIME_RDFS_2004)
    return FALSE;

  overlay = cor_closure_extend (closure, &(CorOverlay){ 0 }, cancellable, NULL);
  if (overlay == NULL)
    return FALSE;

  self->gone = cor_bits_new (size);
  self->tags = g_memdup2 (closure->tags, size - closure->first_inferred);
  self->comebacks = g_array_new (FALSE, FALSE, sizeof (CorComeback));
  plan.doubted = doubted = cor_bits_new (size);
  cor_engine_init (&plan.engine, overlay, closure->store, NULL, cancellable);
  plan.engine.divert = doubt_conclusions;
  plan.engine.data = &plan;

  is_planned = doubt_asserted (&plan, triples, n_triples) && decide_on_doubted (&plan) &&
               find_comebacks (&plan);
  return cor_engine_finish (&plan.engine, NULL) && is_planned;
}

void
cor_retraction_clear (CorRetraction *self)
{
  g_free (self->gone);
  g_free (self->tags);
  g_clear_pointer (&self->comebacks, g_array_unref);
  cor_map_clear (&self->shapes);
}
