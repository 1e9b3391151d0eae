#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* How two graphs relate. Any thread may call these. */

typedef enum
{
  COR_RELATION_ISOMORPHIC,
  COR_RELATION_EQUIVALENT,
  COR_RELATION_STRONGER, /* the first entails the second, and not the reverse */
  COR_RELATION_WEAKER,
  COR_RELATION_UNRELATED,
} CorRelation;

/* A blank node of one graph and the term of the other that it stands for, as N-Triples spells
 * them. */
typedef struct
{
  char *node;
  char *value;
} CorCounterpart;

typedef struct
{
  CorRelation relation;
  gboolean is_certain; /* FALSE where "does not entail" only means "not by these rules" */

  /* Arrays of CorCounterpart. The first maps the first graph's nodes into the second graph, and so
   * shows that the second entails the first. Each is NULL where that does not hold. */
  GArray *mappings[2];
} CorComparison;

/* Compares the asserted triples of two closures, which may be of any regime, under @regime. Their
 * datatypes, graphs and omitted triples count. Fails with COR_ERROR_LIMIT when undecided, or when
 * cancelled. */
CorComparison *cor_comparison_new (CorClosure *a,
                                   CorClosure *b,
                                   CorRegime regime,
                                   GCancellable *cancellable,
                                   GError **error);
void cor_comparison_free (CorComparison *self);

/* As `compare` prints it. */
const char *cor_relation_get_name (CorRelation relation);

/* A sentence in the user's language. */
const char *cor_relation_describe (CorRelation relation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorComparison, cor_comparison_free)

G_END_DECLS
