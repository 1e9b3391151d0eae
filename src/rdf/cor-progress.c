#include "config.h"

#include "cor-progress.h"

#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

void
cor_progress_report (CorProgress *self, CorStage stage, guint count, double fraction)
{
  if (self == NULL)
    return;

  g_atomic_int_set (&self->stage, stage);
  g_atomic_int_set (&self->count, count);
  g_atomic_int_set (&self->permille, fraction < 0 ? -1 : (int) (fraction * 1000));
}

double
cor_progress_get_fraction (const CorProgress *self)
{
  return g_atomic_int_get (&self->permille) / 1000.0;
}

char *
cor_progress_describe (const CorProgress *self)
{
  guint count = g_atomic_int_get (&self->count);
  g_autofree char *number = cor_spell_count (count);

  switch (g_atomic_int_get (&self->stage))
    {
    case COR_STAGE_READING:
      return g_strdup_printf (ngettext ("Reading: %s triple", "Reading: %s triples", count),
                              number);
    case COR_STAGE_REASONING:
      return g_strdup_printf (
          ngettext ("Reasoning: %s triple inferred", "Reasoning: %s triples inferred", count),
          number);
    case COR_STAGE_SEARCHING:
      return g_strdup (_ ("Searching…"));
    case COR_STAGE_WRITING:
      return g_strdup (_ ("Writing…"));
    case COR_STAGE_DRAWING:
      return g_strdup (_ ("Laying out the picture…"));
    case COR_STAGE_DOWNLOADING:
      return g_strdup (_ ("Downloading…"));
    default:
      return g_strdup (_ ("Working…"));
    }
}
