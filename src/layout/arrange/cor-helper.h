#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

/* The process that runs Graphviz; helper/corollary-layout.c describes what it is asked and what it
 * answers. It belongs to one thread. */
typedef struct _CorHelper CorHelper;

/* Starts @program, or with NULL the helper of this build tree or installation. */
CorHelper *cor_helper_new (const char *program);

/* Kills the process. */
void cor_helper_free (CorHelper *self);

/* Sends @request, a line with its end, and returns the answer. At @deadline, a monotonic time, and
 * after any other failure the process is killed, and the next request starts another. */
char *cor_helper_ask (CorHelper *self,
                      const char *request,
                      gint64 deadline,
                      GCancellable *cancellable,
                      GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorHelper, cor_helper_free)

G_END_DECLS
