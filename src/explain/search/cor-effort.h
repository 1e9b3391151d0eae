#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

/* How much work a search may still do. It is counted in units, so that a search ends at the same
 * place on every machine. A generous limit on the thread's processor time catches the work that the
 * units miss. */
typedef struct
{
  guint64 budget;
  guint64 spent;
  guint64 next_check;
  guint n_checks;
  gint64 deadline; /* 0 until the clock is first read */
  GCancellable *cancellable;
  gboolean is_over;
} CorEffort;

static inline CorEffort
cor_effort_start (guint64 budget, GCancellable *cancellable)
{
  return (CorEffort){ .budget = budget, .cancellable = cancellable };
}

void cor_effort_check (CorEffort *self);

/* Returns whether the search may go on. */
static inline gboolean
cor_effort_spend (CorEffort *self, guint64 units)
{
  self->spent += units;
  if (self->spent >= self->next_check)
    cor_effort_check (self);
  return !self->is_over;
}

G_END_DECLS
