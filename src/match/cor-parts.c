#include "cor-parts.h"

guint8 *
cor_mark_blank_nodes (const CorDictionary *dictionary)
{
  guint32 n_terms = cor_dictionary_get_size (dictionary);
  guint8 *is_blank = g_new0 (guint8, n_terms);

  for (CorTerm term = COR_VOCABULARY_END; term < n_terms; term++)
    is_blank[term] = cor_dictionary_get_kind (dictionary, term) == COR_TERM_BLANK;
  return is_blank;
}

static guint
find_root (guint *parents, guint row)
{
  while (parents[row] != row)
    row = parents[row] = parents[parents[row]];
  return row;
}

/* A forest of rows in which each root is the first row of its part. */
static guint *
join_rows (const CorTerm *terms, guint width, guint n_rows, const guint8 *is_variable)
{
  g_autoptr (GHashTable) last_rows = g_hash_table_new (NULL, NULL);
  guint *parents = g_new (guint, (gsize) n_rows + 1);

  for (guint row = 0; row < n_rows; row++)
    {
      parents[row] = row;
      for (guint i = 0; i < width; i++)
        {
          CorTerm term = *terms++;
          gpointer other;

          if (!is_variable[term])
            continue;

          if (g_hash_table_lookup_extended (last_rows, GUINT_TO_POINTER (term), NULL, &other))
            {
              guint a = find_root (parents, GPOINTER_TO_UINT (other));
              guint b = find_root (parents, row);

              parents[MAX (a, b)] = MIN (a, b);
            }
          g_hash_table_insert (last_rows, GUINT_TO_POINTER (term), GUINT_TO_POINTER (row));
        }
    }
  return parents;
}

CorParts *
cor_parts_new (const CorTerm *terms, guint width, guint n_rows, const guint8 *is_variable)
{
  g_autofree guint *parents = join_rows (terms, width, n_rows, is_variable);
  g_autofree guint *part_of = g_new (guint, (gsize) n_rows + 1);
  CorParts *self = g_new0 (CorParts, 1);

  self->rows = g_new (guint, (gsize) n_rows + 1);
  self->starts = g_new0 (guint, (gsize) n_rows + 2);
  for (guint row = 0; row < n_rows; row++)
    {
      part_of[row] = parents[row] == row ? self->n_parts++ : part_of[parents[row]];
      self->starts[part_of[row] + 2]++;
    }
  for (guint part = 0; part < self->n_parts; part++)
    self->starts[part + 2] += self->starts[part + 1];
  for (guint row = 0; row < n_rows; row++)
    self->rows[self->starts[part_of[row] + 1]++] = row;
  return self;
}

CorParts *
cor_parts_new_for_triples (const CorTriple *triples, guint n, const guint8 *is_variable)
{
  G_STATIC_ASSERT (sizeof (CorTriple) == 3 * sizeof (CorTerm));

  return cor_parts_new ((const CorTerm *) triples, 3, n, is_variable);
}

void
cor_parts_free (CorParts *self)
{
  g_free (self->rows);
  g_free (self->starts);
  g_free (self);
}

void
cor_parts_get_triples (const CorParts *self, guint part, const CorTriple *triples, GArray *result)
{
  g_array_set_size (result, 0);
  for (guint i = self->starts[part]; i < self->starts[part + 1]; i++)
    g_array_append_val (result, triples[self->rows[i]]);
}
