#include "cor-packing.h"

#define MAX_COLUMNS 600

/* Drops each box into a strip of @strip_width, where it comes to rest highest. Returns the bounds.
 */
static CorBox
fill_strip (CorBox *boxes, guint n_boxes, double gap, double strip_width)
{
  double column_width = MAX (strip_width / MAX_COLUMNS, 4);
  guint n_columns = ceil ((strip_width + 2 * gap) / column_width);
  g_autofree double *skyline = g_new0 (double, n_columns);
  CorBox bounds = { 0 };

  for (CorBox *box = boxes; box < boxes + n_boxes; box++)
    {
      guint span = MIN (ceil ((box->width + 2 * gap) / column_width), n_columns);
      guint best = 0;

      box->y = G_MAXDOUBLE;
      for (guint first = 0; first + span <= n_columns; first++)
        {
          double top = 0;

          if (first > 0 && skyline[first] == skyline[first - 1])
            continue;
          for (guint i = first; i < first + span; i++)
            top = MAX (top, skyline[i]);
          if (top < box->y)
            {
              box->y = top;
              best = first;
            }
        }
      box->x = best * column_width;
      for (guint i = best; i < best + span; i++)
        skyline[i] = box->y + box->height + gap;
      bounds = cor_box_union (bounds, *box);
    }
  return bounds;
}

void
cor_pack_boxes (CorBox *boxes, guint n_boxes, double gap, double width, double height)
{
  double widest = 0, area = 0;
  double best_strip = 0, best_size = G_MAXDOUBLE;
  double even;

  for (guint i = 0; i < n_boxes; i++)
    {
      widest = MAX (widest, boxes[i].width);
      area += (boxes[i].width + 2 * gap) * (boxes[i].height + gap);
    }
  even = sqrt (area * width / height);

  for (int tenths = 6; tenths <= 18; tenths++)
    {
      double strip = MAX (widest, even * tenths / 10);
      CorBox bounds = fill_strip (boxes, n_boxes, gap, strip);
      double size = MAX (bounds.width / width, bounds.height / height);

      if (size < best_size)
        {
          best_size = size;
          best_strip = strip;
        }
    }
  fill_strip (boxes, n_boxes, gap, best_strip);
}
