#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

/* The files that were opened last. It is hidden while there are none. */
#define COR_TYPE_RECENT_LIST (cor_recent_list_get_type ())
G_DECLARE_FINAL_TYPE (CorRecentList, cor_recent_list, COR, RECENT_LIST, AdwBin)

G_END_DECLS
