#pragma once

#include "cor-document.h"
#include "cor-highlight.h"
#include "cor-scene.h"

G_BEGIN_DECLS

/* Where the user is in a document: the view, its scene, and what is selected and lit there. It lays
 * out in the background. Main thread only.
 *
 *   "view-changed"              the view, or the history
 *   "scene-changed" (gboolean)  whether the scene is of another place than the one before
 *   "selection-changed"         the selected item, or the marks
 */
#define COR_TYPE_EXPLORER (cor_explorer_get_type ())
G_DECLARE_FINAL_TYPE (CorExplorer, cor_explorer, COR, EXPLORER, GObject)

CorExplorer *cor_explorer_new (CorDocument *document);

/* The size that the next place should fit. While that is 0, the next place waits. */
void cor_explorer_set_canvas_size (CorExplorer *self, int width, int height);
void cor_explorer_set_font (CorExplorer *self, const char *font);

const CorView *cor_explorer_get_view (CorExplorer *self);

/* Stays in this place, but with other filters or other nodes expanded. */
void cor_explorer_set_view (CorExplorer *self, const CorView *view);

/* Goes to a new place. A proof diagram shows the present highlight. */
void cor_explorer_go_to (CorExplorer *self, CorViewKind kind, CorTerm focus);

gboolean cor_explorer_can_go (CorExplorer *self, int steps);
void cor_explorer_go (CorExplorer *self, int steps);

/* May be NULL. */
CorScene *cor_explorer_get_scene (CorExplorer *self);

/* Knows the terms of the scene, which may be older than the document's snapshot. */
CorNames *cor_explorer_get_names (CorExplorer *self);

/* Whether the scene is of the document's present snapshot. */
gboolean cor_explorer_is_current (CorExplorer *self);

CorItem cor_explorer_get_selected (CorExplorer *self);
void cor_explorer_select (CorExplorer *self, CorItem item);

/* Lights @highlight, which may be NULL, and brings in what the diagram lacks of it. */
void cor_explorer_set_highlight (CorExplorer *self, CorHighlight *highlight);

/* The CorMarks that are lit in the scene, or NULL. */
GArray *cor_explorer_get_marks (CorExplorer *self);

/* Takes an array of the CorTriples to mark as clashing. */
void cor_explorer_set_clashes (CorExplorer *self, GArray *triples);

G_END_DECLS
