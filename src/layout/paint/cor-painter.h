#pragma once

#include "cor-scene.h"

#include <cairo.h>

G_BEGIN_DECLS

typedef enum
{
  COR_THEME_LIGHT = 0,
  COR_THEME_DARK = 1 << 0,
  COR_THEME_HIGH_CONTRAST = 1 << 1, /* may be combined with dark */
} CorTheme;

/* Draws scenes, and keeps their shaped text from one frame to the next. It belongs to the thread
 * that made it. */
typedef struct _CorPainter CorPainter;

CorPainter *cor_painter_new (CorTheme theme);
void cor_painter_free (CorPainter *self);
void cor_painter_set_theme (CorPainter *self, CorTheme theme);

/* Fills the clip with the colour that scenes are meant to be drawn on. */
void cor_painter_draw_background (CorPainter *self, cairo_t *cr);

/* Draws what lies within the clip. The user space of @cr is the scene's. @state may be NULL. */
void cor_painter_draw (CorPainter *self, cairo_t *cr, CorScene *scene, const CorSceneState *state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorPainter, cor_painter_free)

G_END_DECLS
