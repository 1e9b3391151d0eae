#pragma once

#include "cor-activity.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* Says what is being worked on, with Cancel. It is hidden while nothing is. */
#define COR_TYPE_PROGRESS_PILL (cor_progress_pill_get_type ())
G_DECLARE_FINAL_TYPE (CorProgressPill, cor_progress_pill, COR, PROGRESS_PILL, AdwBin)

void cor_progress_pill_bind (CorProgressPill *self, CorActivity *activity);

G_END_DECLS
