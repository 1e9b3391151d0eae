#pragma once

#include "cor-loader.h"

G_BEGIN_DECLS

/* What to read. Each list is NULL-terminated and owned. */
typedef struct
{
  GStrv files; /* paths and URLs */
  GStrv maps;
  GStrv search_folders;
  gboolean fetch;
} CorSources;

CorSources cor_sources_new (const char *const *files);
CorSources cor_sources_copy (const CorSources *self);
void cor_sources_clear (CorSources *self);

/* Reads the files with their imports. Any thread may call it. */
CorGraph *cor_sources_load (const CorSources *self,
                            CorProgress *progress,
                            GCancellable *cancellable,
                            GError **error);

/* Adds a copy of @string to the end of *@list, or removes it. Returns whether that is a change. */
gboolean cor_strv_include (GStrv *list, const char *string, gboolean is_included);

/* The last part of a path or a URL, as one line of text. */
char *cor_location_dup_name (const char *location);

/* "FILE:LINE:COLUMN: message", as far as @error knows, with only the last part of the path. */
char *cor_error_describe (const GError *error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CorSources, cor_sources_clear)

G_END_DECLS
