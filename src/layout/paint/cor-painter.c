#include "cor-pen.h"

/* Below this zoom no text can be read, and drawing it would only be slow. */
#define MIN_TEXT_ZOOM 0.22

/* How far a lit edge's number and rule, or a node's badge, may reach past its bounds. */
#define CULL_MARGIN 60

#define MAX_NUMBERS 4

struct _CorPainter
{
  const CorPalette *palette;
  CorTypesetter *typesetter;
  CorTextFunc write_text;
  gpointer text_data;
};

/* How one node or edge looks in this frame. */
typedef struct
{
  CorPoint offset; /* of a node that is gliding */
  gboolean is_new;
  gboolean is_lit;
  gboolean is_strong;
  gboolean is_drawn;
  guint n_numbers;
} Pose;

typedef struct
{
  CorPen pen;
  const CorScene *scene;
  const CorSceneState *state;
  Pose *nodes;
  Pose *edges;
  CorBox clip;
  gboolean is_gliding;
  gboolean has_text;
} Frame;

CorPainter *
cor_painter_new (CorTheme theme)
{
  CorPainter *self = g_new0 (CorPainter, 1);

  cor_painter_set_theme (self, theme);
  return self;
}

void
cor_painter_free (CorPainter *self)
{
  g_clear_pointer (&self->typesetter, cor_typesetter_free);
  g_free (self);
}

void
cor_painter_set_theme (CorPainter *self, CorTheme theme)
{
  self->palette = cor_palette_get (theme);
}

void
cor_painter_divert_text (CorPainter *self, CorTextFunc func, gpointer data)
{
  self->write_text = func;
  self->text_data = data;
}

CorPen
cor_painter_get_pen (CorPainter *self, cairo_t *cr, const char *font)
{
  if (self->typesetter != NULL && font != NULL &&
      !g_str_equal (font, cor_typesetter_get_font (self->typesetter)))
    g_clear_pointer (&self->typesetter, cor_typesetter_free);
  if (self->typesetter == NULL)
    self->typesetter = cor_typesetter_new (font);
  cor_typesetter_trim (self->typesetter);
  return (CorPen){ cr, self->palette, self->typesetter, 1, self->write_text, self->text_data };
}

void
cor_painter_draw_background (CorPainter *self, cairo_t *cr)
{
  cairo_save (cr);
  cor_pen_set_colour (&(CorPen){ cr, self->palette, .strength = 1 }, self->palette->background);
  cairo_paint (cr);
  cairo_restore (cr);
}

static Pose *
get_pose (Frame *frame, CorItem item)
{
  return item.kind == COR_ITEM_NODE ? &frame->nodes[item.index] : &frame->edges[item.index];
}

static void
pose_marks (Frame *frame)
{
  for (guint i = 0; i < frame->state->n_marks; i++)
    {
      CorItem item = cor_diagram_find_triple (frame->scene->diagram, frame->state->marks[i].triple);

      if (item.kind != COR_ITEM_NONE)
        get_pose (frame, item)->is_lit = TRUE;
      if (item.kind == COR_ITEM_EDGE)
        {
          const CorEdge *edge = cor_diagram_get_edge (frame->scene->diagram, item.index);

          frame->nodes[edge->from].is_lit = frame->nodes[edge->to].is_lit = TRUE;

          /* Where all edges are lit, only the conclusion stands out. */
          frame->edges[item.index].is_strong |=
              frame->state->marks[i].is_conclusion ||
              cor_diagram_get_kind (frame->scene->diagram) != COR_DIAGRAM_PROOF;
        }
    }
}

static void
pose_glide (Frame *frame)
{
  const CorScene *scene = frame->scene, *previous = frame->state->previous;

  for (guint i = 0; i < scene->n_nodes; i++)
    {
      CorItem old = cor_diagram_find_item (previous->diagram, scene->diagram, COR_NODE_ITEM (i));

      frame->nodes[i].is_new = old.kind == COR_ITEM_NONE;
      if (old.kind != COR_ITEM_NONE)
        frame->nodes[i].offset = cor_point_between (
            cor_point_step (previous->nodes[old.index].centre, scene->nodes[i].centre, -1),
            COR_POINT (0, 0), frame->state->fraction);
    }
  for (guint i = 0; i < scene->n_edges; i++)
    frame->edges[i].is_new =
        cor_diagram_find_item (previous->diagram, scene->diagram, COR_EDGE_ITEM (i)).kind ==
        COR_ITEM_NONE;
}

