/* The ways to answer a question, from the cheapest on. */

#include "config.h"

#include "cor-cases.h"
#include "cor-definitions.h"
#include "cor-entailment-private.h"
#include "cor-reduction.h"
#include "cor-unknown-values.h"

#include <glib/gi18n-lib.h>

/* Each argument takes an overlay. After this many triples have failed, the rest are left untried.
 */
#define MAX_FAILED_ARGUMENTS 20

static gboolean
has_failure (const CorEntailment *self)
{
  return cor_solution_has_standing (self->solution, COR_STANDING_FAILS);
}

static gboolean
match_afresh (CorEntailment *self, CorPass pass, GCancellable *cancellable, GError **error)
{
  g_clear_pointer (&self->solution, cor_solution_free);
  self->solution =
      cor_solution_new (self->question, self->question->triples, self->closure, self->max_matches);
  return cor_solution_match (self->solution, pass, cancellable, error);
}

static void
move_to (CorEntailment *self, CorClosure *overlay)
{
  cor_closure_unref (self->closure);
  self->closure = cor_closure_ref (overlay);
}

static gboolean
grant_definitions (CorEntailment *self, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorStore) definitions =
      cor_find_definitions (self->question, self->solution, self->closure);
  guint n_triples = cor_store_get_size (definitions);
  g_autofree CorTriple *triples = g_new (CorTriple, n_triples);
  CorOverlay overlay = { .triples = triples, .n_triples = n_triples, .stops_at_clash = TRUE };
  g_autoptr (CorClosure) granted = NULL;

  if (n_triples == 0)
    return TRUE;

  for (guint i = 0; i < n_triples; i++)
    triples[i] = cor_store_get (definitions, i);
  granted = cor_closure_extend (self->closure, &overlay, cancellable, error);
  if (granted == NULL || !cor_closure_is_consistent (granted))
    return granted != NULL;

  move_to (self, granted);
  cor_question_fix_variables (self->question, definitions);
  self->definitions = g_steal_pointer (&definitions);
  return match_afresh (self, COR_PASS_SURVEY, cancellable, error);
}

/* NULL without an error if no argument fits. */
static CorSupposition *
argue_for (CorEntailment *self, CorTriple goal, GCancellable *cancellable, GError **error)
{
  CorSupposition *supposition = cor_supposition_new (self->closure, goal, cancellable, error);

  if (supposition != NULL || *error != NULL)
    return supposition;
  return cor_reduce (self->closure, goal, self->lemmas, cancellable, error);
}

static gboolean
argue_for_failures (CorEntailment *self, GCancellable *cancellable, GError **error)
{
  guint n_failed = 0;

  for (guint i = 0; i < self->question->n_triples; i++)
    {
      g_autoptr (CorSupposition) supposition = NULL;
      GError *failure = NULL;

      if (cor_solution_get_standing (self->solution, i) != COR_STANDING_FAILS ||
          !cor_question_is_arguable (self->question, i))
        continue;

      if (n_failed == MAX_FAILED_ARGUMENTS)
        {
          cor_solution_set_standing (self->solution, i, COR_STANDING_UNTRIED);
          continue;
        }

      supposition = argue_for (self, self->question->triples[i], cancellable, &failure);
      if (failure != NULL)
        {
          g_propagate_error (error, failure);
          return FALSE;
        }

      if (supposition == NULL || !supposition->succeeds)
        n_failed++;
      else
        {
          cor_solution_set_standing (self->solution, i, COR_STANDING_REFUTED);
          g_hash_table_insert (self->suppositions, GUINT_TO_POINTER (i),
                               g_steal_pointer (&supposition));
        }
    }
  return TRUE;
}

/* For a question that the rules alone do not bear out. */
static gboolean
try_cases (CorEntailment *self, GCancellable *cancellable, GError **error)
{
  CorCases cases = cor_try_cases (self->question, self->closure, cancellable, error);

  self->verdict = cases == COR_CASES_ALL_HOLD ? COR_VERDICT_BY_CASES : COR_VERDICT_NO;
  self->has_untried_cases = cases == COR_CASES_NOT_ALL_TRIED;
  if (cases == COR_CASES_ALL_HOLD)
    cor_solution_excuse (self->solution);
  return cases != COR_CASES_FAILED;
}

static gboolean
decide_in_overlay (CorEntailment *self, GCancellable *cancellable, GError **error)
{
  if (!match_afresh (self, COR_PASS_SURVEY, cancellable, error))
    return FALSE;

  if (has_failure (self) && cor_closure_get_regime (self->closure) == COR_REGIME_OWL2_RL &&
      !(grant_definitions (self, cancellable, error) &&
        argue_for_failures (self, cancellable, error)))
    return FALSE;

  if (!has_failure (self) && !cor_solution_is_whole (self->solution) &&
      !cor_solution_match (self->solution, COR_PASS_SEARCH, cancellable, error))
    return FALSE;

  if (has_failure (self))
    return try_cases (self, cancellable, error);
  if (cor_solution_is_whole (self->solution))
    return TRUE;

  g_set_error_literal (
      error, COR_ERROR, COR_ERROR_LIMIT,
      _ ("Undecided: the search for a match of the blank nodes reached its limit"));
  return FALSE;
}

/* Making an unknown thing equal to a value can, after a clash, go on to derive every triple. */
static gboolean
may_collapse (const CorClosure *closure)
{
  g_autoptr (GArray) unknowns = cor_list_unknown_values (closure);

  for (guint i = 0; i < unknowns->len; i++)
    if (g_array_index (unknowns, CorUnknownValue, i).space.size == 1)
      return TRUE;
  return FALSE;
}

static gboolean
is_consistent (const CorEntailment *self)
{
  return cor_clashes_get_size (self->clashes) == 0;
}

gboolean
cor_entailment_decide (CorEntailment *self, GCancellable *cancellable, GError **error)
{
  gboolean has_overlay = is_consistent (self) || !may_collapse (self->closure);
  g_autoptr (CorClosure) overlay = NULL;

  self->verdict = is_consistent (self) ? COR_VERDICT_YES : COR_VERDICT_INCONSISTENT;

  /* Most questions that follow need neither their own terms nor the value-space steps. A match
   * among the asserted triples is the quickest to find, and the plainest to read. */
  if (self->max_matches == 1 || self->question->variables->len == 0 || !has_overlay)
    {
      if (!match_afresh (self, COR_PASS_ASSERTED, cancellable, error) ||
          !cor_solution_match (self->solution, COR_PASS_GLANCE, cancellable, error))
        return FALSE;

      cor_solution_excuse (self->solution);
      if (cor_solution_is_whole (self->solution) || !has_overlay)
        return TRUE;
    }

  overlay = cor_question_extend (self->question, self->closure, cancellable, error);
  if (overlay == NULL)
    return FALSE;
  move_to (self, overlay);

  /* A clash may need a value that only the question mentions, but that exists all the same. */
  if (is_consistent (self) && !cor_closure_is_consistent (overlay))
    {
      self->verdict = COR_VERDICT_INCONSISTENT;
      cor_clashes_unref (self->clashes);
      self->clashes = cor_clashes_new (overlay, COR_DEFAULT_CLASH_LIMIT, cancellable, error);
      if (self->clashes == NULL)
        return FALSE;
    }

  /* With one bad literal in a file, what the rules derive is still what the user wants to know. */
  return is_consistent (self) ? decide_in_overlay (self, cancellable, error)
                              : match_afresh (self, COR_PASS_SURVEY, cancellable, error);
}
