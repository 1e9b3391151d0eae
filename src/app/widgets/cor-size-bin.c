#include "cor-size-bin.h"

#define MIN_WIDTH 360
#define MIN_HEIGHT 420
#define NARROW_BELOW 1080
#define COMPACT_BELOW 760

struct _CorSizeBin
{
  AdwBin parent_instance;

  CorSizeClass size_class;
  guint announce_source;
};

G_DEFINE_FINAL_TYPE (CorSizeBin, cor_size_bin, ADW_TYPE_BIN)

static void
announce (gpointer data)
{
  CorSizeBin *self = data;

  self->announce_source = 0;
  g_signal_emit_by_name (self, "class-changed");
}

static void
cor_size_bin_measure (GtkWidget *widget,
                      GtkOrientation orientation,
                      int for_size,
                      int *minimum,
                      int *natural,
                      int *minimum_baseline,
                      int *natural_baseline)
{
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? MIN_WIDTH : MIN_HEIGHT;
}

static CorSizeClass
classify (int width)
{
  if (width < COMPACT_BELOW)
    return COR_SIZE_COMPACT;
  return width < NARROW_BELOW ? COR_SIZE_NARROW : COR_SIZE_WIDE;
}

static void
cor_size_bin_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  CorSizeBin *self = COR_SIZE_BIN (widget);
  GtkWidget *child = adw_bin_get_child (ADW_BIN (self));
  int min_width;
  int min_height;

  /* Widgets must not change in the middle of an allocation. */
  if (classify (width) != self->size_class && self->announce_source == 0)
    self->announce_source = g_idle_add_once (announce, self);
  self->size_class = classify (width);

  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &min_width, NULL, NULL, NULL);
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, MAX (width, min_width), &min_height, NULL,
                      NULL, NULL);
  gtk_widget_allocate (child, MAX (width, min_width), MAX (height, min_height), baseline, NULL);
}

static void
cor_size_bin_dispose (GObject *object)
{
  g_clear_handle_id (&COR_SIZE_BIN (object)->announce_source, g_source_remove);

  G_OBJECT_CLASS (cor_size_bin_parent_class)->dispose (object);
}

static void
cor_size_bin_class_init (CorSizeBinClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = cor_size_bin_dispose;
  GTK_WIDGET_CLASS (klass)->measure = cor_size_bin_measure;
  GTK_WIDGET_CLASS (klass)->size_allocate = cor_size_bin_size_allocate;

  g_signal_new ("class-changed", COR_TYPE_SIZE_BIN, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
cor_size_bin_init (CorSizeBin *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
}

CorSizeClass
cor_size_bin_get_class (CorSizeBin *self)
{
  return self->size_class;
}
