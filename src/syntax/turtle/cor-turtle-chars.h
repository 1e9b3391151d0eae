#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* The terminals of the Turtle grammar. Each function takes valid UTF-8 that ends in a NUL, and
 * returns the end of the terminal that starts at @text, or @text itself if none does. */

const char *cor_turtle_skip_prefix (const char *text);
const char *cor_turtle_skip_local_name (const char *text);
const char *cor_turtle_skip_label (const char *text);    /* after the "_:" */
const char *cor_turtle_skip_language (const char *text); /* after the "@" */
const char *cor_turtle_skip_number (const char *text);

/* Stops at the first byte that an IRI cannot hold. */
const char *cor_turtle_skip_iri_chars (const char *text);

/* Decodes the string escape whose backslash is at @text. *@c may be a surrogate. */
const char *cor_turtle_unescape (const char *text, gunichar *c);

G_END_DECLS
