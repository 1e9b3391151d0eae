#include "cor-regime-popover.h"

#include "cor-data.h"
#include "cor-regime.h"

struct _CorRegimePopover
{
  GtkPopover parent_instance;

  GtkBox *choices;
};

G_DEFINE_FINAL_TYPE (CorRegimePopover, cor_regime_popover, GTK_TYPE_POPOVER)

static GtkWidget *
new_line (const char *text)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                       PANGO_ELLIPSIZE_END, NULL);
}

static GtkWidget *
new_choice (CorRegime regime)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *purpose = new_line (cor_regime_get_purpose (regime));
  GtkWidget *button = g_object_new (GTK_TYPE_CHECK_BUTTON, "child", box, NULL);

  gtk_widget_set_css_classes (purpose, (const char *[]){ "caption", "dim-label", NULL });
  gtk_box_append (GTK_BOX (box), new_line (cor_regime_get_title (regime)));
  gtk_box_append (GTK_BOX (box), purpose);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", cor_regime_get_name (regime));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.regime");
  gtk_accessible_update_property (
      GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, cor_regime_get_title (regime),
      GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, cor_regime_get_purpose (regime), -1);
  return button;
}

static void
cor_regime_popover_class_init (CorRegimePopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("regime-popover.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorRegimePopover, choices);
}

static void
cor_regime_popover_init (CorRegimePopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  /* The two that most people want come first. */
  gtk_box_append (self->choices, new_choice (COR_REGIME_RDFS));
  gtk_box_append (self->choices, new_choice (COR_REGIME_OWL2_RL));
  gtk_box_append (self->choices, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
  for (CorRegime regime = 0; regime < COR_N_REGIMES; regime++)
    if (regime != COR_REGIME_RDFS && regime != COR_REGIME_OWL2_RL)
      gtk_box_append (self->choices, new_choice (regime));
}
