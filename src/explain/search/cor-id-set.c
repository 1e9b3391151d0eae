#include "cor-id-set.h"

#include <stdlib.h>

static int
compare_ids (gconstpointer a, gconstpointer b)
{
  CorTripleId first = *(const CorTripleId *) a;
  CorTripleId second = *(const CorTripleId *) b;

  return (first > second) - (first < second);
}

GArray *
cor_id_set_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (CorTripleId));
}

void
cor_id_set_tidy (GArray *ids)
{
  guint n_kept = 0;

  g_array_sort (ids, compare_ids);
  for (guint i = 0; i < ids->len; i++)
    if (n_kept == 0 || cor_id_at (ids, n_kept - 1) != cor_id_at (ids, i))
      g_array_index (ids, CorTripleId, n_kept++) = cor_id_at (ids, i);
  g_array_set_size (ids, n_kept);
}

gboolean
cor_id_set_contains (const GArray *self, CorTripleId id)
{
  return self->len > 0 && bsearch (&id, self->data, self->len, sizeof id, compare_ids) != NULL;
}

gboolean
cor_id_set_includes (const GArray *self, const GArray *part)
{
  guint j = 0;

  for (guint i = 0; j < part->len && self->len - i >= part->len - j; i++)
    {
      if (cor_id_at (self, i) > cor_id_at (part, j))
        return FALSE;
      j += cor_id_at (self, i) == cor_id_at (part, j);
    }
  return j == part->len;
}

gboolean
cor_id_set_meets (const GArray *self, const GArray *few)
{
  for (guint i = 0; i < few->len; i++)
    if (cor_id_set_contains (self, cor_id_at (few, i)))
      return TRUE;
  return FALSE;
}

GArray *
cor_id_set_copy_with (const GArray *self, CorTripleId id)
{
  GArray *copy = g_array_append_vals (cor_id_set_new (), self->data, self->len);

  cor_id_set_tidy (g_array_append_val (copy, id));
  return copy;
}

GArray *
cor_id_set_unite (const GArray *a, const GArray *b)
{
  GArray *both = g_array_sized_new (FALSE, FALSE, sizeof (CorTripleId), a->len + b->len);
  guint n_ids = 0;

  g_array_set_size (both, a->len + b->len);
  for (guint i = 0, j = 0; i < a->len || j < b->len;)
    {
      CorTripleId from_a = i < a->len ? cor_id_at (a, i) : COR_TRIPLE_ID_NONE;
      CorTripleId from_b = j < b->len ? cor_id_at (b, j) : COR_TRIPLE_ID_NONE;

      g_array_index (both, CorTripleId, n_ids++) = MIN (from_a, from_b);
      i += from_a <= from_b;
      j += from_b <= from_a;
    }
  return g_array_set_size (both, n_ids);
}

static gboolean
precedes (const GArray *a, const GArray *b)
{
  if (a->len != b->len)
    return a->len < b->len;

  for (guint i = 0; i < a->len; i++)
    if (cor_id_at (a, i) != cor_id_at (b, i))
      return cor_id_at (a, i) < cor_id_at (b, i);
  return FALSE;
}

guint
cor_id_set_insert_into (GArray *self, GPtrArray *sets)
{
  guint place = sets->len;

  while (place > 0 && precedes (self, sets->pdata[place - 1]))
    place--;
  g_ptr_array_insert (sets, place, self);
  return place;
}
