#include "cor-pipeline.h"

#include <pthread.h>

/* More would only wait for the steps that take one piece at a time. */
#define MAX_THREADS 4
#define PIECES_PER_THREAD 3

typedef struct
{
  gpointer piece;
  gboolean is_parsed;
} Slot;

/* The lock is not a GMutex, which ThreadSanitizer cannot see. */
typedef struct
{
  const CorPipelineSteps *steps;
  gpointer user_data;
  pthread_mutex_t lock;
  pthread_cond_t changed;

  Slot slots[MAX_THREADS * PIECES_PER_THREAD];
  guint n_slots;
  guint64 n_cut;
  guint64 n_committed;
  gboolean is_cutting;
  gboolean is_committing;
  gboolean has_more;
  GError *error;
} Pipeline;

static Slot *
cut (Pipeline *self)
{
  Slot *slot = &self->slots[self->n_cut++ % self->n_slots];
  gboolean has_more;

  self->is_cutting = TRUE;
  pthread_mutex_unlock (&self->lock);
  if (slot->piece == NULL)
    slot->piece = self->steps->new_piece ();
  has_more = self->steps->cut (slot->piece, self->user_data);
  pthread_mutex_lock (&self->lock);
  self->is_cutting = FALSE;
  self->has_more = has_more;
  pthread_cond_broadcast (&self->changed);
  return slot;
}

static void
parse (Pipeline *self, Slot *slot)
{
  pthread_mutex_unlock (&self->lock);
  self->steps->parse (slot->piece, self->user_data);
  pthread_mutex_lock (&self->lock);
  slot->is_parsed = TRUE;
}

static void
commit (Pipeline *self, Slot *slot)
{
  GError *error = NULL;

  self->is_committing = TRUE;
  pthread_mutex_unlock (&self->lock);
  self->steps->commit (slot->piece, self->user_data, &error);
  pthread_mutex_lock (&self->lock);
  self->is_committing = FALSE;
  self->error = error;
  self->n_committed++;
  slot->is_parsed = FALSE;
  pthread_cond_broadcast (&self->changed);
}

/* With the lock held, which each step gives up while it runs. */
static void
work (Pipeline *self)
{
  while (self->error == NULL && (self->has_more || self->n_committed < self->n_cut))
    {
      Slot *oldest = &self->slots[self->n_committed % self->n_slots];

      if (!self->is_committing && oldest->is_parsed)
        commit (self, oldest);
      else if (!self->is_cutting && self->has_more &&
               self->n_cut - self->n_committed < self->n_slots)
        parse (self, cut (self));
      else
        pthread_cond_wait (&self->changed, &self->lock);
    }
}

static gpointer
run_worker (gpointer data)
{
  Pipeline *self = data;

  pthread_mutex_lock (&self->lock);
  work (self);
  pthread_mutex_unlock (&self->lock);
  return NULL;
}

gboolean
cor_pipeline_run (const CorPipelineSteps *steps, gpointer user_data, GError **error)
{
  guint n_threads = MIN (g_get_num_processors (), MAX_THREADS);
  Pipeline self = { steps, user_data, PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER,
                    .n_slots = n_threads * PIECES_PER_THREAD };
  pthread_t workers[MAX_THREADS];
  guint n_workers = 0;
  Slot *first;

  pthread_mutex_lock (&self.lock);
  first = cut (&self);
  while (self.has_more && n_workers + 1 < n_threads &&
         pthread_create (&workers[n_workers], NULL, run_worker, &self) == 0)
    n_workers++;
  parse (&self, first);
  work (&self);
  pthread_mutex_unlock (&self.lock);

  while (n_workers > 0)
    pthread_join (workers[--n_workers], NULL);
  for (guint i = 0; i < self.n_slots; i++)
    g_clear_pointer (&self.slots[i].piece, steps->free_piece);
  pthread_cond_destroy (&self.changed);
  pthread_mutex_destroy (&self.lock);

  if (self.error == NULL)
    return TRUE;

  g_propagate_error (error, self.error);
  return FALSE;
}
