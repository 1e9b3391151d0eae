#pragma once

#include "cor-document.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* Lets the user choose the datatypes whose values the reasoning knows. */
#define COR_TYPE_DATATYPES_WINDOW (cor_datatypes_window_get_type ())
G_DECLARE_FINAL_TYPE (CorDatatypesWindow, cor_datatypes_window, COR, DATATYPES_WINDOW, AdwWindow)

GtkWindow *cor_datatypes_window_new (GtkWindow *parent, CorDocument *document);

G_END_DECLS
