#pragma once

#include "cor-dictionary.h"
#include "cor-prefixes.h"

G_BEGIN_DECLS

/* The notation of description logic. Any thread may call these. */

/* @triple as C(a), r(a, b), C ⊑ D, r ⊑ s, dom(r, C), rg(r, C) and a few forms for OWL, or NULL if
 * the notation cannot express it. Terms are spelt in full, as in Turtle but without the colon of
 * the empty prefix. @prefixes may be NULL. */
char *cor_spell_dl (const CorDictionary *dictionary, const CorPrefixes *prefixes, CorTriple triple);

/* The same with {s}, {p} and {o} in place of the terms. */
const char *cor_dl_get_template (const CorDictionary *dictionary, CorTriple triple);

G_END_DECLS
