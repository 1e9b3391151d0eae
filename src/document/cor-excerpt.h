#pragma once

#include "cor-graph.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* As much of a source file as a text view can take without stalling. */
typedef struct
{
  char *text;
  guint first_line;
  guint n_lines;
  gboolean is_cut; /* the file goes on after it */
} CorExcerpt;

/* All of @file if it is small, and otherwise a part that holds @line. Overlong lines end in an
 * ellipsis. It reads the file: call it from a worker. */
CorExcerpt *cor_excerpt_new (const CorGraphFile *file,
                             guint line,
                             GCancellable *cancellable,
                             GError **error);
void cor_excerpt_free (CorExcerpt *self);

gboolean cor_excerpt_has_line (const CorExcerpt *self, guint line);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorExcerpt, cor_excerpt_free)

G_END_DECLS
