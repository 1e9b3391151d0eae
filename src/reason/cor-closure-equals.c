#include "cor-closure-private.h"

CorTerm
cor_closure_get_representative (const CorClosure *self, CorTerm term)
{
  const CorEquals *equals = cor_equality_find (&self->equality, term);

  return equals != NULL ? equals->face : term;
}

const CorTerm *
cor_closure_get_equals (const CorClosure *self, CorTerm term, guint *n_equals)
{
  const CorEquals *equals = cor_equality_find (&self->equality, term);

  *n_equals = equals != NULL ? equals->members->len : 0;
  return equals != NULL ? (const CorTerm *) equals->members->data : NULL;
}

static gboolean
unfold_triple (const CorClosure *self, CorTriple triple, CorTripleFunc func, gpointer data)
{
  const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };
  const CorTerm *equals[3];
  guint sizes[3];

  for (guint i = 0; i < 3; i++)
    {
      if (cor_equality_get_root (&self->equality, terms[i]) != terms[i])
        return TRUE;
      equals[i] = cor_equality_get_members (&self->equality, &terms[i], &sizes[i]);
    }
  if (MAX (MAX (sizes[0], sizes[1]), sizes[2]) <= self->max_unfolded)
    return TRUE;

  for (guint s = 0; s < sizes[0]; s++)
    for (guint p = 0; p < sizes[1]; p++)
      for (guint o = 0; o < sizes[2]; o++)
        {
          CorTriple copy = { equals[0][s], equals[1][p], equals[2][o] };

          if (!cor_store_contains (self->store, copy) && !func (copy, data))
            return FALSE;
        }
  return TRUE;
}

gboolean
cor_closure_foreach_folded (const CorClosure *self, CorTripleFunc func, gpointer data)
{
  if (self->equality.largest <= self->max_unfolded)
    return TRUE;

  for (CorTripleId id = 0; id < cor_store_get_size (self->store); id++)
    if (!unfold_triple (self, cor_store_get (self->store, id), func, data))
      return FALSE;
  return TRUE;
}
