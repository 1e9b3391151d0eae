#pragma once

#include "cor-instance.h"
#include "cor-names.h"

G_BEGIN_DECLS

/* Steps that RDF's way of writing class expressions calls for, and that a reader would not take
 * for a step at all. */

/* Whether it links two restrictions that are written alike: each place in a file has its own. */
gboolean cor_instance_joins_copies (const CorInstance *instance);

/* Whether it only reads off what an anonymous class says, as from "x is a thing that hasColor Red"
 * to "x hasColor Red". At most one of its premises is then no part of that class. */
gboolean cor_instance_restates (const CorInstance *instance, const CorNames *names);

G_END_DECLS
