#include "cor-legend-bar.h"

#include "cor-canvas.h"
#include "cor-follow.h"
#include "cor-legend.h"
#include "cor-wrap-box.h"

struct _CorLegendBar
{
  AdwBin parent_instance;

  GtkWidget *entries[COR_LEGEND_N_ENTRIES];
};

G_DEFINE_FINAL_TYPE (CorLegendBar, cor_legend_bar, ADW_TYPE_BIN)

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

static void
cor_legend_bar_class_init (CorLegendBarClass *klass)
{
}

static void
cor_legend_bar_init (CorLegendBar *self)
{
  GtkWidget *box = cor_wrap_box_new (14, 2);

  gtk_widget_add_css_class (box, "caption");
  gtk_widget_set_valign (box, GTK_ALIGN_CENTER);
  adw_bin_set_child (ADW_BIN (self), box);
  for (CorLegendEntry i = 0; i < COR_LEGEND_N_ENTRIES; i++)
    {
      self->entries[i] = new_entry (i);
      cor_wrap_box_append (COR_WRAP_BOX (box), self->entries[i]);
    }
}

void
cor_legend_bar_set_diagram (CorLegendBar *self, const CorDiagram *diagram)
{
  for (CorLegendEntry i = 0; i < COR_LEGEND_N_ENTRIES; i++)
    gtk_widget_set_visible (self->entries[i],
                            diagram != NULL && cor_legend_entry_applies (i, diagram));
}
