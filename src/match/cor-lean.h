#pragma once

#include "cor-graph.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* A graph is lean when none of its instances is a proper subgraph. Any thread may call these. */

/* Finds how the triples of @store fold onto a lean subset that says the same. Returns an array,
 * indexed by term, of what each term becomes: another term for the blank nodes that are not needed,
 * and itself for all others. Free it with g_free(). Fails with COR_ERROR_LIMIT when undecided, or
 * when cancelled. */
CorTerm *cor_find_lean_mapping (const CorDictionary *dictionary,
                                const CorStore *store,
                                GCancellable *cancellable,
                                GError **error);

/* What @triple becomes. If that is another triple, the graph can lose @triple, because the other
 * one says as much. */
static inline CorTriple
cor_lean_mapping_apply (const CorTerm *mapping, CorTriple triple)
{
  return COR_TRIPLE (mapping[triple.subject], mapping[triple.predicate], mapping[triple.object]);
}

/* @graph without the triples that it can lose. In a dataset each named graph is made lean by
 * itself, and keeps the blank nodes that it shares with another or that name a graph. */
CorGraph *cor_graph_new_lean (const CorGraph *graph, GCancellable *cancellable, GError **error);

G_END_DECLS
