#pragma once

#include "cor-snapshot.h"

G_BEGIN_DECLS

/* Which triples of a snapshot to list, and in what order. */

typedef enum
{
  COR_TRIPLES_NOT_TRIVIAL,
  COR_TRIPLES_ASSERTED,
  COR_TRIPLES_INFERRED,
  COR_TRIPLES_TRIVIAL,
  COR_TRIPLES_ALL,
  COR_TRIPLES_REDUNDANT,
} CorTripleKind;

typedef enum
{
  COR_COLUMN_SUBJECT,
  COR_COLUMN_PREDICATE,
  COR_COLUMN_OBJECT,
  COR_COLUMN_RULE,
  COR_COLUMN_SOURCE,
  COR_N_COLUMNS
} CorColumn;

typedef struct
{
  CorTripleKind kind;
  /* Words that must each occur in a term or be the rule's id; or one term as N-Triples spells it,
   * which must be a term of the triple. */
  char *text;
  CorColumn sort_column; /* by source, the order is that of the closure */
  gboolean is_descending;
} CorTripleSelection;

/* Their CorTripleIds. This reads the whole closure: call it from a worker. */
GArray *cor_select_triples (const CorSnapshot *snapshot,
                            const CorTripleSelection *selection,
                            CorProgress *progress,
                            GCancellable *cancellable,
                            GError **error);

G_END_DECLS
