#include "cor-camera.h"

#include <math.h>

#define MIN_ZOOM 0.02
#define MAX_ZOOM 6.0
#define MAX_FITTED_ZOOM 1.3
/* Below this, seeing all of a picture is no longer worth the squinting. */
#define MIN_FRAMED_ZOOM 0.62
#define PARTIAL_ZOOM 0.85
#define REVEAL_MARGIN 16.0

CorPoint
cor_camera_to_scene (const CorCamera *self, CorPoint on_canvas)
{
  return (CorPoint){ self->centre.x + (on_canvas.x - self->width / 2) / self->zoom,
                     self->centre.y + (on_canvas.y - self->height / 2) / self->zoom };
}

CorBox
cor_camera_box_to_canvas (const CorCamera *self, CorBox in_scene)
{
  return (CorBox){ (in_scene.x - self->centre.x) * self->zoom + self->width / 2,
                   (in_scene.y - self->centre.y) * self->zoom + self->height / 2,
                   in_scene.width * self->zoom, in_scene.height * self->zoom };
}

void
cor_camera_zoom_about (CorCamera *self, double zoom, CorPoint anchor)
{
  CorPoint before = cor_camera_to_scene (self, anchor);
  CorPoint after;

  self->zoom = CLAMP (zoom, MIN_ZOOM, MAX_ZOOM);
  after = cor_camera_to_scene (self, anchor);
  self->centre.x += before.x - after.x;
  self->centre.y += before.y - after.y;
}

void
cor_camera_pan (CorCamera *self, double dx, double dy)
{
  self->centre.x -= dx / self->zoom;
  self->centre.y -= dy / self->zoom;
}

static double
get_zoom_to_fit (const CorCamera *self, CorBox box)
{
  double zoom = MIN (self->width / MAX (box.width, 1), self->height / MAX (box.height, 1));

  return CLAMP (zoom, MIN_ZOOM, MAX_ZOOM);
}

static CorPoint
get_middle (CorBox box)
{
  return (CorPoint){ box.x + box.width / 2, box.y + box.height / 2 };
}

void
cor_camera_fit (CorCamera *self, CorBox box)
{
  self->zoom = MIN (get_zoom_to_fit (self, box), MAX_FITTED_ZOOM);
  self->centre = get_middle (box);
}

/* The centre nearest to @centre at which the shorter of a view and a span lies within the other. */
static double
align (double centre, double view_length, double start, double length)
{
  double flush_with_start = start + view_length / 2;
  double flush_with_end = start + length - view_length / 2;

  return fmin (fmax (centre, fmin (flush_with_start, flush_with_end)),
               fmax (flush_with_start, flush_with_end));
}

static void
align_with (CorCamera *self, CorBox box)
{
  self->centre.x = align (self->centre.x, self->width / self->zoom, box.x, box.width);
  self->centre.y = align (self->centre.y, self->height / self->zoom, box.y, box.height);
}

void
cor_camera_frame (CorCamera *self, CorBox bounds, CorBox interest, gboolean is_studied)
{
  cor_camera_fit (self, bounds);
  if (self->zoom >= (is_studied ? PARTIAL_ZOOM : MIN_FRAMED_ZOOM) || interest.width <= 0)
    return;

  self->zoom = MIN (PARTIAL_ZOOM, get_zoom_to_fit (self, interest));
  self->centre = get_middle (interest);
  align_with (self, bounds);
  cor_camera_reveal (self, interest);
}

void
cor_camera_reveal (CorCamera *self, CorBox box)
{
  CorBox padded = { box.x - REVEAL_MARGIN, box.y - REVEAL_MARGIN, box.width + 2 * REVEAL_MARGIN,
                    box.height + 2 * REVEAL_MARGIN };

  self->zoom = MIN (self->zoom, get_zoom_to_fit (self, padded));
  align_with (self, padded);
}

CorCamera
cor_camera_blend (const CorCamera *from, const CorCamera *to, double fraction)
{
  CorCamera blend = *to;

  blend.centre.x = from->centre.x + (to->centre.x - from->centre.x) * fraction;
  blend.centre.y = from->centre.y + (to->centre.y - from->centre.y) * fraction;
  blend.zoom = from->zoom * pow (to->zoom / from->zoom, fraction);
  return blend;
}
