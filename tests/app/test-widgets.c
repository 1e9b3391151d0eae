#include "test-widgets.h"

#include <string.h>

void
test_foreach_widget (gpointer widget, GFunc func, gpointer data)
{
  func (widget, data);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    test_foreach_widget (child, func, data);
}

static void
add_if_mapped (gpointer widget, gpointer widgets)
{
  if (gtk_widget_get_mapped (widget))
    g_ptr_array_add (widgets, widget);
}

static GPtrArray *
list_mapped (gpointer widget)
{
  GPtrArray *widgets = g_ptr_array_new ();

  test_foreach_widget (widget, add_if_mapped, widgets);
  return widgets;
}

static const char *
get_own_text (gpointer widget)
{
  if (GTK_IS_LABEL (widget))
    return gtk_label_get_text (widget);
  return GTK_IS_INSCRIPTION (widget) ? gtk_inscription_get_text (widget) : NULL;
}

char *
test_dup_text (gpointer widget)
{
  g_autoptr (GPtrArray) widgets = list_mapped (widget);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < widgets->len; i++)
    {
      const char *own = get_own_text (widgets->pdata[i]);

      if (own != NULL && *own != '\0')
        g_string_append_printf (text, "%s\n", own);
    }
  return g_string_free (text, FALSE);
}

gboolean
test_shows (gpointer widget, const char *part)
{
  g_autofree char *text = test_dup_text (widget);

  return strstr (text, part) != NULL;
}

GtkWidget *
test_find_label (gpointer widget, const char *text)
{
  g_autoptr (GPtrArray) widgets = list_mapped (widget);

  for (guint i = 0; i < widgets->len; i++)
    if (g_strcmp0 (get_own_text (widgets->pdata[i]), text) == 0)
      return widgets->pdata[i];
  return NULL;
}

gpointer
test_find_type (gpointer widget, GType type)
{
  g_autoptr (GPtrArray) widgets = list_mapped (widget);

  for (guint i = 0; i < widgets->len; i++)
    if (G_TYPE_CHECK_INSTANCE_TYPE (widgets->pdata[i], type))
      return widgets->pdata[i];
  return NULL;
}
