#pragma once

#include "cor-countermodel.h"
#include "cor-diagram.h"
#include "cor-evaluation.h"

G_BEGIN_DECLS

/* Interpretations as diagrams. @names are those of the graph. Any thread may call these. */

/* Each element with its names, and with the blank nodes that @evaluation assigns to it. */
CorDiagram *cor_draw_interpretation (const CorInterpretation *interpretation,
                                     const CorEvaluation *evaluation,
                                     const CorNames *names);

/* The part around the failure, with the pair that is absent struck out. */
CorDiagram *cor_draw_countermodel (const CorCountermodel *countermodel, CorNames *names);

G_END_DECLS
