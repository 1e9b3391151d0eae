#include "config.h"

#include "cor-countermodel-private.h"

#include "cor-asserted.h"
#include "cor-evaluation.h"
#include "cor-interpretation-private.h"
#include "cor-spelling.h"
#include "cor-unknown-values.h"
#include "cor-value.h"

#include <glib/gi18n-lib.h>

#define MAX_QUOTED_CHARS 100

gboolean
cor_countermodel_is_offered (CorRegime regime)
{
  return regime == COR_REGIME_SIMPLE || regime == COR_REGIME_D || regime == COR_REGIME_RDF ||
         regime == COR_REGIME_RDFS;
}

static const CorPrefixes *
get_prefixes (const CorClosure *closure)
{
  return cor_graph_get_prefixes (cor_closure_get_graph (closure));
}

static void
refuse_finite (const CorClosure *world, CorTerm term, GError **error)
{
  g_autofree char *spelling =
      cor_spell_term (cor_closure_get_dictionary (world), get_prefixes (world), term);
  g_autofree char *name = cor_spell_line (spelling, -1, MAX_QUOTED_CHARS);

  g_set_error (error, COR_ERROR, COR_ERROR_LIMIT,
               _ ("No countermodel can be offered: %s is an unknown value of a finite datatype, so "
                  "the answer may depend on which of its values that is."),
               name);
}

static void
refuse_unsure (GError **error)
{
  g_set_error_literal (error, COR_ERROR, COR_ERROR_LIMIT,
                       _ ("No countermodel can be offered: no rule derives the conclusion, but the "
                          "world that was tried for it did not pass the check."));
}

/* Appends the further types that make @unknown like one of endlessly many values that lie in as few
 * datatypes as can be. An integer has two such choices, and @is_positive makes one. */
static void
choose_datatypes (const CorClosure *world,
                  const CorUnknownValue *unknown,
                  gboolean is_positive,
                  GArray *types)
{
  CorDatatypes positive = cor_datatypes_with (unknown->datatypes, COR_XSD_POSITIVE_INTEGER);
  gboolean is_integer = cor_datatypes_contains (unknown->space.containing, COR_XSD_INTEGER);
  CorValueSpace cell = { 0 };

  if (!(is_positive && is_integer && cor_value_space_get_cell (positive, 0, &cell)))
    cor_value_space_get_cell (unknown->datatypes, 0, &cell);

  COR_DATATYPES_FOREACH (
      datatype, cor_datatypes_intersection (cell.containing, cor_closure_get_datatypes (world)))
    if (!cor_datatypes_contains (unknown->datatypes, datatype))
      g_array_append_vals (types, &COR_TRIPLE (unknown->term, COR_RDF_TYPE, datatype), 1);
}

/* The rules leave open whether an unknown integer is positive, but a world cannot. */
static CorClosure *
settle_unknown_values (CorClosure *closure,
                       gboolean is_positive,
                       GCancellable *cancellable,
                       GError **error)
{
  g_autoptr (CorClosure) world = cor_closure_ref (closure);

  while (cor_closure_is_consistent (world))
    {
      g_autoptr (GArray) unknowns = cor_list_unknown_values (world);
      g_autoptr (GArray) types = g_array_new (FALSE, FALSE, sizeof (CorTriple));
      g_autoptr (CorClosure) before = NULL;

      for (guint i = 0; i < unknowns->len; i++)
        {
          const CorUnknownValue *unknown = &g_array_index (unknowns, CorUnknownValue, i);

          if (unknown->space.is_finite)
            {
              refuse_finite (world, unknown->term, error);
              return NULL;
            }
          choose_datatypes (world, unknown, is_positive, types);
        }
      if (types->len == 0)
        return g_steal_pointer (&world);

      before = g_steal_pointer (&world);
      world = cor_closure_extend (
          before,
          &(CorOverlay){ .triples = (const CorTriple *) types->data, .n_triples = types->len },
          cancellable, error);
      if (world == NULL)
        return NULL;
    }

  refuse_unsure (error);
  return NULL;
}

typedef struct
{
  CorCountermodel *countermodel;
  const CorDictionary *terms;
  GHashTable *values; /* from the key of a value to its element */
  GString *key;
} Builder;

