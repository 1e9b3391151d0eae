#include "config.h"

#include "cor-comparison.h"

#include "cor-asserted.h"
#include "cor-entailment.h"
#include "cor-isomorphism.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  CorClosure *closure;
  const CorDictionary *terms;
  CorStore *triples;
} Side;

static const struct
{
  const char *name;
  const char *description;
} relations[] = {
  [COR_RELATION_ISOMORPHIC] = { "isomorphic", N_ ("The graphs are isomorphic: they differ at most "
                                                  "in the labels of blank nodes.") },
  [COR_RELATION_EQUIVALENT] = { "equivalent", N_ ("The graphs are equivalent: their triples "
                                                  "differ, but each entails the other.") },
  [COR_RELATION_STRONGER] = { "stronger", N_ ("The first graph is stronger: it entails the second, "
                                              "which does not entail it.") },
  [COR_RELATION_WEAKER] = { "weaker", N_ ("The first graph is weaker: the second entails it, and "
                                          "it does not entail the second.") },
  [COR_RELATION_UNRELATED] = { "unrelated",
                               N_ ("The graphs are unrelated: neither entails the other.") },
};

static void
clear_counterpart (gpointer data)
{
  CorCounterpart *pair = data;

  g_free (pair->node);
  g_free (pair->value);
}

static GArray *
new_mapping (void)
{
  GArray *mapping = g_array_new (FALSE, FALSE, sizeof (CorCounterpart));

  g_array_set_clear_func (mapping, clear_counterpart);
  return mapping;
}

static void
take_counterpart (GArray *mapping, char *node, char *value)
{
  g_array_append_vals (mapping, &(CorCounterpart){ node, value }, 1);
}

static void
record_isomorphism (CorComparison *self, const Side sides[2], GHashTable *partners)
{
  self->relation = COR_RELATION_ISOMORPHIC;
  self->mappings[0] = new_mapping ();
  self->mappings[1] = new_mapping ();

  for (CorTerm node = COR_VOCABULARY_END; node < cor_dictionary_get_size (sides[0].terms); node++)
    {
      CorTerm partner = GPOINTER_TO_UINT (g_hash_table_lookup (partners, GUINT_TO_POINTER (node)));

      if (partner != COR_TERM_NONE)
        {
          char *first = cor_spell_term (sides[0].terms, NULL, node);
          char *second = cor_spell_term (sides[1].terms, NULL, partner);

          take_counterpart (self->mappings[0], first, second);
          take_counterpart (self->mappings[1], g_strdup (second), g_strdup (first));
        }
    }
}

static GArray *
read_witness (const CorEntailment *entailment)
{
  GArray *mapping = new_mapping ();

  for (guint i = 0; i < cor_entailment_get_n_variables (entailment); i++)
    {
      CorTerm variable = cor_entailment_get_variable (entailment, i);
      CorTerm value = cor_entailment_get_value (entailment, 0, variable);

      if (value != variable)
        take_counterpart (
            mapping, g_strconcat ("_:", cor_entailment_get_variable_label (entailment, i), NULL),
            cor_spell_term (cor_entailment_get_dictionary (entailment), NULL, value));
    }
  return mapping;
}

static CorClosure *
close_under (CorClosure *closure, CorRegime regime, GCancellable *cancellable, GError **error)
{
  CorClosureOptions options = *cor_closure_get_options (closure);

  if (options.regime == regime)
    return cor_closure_ref (closure);
  options.regime = regime;
  return cor_closure_new (cor_closure_get_graph (closure), &options, NULL, cancellable, error);
}

static gboolean
try_entailments (CorComparison *self,
                 const Side sides[2],
                 CorRegime regime,
                 GCancellable *cancellable,
                 GError **error)
{
  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (CorClosure) premises =
          close_under (sides[1 - i].closure, regime, cancellable, error);
      g_autoptr (CorEntailment) entailment = NULL;

      if (premises != NULL)
        entailment = cor_entailment_new_for_store (premises, sides[i].terms, sides[i].triples, 1,
                                                   cancellable, error);
      if (entailment == NULL)
        return FALSE;

      self->is_certain &= cor_entailment_is_certain (entailment);
      if (cor_entailment_holds (entailment))
        self->mappings[i] = read_witness (entailment);
    }

  if (self->mappings[1] != NULL)
    self->relation = self->mappings[0] != NULL ? COR_RELATION_EQUIVALENT : COR_RELATION_STRONGER;
  else
    self->relation = self->mappings[0] != NULL ? COR_RELATION_WEAKER : COR_RELATION_UNRELATED;
  return TRUE;
}

CorComparison *
cor_comparison_new (CorClosure *a,
                    CorClosure *b,
                    CorRegime regime,
                    GCancellable *cancellable,
                    GError **error)
{
  g_autoptr (CorComparison) self = g_new0 (CorComparison, 1);
  g_autoptr (CorStore) of_a = cor_dup_asserted_triples (a);
  g_autoptr (CorStore) of_b = cor_dup_asserted_triples (b);
  const Side sides[] = {
    { a, cor_closure_get_dictionary (a), of_a },
    { b, cor_closure_get_dictionary (b), of_b },
  };
  GError *failure = NULL;
  g_autoptr (GHashTable) partners = cor_find_store_isomorphism (
      sides[0].terms, of_a, sides[1].terms, of_b, cancellable, &failure);

  if (failure != NULL)
    {
      g_propagate_error (error, failure);
      return NULL;
    }

  self->is_certain = TRUE;
  if (partners != NULL)
    record_isomorphism (self, sides, partners);
  else if (!try_entailments (self, sides, regime, cancellable, error))
    return NULL;
  return g_steal_pointer (&self);
}

void
cor_comparison_free (CorComparison *self)
{
  g_clear_pointer (&self->mappings[0], g_array_unref);
  g_clear_pointer (&self->mappings[1], g_array_unref);
  g_free (self);
}

const char *
cor_relation_get_name (CorRelation relation)
{
  return relations[relation].name;
}

const char *
cor_relation_describe (CorRelation relation)
{
  return _ (relations[relation].description);
}
