#include "cor-report-row.h"

#include "cor-prose-bin.h"
#include "cor-widgets.h"
#include "cor-wrap-box.h"

/* A longer label takes too much of the row, and its button goes below the text. */
#define MAX_INLINE_BUTTON_CHARS 10

static GtkWidget *
new_button (const CorCommand *command)
{
  GtkWidget *button = cor_action_button_new (command->label, command->action, command->target);

  gtk_widget_add_css_class (button, "small");
  return button;
}

static GtkWidget *
new_buttons (const CorRow *row)
{
  GtkWidget *box = cor_wrap_box_new (6, 6);

  gtk_widget_set_margin_top (box, *row->markup != '\0' ? 6 : 0);
  for (guint i = 0; i < row->n_buttons; i++)
    cor_wrap_box_append (COR_WRAP_BOX (box), new_button (&row->buttons[i]));
  return box;
}

static void
append_icon (GtkBox *box, CorTone tone)
{
  static const struct
  {
    const char *name;
    const char *style;
  } icons[COR_TONE_CODE + 1] = {
    [COR_TONE_GOOD] = { "emblem-ok-symbolic", "success" },
    [COR_TONE_WARNING] = { "dialog-warning-symbolic", "warning" },
    [COR_TONE_BAD] = { "dialog-error-symbolic", "error" },
  };
  GtkWidget *icon;

  if (icons[tone].name == NULL)
    return;

  icon = g_object_new (GTK_TYPE_IMAGE, "icon-name", icons[tone].name, "valign", GTK_ALIGN_START,
                       "margin-top", 2, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  gtk_widget_add_css_class (icon, icons[tone].style);
  gtk_box_append (box, icon);
}

static GtkWidget *
new_content (const CorRow *row, gboolean is_prose)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
  GtkBox *lines = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 2));
  GtkWidget *text = cor_paragraph_new_markup (
      row->markup, row->tone == COR_TONE_CODE ? "monospace caption dim-label" : NULL);
  gboolean has_inline_button = !is_prose && row->n_buttons == 1 &&
                               g_utf8_strlen (row->buttons[0].label, -1) <= MAX_INLINE_BUTTON_CHARS;

  gtk_label_set_selectable (GTK_LABEL (text), is_prose);
  gtk_widget_set_focusable (text, FALSE);
  gtk_widget_set_visible (text, *row->markup != '\0');
  gtk_box_append (lines, text);
  if (row->detail != NULL)
    gtk_box_append (lines, cor_paragraph_new (row->detail, "caption dim-label"));
  if (row->n_buttons > 0 && !has_inline_button)
    gtk_box_append (lines, new_buttons (row));

  append_icon (box, row->tone);
  gtk_box_append (box, g_object_new (COR_TYPE_PROSE_BIN, "child", lines, "valign", GTK_ALIGN_CENTER,
                                     "hexpand", TRUE, NULL));
  if (row->rule != NULL)
    gtk_box_append (box, cor_rule_pill_new (row->rule));
  if (has_inline_button)
    gtk_box_append (box, new_button (&row->buttons[0]));
  if (row->flip.action != NULL)
    gtk_box_append (box, cor_action_switch_new (row->is_on, gtk_label_get_text (GTK_LABEL (text)),
                                                row->flip.action, row->flip.target));
  return GTK_WIDGET (box);
}

GtkWidget *
cor_report_row_new (const CorRow *row)
{
  gboolean is_activatable = row->topic != NULL || row->link.action != NULL;
  GtkWidget *widget = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", new_content (row, FALSE),
                                    "activatable", is_activatable, NULL);
  g_autofree char *name = NULL;

  if (pango_parse_markup (row->markup, -1, 0, NULL, &name, NULL, NULL))
    cor_widget_set_accessible_name (widget, name);
  return widget;
}

GtkWidget *
cor_report_paragraph_new (const CorRow *row)
{
  return new_content (row, TRUE);
}
