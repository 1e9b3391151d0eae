#pragma once

#include "cor-clashes.h"
#include "cor-names.h"

G_BEGIN_DECLS

/* The answer to "does this graph follow?". It is immutable, and any thread may use it. */
typedef struct _CorEntailment CorEntailment;

typedef enum
{
  COR_VERDICT_NO,
  COR_VERDICT_YES,
  COR_VERDICT_INCONSISTENT, /* yes, as everything does: see cor_entailment_get_clashes() */
  COR_VERDICT_BY_CASES,     /* yes, whether each unknown boolean is true or false; no match */
} CorVerdict;

/* How one triple of the conclusion fared. Where the input is inconsistent, this tells what the
 * rules derive all the same. */
typedef enum
{
  COR_STANDING_UNTRIED, /* no answer was needed, or found, for it */
  COR_STANDING_MATCHED,
  COR_STANDING_REFUTED, /* it holds by an argument: see cor_entailment_get_argument() */
  COR_STANDING_FAILS,   /* it is one of the few triples of its part that cannot hold together */
} CorStanding;

/* Asks whether @conclusion, whose blank nodes are variables, follows from @closure, and keeps up
 * to @max_matches matches; asking for one is quickest. Fails with COR_ERROR_LIMIT when undecided,
 * or when cancelled. */
CorEntailment *cor_entailment_new (CorClosure *closure,
                                   const CorGraph *conclusion,
                                   guint max_matches,
                                   GCancellable *cancellable,
                                   GError **error);

/* The same for the triples of @conclusion, which are over @terms. */
CorEntailment *cor_entailment_new_for_store (CorClosure *closure,
                                             const CorDictionary *terms,
                                             const CorStore *conclusion,
                                             guint max_matches,
                                             GCancellable *cancellable,
                                             GError **error);

CorEntailment *cor_entailment_ref (CorEntailment *self);
void cor_entailment_unref (CorEntailment *self);

CorVerdict cor_entailment_get_verdict (const CorEntailment *self);
gboolean cor_entailment_holds (const CorEntailment *self);

/* Whether a "no" means "does not follow", and not merely "not by these rules". */
gboolean cor_entailment_is_certain (const CorEntailment *self);

/* In the user's language: a few words, and a sentence or two on what they mean, or NULL. */
const char *cor_entailment_get_headline (const CorEntailment *self);
const char *cor_entailment_get_explanation (const CorEntailment *self);

/* Those of the premises. */
CorClashes *cor_entailment_get_clashes (const CorEntailment *self);

/* The closure, or the overlay on it, that holds the matched triples. After a "no" it is an overlay
 * like that of cor_ask(), in which to look for missing links. */
CorClosure *cor_entailment_get_closure (const CorEntailment *self);

/* It knows every term below. */
CorDictionary *cor_entailment_get_dictionary (const CorEntailment *self);

/* The names of @base, which are the graph's, for all those terms. Unlike a plain layer, these have
 * phrases for the question's own class expressions. */
CorNames *cor_entailment_dup_names (const CorEntailment *self, CorNames *base);

/* The conclusion, with each triple at the number that it has there. Under owl2-rl, lemmas may come
 * after it: the triples on which the argument for one of its own rests. */
guint cor_entailment_get_n_triples (const CorEntailment *self);
CorTriple cor_entailment_get_triple (const CorEntailment *self, guint index);
CorStanding cor_entailment_get_standing (const CorEntailment *self, guint index);

/* Whether it spells out a class expression that the premises lack. Under owl2-rl such a triple is
 * assumed and so matched, and its blank node is no variable: it stands for that class. */
gboolean cor_entailment_is_definition (const CorEntailment *self, guint index);

/* For such a triple or a refuted one, a translated sentence on what was assumed. Else NULL. */
const char *cor_entailment_get_argument (const CorEntailment *self, guint index);

/* Triples that share variables have the same part number. */
guint cor_entailment_get_part (const CorEntailment *self, guint index);

/* The variables are blank nodes. One whose label the premises use too has another label in the
 * dictionary, so call it by the conclusion's own label. */
guint cor_entailment_get_n_variables (const CorEntailment *self);
CorTerm cor_entailment_get_variable (const CorEntailment *self, guint index);
const char *cor_entailment_get_variable_label (const CorEntailment *self, guint index);
gboolean cor_entailment_is_variable (const CorEntailment *self, CorTerm term);

/* That label, or NULL if @term is no blank node of the conclusion. */
const char *cor_entailment_find_label (const CorEntailment *self, CorTerm term);

/* Match 0 is the witness. There is always that one, but it may give no value to the variables of
 * the triples that are not COR_STANDING_MATCHED. */
guint cor_entailment_get_n_matches (const CorEntailment *self);
gboolean cor_entailment_has_more_matches (const CorEntailment *self);

/* What @term stands for in a match: itself if it is no variable, or has no value. */
CorTerm cor_entailment_get_value (const CorEntailment *self, guint match, CorTerm term);
CorTriple cor_entailment_get_instance (const CorEntailment *self, guint match, guint index);

/* A smallest proof of the instance of a matched triple. For a refuted one, the proof of what its
 * argument leads to, in an overlay with the assumption. Fails only when cancelled. */
CorProof *cor_entailment_prove (const CorEntailment *self,
                                guint match,
                                guint index,
                                GCancellable *cancellable,
                                GError **error);

/* A step from an instance to the triple that was asked, which puts a variable in place of a term.
 */
typedef struct
{
  const CorRule *rule;
  CorTriple premise;
  CorTriple conclusion;
} CorLastStep;

/* Under rdfs-2004, the steps se1 and se2 that end the proof of a matched triple. Returns how many
 * there are, which is 0 in other regimes. */
guint cor_entailment_get_last_steps (const CorEntailment *self,
                                     guint match,
                                     guint index,
                                     CorLastStep steps[2]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorEntailment, cor_entailment_unref)

G_END_DECLS
