#pragma once

#include "cor-document.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* The text of the open files and their imports. It does no work until it is shown. */
#define COR_TYPE_SOURCE_PAGE (cor_source_page_get_type ())
G_DECLARE_FINAL_TYPE (CorSourcePage, cor_source_page, COR, SOURCE_PAGE, AdwBin)

void cor_source_page_bind (CorSourcePage *self, CorDocument *document);

/* @name is that of a CorGraphFile or a CorPosition. @line may be 0. */
void cor_source_page_show (CorSourcePage *self, const char *name, guint line);

G_END_DECLS
