#include "config.h"

#include "cor-show-popover.h"

#include "cor-data.h"
#include "cor-spelling.h"
#include "cor-tally-list.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

struct _CorShowPopover
{
  GtkPopover parent_instance;

  CorWorkspace *workspace;
  CorExplorer *explorer;
  CorJob *counting;
  CorJob *sizing;
  CorSnapshot *snapshot; /* the one that was counted */
  CorCensus *census;
  gboolean is_updating;

  GtkBox *kinds;
  GtkBox *lists;
  GtkCheckButton *merge_equal;
  GtkToggleButton *automatic;
  GtkToggleButton *hierarchy;
  GtkToggleButton *force;
  GtkWidget *depth_row;
  GtkAdjustment *depth;
};

G_DEFINE_FINAL_TYPE (CorShowPopover, cor_show_popover, GTK_TYPE_POPOVER)

typedef struct
{
  CorSnapshot *snapshot;
  CorView *view;
  CorCensus *census;
  guint n_nodes;
  guint n_edges;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_snapshot_unref (request->snapshot);
  cor_view_free (request->view);
  g_clear_pointer (&request->census, cor_census_free);
  g_free (request);
}

static void
start (CorShowPopover *self, CorJob *job)
{
  CorSnapshot *snapshot = cor_document_get_snapshot (cor_workspace_get_document (self->workspace));
  Request *request;

  if (snapshot == NULL)
    return;

  request = g_new0 (Request, 1);
  request->snapshot = cor_snapshot_ref (snapshot);
  request->view = cor_view_copy (cor_explorer_get_view (self->explorer));
  cor_job_start (job, request);
}

static void
on_kind_toggled (CorShowPopover *self, GtkCheckButton *button)
{
  g_autoptr (CorView) view = cor_view_copy (cor_explorer_get_view (self->explorer));
  CorShow kind = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (button), "kind"));

  view->show = gtk_check_button_get_active (button) ? view->show | kind : view->show & ~kind;
  cor_explorer_set_view (self->explorer, view);
}

static void
on_option_changed (CorShowPopover *self)
{
  g_autoptr (CorView) view = cor_view_copy (cor_explorer_get_view (self->explorer));

  view->layout =
      gtk_toggle_button_get_active (self->force) ? COR_LAYOUT_FORCE : COR_LAYOUT_AUTOMATIC;
  if (gtk_toggle_button_get_active (self->hierarchy))
    view->layout = COR_LAYOUT_HIERARCHY;
  view->merge_equal = gtk_check_button_get_active (self->merge_equal);
  view->depth = (guint) gtk_adjustment_get_value (self->depth);

  if (!self->is_updating && !cor_view_equal (view, cor_explorer_get_view (self->explorer)))
    cor_explorer_set_view (self->explorer, view);
}

static void
add_kind (CorShowPopover *self, const char *name, CorShow kind, guint count)
{
  GtkWidget *button =
      cor_counted_check_new (name, self->census != NULL ? (gint64) count : -1,
                             (cor_explorer_get_view (self->explorer)->show & kind) != 0);

  g_object_set_data (G_OBJECT (button), "kind", GUINT_TO_POINTER (kind));
  cor_follow (button, "toggled", on_kind_toggled, self);
  gtk_box_append (self->kinds, button);
}

static void
add_list (CorShowPopover *self, const char *title, GArray *tallies, CorViewSet set)
{
  gtk_box_append (self->lists,
                  cor_tally_list_new (title, tallies, set, self->snapshot, self->explorer));
}

static void
rebuild (CorShowPopover *self)
{
  const CorView *view = cor_explorer_get_view (self->explorer);
  const CorCensus *census = self->census != NULL ? self->census : &(CorCensus){ 0 };
  const CorRecipe *recipe = cor_document_get_recipe (cor_workspace_get_document (self->workspace));

  self->is_updating = TRUE;
  gtk_toggle_button_set_active (
      (GtkToggleButton *[]){ self->automatic, self->hierarchy, self->force }[view->layout], TRUE);
  gtk_check_button_set_active (self->merge_equal, view->merge_equal);
  gtk_adjustment_set_value (self->depth, view->depth);
  self->is_updating = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->merge_equal), recipe->regime == COR_REGIME_OWL2_RL);
  gtk_widget_set_visible (self->depth_row, view->kind == COR_VIEW_FOCUS);

  cor_box_remove_all (self->kinds);
  add_kind (self, _ ("Asserted"), COR_SHOW_ASSERTED, census->asserted);
  add_kind (self, _ ("Inferred"), COR_SHOW_INFERRED, census->inferred);
  add_kind (self, _ ("Trivial"), COR_SHOW_TRIVIAL, census->trivial);
  add_kind (self, _ ("Literals"), COR_SHOW_LITERALS, census->literals);
  add_kind (self, _ ("Annotations"), COR_SHOW_ANNOTATIONS, census->annotations);

  cor_box_remove_all (self->lists);
  if (self->census == NULL)
    return;
  add_list (self, _ ("Predicates"), census->predicates, COR_VIEW_HIDDEN_PREDICATES);
  add_list (self, _ ("Rules"), census->rules, COR_VIEW_HIDDEN_RULES);
  add_list (self, _ ("Files"), census->files, COR_VIEW_HIDDEN_FILES);
  add_list (self, _ ("Named Graphs"), census->graphs, COR_VIEW_HIDDEN_GRAPHS);
}

