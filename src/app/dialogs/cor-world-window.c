#include "config.h"

#include "cor-world-window.h"

#include "cor-banner.h"
#include "cor-canvas.h"
#include "cor-data.h"
#include "cor-report-view.h"
#include "cor-spelling.h"
#include "cor-world.h"

#include <glib/gi18n.h>

#define CANVAS_WIDTH 640
#define CANVAS_HEIGHT 600

struct _CorWorldWindow
{
  AdwWindow parent_instance;

  CorWorld *world;

  AdwWindowTitle *title;
  CorBanner *banner;
  GtkWidget *spinner;
  CorCanvas *canvas;
  CorReportView *report;
};

G_DEFINE_FINAL_TYPE (CorWorldWindow, cor_world_window, ADW_TYPE_WINDOW)

static void
update (CorWorldWindow *self)
{
  const GError *error = cor_world_get_error (self->world);
  g_autofree char *message = error != NULL ? cor_error_describe (error) : NULL;

  cor_banner_clear (self->banner);
  if (message != NULL)
    cor_banner_show (self->banner, message);
  gtk_widget_hide (self->spinner);
  cor_canvas_set_scene (self->canvas, cor_world_get_scene (self->world), FALSE);
  cor_report_view_set_report (self->report, cor_world_get_report (self->world));
}

static void
on_selected (CorWorldWindow *self, const CorItem *item)
{
  cor_canvas_set_selection (self->canvas, *item, NULL);
}

static void
cor_world_window_dispose (GObject *object)
{
  g_clear_object (&COR_WORLD_WINDOW (object)->world);

  G_OBJECT_CLASS (cor_world_window_parent_class)->dispose (object);
}

static void
cor_world_window_class_init (CorWorldWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cor_world_window_dispose;

  g_type_ensure (COR_TYPE_BANNER);
  g_type_ensure (COR_TYPE_CANVAS);
  g_type_ensure (COR_TYPE_REPORT_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("world-window.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorWorldWindow, title);
  gtk_widget_class_bind_template_child (widget_class, CorWorldWindow, banner);
  gtk_widget_class_bind_template_child (widget_class, CorWorldWindow, spinner);
  gtk_widget_class_bind_template_child (widget_class, CorWorldWindow, canvas);
  gtk_widget_class_bind_template_child (widget_class, CorWorldWindow, report);
  gtk_widget_class_bind_template_callback (widget_class, on_selected);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
}

static void
cor_world_window_init (CorWorldWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* Takes @world. */
static GtkWindow *
new_window (GtkWindow *parent, CorWorld *world, const char *title, const char *subtitle)
{
  CorWorldWindow *self =
      g_object_new (COR_TYPE_WORLD_WINDOW, "transient-for", parent, "title", title, NULL);
  g_autofree char *font = cor_font_dup_current ();

  self->world = world;
  adw_window_title_set_subtitle (self->title, subtitle);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "win", G_ACTION_GROUP (parent));
  cor_follow (world, "changed", update, self);
  cor_world_start (world, font, CANVAS_WIDTH, CANVAS_HEIGHT);
  return GTK_WINDOW (self);
}

GtkWindow *
cor_world_window_new_for_file (GtkWindow *parent, CorDocument *document, const char *path)
{
  g_autofree char *name = cor_location_dup_name (path);

  return new_window (parent, cor_world_new_for_file (document, path), _ ("Interpretation"), name);
}

GtkWindow *
cor_world_window_new_countermodel (GtkWindow *parent, CorDocument *document, const char *question)
{
  g_autofree char *line = cor_spell_line (question, -1, 120);

  return new_window (parent, cor_world_new_countermodel (document, question), _ ("Countermodel"),
                     line);
}
