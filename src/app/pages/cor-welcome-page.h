#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

/* What an empty window shows: a way to open a file, the examples, and the recent files. */
#define COR_TYPE_WELCOME_PAGE (cor_welcome_page_get_type ())
G_DECLARE_FINAL_TYPE (CorWelcomePage, cor_welcome_page, COR, WELCOME_PAGE, AdwBin)

G_END_DECLS
