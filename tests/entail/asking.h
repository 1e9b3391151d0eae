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

G_END_DECLS
