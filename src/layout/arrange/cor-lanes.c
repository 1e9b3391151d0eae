#include "cor-lanes.h"

#define LABEL_PADDING 3
#define LANE_CLEARANCE 2.5
#define MIN_PLAIN_BEND 30

static int
compare_heights (double a, double b)
{
  return (a > b + 0.01) - (a < b - 0.01);
}

static int
compare_strands (gconstpointer a_pointer, gconstpointer b_pointer)
{
  const CorStrand *a = a_pointer, *b = b_pointer;
  int order = compare_heights (a->lane, b->lane);

  return order != 0 ? order : compare_heights (a->left + a->right, b->left + b->right);
}

/* Labels go to the side where their edges have fanned out. */
static gboolean
fans_out_rightward (const CorGap *self)
{
  g_autoptr (GHashTable) lefts = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) rights = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < self->strands->len; i++)
    {
      const CorStrand *strand = &g_array_index (self->strands, CorStrand, i);

      g_hash_table_add (lefts, GINT_TO_POINTER (lround (strand->left / 24)));
      g_hash_table_add (rights, GINT_TO_POINTER (lround (strand->right / 24)));
    }
  return g_hash_table_size (rights) >= g_hash_table_size (lefts);
}

/* Neighbouring lanes that had to give way to each other, and now move as one. */
typedef struct
{
  guint end;
  guint count;
  double sum;
} Block;

/* Moves the lanes apart as little as their labels need: isotonic regression, by pooling. */
static void
spread_lanes (CorGap *self, const CorScene *scene)
{
  CorStrand *strands = &g_array_index (self->strands, CorStrand, 0);
  g_autofree double *offsets = g_new (double, self->strands->len);
  g_autofree Block *blocks = g_new (Block, self->strands->len);
  guint n_blocks = 0;
  double offset = 0;

  for (guint i = 0; i < self->strands->len; i++)
    {
      Block block = { i + 1, 1 };

      if (strands[i].has_label)
        offset += scene->edges[strands[i].edge].label.height + 2 * LANE_CLEARANCE;
      else if (i > 0 && strands[i - 1].has_label)
        offset += 3 * LANE_CLEARANCE;
      offsets[i] = offset;
      block.sum = strands[i].lane - offset;
      while (n_blocks > 0 &&
             blocks[n_blocks - 1].sum / blocks[n_blocks - 1].count > block.sum / block.count)
        {
          block.sum += blocks[--n_blocks].sum;
          block.count += blocks[n_blocks].count;
        }
      blocks[n_blocks++] = block;
    }

  for (const Block *block = blocks; block < blocks + n_blocks; block++)
    for (guint i = block->end - block->count; i < block->end; i++)
      strands[i].lane = block->sum / block->count + offsets[i];
}

static double
get_bend_width (double rise)
{
  return fabs (rise) < 0.5 ? 0 : MIN (12 + sqrt (fabs (rise)) * 3, 90);
}

void
cor_gap_plan (CorGap *self, const CorScene *scene)
{
  gboolean is_rightward = fans_out_rightward (self);

  for (guint i = 0; i < self->strands->len; i++)
    {
      const CorStrand *strand = &g_array_index (self->strands, CorStrand, i);

      if (strand->has_label)
        self->lanes = MAX (self->lanes, scene->edges[strand->edge].label.width + 2 * LABEL_PADDING);
    }
  for (guint i = 0; i < self->strands->len; i++)
    {
      CorStrand *strand = &g_array_index (self->strands, CorStrand, i);

      strand->lane = is_rightward || self->lanes == 0 ? strand->right : strand->left;
    }
  if (self->lanes > 0)
    {
      g_array_sort (self->strands, compare_strands);
      spread_lanes (self, scene);
    }
  else
    self->first_bend = MIN_PLAIN_BEND;

  for (guint i = 0; i < self->strands->len; i++)
    {
      const CorStrand *strand = &g_array_index (self->strands, CorStrand, i);

      self->first_bend = MAX (self->first_bend, get_bend_width (strand->lane - strand->left));
      self->second_bend = MAX (self->second_bend, get_bend_width (strand->right - strand->lane));
    }
}

static void
add_bend (GArray *curve, double x, double width, double y)
{
  double start_y = cor_curve_get_end (curve).y;

  if (fabs (y - start_y) < 0.01)
    return;
  if (x > cor_curve_get_end (curve).x + 0.01)
    cor_curve_add_line (curve, COR_POINT (x, start_y));
  cor_curve_add (curve, COR_POINT (x + width * 0.6, start_y), COR_POINT (x + width * 0.4, y),
                 COR_POINT (x + width, y));
}

void
cor_gap_draw (const CorGap *self, CorScene *scene, double x)
{
  for (guint i = 0; i < self->strands->len; i++)
    {
      const CorStrand *strand = &g_array_index (self->strands, CorStrand, i);
      CorEdgePlace *place = &scene->edges[strand->edge];

      add_bend (place->curve, x, self->first_bend, strand->lane);
      add_bend (place->curve, x + self->first_bend + self->lanes, self->second_bend, strand->right);
      if (strand->has_label)
        {
          place->label.x = x + self->first_bend + (self->lanes - place->label.width) / 2;
          place->label.y = strand->lane - place->label.height - 1;
          place->is_label_placed = TRUE;
        }
    }
}
