#pragma once

#include "cor-painter.h"
#include "cor-scene.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* Shows a scene, and turns pointer and keys into signals about its items. It decides nothing about
 * what is selected or lit: its owner does.
 *
 *   "selected" (const CorItem *)             a click, or Space; on the background, no item
 *   "opened"   (const CorItem *)             a double click or Enter on a node
 *   "acted"    (const CorItem *, guint)      a CorNodeAction asked for by a click or a key
 *   "pointed"  (const CorItem *)             the pointer or the keyboard's focus has moved
 * "menu"     (const CorItem *, GdkRectangle *)
 *   "describe" (const CorItem *, GtkTooltip *)  a chance to say more than the description
 */
#define COR_TYPE_CANVAS (cor_canvas_get_type ())
G_DECLARE_FINAL_TYPE (CorCanvas, cor_canvas, COR, CANVAS, GtkWidget)

/* Shows @scene, which may be NULL. Nodes glide there from the scene before. For @is_new_place the
 * camera starts afresh; otherwise it stays where the user has put it. */
void cor_canvas_set_scene (CorCanvas *self, CorScene *scene, gboolean is_new_place);
CorScene *cor_canvas_get_scene (CorCanvas *self);

/* @marks is an array of CorMark, or NULL. What they light is brought into view. */
void cor_canvas_set_selection (CorCanvas *self, CorItem selected, GArray *marks);

/* Lights @item as if the pointer were on it. */
void cor_canvas_set_hovered (CorCanvas *self, CorItem item);

void cor_canvas_zoom_by (CorCanvas *self, double factor);
void cor_canvas_zoom_to_fit (CorCanvas *self);

/* The theme and the font that match the user's desktop, large text included. */
CorTheme cor_theme_get_current (void);
char *cor_font_dup_current (void);

G_END_DECLS
