#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* In a Flatpak, refuses a @path that has not been shared with the sandbox, and says how to share
 * it. A file would seem to be missing there, and one written there would be lost. */
gboolean cor_sandbox_check_reach (const char *path, GError **error);

G_END_DECLS
