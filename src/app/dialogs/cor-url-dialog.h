#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Asks for a web address, and runs the win.open-locations of @parent on it. */
GtkWindow *cor_url_dialog_new (GtkWindow *parent);

G_END_DECLS
