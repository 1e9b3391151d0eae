#include "cor-document-private.h"

/* If reasoning takes longer than this, the asserted triples are shown meanwhile. */
#define PREVIEW_AFTER_MS 300

typedef struct
{
  CorSources sources;
  CorRecipe recipe;
  CorGraph *graph;
  CorSnapshot *previous;
  CorSnapshot *snapshot;
  CorDiff *changes;
} Request;

static Request *
new_request (CorDocument *self)
{
  Request *request = g_new0 (Request, 1);

  request->sources = cor_sources_copy (&self->sources);
  request->recipe = cor_recipe_copy (&self->recipe);
  return request;
}

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_sources_clear (&request->sources);
  cor_recipe_clear (&request->recipe);
  g_clear_pointer (&request->graph, cor_graph_unref);
  g_clear_pointer (&request->changes, cor_diff_unref);
  cor_set_snapshot (&request->previous, NULL);
  cor_set_snapshot (&request->snapshot, NULL);
  g_free (request);
}

static void
set_error (GError **place, const GError *error)
{
  g_clear_error (place);
  *place = error != NULL ? g_error_copy (error) : NULL;
}

static void
publish (CorDocument *self, CorSnapshot *snapshot)
{
  cor_set_snapshot (&self->snapshot, snapshot);
  g_signal_emit_by_name (self, "changed");
}

static gboolean
load (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  request->graph = cor_sources_load (&request->sources, progress, cancellable, error);
  return request->graph != NULL;
}

static void
on_loaded (gpointer owner, gpointer data, const GError *error)
{
  CorDocument *self = owner;
  Request *request = data;

  set_error (&self->load_error, error);
  if (error != NULL)
    {
      /* A broken import is worth watching too, so that mending it reloads. */
      if (cor_error_get_position (error).file != NULL)
        cor_watcher_add (self->watcher, cor_error_get_position (error).file);
      g_signal_emit_by_name (self, "status-changed");
      return;
    }

  g_clear_pointer (&self->graph, cor_graph_unref);
  self->graph = g_steal_pointer (&request->graph);
  for (guint i = 0; i < cor_graph_get_n_files (self->graph); i++)
    if (cor_graph_get_file (self->graph, i)->uri != NULL)
      cor_watcher_add (self->watcher, cor_graph_get_file (self->graph, i)->uri);
  cor_document_start_reasoning (self);
}

static gboolean
preview (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  request->snapshot =
      cor_snapshot_new_provisional (request->graph, request->recipe.name_style, error);
  return request->snapshot != NULL;
}

static void
on_previewed (gpointer owner, gpointer data, const GError *error)
{
  if (error != NULL)
    return;

  publish (owner, ((Request *) data)->snapshot);
  g_signal_emit_by_name (owner, "status-changed");
}

static void
start_preview (gpointer data)
{
  CorDocument *self = data;
  Request *request = new_request (self);

  self->preview_source = 0;
  request->graph = cor_graph_ref (self->graph);
  cor_job_start (self->previewing, request);
}

static gboolean
compare (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  request->changes =
      cor_diff_new (request->previous->closure, request->snapshot->closure, cancellable, error);
  return request->changes != NULL;
}

static void
on_compared (gpointer owner, gpointer data, const GError *error)
{
  CorDocument *self = owner;

  if (error != NULL)
    return;

  g_clear_pointer (&self->changes, cor_diff_unref);
  self->changes = g_steal_pointer (&((Request *) data)->changes);
  g_signal_emit_by_name (self, "reloaded");
}

static gboolean
reason (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  request->snapshot = cor_snapshot_new (request->graph, &request->recipe, request->previous,
                                        progress, cancellable, error);
  return request->snapshot != NULL;
}

static gboolean
is_reload (const CorSnapshot *before, const CorSnapshot *after)
{
  return before != NULL && !before->is_provisional &&
         cor_snapshot_get_graph (before) != cor_snapshot_get_graph (after) &&
         cor_closure_get_regime (before->closure) == cor_closure_get_regime (after->closure);
}

static void
on_reasoned (gpointer owner, gpointer data, const GError *error)
{
  CorDocument *self = owner;
  Request *request = data;

  set_error (&self->reasoning_error, error);
  if (error == NULL)
    {
      g_clear_handle_id (&self->preview_source, g_source_remove);
      cor_job_drop (self->previewing);
      if (is_reload (self->snapshot, request->snapshot))
        {
          Request *comparison = new_request (self);

          comparison->previous = cor_snapshot_ref (self->snapshot);
          comparison->snapshot = cor_snapshot_ref (request->snapshot);
          cor_job_start (self->comparing, comparison);
        }
      publish (self, request->snapshot);
    }
  g_signal_emit_by_name (self, "status-changed");
}

void
cor_document_start_loading (CorDocument *self)
{
  if (cor_document_is_empty (self))
    return;

  for (GStrv file = self->sources.files; *file != NULL; file++)
    cor_watcher_add (self->watcher, *file);

  cor_job_start (self->loading, new_request (self));
  g_signal_emit_by_name (self, "status-changed");
}

void
cor_document_start_reasoning (CorDocument *self)
{
  if (self->graph != NULL)
    {
      Request *request = new_request (self);

      request->graph = cor_graph_ref (self->graph);
      cor_set_snapshot (&request->previous, self->snapshot);
      cor_job_start (self->reasoning, request);
      g_clear_error (&self->reasoning_error);

      if (self->preview_source == 0 &&
          (self->snapshot == NULL || (self->snapshot->is_provisional &&
                                      cor_snapshot_get_graph (self->snapshot) != self->graph)))
        self->preview_source = g_timeout_add_once (PREVIEW_AFTER_MS, start_preview, self);
    }
  g_signal_emit_by_name (self, "status-changed");
}

void
cor_document_init_jobs (CorDocument *self)
{
  static const CorJobKind loading = { load, on_loaded, free_request };
  static const CorJobKind reasoning = { reason, on_reasoned, free_request };
  static const CorJobKind previewing = { preview, on_previewed, free_request, .is_quiet = TRUE };
  static const CorJobKind comparing = { compare, on_compared, free_request, .is_quiet = TRUE };

  self->loading = cor_job_new (self->activity, &loading, self);
  self->reasoning = cor_job_new (self->activity, &reasoning, self);
  self->previewing = cor_job_new (self->activity, &previewing, self);
  self->comparing = cor_job_new (self->activity, &comparing, self);
}

void
cor_document_drop_jobs (CorDocument *self)
{
  g_clear_handle_id (&self->preview_source, g_source_remove);
  cor_job_drop (self->loading);
  cor_job_drop (self->reasoning);
  cor_job_drop (self->previewing);
  cor_job_drop (self->comparing);
}

void
cor_document_free_jobs (CorDocument *self)
{
  cor_job_free (self->loading);
  cor_job_free (self->reasoning);
  cor_job_free (self->previewing);
  cor_job_free (self->comparing);
}
