#pragma once

#include "cor-entailment.h"
#include "cor-question.h"

G_BEGIN_DECLS

/* Private to this folder: the matches of each part of a question in one closure. */
typedef struct _CorSolution CorSolution;

typedef enum
{
  COR_EFFORT_GLANCE,  /* gives up at the first part that does not match easily */
  COR_EFFORT_DECIDE,  /* stops at the first part that fails */
  COR_EFFORT_EXPLAIN, /* tries all parts, and finds the triples that are to blame */
} CorEffort;

/* Matches @triples, which are those of @question or an instance of them. A part that is undecided
 * stays untried. Fails only when cancelled. @question must outlive the result. */
CorSolution *cor_solution_new (const CorQuestion *question,
                               const CorTriple *triples,
                               CorClosure *closure,
                               guint max_matches,
                               CorEffort effort,
                               GCancellable *cancellable,
                               GError **error);
void cor_solution_free (CorSolution *self);

CorStanding cor_solution_get_standing (const CorSolution *self, guint index);
void cor_solution_set_standing (CorSolution *self, guint index, CorStanding standing);
gboolean cor_solution_has_standing (const CorSolution *self, CorStanding standing);

/* Whether every triple is matched or refuted. */
gboolean cor_solution_is_whole (const CorSolution *self);

guint cor_solution_get_n_matches (const CorSolution *self);
gboolean cor_solution_has_more_matches (const CorSolution *self);

/* Triple @index of the question as it is in @match, if its part has one. */
CorTriple cor_solution_get_instance (const CorSolution *self, guint match, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorSolution, cor_solution_free)

G_END_DECLS
