#pragma once

#include "cor-graph.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* A file that gets its new content only once that is whole. Freeing it without a commit leaves the
 * old content, or no file, and nothing else behind. A symbolic link is followed and kept. A pipe, a
 * device and /dev/stdout are written as the bytes come. A name that ends in ".gz" gets gzip. One
 * thread at a time may use it. */
typedef struct _CorOutputFile CorOutputFile;

/* Fails with a COR_ERROR_INPUT if @path is, under whatever name, a file that @graph was read from.
 */
gboolean cor_output_file_check_not_source (const char *path, const CorGraph *graph, GError **error);

/* Errors are COR_ERROR_INPUT, with @path as their position. */
CorOutputFile *cor_output_file_open (const char *path, GError **error);

/* The stream has no buffer, and belongs to @self. */
GOutputStream *cor_output_file_get_stream (CorOutputFile *self);

/* Puts what was written in place. Call it once at most. */
gboolean cor_output_file_commit (CorOutputFile *self, GError **error);

void cor_output_file_free (CorOutputFile *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorOutputFile, cor_output_file_free)

G_END_DECLS
