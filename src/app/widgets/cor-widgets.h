#pragma once

#include "cor-wording.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* Small pieces for the widgets that are built from data, and so have no template. */

/* A label that wraps, even within a long IRI. @classes are CSS classes with spaces between them. */
GtkWidget *cor_paragraph_new (const char *text, const char *classes);
GtkWidget *cor_paragraph_new_markup (const char *markup, const char *classes);

GtkWidget *cor_rule_pill_new (const char *id);

/* @target may be floating, or NULL. */
GtkWidget *cor_action_button_new (const char *label, const char *action, GVariant *target);

/* A switch that runs @action when the user flips it. */
GtkWidget *cor_action_switch_new (gboolean is_on,
                                  const char *name,
                                  const char *action,
                                  GVariant *target);

/* Unlike a tooltip's own label, this wraps at a width that is easy to read. */
void cor_tooltip_set_paragraph (GtkTooltip *tooltip, const char *markup);

/* Unlike gtk_widget_get_focus_child(), this also answers while another window is active, such as
 * the editor that has just saved the file. */
GtkWidget *cor_widget_find_focus_child (GtkWidget *widget);

/* Call this before hiding a container. GTK 4.8 leaks one that has the focus inside it, if something
 * else around that focus is hidden or removed in the same frame. */
void cor_widget_release_focus (GtkWidget *widget);

void cor_box_remove_all (GtkBox *box);
void cor_widget_set_accessible_name (GtkWidget *widget, const char *name);

/* How the user wants the panel to write triples. */
CorNotation cor_get_notation (void);

G_END_DECLS
