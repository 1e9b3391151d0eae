#include "cor-palette.h"

/* The hues are those of the GNOME palette. */
static const CorPalette palettes[] = {
  [COR_THEME_LIGHT] = {
    .background = 0xffffff, .text = 0x241f31, .quiet_text = 0x5e5c64,
    .accent = 0x1c71d8, .clash = 0xe01b24,
    .edges = { 0x5e5c64, 0x9141ac, 0x8b8a8f, 0x9a9996 },
    .outlines = { 0x3584e4, 0x26a269, 0xe66100, 0x77767b, 0x77767b, 0xb08900, 0x9a9996 },
    .tint = 0.15, .faded = 0.36, .line_width = 1.1,
  },
  [COR_THEME_DARK] = {
    .background = 0x1e1e1e, .text = 0xf6f5f4, .quiet_text = 0xc0bfbc,
    .accent = 0x78aeed, .clash = 0xff7b63,
    .edges = { 0xb5b4b1, 0xdc8add, 0x8b8a8f, 0x85848a },
    .outlines = { 0x62a0ea, 0x57e389, 0xffa348, 0x9a9996, 0x9a9996, 0xe5c44a, 0x85848a },
    .tint = 0.2, .faded = 0.36, .line_width = 1.1,
  },
  [COR_THEME_HIGH_CONTRAST] = {
    .background = 0xffffff, .text = 0x000000, .quiet_text = 0x000000,
    .accent = 0x1a5fb4, .clash = 0xa51d2d,
    .edges = { 0x000000, 0x613583, 0x5e5c64, 0x3d3846 },
    .outlines = { 0x1a5fb4, 0x15683f, 0xa33b00, 0x000000, 0x000000, 0x63452c, 0x3d3846 },
    .tint = 0.1, .faded = 0.58, .line_width = 1.7,
  },
  [COR_THEME_DARK | COR_THEME_HIGH_CONTRAST] = {
    .background = 0x121212, .text = 0xffffff, .quiet_text = 0xffffff,
    .accent = 0x99c1f1, .clash = 0xff938c,
    .edges = { 0xffffff, 0xf0b6f1, 0xc0bfbc, 0xdeddda },
    .outlines = { 0x99c1f1, 0x8ff0a4, 0xffbe6f, 0xffffff, 0xffffff, 0xf9f06b, 0xdeddda },
    .tint = 0.14, .faded = 0.58, .line_width = 1.7,
  },
};

const CorPalette *
cor_palette_get (CorTheme theme)
{
  return &palettes[theme];
}

CorColour
cor_palette_thin (const CorPalette *self, CorColour colour, double strength)
{
  CorColour mixed = 0;

  for (int shift = 0; shift < 24; shift += 8)
    mixed |= (CorColour) lround ((colour >> shift & 0xff) * strength +
                                 (self->background >> shift & 0xff) * (1 - strength))
             << shift;
  return mixed;
}
