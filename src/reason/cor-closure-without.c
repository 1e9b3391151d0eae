#include "cor-engine-private.h"
#include "cor-memory.h"
#include "cor-retraction.h"
#include "cor-rule-table.h"

/* A what-if starts from the triples that stay. The engine makes its triggers from the schema among
 * them without firing those, and then goes on from the triples that come back. */

typedef struct
{
  CorClosure *old;
  CorRetraction retraction;
} WhatIf;

static void
copy_tags (CorClosure *self, const WhatIf *what_if)
{
  const CorClosure *old = what_if->old;
  guint32 size = cor_store_get_size (old->store);
  gsize n_kept = 0;

  self->n_tags = size - old->first_inferred;
  self->tags = cor_memory_grow (NULL, 0, self->n_tags);
  self->n_trivial = old->n_trivial;
  for (CorTripleId id = old->first_inferred; id < size; id++)
    if (cor_bits_contain (what_if->retraction.gone, id))
      self->n_trivial -= cor_closure_is_trivial (old, id);
    else
      self->tags[n_kept++] = what_if->retraction.tags[id - old->first_inferred];

  self->first_inferred = self->n_asserted = cor_store_get_size (self->store) - n_kept;
}

static void
mark_terms (CorClosure *self, const CorStore *kept)
{
  guint32 n_triples;
  const CorTriple *triples = cor_store_get_run (kept, 0, &n_triples);
  guint8 *marks;

  cor_marks_init (&self->marks, NULL, cor_dictionary_get_size (self->context.dictionary));
  marks = self->marks.dense;
  for (guint32 i = 0; i < n_triples; i++)
    {
      marks[triples[i].subject] |= COR_MARK_AT (0) | COR_MARK_AT (COR_ANYWHERE);
      marks[triples[i].predicate] |= COR_MARK_AT (1) | COR_MARK_AT (COR_ANYWHERE);
      marks[triples[i].object] |= COR_MARK_AT (2) | COR_MARK_AT (COR_ANYWHERE);
    }
}

static gboolean
gives_only_datatypes (const CorRule *rule)
{
  for (guint i = 0; i < cor_count_conditions (rule->conditions); i++)
    if (rule->conditions[i].builtin == &cor_builtin_datatype_of ||
        rule->conditions[i].builtin == &cor_builtin_value_in)
      return rule->n_conclusions == 1 && rule->conclusions[0].predicate == COR_RDF_TYPE &&
             rule->conclusions[0].object == rule->conditions[i].arguments[1];
  return FALSE;
}

static gboolean
wants (CorEngine *engine, const CorRule *rule, const CorBindings *bindings)
{
  const WhatIf *what_if = engine->data;

  for (guint i = 0; cor_rule_is_clash (rule) && i < what_if->old->n_rules; i++)
    if (what_if->old->rules[i] == rule)
      return what_if->old->clashes[i];

  if (gives_only_datatypes (rule))
    return what_if->retraction.has_bulk_of_datatypes;

  for (guint i = 0; i < rule->n_conclusions && what_if->retraction.has_bulk; i++)
    if (cor_retraction_is_bulk (&what_if->retraction,
                                cor_resolve_triple (rule->conclusions[i], bindings->terms)))
      return TRUE;
  return FALSE;
}

static void
bring_back (CorEngine *engine, WhatIf *what_if)
{
  const GArray *comebacks = what_if->retraction.comebacks;

  engine->wants = wants;
  engine->data = what_if;
  for (guint i = 0; i < comebacks->len; i++)
    cor_engine_queue (engine, g_array_index (comebacks, CorComeback, i).triple,
                      g_array_index (comebacks, CorComeback, i).tag);

  cor_engine_start_rules (engine);
  cor_engine_do_waiting_work (engine);
  cor_engine_read_lists (engine);
  cor_engine_flush (engine);

  engine->wants = NULL;
  cor_engine_derive (engine);
}

static gboolean
close_rest (CorClosure *self, WhatIf *what_if, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorStore) kept = cor_store_new_subset (what_if->old->store, what_if->retraction.gone);
  CorEngine engine;

  self->store = cor_store_new_layer (kept);
  self->origin = cor_closure_ref (what_if->old);
  self->literals.base = &what_if->old->literals;
  self->axioms = cor_store_ref (what_if->old->axioms);
  copy_tags (self, what_if);
  mark_terms (self, kept);

  cor_engine_init (&engine, self, kept, NULL, cancellable);
  bring_back (&engine, what_if);
  self->n_trivial += cor_closure_count_trivial (self, cor_store_get_size (kept));
  return cor_engine_finish (&engine, error);
}

/* Only there does each triple rest on what the engine's own triggers derived it from. */
static CorClosure *
find_original (CorClosure *closure)
{
  while (closure->base != NULL || closure->origin != NULL)
    closure = closure->base != NULL ? closure->base : closure->origin;
  return closure;
}

CorClosure *
cor_closure_new_without (CorClosure *self,
                         const CorTriple *triples,
                         guint n_triples,
                         CorProgress *progress,
                         GCancellable *cancellable,
                         GError **error)
{
  g_autoptr (GArray) without = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  CorClosureOptions options = self->options;
  g_autoptr (CorClosure) result = NULL;
  WhatIf what_if = { find_original (self) };

  g_array_append_vals (without, options.without, options.n_without);
  g_array_append_vals (without, triples, n_triples);
  options.without = (const CorTriple *) without->data;
  options.n_without = without->len;

  if (!cor_retraction_plan (&what_if.retraction, what_if.old, options.without, options.n_without,
                            cancellable))
    result = cor_closure_new (self->graph, &options, progress, cancellable, error);
  else
    {
      result = cor_closure_new_root (self->graph, &options, what_if.old->context.dictionary, FALSE);
      if (!close_rest (result, &what_if, cancellable, error))
        g_clear_pointer (&result, cor_closure_unref);
    }

  cor_retraction_clear (&what_if.retraction);
  return g_steal_pointer (&result);
}
