#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* A place in a triple that shows what a term is. Not every regime derives that. */
typedef struct
{
  CorTerm predicate;
  gboolean is_object;
} CorUse;

/* Each ends with a predicate of COR_TERM_NONE. */
extern const CorUse cor_class_uses[];
extern const CorUse cor_property_uses[];

G_END_DECLS
