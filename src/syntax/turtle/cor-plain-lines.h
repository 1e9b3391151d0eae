#pragma once

#include "cor-batch.h"

G_BEGIN_DECLS

/* The quick way through N-Triples and N-Quads that are spelt as programs write them. Adds what
 * serd would to @batch, which then points into @text. Returns FALSE at anything else, right or
 * wrong: then the batch is to be cleared, and the text left to the filter and serd.
 *
 * @text is whole lines of valid UTF-8, the first of which is @line, and ends in a NUL. */
gboolean cor_plain_lines_parse (const char *text,
                                gsize length,
                                guint line,
                                gboolean allows_graphs,
                                CorBatch *batch);

G_END_DECLS
