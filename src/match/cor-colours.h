#pragma once

#include "cor-dictionary.h"
#include "cor-store.h"

G_BEGIN_DECLS

/* A hash for each term of @dictionary, indexed by term, that depends on neither numbers, labels nor
 * order, so that it can be compared between graphs. That of an IRI or a literal is made from its
 * spelling. That of a blank node is made from the triples of @store that connect to it through
 * blank nodes, and from nothing else: an edit elsewhere leaves it alone. Nodes that correspond
 * under an isomorphism have one colour. Nodes of one colour correspond too, unless blank nodes form
 * cycles; cor-isomorphism.h is exact. Free it with g_free(). Any thread may call this. */
guint64 *cor_colour_terms (const CorDictionary *dictionary, const CorStore *store);

G_END_DECLS
