#pragma once

#include "cor-entailment.h"
#include "cor-solution.h"

G_BEGIN_DECLS

struct _CorEntailment
{
  CorVerdict verdict;
  gboolean has_untried_cases;
  guint max_matches;
  CorClashes *clashes;
  CorClosure *closure;
  CorQuestion *question;
  CorSolution *solution;

  /* Under owl2-rl. */
  CorStore *definitions;    /* the triples that were taken for granted, or NULL */
  GHashTable *suppositions; /* by the number of the triple */
  GPtrArray *lemmas;        /* of CorSupposition; they are numbered after the conclusion */
};

/* Finds the verdict. @self has its closure, clashes and question. */
gboolean cor_entailment_decide (CorEntailment *self, GCancellable *cancellable, GError **error);

G_END_DECLS
