#pragma once

#include "cor-entailment.h"
#include "cor-question.h"

G_BEGIN_DECLS

/* Private to this folder: the matches of each part of a question in one closure. */
typedef struct _CorSolution CorSolution;

typedef enum
{
  COR_PASS_ASSERTED, /* takes the parts that match the triples as written, and decides no other */
  COR_PASS_GLANCE,   /* stops at the first part that does not match easily */
  COR_PASS_SURVEY,   /* decides each part that is easy, and finds the triples that are to blame */
  COR_PASS_SEARCH,   /* works at the parts that are left, until one fails */
} CorPass;

/* For @triples, which are those of @question or an instance of them. All three are borrowed. At
 * first each triple is untried. */
CorSolution *cor_solution_new (const CorQuestion *question,
                               const CorTriple *triples,
                               CorClosure *closure,
                               guint max_matches);
void cor_solution_free (CorSolution *self);

/* Goes over the parts that are not yet decided. Fails only when cancelled. */
gboolean cor_solution_match (CorSolution *self,
                             CorPass pass,
                             GCancellable *cancellable,
                             GError **error);

CorStanding cor_solution_get_standing (const CorSolution *self, guint index);
void cor_solution_set_standing (CorSolution *self, guint index, CorStanding standing);

/* Makes each triple that fails untried, for when the answer is yes all the same. */
void cor_solution_excuse (CorSolution *self);

gboolean cor_solution_has_standing (const CorSolution *self, CorStanding standing);

/* Whether every triple is matched or refuted. */
gboolean cor_solution_is_whole (const CorSolution *self);

guint cor_solution_get_n_matches (const CorSolution *self);
gboolean cor_solution_has_more_matches (const CorSolution *self);

/* Triple @index of the question as it is in @match, if its part has one. */
CorTriple cor_solution_get_instance (const CorSolution *self, guint match, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorSolution, cor_solution_free)

G_END_DECLS
