#pragma once

#include "cor-store.h"

G_BEGIN_DECLS

/* Private to this folder. Whether the closure in @store makes @term a class, or a property. The
 * rules of OWL 2 RL do not say that of a term just for its place in an axiom, but OWL does. */
gboolean cor_is_class (const CorStore *store, CorTerm term);
gboolean cor_is_property (const CorStore *store, CorTerm term);

G_END_DECLS
