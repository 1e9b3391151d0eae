#include "cor-sheet.h"

#include "cor-legend.h"
#include "cor-pen.h"

#define MIN_WIDTH 480
#define LINE_HEIGHT 22
#define SAMPLE_GAP 5
#define ENTRY_GAP 16

/* Makes room for something @width wide at @cursor, on the next line if need be. */
static void
wrap_line (const CorSheet *self, CorPoint *cursor, double width)
{
  if (cursor->x > COR_SCENE_MARGIN && cursor->x + width > self->width - COR_SCENE_MARGIN)
    *cursor = COR_POINT (COR_SCENE_MARGIN, cursor->y + LINE_HEIGHT);
}

static void
set_entry (const CorSheet *self, const CorPen *pen, CorPoint *cursor, int entry, const char *label)
{
  double indent = entry >= 0 ? COR_LEGEND_SAMPLE_WIDTH + SAMPLE_GAP : 0;
  double width = cor_typesetter_set (pen->typesetter, COR_FONT_CAPTION, label)->width;

  wrap_line (self, cursor, indent + width);
  if (pen->cr != NULL && entry >= 0)
    {
      cairo_save (pen->cr);
      cairo_translate (pen->cr, cursor->x, cursor->y - COR_LEGEND_SAMPLE_HEIGHT / 2.);
      cor_legend_entry_draw (entry, self->painter, pen->cr);
      cairo_restore (pen->cr);
    }
  if (pen->cr != NULL)
    cor_pen_draw_text (pen, COR_FONT_CAPTION, label,
                       COR_POINT (cursor->x + indent + width / 2, cursor->y),
                       pen->palette->quiet_text);
  cursor->x += indent + width + ENTRY_GAP;
}

/* Returns the bottom of the legend. With a NULL @cr, it only measures. */
static double
set_legend (const CorSheet *self, cairo_t *cr)
{
  CorPen pen = cor_painter_get_pen (self->painter, cr, self->scene->font);
  const char *summary = cor_diagram_get_summary (self->scene->diagram);
  CorPoint cursor = { COR_SCENE_MARGIN, self->scene->bounds.height + LINE_HEIGHT / 2. };

  for (CorLegendEntry entry = 0; entry < COR_LEGEND_N_ENTRIES; entry++)
    if (cor_legend_entry_applies (entry, self->scene->diagram))
      set_entry (self, &pen, &cursor, entry, cor_legend_entry_get_label (entry));
  if (summary != NULL)
    {
      wrap_line (self, &cursor, self->width);
      set_entry (self, &pen, &cursor, -1, summary);
    }
  return cursor.y + LINE_HEIGHT;
}

void
cor_sheet_measure (CorSheet *self)
{
  const char *summary = cor_diagram_get_summary (self->scene->diagram);
  double width = self->has_legend ? MIN_WIDTH : 0;

  if (self->has_legend && summary != NULL)
    {
      CorPen pen = cor_painter_get_pen (self->painter, NULL, self->scene->font);

      width = MAX (width, cor_typesetter_set (pen.typesetter, COR_FONT_CAPTION, summary)->width +
                              2 * COR_SCENE_MARGIN);
    }
  self->width = ceil (MAX (self->scene->bounds.width, width));
  self->height = ceil (self->has_legend ? set_legend (self, NULL) : self->scene->bounds.height);
}

void
cor_sheet_draw (const CorSheet *self, cairo_t *cr)
{
  CorBox bounds = self->scene->bounds;

  cor_painter_draw_background (self->painter, cr);
  cairo_save (cr);
  cairo_translate (cr, (self->width - bounds.width) / 2 - bounds.x, -bounds.y);
  cor_painter_draw (self->painter, cr, self->scene, self->state);
  cairo_restore (cr);
  if (self->has_legend)
    set_legend (self, cr);
}
