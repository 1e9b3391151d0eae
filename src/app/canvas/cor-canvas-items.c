#include "cor-canvas-private.h"

#include "cor-widgets.h"

#include <math.h>

/* A diagram of everything has thousands of items: make their widgets between frames. */
#define WIDGETS_PER_TURN 150

#define COR_TYPE_CANVAS_ITEM (cor_canvas_item_get_type ())
G_DECLARE_FINAL_TYPE (CorCanvasItem, cor_canvas_item, COR, CANVAS_ITEM, GtkWidget)

struct _CorCanvasItem
{
  GtkWidget parent_instance;

  CorItem item;
};

G_DEFINE_FINAL_TYPE (CorCanvasItem, cor_canvas_item, GTK_TYPE_WIDGET)

static void
click (GtkWidget *widget, const char *action, GVariant *parameter)
{
  cor_canvas_click_item (COR_CANVAS (gtk_widget_get_parent (widget)),
                         COR_CANVAS_ITEM (widget)->item, COR_PART_BODY);
}

static void
cor_canvas_item_state_flags_changed (GtkWidget *widget, GtkStateFlags old_flags)
{
  CorCanvas *canvas = COR_CANVAS (gtk_widget_get_parent (widget));
  CorItem item = COR_CANVAS_ITEM (widget)->item;

  GTK_WIDGET_CLASS (cor_canvas_item_parent_class)->state_flags_changed (widget, old_flags);
  if (canvas == NULL)
    return;

  /* GTK sets the flag before it records the new focus, and clears it in an inactive window. */
  if ((gtk_widget_get_state_flags (widget) & GTK_STATE_FLAG_FOCUSED) ||
      gtk_widget_is_focus (widget))
    {
      canvas->state.focused = item;
      if (item.kind == COR_ITEM_NODE)
        canvas->anchor_node = item.index;
    }
  else if (cor_item_equal (canvas->state.focused, item))
    canvas->state.focused = (CorItem){ 0 };
  gtk_widget_queue_draw (GTK_WIDGET (canvas));
}

static void
cor_canvas_item_class_init (CorCanvasItemClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->state_flags_changed = cor_canvas_item_state_flags_changed;
  gtk_widget_class_install_action (widget_class, "item.click", NULL, click);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_BUTTON);
}

static void
cor_canvas_item_init (CorCanvasItem *self)
{
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_can_target (GTK_WIDGET (self), FALSE);
}

static guint
count_items (CorCanvas *self)
{
  const CorDiagram *diagram = cor_scene_get_diagram (self->scene);

  return cor_diagram_get_n_nodes (diagram) + cor_diagram_get_n_edges (diagram);
}

static gboolean
is_reachable (CorCanvas *self, CorItem item)
{
  return item.kind == COR_ITEM_NODE ||
         (cor_scene_shows_edge (self->scene, &self->state, item.index) &&
          cor_diagram_get_edge (cor_scene_get_diagram (self->scene), item.index)->kind !=
              COR_EDGE_STUB);
}

static void
append_item_widget (CorCanvas *self)
{
  const CorDiagram *diagram = cor_scene_get_diagram (self->scene);
  guint n_nodes = cor_diagram_get_n_nodes (diagram);
  guint position = self->item_widgets->len;
  CorCanvasItem *widget = g_object_new (COR_TYPE_CANVAS_ITEM, NULL);

  if (position < n_nodes)
    {
      const CorNode *node = cor_diagram_get_node (diagram, position);
      g_autofree char *name = g_strdelimit (g_strdup (node->name), "\n", ' ');

      widget->item = (CorItem){ COR_ITEM_NODE, position };
      gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                      GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, node->description, -1);
    }
  else
    {
      widget->item = (CorItem){ COR_ITEM_EDGE, position - n_nodes };
      gtk_accessible_update_property (
          GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL,
          cor_diagram_get_edge (diagram, widget->item.index)->description, -1);
    }

  gtk_widget_set_visible (GTK_WIDGET (widget), is_reachable (self, widget->item));
  gtk_widget_set_parent (GTK_WIDGET (widget), GTK_WIDGET (self));
  g_ptr_array_add (self->item_widgets, widget);
}

static gboolean
populate (gpointer data)
{
  CorCanvas *self = data;

  for (guint i = 0; i < WIDGETS_PER_TURN && self->item_widgets->len < count_items (self); i++)
    append_item_widget (self);
  if (self->item_widgets->len < count_items (self))
    return G_SOURCE_CONTINUE;

  self->populate_source = 0;
  return G_SOURCE_REMOVE;
}

void
cor_canvas_rebuild_items (CorCanvas *self, CorItem to_focus)
{
  self->populate_source = g_idle_add (populate, self);
  cor_canvas_focus_item (self, to_focus);
}

void
cor_canvas_clear_items (CorCanvas *self)
{
  /* Otherwise GTK hands the focus to the first widget of the window. */
  cor_widget_release_focus (GTK_WIDGET (self));

  g_clear_handle_id (&self->populate_source, g_source_remove);
  while (self->item_widgets->len > 0)
    gtk_widget_unparent (g_ptr_array_steal_index (self->item_widgets, self->item_widgets->len - 1));
}

void
cor_canvas_update_items (CorCanvas *self)
{
  for (guint i = 0; i < self->item_widgets->len; i++)
    {
      CorCanvasItem *widget = g_ptr_array_index (self->item_widgets, i);

      gtk_widget_set_visible (GTK_WIDGET (widget), is_reachable (self, widget->item));
    }
}

void
cor_canvas_allocate_items (CorCanvas *self)
{
  for (guint i = 0; i < self->item_widgets->len; i++)
    {
      CorCanvasItem *widget = g_ptr_array_index (self->item_widgets, i);
      CorBox box;

      if (!gtk_widget_get_visible (GTK_WIDGET (widget)))
        continue;

      box = cor_camera_box_to_canvas (&self->camera, cor_scene_get_box (self->scene, widget->item));
      gtk_widget_measure (GTK_WIDGET (widget), GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL,
                          NULL);
      gtk_widget_size_allocate (
          GTK_WIDGET (widget),
          &(GtkAllocation){ lround (box.x), lround (box.y), ceil (box.width), ceil (box.height) },
          -1);
    }
}

gboolean
cor_canvas_focus_item (CorCanvas *self, CorItem item)
{
  guint position = item.index;

  if (item.kind == COR_ITEM_NONE || self->scene == NULL)
    return FALSE;

  if (item.kind == COR_ITEM_EDGE)
    position += cor_diagram_get_n_nodes (cor_scene_get_diagram (self->scene));
  if (position >= count_items (self) || !is_reachable (self, item))
    return FALSE;

  while (self->item_widgets->len <= position)
    append_item_widget (self);
  return gtk_widget_grab_focus (g_ptr_array_index (self->item_widgets, position));
}
