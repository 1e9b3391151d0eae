#include "cor-proof-marks.h"

GArray *
cor_proof_marks_new (const CorOutline *outline)
{
  GArray *marks = g_array_new (FALSE, FALSE, sizeof (CorMark));

  for (guint i = 0; i < cor_outline_get_n_items (outline); i++)
    {
      const CorOutlineItem *item = cor_outline_get_item (outline, i);
      const CorInstance *instance = item->step->instance;
      CorMark mark = { item->step->triple, item->number,
                       instance != NULL ? instance->rule->id : NULL, i == 0 };

      if (item->kind != COR_OUTLINE_REFERENCE && mark.triple.subject != COR_TERM_NONE)
        g_array_append_val (marks, mark);
    }
  return marks;
}
