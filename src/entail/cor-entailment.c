#include "config.h"

#include "cor-entailment-private.h"
#include "cor-supposition.h"

#include <glib/gi18n-lib.h>

CorEntailment *
cor_entailment_new_for_store (CorClosure *closure,
                              const CorDictionary *terms,
                              const CorStore *conclusion,
                              guint max_matches,
                              GCancellable *cancellable,
                              GError **error)
{
  g_autoptr (CorEntailment) self = g_atomic_rc_box_new0 (CorEntailment);

  self->closure = cor_closure_ref (closure);
  self->question = cor_question_new (closure, terms, conclusion);
  self->suppositions =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) cor_supposition_free);
  self->lemmas = g_ptr_array_new_with_free_func ((GDestroyNotify) cor_supposition_free);
  self->max_matches = MAX (max_matches, 1);
  self->clashes = cor_clashes_new (closure, COR_DEFAULT_CLASH_LIMIT, cancellable, error);
  if (self->clashes == NULL || !cor_entailment_decide (self, cancellable, error))
    return NULL;
  return g_steal_pointer (&self);
}

CorEntailment *
cor_entailment_new (CorClosure *closure,
                    const CorGraph *conclusion,
                    guint max_matches,
                    GCancellable *cancellable,
                    GError **error)
{
  return cor_entailment_new_for_store (closure, cor_graph_get_dictionary (conclusion),
                                       cor_graph_get_store (conclusion), max_matches, cancellable,
                                       error);
}

