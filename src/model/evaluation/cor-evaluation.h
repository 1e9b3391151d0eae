#pragma once

#include "cor-closure.h"
#include "cor-interpretation.h"

G_BEGIN_DECLS

/* Whether a graph is true in an interpretation, and whether that meets a regime's conditions. It is
 * immutable, and any thread may use it. Its texts are in the user's language, and not markup. */
typedef struct _CorEvaluation CorEvaluation;

typedef struct
{
  const char *condition; /* an id that is not translated, such as "domain" */
  char *message;
} CorBreach;

/* The graph to evaluate, and the regime. */
typedef struct
{
  CorDictionary *dictionary;
  CorStore *store;
  const CorPrefixes *prefixes; /* for the texts; may be NULL */
  CorRegime regime;
  CorDatatypes datatypes; /* as the user chose them */
} CorEvaluationRequest;

/* Fails with COR_ERROR_LIMIT when the search for an assignment is undecided, or when cancelled. */
CorEvaluation *cor_evaluation_new (CorInterpretation *interpretation,
                                   const CorEvaluationRequest *request,
                                   GCancellable *cancellable,
                                   GError **error);
CorEvaluation *cor_evaluation_ref (CorEvaluation *self);
void cor_evaluation_unref (CorEvaluation *self);

/* Whether some assignment makes every triple true. */
gboolean cor_evaluation_is_true (const CorEvaluation *self);

/* Under the assignment below, for each triple of the request's store. */
gboolean cor_evaluation_is_triple_true (const CorEvaluation *self, CorTripleId id);
char *cor_evaluation_dup_reason (const CorEvaluation *self, CorTripleId id);

/* The pair that the triple asks for, with COR_ELEMENT_NONE where a name denotes nothing. */
CorTriple cor_evaluation_get_pair (const CorEvaluation *self, CorTripleId id);

/* The graph's blank nodes, and the element that each is assigned. Where no assignment makes all of
 * their triples true, it is one that makes many true. */
const CorTerm *cor_evaluation_get_blank_nodes (const CorEvaluation *self, guint *n_nodes);
CorElement cor_evaluation_get_assignment (const CorEvaluation *self, CorTerm node);

/* The broken conditions: a few examples of each. */
guint cor_evaluation_get_n_breaches (const CorEvaluation *self);
const CorBreach *cor_evaluation_get_breach (const CorEvaluation *self, guint index);

/* What could not be checked, or NULL if the regime has no such conditions. */
const char *cor_evaluation_get_unchecked (const CorEvaluation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorEvaluation, cor_evaluation_unref)

G_END_DECLS
