#include "cor-canvas-private.h"

#include "cor-follow.h"
#include "cor-widgets.h"

#define GLIDE_MS 320
#define FLIGHT_MS 260

G_DEFINE_FINAL_TYPE (CorCanvas, cor_canvas, GTK_TYPE_WIDGET)

CorTheme
cor_theme_get_current (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  return (adw_style_manager_get_dark (style) ? COR_THEME_DARK : COR_THEME_LIGHT) |
         (adw_style_manager_get_high_contrast (style) ? COR_THEME_HIGH_CONTRAST : 0);
}

char *
cor_font_dup_current (void)
{
  g_autoptr (PangoFontDescription) font = NULL;
  g_autofree char *name = NULL;
  int dpi;

  g_object_get (gtk_settings_get_default (), "gtk-font-name", &name, "gtk-xft-dpi", &dpi, NULL);
  font = pango_font_description_from_string (name);
  if (dpi > 0)
    pango_font_description_set_size (
        font, (int) ((double) pango_font_description_get_size (font) * dpi / (96 * 1024)));
  return pango_font_description_to_string (font);
}

static void
on_flight_frame (double fraction, gpointer data)
{
  CorCanvas *self = data;

  self->camera = cor_camera_blend (&self->departure, &self->destination, fraction);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_glide_frame (double fraction, gpointer data)
{
  CorCanvas *self = data;

  if (fraction >= 1)
    g_clear_pointer (&self->previous_scene, cor_scene_unref);
  self->state.previous = self->previous_scene;
  self->state.fraction = fraction;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
cor_canvas_move_camera (CorCanvas *self, CorCamera camera, gboolean animate)
{
  self->departure = animate ? self->camera : camera;
  self->destination = camera;
  if (animate)
    adw_animation_play (self->flight);
  else
    on_flight_frame (1, self);
}

void
cor_canvas_steer (CorCanvas *self, CorCamera camera, gboolean animate)
{
  self->is_user_placed = TRUE;
  cor_canvas_move_camera (self, camera, animate);
}

/* The lit proof, else the selected item. It has no width if there is neither. */
static CorBox
get_interest (CorCanvas *self)
{
  CorBox lit = cor_scene_get_lit_bounds (self->scene, &self->state);

  if (lit.width > 0 || self->state.selected.kind == COR_ITEM_NONE)
    return lit;
  return cor_scene_get_box (self->scene, self->state.selected);
}

static CorCamera
choose_camera (CorCanvas *self)
{
  CorCamera camera = self->destination;
  CorBox interest = get_interest (self);

  if (cor_diagram_get_kind (cor_scene_get_diagram (self->scene)) == COR_DIAGRAM_EVERYTHING &&
      self->state.n_marks == 0)
    interest = (CorBox){ 0 };

  if (!self->is_user_placed)
    cor_camera_frame (&camera, cor_scene_get_bounds (self->scene), interest,
                      self->state.n_marks > 0);
  else if (self->state.n_marks > 0 && interest.width > 0)
    cor_camera_reveal (&camera, interest);
  return camera;
}

static gboolean
can_aim (CorCanvas *self)
{
  return self->scene != NULL && self->destination.width > 0 && self->destination.height > 0;
}

static void
cor_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  CorCanvas *self = COR_CANVAS (widget);

  if (width != self->destination.width || height != self->destination.height)
    {
      self->destination.width = width;
      self->destination.height = height;
      if (can_aim (self))
        self->destination = choose_camera (self);
      self->camera = self->departure = self->destination;
    }
  cor_canvas_allocate_items (self);
}

static void
cor_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  CorCanvas *self = COR_CANVAS (widget);
  const CorCamera *camera = &self->camera;
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, camera->width, camera->height));

  cairo_rectangle (cr, 0, 0, camera->width, camera->height);
  cairo_clip (cr);
  cor_painter_set_theme (self->painter, cor_theme_get_current ());
  cor_painter_draw_background (self->painter, cr);
  if (self->scene != NULL)
    {
      CorSceneState state = self->state;

      /* As everywhere in GTK, the focus ring shows only while the keyboard is in use. */
      if (!gtk_window_get_focus_visible (GTK_WINDOW (gtk_widget_get_root (widget))))
        state.focused = (CorItem){ 0 };
      cairo_translate (cr, camera->width / 2, camera->height / 2);
      cairo_scale (cr, camera->zoom, camera->zoom);
      cairo_translate (cr, -camera->centre.x, -camera->centre.y);
      cor_painter_draw (self->painter, cr, self->scene, &state);
    }
  cairo_destroy (cr);
}

