#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

/* What a user can see of a widget. Whatever is hidden, or on another page, does not count. */

/* The text of each label in @widget, a line for each. */
char *test_dup_text (gpointer widget);
gboolean test_shows (gpointer widget, const char *part);

/* The first label or cell in @widget that reads exactly @text, or NULL. */
GtkWidget *test_find_label (gpointer widget, const char *text);

/* The first widget of @type, or NULL. */
gpointer test_find_type (gpointer widget, GType type);

/* Calls @func on @widget and on all in it, hidden or not. */
void test_foreach_widget (gpointer widget, GFunc func, gpointer data);

G_END_DECLS
