#pragma once

#include "cor-countermodel.h"
#include "cor-diagram.h"
#include "cor-report.h"

G_BEGIN_DECLS

/* What to show of an interpretation. Any thread may call these. */

/* Its domain, with each element's names and each property's pairs. @absent is a pair of terms to
 * draw as missing, or NULL. */
CorDiagram *cor_world_draw (const CorInterpretation *interpretation,
                            const CorPrefixes *prefixes,
                            const CorTriple *absent);

/* Each asserted triple of @snapshot with its truth, and the broken conditions. */
CorReport *cor_world_evaluate (CorInterpretation *interpretation,
                               const CorSnapshot *snapshot,
                               GCancellable *cancellable,
                               GError **error);

CorReport *cor_world_describe_countermodel (const CorCountermodel *countermodel,
                                            const CorSnapshot *snapshot);

G_END_DECLS