/* Sets the pen's strength for @item, and returns its stress. */
static CorStress
take_up (Frame *frame, CorItem item, gboolean has_clash)
{
  const CorSceneState *state = frame->state;
  const Pose *pose = get_pose (frame, item);
  CorStress stress = has_clash ? COR_STRESS_CLASH : COR_STRESS_NONE;

  if (cor_item_equal (item, state->selected) || pose->is_strong)
    stress |= COR_STRESS_STRONG;
  if (cor_item_equal (item, state->hovered))
    stress |= COR_STRESS_HOVERED;
  if (cor_item_equal (item, state->focused))
    stress |= COR_STRESS_FOCUSED;

  frame->pen.strength = pose->is_new ? state->fraction * state->fraction : 1;
  if (state->n_marks > 0 && !pose->is_lit && (stress & ~COR_STRESS_CLASH) == 0)
    frame->pen.strength *= frame->pen.palette->faded;
  return stress;
}

static CorPoint
get_edge_offset (const Frame *frame, const CorEdge *edge)
{
  return cor_point_between (frame->nodes[edge->from].offset, frame->nodes[edge->to].offset, 0.5);
}

static void
draw_edge (Frame *frame, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (frame->scene->diagram, index);
  GArray *curve = frame->scene->edges[index].curve;
  g_autoptr (GArray) moved = frame->is_gliding ? g_array_copy (curve) : NULL;
  CorStress stress = take_up (frame, COR_EDGE_ITEM (index), edge->has_clash);

  if (moved != NULL)
    cor_curve_shift (moved, frame->nodes[edge->from].offset, frame->nodes[edge->to].offset);
  cor_pen_draw_line (&frame->pen, moved != NULL ? moved : curve, edge->kind, edge->arrow, stress);
}

static void
draw_label (Frame *frame, guint index)
{
  const CorEdge *edge = cor_diagram_get_edge (frame->scene->diagram, index);
  CorBox box = frame->scene->edges[index].label;
  CorPoint centre = cor_point_step (cor_box_centre (box), get_edge_offset (frame, edge), 1);
  CorStress stress = take_up (frame, COR_EDGE_ITEM (index), edge->has_clash);
  const CorPen *pen = &frame->pen;
  CorColour colour = cor_pen_get_edge_colour (pen, edge->kind, stress);
  double rule_height = 0;

  if (edge->kind == COR_EDGE_STUB)
    colour = pen->palette->quiet_text;
  cor_pen_clear_box (pen, cor_box_around (centre, box.width, box.height));
  if (edge->rule != NULL)
    {
      rule_height = cor_typesetter_set (pen->typesetter, COR_FONT_NUMBER, edge->rule)->height;
      cor_pen_draw_text (pen, COR_FONT_NUMBER, edge->rule,
                         COR_POINT (centre.x, centre.y + (box.height - rule_height) / 2), colour);
    }
  if (edge->label != NULL)
    cor_pen_draw_text (pen, COR_FONT_LABEL, edge->label,
                       COR_POINT (centre.x, centre.y - rule_height / 2), colour);
}

static void
draw_node (Frame *frame, const CorNode *node, const CorNodePlace *place, CorStress stress)
{
  const CorPen *pen = &frame->pen;
  const CorPalette *palette = pen->palette;

  if (node->n_more > 0 && frame->has_text)
    {
      g_autofree char *text = cor_node_dup_more_text (node);
      CorBox box = cor_node_place_get_more (place);
      CorPoint centre = cor_box_centre (box);

      cor_pen_draw_pill (pen, box, palette->background,
                         cor_palette_thin (palette, palette->outlines[node->look], 0.6));
      cor_pen_draw_text (pen, COR_FONT_LABEL, text, COR_POINT (centre.x + 1, centre.y),
                         palette->quiet_text);
    }
  cor_pen_draw_shape (pen, cor_node_place_get_shape (place), node->look, stress);
  if (frame->has_text)
    cor_pen_draw_text (pen, cor_node_get_font_role (node), node->name, place->centre,
                       node->look == COR_LOOK_STUB ? palette->quiet_text : palette->text);
}

