#pragma once

#include "cor-datatypes.h"

G_BEGIN_DECLS

/* What literals denote, by XSD 1.1 and RDF 1.1 Concepts. Any thread may call these. */

typedef enum
{
  COR_VALUE_UNKNOWN, /* no literal, or one whose datatype is not recognised */
  COR_VALUE_ILL_TYPED,
  COR_VALUE_KNOWN,
} CorValueStatus;

/* Whether @term has a value. If so, *@containing (which may be NULL) gets the members of
 * @recognised whose value space holds it; otherwise none. Allocates nothing, except for XML. */
CorValueStatus cor_value_classify (const CorTermParts *term,
                                   CorDatatypes recognised,
                                   CorDatatypes *containing);

/* The same, and for a known value sets @key to a text without NUL that two literals share exactly
 * when their values are identical. */
CorValueStatus cor_value_get_key (const CorTermParts *term, CorDatatypes recognised, GString *key);

/* Whether both values are known, and identical. */
gboolean cor_value_equal (const CorTermParts *a, const CorTermParts *b, CorDatatypes recognised);

/* Whether both values are known, and not identical. */
gboolean cor_value_differs (const CorTermParts *a, const CorTermParts *b, CorDatatypes recognised);

G_END_DECLS
