#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* The path of the helper program @name: the installed one, or for a program that runs from a build
 * folder, the one in its src/@layer. */
char *cor_find_helper_program (const char *layer, const char *name);

G_END_DECLS
