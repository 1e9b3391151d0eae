#pragma once

#include "cor-entailment.h"
#include "cor-proof-export.h"

G_BEGIN_DECLS

/* The proof of one triple of the conclusion. */
typedef struct
{
  guint index;
  CorOutline *outline;
} CorAnswerProof;

/* What `entails` has found out, ready to be written. */
typedef struct
{
  const CorEntailment *entailment;
  const CorGraph *conclusion;
  CorNames *names;

  CorOutline *clash; /* the first, if the input is inconsistent */
  GArray *proofs;    /* of CorAnswerProof */
  guint n_asserted;  /* of the triples without a proof, those that the input has as they are */
  guint n_unproved;  /* and those past the limit */
} CorAnswer;

/* Borrows @entailment and @conclusion. Fails only when cancelled. */
CorAnswer *cor_answer_new (const CorEntailment *entailment,
                           const CorGraph *conclusion,
                           guint max_proofs,
                           GCancellable *cancellable,
                           GError **error);
void cor_answer_free (CorAnswer *self);

/* Spells a term of the conclusion, with a variable under the label that it has there. @prefixes may
 * be NULL. */
void cor_answer_append_term (const CorAnswer *self,
                             GString *out,
                             const CorPrefixes *prefixes,
                             CorTerm term);

char *cor_answer_to_text (const CorAnswer *self);
char *cor_answer_to_json (const CorAnswer *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorAnswer, cor_answer_free)

G_END_DECLS
