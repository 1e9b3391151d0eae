#pragma once

#include "cor-entailment.h"
#include "cor-interpretation.h"
#include "cor-wording.h"

G_BEGIN_DECLS

/* A world in which the premises are true and the conclusion is not. It is immutable, and any thread
 * may use it. */
typedef struct _CorCountermodel CorCountermodel;

/* Whether countermodels can be made under @regime. */
gboolean cor_countermodel_is_offered (CorRegime regime);

/* The same, with a COR_ERROR_LIMIT that says why not. */
gboolean cor_countermodel_check_regime (CorRegime regime, GError **error);

/* The countermodel for an @entailment that does not hold. It has been checked by evaluation. Fails
 * with COR_ERROR_LIMIT, and a sentence on why, where none can be offered; or when cancelled. */
CorCountermodel *cor_countermodel_new (CorEntailment *entailment,
                                       GCancellable *cancellable,
                                       GError **error);
CorCountermodel *cor_countermodel_ref (CorCountermodel *self);
void cor_countermodel_unref (CorCountermodel *self);

/* Its dictionary is a layer on that of the premises. */
CorInterpretation *cor_countermodel_get_interpretation (const CorCountermodel *self);

/* The part to draw: at most @max_resources of the user's own terms, those nearest to the failure
 * first, and the pairs between them that are neither trivial nor shortcuts. It has the same
 * dictionary. */
CorInterpretation *cor_countermodel_dup_view (const CorCountermodel *self, guint max_resources);

/* The pair that shows the failure by being absent, such as (romeo, rdf:type, Beloved), as terms.
 * FALSE if no single one does. */
gboolean cor_countermodel_get_absent_triple (const CorCountermodel *self, CorTriple *triple);

/* "In this world, romeo is a Lover and not a Beloved." @names are those of the premises' graph. */
char *cor_countermodel_describe (const CorCountermodel *self,
                                 CorNames *names,
                                 CorTextFormat format);

/* Where the conclusion fails only because the standard reads subclasses, subproperties, domains and
 * ranges intensionally, a translated note that says so. Otherwise NULL. */
const char *cor_countermodel_get_note (const CorCountermodel *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorCountermodel, cor_countermodel_unref)

G_END_DECLS
