#pragma once

#include "cor-names.h"

G_BEGIN_DECLS

/* The name of @term in a form that can follow "a" or "every". Only that of a class expression
 * differs from the plain name: "Pizza that hasTopping some Cheese". */
char *cor_noun_dup (const CorNames *names, CorTerm term);

/* "Pizza that hasTopping some Cheese", for the intersection of @members. */
char *cor_noun_dup_intersection (const CorNames *names, const CorTerm *members, guint n_members);

/* What to say instead of "is a thing that …": "hasTopping some Cheese". NULL for other nouns. */
char *cor_noun_dup_clause (const CorNames *names, CorTerm term);

/* "is a Pizza and hasTopping some Cheese". */
char *cor_noun_dup_clauses (const CorNames *names, const CorTerm *classes, guint n_classes);

/* "A, B and C", cut short if there are many. */
char *cor_noun_dup_list (const CorNames *names, const CorTerm *terms, guint n_terms);

G_END_DECLS
