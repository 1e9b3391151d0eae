#include "cor-sidebar.h"

#include "cor-data.h"
#include "cor-query.h"
#include "cor-report-view.h"
#include "cor-reports.h"
#include "cor-term-tree.h"

#define MAX_RESULTS 100

struct _CorSidebar
{
  AdwBin parent_instance;

  CorWorkspace *workspace;
  CorDocument *document;
  CorJob *planting;
  CorJob *searching;
  CorReporter *files_reporter;
  gboolean has_chosen_page;
  gboolean activates_result; /* Enter came before the results did */
  CorTerm revealed;

  GtkEditable *entry;
  GtkStack *modes;
  GtkStack *pages;
  CorTermTree *classes;
  CorTermTree *properties;
  CorTermTree *data;
  CorTermTree *results;
  CorReportView *files;
};

G_DEFINE_FINAL_TYPE (CorSidebar, cor_sidebar, ADW_TYPE_BIN)

typedef struct
{
  CorSnapshot *snapshot;
  char *text;
  CorForest *forests[COR_N_FORESTS];
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_snapshot_unref (request->snapshot);
  g_free (request->text);
  for (CorForestKind kind = 0; kind < COR_N_FORESTS; kind++)
    g_clear_pointer (&request->forests[kind], cor_forest_unref);
  g_free (request);
}

static void
start (CorSidebar *self, CorJob *job)
{
  Request request = { cor_snapshot_ref (cor_document_get_snapshot (self->document)),
                      g_strdup (gtk_editable_get_text (self->entry)) };

  cor_job_start (job, g_memdup2 (&request, sizeof request));
}

static CorTermTree *
get_tree (CorSidebar *self, CorForestKind kind)
{
  return (CorTermTree *[]){ self->classes, self->properties, self->data, self->results }[kind];
}

static gboolean
is_current (CorSidebar *self, CorTermTree *tree)
{
  return cor_term_tree_get_forest (tree) != NULL &&
         cor_forest_get_snapshot (cor_term_tree_get_forest (tree)) ==
             cor_document_get_snapshot (self->document);
}

/* Selects the focus in each tree, and turns to one that has it. */
static void
reveal_focus (CorSidebar *self)
{
  CorTerm focus = cor_explorer_get_view (cor_workspace_get_explorer (self->workspace))->focus;
  GtkWidget *visible = gtk_stack_get_visible_child (self->pages);
  GtkWidget *chosen = NULL;

  if (focus == self->revealed || !is_current (self, self->classes))
    return;

  self->revealed = focus;
  for (CorForestKind kind = 0; kind < COR_FOREST_FLAT; kind++)
    if (cor_term_tree_reveal (get_tree (self, kind), focus) &&
        (chosen == NULL || GTK_WIDGET (get_tree (self, kind)) == visible))
      chosen = GTK_WIDGET (get_tree (self, kind));
  if (chosen != NULL && COR_IS_TERM_TREE (visible))
    gtk_stack_set_visible_child (self->pages, chosen);
}

static gboolean
plant (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  for (CorForestKind kind = 0; kind < COR_FOREST_FLAT; kind++)
    if ((request->forests[kind] = cor_forest_new (request->snapshot, kind, cancellable, error)) ==
        NULL)
      return FALSE;
  return TRUE;
}

static void
on_planted (gpointer owner, gpointer data, const GError *error)
{
  CorSidebar *self = owner;
  Request *request = data;

  if (error != NULL)
    return;

  for (CorForestKind kind = 0; kind < COR_FOREST_FLAT; kind++)
    cor_term_tree_set_forest (get_tree (self, kind), request->forests[kind]);

  if (!self->has_chosen_page)
    gtk_stack_set_visible_child (
        self->pages, GTK_WIDGET (get_tree (self, cor_forest_choose_first (request->forests))));
  self->has_chosen_page = TRUE;
  self->revealed = COR_TERM_NONE;
  reveal_focus (self);
}

static gboolean
search (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;
  g_autoptr (CorQuery) query = cor_query_new (request->snapshot, request->text, cancellable, error);
  g_autoptr (GArray) terms = NULL;
  guint n_matches;

  if (query == NULL)
    return FALSE;

  terms = cor_query_find_terms (query, MAX_RESULTS, &n_matches);
  request->forests[COR_FOREST_FLAT] = cor_forest_new_flat (request->snapshot, terms, n_matches);
  return TRUE;
}

/* Ends the search, and hands the keyboard to the picture. */
static void
open_result (CorSidebar *self)
{
  if (!cor_term_tree_activate (self->results))
    return;

  gtk_editable_set_text (self->entry, "");
  gtk_widget_activate_action (GTK_WIDGET (self), "win.page", "s", "graph");
}

