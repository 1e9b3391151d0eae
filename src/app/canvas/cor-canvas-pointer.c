#include "cor-canvas-private.h"

#include "cor-widgets.h"

#include <math.h>

#define PICK_PIXELS 6.0
#define DRAG_THRESHOLD 5.0
#define ZOOM_PER_NOTCH 1.18
#define TOUCHPAD_PIXELS_PER_NOTCH 24.0

static CorItem
pick (CorCanvas *self, double x, double y, CorPart *part)
{
  CorPoint point = cor_camera_to_scene (&self->camera, (CorPoint){ x, y });

  if (self->scene == NULL)
    return (CorItem){ 0 };
  return cor_scene_pick (self->scene, &self->state, point, PICK_PIXELS / self->camera.zoom, part);
}

static const CorNode *
get_node (CorCanvas *self, CorItem item)
{
  return item.kind == COR_ITEM_NODE
             ? cor_diagram_get_node (cor_scene_get_diagram (self->scene), item.index)
             : NULL;
}

static void
point_at (CorCanvas *self, CorItem item)
{
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self),
                                   item.kind != COR_ITEM_NONE ? "pointer" : NULL);
  if (!cor_item_equal (item, self->state.hovered))
    {
      cor_canvas_set_hovered (self, item);
      g_signal_emit_by_name (self, "pointed", &item);
    }
}

static void
on_motion (CorCanvas *self, double x, double y)
{
  self->pointer = (CorPoint){ x, y };
  if (!self->is_dragging)
    point_at (self, pick (self, x, y, NULL));
}

static void
on_leave (CorCanvas *self)
{
  point_at (self, (CorItem){ 0 });
}

void
cor_canvas_click_item (CorCanvas *self, CorItem item, CorPart part)
{
  const CorNode *node = get_node (self, item);

  if (node != NULL && (node->look == COR_LOOK_STUB || part == COR_PART_MORE))
    g_signal_emit_by_name (self, "acted", &item, COR_NODE_EXPAND);
  else
    g_signal_emit_by_name (self, "selected", &item);
}

static void
on_released (CorCanvas *self, int n_presses, double x, double y)
{
  g_autofree char *first_key = g_steal_pointer (&self->clicked_key);
  CorPart part = COR_PART_BODY;
  CorItem item = pick (self, x, y, &part);
  const CorNode *node = get_node (self, item);

  if (self->is_dragging || self->scene == NULL)
    return;

  /* The first click may have opened the panel and so moved the node from under the pointer. */
  if (n_presses == 2 && first_key != NULL)
    {
      item = cor_diagram_find_key (cor_scene_get_diagram (self->scene), first_key);
      if (item.kind != COR_ITEM_NONE)
        g_signal_emit_by_name (self, "opened", &item);
      return;
    }

  if (node != NULL && node->look != COR_LOOK_STUB && part == COR_PART_BODY)
    self->clicked_key = g_strdup (node->key);
  if (!cor_canvas_focus_item (self, item))
    gtk_widget_child_focus (GTK_WIDGET (self), GTK_DIR_TAB_FORWARD);
  cor_canvas_click_item (self, item, part);
}

static void
show_menu (CorCanvas *self, double x, double y)
{
  CorItem item = pick (self, x, y, NULL);

  g_signal_emit_by_name (self, "menu", &item, &(GdkRectangle){ x, y, 1, 1 });
}

static void
on_secondary_pressed (CorCanvas *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  show_menu (self, x, y);
}

static void
on_drag_begin (CorCanvas *self)
{
  self->drag_offset = (CorPoint){ 0 };
}

static void
on_drag_update (CorCanvas *self, double x, double y, GtkGesture *gesture)
{
  CorCamera camera = self->camera;

  if (!self->is_dragging && hypot (x, y) < DRAG_THRESHOLD)
    return;

  self->is_dragging = TRUE;
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "grabbing");
  cor_camera_pan (&camera, x - self->drag_offset.x, y - self->drag_offset.y);
  self->drag_offset = (CorPoint){ x, y };
  cor_canvas_steer (self, camera, FALSE);
}

static void
on_drag_end (CorCanvas *self)
{
  self->is_dragging = FALSE;
  gtk_widget_set_cursor (GTK_WIDGET (self), NULL);
}

static gboolean
on_scroll (CorCanvas *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  CorCamera camera = self->camera;

  if (gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_SURFACE)
    dy /= TOUCHPAD_PIXELS_PER_NOTCH;
  cor_camera_zoom_about (&camera, camera.zoom * pow (ZOOM_PER_NOTCH, -dy), self->pointer);
  cor_canvas_steer (self, camera, FALSE);
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (CorCanvas *self)
{
  self->zoom_before_pinch = self->camera.zoom;
}

static void
on_pinch (CorCanvas *self, double scale, GtkGesture *gesture)
{
  CorCamera camera = self->camera;
  CorPoint anchor = self->pointer;

  gtk_gesture_get_bounding_box_center (gesture, &anchor.x, &anchor.y);
  cor_camera_zoom_about (&camera, self->zoom_before_pinch * scale, anchor);
  cor_canvas_steer (self, camera, FALSE);
}

static gboolean
on_query_tooltip (CorCanvas *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  CorItem item = by_keyboard ? self->state.focused : pick (self, x, y, NULL);
  const CorNode *node = get_node (self, item);
  g_autofree char *markup = NULL;

  if (item.kind == COR_ITEM_NONE || self->is_dragging)
    return FALSE;

  markup = g_markup_escape_text (
      node != NULL
          ? node->description
          : cor_diagram_get_edge (cor_scene_get_diagram (self->scene), item.index)->description,
      -1);
  cor_tooltip_set_paragraph (tooltip, markup);
  g_signal_emit_by_name (self, "describe", &item, tooltip);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle){ x - 12, y - 12, 24, 24 });
  return TRUE;
}

static gpointer
add_controller (CorCanvas *self, gpointer controller, const char *signal, GCallback callback)
{
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
  g_signal_connect_swapped (controller, signal, callback, self);
  return controller;
}

void
cor_canvas_init_pointer (CorCanvas *self)
{
  gpointer controller;

  controller =
      add_controller (self, gtk_event_controller_motion_new (), "motion", G_CALLBACK (on_motion));
  g_signal_connect_swapped (controller, "enter", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (controller, "leave", G_CALLBACK (on_leave), self);

  add_controller (self, gtk_gesture_click_new (), "released", G_CALLBACK (on_released));
  controller =
      add_controller (self, gtk_gesture_click_new (), "pressed", G_CALLBACK (on_secondary_pressed));
  gtk_gesture_single_set_button (controller, GDK_BUTTON_SECONDARY);
  controller =
      add_controller (self, gtk_gesture_long_press_new (), "pressed", G_CALLBACK (show_menu));
  gtk_gesture_single_set_touch_only (controller, TRUE);

  controller =
      add_controller (self, gtk_gesture_drag_new (), "drag-update", G_CALLBACK (on_drag_update));
  g_signal_connect_swapped (controller, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (controller, "drag-end", G_CALLBACK (on_drag_end), self);

  add_controller (self, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL),
                  "scroll", G_CALLBACK (on_scroll));
  controller =
      add_controller (self, gtk_gesture_zoom_new (), "scale-changed", G_CALLBACK (on_pinch));
  g_signal_connect_swapped (controller, "begin", G_CALLBACK (on_pinch_begin), self);

  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
}
