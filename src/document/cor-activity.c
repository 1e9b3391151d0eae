#include "cor-activity.h"

#include <sys/resource.h>

#define POLL_INTERVAL_MS 80
/* Shorter work would only make the progress bar flicker. */
#define SHOW_AFTER (250 * G_TIME_SPAN_MILLISECOND)
#define WORKER_NICENESS 5

/* One request on its way. It outlives its job if that drops it. */
typedef struct
{
  CorJob *job;
  const CorJobKind *kind;
  gpointer request;
  GCancellable *cancellable;
  CorProgress progress;
  gint64 start_time;
} Run;

struct _CorJob
{
  CorActivity *activity;
  const CorJobKind *kind;
  gpointer owner;
  Run *run;
};

struct _CorActivity
{
  GObject parent_instance;

  GQueue running_jobs;
  gboolean is_closed;
  guint poll_source;
  char *description; /* NULL unless busy */
  double fraction;
};

G_DEFINE_FINAL_TYPE (CorActivity, cor_activity, G_TYPE_OBJECT)

enum
{
  PROP_BUSY = 1,
  PROP_DESCRIPTION,
  PROP_FRACTION,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];
static guint n_live_runs;

static const Run *
find_run_to_show (CorActivity *self)
{
  for (GList *link = self->running_jobs.head; link != NULL; link = link->next)
    {
      const Run *run = ((CorJob *) link->data)->run;

      if (!run->kind->is_quiet &&
          (self->description != NULL || g_get_monotonic_time () - run->start_time > SHOW_AFTER))
        return run;
    }
  return NULL;
}

static void
update_properties (CorActivity *self)
{
  const Run *run = find_run_to_show (self);
  gboolean was_busy = self->description != NULL;

  g_clear_pointer (&self->description, g_free);
  if (run != NULL)
    {
      self->description = cor_progress_describe (&run->progress);
      self->fraction = cor_progress_get_fraction (&run->progress);
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_DESCRIPTION]);
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_FRACTION]);
    }
  if (was_busy != (run != NULL))
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_BUSY]);
}

static gboolean
poll_jobs (gpointer data)
{
  CorActivity *self = data;

  /* By number, because a callback may start and drop other jobs. */
  for (guint i = 0; i < self->running_jobs.length; i++)
    {
      CorJob *job = g_queue_peek_nth (&self->running_jobs, i);

      if (job->kind->poll != NULL)
        job->kind->poll (job->owner, job->run->request);
    }

  update_properties (self);
  if (cor_activity_is_running (self))
    return G_SOURCE_CONTINUE;

  self->poll_source = 0;
  return G_SOURCE_REMOVE;
}

static void
cor_activity_finalize (GObject *object)
{
  CorActivity *self = COR_ACTIVITY (object);

  g_clear_handle_id (&self->poll_source, g_source_remove);
  g_free (self->description);

  G_OBJECT_CLASS (cor_activity_parent_class)->finalize (object);
}

