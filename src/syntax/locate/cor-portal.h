#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* A sandboxed program gets the user's files from the document portal, which shows each file or
 * folder that was granted at a path of its own. A file that was granted alone has no neighbours. */

/* @path may be NULL. */
gboolean cor_portal_is_lone_file (const char *path);

/* Whether two paths in the portal show one and the same file. */
gboolean cor_portal_is_same_file (const char *a, const char *b);

/* A copy of @paths in which each lone file that also lies in a granted folder has its path there,
 * so that its relative IRIs lead somewhere. The search gives up after some hundred folders. */
GStrv cor_portal_resolve (const char *const *paths);

G_END_DECLS
