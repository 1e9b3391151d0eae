#include "cor-explanation-private.h"

#include "cor-loader.h"
#include "cor-proof-marks.h"
#include "cor-why-not.h"

G_DEFINE_FINAL_TYPE (CorExplanation, cor_explanation, G_TYPE_OBJECT)

typedef struct
{
  CorSnapshot *snapshot;
  CorTopic *topic;
  GArray *justification; /* to prove the topic from, in place of its smallest proof */

  CorTopic *resolved; /* stays NULL if the triple does not follow */
  CorOutline *outline;
  CorHighlight *highlight;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_snapshot_unref (request->snapshot);
  cor_topic_unref (request->topic);
  g_clear_pointer (&request->justification, g_array_unref);
  g_clear_pointer (&request->resolved, cor_topic_unref);
  g_clear_pointer (&request->outline, cor_outline_unref);
  g_clear_pointer (&request->highlight, cor_highlight_unref);
  g_free (request);
}

CorClosure *
cor_look_up_triple (const CorSnapshot *snapshot,
                    const char *text,
                    CorTriple *triple,
                    GCancellable *cancellable,
                    GError **error)
{
  g_autoptr (CorDictionary) layer =
      cor_dictionary_new_layer (cor_closure_get_dictionary (snapshot->closure));

  if (!cor_parse_triple (text, cor_names_get_prefixes (snapshot->names), NULL, layer, triple,
                         error))
    return NULL;
  if (cor_store_contains (cor_snapshot_get_store (snapshot), *triple))
    return cor_closure_ref (snapshot->closure);
  return cor_ask (snapshot->closure, layer, *triple, cancellable, error);
}

static gboolean
resolve (Request *request, GCancellable *cancellable, GError **error)
{
  const CorSnapshot *snapshot = request->snapshot;
  g_autoptr (CorClosure) closure = NULL;
  CorTriple triple;
  CorTripleId id;

  if (request->topic->triple == NULL)
    {
      request->resolved = cor_topic_ref (request->topic);
      return TRUE;
    }

  closure = cor_look_up_triple (snapshot, request->topic->triple, &triple, cancellable, error);
  if (closure == NULL)
    return FALSE;

  if ((id = cor_store_find (cor_closure_get_store (closure), triple)) != COR_TRIPLE_ID_NONE)
    request->resolved = cor_topic_new_goal (closure, COR_GOAL_TRIPLE (id), NULL);
  else if (snapshot->what_if != NULL &&
           (id = cor_store_find (cor_closure_get_store (snapshot->baseline), triple)) !=
               COR_TRIPLE_ID_NONE)
    request->resolved = cor_topic_new_lost (snapshot->what_if, COR_GOAL_TRIPLE (id));
  return TRUE;
}

static CorProof *
find_proof (const Request *request, GCancellable *cancellable, GError **error)
{
  const CorTopic *topic = request->resolved;

  if (request->justification != NULL)
    return cor_proof_new_within (topic->closure, topic->goal, request->justification, cancellable,
                                 error);
  if (topic->proof != NULL)
    return cor_proof_ref (topic->proof);
  return cor_proof_new (topic->closure, topic->goal, cancellable, error);
}

static gboolean
prove (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;
  g_autoptr (CorProof) proof = NULL;
  g_autoptr (CorNames) names = NULL;
  g_autoptr (GArray) marks = NULL;

  cor_progress_report (progress, COR_STAGE_SEARCHING, 0, -1);
  if (!resolve (request, cancellable, error))
    return FALSE;
  if (request->resolved == NULL)
    return TRUE;

  proof = find_proof (request, cancellable, error);
  if (proof == NULL)
    return *error == NULL;

  names = request->resolved->names != NULL
              ? cor_names_ref (request->resolved->names)
              : cor_snapshot_dup_names_for (request->snapshot, cor_proof_get_closure (proof));
  request->outline = cor_outline_new (proof, names);
  marks = cor_proof_marks_new (request->outline);
  request->highlight = cor_highlight_new (
      request->snapshot, cor_names_get_dictionary (cor_outline_get_names (request->outline)),
      marks);
  return TRUE;
}

static CorOutcome
judge (const CorTopic *resolved)
{
  if (resolved == NULL)
    return COR_OUTCOME_DOES_NOT_FOLLOW;
  if (resolved->changes != NULL)
    return COR_OUTCOME_LOST;
  if (resolved->goal.clash != NULL)
    return COR_OUTCOME_CLASH;
  if (resolved->proof != NULL)
    return cor_proof_get_conclusion (resolved->proof)->instance != NULL ? COR_OUTCOME_FOLLOWS
                                                                        : COR_OUTCOME_ASSERTED;
  return cor_closure_is_asserted (resolved->closure, resolved->goal.id) ? COR_OUTCOME_ASSERTED
                                                                        : COR_OUTCOME_FOLLOWS;
}

static int
compare_ids (gconstpointer a, gconstpointer b)
{
  CorTripleId first = *(const CorTripleId *) a;
  CorTripleId second = *(const CorTripleId *) b;

  return (first > second) - (first < second);
}

