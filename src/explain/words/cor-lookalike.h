#pragma once

#include "cor-dictionary.h"

G_BEGIN_DECLS

/* The IRI in @known that someone who typed @iri most likely meant, or COR_TERM_NONE. Its local name
 * differs by case or by one slip of the keyboard, or it has another namespace. This takes one pass
 * over all terms. */
CorTerm cor_find_lookalike (const CorDictionary *known, const char *iri);

G_END_DECLS
