#pragma once

#include "cor-document.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* An interpretation, drawn beside what is true in it. It is a window of its own so that it does not
 * crowd the graph, and closes with its parent. */
#define COR_TYPE_WORLD_WINDOW (cor_world_window_get_type ())
G_DECLARE_FINAL_TYPE (CorWorldWindow, cor_world_window, COR, WORLD_WINDOW, AdwWindow)

GtkWindow *cor_world_window_new_for_file (GtkWindow *parent,
                                          CorDocument *document,
                                          const char *path);
GtkWindow *cor_world_window_new_countermodel (GtkWindow *parent,
                                              CorDocument *document,
                                              const char *question);

G_END_DECLS
