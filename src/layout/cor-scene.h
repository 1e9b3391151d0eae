#pragma once

#include "cor-drafter.h"
#include "cor-geometry.h"

G_BEGIN_DECLS

/* A diagram with a place for everything. It is immutable, and any thread may read it. */
typedef struct _CorScene CorScene;

/* The smallest zoom at which a first picture still counts as readable. */
#define COR_READABLE_ZOOM 0.9

/* All zeroes, or a NULL pointer, gives the defaults. */
typedef struct
{
  const char *font; /* a Pango description such as "Cantarell 11" */

  /* The scene on screen. Nodes stay where they are in it if the diagram only gains or loses what
   * marks bring in, and otherwise move as little as a new layout allows. */
  const CorScene *previous;

  double timeout;     /* seconds for each attempt at a small layout */
  const char *helper; /* the program to run in place of corollary-layout */
} CorSceneOptions;

/* Chooses a diagram that is readable on the view's canvas, and lays it out. It blocks: call it from
 * a worker thread. A layout that hangs or dies gives way to simpler ones, down to a plain grid, so
 * this fails only if cancelled. */
CorScene *cor_scene_new (const CorDiagramRequest *request,
                         const CorSceneOptions *options,
                         GCancellable *cancellable,
                         GError **error);

/* The same for a given diagram. Of @view, only the layout choice and the canvas size count. */
CorScene *cor_scene_new_for_diagram (CorDiagram *diagram,
                                     const CorView *view,
                                     const CorSceneOptions *options,
                                     GCancellable *cancellable,
                                     GError **error);

CorScene *cor_scene_ref (CorScene *self);
void cor_scene_unref (CorScene *self);

CorDiagram *cor_scene_get_diagram (const CorScene *self);

/* A translated message if the layout failed and a simpler one stands in, otherwise NULL. */
const char *cor_scene_get_warning (const CorScene *self);

/* All that can be drawn, with a margin. It need not start at the origin. */
CorBox cor_scene_get_bounds (const CorScene *self);

/* Whether the nodes are where they were in the previous scene, so that the camera should stay. */
gboolean cor_scene_is_steady (const CorScene *self);

/* Of a node, its shape. Of an edge, a box around its label, whose centre is a point that hits it.
 */
CorBox cor_scene_get_box (const CorScene *self, CorItem item);

/* The point at @fraction of the way along an edge. */
CorPoint cor_scene_get_edge_point (const CorScene *self, guint edge, double fraction);

/* What the user is doing with a scene. All zeroes is nothing. */
typedef struct
{
  CorItem selected; /* a node shows its shortcuts, and so does the subject of an edge */
  CorItem hovered;  /* also for the step that is pointed at in the panel */
  CorItem focused;  /* by the keyboard */

  /* With any marks, they are lit and numbered, and the rest fades. */
  const CorMark *marks;
  guint n_marks;

  /* While @fraction grows from 0 to 1, nodes glide here from their places in @previous. */
  const CorScene *previous;
  double fraction;
} CorSceneState;

gboolean cor_scene_shows_edge (const CorScene *self, const CorSceneState *state, guint index);

/* The bounds of what the state's marks light. All zeroes if that is nothing. */
CorBox cor_scene_get_lit_bounds (const CorScene *self, const CorSceneState *state);

typedef enum
{
  COR_PART_BODY,
  COR_PART_LABEL, /* of an edge */
  COR_PART_BADGE, /* a node's count of shortcuts: select the node */
  COR_PART_MORE,  /* a node's "+N": expand the node */
} CorPart;

/* What is drawn at @point, or within @tolerance scene units of it. A stub's tie counts as the stub.
 * @part may be NULL. */
CorItem cor_scene_pick (const CorScene *self,
                        const CorSceneState *state,
                        CorPoint point,
                        double tolerance,
                        CorPart *part);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorScene, cor_scene_unref)

G_END_DECLS
