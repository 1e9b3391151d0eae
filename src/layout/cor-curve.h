#pragma once

#include "cor-geometry.h"

G_BEGIN_DECLS

/* A curve is a GArray of 3n + 1 CorPoints: n cubic Bézier pieces, end to end. A place on it is a
 * number from 0 to n. */

static inline CorPoint
cor_bezier_at (const CorPoint *control, double t)
{
  double u = 1 - t;
  double a = u * u * u, b = 3 * u * u * t, c = 3 * u * t * t, d = t * t * t;

  return COR_POINT (a * control[0].x + b * control[1].x + c * control[2].x + d * control[3].x,
                    a * control[0].y + b * control[1].y + c * control[2].y + d * control[3].y);
}

/* No less than the length of the piece, and not much more. */
double cor_bezier_estimate_length (const CorPoint *control);

GArray *cor_curve_new (CorPoint start);
void cor_curve_add (GArray *curve, CorPoint first, CorPoint second, CorPoint end);
void cor_curve_add_line (GArray *curve, CorPoint end);

static inline CorPoint *
cor_curve_get_points (GArray *curve)
{
  return &g_array_index (curve, CorPoint, 0);
}

static inline CorPoint
cor_curve_get_end (GArray *curve)
{
  return g_array_index (curve, CorPoint, curve->len - 1);
}

void cor_curve_reverse (GArray *curve);

/* Moves the start by @at_start, the end by @at_end, and the rest by a blend of the two. */
void cor_curve_shift (GArray *curve, CorPoint at_start, CorPoint at_end);

/* Cuts off the end of the curve, as far back as it is inside something. A curve that is inside
 * throughout stays as it is. */
typedef gboolean (*CorInsideFunc) (CorPoint point, gconstpointer data);
void cor_curve_clip_end (GArray *curve, CorInsideFunc is_inside, gconstpointer data);

/* Cuts off what lies within @distance of the end. */
void cor_curve_shorten (GArray *curve, double distance);

/* CorPoints along the curve, about @spacing apart. */
GArray *cor_curve_sample (GArray *curve, double spacing);

/* The point at @fraction of the length, and the direction there, which may be NULL. */
CorPoint cor_curve_locate (GArray *curve, double fraction, CorPoint *direction);

CorBox cor_curve_get_bounds (GArray *curve);
double cor_curve_get_distance (GArray *curve, CorPoint point);

G_END_DECLS