static void
cor_activity_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  CorActivity *self = COR_ACTIVITY (object);

  switch (id)
    {
    case PROP_BUSY:
      g_value_set_boolean (value, self->description != NULL);
      break;
    case PROP_DESCRIPTION:
      g_value_set_string (value, self->description);
      break;
    case PROP_FRACTION:
      g_value_set_double (value, self->fraction);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
cor_activity_class_init (CorActivityClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

  object_class->finalize = cor_activity_finalize;
  object_class->get_property = cor_activity_get_property;

  properties[PROP_BUSY] = g_param_spec_boolean ("busy", NULL, NULL, FALSE, flags);
  properties[PROP_DESCRIPTION] = g_param_spec_string ("description", NULL, NULL, NULL, flags);
  /* Not above 0 where the end is unknown. */
  properties[PROP_FRACTION] = g_param_spec_double ("fraction", NULL, NULL, -1, 1, 0, flags);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
cor_activity_init (CorActivity *self)
{
}

CorActivity *
cor_activity_new (void)
{
  return g_object_new (COR_TYPE_ACTIVITY, NULL);
}

gboolean
cor_activity_is_running (CorActivity *self)
{
  return !g_queue_is_empty (&self->running_jobs);
}

static CorJob *
find_job_to_cancel (CorActivity *self, gint64 started_before)
{
  for (GList *link = self->running_jobs.head; link != NULL; link = link->next)
    {
      CorJob *job = link->data;

      if (!job->kind->is_quiet && job->run->start_time < started_before)
        return job;
    }
  return NULL;
}

void
cor_activity_cancel (CorActivity *self)
{
  gint64 now = g_get_monotonic_time ();
  CorJob *job;

  while ((job = find_job_to_cancel (self, now)) != NULL)
    {
      g_autoptr (GError) error = NULL;
      Run *run = job->run;

      cor_job_drop (job);
      g_cancellable_set_error_if_cancelled (run->cancellable, &error);
      job->kind->done (job->owner, run->request, error);
    }
  update_properties (self);
}

void
cor_activity_close (CorActivity *self)
{
  self->is_closed = TRUE;
  while (cor_activity_is_running (self))
    cor_job_drop (g_queue_peek_head (&self->running_jobs));
}

void
cor_activity_join_all (void)
{
  while (n_live_runs > 0)
    g_main_context_iteration (NULL, TRUE);
}

CorJob *
cor_job_new (CorActivity *activity, const CorJobKind *kind, gpointer owner)
{
  CorJob *self = g_new0 (CorJob, 1);

  *self = (CorJob){ g_object_ref (activity), kind, owner };
  return self;
}

void
cor_job_free (CorJob *self)
{
  cor_job_drop (self);
  g_object_unref (self->activity);
  g_free (self);
}

static Run *
detach_run (CorJob *self)
{
  g_queue_remove (&self->activity->running_jobs, self);
  self->run->job = NULL;
  return g_steal_pointer (&self->run);
}

/* With every core at work, a frame would wait its turn. Only Linux has a priority for each thread.
 */
static void
give_way_to_main_thread (void)
{
#ifdef __linux__
  setpriority (PRIO_PROCESS, 0, getpriority (PRIO_PROCESS, 0) + WORKER_NICENESS);
#endif
}

static gpointer
work_in_thread (gpointer data)
{
  g_autoptr (GTask) task = data;
  Run *run = g_task_get_task_data (task);
  GError *error = NULL;

  give_way_to_main_thread ();
  if (!g_cancellable_set_error_if_cancelled (run->cancellable, &error) &&
      run->kind->work (run->request, &run->progress, run->cancellable, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
  return NULL;
}

static void
on_work_done (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;
  g_autofree Run *run = data;
  CorJob *job = run->job;

  g_task_propagate_boolean (G_TASK (result), &error);
  if (job != NULL)
    {
      detach_run (job);
      run->kind->done (job->owner, run->request, error);
    }

  run->kind->free_request (run->request);
  g_object_unref (run->cancellable);
  n_live_runs--;
}

void
cor_job_start (CorJob *self, gpointer request)
{
  CorActivity *activity = self->activity;
  g_autoptr (GTask) task = NULL;
  Run *run;

  cor_job_drop (self);
  if (activity->is_closed)
    {
      self->kind->free_request (request);
      return;
    }

  run = g_new (Run, 1);
  *run = (Run){ self, self->kind, request, g_cancellable_new (),
                .start_time = g_get_monotonic_time () };
  self->run = run;
  n_live_runs++;

  g_queue_push_tail (&activity->running_jobs, self);
  if (activity->poll_source == 0)
    activity->poll_source = g_timeout_add (POLL_INTERVAL_MS, poll_jobs, activity);

  task = g_task_new (NULL, run->cancellable, on_work_done, run);
  g_task_set_source_tag (task, cor_job_start);
  g_task_set_task_data (task, run, NULL);
  /* A thread of GIO's pool could not get its priority back. */
  g_thread_unref (g_thread_new ("job", work_in_thread, g_steal_pointer (&task)));
}

void
cor_job_drop (CorJob *self)
{
  if (self->run != NULL)
    g_cancellable_cancel (detach_run (self)->cancellable);
}

gboolean
cor_job_is_running (const CorJob *self)
{
  return self->run != NULL;
}
