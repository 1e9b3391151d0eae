#pragma once

#include "cor-graph.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* Whether two graphs differ only in the labels of their blank nodes. Literals are compared as
 * written, except that language tags ignore case. Any thread may call these. */

typedef enum
{
  COR_ISOMORPHISM_TRIPLES, /* the union of all named graphs */
  COR_ISOMORPHISM_DATASET, /* each triple must also lie in the same named graphs */
} CorIsomorphismScope;

/* Returns a table from each blank node of @a to its partner in @b, both as GUINT_TO_POINTER().
 * Where there is none, returns NULL and sets no error. Fails with COR_ERROR_LIMIT when undecided,
 * or when cancelled. */
GHashTable *cor_find_isomorphism (const CorGraph *a,
                                  const CorGraph *b,
                                  CorIsomorphismScope scope,
                                  GCancellable *cancellable,
                                  GError **error);

/* The same for two sets of triples, which may be generalized and may share a dictionary. */
GHashTable *cor_find_store_isomorphism (const CorDictionary *a_terms,
                                        const CorStore *a,
                                        const CorDictionary *b_terms,
                                        const CorStore *b,
                                        GCancellable *cancellable,
                                        GError **error);

G_END_DECLS
