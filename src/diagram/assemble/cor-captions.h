#pragma once

#include "cor-links.h"

G_BEGIN_DECLS

/* The words in and about a diagram, translated. */

char *cor_caption_node (CorLens *lens, CorTerm node, CorLook look);
char *cor_describe_node (CorLens *lens, const CorNode *node);

/* The label of an edge along @predicate, or NULL if its arrow says it. */
char *cor_caption_predicate (CorLens *lens, CorTerm predicate);
char *cor_describe_link (CorLens *lens, const CorLink *link);

/* "+212 instances". Without a @group, the stub is that of the remaining groups. */
char *cor_caption_stub (CorLens *lens, const CorGroup *group, guint count);
char *cor_describe_stub (CorLens *lens, CorGroupKey key, const char *caption);

/* What the sketch leaves out, or NULL. */
char *cor_summarise_sketch (const CorSketch *sketch);

G_END_DECLS
