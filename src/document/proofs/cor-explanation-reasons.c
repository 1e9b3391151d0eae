#include "cor-explanation-private.h"

#include "cor-advice.h"

typedef struct
{
  GArray *justification;
  guint position;
} Find;

typedef struct
{
  CorSnapshot *snapshot;
  CorTopic *topic;
  CorOutcome outcome;
  GAsyncQueue *finds;

  CorReasons *reasons;
  CorReport *advice;
} Request;

static void
free_find (gpointer data)
{
  Find *find = data;

  g_array_unref (find->justification);
  g_free (find);
}

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_snapshot_unref (request->snapshot);
  cor_topic_unref (request->topic);
  g_async_queue_unref (request->finds);
  g_clear_pointer (&request->reasons, cor_reasons_free);
  g_clear_pointer (&request->advice, cor_report_unref);
  g_free (request);
}

static void
queue_find (GArray *justification, guint position, gpointer data)
{
  Find find = { g_array_ref (justification), position };

  g_async_queue_push (data, g_memdup2 (&find, sizeof find));
}

static gboolean
find_reasons (Request *request, GCancellable *cancellable, GError **error)
{
  const CorTopic *topic = request->topic;
  CorReasonsOptions options = COR_REASONS_OPTIONS;

  options.func = queue_find;
  options.data = request->finds;
  request->reasons = cor_find_reasons (topic->closure, topic->goal, &options, cancellable, error);
  if (request->reasons != NULL && request->outcome != COR_OUTCOME_LOST)
    cor_advise_on_repairs (request->advice, request->snapshot, topic->closure,
                           &request->reasons->repairs);
  return request->reasons != NULL;
}

static gboolean
search (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;
  g_autoptr (CorClosure) closure = NULL;
  CorTriple triple;

  cor_progress_report (progress, COR_STAGE_SEARCHING, 0, -1);
  request->advice = cor_report_new (NULL);

  switch (request->outcome)
    {
    case COR_OUTCOME_ASSERTED:
      return cor_advise_on_asserted (request->advice, request->snapshot, request->topic->closure,
                                     request->topic->goal.id, cancellable, error);

    case COR_OUTCOME_DOES_NOT_FOLLOW:
      closure = cor_look_up_triple (request->snapshot, request->topic->triple, &triple, cancellable,
                                    error);
      if (closure == NULL)
        return FALSE;
      cor_advise_that_it_fails (request->advice, request->snapshot, closure, triple);
      return cor_advise_on_missing (request->advice, request->snapshot, closure, triple,
                                    cancellable, error);

    default:
      return find_reasons (request, cancellable, error);
    }
}

static void
take_finds (gpointer owner, gpointer data)
{
  CorExplanation *self = owner;
  Request *request = data;
  gboolean has_news = FALSE;
  Find *find;

  while ((find = g_async_queue_try_pop (request->finds)) != NULL)
    {
      g_ptr_array_insert (self->justifications, MIN (find->position, self->justifications->len),
                          g_array_ref (find->justification));
      free_find (find);
      has_news = TRUE;
    }

  if (self->justifications->len > COR_DEFAULT_REASON_LIMIT)
    g_ptr_array_set_size (self->justifications, COR_DEFAULT_REASON_LIMIT);
  if (has_news)
    g_signal_emit_by_name (self, "reasons-changed");
}

static void
on_searched (gpointer owner, gpointer data, const GError *error)
{
  CorExplanation *self = owner;
  Request *request = data;

  if (self->search_state == COR_SEARCH_RUNNING)
    self->search_state = COR_SEARCH_CUT_OFF;

  if (error != NULL)
    g_signal_emit_by_name (self, "failed", error);
  else
    self->advice = g_steal_pointer (&request->advice);

  if (error == NULL && request->reasons != NULL)
    {
      const CorTripleSets *found = &request->reasons->justifications;

      g_ptr_array_set_size (self->justifications, 0);
      for (guint i = 0; i < found->sets->len; i++)
        g_ptr_array_add (self->justifications, g_array_ref (g_ptr_array_index (found->sets, i)));
      self->shared = g_array_ref (request->reasons->shared);
      if (found->is_complete)
        self->search_state = COR_SEARCH_COMPLETE;
    }
  g_signal_emit_by_name (self, "reasons-changed");
}

CorJob *
cor_explanation_new_search_job (CorExplanation *self)
{
  static const CorJobKind searching = { search, on_searched, free_request, take_finds };

  return cor_job_new (cor_document_get_activity (self->document), &searching, self);
}

void
cor_explanation_start_search (CorExplanation *self)
{
  const CorTopic *resolved = self->resolved;
  Request *request;

  /* A given proof may end in a step that belongs to no closure, or show one particular thing. */
  if (resolved != NULL && resolved->goal.clash == NULL &&
      (resolved->goal.id == COR_TRIPLE_ID_NONE ||
       (self->outcome != COR_OUTCOME_ASSERTED &&
        cor_closure_is_asserted (resolved->closure, resolved->goal.id))))
    return;

  request = g_new0 (Request, 1);
  request->snapshot = cor_snapshot_ref (cor_document_get_snapshot (self->document));
  request->topic = cor_topic_ref (resolved != NULL ? self->resolved : self->topic);
  request->outcome = self->outcome;
  request->finds = g_async_queue_new_full (free_find);

  if (resolved != NULL && self->outcome != COR_OUTCOME_ASSERTED)
    self->search_state = COR_SEARCH_RUNNING;
  cor_job_start (self->searching, request);
}

void
cor_explanation_clear_search (CorExplanation *self)
{
  cor_job_drop (self->searching);
  self->search_state = COR_SEARCH_NONE;
  g_ptr_array_set_size (self->justifications, 0);
  g_clear_pointer (&self->shared, g_array_unref);
  g_clear_pointer (&self->advice, cor_report_unref);
}

CorReport *
cor_explanation_get_advice (CorExplanation *self)
{
  return self->advice;
}

CorSearchState
cor_explanation_get_search_state (CorExplanation *self)
{
  return self->search_state;
}

guint
cor_explanation_get_n_justifications (CorExplanation *self)
{
  return self->justifications->len;
}

guint
cor_explanation_get_justification (CorExplanation *self)
{
  for (guint i = 0; i < self->justifications->len; i++)
    {
      const GArray *ids = g_ptr_array_index (self->justifications, i);

      if (ids->len == self->leaves->len &&
          (ids->len == 0 ||
           memcmp (ids->data, self->leaves->data, ids->len * sizeof (CorTripleId)) == 0))
        return i + 1;
    }
  return 0;
}

gboolean
cor_explanation_is_shared (CorExplanation *self, CorTripleId id)
{
  if (self->shared == NULL || self->justifications->len < 2)
    return FALSE;

  for (guint i = 0; i < self->shared->len; i++)
    if (g_array_index (self->shared, CorTripleId, i) == id)
      return TRUE;
  return FALSE;
}
