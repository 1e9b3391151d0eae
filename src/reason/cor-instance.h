#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* Rules read backward over a finished closure. Any thread may call these, and a callback may call
 * them again. The order of instances depends only on the closure. */

/* One application of a rule. In a callback it is lent, for the time of the call. */
typedef struct
{
  const CorRule *rule;
  CorBindings bindings;
  CorTriple conclusion; /* all COR_TERM_NONE for a clash */

  /* The rule's premises in its order, with those about members last, once for each member. Then
   * come the rdf:first and rdf:rest triples of its list. A triple may be here more than once. */
  const CorTripleId *premises;
  guint n_premises;
  guint n_list_premises; /* how many at the end only spell out the list */

  const CorTerm *members; /* of the list */
  guint n_members;

  /* Only from cor_closure_foreach_open_instance(): the premise that was left open, whose place in
   * @premises holds COR_TRIPLE_ID_NONE. It has COR_TERM_NONE where the other premises allow any
   * term, and so may @conclusion and @bindings. */
  CorTriple open;
} CorInstance;

/* Returns FALSE to stop. The functions below return FALSE if they were stopped. */
typedef gboolean (*CorInstanceFunc) (const CorInstance *instance, gpointer data);

/* Every instance that concludes @triple, which may be asserted, from other triples of @self. An
 * axiom is an instance without premises. Premises may in turn depend on @triple, but each inferred
 * triple has an instance whose premises all have lower numbers than itself. */
gboolean cor_closure_foreach_instance (const CorClosure *self,
                                       CorTriple triple,
                                       CorInstanceFunc func,
                                       gpointer data);

/* The same for each match of @pattern, which may have gaps, by rules other than @skipped. */
gboolean cor_closure_foreach_instance_except (const CorClosure *self,
                                              CorTriple pattern,
                                              const CorRule *skipped,
                                              CorInstanceFunc func,
                                              gpointer data);

/* Every instance that would conclude a match of @pattern if one more premise held. That premise
 * need not be absent from @self. Conditions on its unbound variables are not checked. */
gboolean cor_closure_foreach_open_instance (const CorClosure *self,
                                            CorTriple pattern,
                                            CorInstanceFunc func,
                                            gpointer data);

/* Every instance of a rule that concludes false. */
gboolean cor_closure_foreach_clash (const CorClosure *self, CorInstanceFunc func, gpointer data);

/* The clashes to tell a user about, as CorInstance: at most @max, and only one of those that differ
 * merely in the order of their terms or by equal terms. @is_complete may be NULL. */
GPtrArray *cor_closure_list_clashes (const CorClosure *self, guint max, gboolean *is_complete);

CorInstance *cor_instance_copy (const CorInstance *self);
void cor_instance_free (CorInstance *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorInstance, cor_instance_free)

G_END_DECLS
