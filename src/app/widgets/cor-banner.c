#include "cor-banner.h"

#include "cor-widgets.h"

struct _CorBanner
{
  AdwBin parent_instance;

  GtkWidget *label;
  GtkWidget *buttons;
};

G_DEFINE_FINAL_TYPE (CorBanner, cor_banner, ADW_TYPE_BIN)

static void
cor_banner_class_init (CorBannerClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "banner");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_ALERT);
}

static void
cor_banner_init (CorBanner *self)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);

  self->label = cor_paragraph_new (NULL, NULL);
  self->buttons = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  gtk_box_append (GTK_BOX (box), self->label);
  gtk_box_append (GTK_BOX (box), self->buttons);
  adw_bin_set_child (ADW_BIN (self), box);
  gtk_widget_hide (GTK_WIDGET (self));
}

void
cor_banner_show (CorBanner *self, const char *text)
{
  gtk_label_set_text (GTK_LABEL (self->label), text);
  gtk_widget_show (GTK_WIDGET (self));
}

void
cor_banner_add_button (CorBanner *self, const char *label, const char *action, GVariant *target)
{
  gtk_box_append (GTK_BOX (self->buttons), cor_action_button_new (label, action, target));
}

void
cor_banner_clear (CorBanner *self)
{
  cor_widget_release_focus (GTK_WIDGET (self));
  gtk_widget_hide (GTK_WIDGET (self));
  cor_box_remove_all (GTK_BOX (self->buttons));
}

void
cor_banner_set_stacked (CorBanner *self, gboolean is_stacked)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (adw_bin_get_child (ADW_BIN (self))),
                                  is_stacked ? GTK_ORIENTATION_VERTICAL
                                             : GTK_ORIENTATION_HORIZONTAL);
}
