#include "cor-marks.h"

#include "cor-memory.h"

void
cor_marks_init (CorMarks *self, const CorMarks *base, guint32 n_dense)
{
  *self = (CorMarks){ base, n_dense > 0 ? cor_memory_grow (NULL, 0, n_dense) : NULL, n_dense };
}

void
cor_marks_clear (CorMarks *self)
{
  cor_memory_free (self->dense, self->n_dense);
  cor_map_clear (&self->sparse);
}

guint
cor_marks_get (const CorMarks *self, CorTerm term)
{
  guint marks = 0;

  for (; self != NULL; self = self->base)
    if (term < self->n_dense)
      marks |= self->dense[term];
    else
      {
        const CorMapEntry *entry = cor_map_find (&self->sparse, term);

        marks |= entry != NULL ? entry->value : 0;
      }
  return marks;
}

guint
cor_marks_add (CorMarks *self, CorTerm term, guint marks)
{
  guint new_marks = marks & ~cor_marks_get (self, term);

  if (term < self->n_dense)
    self->dense[term] |= marks;
  else if (new_marks != 0)
    cor_map_ensure (&self->sparse, term)->value |= marks;
  return new_marks;
}
