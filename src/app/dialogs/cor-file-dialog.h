#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* File choosers, which go through the portal where there is one. */

typedef enum
{
  COR_CHOOSE_GRAPHS,
  COR_CHOOSE_GRAPH,
  COR_CHOOSE_INTERPRETATION,
  COR_CHOOSE_FOLDER,
} CorChoice;

/* Called with at least one path or URL, unless the user cancels or the window goes. */
typedef void (*CorChosenFunc) (GtkWindow *window,
                               const char *const *locations,
                               const char *context);

/* @context, which may be NULL, is copied for @func. */
void cor_choose_files (GtkWindow *window,
                       const char *title,
                       CorChoice choice,
                       CorChosenFunc func,
                       const char *context);
void cor_choose_target (GtkWindow *window,
                        const char *title,
                        const char *name,
                        CorChosenFunc func,
                        const char *context);

G_END_DECLS
