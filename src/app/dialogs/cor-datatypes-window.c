#include "cor-datatypes-window.h"

#include "cor-data.h"

struct _CorDatatypesWindow
{
  AdwWindow parent_instance;

  CorDocument *document;
  GPtrArray *buttons; /* one for each datatype, in their order */
  gboolean is_updating;

  GtkFlowBox *choices;
};

G_DEFINE_FINAL_TYPE (CorDatatypesWindow, cor_datatypes_window, ADW_TYPE_WINDOW)

static void
update (CorDatatypesWindow *self)
{
  const CorRecipe *recipe = cor_document_get_recipe (self->document);
  CorDatatypes recognised = cor_regime_get_datatypes (recipe->regime, recipe->datatypes);
  CorDatatypes always = cor_regime_get_datatypes (recipe->regime, COR_DATATYPES_NONE);
  CorDatatypes possible = cor_regime_get_datatypes (recipe->regime, cor_datatypes_all ());
  guint index = 0;

  self->is_updating = TRUE;
  COR_DATATYPES_FOREACH (datatype, cor_datatypes_all ())
    {
      g_object_set (g_ptr_array_index (self->buttons, index++), "active",
                    cor_datatypes_contains (recognised, datatype), "sensitive",
                    cor_datatypes_contains (possible, datatype) &&
                        !cor_datatypes_contains (always, datatype),
                    NULL);
    }
  self->is_updating = FALSE;
}

static void
on_toggled (CorDatatypesWindow *self, GtkCheckButton *button)
{
  CorDatatypes chosen = cor_document_get_recipe (self->document)->datatypes;
  CorTerm datatype = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (button), "datatype"));

  if (!self->is_updating)
    cor_document_set_datatypes (self->document, gtk_check_button_get_active (button)
                                                    ? cor_datatypes_with (chosen, datatype)
                                                    : cor_datatypes_without (chosen, datatype));
}

static void
choose_all (CorDatatypesWindow *self)
{
  cor_document_set_datatypes (self->document, cor_datatypes_all ());
}

static void
choose_none (CorDatatypesWindow *self)
{
  cor_document_set_datatypes (self->document, COR_DATATYPES_NONE);
}

static void
cor_datatypes_window_finalize (GObject *object)
{
  CorDatatypesWindow *self = COR_DATATYPES_WINDOW (object);

  g_ptr_array_unref (self->buttons);
  g_object_unref (self->document);

  G_OBJECT_CLASS (cor_datatypes_window_parent_class)->finalize (object);
}

static void
cor_datatypes_window_class_init (CorDatatypesWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = cor_datatypes_window_finalize;

  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("datatypes-window.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorDatatypesWindow, choices);
  gtk_widget_class_bind_template_callback (widget_class, choose_all);
  gtk_widget_class_bind_template_callback (widget_class, choose_none);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
cor_datatypes_window_init (CorDatatypesWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->buttons = g_ptr_array_new ();
  COR_DATATYPES_FOREACH (datatype, cor_datatypes_all ())
    {
      g_autofree char *name = cor_datatype_dup_name (datatype);
      GtkWidget *button = gtk_check_button_new_with_label (name);

      g_object_set_data (G_OBJECT (button), "datatype", GUINT_TO_POINTER (datatype));
      cor_follow (button, "toggled", on_toggled, self);
      g_ptr_array_add (self->buttons, button);
      gtk_flow_box_append (self->choices, g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", button,
                                                        "focusable", FALSE, NULL));
    }
}

GtkWindow *
cor_datatypes_window_new (GtkWindow *parent, CorDocument *document)
{
  CorDatatypesWindow *self =
      g_object_new (COR_TYPE_DATATYPES_WINDOW, "transient-for", parent, NULL);

  self->document = g_object_ref (document);
  cor_follow (document, "status-changed", update, self);
  update (self);
  return GTK_WINDOW (self);
}
