#include "cor-pen.h"

#include <pango/pangocairo.h>

#define STRIKE_SPACING 26

static void
set_source (cairo_t *cr, CorColour colour, double alpha)
{
  cairo_set_source_rgba (cr, (colour >> 16) / 255., (colour >> 8 & 0xff) / 255.,
                         (colour & 0xff) / 255., alpha);
}

void
cor_pen_set_colour (const CorPen *self, CorColour colour)
{
  set_source (self->cr, cor_palette_thin (self->palette, colour, self->strength), 1);
}

static void
stroke (const CorPen *self, CorColour colour, double width, double dash, double gap)
{
  cor_pen_set_colour (self, colour);
  cairo_set_line_width (self->cr, width);
  cairo_set_line_join (self->cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_dash (self->cr, (double[]){ dash, gap }, dash > 0 ? 2 : 0, 0);
  cairo_stroke (self->cr);
}

static void
fill_preserve (const CorPen *self, CorColour colour)
{
  cor_pen_set_colour (self, colour);
  cairo_fill_preserve (self->cr);
}

/* Strokes the path widely and faintly, and keeps it. */
static void
glow (const CorPen *self, CorStress stress, double width)
{
  if (!(stress & (COR_STRESS_HOVERED | COR_STRESS_FOCUSED)))
    return;
  set_source (self->cr, self->palette->accent, stress & COR_STRESS_FOCUSED ? 0.5 : 0.25);
  cairo_set_line_width (self->cr, width + 7);
  cairo_set_dash (self->cr, NULL, 0, 0);
  cairo_stroke_preserve (self->cr);
}

static void
trace_rounded_box (cairo_t *cr, CorBox box, double radius)
{
  double left = box.x + radius, right = box.x + box.width - radius;
  double top = box.y + radius, bottom = box.y + box.height - radius;

  cairo_new_sub_path (cr);
  cairo_arc (cr, right, top, radius, -G_PI_2, 0);
  cairo_arc (cr, right, bottom, radius, 0, G_PI_2);
  cairo_arc (cr, left, bottom, radius, G_PI_2, G_PI);
  cairo_arc (cr, left, top, radius, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
}

static void
trace_shape (cairo_t *cr, CorBox box, CorLook look)
{
  if (look == COR_LOOK_LITERAL)
    cairo_rectangle (cr, box.x, box.y, box.width, box.height);
  else if (look == COR_LOOK_FOLDED || look == COR_LOOK_STUB)
    trace_rounded_box (cr, box, MIN (box.height / 2, look == COR_LOOK_STUB ? 10 : 6));
  else
    {
      cairo_save (cr);
      cairo_translate (cr, box.x + box.width / 2, box.y + box.height / 2);
      cairo_scale (cr, box.width / 2, box.height / 2);
      cairo_new_sub_path (cr);
      cairo_arc (cr, 0, 0, 1, 0, 2 * G_PI);
      cairo_close_path (cr);
      cairo_restore (cr);
    }
}

void
cor_pen_draw_shape (const CorPen *self, CorBox box, CorLook look, CorStress stress)
{
  const CorPalette *palette = self->palette;
  CorColour outline = palette->outlines[look];
  double width = palette->line_width + (stress & (COR_STRESS_STRONG | COR_STRESS_CLASH) ? 1.4 : 0);
  double tint = look == COR_LOOK_BLANK || look == COR_LOOK_STUB ? 0
                : look == COR_LOOK_LITERAL                      ? palette->tint / 2
                                                                : palette->tint;

  trace_shape (self->cr, box, look);
  glow (self, stress, width);
  fill_preserve (
      self, cor_palette_thin (palette, outline, stress & COR_STRESS_STRONG ? tint * 1.5 : tint));
  stroke (self, stress & COR_STRESS_CLASH ? palette->clash : outline, width,
          look == COR_LOOK_STUB ? 3 : 0, 3);
}

CorColour
cor_pen_get_edge_colour (const CorPen *self, CorEdgeKind kind, CorStress stress)
{
  if (stress & COR_STRESS_CLASH)
    return self->palette->clash;
  if (kind == COR_EDGE_ASSERTED && (stress & COR_STRESS_STRONG))
    return self->palette->text;
  return self->palette->edges[kind];
}

static void
draw_head (const CorPen *self,
           CorPoint base,
           CorPoint tip,
           CorArrow arrow,
           CorColour colour,
           double width)
{
  CorPoint direction = cor_point_direction (base, tip);
  CorPoint normal = cor_point_normal (direction);
  double spread = arrow == COR_ARROW_PLAIN || arrow == COR_ARROW_BOTH ? 2.8 : 4.4;
  CorPoint left = cor_point_step (base, normal, spread);
  CorPoint right = cor_point_step (base, normal, -spread);

  tip = cor_point_step (tip, direction, -width / 2);
  cairo_move_to (self->cr, left.x, left.y);
  cairo_line_to (self->cr, tip.x, tip.y);
  cairo_line_to (self->cr, right.x, right.y);
  if (arrow == COR_ARROW_BROADER)
    {
      cairo_move_to (self->cr, base.x, base.y);
      cairo_line_to (self->cr, tip.x, tip.y);
    }
  else
    {
      cairo_close_path (self->cr);
      fill_preserve (self, arrow == COR_ARROW_SUBCLASS ? self->palette->background : colour);
    }
  stroke (self, colour, MIN (width, 2), 0, 0);
}

/* Crosses along a ghost, and slashes across a clash: neither relies on colour. */
static void
draw_strikes (const CorPen *self, GArray *curve, gboolean are_crosses)
{
  CorBox bounds = cor_curve_get_bounds (curve);
  int count = are_crosses ? CLAMP (hypot (bounds.width, bounds.height) / STRIKE_SPACING, 1, 12) : 1;

  for (int i = 0; i < count; i++)
    {
      CorPoint along;
      CorPoint centre = cor_curve_locate (curve, are_crosses ? (i + 0.5) / count : 0.72, &along);

      for (int side = -1; side <= 1; side += 2)
        {
          CorPoint middle = cor_point_step (centre, along, are_crosses ? 0 : side * 2);
          CorPoint arm = cor_point_step (cor_point_normal (along), along, are_crosses ? side : 0.4);
          double reach = are_crosses ? 3.2 : 5.5;

          cairo_move_to (self->cr, middle.x - arm.x * reach, middle.y - arm.y * reach);
          cairo_rel_line_to (self->cr, 2 * arm.x * reach, 2 * arm.y * reach);
        }
    }
  stroke (self, self->palette->clash, self->palette->line_width + 0.3, 0, 0);
}

void
cor_pen_draw_line (const CorPen *self,
                   GArray *curve,
                   CorEdgeKind kind,
                   CorArrow arrow,
                   CorStress stress)
{
  static const double dashes[][2] = { { 0, 0 }, { 6, 4 }, { 2, 3 }, { 1.5, 3.5 } };
  g_autoptr (GArray) shaft = g_array_copy (curve);
  CorColour colour = cor_pen_get_edge_colour (self, kind, stress);
  double width = self->palette->line_width + (kind == COR_EDGE_INFERRED ? 0.3 : 0) +
                 (stress & COR_STRESS_STRONG ? 1.2 : 0);
  const CorPoint *points;

  if (arrow != COR_ARROW_NONE)
    cor_curve_shorten (shaft, COR_ARROW_LENGTH);
  /* Dashes start at the head, so that they line up where edges merge into one arrow. */
  cor_curve_reverse (shaft);
  if (arrow == COR_ARROW_BOTH)
    cor_curve_shorten (shaft, COR_ARROW_LENGTH);

  points = cor_curve_get_points (shaft);
  cairo_move_to (self->cr, points[0].x, points[0].y);
  for (const CorPoint *p = points + 1; p < points + shaft->len; p += 3)
    cairo_curve_to (self->cr, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
  glow (self, stress, width);
  stroke (self, colour, width, dashes[kind][0], dashes[kind][1]);

  if (arrow != COR_ARROW_NONE)
    draw_head (self, points[0], cor_curve_get_end (curve), arrow, colour, width);
  if (arrow == COR_ARROW_BOTH)
    draw_head (self, cor_curve_get_end (shaft), cor_curve_get_points (curve)[0], arrow, colour,
               width);
  if (kind == COR_EDGE_GHOST || (stress & COR_STRESS_CLASH))
    draw_strikes (self, shaft, kind == COR_EDGE_GHOST);
}

void
cor_pen_draw_text (const CorPen *self,
                   CorFontRole role,
                   const char *string,
                   CorPoint centre,
                   CorColour colour)
{
  const CorText *text = cor_typesetter_set (self->typesetter, role, string);
  CorPoint origin = { centre.x - text->width / 2 - text->x, centre.y - text->height / 2 };

  if (self->write_text != NULL)
    {
      cairo_user_to_device (self->cr, &origin.x, &origin.y);
      self->write_text (text->layout, origin,
                        cor_palette_thin (self->palette, colour, self->strength), self->text_data);
      return;
    }
  cor_pen_set_colour (self, colour);
  cairo_move_to (self->cr, origin.x, origin.y);
  pango_cairo_show_layout (self->cr, text->layout);
  cairo_new_path (self->cr);
}

void
cor_pen_draw_pill (const CorPen *self, CorBox box, CorColour fill, CorColour outline)
{
  trace_rounded_box (self->cr, box, MIN (box.width, box.height) / 2);
  fill_preserve (self, fill);
  stroke (self, outline, self->palette->line_width, 0, 0);
}

void
cor_pen_draw_badge (const CorPen *self, CorBox box, const char *text, CorColour colour)
{
  cor_pen_draw_pill (self, cor_box_grow (box, 0.5), colour, self->palette->background);
  cor_pen_draw_text (self, COR_FONT_NUMBER, text, cor_box_centre (box), self->palette->background);
}

void
cor_pen_clear_box (const CorPen *self, CorBox box)
{
  trace_rounded_box (self->cr, cor_box_grow (box, -1), 3);
  set_source (self->cr, self->palette->background, 0.8);
  cairo_fill (self->cr);
}
