#pragma once

#include <glib.h>
#include <math.h>

G_BEGIN_DECLS

/* Scene units are pixels at a zoom of 1, with y growing downwards. */
typedef struct
{
  double x;
  double y;
} CorPoint;

/* A box without width is empty. */
typedef struct
{
  double x;
  double y;
  double width;
  double height;
} CorBox;

#define COR_POINT(x, y) ((CorPoint){ (x), (y) })

/* @point plus @factor times @step. */
static inline CorPoint
cor_point_step (CorPoint point, CorPoint step, double factor)
{
  return COR_POINT (point.x + step.x * factor, point.y + step.y * factor);
}

static inline CorPoint
cor_point_between (CorPoint a, CorPoint b, double fraction)
{
  return COR_POINT (a.x + (b.x - a.x) * fraction, a.y + (b.y - a.y) * fraction);
}

static inline double
cor_point_distance (CorPoint a, CorPoint b)
{
  return sqrt ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* The unit vector from @a to @b. */
static inline CorPoint
cor_point_direction (CorPoint a, CorPoint b)
{
  double length = cor_point_distance (a, b);

  return length > 1e-9 ? COR_POINT ((b.x - a.x) / length, (b.y - a.y) / length) : COR_POINT (1, 0);
}

static inline CorPoint
cor_point_normal (CorPoint direction)
{
  return COR_POINT (-direction.y, direction.x);
}

static inline CorBox
cor_box_around (CorPoint centre, double width, double height)
{
  return (CorBox){ centre.x - width / 2, centre.y - height / 2, width, height };
}

static inline CorPoint
cor_box_centre (CorBox box)
{
  return COR_POINT (box.x + box.width / 2, box.y + box.height / 2);
}

static inline CorBox
cor_box_grow (CorBox box, double margin)
{
  return (CorBox){ box.x - margin, box.y - margin, box.width + 2 * margin,
                   box.height + 2 * margin };
}

static inline CorBox
cor_box_union (CorBox a, CorBox b)
{
  double x = MIN (a.x, b.x);
  double y = MIN (a.y, b.y);

  if (a.width <= 0 || b.width <= 0)
    return a.width <= 0 ? b : a;
  return (CorBox){ x, y, MAX (a.x + a.width, b.x + b.width) - x,
                   MAX (a.y + a.height, b.y + b.height) - y };
}

static inline gboolean
cor_box_contains (CorBox box, CorPoint point)
{
  return point.x >= box.x && point.x < box.x + box.width && point.y >= box.y &&
         point.y < box.y + box.height;
}

static inline gboolean
cor_box_overlaps (CorBox a, CorBox b)
{
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

G_END_DECLS
