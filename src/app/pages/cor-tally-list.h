#pragma once

#include "cor-census.h"
#include "cor-explorer.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* A check button for the Show menu, with a count at its end unless @count is negative. */
GtkWidget *cor_counted_check_new (const char *name, gint64 count, gboolean is_active);

/* An expander with such a button for each CorTally of @tallies, which hides that member of @set in
 * the explorer's view. The members are those of @snapshot. */
GtkWidget *cor_tally_list_new (const char *title,
                               GArray *tallies,
                               CorViewSet set,
                               CorSnapshot *snapshot,
                               CorExplorer *explorer);

G_END_DECLS
