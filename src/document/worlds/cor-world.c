#include "config.h"

#include "cor-world.h"

#include "cor-asserted.h"
#include "cor-reports.h"
#include "cor-watcher.h"
#include "cor-world-drawing.h"
#include "cor-world-report.h"

#include <glib/gi18n-lib.h>

struct _CorWorld
{
  GObject parent_instance;

  CorDocument *document;
  char *path; /* one of these two is set */
  char *question;
  char *font;
  CorView *view;
  CorWatcher *watcher;
  CorJob *job;

  CorScene *scene;
  CorReport *report;
  GError *error;
};

G_DEFINE_FINAL_TYPE (CorWorld, cor_world, G_TYPE_OBJECT)

typedef struct
{
  CorSnapshot *snapshot;
  char *path;
  char *question;
  char *font;
  CorView *view;

  CorReport *report;
  CorScene *scene;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_snapshot_unref (request->snapshot);
  g_free (request->path);
  g_free (request->question);
  g_free (request->font);
  cor_view_free (request->view);
  g_clear_pointer (&request->report, cor_report_unref);
  g_clear_pointer (&request->scene, cor_scene_unref);
  g_free (request);
}

static CorDiagram *
evaluate_file (Request *request, GCancellable *cancellable, GError **error)
{
  const CorSnapshot *snapshot = request->snapshot;
  const CorClosureOptions *options = cor_closure_get_options (snapshot->closure);
  g_autoptr (CorStore) asserted = cor_dup_asserted_triples (snapshot->closure);
  CorEvaluationRequest graph = { cor_snapshot_get_dictionary (snapshot), asserted,
                                 cor_names_get_prefixes (snapshot->names), options->regime,
                                 options->datatypes };
  g_autoptr (CorInterpretation) interpretation =
      cor_interpretation_load (request->path, graph.prefixes, cancellable, error);
  g_autoptr (CorEvaluation) evaluation = NULL;

  if (interpretation != NULL)
    evaluation = cor_evaluation_new (interpretation, &graph, cancellable, error);
  if (evaluation == NULL)
    return NULL;

  request->report = cor_report_evaluation (evaluation, interpretation, &graph, snapshot->names);
  return cor_draw_interpretation (interpretation, evaluation, snapshot->names);
}

static CorDiagram *
find_countermodel (Request *request, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorEntailment) entailment =
      cor_ask_question (request->snapshot, request->question, 1, cancellable, error);
  g_autoptr (CorCountermodel) countermodel = NULL;

  if (entailment == NULL)
    return NULL;

  if (cor_entailment_holds (entailment))
    {
      g_set_error_literal (error, COR_ERROR, COR_ERROR_INPUT,
                           _ ("The question follows, so there is no countermodel."));
      return NULL;
    }

  countermodel = cor_countermodel_new (entailment, cancellable, error);
  if (countermodel == NULL)
    return NULL;

  request->report = cor_report_countermodel (countermodel, request->snapshot->names);
  return cor_draw_countermodel (countermodel, request->snapshot->names);
}

static gboolean
build (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;
  g_autoptr (CorDiagram) diagram = request->path != NULL
                                       ? evaluate_file (request, cancellable, error)
                                       : find_countermodel (request, cancellable, error);

  if (diagram != NULL)
    request->scene = cor_scene_new_for_diagram (
        diagram, request->view, &(CorSceneOptions){ request->font }, cancellable, error);
  return request->scene != NULL;
}

static void
clear_results (CorWorld *self)
{
  g_clear_pointer (&self->scene, cor_scene_unref);
  g_clear_pointer (&self->report, cor_report_unref);
}

static void
on_built (gpointer owner, gpointer data, const GError *error)
{
  CorWorld *self = owner;
  Request *request = data;

  /* A file that is being edited keeps its last good picture, but an old countermodel would lie. */
  if (error == NULL || self->question != NULL)
    clear_results (self);

  g_clear_error (&self->error);
  if (error != NULL)
    self->error = g_error_copy (error);
  else
    {
      self->scene = g_steal_pointer (&request->scene);
      self->report = g_steal_pointer (&request->report);
    }
  g_signal_emit_by_name (self, "changed");
}

static void
rebuild (gpointer data)
{
  CorWorld *self = data;
  CorSnapshot *snapshot = cor_document_get_snapshot (self->document);

  if (snapshot != NULL && self->view != NULL)
    {
      Request request = { cor_snapshot_ref (snapshot), g_strdup (self->path),
                          g_strdup (self->question), g_strdup (self->font),
                          cor_view_copy (self->view) };

      cor_job_start (self->job, g_memdup2 (&request, sizeof request));
    }
}

static void
cor_world_finalize (GObject *object)
{
  CorWorld *self = COR_WORLD (object);

  cor_job_free (self->job);
  cor_watcher_free (self->watcher);
  clear_results (self);
  g_clear_error (&self->error);
  g_clear_pointer (&self->view, cor_view_free);
  g_free (self->path);
  g_free (self->question);
  g_free (self->font);
  g_object_unref (self->document);

  G_OBJECT_CLASS (cor_world_parent_class)->finalize (object);
}

static void
cor_world_class_init (CorWorldClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_world_finalize;

  g_signal_new ("changed", COR_TYPE_WORLD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
cor_world_init (CorWorld *self)
{
  self->watcher = cor_watcher_new (rebuild, self);
}

static CorWorld *
new_world (CorDocument *document)
{
  static const CorJobKind building = { build, on_built, free_request };
  CorWorld *self = g_object_new (COR_TYPE_WORLD, NULL);

  self->document = g_object_ref (document);
  self->job = cor_job_new (cor_document_get_activity (document), &building, self);
  cor_follow (document, "changed", rebuild, self);
  return self;
}

CorWorld *
cor_world_new_for_file (CorDocument *document, const char *path)
{
  CorWorld *self = new_world (document);

  self->path = g_strdup (path);
  cor_watcher_add (self->watcher, path);
  return self;
}

CorWorld *
cor_world_new_countermodel (CorDocument *document, const char *question)
{
  CorWorld *self = new_world (document);

  self->question = g_strdup (question);
  return self;
}

void
cor_world_start (CorWorld *self, const char *font, int width, int height)
{
  g_return_if_fail (self->view == NULL);

  self->font = g_strdup (font);
  self->view = cor_view_new ();
  self->view->width = width;
  self->view->height = height;
  rebuild (self);
}

CorScene *
cor_world_get_scene (CorWorld *self)
{
  return self->scene;
}

CorReport *
cor_world_get_report (CorWorld *self)
{
  return self->report;
}

const GError *
cor_world_get_error (CorWorld *self)
{
  return self->error;
}
