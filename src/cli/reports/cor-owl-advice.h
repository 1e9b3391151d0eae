#pragma once

#include "cor-proof-export.h"

G_BEGIN_DECLS

/* What to add to a "no" or to "no clash" about a graph that uses OWL: that owl2-rl would do more
 * or, under that regime, which axioms lie outside it. */
void cor_append_owl_advice (GString *out, const CorClosure *closure, const CorNames *names);

/* Those axioms, as an array of triples. */
void cor_json_add_outsiders (JsonBuilder *builder, const CorClosure *closure);

G_END_DECLS
