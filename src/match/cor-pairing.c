#include "config.h"

#include "cor-pairing.h"

#include "cor-error.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

#define MAX_STEPS 100000000
#define STEPS_PER_QUAD 100

typedef struct
{
  guint64 colour;
  guint item; /* a node or a part */
} Coloured;

/* What singling out one node of the first part did, and where the search for its partner is. */
typedef struct
{
  guint64 colour;
  guint64 trace;
  guint candidate;
  guint mark;
} Level;

typedef struct
{
  const CorQuad *quads;
  guint n;
  CorRefiner *refiner;
  const CorParts *parts;
  CorTerm *partners;
  GCancellable *cancellable;
  guint64 n_skipped;
} Pairing;

int
cor_quad_compare (gconstpointer a, gconstpointer b)
{
  const CorQuad *x = a, *y = b;

  for (guint i = 0; i < COR_QUAD_WIDTH; i++)
    if (x->terms[i] != y->terms[i])
      return x->terms[i] < y->terms[i] ? -1 : 1;
  return 0;
}

static int
compare_coloured (gconstpointer a, gconstpointer b)
{
  const Coloured *x = a, *y = b;

  if (x->colour != y->colour)
    return x->colour < y->colour ? -1 : 1;
  return (x->item > y->item) - (x->item < y->item);
}

static void
swap (Coloured *a, Coloured *b)
{
  Coloured first = *a;

  *a = *b;
  *b = first;
}

static gboolean
must_stop (const Pairing *self)
{
  return cor_refiner_get_steps (self->refiner) + self->n_skipped / 32 >
             MAX_STEPS + (guint64) self->n * STEPS_PER_QUAD ||
         g_cancellable_is_cancelled (self->cancellable);
}

static GArray *
list_nodes (const Pairing *self, guint part)
{
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (Coloured));
  guint n_kept = 0;

  for (guint i = self->parts->starts[part]; i < self->parts->starts[part + 1]; i++)
    for (guint j = 0; j < COR_QUAD_WIDTH; j++)
      {
        CorTerm term = self->quads[self->parts->rows[i]].terms[j];

        if (cor_refiner_is_node (self->refiner, term))
          g_array_append_vals (
              nodes, &(Coloured){ cor_refiner_get_colour (self->refiner, term), term }, 1);
      }

  g_array_sort (nodes, compare_coloured);
  for (guint i = 0; i < nodes->len; i++)
    if (i == 0 ||
        g_array_index (nodes, Coloured, i).item != g_array_index (nodes, Coloured, n_kept - 1).item)
      g_array_index (nodes, Coloured, n_kept++) = g_array_index (nodes, Coloured, i);
  return g_array_set_size (nodes, n_kept);
}

/* Colours are hashes, so only this check makes the answer exact. */
static gboolean
maps_part (Pairing *self, guint part, const Coloured *a, const Coloured *b, guint n_nodes)
{
  for (guint i = 0; i < n_nodes; i++)
    self->partners[a[i].item] = b[i].item;

  for (guint i = self->parts->starts[part]; i < self->parts->starts[part + 1]; i++)
    {
      CorQuad image = self->quads[self->parts->rows[i]];

      for (guint j = 0; j < COR_QUAD_WIDTH; j++)
        if (cor_refiner_is_node (self->refiner, image.terms[j]))
          image.terms[j] = self->partners[image.terms[j]];
      if (!bsearch (&image, self->quads + self->n, self->n, sizeof image, cor_quad_compare))
        return FALSE;
    }
  return TRUE;
}

/* Finds the next node of @b that behaves as the first part's node did at this level, and moves it
 * to the front. */
static gboolean
advance (Pairing *self, Level *level, guint depth, Coloured *b, guint n_left)
{
  level->mark = cor_refiner_get_mark (self->refiner);
  for (; level->candidate < n_left && b[level->candidate].colour == b->colour; level->candidate++)
    {
      CorTerm node = b[level->candidate].item;

      self->n_skipped++;
      if (cor_refiner_get_colour (self->refiner, node) != level->colour)
        continue;
      if (must_stop (self))
        break;
      if (cor_refiner_single_out (self->refiner, node, depth) == level->trace)
        {
          swap (b, b + level->candidate);
          return TRUE;
        }
      cor_refiner_undo (self->refiner, level->mark);
    }
  level->candidate = 0;
  return FALSE;
}

static gboolean
search (Pairing *self, guint part, const Coloured *a, Coloured *b, guint n_nodes)
{
  g_autofree Level *levels = g_new0 (Level, n_nodes);
  guint depth = 0;

  for (guint i = 0; i < n_nodes; i++)
    {
      levels[i].colour = cor_refiner_get_colour (self->refiner, a[i].item);
      levels[i].trace = cor_refiner_single_out (self->refiner, a[i].item, i);
    }

  for (;;)
    {
      if (depth == n_nodes && maps_part (self, part, a, b, n_nodes))
        return TRUE;

      if (depth < n_nodes && advance (self, &levels[depth], depth, b + depth, n_nodes - depth))
        depth++;
      else if (depth-- == 0)
        return FALSE;
      else
        {
          cor_refiner_undo (self->refiner, levels[depth].mark);
          swap (b + depth, b + depth + levels[depth].candidate++);
        }
    }
}

static gboolean
pair_parts (Pairing *self, guint a_part, guint b_part)
{
  g_autoptr (GArray) a = list_nodes (self, a_part);
  g_autoptr (GArray) b = list_nodes (self, b_part);
  guint mark = cor_refiner_get_mark (self->refiner);
  gboolean found =
      a->len == b->len && search (self, a_part, (Coloured *) a->data, (Coloured *) b->data, a->len);

  cor_refiner_undo (self->refiner, mark);
  return found;
}

/* Isomorphism is transitive, so a part may take the first partner that fits. */
static gboolean
pair_all_parts (Pairing *self)
{
  guint n_parts = self->parts->n_parts / 2;
  g_autofree Coloured *a = g_new (Coloured, self->parts->n_parts);
  Coloured *b = a + n_parts;

  if (self->parts->n_parts % 2 != 0 || self->parts->starts[n_parts] != self->n)
    return FALSE;

  for (guint part = 0; part < self->parts->n_parts; part++)
    a[part] = (Coloured){ cor_refiner_hash_part (self->refiner, part), part };
  qsort (a, n_parts, sizeof *a, compare_coloured);
  qsort (b, n_parts, sizeof *b, compare_coloured);

  for (guint i = 0; i < n_parts; i++)
    for (guint j = i;; j++)
      {
        if (j == n_parts || b[j].colour != a[i].colour || must_stop (self))
          return FALSE;
        if (pair_parts (self, a[i].item, b[j].item))
          {
            swap (b + i, b + j);
            break;
          }
      }
  return TRUE;
}

gboolean
cor_pair_blank_nodes (const CorDictionary *dictionary,
                      const CorQuad *quads,
                      guint n,
                      CorTerm *partners,
                      GCancellable *cancellable,
                      GError **error)
{
  g_autoptr (CorRefiner) refiner = cor_refiner_new (dictionary, quads, 2 * n);
  Pairing self = { quads, n, refiner, cor_refiner_get_parts (refiner), partners, cancellable };

  if (n == 0 || pair_all_parts (&self))
    return TRUE;

  if (!g_cancellable_set_error_if_cancelled (cancellable, error) && must_stop (&self))
    g_set_error_literal (error, COR_ERROR, COR_ERROR_LIMIT,
                         _ ("Undecided: the search for an isomorphism reached its limit"));
  return FALSE;
}
