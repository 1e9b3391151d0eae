#pragma once

#include <gtksourceview/gtksource.h>

G_BEGIN_DECLS

/* Keeps the colours of @buffer in step with the application's light or dark style. */
void cor_source_buffer_follow_style (GtkSourceBuffer *buffer);

/* Highlights @buffer as @syntax, which is named as --from does. */
void cor_source_buffer_set_syntax (GtkSourceBuffer *buffer, const char *syntax);

G_END_DECLS
