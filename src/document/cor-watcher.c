#include "cor-watcher.h"

#define SETTLE_MS 150
#define POLL_SECONDS 1

/* The document portal's file system passes on no change made outside the sandbox, and neither do
 * network mounts. So besides the monitor, each file's stamp is compared now and then. */
#define STAMP_ATTRIBUTES                                                                           \
  G_FILE_ATTRIBUTE_ETAG_VALUE "," G_FILE_ATTRIBUTE_STANDARD_SIZE "," G_FILE_ATTRIBUTE_STANDARD_TYPE

typedef struct
{
  CorWatcher *watcher;
  GFile *file;
  GFileMonitor *monitor;
  GCancellable *cancellable;
  char *stamp; /* NULL until it is known */
  gboolean is_querying;
} Watch;

struct _CorWatcher
{
  CorWatcherFunc on_saved;
  gpointer owner;
  GHashTable *watches; /* by path */
  guint settle_source;
  guint poll_source;
};

static void
free_watch (gpointer data)
{
  Watch *watch = data;

  if (watch->monitor != NULL)
    {
      g_signal_handlers_disconnect_by_data (watch->monitor, watch);
      g_file_monitor_cancel (watch->monitor);
      g_object_unref (watch->monitor);
    }
  g_cancellable_cancel (watch->cancellable);
  g_object_unref (watch->cancellable);
  g_object_unref (watch->file);
  g_free (watch->stamp);
  g_free (watch);
}

static void
on_settled (gpointer data)
{
  CorWatcher *self = data;

  self->settle_source = 0;
  self->on_saved (self->owner);
}

static void
report_when_settled (CorWatcher *self)
{
  g_clear_handle_id (&self->settle_source, g_source_remove);
  self->settle_source = g_timeout_add_once (SETTLE_MS, on_settled, self);
}

static void
on_stamp_queried (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GFileInfo) info = g_file_query_info_finish (G_FILE (source), result, &error);
  g_autofree char *old_stamp = NULL;
  Watch *watch = data;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  watch->is_querying = FALSE;
  old_stamp = watch->stamp;
  if (info != NULL && g_file_info_get_file_type (info) == G_FILE_TYPE_REGULAR)
    watch->stamp = g_strdup_printf ("%s %" G_GOFFSET_FORMAT, g_file_info_get_etag (info),
                                    g_file_info_get_size (info));
  else
    watch->stamp = g_strdup ("");

  if (old_stamp != NULL && !g_str_equal (old_stamp, watch->stamp))
    report_when_settled (watch->watcher);
}

static void
query_stamp (Watch *watch)
{
  if (watch->is_querying)
    return;

  watch->is_querying = TRUE;
  g_file_query_info_async (watch->file, STAMP_ATTRIBUTES, G_FILE_QUERY_INFO_NONE,
                           G_PRIORITY_DEFAULT, watch->cancellable, on_stamp_queried, watch);
}

static gboolean
poll_stamps (gpointer data)
{
  CorWatcher *self = data;
  GHashTableIter iter;
  gpointer watch;

  g_hash_table_iter_init (&iter, self->watches);
  while (g_hash_table_iter_next (&iter, NULL, &watch))
    query_stamp (watch);
  return G_SOURCE_CONTINUE;
}

static void
on_monitor_changed (Watch *watch, GFile *file, GFile *other, GFileMonitorEvent event)
{
  /* A plain change may be the first of many writes; the hint comes when the file is closed. */
  if (event != G_FILE_MONITOR_EVENT_CHANGED)
    query_stamp (watch);
}

CorWatcher *
cor_watcher_new (CorWatcherFunc on_saved, gpointer owner)
{
  CorWatcher *self = g_new0 (CorWatcher, 1);

  self->on_saved = on_saved;
  self->owner = owner;
  self->watches = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_watch);
  return self;
}

void
cor_watcher_free (CorWatcher *self)
{
  cor_watcher_clear (self);
  g_hash_table_unref (self->watches);
  g_free (self);
}

void
cor_watcher_add (CorWatcher *self, const char *location)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (location);
  const char *path = g_file_is_native (file) ? g_file_peek_path (file) : NULL;
  Watch *watch;

  if (path == NULL || g_hash_table_contains (self->watches, path))
    return;

  watch = g_new0 (Watch, 1);
  watch->watcher = self;
  watch->file = g_object_ref (file);
  watch->cancellable = g_cancellable_new ();
  watch->monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (watch->monitor != NULL)
    g_signal_connect_swapped (watch->monitor, "changed", G_CALLBACK (on_monitor_changed), watch);
  g_hash_table_insert (self->watches, g_strdup (path), watch);

  query_stamp (watch);
  if (self->poll_source == 0)
    self->poll_source = g_timeout_add_seconds (POLL_SECONDS, poll_stamps, self);
}

void
cor_watcher_clear (CorWatcher *self)
{
  g_clear_handle_id (&self->settle_source, g_source_remove);
  g_clear_handle_id (&self->poll_source, g_source_remove);
  g_hash_table_remove_all (self->watches);
}
