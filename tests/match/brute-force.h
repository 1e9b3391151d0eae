#pragma once

#include "cor-graph.h"

G_BEGIN_DECLS

/* Small graphs over numbered terms, and the answers that trying everything gives. */

/* Terms from this one on are blank nodes in a dictionary from new_terms(). */
#define FIRST_BLANK ((CorTerm) COR_VOCABULARY_END)

CorDictionary *new_terms (guint n_blanks);

/* Over two IRIs and the @n_blanks nodes from @first_blank. Now and then a predicate is blank. */
CorStore *new_random_store (GRand *random, guint n_triples, CorTerm first_blank, guint n_blanks);

/* Adds rdf:value both ways between the blank nodes with these numbers. */
void add_edge (CorStore *store, guint a, guint b);

GArray *list_triples (const CorStore *store);

/* The number of ways to give the blank nodes of @pattern values so that it lies in @target. With
 * @one_to_one, the values are distinct blank nodes. */
guint count_matches (const CorStore *pattern,
                     const CorStore *target,
                     guint n_blanks,
                     gboolean one_to_one);

G_END_DECLS
