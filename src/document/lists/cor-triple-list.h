#pragma once

#include "cor-document.h"
#include "cor-triple-selection.h"

G_BEGIN_DECLS

/* A row of the list below. It exists only while a widget shows it. */
#define COR_TYPE_TRIPLE_ROW (cor_triple_row_get_type ())
G_DECLARE_FINAL_TYPE (CorTripleRow, cor_triple_row, COR, TRIPLE_ROW, GObject)

char *cor_triple_row_dup_cell (CorTripleRow *self, CorColumn column);
gboolean cor_triple_row_is_asserted (CorTripleRow *self);

/* As win.explain takes it. */
char *cor_triple_row_dup_spelling (CorTripleRow *self);

/* A GListModel of a document's triples, filtered and sorted in the background. It emits "updated"
 * (GError or NULL) after each round. Main thread only. */
#define COR_TYPE_TRIPLE_LIST (cor_triple_list_get_type ())
G_DECLARE_FINAL_TYPE (CorTripleList, cor_triple_list, COR, TRIPLE_LIST, GObject)

CorTripleList *cor_triple_list_new (CorDocument *document);

/* Lists that selection of the document's present snapshot. */
void cor_triple_list_update (CorTripleList *self, const CorTripleSelection *selection);
void cor_triple_list_clear (CorTripleList *self);

G_END_DECLS
