#pragma once

#include "cor-batch.h"
#include "cor-turtle-filter.h"

G_BEGIN_DECLS

/* Has serd read @filtered, and adds its statements to @batch. */
gboolean cor_serd_parse (const CorFiltered *filtered,
                         const CorDialect *dialect,
                         CorBatch *batch,
                         GError **error);

G_END_DECLS
