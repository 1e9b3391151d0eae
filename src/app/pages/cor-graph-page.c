#include "config.h"

#include "cor-graph-page.h"

#include "cor-data.h"
#include "cor-graph-menu.h"
#include "cor-legend-bar.h"
#include "cor-summary.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

struct _CorGraphPage
{
  AdwBin parent_instance;

  CorWorkspace *workspace;
  CorExplorer *explorer;
  GtkWidget *menu;

  CorCanvas *canvas;
  GtkWidget *spinner;
  GtkWidget *nothing;
  CorLegendBar *legend;
};

G_DEFINE_FINAL_TYPE (CorGraphPage, cor_graph_page, ADW_TYPE_BIN)

static const CorDiagram *
get_diagram (CorGraphPage *self)
{
  const CorScene *scene = cor_explorer_get_scene (self->explorer);

  return scene != NULL ? cor_scene_get_diagram (scene) : NULL;
}

static const char *
explain_nothing (CorGraphPage *self)
{
  if (cor_store_get_size (cor_names_get_store (cor_explorer_get_names (self->explorer))) > 0)
    return _ ("The Show menu hides all triples, or they are switched off.");
  return _ (
      "The file was read, and holds no triples. Prefixes or a JSON-LD context alone say nothing.");
}

static void
on_scene_changed (CorGraphPage *self, gboolean is_new_place)
{
  const CorDiagram *diagram = get_diagram (self);

  cor_canvas_set_scene (self->canvas, cor_explorer_get_scene (self->explorer), is_new_place);
  cor_legend_bar_set_diagram (self->legend, diagram);
  gtk_widget_set_visible (self->spinner, diagram == NULL);
  gtk_widget_set_visible (self->nothing, diagram != NULL && cor_diagram_get_n_nodes (diagram) == 0);
  if (gtk_widget_get_visible (self->nothing))
    adw_status_page_set_description (ADW_STATUS_PAGE (self->nothing), explain_nothing (self));
}

static void
on_selection_changed (CorGraphPage *self)
{
  cor_canvas_set_selection (self->canvas, cor_explorer_get_selected (self->explorer),
                            cor_explorer_get_marks (self->explorer));
}

static void
on_step_pointed (CorGraphPage *self, guint number)
{
  cor_canvas_set_hovered (self->canvas, cor_workspace_find_step (self->workspace, number));
}

static void
on_pointed (CorGraphPage *self, const CorItem *item)
{
  cor_workspace_point_at_step (self->workspace, cor_workspace_number_item (self->workspace, *item));
  cor_canvas_set_hovered (self->canvas, *item);
}

static void
on_describe (CorGraphPage *self, const CorItem *item, GtkTooltip *tooltip)
{
  const CorNode *node =
      item->kind == COR_ITEM_NODE ? cor_diagram_get_node (get_diagram (self), item->index) : NULL;
  g_autofree char *markup = NULL;

  if (node == NULL || node->term == COR_TERM_NONE || node->look > COR_LOOK_INDIVIDUAL)
    return;

  markup = cor_summarize_term (cor_explorer_get_names (self->explorer), node->term,
                               _ ("Click for details, double-click to focus"));
  cor_tooltip_set_paragraph (tooltip, markup);
}

static void
on_selected (CorGraphPage *self, const CorItem *item)
{
  cor_workspace_choose_item (self->workspace, *item);
}

static void
on_opened (CorGraphPage *self, const CorItem *item)
{
  g_autofree char *term = cor_workspace_spell_item (self->workspace, *item);

  if (term != NULL)
    cor_workspace_focus (self->workspace, term);
}

static void
on_acted (CorGraphPage *self, const CorItem *item, CorNodeAction action)
{
  g_autoptr (CorView) view = cor_view_copy (cor_explorer_get_view (self->explorer));

  /* The terms of an older scene are numbered differently. */
  if (item->kind != COR_ITEM_NODE || !cor_explorer_is_current (self->explorer))
    return;

  cor_node_apply (cor_diagram_get_node (get_diagram (self), item->index), action, view);
  cor_explorer_set_view (self->explorer, view);
}

/* By its key, since the scene may have changed while the menu was open. */
static void
act_on_node (GtkWidget *widget, const char *name, GVariant *parameter)
{
  CorGraphPage *self = COR_GRAPH_PAGE (widget);
  const char *key;
  guint action;
  CorItem item;

  g_variant_get (parameter, "(^&ayu)", &key, &action);
  item = get_diagram (self) != NULL ? cor_diagram_find_key (get_diagram (self), key) : COR_NO_ITEM;
  on_acted (self, &item, action);
}

