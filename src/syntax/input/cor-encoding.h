#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* The encoding that the first bytes of a file show or declare, or NULL for UTF-8. */
char *cor_encoding_sniff (const char *head, gsize length);

/* The length of the longest start of @text that is UTF-8, in which NUL counts as valid. */
gsize cor_encoding_measure_utf8 (const char *text, gsize length);

/* Reads each byte from @start on that is no part of a UTF-8 character as Windows-1252, of which
 * printable Latin-1 is a subset. */
void cor_encoding_repair_utf8 (GString *text, gsize start);

/* Counts LF, CR LF and CR, and tells whether all of @text is ASCII. @is_ascii may be NULL. */
guint cor_count_line_ends (const char *text, gsize length, gboolean *is_ascii);

/* Turns those line ends into LF. */
void cor_normalize_line_ends (GString *text);

G_END_DECLS
