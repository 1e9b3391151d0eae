#include "comparison.h"

#include "cor-closure-private.h"
#include "cor-instance.h"
#include "cor-spelling.h"
#include "naive.h"

#define MAX_TRIPLES 60000

enum
{
  ALLOWED = 1,
  REQUIRED = 2,
};

typedef struct
{
  const CorClosure *closure;
  const GArray *asserted;
  Naive naive;
  gboolean has_clash;

  CorMap instances; /* the hash of each naive instance, to whether the engine must find it */
  guint n_required;
  CorTripleId goal;
  gboolean is_grounded;
} Comparison;

static CorMap seen_rules;

gboolean
comparison_has_seen (const CorRule *rule)
{
  return cor_map_find (&seen_rules, GPOINTER_TO_SIZE (rule)) != NULL;
}

static void
print_triples (const Comparison *self, const char *title, const GArray *triples)
{
  g_printerr ("# %s\n", title);
  for (guint i = 0; i < triples->len; i++)
    {
      g_autofree char *line = cor_spell_triple (self->closure->context.dictionary,
                                                cor_graph_get_prefixes (self->closure->graph),
                                                g_array_index (triples, CorTriple, i));

      g_printerr ("%s .\n", line);
    }
}

static void
fail (const Comparison *self, const char *complaint, CorTriple triple)
{
  g_autofree char *spelling =
      triple.subject == COR_TERM_NONE
          ? g_strdup ("false")
          : cor_spell_triple (self->closure->context.dictionary,
                              cor_graph_get_prefixes (self->closure->graph), triple);

  print_triples (self, "Asserted", self->asserted);
  print_triples (self, "Asked", self->naive.question);
  g_error ("Under %s, %s: %s", cor_regime_get_name (self->naive.regime), complaint, spelling);
}

static gboolean
add_folded (CorTriple triple, gpointer store)
{
  g_assert_true (cor_store_add (store, triple, NULL));
  return TRUE;
}

static void
compare_triples (const Comparison *self)
{
  g_autoptr (CorStore) all = cor_store_new_layer (self->closure->store);

  cor_closure_foreach_folded (self->closure, add_folded, all);
  for (CorTripleId id = 0; id < cor_store_get_size (self->naive.store); id++)
    if (!cor_store_contains (all, cor_store_get (self->naive.store, id)))
      fail (self, "the engine misses", cor_store_get (self->naive.store, id));
  for (CorTripleId id = 0; id < cor_store_get_size (all); id++)
    if (!cor_store_contains (self->naive.store, cor_store_get (all, id)))
      fail (self, "the engine invents", cor_store_get (all, id));
}

static void
compare_counts (const Comparison *self, guint32 n_asserted)
{
  guint32 n_trivial = 0;

  for (CorTripleId id = 0; id < cor_store_get_size (self->closure->store); id++)
    {
      CorTriple triple = cor_store_get (self->closure->store, id);

      if (cor_closure_is_asserted (self->closure, id) !=
          (cor_store_find (self->naive.store, triple) < n_asserted))
        fail (self, "asserted and inferred are mixed up", triple);
      n_trivial += cor_closure_is_trivial (self->closure, id);
    }
  g_assert_cmpuint (cor_closure_get_n_asserted (self->closure), ==, n_asserted);
  g_assert_cmpuint (cor_closure_get_n_trivial (self->closure), ==, n_trivial);
}

static guint64
hash_instance (const CorStore *store, const NaiveInstance *instance)
{
  guint64 hash = GPOINTER_TO_SIZE (instance->rule) ^ cor_triple_hash (instance->conclusion);

  for (guint i = 0; i < instance->n_premises; i++)
    hash = hash * 1000003 + cor_triple_hash (cor_store_get (store, instance->premises[i]));
  return hash | 1;
}

/* Proofs have no use for an instance that has its conclusion among its premises. */
static gboolean
is_of_use (const Comparison *self, const NaiveInstance *instance)
{
  CorTerm predicate = instance->conclusion.predicate;

  /* Where a name is equal to a literal, the engine may find a clash of values only at the latter.
   */
  if (cor_rule_is_clash (instance->rule) && instance->rule->conditions[0].builtin != NULL &&
      self->closure->equality.largest > 0)
    return FALSE;

  for (guint i = 0; i < instance->n_premises; i++)
    if (instance->premises[i] == cor_store_find (self->naive.store, instance->conclusion))
      return FALSE;
  return instance->rule->kind != COR_RULE_RESTATED && instance->rule->kind != COR_RULE_QUESTION &&
         (instance->rule->list == COR_LIST_NONE ||
          (predicate != COR_RDF_FIRST && predicate != COR_RDF_REST));
}

