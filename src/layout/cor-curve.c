#include "cor-curve.h"

#define MAX_STEPS 2000

double
cor_bezier_estimate_length (const CorPoint *control)
{
  return cor_point_distance (control[0], control[1]) + cor_point_distance (control[1], control[2]) +
         cor_point_distance (control[2], control[3]);
}

static guint
count_steps (const CorPoint *control, double spacing)
{
  return CLAMP (ceil (cor_bezier_estimate_length (control) / spacing), 2, MAX_STEPS);
}

GArray *
cor_curve_new (CorPoint start)
{
  return g_array_append_val (g_array_sized_new (FALSE, FALSE, sizeof (CorPoint), 4), start);
}

void
cor_curve_add (GArray *curve, CorPoint first, CorPoint second, CorPoint end)
{
  g_array_append_vals (curve, (CorPoint[]){ first, second, end }, 3);
}

void
cor_curve_add_line (GArray *curve, CorPoint end)
{
  CorPoint start = cor_curve_get_end (curve);

  cor_curve_add (curve, cor_point_between (start, end, 1 / 3.),
                 cor_point_between (start, end, 2 / 3.), end);
}

void
cor_curve_reverse (GArray *curve)
{
  CorPoint *points = cor_curve_get_points (curve);

  for (guint i = 0, j = curve->len - 1; i < j; i++, j--)
    {
      CorPoint first = points[i];

      points[i] = points[j];
      points[j] = first;
    }
}

void
cor_curve_shift (GArray *curve, CorPoint at_start, CorPoint at_end)
{
  CorPoint *points = cor_curve_get_points (curve);

  for (guint i = 0; i < curve->len; i++)
    points[i] =
        cor_point_step (points[i], cor_point_between (at_start, at_end, i / (curve->len - 1.)), 1);
}

/* Ends the curve at @t of the piece that starts at point @first, by de Casteljau's construction. */
static void
cut (GArray *curve, guint first, double t)
{
  CorPoint *control = cor_curve_get_points (curve) + first;
  CorPoint near = cor_point_between (control[0], control[1], t);
  CorPoint far = cor_point_between (near, cor_point_between (control[1], control[2], t), t);

  control[3] = cor_bezier_at (control, t);
  control[1] = near;
  control[2] = far;
  g_array_set_size (curve, first + 4);
}

void
cor_curve_clip_end (GArray *curve, CorInsideFunc is_inside, gconstpointer data)
{
  for (guint end = curve->len - 1; end >= 3; end -= 3)
    {
      const CorPoint *control = cor_curve_get_points (curve) + end - 3;
      guint n_steps = count_steps (control, 6);

      for (guint step = n_steps; step-- > 0;)
        {
          double outside = step / (double) n_steps;
          double inside = (step + 1.) / n_steps;

          if (is_inside (cor_bezier_at (control, outside), data))
            continue;
          for (int i = 0; i < 8; i++)
            {
              double middle = (outside + inside) / 2;

              *(is_inside (cor_bezier_at (control, middle), data) ? &inside : &outside) = middle;
            }
          cut (curve, end - 3, inside);
          return;
        }
    }
}

typedef struct
{
  CorPoint centre;
  double radius;
} Disc;

static gboolean
is_in_disc (CorPoint point, gconstpointer data)
{
  const Disc *disc = data;

  return cor_point_distance (point, disc->centre) < disc->radius;
}

void
cor_curve_shorten (GArray *curve, double distance)
{
  cor_curve_clip_end (curve, is_in_disc, &(Disc){ cor_curve_get_end (curve), distance });
}

GArray *
cor_curve_sample (GArray *curve, double spacing)
{
  const CorPoint *points = cor_curve_get_points (curve);
  GArray *samples = g_array_sized_new (FALSE, FALSE, sizeof (CorPoint), 64);

  g_array_append_val (samples, points[0]);
  for (guint first = 0; first + 3 < curve->len; first += 3)
    {
      guint n_steps = count_steps (points + first, spacing);

      for (guint step = 1; step <= n_steps; step++)
        {
          CorPoint sample = cor_bezier_at (points + first, step / (double) n_steps);

          g_array_append_val (samples, sample);
        }
    }
  return samples;
}

CorPoint
cor_curve_locate (GArray *curve, double fraction, CorPoint *direction)
{
  g_autoptr (GArray) samples = cor_curve_sample (curve, 8);
  const CorPoint *points = cor_curve_get_points (samples);
  double remaining = 0;
  double step = 0;
  guint i;

  for (i = 1; i < samples->len; i++)
    remaining += cor_point_distance (points[i - 1], points[i]) * fraction;
  for (i = 1;; i++)
    {
      step = cor_point_distance (points[i - 1], points[i]);
      if (remaining <= step || i + 1 == samples->len)
        break;
      remaining -= step;
    }
  if (direction != NULL)
    *direction = cor_point_direction (points[i - 1], points[i]);
  return cor_point_between (points[i - 1], points[i], step > 0 ? MIN (remaining / step, 1) : 0);
}

CorBox
cor_curve_get_bounds (GArray *curve)
{
  g_autoptr (GArray) samples = cor_curve_sample (curve, 16);
  CorBox bounds = { 0 };

  for (guint i = 0; i < samples->len; i++)
    bounds = cor_box_union (bounds, cor_box_around (g_array_index (samples, CorPoint, i), 2, 2));
  return bounds;
}

double
cor_curve_get_distance (GArray *curve, CorPoint point)
{
  g_autoptr (GArray) samples = cor_curve_sample (curve, 6);
  const CorPoint *points = cor_curve_get_points (samples);
  double nearest = G_MAXDOUBLE;

  for (guint i = 1; i < samples->len; i++)
    {
      CorPoint a = points[i - 1];
      CorPoint direction = cor_point_direction (a, points[i]);
      double along = (point.x - a.x) * direction.x + (point.y - a.y) * direction.y;
      CorPoint foot =
          cor_point_step (a, direction, CLAMP (along, 0, cor_point_distance (a, points[i])));

      nearest = MIN (nearest, cor_point_distance (point, foot));
    }
  return nearest;
}
