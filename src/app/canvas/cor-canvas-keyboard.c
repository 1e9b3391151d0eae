#include "cor-canvas-private.h"

#include <math.h>

#define PAN_PIXELS 90
/* How much a step to the side counts against a node, beside a step ahead. */
#define SIDEWAYS_COST 2.5

static CorPoint
get_centre (CorCanvas *self, CorItem item)
{
  CorBox box = cor_scene_get_box (self->scene, item);

  return (CorPoint){ box.x + box.width / 2, box.y + box.height / 2 };
}

static CorItem
find_node_towards (CorCanvas *self, CorPoint direction)
{
  CorPoint origin = get_centre (self, self->state.focused);
  double lowest_cost = INFINITY;
  CorItem best = { 0 };

  for (guint i = 0; i < cor_diagram_get_n_nodes (cor_scene_get_diagram (self->scene)); i++)
    {
      CorItem node = { COR_ITEM_NODE, i };
      CorPoint centre = get_centre (self, node);
      double ahead = (centre.x - origin.x) * direction.x + (centre.y - origin.y) * direction.y;
      double aside =
          fabs ((centre.x - origin.x) * direction.y - (centre.y - origin.y) * direction.x);

      if (ahead > 1 && ahead + SIDEWAYS_COST * aside < lowest_cost)
        {
          lowest_cost = ahead + SIDEWAYS_COST * aside;
          best = node;
        }
    }
  return best;
}

/* The next or previous edge at the node where the keyboard last was. */
static CorItem
find_next_edge (CorCanvas *self, gboolean forward)
{
  const CorDiagram *diagram = cor_scene_get_diagram (self->scene);
  guint n_edges = cor_diagram_get_n_edges (diagram);
  guint index = forward ? n_edges - 1 : 0;

  if (self->state.focused.kind == COR_ITEM_EDGE)
    index = self->state.focused.index;

  for (guint i = 0; i < n_edges; i++)
    {
      const CorEdge *edge;

      index = (index + (forward ? 1 : n_edges - 1)) % n_edges;
      edge = cor_diagram_get_edge (diagram, index);
      if ((edge->from == self->anchor_node || edge->to == self->anchor_node) &&
          edge->kind != COR_EDGE_STUB && cor_scene_shows_edge (self->scene, &self->state, index))
        return (CorItem){ COR_ITEM_EDGE, index };
    }
  return (CorItem){ 0 };
}

static void
go_to (CorCanvas *self, CorItem item)
{
  CorCamera camera = self->destination;

  if (!cor_canvas_focus_item (self, item))
    {
      gtk_widget_error_bell (GTK_WIDGET (self));
      return;
    }
  cor_camera_reveal (&camera, cor_scene_get_box (self->scene, item));
  cor_canvas_move_camera (self, camera, TRUE);
  g_signal_emit_by_name (self, "pointed", &item);
}

static gboolean
move (CorCanvas *self, CorPoint direction, GdkModifierType modifiers)
{
  CorCamera camera = self->destination;

  if (modifiers & GDK_SHIFT_MASK)
    {
      cor_camera_pan (&camera, -direction.x * PAN_PIXELS, -direction.y * PAN_PIXELS);
      cor_canvas_steer (self, camera, TRUE);
    }
  else
    go_to (self, find_node_towards (self, direction));
  return GDK_EVENT_STOP;
}

static gboolean
show_menu (CorCanvas *self, CorItem item)
{
  CorBox box = cor_camera_box_to_canvas (&self->camera, cor_scene_get_box (self->scene, item));

  g_signal_emit_by_name (self, "menu", &item,
                         &(GdkRectangle){ box.x, box.y, box.width, box.height });
  return GDK_EVENT_STOP;
}

static gboolean
act (CorCanvas *self, CorItem item, CorNodeAction first_choice, CorNodeAction second_choice)
{
  CorNodeAction possible = 0;

  if (item.kind == COR_ITEM_NODE)
    possible = cor_diagram_get_node (cor_scene_get_diagram (self->scene), item.index)->actions;

  if (possible & (first_choice | second_choice))
    g_signal_emit_by_name (self, "acted", &item,
                           possible & first_choice ? first_choice : second_choice);
  else
    gtk_widget_error_bell (GTK_WIDGET (self));
  return GDK_EVENT_STOP;
}

static gboolean
can_open (CorCanvas *self, CorItem item)
{
  return item.kind == COR_ITEM_NODE &&
         cor_diagram_get_node (cor_scene_get_diagram (self->scene), item.index)->look !=
             COR_LOOK_STUB;
}

static gboolean
on_key_pressed (CorCanvas *self, guint key, guint code, GdkModifierType modifiers)
{
  CorItem item = self->state.focused;

  if (item.kind == COR_ITEM_NONE || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return GDK_EVENT_PROPAGATE;

  switch (key)
    {
    case GDK_KEY_Left:
      return move (self, (CorPoint){ -1, 0 }, modifiers);
    case GDK_KEY_Right:
      return move (self, (CorPoint){ 1, 0 }, modifiers);
    case GDK_KEY_Up:
      return move (self, (CorPoint){ 0, -1 }, modifiers);
    case GDK_KEY_Down:
      return move (self, (CorPoint){ 0, 1 }, modifiers);
    case GDK_KEY_Page_Down:
    case GDK_KEY_Page_Up:
      go_to (self, find_next_edge (self, key == GDK_KEY_Page_Down));
      return GDK_EVENT_STOP;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_space:
      if (key != GDK_KEY_space && can_open (self, item))
        g_signal_emit_by_name (self, "opened", &item);
      else
        cor_canvas_click_item (self, item, COR_PART_BODY);
      return GDK_EVENT_STOP;
    case GDK_KEY_plus:
    case GDK_KEY_KP_Add:
      return act (self, item, COR_NODE_UNFOLD, COR_NODE_EXPAND);
    case GDK_KEY_minus:
    case GDK_KEY_KP_Subtract:
      return act (self, item, COR_NODE_FOLD, COR_NODE_COLLAPSE);
    case GDK_KEY_Escape:
      g_signal_emit_by_name (self, "selected", &(CorItem){ 0 });
      return GDK_EVENT_STOP;
    case GDK_KEY_Menu:
      return show_menu (self, item);
    case GDK_KEY_F10:
      return (modifiers & GDK_SHIFT_MASK) && show_menu (self, item);
    default:
      return GDK_EVENT_PROPAGATE;
    }
}

void
cor_canvas_init_keyboard (CorCanvas *self)
{
  GtkEventController *controller = gtk_event_controller_key_new ();

  g_signal_connect_swapped (controller, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}