static void
on_searched (gpointer owner, gpointer data, const GError *error)
{
  CorSidebar *self = owner;

  if (error != NULL)
    return;

  cor_term_tree_set_forest (self->results, ((Request *) data)->forests[COR_FOREST_FLAT]);
  gtk_stack_set_visible_child_name (self->modes, "results");
  if (self->activates_result)
    open_result (self);
  self->activates_result = FALSE;
}

static void
on_text_changed (CorSidebar *self)
{
  self->activates_result = FALSE;
  if (*gtk_editable_get_text (self->entry) != '\0' &&
      cor_document_get_snapshot (self->document) != NULL)
    start (self, self->searching);
  else
    {
      cor_job_drop (self->searching);
      cor_term_tree_set_forest (self->results, NULL);
      gtk_stack_set_visible_child_name (self->modes, "browse");
    }
}

static void
on_enter (CorSidebar *self)
{
  self->activates_result = cor_job_is_running (self->searching);
  if (!self->activates_result)
    open_result (self);
}

static void
on_search_started (CorSidebar *self)
{
  if (gtk_widget_get_focus_child (GTK_WIDGET (self->entry)) == NULL)
    {
      gtk_widget_grab_focus (GTK_WIDGET (self->entry));
      gtk_editable_set_position (self->entry, -1);
    }
}

static void
on_stop_search (CorSidebar *self)
{
  gtk_editable_set_text (self->entry, "");
}

static void
on_document_opened (CorSidebar *self)
{
  cor_job_drop (self->planting);
  on_stop_search (self);
  for (CorForestKind kind = 0; kind < COR_N_FORESTS; kind++)
    cor_term_tree_set_forest (get_tree (self, kind), NULL);
  self->has_chosen_page = FALSE;
}

static void
on_document_changed (CorSidebar *self)
{
  start (self, self->planting);
  on_text_changed (self);
}

static void
show_files (CorSidebar *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self->files)))
    cor_report_view_set_report (self->files, cor_reporter_get_report (self->files_reporter));
}

static void
cor_sidebar_dispose (GObject *object)
{
  CorSidebar *self = COR_SIDEBAR (object);

  g_clear_pointer (&self->planting, cor_job_free);
  g_clear_pointer (&self->searching, cor_job_free);
  g_clear_object (&self->files_reporter);
  g_clear_object (&self->workspace);

  G_OBJECT_CLASS (cor_sidebar_parent_class)->dispose (object);
}

static void
cor_sidebar_class_init (CorSidebarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cor_sidebar_dispose;

  g_type_ensure (COR_TYPE_TERM_TREE);
  g_type_ensure (COR_TYPE_REPORT_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("sidebar.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorSidebar, entry);
  gtk_widget_class_bind_template_child (widget_class, CorSidebar, modes);
  gtk_widget_class_bind_template_child (widget_class, CorSidebar, pages);
  gtk_widget_class_bind_template_child (widget_class, CorSidebar, classes);
  gtk_widget_class_bind_template_child (widget_class, CorSidebar, properties);
  gtk_widget_class_bind_template_child (widget_class, CorSidebar, data);
  gtk_widget_class_bind_template_child (widget_class, CorSidebar, results);
  gtk_widget_class_bind_template_child (widget_class, CorSidebar, files);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_enter);
  gtk_widget_class_bind_template_callback (widget_class, on_stop_search);
  gtk_widget_class_bind_template_callback (widget_class, show_files);
}

static void
cor_sidebar_init (CorSidebar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
cor_sidebar_bind (CorSidebar *self, CorWorkspace *workspace)
{
  static const CorJobKind planting = { plant, on_planted, free_request, .is_quiet = TRUE };
  static const CorJobKind searching = { search, on_searched, free_request, .is_quiet = TRUE };

  self->workspace = g_object_ref (workspace);
  self->document = cor_workspace_get_document (workspace);
  self->planting = cor_job_new (cor_document_get_activity (self->document), &planting, self);
  self->searching = cor_job_new (cor_document_get_activity (self->document), &searching, self);
  self->files_reporter = cor_reporter_new (self->document, TRUE);
  cor_reporter_run (self->files_reporter, cor_report_files, NULL, 0);

  cor_follow (self->entry, "search-started", on_search_started, self);
  cor_follow (self->document, "opened", on_document_opened, self);
  cor_follow (self->document, "changed", on_document_changed, self);
  cor_follow (self->files_reporter, "changed", show_files, self);
  cor_follow (cor_workspace_get_explorer (workspace), "view-changed", reveal_focus, self);
}

void
cor_sidebar_capture_typing (CorSidebar *self, GtkWidget *widget)
{
  gtk_search_entry_set_key_capture_widget (GTK_SEARCH_ENTRY (self->entry), widget);
}

void
cor_sidebar_start_search (CorSidebar *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_editable_select_region (self->entry, 0, -1);
}
