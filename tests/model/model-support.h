#pragma once

#include "cor-countermodel.h"
#include "cor-evaluation.h"
#include "test-support.h"

G_BEGIN_DECLS

/* Turtle here needs no prefix declarations. Each of these asserts that it succeeds. */

CorGraph *read_turtle (const char *text);
CorClosure *close_graph (CorGraph *graph, CorRegime regime);
CorEntailment *ask (CorGraph *premises, const CorGraph *conclusion, CorRegime regime);
gboolean entails (CorGraph *premises, const CorGraph *conclusion, CorRegime regime);

/* Reads JSON in which ' stands for ". Without @error, it must be well-formed. */
CorInterpretation *read_interpretation (const char *text, GError **error);

CorEvaluation *evaluate (CorInterpretation *interpretation,
                         const CorGraph *graph,
                         CorRegime regime);

/* The ids of the broken conditions, each once, with spaces between them. */
char *list_breaches (const CorEvaluation *evaluation);

G_END_DECLS