static gboolean
cor_canvas_grab_focus (GtkWidget *widget)
{
  CorCanvas *self = COR_CANVAS (widget);

  return cor_canvas_focus_item (self, self->state.selected) ||
         cor_canvas_focus_item (self, (CorItem){ COR_ITEM_NODE, 0 });
}

/* The canvas is one stop for Tab; the arrow keys move within it. */
static gboolean
cor_canvas_focus (GtkWidget *widget, GtkDirectionType direction)
{
  return gtk_widget_get_focus_child (widget) == NULL && cor_canvas_grab_focus (widget);
}

static void
cor_canvas_dispose (GObject *object)
{
  CorCanvas *self = COR_CANVAS (object);

  g_clear_object (&self->glide);
  g_clear_object (&self->flight);
  cor_canvas_clear_items (self);

  G_OBJECT_CLASS (cor_canvas_parent_class)->dispose (object);
}

static void
cor_canvas_finalize (GObject *object)
{
  CorCanvas *self = COR_CANVAS (object);

  cor_painter_free (self->painter);
  g_clear_pointer (&self->scene, cor_scene_unref);
  g_clear_pointer (&self->previous_scene, cor_scene_unref);
  g_clear_pointer (&self->marks, g_array_unref);
  g_ptr_array_unref (self->item_widgets);
  g_free (self->clicked_key);

  G_OBJECT_CLASS (cor_canvas_parent_class)->finalize (object);
}

static void
add_item_signal (const char *name, GType second_parameter)
{
  g_signal_new (name, COR_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                second_parameter == G_TYPE_NONE ? 1 : 2, G_TYPE_POINTER, second_parameter);
}

