#pragma once

#include "cor-graph.h"

G_BEGIN_DECLS

/* @graph with a fresh IRI, BASE/.well-known/genid/…, in place of each blank node. The IRIs depend
 * on the graph's content, so that the same input gives the same ones and another graph's do not
 * collide with them. A @base that is no absolute IRI is a COR_ERROR_INPUT. Any thread may call
 * this. */
CorGraph *cor_graph_new_skolemized (const CorGraph *graph, const char *base, GError **error);

G_END_DECLS
