#pragma once

#include "cor-activity.h"
#include "cor-graph.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* The text of one file, highlighted and read-only. Of a large file it shows a part at a time. */
#define COR_TYPE_SOURCE_VIEW (cor_source_view_get_type ())
G_DECLARE_FINAL_TYPE (CorSourceView, cor_source_view, COR, SOURCE_VIEW, AdwBin)

void cor_source_view_bind (CorSourceView *self, CorActivity *activity);

/* Reads @file, of which only the name is needed, and marks @line. For line 0 of the file that it
 * shows already, it keeps its place. */
void cor_source_view_show (CorSourceView *self, const CorGraphFile *file, guint line);

G_END_DECLS
