#include "config.h"

#include "cor-welcome-page.h"

#include "cor-data.h"
#include "cor-prose-bin.h"
#include "cor-recent-list.h"

struct _CorWelcomePage
{
  AdwBin parent_instance;

  GtkImage *icon;
};

G_DEFINE_FINAL_TYPE (CorWelcomePage, cor_welcome_page, ADW_TYPE_BIN)

static void
cor_welcome_page_class_init (CorWelcomePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (COR_TYPE_PROSE_BIN);
  g_type_ensure (COR_TYPE_RECENT_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("welcome-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorWelcomePage, icon);
}

static void
cor_welcome_page_init (CorWelcomePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_image_set_from_icon_name (self->icon, APPLICATION_ID);
}
