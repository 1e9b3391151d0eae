#pragma once

#include "cor-curve.h"
#include "cor-scene.h"
#include "cor-typesetter.h"

G_BEGIN_DECLS

#define COR_SCENE_MARGIN 14
#define COR_ARROW_LENGTH 10

/* How far a node's "+N" reaches under its shape. */
#define COR_MORE_OVERLAP 4

typedef enum
{
  COR_STYLE_TOP_DOWN,
  COR_STYLE_LEFT_RIGHT,
  COR_STYLE_SPINE, /* a focus under its ancestors, with its other neighbours in columns beside them
                    */
  COR_STYLE_FORCE,
  COR_STYLE_GRID, /* needs no helper */
} CorStyle;

typedef struct
{
  CorPoint centre;
  double width;
  double height;
  double more_width;  /* 0 without a "+N" */
  double badge_width; /* 0 without a badge */
  double pill_height; /* of these two */
  gboolean is_ellipse;
} CorNodePlace;

typedef struct
{
  GArray *curve; /* from outline to outline; NULL until it is routed */
  CorBox label;  /* empty if there is no text; its size is known before its place */
  gboolean is_label_placed;
  CorPoint tag; /* where on the curve its number goes when it is lit */
  double cost;  /* of its route, if the router found that: its length, and more for what is in its
                   way */
  CorBox bounds;
} CorEdgePlace;

/* The steps of a layout fill this in turn. It is immutable once it has been handed out. */
struct _CorScene
{
  CorDiagram *diagram;
  char *font;
  guint n_nodes;
  guint n_edges;
  CorNodePlace *nodes;
  CorEdgePlace *edges;
  CorBox bounds;
  CorStyle style;
  char *warning;
  gboolean is_steady;
  gboolean is_cramped; /* whether a label that is always drawn found no free room */

  /* What it was fitted for and with, for the next scene to go on from. */
  char *subject;
  guint budget;
};

/* A scene in which everything has its size, and nothing a place yet. */
CorScene *cor_scene_measure (CorDiagram *diagram, CorTypesetter *typesetter);

/* Gives an edge @curve, which starts and ends within its nodes, and cuts it at their outlines. */
void cor_scene_take_curve (CorScene *self, guint index, GArray *curve);

void cor_scene_move_edge (CorScene *self, guint index, CorPoint offset);
void cor_scene_update_bounds (CorScene *self);

CorBox cor_node_place_get_shape (const CorNodePlace *place);
CorBox cor_node_place_get_more (const CorNodePlace *place);
CorBox cor_node_place_get_badge (const CorNodePlace *place);

/* The shape with its "+N": the room that a layout must keep. */
CorBox cor_node_place_get_footprint (const CorNodePlace *place);

/* Whether @point is in the shape or the "+N", or about @margin from them. */
gboolean cor_node_place_contains (const CorNodePlace *place, CorPoint point, double margin);

/* The texts of a node's "+N" and of its badge. */
char *cor_node_dup_more_text (const CorNode *node);
char *cor_node_dup_badge_text (const CorNode *node);

static inline CorFontRole
cor_node_get_font_role (const CorNode *node)
{
  return node->look == COR_LOOK_STUB ? COR_FONT_LABEL : COR_FONT_NAME;
}

G_END_DECLS
