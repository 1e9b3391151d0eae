#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

/* Tells when any of some files has been saved, in place or by replacing it. The steps of one save
 * come as one call. Main thread only. */
typedef struct _CorWatcher CorWatcher;

typedef void (*CorWatcherFunc) (gpointer owner);

CorWatcher *cor_watcher_new (CorWatcherFunc on_saved, gpointer owner);
void cor_watcher_free (CorWatcher *self);

/* Watches the file at @location (a path or a URI), unless it is watched already or not local. */
void cor_watcher_add (CorWatcher *self, const char *location);
void cor_watcher_clear (CorWatcher *self);

G_END_DECLS
