#pragma once

#include "cor-closure-private.h"

G_BEGIN_DECLS

/* What taking back some asserted triples does to a closure. Each triple that stays has a rule whose
 * premises are older and stay too. Of those that go, some still follow in another way. */

typedef struct
{
  CorTriple triple;
  guint8 tag;
} CorComeback;

typedef struct
{
  CorBits *gone;
  guint8 *tags; /* the closure's, where a triple may now rest on another rule */

  /* Those that go and follow in one step from those that stay, as CorComeback, except for the
   * shapes of which too many go to ask about each. */
  GArray *comebacks;
  CorMap shapes; /* to how many go; the extra is set where those are too many */
  gboolean has_bulk;
  gboolean has_bulk_of_types;
  gboolean has_bulk_of_datatypes;
} CorRetraction;

/* Returns FALSE where closing afresh is quicker or is the only way, and if it was cancelled.
 * Either way, clear @self afterwards. */
gboolean cor_retraction_plan (CorRetraction *self,
                              CorClosure *closure,
                              const CorTriple *triples,
                              guint n_triples,
                              GCancellable *cancellable);
void cor_retraction_clear (CorRetraction *self);

/* Whether @pattern, which may have gaps, may match a triple of which it was not asked whether it
 * comes back. */
gboolean cor_retraction_is_bulk (const CorRetraction *self, CorTriple pattern);

G_END_DECLS
