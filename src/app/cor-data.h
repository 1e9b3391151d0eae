#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

/* What the application needs besides its code. It finds all of it in a build folder and under any
 * prefix, with no environment variable set. */

#define COR_RESOURCE(name) "/corollary/" name

/* The application's settings, which last as long as the process. Main thread only. */
GSettings *cor_get_settings (void);

/* The folder that holds the application's icon. */
char *cor_find_icons (void);

/* The path of a bundled example, such as "orchard.ttl". */
char *cor_find_example (const char *name);

G_END_DECLS