CorEntailment *
cor_entailment_ref (CorEntailment *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_entailment (gpointer data)
{
  CorEntailment *self = data;

  g_hash_table_unref (self->suppositions);
  g_ptr_array_unref (self->lemmas);
  g_clear_pointer (&self->definitions, cor_store_unref);
  g_clear_pointer (&self->solution, cor_solution_free);
  g_clear_pointer (&self->clashes, cor_clashes_unref);
  cor_question_free (self->question);
  cor_closure_unref (self->closure);
}

void
cor_entailment_unref (CorEntailment *self)
{
  g_atomic_rc_box_release_full (self, clear_entailment);
}

CorVerdict
cor_entailment_get_verdict (const CorEntailment *self)
{
  return self->verdict;
}

gboolean
cor_entailment_holds (const CorEntailment *self)
{
  return self->verdict != COR_VERDICT_NO;
}

gboolean
cor_entailment_is_certain (const CorEntailment *self)
{
  return cor_entailment_holds (self) ||
         (!self->has_untried_cases &&
          cor_regime_is_complete (cor_closure_get_regime (self->closure)));
}

const char *
cor_entailment_get_headline (const CorEntailment *self)
{
  if (cor_entailment_holds (self))
    return _ ("The conclusion follows");
  return cor_entailment_is_certain (self) ? _ ("The conclusion does not follow")
                                          : _ ("The conclusion does not follow by these rules");
}

static const char *
explain_inconsistent (const CorEntailment *self)
{
  if (cor_solution_is_whole (self->solution))
    return _ ("The input is inconsistent, so everything follows from it. The rules also derive the "
              "conclusion, without regard to that.");
  if (cor_solution_has_standing (self->solution, COR_STANDING_FAILS))
    return _ ("The input is inconsistent, so everything follows from it. That is the only reason: "
              "the rules do not derive the conclusion.");
  return _ ("The input is inconsistent. Nothing can make it true, so everything follows from it.");
}

const char *
cor_entailment_get_explanation (const CorEntailment *self)
{
  if (self->verdict == COR_VERDICT_YES)
    return NULL;
  if (self->verdict == COR_VERDICT_INCONSISTENT)
    return explain_inconsistent (self);
  if (self->verdict == COR_VERDICT_BY_CASES)
    return _ ("No rule derives it, but some things are booleans, and it follows whether each of "
              "them is true or false.");
  if (self->has_untried_cases)
    return _ ("An unknown value lies in a datatype with few values. The conclusion might follow by "
              "trying each of them, which no rule does.");
  if (!cor_entailment_is_certain (self))
    return cor_regime_get_caveat (cor_closure_get_regime (self->closure));
  return _ ("That does not make it false: the input leaves it open. More may be true than is "
            "written, and two names may denote one thing.");
}

CorClashes *
cor_entailment_get_clashes (const CorEntailment *self)
{
  return self->clashes;
}

CorClosure *
cor_entailment_get_closure (const CorEntailment *self)
{
  return self->closure;
}

CorDictionary *
cor_entailment_get_dictionary (const CorEntailment *self)
{
  CorDictionary *of_closure = cor_closure_get_dictionary (self->closure);
  CorDictionary *of_question = self->question->dictionary;

  return cor_dictionary_get_size (of_closure) > cor_dictionary_get_size (of_question) ? of_closure
                                                                                      : of_question;
}

CorNames *
cor_entailment_dup_names (const CorEntailment *self, CorNames *base)
{
  CorDictionary *dictionary = cor_entailment_get_dictionary (self);
  g_autoptr (CorStore) store = NULL;

  if (self->definitions == NULL)
    return cor_names_new_layer (base, dictionary);

  store = cor_store_new_layer (cor_names_get_store (base));
  for (CorTripleId id = 0; id < cor_store_get_size (self->definitions); id++)
    cor_store_add (store, cor_store_get (self->definitions, id), NULL);
  return cor_names_new (dictionary, store, cor_names_get_prefixes (base),
                        cor_names_get_style (base));
}

static gboolean
is_lemma (const CorEntailment *self, guint index)
{
  return index >= self->question->n_triples;
}

static const CorSupposition *
get_supposition (const CorEntailment *self, guint index)
{
  if (is_lemma (self, index))
    return g_ptr_array_index (self->lemmas, index - self->question->n_triples);
  return g_hash_table_lookup (self->suppositions, GUINT_TO_POINTER (index));
}

guint
cor_entailment_get_n_triples (const CorEntailment *self)
{
  return self->question->n_triples + self->lemmas->len;
}

CorTriple
cor_entailment_get_triple (const CorEntailment *self, guint index)
{
  return is_lemma (self, index) ? get_supposition (self, index)->goal
                                : self->question->triples[index];
}

CorStanding
cor_entailment_get_standing (const CorEntailment *self, guint index)
{
  return is_lemma (self, index) ? COR_STANDING_REFUTED
                                : cor_solution_get_standing (self->solution, index);
}

gboolean
cor_entailment_is_definition (const CorEntailment *self, guint index)
{
  return self->definitions != NULL &&
         cor_store_contains (self->definitions, cor_entailment_get_triple (self, index));
}

const char *
cor_entailment_get_argument (const CorEntailment *self, guint index)
{
  const CorSupposition *supposition = get_supposition (self, index);

  if (cor_entailment_is_definition (self, index))
    return _ ("It only spells out an expression of the question, which OWL takes for granted.");
  return supposition != NULL ? supposition->argument : NULL;
}

guint
cor_entailment_get_part (const CorEntailment *self, guint index)
{
  if (is_lemma (self, index))
    return self->question->parts->n_parts + (index - self->question->n_triples);
  return self->question->part_of[index];
}

guint
cor_entailment_get_n_variables (const CorEntailment *self)
{
  return self->question->variables->len;
}

CorTerm
cor_entailment_get_variable (const CorEntailment *self, guint index)
{
  return g_array_index (self->question->variables, CorQuestionVariable, index).term;
}

const char *
cor_entailment_get_variable_label (const CorEntailment *self, guint index)
{
  return g_array_index (self->question->variables, CorQuestionVariable, index).label;
}

gboolean
cor_entailment_is_variable (const CorEntailment *self, CorTerm term)
{
  return cor_question_find_variable (self->question, term) != NULL;
}

const char *
cor_entailment_find_label (const CorEntailment *self, CorTerm term)
{
  return cor_question_find_label (self->question, term);
}

guint
cor_entailment_get_n_matches (const CorEntailment *self)
{
  return cor_solution_get_n_matches (self->solution);
}

gboolean
cor_entailment_has_more_matches (const CorEntailment *self)
{
  return cor_solution_has_more_matches (self->solution);
}

CorTriple
cor_entailment_get_instance (const CorEntailment *self, guint match, guint index)
{
  return is_lemma (self, index) ? cor_entailment_get_triple (self, index)
                                : cor_solution_get_instance (self->solution, match, index);
}

CorTerm
cor_entailment_get_value (const CorEntailment *self, guint match, CorTerm term)
{
  const CorQuestionVariable *variable = cor_question_find_variable (self->question, term);

  if (variable == NULL)
    return term;
  return cor_triple_get_term (cor_entailment_get_instance (self, match, variable->first_place / 3),
                              variable->first_place % 3);
}

CorProof *
cor_entailment_prove (const CorEntailment *self,
                      guint match,
                      guint index,
                      GCancellable *cancellable,
                      GError **error)
{
  const CorSupposition *supposition = get_supposition (self, index);
  CorTripleId id = cor_store_find (cor_closure_get_store (self->closure),
                                   cor_entailment_get_instance (self, match, index));

  if (supposition != NULL)
    return cor_supposition_prove (supposition, cancellable, error);

  g_return_val_if_fail (id != COR_TRIPLE_ID_NONE, NULL);
  return cor_proof_new (self->closure, COR_GOAL_TRIPLE (id), cancellable, error);
}

guint
cor_entailment_get_last_steps (const CorEntailment *self,
                               guint match,
                               guint index,
                               CorLastStep steps[2])
{
  CorRegime regime = cor_closure_get_regime (self->closure);
  CorTriple asked = cor_entailment_get_triple (self, index);
  CorTriple instance = cor_entailment_get_instance (self, match, index);
  CorTriple halfway = { instance.subject, instance.predicate, asked.object };
  guint n_steps = 0;

  if (regime != COR_REGIME_RDFS_2004)
    return 0;

  if (!cor_triple_equal (instance, halfway))
    steps[n_steps++] = (CorLastStep){ cor_regime_find_rule (regime, "se1"), instance, halfway };
  if (!cor_triple_equal (halfway, asked))
    steps[n_steps++] = (CorLastStep){ cor_regime_find_rule (regime, "se2"), halfway, asked };
  return n_steps;
}
