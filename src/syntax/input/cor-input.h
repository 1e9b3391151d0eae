#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

/* Turns the bytes of a file into UTF-8 text, block by block: gzip, byte-order marks and other
 * encodings end here. Errors have a position. One thread at a time may use it. */
typedef struct _CorInput CorInput;

/* Reads the first block of @stream. @size is that of the stream, or 0 if unknown. With @strict,
 * bytes that should be UTF-8 and are not are an error. */
CorInput *cor_input_new (GInputStream *stream,
                         goffset size,
                         const char *name,
                         gboolean strict,
                         GCancellable *cancellable,
                         GError **error);
void cor_input_free (CorInput *self);

/* The first block, until it is read. *@is_all tells whether no other follows. */
const GString *cor_input_peek (const CorInput *self, gboolean *is_all);

/* Appends the next block to @text. No block ends within a character or between CR and LF. */
gboolean cor_input_read (CorInput *self, GString *text, GError **error);

/* Reads from the start of @first_line to the end, but stops once it has more than @max_bytes. Line
 * ends become LF. */
GString *cor_input_read_lines (CorInput *self, guint first_line, gsize max_bytes, GError **error);

gboolean cor_input_is_at_end (const CorInput *self);

/* The line on which the next block starts. */
guint cor_input_get_line (const CorInput *self);

/* How much of the stream has been read, or -1 if that is unknown. */
double cor_input_get_fraction (const CorInput *self);

/* The encoding that the text is converted from, or NULL for UTF-8. */
const char *cor_input_get_encoding (const CorInput *self);

/* The first line so far on which bytes were read as Latin-1 for want of being UTF-8, or 0. */
guint cor_input_get_latin1_line (const CorInput *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorInput, cor_input_free)

G_END_DECLS
