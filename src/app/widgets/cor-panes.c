#include "cor-panes.h"

#include "cor-data.h"
#include "cor-follow.h"

#define MIN_PANEL_WIDTH 300
#define MIN_PANEL_HEIGHT 160
#define MIN_CONTENT_WIDTH 420

struct _CorPanes
{
  AdwBin parent_instance;

  GtkPaned *outer; /* the sidebar, and the inner one */
  GtkPaned *inner; /* the content, and the panel */
  CorSizeClass size_class;
  gboolean wants_sidebar; /* where there is room for it */
  gboolean is_sidebar_visible;
  int panel_width;
};

G_DEFINE_FINAL_TYPE (CorPanes, cor_panes, ADW_TYPE_BIN)

enum
{
  PROP_SIDEBAR = 1,
  PROP_CONTENT,
  PROP_PANEL,
  PROP_SIDEBAR_VISIBLE,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

static void
show_sidebar (CorPanes *self, gboolean is_visible)
{
  self->is_sidebar_visible = is_visible;
  gtk_widget_set_visible (gtk_paned_get_start_child (self->outer), is_visible);
  gtk_widget_set_visible (GTK_WIDGET (self->inner),
                          !is_visible || self->size_class != COR_SIZE_COMPACT);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_SIDEBAR_VISIBLE]);
}

static void
note_panel_width (CorPanes *self)
{
  GtkWidget *panel = gtk_paned_get_end_child (self->inner);
  gboolean was_dragged = FALSE;

  g_object_get (self->inner, "position-set", &was_dragged, NULL);
  if (was_dragged && self->size_class == COR_SIZE_WIDE && gtk_widget_get_mapped (panel))
    self->panel_width = gtk_widget_get_width (panel);
}

/* GtkPaned places its handle from the start, but the panel is measured from the end. So the panel
 * asks for its size as a minimum, until the user takes hold of the handle. */
static void
place_panel (CorPanes *self)
{
  GtkWidget *panel = gtk_paned_get_end_child (self->inner);
  int room = gtk_widget_get_width (GTK_WIDGET (self->inner)) - MIN_CONTENT_WIDTH;

  gtk_paned_set_position (self->inner, -1);
  if (self->size_class == COR_SIZE_WIDE)
    gtk_widget_set_size_request (
        panel, MAX (MIN_PANEL_WIDTH, room > 0 ? MIN (self->panel_width, room) : self->panel_width),
        -1);
  else
    gtk_widget_set_size_request (
        panel, -1, MAX (MIN_PANEL_HEIGHT, gtk_widget_get_height (GTK_WIDGET (self)) * 9 / 20));
}

static void
on_handle_taken (CorPanes *self)
{
  gboolean was_dragged = FALSE;

  g_object_get (self->inner, "position-set", &was_dragged, NULL);
  if (was_dragged)
    gtk_widget_set_size_request (gtk_paned_get_end_child (self->inner), MIN_PANEL_WIDTH,
                                 MIN_PANEL_HEIGHT);
}

static void
cor_panes_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_SIDEBAR_VISIBLE)
    g_value_set_boolean (value, COR_PANES (object)->is_sidebar_visible);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
cor_panes_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  CorPanes *self = COR_PANES (object);

  switch (id)
    {
    case PROP_SIDEBAR:
      gtk_paned_set_start_child (self->outer, g_value_get_object (value));
      show_sidebar (self, self->wants_sidebar);
      break;
    case PROP_CONTENT:
      gtk_paned_set_start_child (self->inner, g_value_get_object (value));
      break;
    case PROP_PANEL:
      gtk_paned_set_end_child (self->inner, g_value_get_object (value));
      gtk_widget_hide (g_value_get_object (value));
      break;
    case PROP_SIDEBAR_VISIBLE:
      if (self->size_class != COR_SIZE_COMPACT)
        self->wants_sidebar = g_value_get_boolean (value);
      show_sidebar (self, g_value_get_boolean (value));
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
cor_panes_class_init (CorPanesClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS | G_PARAM_EXPLICIT_NOTIFY;

  object_class->get_property = cor_panes_get_property;
  object_class->set_property = cor_panes_set_property;

  properties[PROP_SIDEBAR] = g_param_spec_object ("sidebar", NULL, NULL, GTK_TYPE_WIDGET, flags);
  properties[PROP_CONTENT] = g_param_spec_object ("content", NULL, NULL, GTK_TYPE_WIDGET, flags);
  properties[PROP_PANEL] = g_param_spec_object ("panel", NULL, NULL, GTK_TYPE_WIDGET, flags);
  properties[PROP_SIDEBAR_VISIBLE] =
      g_param_spec_boolean ("sidebar-visible", NULL, NULL, TRUE, flags | G_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static GtkPaned *
new_paned (const char *fixed_side)
{
  return g_object_new (GTK_TYPE_PANED, fixed_side, FALSE, "shrink-start-child", FALSE,
                       "shrink-end-child", FALSE, NULL);
}

static void
cor_panes_init (CorPanes *self)
{
  GSettings *settings = cor_get_settings ();

  self->wants_sidebar = g_settings_get_boolean (settings, "sidebar-visible");
  self->panel_width = g_settings_get_int (settings, "panel-width");
  self->outer = new_paned ("resize-start-child");
  self->inner = new_paned ("resize-end-child");

  gtk_paned_set_position (self->outer, g_settings_get_int (settings, "sidebar-width"));
  gtk_paned_set_end_child (self->outer, GTK_WIDGET (self->inner));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->outer));
  cor_follow (self->inner, "notify::position-set", on_handle_taken, self);
}

void
cor_panes_set_size_class (CorPanes *self, CorSizeClass size_class)
{
  note_panel_width (self);
  self->size_class = size_class;
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->inner), size_class == COR_SIZE_WIDE
                                                                    ? GTK_ORIENTATION_HORIZONTAL
                                                                    : GTK_ORIENTATION_VERTICAL);
  show_sidebar (self, self->wants_sidebar && size_class != COR_SIZE_COMPACT);
  place_panel (self);
}

void
cor_panes_set_panel_visible (CorPanes *self, gboolean is_visible)
{
  GtkWidget *panel = gtk_paned_get_end_child (self->inner);

  if (is_visible == gtk_widget_get_visible (panel))
    return;

  note_panel_width (self);
  place_panel (self);
  gtk_widget_set_visible (panel, is_visible);
}

void
cor_panes_uncover_content (CorPanes *self)
{
  if (self->size_class == COR_SIZE_COMPACT)
    show_sidebar (self, FALSE);
}

void
cor_panes_save (CorPanes *self)
{
  GSettings *settings = cor_get_settings ();

  note_panel_width (self);
  g_settings_set_boolean (settings, "sidebar-visible", self->wants_sidebar);
  g_settings_set_int (settings, "sidebar-width", gtk_paned_get_position (self->outer));
  g_settings_set_int (settings, "panel-width", self->panel_width);
}
