#pragma once

#include "cor-workspace.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define COR_TYPE_WINDOW (cor_window_get_type ())
G_DECLARE_FINAL_TYPE (CorWindow, cor_window, COR, WINDOW, AdwApplicationWindow)

CorWindow *cor_window_new (GtkApplication *application);

CorWorkspace *cor_window_get_workspace (CorWindow *self);

/* Opens the @given paths or URLs as one graph, and presents it: in the window that has them
 * already, or in this one if it shows no graph, or else in a new one. */
void cor_window_open (CorWindow *self, const char *const *given);

G_END_DECLS