static void
note_naive_instance (const NaiveInstance *instance, gpointer data)
{
  Comparison *self = data;
  CorMapEntry *entry =
      cor_map_ensure (&self->instances, hash_instance (self->naive.store, instance));

  cor_map_ensure (&seen_rules, GPOINTER_TO_SIZE (instance->rule));
  self->has_clash |= cor_rule_is_clash (instance->rule);
  if (entry->value == 0)
    {
      entry->value = is_of_use (self, instance) ? REQUIRED : ALLOWED;
      self->n_required += entry->value == REQUIRED;
    }
}

static gboolean
check_instance (const CorInstance *instance, gpointer data)
{
  Comparison *self = data;
  NaiveInstance plain = { instance->rule, instance->conclusion, instance->premises,
                          instance->n_premises - instance->n_list_premises };
  CorMapEntry *entry =
      cor_map_find (&self->instances, hash_instance (self->closure->store, &plain));
  gboolean is_grounded = TRUE;

  /* What holds outright is a valid step, even where nothing demanded it. */
  if (entry == NULL && instance->rule->kind != COR_RULE_ON_DEMAND)
    fail (self, g_strconcat (instance->rule->id, " does not give", NULL), instance->conclusion);
  if (entry != NULL)
    {
      self->n_required -= entry->value == REQUIRED;
      entry->value = ALLOWED;
    }

  for (guint i = 0; i < instance->n_premises; i++)
    is_grounded &= instance->premises[i] < self->goal;
  self->is_grounded |=
      is_grounded && instance->rule == cor_closure_get_rule (self->closure, self->goal);
  return TRUE;
}

static void
complain_if_missed (const NaiveInstance *instance, gpointer data)
{
  const Comparison *self = data;

  if (cor_map_find (&self->instances, hash_instance (self->naive.store, instance))->value ==
      REQUIRED)
    fail (self, g_strconcat ("no proof would use ", instance->rule->id, " for", NULL),
          instance->conclusion);
}

static void
compare_instances (Comparison *self)
{
  const CorStore *store = self->closure->store;

  self->goal = 0;
  cor_closure_foreach_clash (self->closure, check_instance, self);
  for (; self->goal < cor_store_get_size (store); self->goal++)
    {
      self->is_grounded = cor_closure_is_asserted (self->closure, self->goal);
      cor_closure_foreach_instance (self->closure, cor_store_get (store, self->goal),
                                    check_instance, self);
      if (!self->is_grounded)
        fail (self,
              g_strconcat (cor_closure_get_rule (self->closure, self->goal)->id,
                           " has no earlier premises for", NULL),
              cor_store_get (store, self->goal));
    }
  if (self->n_required > 0)
    naive_foreach_instance (&self->naive, complain_if_missed, self);
}

gboolean
compare_with_naive (const CorClosure *closure,
                    const GArray *asserted,
                    const GArray *question,
                    gboolean with_instances)
{
  g_autoptr (CorStore) store = cor_store_new ();
  Comparison self = {
    closure,
    asserted,
    { closure->options.regime, &closure->context, closure->has_value_steps, question, MAX_TRIPLES,
      store },
  };
  guint32 n_asserted;

  for (guint i = 0; i < asserted->len; i++)
    cor_store_add (store, g_array_index (asserted, CorTriple, i), NULL);
  n_asserted = cor_store_get_size (store);
  if (!naive_close (&self.naive))
    return FALSE;

  compare_triples (&self);
  compare_counts (&self, n_asserted);
  naive_foreach_instance (&self.naive, note_naive_instance, &self);
  if (self.has_clash == cor_closure_is_consistent (closure))
    fail (&self, self.has_clash ? "the engine misses" : "the engine invents", (CorTriple){ 0 });
  if (with_instances)
    compare_instances (&self);

  cor_map_clear (&self.instances);
  return TRUE;
}
