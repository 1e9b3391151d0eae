#pragma once

#include "cor-graph.h"

G_BEGIN_DECLS

/* JSON-LD and RDFa let any text stand where N-Triples has a grammar. */

/* Like cor_graph_intern_blank(), but the node gets another label if N-Triples cannot spell this. */
CorTerm cor_free_form_intern_blank (CorGraph *graph, const char *label);

/* Whether @text has the form of a language tag. */
gboolean cor_free_form_is_language (const char *text);

/* The tag that a locale name such as en_GB plainly means, or NULL. */
char *cor_free_form_repair_language (const char *text);

G_END_DECLS
