#pragma once

#include "cor-diagram.h"

G_BEGIN_DECLS

/* More for the drafter to say before cor_diagram_finish(). */

void cor_diagram_set_summary (CorDiagram *self, const char *summary);

/* Notes that a node also stands for @term, or for @triple. */
void cor_diagram_add_alias (CorDiagram *self, CorTerm term, guint node);
void cor_diagram_fold_triple (CorDiagram *self, CorTriple triple, guint node);

/* For hash tables whose keys start with a CorTriple. */
guint cor_triple_key_hash (gconstpointer triple);
gboolean cor_triple_key_equal (gconstpointer a, gconstpointer b);

G_END_DECLS
