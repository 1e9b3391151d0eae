#pragma once

#include "cor-painter.h"

G_BEGIN_DECLS

/* 0xRRGGBB */
typedef guint32 CorColour;

typedef struct
{
  CorColour background;
  CorColour text;
  CorColour quiet_text;
  CorColour accent;
  CorColour clash;
  CorColour edges[COR_EDGE_STUB + 1];
  CorColour outlines[COR_LOOK_STUB + 1];
  double tint;  /* how much of its outline's colour a node's fill has */
  double faded; /* how strongly what is not lit still shows */
  double line_width;
} CorPalette;

const CorPalette *cor_palette_get (CorTheme theme);

/* @colour at @strength, from 0 to 1, on the background. */
CorColour cor_palette_thin (const CorPalette *self, CorColour colour, double strength);

G_END_DECLS
