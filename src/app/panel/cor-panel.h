#pragma once

#include "cor-workspace.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* The pane beside the canvas: a proof, or else the report of the workspace's inquiry. It emits
 * "changed" whenever that is another. */
#define COR_TYPE_PANEL (cor_panel_get_type ())
G_DECLARE_FINAL_TYPE (CorPanel, cor_panel, COR, PANEL, AdwBin)

void cor_panel_bind (CorPanel *self, CorWorkspace *workspace);
gboolean cor_panel_has_content (CorPanel *self);

/* Only while the inquiry is a question. */
void cor_panel_focus_question (CorPanel *self);

G_END_DECLS
