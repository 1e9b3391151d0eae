#pragma once

#include "cor-dictionary.h"

G_BEGIN_DECLS

/* Rows of terms, grouped so that no variable occurs in two groups. Such parts can be matched one
 * at a time. They come in the order of their first rows, and a row without variables is a part of
 * its own. */
typedef struct
{
  guint n_parts;
  guint *rows;   /* the numbers of the rows, part after part */
  guint *starts; /* where each part begins in @rows; the last entry is the number of rows */
} CorParts;

/* An array, indexed by term, that is TRUE for each blank node. Free it with g_free(). */
guint8 *cor_mark_blank_nodes (const CorDictionary *dictionary);

/* @terms holds @n_rows rows of @width terms, and @is_variable is indexed by term. */
CorParts *cor_parts_new (const CorTerm *terms,
                         guint width,
                         guint n_rows,
                         const guint8 *is_variable);
CorParts *cor_parts_new_for_triples (const CorTriple *triples, guint n, const guint8 *is_variable);
void cor_parts_free (CorParts *self);

/* Replaces the content of @result with the members of @triples that make up @part. */
void cor_parts_get_triples (const CorParts *self,
                            guint part,
                            const CorTriple *triples,
                            GArray *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorParts, cor_parts_free)

G_END_DECLS
