#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

/* Asks what to export, in which format and where to, and then runs its parent's win.export-to. */
#define COR_TYPE_EXPORT_DIALOG (cor_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (CorExportDialog, cor_export_dialog, COR, EXPORT_DIALOG, AdwMessageDialog)

/* @what is the first choice, as that action names it. @file_name is that of the open file. */
GtkWindow *cor_export_dialog_new (GtkWindow *parent,
                                  const char *file_name,
                                  const char *what,
                                  gboolean has_proof);

G_END_DECLS