static void
on_menu (CorGraphPage *self, const CorItem *item, const GdkRectangle *place)
{
  g_autoptr (GMenuModel) model = NULL;

  if (get_diagram (self) == NULL)
    return;

  model = cor_graph_menu_new (self->workspace, *item);
  gtk_popover_menu_set_menu_model (GTK_POPOVER_MENU (self->menu), model);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->menu), place);
  gtk_popover_popup (GTK_POPOVER (self->menu));

  /* The menu's commands about a proof need it to be the one in the panel. */
  if (item->kind == COR_ITEM_EDGE)
    cor_workspace_choose_item (self->workspace, *item);
}

static void
cor_graph_page_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  CorGraphPage *self = COR_GRAPH_PAGE (widget);

  gtk_widget_allocate (adw_bin_get_child (ADW_BIN (self)), width, height, baseline, NULL);
  gtk_popover_present (GTK_POPOVER (self->menu));
  cor_explorer_set_canvas_size (self->explorer, gtk_widget_get_width (GTK_WIDGET (self->canvas)),
                                gtk_widget_get_height (GTK_WIDGET (self->canvas)));
}

static void
cor_graph_page_measure (GtkWidget *widget,
                        GtkOrientation orientation,
                        int for_size,
                        int *minimum,
                        int *natural,
                        int *minimum_baseline,
                        int *natural_baseline)
{
  gtk_widget_measure (adw_bin_get_child (ADW_BIN (widget)), orientation, -1, minimum, natural, NULL,
                      NULL);
}

static void
update_font (CorGraphPage *self)
{
  g_autofree char *font = cor_font_dup_current ();

  cor_explorer_set_font (self->explorer, font);
}

static void
cor_graph_page_dispose (GObject *object)
{
  CorGraphPage *self = COR_GRAPH_PAGE (object);

  g_clear_pointer (&self->menu, gtk_widget_unparent);

  G_OBJECT_CLASS (cor_graph_page_parent_class)->dispose (object);
}

static void
cor_graph_page_finalize (GObject *object)
{
  g_clear_object (&COR_GRAPH_PAGE (object)->workspace);

  G_OBJECT_CLASS (cor_graph_page_parent_class)->finalize (object);
}

static gboolean
cor_graph_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (COR_GRAPH_PAGE (widget)->canvas));
}

static void
cor_graph_page_class_init (CorGraphPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cor_graph_page_dispose;
  G_OBJECT_CLASS (klass)->finalize = cor_graph_page_finalize;
  widget_class->grab_focus = cor_graph_page_grab_focus;
  widget_class->measure = cor_graph_page_measure;
  widget_class->size_allocate = cor_graph_page_size_allocate;

  g_type_ensure (COR_TYPE_CANVAS);
  g_type_ensure (COR_TYPE_LEGEND_BAR);
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("graph-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorGraphPage, canvas);
  gtk_widget_class_bind_template_child (widget_class, CorGraphPage, spinner);
  gtk_widget_class_bind_template_child (widget_class, CorGraphPage, nothing);
  gtk_widget_class_bind_template_child (widget_class, CorGraphPage, legend);
  gtk_widget_class_bind_template_callback (widget_class, on_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_opened);
  gtk_widget_class_bind_template_callback (widget_class, on_acted);
  gtk_widget_class_bind_template_callback (widget_class, on_pointed);
  gtk_widget_class_bind_template_callback (widget_class, on_menu);
  gtk_widget_class_bind_template_callback (widget_class, on_describe);
  gtk_widget_class_install_action (widget_class, "graph.act", "(ayu)", act_on_node);
}

static void
cor_graph_page_init (CorGraphPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);

  self->menu =
      g_object_new (GTK_TYPE_POPOVER_MENU, "has-arrow", FALSE, "halign", GTK_ALIGN_START, NULL);
  gtk_widget_set_parent (self->menu, GTK_WIDGET (self));
}

void
cor_graph_page_bind (CorGraphPage *self, CorWorkspace *workspace)
{
  self->workspace = g_object_ref (workspace);
  self->explorer = cor_workspace_get_explorer (workspace);

  cor_follow (self->explorer, "scene-changed", on_scene_changed, self);
  cor_follow (self->explorer, "selection-changed", on_selection_changed, self);
  cor_follow (workspace, "pointed", on_step_pointed, self);
  cor_follow (gtk_settings_get_default (), "notify::gtk-font-name", update_font, self);
  cor_follow (gtk_settings_get_default (), "notify::gtk-xft-dpi", update_font, self);
  update_font (self);
}

CorCanvas *
cor_graph_page_get_canvas (CorGraphPage *self)
{
  return self->canvas;
}

void
cor_graph_page_expect_resize (CorGraphPage *self)
{
  cor_explorer_set_canvas_size (self->explorer, 0, 0);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}