/* Each term stands for itself, and equal values for one element. */
static CorElement
add_term (Builder *self, CorTerm term)
{
  CorCountermodel *model = self->countermodel;
  CorElement element = model->elements[term];
  CorValueStatus status;
  CorTermParts parts;

  if (element != COR_ELEMENT_NONE)
    return element;

  parts = cor_dictionary_get_parts (self->terms, term);
  status = cor_value_get_key (&parts, cor_closure_get_datatypes (model->world), self->key);
  if (status == COR_VALUE_KNOWN)
    element = GPOINTER_TO_UINT (g_hash_table_lookup (self->values, self->key->str));

  if (element == COR_ELEMENT_NONE)
    {
      g_autofree char *id = cor_spell_term (self->terms, get_prefixes (model->world), term);

      element = cor_interpretation_add_element (model->interpretation, id, COR_ELEMENT_RESOURCE);
      if (status == COR_VALUE_KNOWN)
        g_hash_table_insert (self->values, g_strdup (self->key->str), GUINT_TO_POINTER (element));
    }

  if (parts.kind != COR_TERM_BLANK && status != COR_VALUE_ILL_TYPED)
    cor_interpretation_add_name (model->interpretation, term, element);
  model->elements[term] = element;
  return element;
}

static void
add_triple (Builder *self, CorTriple triple)
{
  CorCountermodel *model = self->countermodel;
  CorTriple pair;

  pair.subject = add_term (self, triple.subject);
  pair.predicate = add_term (self, triple.predicate);
  pair.object = add_term (self, triple.object);
  cor_interpretation_add_pair (model->interpretation, pair);

  cor_interpretation_add_flags (model->interpretation, pair.predicate, COR_ELEMENT_PROPERTY);
  if (triple.predicate == COR_RDF_TYPE && triple.object == COR_RDF_PROPERTY &&
      cor_regime_is_generalized (cor_closure_get_regime (model->world)))
    cor_interpretation_add_flags (model->interpretation, pair.subject, COR_ELEMENT_PROPERTY);
}

/* An ill-typed literal denotes nothing, and so needs no element. */
static gboolean
needs_element (const CorCountermodel *self, CorTerm asked)
{
  CorTermParts parts = cor_dictionary_get_parts (cor_closure_get_dictionary (self->world), asked);

  return !cor_entailment_is_variable (self->entailment, asked) &&
         cor_value_classify (&parts, cor_closure_get_datatypes (self->world), NULL) !=
             COR_VALUE_ILL_TYPED;
}

static void
interpret_world (CorCountermodel *self)
{
  CorDictionary *terms = cor_closure_get_dictionary (self->world);
  const CorStore *store = cor_closure_get_store (self->world);
  g_autoptr (GHashTable) values = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) key = g_string_new (NULL);
  Builder builder = { self, terms, values, key };

  self->interpretation = cor_interpretation_new (terms, FALSE);
  self->elements = g_new0 (CorElement, cor_dictionary_get_size (terms));
  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    add_triple (&builder, cor_store_get (store, id));

  for (guint i = 0; i < cor_entailment_get_n_triples (self->entailment); i++)
    {
      CorTriple triple = cor_entailment_get_triple (self->entailment, i);
      const CorTerm asked[] = { triple.subject, triple.predicate, triple.object };

      for (guint j = 0; j < G_N_ELEMENTS (asked); j++)
        if (needs_element (self, asked[j]))
          add_term (&builder, asked[j]);
    }
}

static gboolean
expect_truth (CorCountermodel *self,
              CorStore *triples,
              CorRegime regime,
              gboolean truth,
              GCancellable *cancellable,
              GError **error)
{
  CorEvaluationRequest request = {
    .dictionary = cor_closure_get_dictionary (self->world),
    .store = triples,
    .regime = regime,
    .datatypes = cor_closure_get_options (self->world)->datatypes,
  };
  g_autoptr (CorEvaluation) evaluation =
      cor_evaluation_new (self->interpretation, &request, cancellable, error);

  if (evaluation == NULL)
    return FALSE;
  if (cor_evaluation_is_true (evaluation) == truth &&
      cor_evaluation_get_n_breaches (evaluation) == 0)
    return TRUE;

  refuse_unsure (error);
  return FALSE;
}

