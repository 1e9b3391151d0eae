#include "cor-progress-pill.h"

#include "cor-data.h"
#include "cor-follow.h"

struct _CorProgressPill
{
  AdwBin parent_instance;

  GtkLabel *label;
  GtkProgressBar *bar;
};

G_DEFINE_FINAL_TYPE (CorProgressPill, cor_progress_pill, ADW_TYPE_BIN)

static void
on_fraction_changed (CorProgressPill *self, GParamSpec *pspec, CorActivity *activity)
{
  double fraction;

  g_object_get (activity, "fraction", &fraction, NULL);
  if (fraction > 0)
    gtk_progress_bar_set_fraction (self->bar, fraction);
  else
    gtk_progress_bar_pulse (self->bar);
}

static void
cor_progress_pill_class_init (CorProgressPillClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("progress-pill.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorProgressPill, label);
  gtk_widget_class_bind_template_child (widget_class, CorProgressPill, bar);
}

static void
cor_progress_pill_init (CorProgressPill *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
cor_progress_pill_bind (CorProgressPill *self, CorActivity *activity)
{
  g_object_bind_property (activity, "busy", self, "visible", G_BINDING_SYNC_CREATE);
  g_object_bind_property (activity, "description", self->label, "label", G_BINDING_DEFAULT);
  cor_follow (activity, "notify::fraction", on_fraction_changed, self);
}
