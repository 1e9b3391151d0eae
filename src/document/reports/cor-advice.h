#pragma once

#include "cor-reasons.h"
#include "cor-report.h"

G_BEGIN_DECLS

/* What helps someone who is repairing an ontology. Each adds sections to @report, and @closure is
 * the snapshot's or an overlay on it. They may take long: call them from a worker. */

/* The sets of triples to remove, each with a button that tries it. */
void cor_advise_on_repairs (CorReport *report,
                            const CorSnapshot *snapshot,
                            CorClosure *closure,
                            const CorTripleSets *repairs);

/* Whether the asserted triple @id is redundant, and what depends on it. */
gboolean cor_advise_on_asserted (CorReport *report,
                                 const CorSnapshot *snapshot,
                                 CorClosure *closure,
                                 CorTripleId id,
                                 GCancellable *cancellable,
                                 GError **error);

/* That @triple does not follow, and what that means. */
void cor_advise_that_it_fails (CorReport *report,
                               const CorSnapshot *snapshot,
                               CorClosure *closure,
                               CorTriple triple);

/* A stronger regime, and the links, that would make @triple follow. @closure is from cor_ask(). */
gboolean cor_advise_on_missing (CorReport *report,
                                const CorSnapshot *snapshot,
                                CorClosure *closure,
                                CorTriple triple,
                                GCancellable *cancellable,
                                GError **error);

G_END_DECLS
