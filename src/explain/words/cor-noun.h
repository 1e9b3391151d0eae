#pragma once

#include "cor-names.h"

G_BEGIN_DECLS

/* The name of @term in a form that can follow "a" or "every". Only that of a class expression
 * differs from the plain name: "Pizza that hasTopping some Cheese". */
char *cor_noun_dup (const CorNames *names, CorTerm term);

/* "A, B and C", cut short if there are many. */
char *cor_noun_dup_list (const CorNames *names, const CorTerm *terms, guint n_terms);

G_END_DECLS
