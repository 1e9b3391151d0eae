#pragma once

#include "cor-sketch.h"

G_BEGIN_DECLS

/* How well connected the nodes of a graph are. */
typedef struct _CorHubs CorHubs;

CorHubs *cor_hubs_new (CorLens *lens);
void cor_hubs_free (CorHubs *self);

/* Grows @sketch, which may be empty, by well-connected neighbours of as many sorts as it can. */
void cor_hubs_sketch (CorHubs *hubs, CorSketch *sketch, guint budget);

G_END_DECLS
