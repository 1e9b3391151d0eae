#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Makes the rows for a GtkTreeListModel of CorBranch. One click on a row activates it. */
GtkListItemFactory *cor_term_row_factory_new (void);

G_END_DECLS
