#pragma once

#include "cor-graph.h"

G_BEGIN_DECLS

/* A copy of @graph, with its files, lines and prefixes, in which each term is replaced as @mapping
 * says. @mapping is indexed by the terms of @graph, and holds terms of @terms, a layer on its
 * dictionary. Any thread may call this. */
CorGraph *cor_graph_copy (const CorGraph *graph,
                          const CorDictionary *terms,
                          const CorTerm *mapping);

G_END_DECLS
