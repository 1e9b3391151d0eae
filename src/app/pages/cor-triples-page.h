#pragma once

#include "cor-document.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* The whole closure as a table. It does no work until it is shown. */
#define COR_TYPE_TRIPLES_PAGE (cor_triples_page_get_type ())
G_DECLARE_FINAL_TYPE (CorTriplesPage, cor_triples_page, COR, TRIPLES_PAGE, AdwBin)

void cor_triples_page_bind (CorTriplesPage *self, CorDocument *document);

/* @text is as in CorTripleSelection. */
void cor_triples_page_set_filter (CorTriplesPage *self, const char *text);

G_END_DECLS
