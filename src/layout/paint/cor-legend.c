#include "config.h"

#include "cor-legend.h"
#include "cor-pen.h"

#include <glib/gi18n-lib.h>

static const struct
{
  const char *label;
  CorItemKind item;
  CorLook look;
  CorEdgeKind kind;
  CorArrow arrow;
} entries[COR_LEGEND_N_ENTRIES] = {
  { NC_ ("legend", "asserted"), COR_ITEM_EDGE, .kind = COR_EDGE_ASSERTED, COR_ARROW_NONE },
  { NC_ ("legend", "inferred"), COR_ITEM_EDGE, .kind = COR_EDGE_INFERRED, COR_ARROW_NONE },
  { NC_ ("legend", "lost"), COR_ITEM_EDGE, .kind = COR_EDGE_GHOST, COR_ARROW_NONE },
  { NC_ ("legend", "clash"), COR_ITEM_EDGE, .kind = COR_EDGE_ASSERTED, COR_ARROW_NONE },
  { NC_ ("legend", "subclass of"), COR_ITEM_EDGE, .arrow = COR_ARROW_SUBCLASS },
  { NC_ ("legend", "has broader"), COR_ITEM_EDGE, .arrow = COR_ARROW_BROADER },
  { NC_ ("legend", "subproperty of"), COR_ITEM_EDGE, .arrow = COR_ARROW_SUBPROPERTY },
  { NC_ ("legend", "class"), COR_ITEM_NODE, COR_LOOK_CLASS },
  { NC_ ("legend", "property"), COR_ITEM_NODE, COR_LOOK_PROPERTY },
  { NC_ ("legend", "individual"), COR_ITEM_NODE, COR_LOOK_INDIVIDUAL },
  { NC_ ("legend", "literal"), COR_ITEM_NODE, COR_LOOK_LITERAL },
  { NC_ ("legend", "blank node"), COR_ITEM_NODE, COR_LOOK_BLANK },
  { NC_ ("legend", "folded"), COR_ITEM_NODE, COR_LOOK_FOLDED },
  { NC_ ("legend", "inferred, shown on selection") },
};

static gboolean
explains_edge (CorLegendEntry entry, const CorEdge *edge)
{
  if (entry == COR_LEGEND_CLASH)
    return edge->has_clash;
  if (entry == COR_LEGEND_BADGE)
    return edge->is_shortcut;
  if (entries[entry].arrow != COR_ARROW_NONE)
    return entries[entry].item == COR_ITEM_EDGE && edge->arrow == entries[entry].arrow;
  return edge->kind == entries[entry].kind;
}

gboolean
cor_legend_entry_applies (CorLegendEntry entry, const CorDiagram *diagram)
{
  for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
    if (explains_edge (entry, cor_diagram_get_edge (diagram, i)))
      return TRUE;
  for (guint i = 0; i < cor_diagram_get_n_nodes (diagram); i++)
    if (entries[entry].item == COR_ITEM_NODE &&
        cor_diagram_get_node (diagram, i)->look == entries[entry].look)
      return TRUE;
  return FALSE;
}

const char *
cor_legend_entry_get_label (CorLegendEntry entry)
{
  return g_dpgettext2 (GETTEXT_PACKAGE, "legend", entries[entry].label);
}

void
cor_legend_entry_draw (CorLegendEntry entry, CorPainter *painter, cairo_t *cr)
{
  CorPen pen = cor_painter_get_pen (painter, cr, NULL);
  CorBox box = { 1, 1, COR_LEGEND_SAMPLE_WIDTH - 2, COR_LEGEND_SAMPLE_HEIGHT - 2 };
  CorPoint centre = cor_box_centre (box);

  cairo_save (cr);
  if (entries[entry].item == COR_ITEM_NODE)
    cor_pen_draw_shape (&pen, box, entries[entry].look, COR_STRESS_NONE);
  else if (entries[entry].item == COR_ITEM_EDGE)
    {
      g_autoptr (GArray) line = cor_curve_new (COR_POINT (box.x, centre.y));

      cor_curve_add_line (line, COR_POINT (box.x + box.width, centre.y));
      cor_pen_draw_line (&pen, line, entries[entry].kind, entries[entry].arrow,
                         entry == COR_LEGEND_CLASH ? COR_STRESS_CLASH : COR_STRESS_NONE);
    }
  else
    cor_pen_draw_badge (&pen, cor_box_around (COR_POINT (centre.x + 5, centre.y), 15, 15), "2",
                        pen.palette->edges[COR_EDGE_INFERRED]);
  cairo_restore (cr);
}
