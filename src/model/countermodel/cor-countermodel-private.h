#pragma once

#include "cor-countermodel.h"

G_BEGIN_DECLS

typedef enum
{
  COR_FAILURE_ABSENT,      /* the pair of one triple is not there */
  COR_FAILURE_EXCEPTION,   /* something goes against a subclass, subproperty, domain or range */
  COR_FAILURE_INTENSIONAL, /* nothing could, and yet the pair is not there */
  COR_FAILURE_NO_MATCH,    /* no values for some blank nodes */
  COR_FAILURE_UNKNOWN,     /* the failure that was found is gone from the world that was chosen */
} CorFailureKind;

/* The plainest way in which the conclusion is false. Its triples are made of terms. */
typedef struct
{
  CorFailureKind kind;
  guint index;       /* of a triple of the conclusion that fails */
  CorTriple present; /* of an exception: what is so */
  CorTriple absent;  /* what is not so, unless there is no match */
} CorFailure;

struct _CorCountermodel
{
  CorEntailment *entailment;
  CorFailure failure;
  gboolean is_only_intensional;

  CorClosure *world; /* the closure that is read as the interpretation */
  CorInterpretation *interpretation;
  CorElement *elements; /* for each term of the world */
};

/* Finds the failure of an @entailment that does not hold. Where an exception is possible and the
 * closure has none, *@extended gets an overlay in which new blank nodes make one. */
gboolean cor_find_failure (const CorEntailment *entailment,
                           CorFailure *failure,
                           gboolean *is_only_intensional,
                           CorClosure **extended,
                           GCancellable *cancellable,
                           GError **error);

G_END_DECLS
