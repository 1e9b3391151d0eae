#pragma once

#include "cor-evaluation.h"

G_BEGIN_DECLS

/* Checks the semantic conditions of @regime, with the recognised @datatypes, as far as they concern
 * the names that @interpretation interprets. Returns an array of CorBreach, and sets *@unchecked
 * as cor_evaluation_get_unchecked() has it. Fails only when cancelled. */
GArray *cor_check_conditions (const CorInterpretation *interpretation,
                              CorRegime regime,
                              CorDatatypes datatypes,
                              const CorPrefixes *prefixes,
                              char **unchecked,
                              GCancellable *cancellable,
                              GError **error);

G_END_DECLS