/* Takes both, which may be NULL. */
static void
take_outline (CorExplanation *self, CorOutline *outline, CorHighlight *highlight)
{
  const CorProof *proof = outline != NULL ? cor_outline_get_proof (outline) : NULL;

  g_clear_pointer (&self->outline, cor_outline_unref);
  g_clear_pointer (&self->highlight, cor_highlight_unref);
  self->outline = outline;
  self->highlight = highlight;

  g_array_set_size (self->leaves, 0);
  for (guint i = 0; proof != NULL && i < cor_proof_get_n_steps (proof); i++)
    if (cor_proof_get_step (proof, i)->instance == NULL)
      g_array_append_vals (self->leaves, &cor_proof_get_step (proof, i)->id, 1);
  g_array_sort (self->leaves, compare_ids);
}

static void
clear_answer (CorExplanation *self)
{
  cor_job_drop (self->proving);
  cor_explanation_clear_search (self);
  take_outline (self, NULL, NULL);
  g_clear_pointer (&self->resolved, cor_topic_unref);
  self->outcome = COR_OUTCOME_UNKNOWN;
}

static void
on_proved (gpointer owner, gpointer data, const GError *error)
{
  CorExplanation *self = owner;
  Request *request = data;

  if (error != NULL)
    {
      if (request->justification == NULL)
        cor_explanation_set_topic (self, NULL);
      g_signal_emit_by_name (self, "failed", error);
      return;
    }

  /* Reasoning is still under way, and the topic is looked up again when it is done. */
  if (request->resolved == NULL && request->snapshot->is_provisional)
    return;

  if (request->justification == NULL)
    {
      clear_answer (self);
      self->resolved = g_steal_pointer (&request->resolved);
      self->outcome = judge (self->resolved);
      if (!request->snapshot->is_provisional)
        cor_explanation_start_search (self);
    }
  else if (request->outline == NULL)
    return;

  take_outline (self, g_steal_pointer (&request->outline), g_steal_pointer (&request->highlight));
  g_signal_emit_by_name (self, "proof-changed");
}

static void
start_proving (CorExplanation *self, CorTopic *topic, GArray *justification)
{
  CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  Request *request;

  if (snapshot == NULL)
    return;

  request = g_new0 (Request, 1);
  request->snapshot = cor_snapshot_ref (snapshot);
  request->topic = cor_topic_ref (topic);
  request->justification = justification != NULL ? g_array_ref (justification) : NULL;
  cor_job_start (self->proving, request);
}

static void
on_document_changed (CorExplanation *self)
{
  /* A goal belongs to its own closure, and says nothing about the new one. */
  if (self->topic != NULL)
    cor_explanation_set_topic (self, self->topic->triple != NULL ? self->topic : NULL);
}

static void
on_document_opened (CorExplanation *self)
{
  cor_explanation_set_topic (self, NULL);
}

static void
cor_explanation_finalize (GObject *object)
{
  CorExplanation *self = COR_EXPLANATION (object);

  clear_answer (self);
  cor_job_free (self->proving);
  cor_job_free (self->searching);
  g_clear_pointer (&self->topic, cor_topic_unref);
  g_array_unref (self->leaves);
  g_ptr_array_unref (self->justifications);
  g_object_unref (self->document);

  G_OBJECT_CLASS (cor_explanation_parent_class)->finalize (object);
}

static void
cor_explanation_class_init (CorExplanationClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_explanation_finalize;

  g_signal_new ("proof-changed", COR_TYPE_EXPLANATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("reasons-changed", COR_TYPE_EXPLANATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("failed", COR_TYPE_EXPLANATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                1, G_TYPE_ERROR | G_SIGNAL_TYPE_STATIC_SCOPE);
}

static void
cor_explanation_init (CorExplanation *self)
{
  self->leaves = g_array_new (FALSE, FALSE, sizeof (CorTripleId));
  self->justifications = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
}

CorExplanation *
cor_explanation_new (CorDocument *document)
{
  static const CorJobKind proving = { prove, on_proved, free_request };
  CorExplanation *self = g_object_new (COR_TYPE_EXPLANATION, NULL);

  self->document = g_object_ref (document);
  self->proving = cor_job_new (cor_document_get_activity (document), &proving, self);
  self->searching = cor_explanation_new_search_job (self);
  cor_follow (document, "opened", on_document_opened, self);
  cor_follow (document, "changed", on_document_changed, self);
  return self;
}

void
cor_explanation_set_topic (CorExplanation *self, CorTopic *topic)
{
  g_autoptr (CorTopic) old_topic = self->topic;

  self->topic = topic != NULL ? cor_topic_ref (topic) : NULL;
  if (topic != NULL)
    {
      /* The old answer stays until the new one is there, so that the panel does not flicker. */
      cor_job_drop (self->searching);
      start_proving (self, topic, NULL);
    }
  else if (old_topic != NULL)
    {
      clear_answer (self);
      g_signal_emit_by_name (self, "proof-changed");
    }
}

const CorTopic *
cor_explanation_get_resolved (CorExplanation *self)
{
  return self->resolved;
}

CorOutcome
cor_explanation_get_outcome (CorExplanation *self)
{
  return self->outcome;
}

CorOutline *
cor_explanation_get_outline (CorExplanation *self)
{
  return self->outline;
}

CorHighlight *
cor_explanation_get_highlight (CorExplanation *self)
{
  return self->highlight;
}

void
cor_explanation_show_justification (CorExplanation *self, guint number)
{
  g_return_if_fail (number >= 1 && number <= self->justifications->len);

  if (!cor_job_is_running (self->proving))
    start_proving (self, self->resolved, g_ptr_array_index (self->justifications, number - 1));
}
