#pragma once

#include "cor-writer.h"

G_BEGIN_DECLS

/* A graph in the notations of logic. Any thread may call these. */

/* kif, kif-holds and dl, as a menu lists them. */
const CorOutputSyntax *cor_logic_syntax_list (guint *n_syntaxes);

/* The one called @name, or NULL. */
const CorOutputSyntax *cor_logic_syntax_lookup (const char *name);

/* Like cor_write_triples(), for one of those. The request's warnings get a sentence for the triples
 * that the notation cannot express, and if named graphs were merged. */
gboolean cor_write_logic (const CorWriteRequest *request,
                          const CorOutputSyntax *syntax,
                          GOutputStream *stream,
                          GCancellable *cancellable,
                          GError **error);

G_END_DECLS
