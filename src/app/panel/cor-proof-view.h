#pragma once

#include "cor-workspace.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* The workspace's explanation: the steps of a proof, its other justifications, and advice. */
#define COR_TYPE_PROOF_VIEW (cor_proof_view_get_type ())
G_DECLARE_FINAL_TYPE (CorProofView, cor_proof_view, COR, PROOF_VIEW, AdwBin)

void cor_proof_view_bind (CorProofView *self, CorWorkspace *workspace);

G_END_DECLS
