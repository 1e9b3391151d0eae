#pragma once

#include "cor-geometry.h"

G_BEGIN_DECLS

/* Which part of a scene a canvas shows. */
typedef struct
{
  CorPoint centre; /* the scene point in the middle of the canvas */
  double zoom;
  double width; /* of the canvas */
  double height;
} CorCamera;

CorPoint cor_camera_to_scene (const CorCamera *self, CorPoint on_canvas);
CorBox cor_camera_box_to_canvas (const CorCamera *self, CorBox in_scene);

/* Zooms so that the point under @anchor, which is on the canvas, stays there. */
void cor_camera_zoom_about (CorCamera *self, double zoom, CorPoint anchor);

/* Moves the picture by so many pixels. */
void cor_camera_pan (CorCamera *self, double dx, double dy);

/* Shows all of @box, but does not blow a small one up. */
void cor_camera_fit (CorCamera *self, CorBox box);

/* Fits @bounds if that leaves the text readable; otherwise shows as much as stays readable, around
 * @interest. One that @is_studied, as a proof is, gets larger text. */
void cor_camera_frame (CorCamera *self, CorBox bounds, CorBox interest, gboolean is_studied);

/* Moves and zooms out no more than it takes to show @box. */
void cor_camera_reveal (CorCamera *self, CorBox box);

/* The camera at @fraction of the way from @from to @to. */
CorCamera cor_camera_blend (const CorCamera *from, const CorCamera *to, double fraction);

G_END_DECLS
