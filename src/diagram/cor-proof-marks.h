#pragma once

#include "cor-diagram.h"
#include "cor-outline.h"

G_BEGIN_DECLS

/* The numbered triples of @outline as CorMark, the conclusion first. A clash has no conclusion. */
GArray *cor_proof_marks_new (const CorOutline *outline);

G_END_DECLS
