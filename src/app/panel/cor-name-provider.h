#pragma once

#include "cor-document.h"

#include <gtksourceview/gtksource.h>

G_BEGIN_DECLS

/* Completes the names of a document's terms, in Turtle that the user types. */
#define COR_TYPE_NAME_PROVIDER (cor_name_provider_get_type ())
G_DECLARE_FINAL_TYPE (CorNameProvider, cor_name_provider, COR, NAME_PROVIDER, GObject)

GtkSourceCompletionProvider *cor_name_provider_new (CorDocument *document);

G_END_DECLS
