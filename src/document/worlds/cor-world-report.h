#pragma once

#include "cor-countermodel.h"
#include "cor-evaluation.h"
#include "cor-report.h"

G_BEGIN_DECLS

/* What to say beside the picture of an interpretation. Any thread may call these. */

/* The broken conditions, the assignment, and the truth of each triple of @request. */
CorReport *cor_report_evaluation (const CorEvaluation *evaluation,
                                  const CorInterpretation *interpretation,
                                  const CorEvaluationRequest *request,
                                  const CorNames *names);

CorReport *cor_report_countermodel (const CorCountermodel *countermodel, CorNames *names);

G_END_DECLS
