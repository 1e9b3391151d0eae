#pragma once

#include "cor-graph.h"
#include "cor-progress.h"
#include "cor-regime.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* A graph with what follows from it. It is immutable, and any thread may use it. */
typedef struct _CorClosure CorClosure;

/* Start from COR_CLOSURE_OPTIONS(). The closure copies the arrays. */
typedef struct
{
  CorRegime regime;
  CorDatatypes datatypes; /* as the user chose them */

  /* The graphs of the dataset to use, with COR_TERM_NONE for the default one. None means all. */
  const CorTerm *graphs;
  guint n_graphs;

  /* Asserted triples to do without. */
  const CorTriple *without;
  guint n_without;

  guint64 max_triples; /* asserted and inferred; 0 for what fits in memory */
} CorClosureOptions;

#define COR_CLOSURE_OPTIONS(the_regime)                                                            \
  ((CorClosureOptions){ .regime = (the_regime), .datatypes = cor_datatypes_all () })

/* What to add to a closure. All zeroes adds nothing. */
typedef struct
{
  /* A layer on the closure's dictionary, or NULL. It must not grow afterwards. */
  CorDictionary *dictionary;

  /* The triples that will be asked about. Their terms count as occurring, but they are not added.
   * Put COR_TERM_NONE for a variable. */
  const CorTriple *question;
  guint n_question;

  /* These count as asserted, and have no source. */
  const CorTriple *triples;
  guint n_triples;

  /* Turns on the rules of kind COR_RULE_VALUE_STEP, here and in overlays on this one. */
  gboolean value_steps;

  /* Stops soon after the first clash, since what follows from one can be vast. An inconsistent
   * result is then good for proving its clashes, and not for extending or for what it lacks. */
  gboolean stops_at_clash;

  /* Unless it is 0, fails with COR_ERROR_LIMIT past this many new triples. */
  guint64 max_new_triples;
} CorOverlay;

/* Fails with COR_ERROR_LIMIT or G_IO_ERROR_CANCELLED. An inconsistent graph is no failure. Under
 * `simple`, with all graphs and triples, this takes constant time. */
CorClosure *cor_closure_new (CorGraph *graph,
                             const CorClosureOptions *options,
                             CorProgress *progress,
                             GCancellable *cancellable,
                             GError **error);

/* What cor_closure_new() gives with the options of @self and @n_triples more to do without, except
 * for the order of the inferred triples. As a rule it is much quicker, since it keeps what does not
 * depend on those. Overlays on @self play no part. */
CorClosure *cor_closure_new_without (CorClosure *self,
                                     const CorTriple *triples,
                                     guint n_triples,
                                     CorProgress *progress,
                                     GCancellable *cancellable,
                                     GError **error);

/* The closure of @self and @overlay together. It shares @self's triples, by the same numbers, and
 * costs in proportion to what is new, once the indexes of @self's store exist. */
CorClosure *cor_closure_extend (CorClosure *self,
                                const CorOverlay *overlay,
                                GCancellable *cancellable,
                                GError **error);

/* The closure of no triple at all, with the dictionary, regime, datatypes, questions and value
 * steps of @self. To close many small sets of triples, make this once and extend it by each. */
CorClosure *cor_closure_new_empty (CorClosure *self);

CorClosure *cor_closure_ref (CorClosure *self);
void cor_closure_unref (CorClosure *self);

CorGraph *cor_closure_get_graph (const CorClosure *self);
const CorClosureOptions *cor_closure_get_options (const CorClosure *self);
CorRegime cor_closure_get_regime (const CorClosure *self);

/* The recognised datatypes: the chosen ones, as the regime amends them. */
CorDatatypes cor_closure_get_datatypes (const CorClosure *self);
gboolean cor_closure_has_value_steps (const CorClosure *self);

/* The graph's dictionary, or a layer on it: some rules make terms. Make layers on this one. */
CorDictionary *cor_closure_get_dictionary (const CorClosure *self);

/* The asserted triples in the order of reading, then the inferred ones, each after the premises
 * from which it was first derived, then the triples of each overlay likewise. The order depends
 * only on the input. With all graphs and triples, an asserted one has its number in the graph. */
CorStore *cor_closure_get_store (const CorClosure *self);

gboolean cor_closure_is_asserted (const CorClosure *self, CorTripleId id);

/* Gets the @nth place in the chosen graphs where triple @id is asserted, if there are that many. */
gboolean cor_closure_get_source (const CorClosure *self,
                                 CorTripleId id,
                                 guint nth,
                                 CorSource *source);

/* The rule that first derived it, which a smallest proof need not use. NULL if it is asserted. */
const CorRule *cor_closure_get_rule (const CorClosure *self, CorTripleId id);

/* Whether it is inferred and says nothing worth showing. This takes a few comparisons. */
gboolean cor_closure_is_trivial (const CorClosure *self, CorTripleId id);

/* These three add up to the size of the store. */
guint32 cor_closure_get_n_asserted (const CorClosure *self);
guint32 cor_closure_get_n_inferred (const CorClosure *self); /* without the trivial ones */
guint32 cor_closure_get_n_trivial (const CorClosure *self);

/* Whether no rule that concludes false applies. cor-instance.h lists those that do. */
gboolean cor_closure_is_consistent (const CorClosure *self);

/* Equality, under owl2-rl. Elsewhere each term is equal only to itself. */

/* The one that stands for all terms equal to @term: an IRI if there is one, and the first read. */
CorTerm cor_closure_get_representative (const CorClosure *self, CorTerm term);

/* All terms equal to @term, itself among them, or NULL and 0 if there is no other. */
const CorTerm *cor_closure_get_equals (const CorClosure *self, CorTerm term, guint *n_equals);

/* Where more terms than this are equal, the store is sure to hold what follows only for their
 * representative and for the terms of questions. The other copies are "folded". So are those for
 * fewer terms, down to three, where there would be very many. */
#define COR_MAX_UNFOLDED_EQUALS 32

/* Returns FALSE to stop. */
typedef gboolean (*CorTripleFunc) (CorTriple triple, gpointer data);

/* Calls @func once for each triple that follows and is not in the store, because it is folded.
 * There is usually none. Returns FALSE if it was stopped. */
gboolean cor_closure_foreach_folded (const CorClosure *self, CorTripleFunc func, gpointer data);

/* Whether @triple would be trivial as an inferred triple of @self. */
gboolean cor_closure_is_trivial_triple (const CorClosure *self, CorTriple triple);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorClosure, cor_closure_unref)

G_END_DECLS
