#pragma once

#include "cor-interpretation.h"

G_BEGIN_DECLS

/* Finds elements for the blank nodes of @store that make all of its triples true or, failing that,
 * many. @elements is indexed by the terms of @dictionary: it holds what the names denote, and gets
 * the assignment. Fails with COR_ERROR_LIMIT when undecided, or when cancelled. */
gboolean cor_find_assignment (const CorInterpretation *interpretation,
                              const CorDictionary *dictionary,
                              const CorStore *store,
                              CorElement *elements,
                              GCancellable *cancellable,
                              GError **error);

G_END_DECLS
