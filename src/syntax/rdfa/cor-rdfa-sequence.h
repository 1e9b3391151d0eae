#pragma once

#include "cor-rdfa-names.h"

G_BEGIN_DECLS

/* Adds the triples of @page to the output of @names, as section 7.5 of RDFa Core 1.1 says. */
void cor_rdfa_process (const CorPage *page, const CorRdfaNames *names);

G_END_DECLS
