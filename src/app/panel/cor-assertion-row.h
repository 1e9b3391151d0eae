#pragma once

#include "cor-proof.h"
#include "cor-workspace.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Where the asserted @step of the workspace's proof is written, as links to the Source page, and
 * the switch for a what-if. */
GtkWidget *cor_assertion_row_new (CorWorkspace *workspace, const CorProofStep *step);

G_END_DECLS
