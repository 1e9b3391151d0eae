#pragma once

#include "cor-entailment.h"
#include "cor-loader.h"
#include "test-support.h"

G_BEGIN_DECLS

/* None of these may fail. Those that give an answer also check each proof that comes with it. */

/* Turtle, after TEST_PREFIXES. */
CorGraph *read_turtle (const char *text);

CorClosure *close_graph (CorGraph *graph, CorClosureOptions options);
CorClosure *close_turtle (CorRegime regime, const char *text);

CorClashes *check_closure (CorClosure *closure);
CorEntailment *ask_closure (CorClosure *closure, const CorGraph *conclusion, guint max_matches);
CorEntailment *ask (CorRegime regime, const char *premises, const char *conclusion);

gboolean proof_uses (const CorProof *proof, const char *rule);

/* Turtle in which each of @size nodes has an :edge to each other. One clique has no match in a
 * smaller one, and finding that out takes exponential time. */
char *spell_clique (const char *stem, guint size);

G_END_DECLS
