#include "cor-scene-private.h"
#include "cor-spelling.h"

char *
cor_node_dup_more_text (const CorNode *node)
{
  g_autofree char *count = cor_spell_count (node->n_more);

  return g_strconcat ("+", count, NULL);
}

char *
cor_node_dup_badge_text (const CorNode *node)
{
  return cor_spell_count (node->n_shortcuts);
}

/* The corners of a text's box hold no ink, so they may reach a little past the ellipse. */
static void
fit_ellipse (CorNodePlace *place, const CorText *text)
{
  double line_height = text->height / pango_layout_get_line_count (text->layout);
  double corner;

  place->is_ellipse = TRUE;
  place->height = text->height * 1.22 + line_height * 0.4;
  corner = (text->height - line_height * 0.28) / place->height;
  place->width = MAX (text->width / sqrt (1 - corner * corner) + 16, place->height * 1.5);
}

static void
measure_node (CorNodePlace *place, const CorNode *node, CorTypesetter *typesetter)
{
  const CorText *text = cor_typesetter_set (typesetter, cor_node_get_font_role (node), node->name);

  if (node->look == COR_LOOK_LITERAL || node->look == COR_LOOK_FOLDED ||
      node->look == COR_LOOK_STUB)
    {
      place->width = text->width + (node->look == COR_LOOK_LITERAL ? 14 : 20);
      place->height = text->height + 8;
    }
  else
    fit_ellipse (place, text);

  place->pill_height = cor_typesetter_set (typesetter, COR_FONT_NUMBER, "0")->height + 1;
  if (node->n_more > 0)
    {
      g_autofree char *more = cor_node_dup_more_text (node);

      place->more_width =
          cor_typesetter_set (typesetter, COR_FONT_LABEL, more)->width + 10 + COR_MORE_OVERLAP;
    }
  if (node->n_shortcuts > 0)
    {
      g_autofree char *badge = cor_node_dup_badge_text (node);

      place->badge_width = MAX (cor_typesetter_set (typesetter, COR_FONT_NUMBER, badge)->width + 7,
                                place->pill_height);
    }
}

/* The rule id goes under the label. */
static void
measure_edge (CorEdgePlace *place, const CorEdge *edge, CorTypesetter *typesetter)
{
  const char *lines[] = { edge->label, edge->rule };

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    if (lines[i] != NULL)
      {
        const CorText *text =
            cor_typesetter_set (typesetter, i == 0 ? COR_FONT_LABEL : COR_FONT_NUMBER, lines[i]);

        place->label.width = MAX (place->label.width, text->width + 4);
        place->label.height += text->height;
      }
}

CorScene *
cor_scene_measure (CorDiagram *diagram, CorTypesetter *typesetter)
{
  CorScene *self = g_atomic_rc_box_new0 (CorScene);

  self->diagram = cor_diagram_ref (diagram);
  self->font = g_strdup (cor_typesetter_get_font (typesetter));
  self->n_nodes = cor_diagram_get_n_nodes (diagram);
  self->n_edges = cor_diagram_get_n_edges (diagram);
  self->nodes = g_new0 (CorNodePlace, self->n_nodes);
  self->edges = g_new0 (CorEdgePlace, self->n_edges);
  for (guint i = 0; i < self->n_nodes; i++)
    measure_node (&self->nodes[i], cor_diagram_get_node (diagram, i), typesetter);
  for (guint i = 0; i < self->n_edges; i++)
    measure_edge (&self->edges[i], cor_diagram_get_edge (diagram, i), typesetter);
  return self;
}

CorBox
cor_node_place_get_shape (const CorNodePlace *place)
{
  return cor_box_around (place->centre, place->width, place->height);
}

CorBox
cor_node_place_get_more (const CorNodePlace *place)
{
  double height = place->pill_height + 3;

  return (CorBox){ place->centre.x + place->width / 2 - COR_MORE_OVERLAP,
                   place->centre.y - height / 2, place->more_width, height };
}

/* On the outline, at the top right. */
CorBox
cor_node_place_get_badge (const CorNodePlace *place)
{
  double inset = place->is_ellipse ? CLAMP (place->width * 0.09, 6, 11) : 2;
  CorPoint centre = { place->centre.x + place->width / 2 - inset,
                      place->centre.y - place->height / 2 + (place->is_ellipse ? 2 : 0) };

  return cor_box_around (centre, place->badge_width, place->pill_height);
}

CorBox
cor_node_place_get_footprint (const CorNodePlace *place)
{
  return cor_box_union (cor_node_place_get_shape (place), cor_node_place_get_more (place));
}

gboolean
cor_node_place_contains (const CorNodePlace *place, CorPoint point, double margin)
{
  double x = (point.x - place->centre.x) / (place->width / 2 + margin);
  double y = (point.y - place->centre.y) / (place->height / 2 + margin);

  if (place->is_ellipse ? x * x + y * y <= 1 : fabs (x) <= 1 && fabs (y) <= 1)
    return TRUE;
  return place->more_width > 0 &&
         cor_box_contains (cor_box_grow (cor_node_place_get_more (place), margin), point);
}
