#pragma once

#include "cor-scene-private.h"

G_BEGIN_DECLS

/* A scene for @diagram in which all that @previous has stays in place, and the guests find room
 * around it. NULL if they differ by more than a few guests. Some edges are left for
 * cor_route_edges(). */
CorScene *cor_carry_places (const CorScene *previous,
                            CorDiagram *diagram,
                            CorTypesetter *typesetter);

/* Moves @scene as a whole, so that the nodes it shares with @previous have the least way to go. */
void cor_align_scene (CorScene *scene, const CorScene *previous);

G_END_DECLS
