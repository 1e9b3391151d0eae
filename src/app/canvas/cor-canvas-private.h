#pragma once

#include "cor-camera.h"
#include "cor-canvas.h"

G_BEGIN_DECLS

struct _CorCanvas
{
  GtkWidget parent_instance;

  CorPainter *painter;
  CorScene *scene;
  CorScene *previous_scene; /* while nodes glide */
  GArray *marks;
  CorSceneState state;
  AdwAnimation *glide;

  CorCamera camera; /* what is on screen */
  CorCamera departure;
  CorCamera destination;
  AdwAnimation *flight;
  gboolean is_user_placed; /* otherwise the camera follows the scene and the size */

  /* cor-canvas-pointer.c */
  CorPoint pointer;
  CorPoint drag_offset;
  gboolean is_dragging;
  double zoom_before_pinch;
  char *clicked_key;

  /* cor-canvas-items.c */
  GPtrArray *item_widgets; /* those of the nodes, then those of the edges */
  guint populate_source;
  guint anchor_node; /* whose edges the keyboard steps through */
};

/* Takes the camera to @camera, at once or in a short flight. */
void cor_canvas_move_camera (CorCanvas *self, CorCamera camera, gboolean animate);

/* The same when the user steers, after which the camera is left alone. */
void cor_canvas_steer (CorCanvas *self, CorCamera camera, gboolean animate);

void cor_canvas_init_pointer (CorCanvas *self);
void cor_canvas_init_keyboard (CorCanvas *self);

/* Assistive technologies and the keyboard's focus need real widgets, so each node and edge has an
 * invisible one that lies over it. */
void cor_canvas_rebuild_items (CorCanvas *self, CorItem to_focus);
void cor_canvas_clear_items (CorCanvas *self);
void cor_canvas_update_items (CorCanvas *self);
void cor_canvas_allocate_items (CorCanvas *self);
gboolean cor_canvas_focus_item (CorCanvas *self, CorItem item);

/* What a click on @part of @item does. */
void cor_canvas_click_item (CorCanvas *self, CorItem item, CorPart part);

G_END_DECLS