static void
draw_nodes (Frame *frame)
{
  for (int pass = 0; pass < 2; pass++)
    for (guint i = 0; i < frame->scene->n_nodes; i++)
      {
        const CorNode *node = cor_diagram_get_node (frame->scene->diagram, i);
        CorNodePlace place = frame->scene->nodes[i];
        CorStress stress;

        place.centre = cor_point_step (place.centre, frame->nodes[i].offset, 1);
        if (!cor_box_overlaps (frame->clip, cor_node_place_get_footprint (&place)))
          continue;
        stress = take_up (frame, COR_NODE_ITEM (i), node->has_clash);
        if (pass == 0)
          draw_node (frame, node, &place, stress);
        /* Beside the numbers of a proof, a badge would look like one of them. */
        else if (node->n_shortcuts > 0 && frame->has_text && frame->state->n_marks == 0)
          {
            g_autofree char *text = cor_node_dup_badge_text (node);

            cor_pen_draw_badge (&frame->pen, cor_node_place_get_badge (&place), text,
                                frame->pen.palette->edges[COR_EDGE_INFERRED]);
          }
      }
}

/* The nodes that only the previous scene has fade in the first half of a glide. */
static void
draw_leaving_nodes (Frame *frame)
{
  const CorScene *previous = frame->state->previous;

  frame->pen.strength = 1 - 2 * frame->state->fraction;
  for (guint i = 0; i < previous->n_nodes && frame->pen.strength > 0; i++)
    if (cor_box_overlaps (frame->clip, cor_node_place_get_footprint (&previous->nodes[i])) &&
        cor_diagram_find_item (frame->scene->diagram, previous->diagram, COR_NODE_ITEM (i)).kind ==
            COR_ITEM_NONE)
      draw_node (frame, cor_diagram_get_node (previous->diagram, i), &previous->nodes[i],
                 COR_STRESS_NONE);
}

/* Where the first number of @item goes. */
static CorPoint
locate_number (const Frame *frame, CorItem item)
{
  const CorNodePlace *place;

  if (item.kind == COR_ITEM_EDGE)
    return cor_point_step (
        frame->scene->edges[item.index].tag,
        get_edge_offset (frame, cor_diagram_get_edge (frame->scene->diagram, item.index)), 1);
  place = &frame->scene->nodes[item.index];
  return cor_point_step (
      COR_POINT (place->centre.x - place->width / 2 + 4, place->centre.y - place->height / 2),
      frame->nodes[item.index].offset, 1);
}

static gboolean
covers_a_node (const Frame *frame, CorBox box)
{
  for (guint i = 0; i < cor_diagram_get_n_nodes (cor_scene_get_diagram (frame->scene)); i++)
    if (cor_box_overlaps (box, cor_scene_get_box (frame->scene, COR_NODE_ITEM (i))))
      return TRUE;
  return FALSE;
}

/* An edge may pass close by a node, so a pill slides to its free side, as long as they touch. */
static double
slide_clear (const Frame *frame, CorBox pill)
{
  for (int step = 0; step < pill.width; step += 2)
    {
      CorBox moved = pill;

      moved.x += (step % 4 == 0 ? step : -step) / 2.0;
      if (!covers_a_node (frame, moved))
        return moved.x;
    }
  return pill.x;
}

/* A number in a circle. The conclusion has its rule there too, unless its label says that. */
static void
draw_number (Frame *frame, const CorMark *mark, CorItem item)
{
  const CorPen *pen = &frame->pen;
  const CorEdge *edge =
      item.kind == COR_ITEM_EDGE ? cor_diagram_get_edge (frame->scene->diagram, item.index) : NULL;
  gboolean has_rule = mark->is_conclusion && mark->rule != NULL &&
                      (edge == NULL || g_strcmp0 (edge->rule, mark->rule) != 0);
  g_autofree char *number = g_strdup_printf ("%u", mark->number);
  const CorText *text = cor_typesetter_set (pen->typesetter, COR_FONT_NUMBER, number);
  CorColour colour =
      mark->rule != NULL ? pen->palette->edges[COR_EDGE_INFERRED] : pen->palette->text;
  CorBox disc = cor_box_around (locate_number (frame, item),
                                MAX (text->width + 7, text->height + 2), text->height + 2);

  disc.x += get_pose (frame, item)->n_numbers++ * (disc.width + 2);
  take_up (frame, item, FALSE);
  if (has_rule)
    {
      double width = cor_typesetter_set (pen->typesetter, COR_FONT_NUMBER, mark->rule)->width + 9;
      CorBox label = edge != NULL ? frame->scene->edges[item.index].label : (CorBox){ 0 };

      disc.x -= width / 2;
      if (edge != NULL)
        disc.x = slide_clear (frame, (CorBox){ disc.x, disc.y, disc.width + width, disc.height });
      if (label.width > 0 &&
          cor_box_overlaps (label, (CorBox){ disc.x, disc.y, disc.width + width, disc.height }))
        disc.y = cor_box_centre (disc).y < cor_box_centre (label).y ? label.y - disc.height
                                                                    : label.y + label.height;
      cor_pen_draw_pill (pen, (CorBox){ disc.x, disc.y, disc.width + width, disc.height }, colour,
                         colour);
      cor_pen_draw_text (pen, COR_FONT_NUMBER, mark->rule,
                         COR_POINT (disc.x + disc.width + width / 2 - 1, disc.y + disc.height / 2),
                         pen->palette->background);
    }
  cor_pen_draw_pill (pen, disc, pen->palette->background, colour);
  cor_pen_draw_text (pen, COR_FONT_NUMBER, number, cor_box_centre (disc), colour);
}

