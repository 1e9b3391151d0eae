#pragma once

#include "cor-dictionary.h"

G_BEGIN_DECLS

/* The IRI in @known that was most likely meant by @typed, a term of @layer, or COR_TERM_NONE. Its
 * local name differs by case or by one slip of the keyboard, or it has another namespace. Only an
 * IRI has one. This takes one pass over all terms. */
CorTerm cor_find_lookalike (const CorDictionary *known, const CorDictionary *layer, CorTerm typed);

G_END_DECLS
