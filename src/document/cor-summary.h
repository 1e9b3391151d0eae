#pragma once

#include "cor-explorer.h"

G_BEGIN_DECLS

/* Translated lines for a window's title and bars. They are plain text, unless noted. */

/* "pizza.owl and 2 more", or NULL if there is no file. */
char *cor_summarize_files (const CorSources *sources);

/* "17,949 asserted · 4,082 inferred · 25,172 trivial" */
char *cor_summarize_counts (const CorSnapshot *snapshot);

/* What the snapshot's what-if does, and what comes of it. */
char *cor_summarize_what_if (const CorSnapshot *snapshot);

/* As markup: which diagram is on the canvas, and what it leaves out. */
char *cor_summarize_place (CorExplorer *explorer);

/* As markup, for a tooltip: the names of @term, the start of its comment, and @note. */
char *cor_summarize_term (const CorNames *names, CorTerm term, const char *note);

G_END_DECLS
