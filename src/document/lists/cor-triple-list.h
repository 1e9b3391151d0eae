#pragma once

#include "cor-document.h"
#include "cor-triple-selection.h"

G_BEGIN_DECLS

/* A GListModel of a document's triples, filtered and sorted in the background. Its items are empty
 * objects that stand for positions, so that a new order need not replace a view's widgets: it emits
 * "updated" (GError or NULL) after each round instead. Main thread only. */
#define COR_TYPE_TRIPLE_LIST (cor_triple_list_get_type ())
G_DECLARE_FINAL_TYPE (CorTripleList, cor_triple_list, COR, TRIPLE_LIST, GObject)

CorTripleList *cor_triple_list_new (CorDocument *document);

/* Lists that selection of the document's present snapshot. */
void cor_triple_list_update (CorTripleList *self, const CorTripleSelection *selection);
void cor_triple_list_clear (CorTripleList *self);

/* How many triples were selected. The model gets there over a few frames, since a view takes long
 * to make all its widgets at once. */
guint cor_triple_list_get_size (CorTripleList *self);

char *cor_triple_list_dup_cell (CorTripleList *self, guint position, CorColumn column);
gboolean cor_triple_list_is_asserted (CorTripleList *self, guint position);

/* As win.explain takes it. */
char *cor_triple_list_dup_spelling (CorTripleList *self, guint position);

G_END_DECLS
