#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* What a user should know about a graph and OWL 2 RL. Any thread may call these. */

/* Whether @graph uses a construct of OWL that owl2-rl draws conclusions from and rdfs does not.
 * Declarations and annotations do not count. It takes at most one quick pass over the triples. */
gboolean cor_owl_is_used (const CorGraph *graph);

/* An axiom from which the rules of OWL 2 RL may not draw every conclusion. */
typedef struct
{
  CorTripleId axiom;  /* an asserted triple of the closure */
  CorTerm expression; /* the part of it that is the cause */
  const char *reason; /* a sentence in the user's language */
} CorOwlOutsider;

/* Those among the asserted triples of @closure, in their order, as CorOwlOutsider. */
GArray *cor_owl_find_outsiders (const CorClosure *closure);

/* The named classes that can have no instance, as CorTerm: assuming one leads to a clash. Where
 * @closure is inconsistent already, or not of owl2-rl, there is none. NULL on failure. */
GArray *cor_owl_find_empty_classes (CorClosure *closure, GCancellable *cancellable, GError **error);

/* The overlay in which a new blank node, which goes to @instance, is of @class_term. Its clashes
 * show why such a class is empty. */
CorClosure *cor_owl_assume_instance (CorClosure *closure,
                                     CorTerm class_term,
                                     CorTerm *instance,
                                     GCancellable *cancellable,
                                     GError **error);

G_END_DECLS
