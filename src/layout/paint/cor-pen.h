#pragma once

#include "cor-palette.h"
#include "cor-scene-private.h"

G_BEGIN_DECLS

/* Takes a text in place of Cairo. @origin is the top left corner of its layout. */
typedef void (*CorTextFunc) (PangoLayout *layout, CorPoint origin, CorColour colour, gpointer data);

/* Draws single shapes and lines, for scenes and for the legend alike. */
typedef struct
{
  cairo_t *cr;
  const CorPalette *palette;
  CorTypesetter *typesetter;
  double strength; /* from 0, invisible, to 1 */
  CorTextFunc write_text;
  gpointer text_data;
} CorPen;

/* A pen at full strength. With a NULL @font, it has the one that @self used last. */
CorPen cor_painter_get_pen (CorPainter *self, cairo_t *cr, const char *font);

/* Sends all further text to @func. */
void cor_painter_divert_text (CorPainter *self, CorTextFunc func, gpointer data);

typedef enum
{
  COR_STRESS_NONE = 0,
  COR_STRESS_STRONG = 1 << 0, /* selected or lit */
  COR_STRESS_HOVERED = 1 << 1,
  COR_STRESS_FOCUSED = 1 << 2,
  COR_STRESS_CLASH = 1 << 3,
} CorStress;

void cor_pen_set_colour (const CorPen *self, CorColour colour);
CorColour cor_pen_get_edge_colour (const CorPen *self, CorEdgeKind kind, CorStress stress);

void cor_pen_draw_shape (const CorPen *self, CorBox box, CorLook look, CorStress stress);
void cor_pen_draw_line (const CorPen *self,
                        GArray *curve,
                        CorEdgeKind kind,
                        CorArrow arrow,
                        CorStress stress);

void cor_pen_draw_text (const CorPen *self,
                        CorFontRole role,
                        const char *string,
                        CorPoint centre,
                        CorColour colour);

/* A box with round ends. */
void cor_pen_draw_pill (const CorPen *self, CorBox box, CorColour fill, CorColour outline);

/* @text in the background's colour on a pill of @colour. */
void cor_pen_draw_badge (const CorPen *self, CorBox box, const char *text, CorColour colour);

/* Veils the lines under a label. */
void cor_pen_clear_box (const CorPen *self, CorBox box);

G_END_DECLS
