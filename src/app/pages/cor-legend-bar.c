#include "cor-legend-bar.h"

#include "cor-canvas.h"
#include "cor-follow.h"
#include "cor-legend.h"

#define GAP 14

struct _CorLegendBar
{
  GtkWidget parent_instance;

  GtkWidget *entries[COR_LEGEND_N_ENTRIES];
};

G_DEFINE_FINAL_TYPE (CorLegendBar, cor_legend_bar, GTK_TYPE_WIDGET)

static void
draw_sample (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer entry)
{
  g_autoptr (CorPainter) painter = cor_painter_new (cor_theme_get_current ());

  cor_legend_entry_draw (GPOINTER_TO_INT (entry), painter, cr);
}

static GtkWidget *
new_entry (CorLegendEntry entry)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 5);
  GtkWidget *sample =
      g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", COR_LEGEND_SAMPLE_WIDTH,
                    "content-height", COR_LEGEND_SAMPLE_HEIGHT, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (sample), draw_sample, GINT_TO_POINTER (entry),
                                  NULL);
  cor_follow (adw_style_manager_get_default (), "notify", gtk_widget_queue_draw, sample);
  gtk_box_append (GTK_BOX (box), sample);
  gtk_box_append (GTK_BOX (box), gtk_label_new (cor_legend_entry_get_label (entry)));
  gtk_widget_hide (box);
  return box;
}

/* Runs the entries on like words. Returns their height, and allocates them if @top is not negative.
 */
static int
flow (CorLegendBar *self, int width, int top)
{
  int x = 0;
  int y = 0;
  int line_height = 0;

  for (CorLegendEntry i = 0; i < COR_LEGEND_N_ENTRIES; i++)
    {
      GtkRequisition size;

      if (!gtk_widget_get_visible (self->entries[i]))
        continue;

      gtk_widget_get_preferred_size (self->entries[i], NULL, &size);
      if (x > 0 && width >= 0 && x + size.width > width)
        {
          x = 0;
          y += line_height;
        }
      if (top >= 0)
        gtk_widget_size_allocate (self->entries[i],
                                  &(GtkAllocation){ x, top + y, size.width, size.height }, -1);
      x += size.width + GAP;
      line_height = size.height + 2;
    }
  return y + line_height;
}

static GtkSizeRequestMode
cor_legend_bar_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
cor_legend_bar_measure (GtkWidget *widget,
                        GtkOrientation orientation,
                        int for_size,
                        int *minimum,
                        int *natural,
                        int *minimum_baseline,
                        int *natural_baseline)
{
  *minimum = *natural =
      orientation == GTK_ORIENTATION_VERTICAL ? flow (COR_LEGEND_BAR (widget), for_size, -1) : 0;
}

static void
cor_legend_bar_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  CorLegendBar *self = COR_LEGEND_BAR (widget);

  flow (self, width, MAX (height - flow (self, width, -1), 0) / 2);
}

static void
cor_legend_bar_dispose (GObject *object)
{
  for (CorLegendEntry i = 0; i < COR_LEGEND_N_ENTRIES; i++)
    g_clear_pointer (&COR_LEGEND_BAR (object)->entries[i], gtk_widget_unparent);

  G_OBJECT_CLASS (cor_legend_bar_parent_class)->dispose (object);
}

static void
cor_legend_bar_class_init (CorLegendBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cor_legend_bar_dispose;
  widget_class->get_request_mode = cor_legend_bar_get_request_mode;
  widget_class->measure = cor_legend_bar_measure;
  widget_class->size_allocate = cor_legend_bar_size_allocate;
}

static void
cor_legend_bar_init (CorLegendBar *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "caption");
  for (CorLegendEntry i = 0; i < COR_LEGEND_N_ENTRIES; i++)
    {
      self->entries[i] = new_entry (i);
      gtk_widget_set_parent (self->entries[i], GTK_WIDGET (self));
    }
}

void
cor_legend_bar_set_diagram (CorLegendBar *self, const CorDiagram *diagram)
{
  for (CorLegendEntry i = 0; i < COR_LEGEND_N_ENTRIES; i++)
    gtk_widget_set_visible (self->entries[i],
                            diagram != NULL && cor_legend_entry_applies (i, diagram));
}