static gboolean
check (CorCountermodel *self, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorStore) premises =
      cor_dup_asserted_triples (cor_entailment_get_closure (self->entailment));
  g_autoptr (CorStore) conclusion = cor_store_new ();

  for (guint i = 0; i < cor_entailment_get_n_triples (self->entailment); i++)
    cor_store_add (conclusion, cor_entailment_get_triple (self->entailment, i), NULL);

  /* Each name is listed, so truth is the same in every regime: check the conditions only once. */
  return expect_truth (self, conclusion, COR_REGIME_SIMPLE, FALSE, cancellable, error) &&
         expect_truth (self, premises, cor_closure_get_regime (self->world), TRUE, cancellable,
                       error);
}

static void
clear_world (CorCountermodel *self)
{
  g_clear_pointer (&self->world, cor_closure_unref);
  g_clear_pointer (&self->interpretation, cor_interpretation_unref);
  g_clear_pointer (&self->elements, g_free);
}

static gboolean
try_signs (CorCountermodel *self,
           CorClosure *closure,
           gboolean is_positive,
           GCancellable *cancellable,
           GError **error)
{
  clear_world (self);
  self->world = settle_unknown_values (closure, is_positive, cancellable, error);
  if (self->world == NULL)
    return FALSE;

  interpret_world (self);
  return check (self, cancellable, error);
}

static gboolean
try_world (CorCountermodel *self, CorClosure *closure, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) unknowns = cor_list_unknown_values (closure);

  return (unknowns->len > 0 && try_signs (self, closure, TRUE, cancellable, NULL)) ||
         try_signs (self, closure, FALSE, cancellable, error);
}

/* Whether the world shows what the failure claims, now that unknown values have more types. */
static gboolean
shows_failure (const CorCountermodel *self)
{
  return !cor_store_contains (cor_closure_get_store (self->world), self->failure.absent);
}

CorCountermodel *
cor_countermodel_new (CorEntailment *entailment, GCancellable *cancellable, GError **error)
{
  CorClosure *closure = cor_entailment_get_closure (entailment);
  g_autoptr (CorCountermodel) self = g_atomic_rc_box_new0 (CorCountermodel);
  g_autoptr (CorClosure) extended = NULL;
  gboolean is_shown;

  self->entailment = cor_entailment_ref (entailment);
  if (!cor_countermodel_check_regime (cor_closure_get_regime (closure), error) ||
      !cor_find_failure (entailment, &self->failure, &self->is_only_intensional, &extended,
                         cancellable, error))
    return NULL;

  is_shown = extended != NULL && try_world (self, extended, cancellable, NULL);
  if (!is_shown && !try_world (self, closure, cancellable, error))
    return NULL;

  if (self->failure.kind == COR_FAILURE_EXCEPTION &&
      (!shows_failure (self) || (extended != NULL && !is_shown)))
    {
      self->failure.kind = COR_FAILURE_ABSENT;
      self->failure.absent = cor_entailment_get_triple (entailment, self->failure.index);
    }
  if (!shows_failure (self))
    self->failure.kind = COR_FAILURE_UNKNOWN;
  return g_steal_pointer (&self);
}

gboolean
cor_countermodel_check_regime (CorRegime regime, GError **error)
{
  if (cor_countermodel_is_offered (regime))
    return TRUE;

  g_set_error (error, COR_ERROR, COR_ERROR_LIMIT,
               _ ("No countermodel can be offered under %s, whose closure need not be a model. "
                  "Choose simple, d, rdf or rdfs."),
               cor_regime_get_name (regime));
  return FALSE;
}

CorCountermodel *
cor_countermodel_ref (CorCountermodel *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_countermodel (gpointer data)
{
  CorCountermodel *self = data;

  clear_world (self);
  cor_entailment_unref (self->entailment);
}

void
cor_countermodel_unref (CorCountermodel *self)
{
  g_atomic_rc_box_release_full (self, clear_countermodel);
}

CorInterpretation *
cor_countermodel_get_interpretation (const CorCountermodel *self)
{
  return self->interpretation;
}

gboolean
cor_countermodel_get_absent_triple (const CorCountermodel *self, CorTriple *triple)
{
  *triple = self->failure.absent;
  return self->failure.kind != COR_FAILURE_NO_MATCH && self->failure.kind != COR_FAILURE_UNKNOWN;
}
