#include "cor-prose-bin.h"

G_DEFINE_TYPE (CorProseBin, cor_prose_bin, ADW_TYPE_BIN)

static GtkSizeRequestMode
cor_prose_bin_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
cor_prose_bin_measure (GtkWidget *widget,
                       GtkOrientation orientation,
                       int for_size,
                       int *minimum,
                       int *natural,
                       int *minimum_baseline,
                       int *natural_baseline)
{
  GtkWidget *child = adw_bin_get_child (ADW_BIN (widget));

  *minimum = *natural = 0;
  if (child != NULL)
    gtk_widget_measure (child, orientation, orientation == GTK_ORIENTATION_VERTICAL ? for_size : -1,
                        minimum, natural, NULL, NULL);
}

static void
cor_prose_bin_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GtkWidget *child = adw_bin_get_child (ADW_BIN (widget));

  if (child != NULL)
    gtk_widget_allocate (child, width, height, baseline, NULL);
}

static void
cor_prose_bin_class_init (CorProseBinClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->get_request_mode = cor_prose_bin_get_request_mode;
  widget_class->measure = cor_prose_bin_measure;
  widget_class->size_allocate = cor_prose_bin_size_allocate;
}

static void
cor_prose_bin_init (CorProseBin *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);
}

GtkWidget *
cor_prose_bin_new (GtkWidget *child)
{
  return g_object_new (COR_TYPE_PROSE_BIN, "child", child, NULL);
}
