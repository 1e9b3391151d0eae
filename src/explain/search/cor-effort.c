#include "cor-effort.h"

#include <time.h>

#define MAX_SECONDS 30
#define UNITS_PER_CHECK 256
#define CHECKS_PER_CLOCK 64

static gboolean
is_late (CorEffort *self)
{
  struct timespec used;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &used);
  if (self->deadline == 0)
    self->deadline = used.tv_sec + MAX_SECONDS;
  return used.tv_sec > self->deadline;
}

void
cor_effort_check (CorEffort *self)
{
  self->next_check = MIN (self->spent + UNITS_PER_CHECK, self->budget);
  self->is_over = self->is_over || self->spent >= self->budget ||
                  g_cancellable_is_cancelled (self->cancellable) ||
                  (++self->n_checks % CHECKS_PER_CLOCK == 0 && is_late (self));
}
