#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* Zeroed memory for arrays that may grow to many megabytes. Large ones get huge pages, which saves
 * most of the time otherwise spent on page faults, and they move without being copied. */

/* Grows @memory, which is NULL if @old_size is 0. */
gpointer cor_memory_grow (gpointer memory, gsize old_size, gsize new_size);
void cor_memory_free (gpointer memory, gsize size);

/* How many bytes this process can hope to use: the least of the machine's memory, its control
 * group's and its own limits. */
guint64 cor_memory_get_limit (void);

G_END_DECLS