static void
cor_canvas_class_init (CorCanvasClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->dispose = cor_canvas_dispose;
  object_class->finalize = cor_canvas_finalize;
  widget_class->size_allocate = cor_canvas_size_allocate;
  widget_class->snapshot = cor_canvas_snapshot;
  widget_class->focus = cor_canvas_focus;
  widget_class->grab_focus = cor_canvas_grab_focus;

  add_item_signal ("selected", G_TYPE_NONE);
  add_item_signal ("opened", G_TYPE_NONE);
  add_item_signal ("acted", G_TYPE_UINT);
  add_item_signal ("pointed", G_TYPE_NONE);
  add_item_signal ("menu", GDK_TYPE_RECTANGLE);
  add_item_signal ("describe", GTK_TYPE_TOOLTIP);

  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static AdwAnimation *
new_animation (CorCanvas *self, guint duration, AdwAnimationTargetFunc on_frame)
{
  return adw_timed_animation_new (GTK_WIDGET (self), 0, 1, duration,
                                  adw_callback_animation_target_new (on_frame, self, NULL));
}

static void
cor_canvas_init (CorCanvas *self)
{
  self->painter = cor_painter_new (cor_theme_get_current ());
  self->item_widgets = g_ptr_array_new ();
  self->camera = self->departure = self->destination = (CorCamera){ .zoom = 1 };
  self->glide = new_animation (self, GLIDE_MS, on_glide_frame);
  self->flight = new_animation (self, FLIGHT_MS, on_flight_frame);

  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  cor_follow (adw_style_manager_get_default (), "notify", gtk_widget_queue_draw, self);
  cor_canvas_init_pointer (self);
  cor_canvas_init_keyboard (self);
}

static CorItem
carry_item (CorCanvas *self, CorScene *scene, CorItem item)
{
  if (scene == NULL || item.kind == COR_ITEM_NONE)
    return (CorItem){ 0 };
  return cor_diagram_find_item (cor_scene_get_diagram (scene), cor_scene_get_diagram (self->scene),
                                item);
}

/* Where the user has placed the camera, the selected item keeps its place on screen. */
static void
follow_item (CorCanvas *self, CorScene *scene, CorItem carried)
{
  CorBox before = cor_scene_get_box (self->scene, self->state.selected);
  CorBox after = cor_scene_get_box (scene, carried);

  self->destination.centre.x += after.x - before.x;
  self->destination.centre.y += after.y - before.y;
}

void
cor_canvas_set_scene (CorCanvas *self, CorScene *scene, gboolean is_new_place)
{
  gboolean had_focus = cor_widget_find_focus_child (GTK_WIDGET (self)) != NULL;
  gboolean can_glide = self->scene != NULL && scene != NULL;
  CorItem focused = carry_item (self, scene, self->state.focused);
  CorItem selected = carry_item (self, scene, self->state.selected);

  if (scene == self->scene)
    return;

  if (is_new_place)
    self->is_user_placed = FALSE;
  else if (selected.kind != COR_ITEM_NONE)
    follow_item (self, scene, selected);

  adw_animation_skip (self->glide);
  cor_canvas_clear_items (self);
  g_clear_pointer (&self->marks, g_array_unref);
  g_clear_pointer (&self->previous_scene, cor_scene_unref);
  self->previous_scene = self->scene;
  self->scene = scene != NULL ? cor_scene_ref (scene) : NULL;
  self->state = (CorSceneState){ .selected = selected };
  self->anchor_node = 0;

  if (can_glide)
    adw_animation_play (self->glide);
  else
    on_glide_frame (1, self);

  if (can_aim (self))
    cor_canvas_move_camera (self, choose_camera (self), can_glide);
  if (is_new_place && scene != NULL)
    focused = cor_diagram_get_preselected (cor_scene_get_diagram (scene));
  if (had_focus && focused.kind == COR_ITEM_NONE)
    focused = (CorItem){ COR_ITEM_NODE, 0 };
  if (scene != NULL)
    cor_canvas_rebuild_items (self, had_focus ? focused : (CorItem){ 0 });
}

CorScene *
cor_canvas_get_scene (CorCanvas *self)
{
  return self->scene;
}

void
cor_canvas_set_selection (CorCanvas *self, CorItem selected, GArray *marks)
{
  GArray *kept = marks != NULL ? g_array_ref (marks) : NULL;

  g_clear_pointer (&self->marks, g_array_unref);
  self->marks = kept;
  self->state.marks = marks != NULL ? (const CorMark *) marks->data : NULL;
  self->state.n_marks = marks != NULL ? marks->len : 0;
  self->state.selected = selected;

  if (can_aim (self))
    cor_canvas_move_camera (self, choose_camera (self), TRUE);
  cor_canvas_update_items (self);
}

void
cor_canvas_set_hovered (CorCanvas *self, CorItem item)
{
  if (cor_item_equal (self->state.hovered, item))
    return;

  self->state.hovered = item;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
cor_canvas_zoom_by (CorCanvas *self, double factor)
{
  CorCamera camera = self->destination;

  cor_camera_zoom_about (&camera, camera.zoom * factor,
                         (CorPoint){ camera.width / 2, camera.height / 2 });
  cor_canvas_steer (self, camera, TRUE);
}

void
cor_canvas_zoom_to_fit (CorCanvas *self)
{
  CorCamera camera = self->destination;

  if (!can_aim (self))
    return;

  /* Leave the camera to follow the scene again, unless that would undo the fit. */
  self->is_user_placed = FALSE;
  cor_camera_fit (&camera, cor_scene_get_bounds (self->scene));
  self->is_user_placed = choose_camera (self).zoom != camera.zoom;
  cor_canvas_move_camera (self, camera, TRUE);
}