static void
draw_numbers (Frame *frame)
{
  for (guint i = 0; i < frame->state->n_marks; i++)
    {
      const CorMark *mark = &frame->state->marks[i];
      CorItem item = cor_diagram_find_triple (frame->scene->diagram, mark->triple);

      if (mark->number > 0 && item.kind != COR_ITEM_NONE &&
          get_pose (frame, item)->n_numbers < MAX_NUMBERS &&
          cor_box_contains (frame->clip, locate_number (frame, item)))
        draw_number (frame, mark, item);
    }
}

typedef enum
{
  LAYER_TIES,
  LAYER_EDGES,
  LAYER_STRESSED,
  N_LAYERS,
} Layer;

static Layer
get_layer (const Frame *frame, guint edge)
{
  if (frame->edges[edge].is_lit || cor_item_equal (frame->state->hovered, COR_EDGE_ITEM (edge)) ||
      cor_item_equal (frame->state->focused, COR_EDGE_ITEM (edge)) ||
      cor_item_equal (frame->state->selected, COR_EDGE_ITEM (edge)))
    return LAYER_STRESSED;
  return cor_diagram_get_edge (frame->scene->diagram, edge)->kind == COR_EDGE_STUB ? LAYER_TIES
                                                                                   : LAYER_EDGES;
}

static void
draw_edges (Frame *frame, Layer layer)
{
  const CorScene *scene = frame->scene;

  for (guint i = 0; i < scene->n_edges; i++)
    {
      frame->edges[i].is_drawn =
          get_layer (frame, i) == layer &&
          (frame->is_gliding || cor_box_overlaps (frame->clip, scene->edges[i].bounds)) &&
          cor_scene_shows_edge (scene, frame->state, i);
      if (frame->edges[i].is_drawn)
        draw_edge (frame, i);
    }
  for (guint i = 0; i < scene->n_edges && frame->has_text; i++)
    if (frame->edges[i].is_drawn && cor_box_overlaps (frame->clip, scene->edges[i].label) &&
        scene->edges[i].label.width > 0)
      draw_label (frame, i);
}

void
cor_painter_draw (CorPainter *self, cairo_t *cr, CorScene *scene, const CorSceneState *state)
{
  static const CorSceneState idle;
  g_autofree Pose *nodes = g_new0 (Pose, scene->n_nodes);
  g_autofree Pose *edges = g_new0 (Pose, scene->n_edges);
  Frame frame = { cor_painter_get_pen (self, cr, scene->font), scene, state != NULL ? state : &idle,
                  nodes, edges };
  double left, top, right, bottom, zoom = 1, skew = 0;

  cairo_clip_extents (cr, &left, &top, &right, &bottom);
  cairo_user_to_device_distance (cr, &zoom, &skew);
  frame.clip = cor_box_grow ((CorBox){ left, top, right - left, bottom - top }, CULL_MARGIN);
  frame.has_text = zoom >= MIN_TEXT_ZOOM;
  frame.is_gliding = frame.state->previous != NULL && frame.state->fraction < 1;

  cairo_save (cr);
  cairo_new_path (cr);
  pose_marks (&frame);
  if (frame.is_gliding)
    {
      pose_glide (&frame);
      draw_leaving_nodes (&frame);
    }
  for (Layer layer = 0; layer < N_LAYERS; layer++)
    draw_edges (&frame, layer);
  draw_nodes (&frame);
  if (frame.has_text)
    draw_numbers (&frame);
  cairo_restore (cr);
}
