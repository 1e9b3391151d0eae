#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* @maps are "URL=PATH" strings up to a NULL, or NULL. */

gboolean cor_url_maps_check (const char *const *maps, GError **error);

/* The existing file for @url under the longest URL that it starts with, or NULL. It never lies
 * outside that map's PATH. */
char *cor_url_maps_look_up (const char *const *maps, const char *url);

/* The PATH of a map that applies to @url, or NULL. */
const char *cor_url_maps_get_root (const char *const *maps, const char *url);

G_END_DECLS
