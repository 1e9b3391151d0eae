#pragma once

#include "cor-sketch.h"

G_BEGIN_DECLS

/* An edge in the making. */
typedef struct
{
  CorFact fact;
  GArray *triples; /* all that it stands for, that of @fact first */
  gboolean is_both_ways;
  gboolean is_shortcut;
  gboolean is_guest;
  gboolean is_optional; /* worth having only as a shortcut */
} CorLink;

/* The CorLinks between the nodes of @sketch. @with_marks brings in the request's marks, and adds
 * the guests that they need to @sketch. */
GPtrArray *cor_links_collect (CorSketch *sketch, gboolean with_marks);

G_END_DECLS
