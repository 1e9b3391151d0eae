#include "cor-widgets.h"

#include "cor-data.h"

static GtkWidget *
new_paragraph (const char *text, gboolean is_markup, const char *classes)
{
  g_auto (GStrv) names = g_strsplit (classes != NULL ? classes : "", " ", -1);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "use-markup", is_markup, "label", text, "wrap",
                                   TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "natural-wrap-mode",
                                   GTK_NATURAL_WRAP_NONE, "xalign", 0.0, "hexpand", TRUE, NULL);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  /* A hyphen in a broken name would pass for a part of it. */
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  gtk_label_set_attributes (GTK_LABEL (label), attributes);
  gtk_widget_set_css_classes (label, (const char **) names);
  return label;
}

GtkWidget *
cor_paragraph_new (const char *text, const char *classes)
{
  return new_paragraph (text, FALSE, classes);
}

GtkWidget *
cor_paragraph_new_markup (const char *markup, const char *classes)
{
  return new_paragraph (markup, TRUE, classes);
}

GtkWidget *
cor_rule_pill_new (const char *id)
{
  GtkWidget *pill = gtk_label_new (id);

  gtk_widget_add_css_class (pill, "rule-pill");
  gtk_widget_set_valign (pill, GTK_ALIGN_CENTER);
  return pill;
}

GtkWidget *
cor_action_button_new (const char *label, const char *action, GVariant *target)
{
  GtkWidget *button = gtk_button_new_with_label (label);

  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  gtk_actionable_set_action_target_value (GTK_ACTIONABLE (button), target);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), action);
  return button;
}

static void
on_flipped (GtkWidget *widget, GParamSpec *pspec, gpointer action)
{
  /* It says one thing once; what comes of that brings a new switch. */
  g_signal_handlers_disconnect_by_func (widget, on_flipped, action);
  gtk_widget_set_can_target (widget, FALSE);
  gtk_widget_activate_action_variant (widget, action,
                                      g_object_get_data (G_OBJECT (widget), "target"));
}

GtkWidget *
cor_action_switch_new (gboolean is_on, const char *name, const char *action, GVariant *target)
{
  GtkWidget *widget =
      g_object_new (GTK_TYPE_SWITCH, "active", is_on, "valign", GTK_ALIGN_CENTER, NULL);

  cor_widget_set_accessible_name (widget, name);
  g_object_set_data_full (G_OBJECT (widget), "target", g_variant_ref_sink (target),
                          (GDestroyNotify) g_variant_unref);
  g_signal_connect (widget, "notify::active", G_CALLBACK (on_flipped),
                    (gpointer) g_intern_string (action));
  return widget;
}

void
cor_tooltip_set_paragraph (GtkTooltip *tooltip, const char *markup)
{
  GtkWidget *label = cor_paragraph_new_markup (markup, NULL);

  gtk_label_set_max_width_chars (GTK_LABEL (label), 56);
  gtk_tooltip_set_text (tooltip, NULL);
  gtk_tooltip_set_custom (tooltip, label);
}

GtkWidget *
cor_widget_find_focus_child (GtkWidget *widget)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *child = root != NULL ? gtk_root_get_focus (root) : NULL;

  while (child != NULL && gtk_widget_get_parent (child) != widget)
    child = gtk_widget_get_parent (child);
  return child;
}

void
cor_widget_release_focus (GtkWidget *widget)
{
  if (cor_widget_find_focus_child (widget) != NULL)
    gtk_root_set_focus (gtk_widget_get_root (widget), NULL);
}

void
cor_box_remove_all (GtkBox *box)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (box))) != NULL)
    gtk_box_remove (box, child);
}

void
cor_widget_set_accessible_name (GtkWidget *widget, const char *name)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

CorNotation
cor_get_notation (void)
{
  g_autofree char *name = g_settings_get_string (cor_get_settings (), "notation");

  if (g_str_equal (name, "turtle"))
    return COR_NOTATION_TURTLE;
  return g_str_equal (name, "dl") ? COR_NOTATION_DL : COR_NOTATION_SENTENCE;
}
