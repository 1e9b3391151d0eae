#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* Scene units are pixels at a zoom of 1, with y growing downwards. */
typedef struct
{
  double x;
  double y;
} CorPoint;

typedef struct
{
  double x;
  double y;
  double width;
  double height;
} CorBox;

G_END_DECLS
