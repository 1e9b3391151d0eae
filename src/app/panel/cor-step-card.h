#pragma once

#include "cor-outline.h"
#include "cor-workspace.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* One item of a proof's outline. It emits "unfolded" when the user asks for the links of a chain.
 */
#define COR_TYPE_STEP_CARD (cor_step_card_get_type ())
G_DECLARE_FINAL_TYPE (CorStepCard, cor_step_card, COR, STEP_CARD, AdwBin)

/* @item is of the workspace's present outline. */
CorStepCard *cor_step_card_new (CorWorkspace *workspace, const CorOutlineItem *item);

/* Whether the children of @item are shown only on request. */
gboolean cor_step_is_folded (const CorOutlineItem *item);

const CorOutlineItem *cor_step_card_get_item (CorStepCard *self);

/* Says so on the card if every justification has its triple. */
void cor_step_card_set_shared (CorStepCard *self, gboolean is_shared);

G_END_DECLS
