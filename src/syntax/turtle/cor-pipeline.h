#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* Three steps that each piece of a file goes through. Pieces are cut one at a time and committed
 * one at a time, in the same order, so the result does not depend on timing. Only parsing runs on
 * several pieces at once. Any step may run on any thread, and beside the other two. */
typedef struct
{
  gpointer (*new_piece) (void);
  GDestroyNotify free_piece;

  /* Fills @piece, which may have been used before. Returns whether more follow. */
  gboolean (*cut) (gpointer piece, gpointer user_data);
  void (*parse) (gpointer piece, gpointer user_data);
  gboolean (*commit) (gpointer piece, gpointer user_data, GError **error);
} CorPipelineSteps;

/* Returns once the last piece is committed, or a commit has failed. A file of one piece starts no
 * thread. */
gboolean cor_pipeline_run (const CorPipelineSteps *steps, gpointer user_data, GError **error);

G_END_DECLS
