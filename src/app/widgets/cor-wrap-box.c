#include "cor-wrap-box.h"

struct _CorWrapBox
{
  GtkWidget parent_instance;

  int column_spacing;
  int row_spacing;
};

G_DEFINE_FINAL_TYPE (CorWrapBox, cor_wrap_box, GTK_TYPE_WIDGET)

/* The size that the children come to within @width, which is negative for no limit. */
static GtkRequisition
flow (CorWrapBox *self, int width, gboolean allocates)
{
  GtkRequisition total = { 0 };
  GtkAllocation place = { 0 };

  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (self)); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      GtkRequisition size;

      if (!gtk_widget_should_layout (child))
        continue;

      gtk_widget_get_preferred_size (child, NULL, &size);
      if (place.x > 0 && width >= 0 && place.x + size.width > width)
        place = (GtkAllocation){ 0, total.height + self->row_spacing };
      place.width = size.width;
      place.height = size.height;
      if (allocates)
        gtk_widget_size_allocate (child, &place, -1);

      total.width = MAX (total.width, place.x + place.width);
      total.height = MAX (total.height, place.y + place.height);
      place.x += size.width + self->column_spacing;
    }
  return total;
}

static GtkSizeRequestMode
cor_wrap_box_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
cor_wrap_box_measure (GtkWidget *widget,
                      GtkOrientation orientation,
                      int for_size,
                      int *minimum,
                      int *natural,
                      int *minimum_baseline,
                      int *natural_baseline)
{
  CorWrapBox *self = COR_WRAP_BOX (widget);

  if (orientation == GTK_ORIENTATION_VERTICAL)
    *minimum = *natural = flow (self, for_size, FALSE).height;
  else
    {
      *minimum = flow (self, 0, FALSE).width;
      *natural = flow (self, -1, FALSE).width;
    }
}

static void
cor_wrap_box_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  flow (COR_WRAP_BOX (widget), width, TRUE);
}

static void
cor_wrap_box_dispose (GObject *object)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (object))) != NULL)
    gtk_widget_unparent (child);

  G_OBJECT_CLASS (cor_wrap_box_parent_class)->dispose (object);
}

static void
cor_wrap_box_class_init (CorWrapBoxClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cor_wrap_box_dispose;
  widget_class->get_request_mode = cor_wrap_box_get_request_mode;
  widget_class->measure = cor_wrap_box_measure;
  widget_class->size_allocate = cor_wrap_box_size_allocate;
}

static void
cor_wrap_box_init (CorWrapBox *self)
{
}

GtkWidget *
cor_wrap_box_new (int column_spacing, int row_spacing)
{
  CorWrapBox *self = g_object_new (COR_TYPE_WRAP_BOX, NULL);

  self->column_spacing = column_spacing;
  self->row_spacing = row_spacing;
  return GTK_WIDGET (self);
}

void
cor_wrap_box_append (CorWrapBox *self, GtkWidget *child)
{
  gtk_widget_set_parent (child, GTK_WIDGET (self));
}
