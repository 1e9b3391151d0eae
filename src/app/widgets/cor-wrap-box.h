#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

/* Runs its children on like words, each at its natural size. GtkFlowBox would line them up in
 * columns, and AdwWrapBox needs libadwaita 1.7. */
#define COR_TYPE_WRAP_BOX (cor_wrap_box_get_type ())
G_DECLARE_FINAL_TYPE (CorWrapBox, cor_wrap_box, COR, WRAP_BOX, GtkWidget)

GtkWidget *cor_wrap_box_new (int column_spacing, int row_spacing);
void cor_wrap_box_append (CorWrapBox *self, GtkWidget *child);

G_END_DECLS