static gboolean
count (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  request->census = cor_census_new (request->snapshot->closure, cancellable, error);
  return request->census != NULL;
}

static void
on_counted (gpointer owner, gpointer data, const GError *error)
{
  CorShowPopover *self = owner;
  Request *request = data;

  if (error != NULL)
    return;

  g_clear_pointer (&self->census, cor_census_free);
  self->census = g_steal_pointer (&request->census);
  cor_set_snapshot (&self->snapshot, request->snapshot);
  rebuild (self);
}

static void
forget_census (CorShowPopover *self)
{
  g_clear_pointer (&self->census, cor_census_free);
  cor_set_snapshot (&self->snapshot, NULL);
}

static void
refresh (CorShowPopover *self)
{
  if (self->census == NULL)
    start (self, self->counting);
  rebuild (self);
}

static void
on_document_changed (CorShowPopover *self)
{
  cor_job_drop (self->counting);
  cor_box_remove_all (self->lists);
  forget_census (self);
  if (gtk_widget_get_visible (GTK_WIDGET (self)))
    refresh (self);
}

static gboolean
size_up (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  cor_progress_report (progress, COR_STAGE_DRAWING, 0, -1);
  return cor_count_everything (request->snapshot->closure, request->view, &request->n_nodes,
                               &request->n_edges, cancellable, error);
}

static void
show_everything (CorShowPopover *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.everything", NULL);
}

static void
on_sized_up (gpointer owner, gpointer data, const GError *error)
{
  Request *request = data;
  g_autofree char *nodes = NULL;
  g_autofree char *edges = NULL;
  g_autofree char *limit = cor_spell_count (COR_EVERYTHING_LIMIT);
  AdwMessageDialog *dialog;

  if (error != NULL)
    return;
  if (request->n_nodes <= COR_EVERYTHING_LARGE)
    {
      show_everything (owner);
      return;
    }

  nodes = cor_spell_count (request->n_nodes);
  edges = cor_spell_count (request->n_edges);
  dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (owner)),
                                                       _ ("Draw Everything?"), NULL));
  if (request->n_nodes > COR_EVERYTHING_LIMIT)
    adw_message_dialog_format_body (
        dialog,
        _ ("That is %s nodes and %s edges. Only %s nodes can be drawn, and they will be hard to "
           "read. The Triples page lists everything."),
        nodes, edges, limit);
  else
    adw_message_dialog_format_body (dialog,
                                    _ ("That is %s nodes and %s edges. They may take a while to "
                                       "lay out, and will be hard to read."),
                                    nodes, edges);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "draw", _ ("_Draw"), NULL);
  cor_follow (dialog, "response::draw", show_everything, owner);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
ask_for_everything (CorShowPopover *self)
{
  gtk_popover_popdown (GTK_POPOVER (self));
  start (self, self->sizing);
}

static void
cor_show_popover_dispose (GObject *object)
{
  CorShowPopover *self = COR_SHOW_POPOVER (object);

  g_clear_pointer (&self->counting, cor_job_free);
  g_clear_pointer (&self->sizing, cor_job_free);
  forget_census (self);
  g_clear_object (&self->workspace);

  G_OBJECT_CLASS (cor_show_popover_parent_class)->dispose (object);
}

static void
cor_show_popover_class_init (CorShowPopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cor_show_popover_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("show-popover.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorShowPopover, kinds);
  gtk_widget_class_bind_template_child (widget_class, CorShowPopover, lists);
  gtk_widget_class_bind_template_child (widget_class, CorShowPopover, merge_equal);
  gtk_widget_class_bind_template_child (widget_class, CorShowPopover, automatic);
  gtk_widget_class_bind_template_child (widget_class, CorShowPopover, hierarchy);
  gtk_widget_class_bind_template_child (widget_class, CorShowPopover, force);
  gtk_widget_class_bind_template_child (widget_class, CorShowPopover, depth_row);
  gtk_widget_class_bind_template_child (widget_class, CorShowPopover, depth);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
  gtk_widget_class_bind_template_callback (widget_class, on_option_changed);
  gtk_widget_class_bind_template_callback (widget_class, ask_for_everything);
}

static void
cor_show_popover_init (CorShowPopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
cor_show_popover_bind (CorShowPopover *self, CorWorkspace *workspace)
{
  static const CorJobKind counting = { count, on_counted, free_request, .is_quiet = TRUE };
  static const CorJobKind sizing = { size_up, on_sized_up, free_request };
  CorDocument *document = cor_workspace_get_document (workspace);

  self->workspace = g_object_ref (workspace);
  self->explorer = cor_workspace_get_explorer (workspace);
  self->counting = cor_job_new (cor_document_get_activity (document), &counting, self);
  self->sizing = cor_job_new (cor_document_get_activity (document), &sizing, self);
  cor_follow (document, "opened", on_document_changed, self);
  cor_follow (document, "changed", on_document_changed, self);
}
