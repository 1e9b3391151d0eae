#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* The top of the build folder that this program runs from, or NULL for an installed one. */
char *cor_find_build_folder (void);

/* The path of the helper program @name: the installed one, or for a program that runs from a build
 * folder, the one in its src/@layer. */
char *cor_find_helper_program (const char *layer, const char *name);

/* Takes on the user's locale, and finds the translations. The first call of each main(). */
void cor_set_up_locale (void);

G_END_DECLS
