#pragma once

#include "cor-closure.h"
#include "cor-value-space.h"

G_BEGIN_DECLS

/* Something that is known to be a value of some datatypes, but not which value. */
typedef struct
{
  CorTerm term;
  CorDatatypes datatypes;
  CorValueSpace space;
} CorUnknownValue;

/* Those of @closure, as CorUnknownValue. There are none in a regime that gives rdf:type no meaning
 * for values. Any thread may call this. */
GArray *cor_list_unknown_values (const CorClosure *closure);

G_END_DECLS
