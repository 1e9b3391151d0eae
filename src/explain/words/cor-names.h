#pragma once

#include "cor-graph.h"

G_BEGIN_DECLS

/* What to call terms in front of a user. Nothing is worked out until it is asked for, and any
 * thread may ask. Every name is one line of valid UTF-8 without control characters, and not markup.
 */
typedef struct _CorNames CorNames;

typedef enum
{
  COR_NAMES_LABELS,   /* the label in the user's language, else a short form of the IRI */
  COR_NAMES_PREFIXED, /* as Turtle spells the term */
} CorNameStyle;

/* Names for the terms of @dictionary, from what @store says about them. Neither may grow any more.
 * @prefixes is copied. */
CorNames *cor_names_new (CorDictionary *dictionary,
                         CorStore *store,
                         const CorPrefixes *prefixes,
                         CorNameStyle style);
CorNames *cor_names_new_for_graph (const CorGraph *graph, CorNameStyle style);

/* The names of @base, and those of the further terms in @dictionary, a layer on its dictionary.
 * This is cheap: it is how a question's own terms get names. */
CorNames *cor_names_new_layer (CorNames *base, CorDictionary *dictionary);

CorNames *cor_names_ref (CorNames *self);
void cor_names_unref (CorNames *self);

CorDictionary *cor_names_get_dictionary (const CorNames *self);
CorStore *cor_names_get_store (const CorNames *self);
const CorPrefixes *cor_names_get_prefixes (const CorNames *self);
CorNameStyle cor_names_get_style (const CorNames *self);

/* The first name takes one pass over all terms, to find those that share a name. This does that
 * pass now, so that a worker can spare the main thread. */
void cor_names_prepare (const CorNames *self);

/* The name of any term. No two IRIs get the same one. A blank node that is a structure reads as a
 * phrase (see cor-structure.h), and a long literal is cut short. */
char *cor_names_dup_name (const CorNames *self, CorTerm term);

/* @term as Turtle spells it, whatever the style. */
char *cor_names_dup_prefixed_name (const CorNames *self, CorTerm term);

/* The label, and the comment or definition, in the best language that there is; or NULL. */
char *cor_names_dup_label (const CorNames *self, CorTerm term);
char *cor_names_dup_comment (const CorNames *self, CorTerm term);

/* Whether the two functions above read @predicate. */
gboolean cor_names_is_label_property (const CorNames *self, CorTerm predicate);
gboolean cor_names_is_comment_property (const CorNames *self, CorTerm predicate);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorNames, cor_names_unref)

G_END_DECLS
