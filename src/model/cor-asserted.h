#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* The triples of @closure that are asserted: the graph, as the user chose it. */
CorStore *cor_dup_asserted_triples (const CorClosure *closure);

G_END_DECLS
