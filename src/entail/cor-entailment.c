#include "config.h"

#include "cor-entailment.h"

#include "cor-cases.h"
#include "cor-solution.h"
#include "cor-supposition.h"

#include <glib/gi18n-lib.h>

/* Each supposition takes an overlay. After this many have failed, the rest are left untried. */
#define MAX_FAILED_SUPPOSITIONS 20

struct _CorEntailment
{
  CorVerdict verdict;
  gboolean has_untried_cases;
  CorClashes *clashes;
  CorClosure *closure;
  CorQuestion *question;
  CorSolution *solution;
  GHashTable *suppositions; /* by the number of the triple */
};

static gboolean
solve (CorEntailment *self,
       guint max_matches,
       CorEffort effort,
       GCancellable *cancellable,
       GError **error)
{
  g_clear_pointer (&self->solution, cor_solution_free);
  self->solution = cor_solution_new (self->question, self->question->triples, self->closure,
                                     max_matches, effort, cancellable, error);
  return self->solution != NULL;
}

static gboolean
is_ground (const CorEntailment *self, CorTriple triple)
{
  return !cor_entailment_is_variable (self, triple.subject) &&
         !cor_entailment_is_variable (self, triple.predicate) &&
         !cor_entailment_is_variable (self, triple.object);
}

static gboolean
try_suppositions (CorEntailment *self, GCancellable *cancellable, GError **error)
{
  guint n_failed = 0;

  for (guint i = 0; i < self->question->n_triples; i++)
    {
      g_autoptr (CorSupposition) supposition = NULL;
      GError *failure = NULL;

      if (cor_solution_get_standing (self->solution, i) != COR_STANDING_FAILS ||
          !is_ground (self, self->question->triples[i]))
        continue;

      if (n_failed == MAX_FAILED_SUPPOSITIONS)
        {
          cor_solution_set_standing (self->solution, i, COR_STANDING_UNTRIED);
          continue;
        }

      supposition =
          cor_supposition_new (self->closure, self->question->triples[i], cancellable, &failure);
      if (failure != NULL)
        {
          g_propagate_error (error, failure);
          return FALSE;
        }

      if (supposition != NULL && supposition->succeeds)
        {
          cor_solution_set_standing (self->solution, i, COR_STANDING_REFUTED);
          g_hash_table_insert (self->suppositions, GUINT_TO_POINTER (i),
                               g_steal_pointer (&supposition));
        }
      else if (supposition != NULL)
        n_failed++;
    }
  return TRUE;
}

/* For a question that the overlay has no match for. */
static gboolean
argue (CorEntailment *self, GCancellable *cancellable, GError **error)
{
  CorCases cases;

  if (cor_closure_get_regime (self->closure) == COR_REGIME_OWL2_RL &&
      !try_suppositions (self, cancellable, error))
    return FALSE;
  if (cor_solution_is_whole (self->solution))
    return TRUE;

  if (!cor_solution_has_standing (self->solution, COR_STANDING_FAILS))
    {
      g_set_error_literal (error, COR_ERROR, COR_ERROR_LIMIT,
                           _ ("Undecided: the search for a match of the blank nodes reached its "
                              "limit"));
      return FALSE;
    }

  cases = cor_try_cases (self->question, self->closure, cancellable, error);
  self->verdict = cases == COR_CASES_ALL_HOLD ? COR_VERDICT_BY_CASES : COR_VERDICT_NO;
  self->has_untried_cases = cases == COR_CASES_NOT_ALL_TRIED;
  for (guint i = 0; cases == COR_CASES_ALL_HOLD && i < self->question->n_triples; i++)
    if (cor_solution_get_standing (self->solution, i) == COR_STANDING_FAILS)
      cor_solution_set_standing (self->solution, i, COR_STANDING_UNTRIED);
  return cases != COR_CASES_FAILED;
}

static gboolean
decide (CorEntailment *self, guint max_matches, GCancellable *cancellable, GError **error)
{
  gboolean is_consistent = cor_clashes_get_size (self->clashes) == 0;
  CorClosure *overlay;

  self->verdict = is_consistent ? COR_VERDICT_YES : COR_VERDICT_INCONSISTENT;

  /* Most questions that follow need neither their own terms nor the value-space steps. */
  if (max_matches == 1 || self->question->variables->len == 0 || !is_consistent)
    {
      if (!solve (self, max_matches, COR_EFFORT_GLANCE, cancellable, error))
        return FALSE;
      for (guint i = 0; !is_consistent && i < self->question->n_triples; i++)
        if (cor_solution_get_standing (self->solution, i) == COR_STANDING_FAILS)
          cor_solution_set_standing (self->solution, i, COR_STANDING_UNTRIED);
      if (!is_consistent || cor_solution_is_whole (self->solution))
        return TRUE;
    }

  overlay = cor_question_extend (self->question, self->closure, cancellable, error);
  if (overlay == NULL)
    return FALSE;
  cor_closure_unref (self->closure);
  self->closure = overlay;

  return solve (self, max_matches, COR_EFFORT_EXPLAIN, cancellable, error) &&
         (cor_solution_is_whole (self->solution) || argue (self, cancellable, error));
}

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
  self->clashes = cor_clashes_new (closure, COR_DEFAULT_CLASH_LIMIT, cancellable, error);
  if (self->clashes == NULL || !decide (self, MAX (max_matches, 1), cancellable, error))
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

const char *
cor_entailment_get_explanation (const CorEntailment *self)
{
  if (self->verdict == COR_VERDICT_YES)
    return NULL;
  if (self->verdict == COR_VERDICT_INCONSISTENT)
    return _ ("The input is inconsistent. Nothing can make it true, so everything follows from it.");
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

guint
cor_entailment_get_n_triples (const CorEntailment *self)
{
  return self->question->n_triples;
}

CorTriple
cor_entailment_get_triple (const CorEntailment *self, guint index)
{
  return self->question->triples[index];
}

CorStanding
cor_entailment_get_standing (const CorEntailment *self, guint index)
{
  return cor_solution_get_standing (self->solution, index);
}

const char *
cor_entailment_get_argument (const CorEntailment *self, guint index)
{
  CorSupposition *supposition = g_hash_table_lookup (self->suppositions, GUINT_TO_POINTER (index));

  return supposition != NULL ? supposition->argument : NULL;
}

guint
cor_entailment_get_part (const CorEntailment *self, guint index)
{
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
  const CorQuestionVariable *variable = cor_question_find_variable (self->question, term);

  return variable != NULL ? variable->label : NULL;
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
  return cor_solution_get_instance (self->solution, match, index);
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
  CorSupposition *supposition = g_hash_table_lookup (self->suppositions, GUINT_TO_POINTER (index));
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
