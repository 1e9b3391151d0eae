#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

/* How much work a search may still do. It is counted in units, so that a search ends at the same
 * place on every machine. A generous deadline catches the work that the units miss. */
typedef struct
{
  guint64 budget;
  guint64 spent;
  guint64 next_check;
  gint64 deadline;
  GCancellable *cancellable;
  gboolean is_over;
} CorEffort;

#define COR_EFFORT_SECONDS 30
#define COR_EFFORT_CHECK_INTERVAL 256

static inline CorEffort
cor_effort_start (guint64 budget, GCancellable *cancellable)
{
  return (CorEffort){
    .budget = budget,
    .deadline = g_get_monotonic_time () + COR_EFFORT_SECONDS * G_TIME_SPAN_SECOND,
    .cancellable = cancellable,
  };
}

/* Returns whether the search may go on. */
static inline gboolean
cor_effort_spend (CorEffort *self, guint64 units)
{
  self->spent += units;
  if (self->spent >= self->next_check)
    {
      self->next_check = MIN (self->spent + COR_EFFORT_CHECK_INTERVAL, self->budget);
      self->is_over = self->spent >= self->budget ||
                      g_cancellable_is_cancelled (self->cancellable) ||
                      g_get_monotonic_time () > self->deadline;
    }
  return !self->is_over;
}

G_END_DECLS
