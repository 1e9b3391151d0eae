#pragma once

#include "cor-datatypes.h"

G_BEGIN_DECLS

/* How the value spaces of datatypes lie in each other. Any thread may call these. */

/* The values that all datatypes of a set have in common. */
typedef struct
{
  guint64 size; /* G_MAXUINT64 for that many or more */
  gboolean is_finite;
  CorDatatypes containing; /* the known datatypes that hold every one of them */
} CorValueSpace;

CorValueSpace cor_value_space_intersect (CorDatatypes datatypes);

/* Whether every value of @narrow is one of @wide. Both are known datatypes, as below. */
gboolean cor_value_space_is_contained (CorTerm narrow, CorTerm wide);
gboolean cor_value_space_is_disjoint (CorTerm a, CorTerm b);

/* Gets the @nth of a few literals that stand for the common values of @datatypes: for each such
 * value, one of them lies in all the @recognised datatypes that it does. They are written with
 * recognised datatypes, and their strings are static. */
gboolean cor_value_space_get_sample (CorDatatypes datatypes,
                                     CorDatatypes recognised,
                                     guint nth,
                                     CorTermParts *sample);

/* The value spaces cut each other into cells, whose values lie in just the same datatypes. Gets the
 * @nth cell within all of @datatypes. Those that lie in fewer datatypes come first. */
gboolean cor_value_space_get_cell (CorDatatypes datatypes, guint nth, CorValueSpace *cell);

G_END_DECLS
