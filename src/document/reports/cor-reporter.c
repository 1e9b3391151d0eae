#include "config.h"

#include "cor-reporter.h"

#include <glib/gi18n-lib.h>

struct _CorReporter
{
  GObject parent_instance;

  CorDocument *document;
  CorJob *job;
  CorReportFunc func;
  char *text;
  guint number;
  CorReport *report;
};

G_DEFINE_FINAL_TYPE (CorReporter, cor_reporter, G_TYPE_OBJECT)

typedef struct
{
  CorBrief brief;
  CorReportFunc func;
  CorReport *report;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_snapshot_unref (request->brief.snapshot);
  g_clear_pointer (&request->brief.changes, cor_diff_unref);
  g_free (request->brief.text);
  g_clear_pointer (&request->report, cor_report_unref);
  g_free (request);
}

static gboolean
write_report (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  cor_progress_report (progress, COR_STAGE_SEARCHING, 0, -1);
  request->brief.progress = progress;
  request->brief.cancellable = cancellable;
  request->report = request->func (&request->brief, error);
  return request->report != NULL;
}

static CorReport *
report_failure (const GError *error)
{
  gboolean is_cancelled = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  gboolean is_undecided = is_cancelled || g_error_matches (error, COR_ERROR, COR_ERROR_LIMIT);
  CorReport *report = cor_report_new (is_undecided ? _ ("Undecided") : _ ("Error"));
  g_autofree char *message = cor_error_describe (error);

  cor_report_add_text (report, is_undecided ? COR_TONE_WARNING : COR_TONE_BAD,
                       is_cancelled ? _ ("The search was cancelled before the answer was known.")
                                    : message);
  return report;
}

static void
take_report (CorReporter *self, CorReport *report)
{
  g_autoptr (CorReport) old_report = self->report;

  self->report = report;
  if (report != old_report)
    g_signal_emit_by_name (self, "changed");
}

static void
on_written (gpointer owner, gpointer data, const GError *error)
{
  take_report (owner, error != NULL ? report_failure (error)
                                    : g_steal_pointer (&((Request *) data)->report));
}

static void
start (CorReporter *self)
{
  CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  CorDiff *changes = cor_document_get_changes (self->document);
  Request *request;

  if (self->func == NULL || snapshot == NULL)
    {
      cor_job_drop (self->job);
      take_report (self, NULL);
      return;
    }

  request = g_new0 (Request, 1);
  request->func = self->func;
  request->brief =
      (CorBrief){ cor_snapshot_ref (snapshot), changes != NULL ? cor_diff_ref (changes) : NULL,
                  g_strdup (self->text), self->number };
  cor_job_start (self->job, request);
}

static void
cor_reporter_finalize (GObject *object)
{
  CorReporter *self = COR_REPORTER (object);

  cor_job_free (self->job);
  g_clear_pointer (&self->report, cor_report_unref);
  g_free (self->text);
  g_object_unref (self->document);

  G_OBJECT_CLASS (cor_reporter_parent_class)->finalize (object);
}

static void
cor_reporter_class_init (CorReporterClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_reporter_finalize;

  g_signal_new ("changed", COR_TYPE_REPORTER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
cor_reporter_init (CorReporter *self)
{
}

CorReporter *
cor_reporter_new (CorDocument *document, gboolean is_quiet)
{
  static const CorJobKind shown = { write_report, on_written, free_request };
  static const CorJobKind quiet = { write_report, on_written, free_request, .is_quiet = TRUE };
  CorReporter *self = g_object_new (COR_TYPE_REPORTER, NULL);

  self->document = g_object_ref (document);
  self->job = cor_job_new (cor_document_get_activity (document), is_quiet ? &quiet : &shown, self);
  cor_follow (document, "opened", start, self);
  cor_follow (document, "changed", start, self);
  return self;
}

void
cor_reporter_run (CorReporter *self, CorReportFunc func, const char *text, guint number)
{
  char *copy = g_strdup (text);

  g_free (self->text);
  self->text = copy;
  self->func = func;
  self->number = number;
  start (self);
}

CorReport *
cor_reporter_get_report (CorReporter *self)
{
  return self->report;
}
