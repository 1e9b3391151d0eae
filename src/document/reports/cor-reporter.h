#pragma once

#include "cor-document.h"
#include "cor-report.h"

G_BEGIN_DECLS

/* Keeps one report up to date: writes it in the background, and again whenever the document
 * changes. Emits "changed". Main thread only. */
#define COR_TYPE_REPORTER (cor_reporter_get_type ())
G_DECLARE_FINAL_TYPE (CorReporter, cor_reporter, COR, REPORTER, GObject)

typedef struct
{
  CorSnapshot *snapshot;
  CorDiff *changes; /* of the last reload, or NULL */
  char *text;       /* each kind of report says what these two mean to it */
  guint number;
  CorProgress *progress;
  GCancellable *cancellable;
} CorBrief;

/* Runs in a worker thread. */
typedef CorReport *(*CorReportFunc) (const CorBrief *brief, GError **error);

/* A quiet reporter shows no progress, and cannot be cancelled. */
CorReporter *cor_reporter_new (CorDocument *document, gboolean is_quiet);

/* @text may be NULL. A NULL @func stops, and forgets the report. */
void cor_reporter_run (CorReporter *self, CorReportFunc func, const char *text, guint number);

/* May be NULL. A failure is a report too, which says what went wrong. */
CorReport *cor_reporter_get_report (CorReporter *self);

G_END_DECLS
