#pragma once

#include "cor-progress.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* The background work of one window. Its properties "busy", "description" and "fraction" follow the
 * oldest job that has run long enough to be worth showing. Main thread only. */
#define COR_TYPE_ACTIVITY (cor_activity_get_type ())
G_DECLARE_FINAL_TYPE (CorActivity, cor_activity, COR, ACTIVITY, GObject)

/* A slot for one kind of work, in which a newer request cancels the one before. */
typedef struct _CorJob CorJob;

/* A request is a struct of inputs and outputs, which is freed in the main thread. */
typedef struct
{
  /* Runs in a worker thread. */
  gboolean (*work) (gpointer request,
                    CorProgress *progress,
                    GCancellable *cancellable,
                    GError **error);
  /* Runs in the main thread, unless the request was dropped. With an error, it must not touch the
   * outputs: after Cancel it is called at once, while the worker is still winding down. */
  void (*done) (gpointer owner, gpointer request, const GError *error);
  GDestroyNotify free_request;
  /* Called now and then in the main thread while the work runs, for partial results. Optional. */
  void (*poll) (gpointer owner, gpointer request);
  /* Whether the work is housekeeping that the user neither sees nor cancels. */
  gboolean is_quiet;
} CorJobKind;

CorActivity *cor_activity_new (void);

/* Whether any job is running, quiet or not. */
gboolean cor_activity_is_running (CorActivity *self);

/* What the Cancel button does: ends each job that is not quiet with G_IO_ERROR_CANCELLED. */
void cor_activity_cancel (CorActivity *self);

/* Drops every job, and any that is started later: the window has gone. */
void cor_activity_close (CorActivity *self);

/* Turns the main loop until the workers of all activities have stopped, dropped ones included. */
void cor_activity_join_all (void);

/* @owner is not referenced: it frees the job before it goes. */
CorJob *cor_job_new (CorActivity *activity, const CorJobKind *kind, gpointer owner);
void cor_job_free (CorJob *self);

/* Takes @request, and drops the one before. */
void cor_job_start (CorJob *self, gpointer request);

/* Cancels the running request, if any, without a word to the owner. */
void cor_job_drop (CorJob *self);

gboolean cor_job_is_running (const CorJob *self);

G_END_DECLS
