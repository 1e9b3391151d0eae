#pragma once

#include "cor-rule.h"

G_BEGIN_DECLS

/* The conditions of the value-space steps. "Datatype" always means a recognised one. */

extern const CorBuiltin cor_builtin_unknown_value; /* (term) is no literal of a datatype */
extern const CorBuiltin cor_builtin_is_datatype;   /* (term); unlike "recognised", only a test */
extern const CorBuiltin cor_builtin_disjoint;      /* (datatype, datatype) */
extern const CorBuiltin cor_builtin_not_contained; /* (datatype, datatype) */
extern const CorBuiltin cor_builtin_sample;        /* (datatype, literal); generates */

/* (datatype, later datatype) share values, and neither contains the other; generates. */
extern const CorBuiltin cor_builtin_overlapping;

/* (datatype, datatype, one that holds their common values but not all of either); generates. */
extern const CorBuiltin cor_builtin_holds_common;

/* (datatype, datatype, their only common value); generates. */
extern const CorBuiltin cor_builtin_only_common;

G_END_DECLS
