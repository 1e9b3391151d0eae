#pragma once

#include "cor-links.h"

G_BEGIN_DECLS

/* The finished diagram of the nodes of @sketch, its stubs, and @links. */
CorDiagram *cor_assemble_diagram (const CorSketch *sketch, GPtrArray *links);

G_END_DECLS
