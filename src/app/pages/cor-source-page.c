#include "cor-source-page.h"

#include "cor-data.h"
#include "cor-source-view.h"

struct _CorSourcePage
{
  AdwBin parent_instance;

  CorDocument *document;
  char *name; /* of the file to show, or NULL for the first */
  gboolean is_stale;
  gboolean is_listing;

  GtkWidget *file_bar;
  GtkDropDown *files;
  GtkStringList *file_names;
  CorSourceView *view;
};

G_DEFINE_FINAL_TYPE (CorSourcePage, cor_source_page, ADW_TYPE_BIN)

/* Fills the drop-down. A file that failed to load is in no graph, and comes last. */
static const CorGraphFile *
list_files (CorSourcePage *self, const CorGraph *graph)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) names = NULL;
  guint n_files = cor_graph_get_n_files (graph);
  guint chosen = self->name != NULL ? n_files : 0;

  for (guint i = 0; i < n_files || i == chosen; i++)
    {
      const char *name = i < n_files ? cor_graph_get_file (graph, i)->name : self->name;
      g_autofree char *short_name = cor_location_dup_name (name);

      if (g_strcmp0 (name, self->name) == 0)
        chosen = MIN (chosen, i);
      g_strv_builder_add (builder, short_name);
    }

  names = g_strv_builder_end (builder);
  self->is_listing = TRUE;
  gtk_string_list_splice (self->file_names, 0,
                          g_list_model_get_n_items (G_LIST_MODEL (self->file_names)),
                          (const char *const *) names);
  gtk_drop_down_set_selected (self->files, chosen);
  self->is_listing = FALSE;
  gtk_widget_set_visible (self->file_bar, g_strv_length (names) > 1);
  return chosen < n_files ? cor_graph_get_file (graph, chosen) : NULL;
}

static void
show_line (CorSourcePage *self, guint line)
{
  const CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  const CorGraphFile *file;

  self->is_stale = snapshot == NULL;
  if (self->is_stale)
    return;

  file = list_files (self, cor_snapshot_get_graph (snapshot));
  cor_source_view_show (self->view, file != NULL ? file : &(CorGraphFile){ self->name }, line);
}

static void
on_map (CorSourcePage *self)
{
  if (self->is_stale)
    show_line (self, 0);
}

static void
on_document_changed (CorSourcePage *self)
{
  self->is_stale = TRUE;
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    show_line (self, 0);
}

static void
on_document_opened (CorSourcePage *self)
{
  g_clear_pointer (&self->name, g_free);
}

static void
on_file_chosen (CorSourcePage *self)
{
  const CorSnapshot *snapshot =
      self->is_listing ? NULL : cor_document_get_snapshot (self->document);
  guint index = gtk_drop_down_get_selected (self->files);
  const CorGraphFile *file;

  if (snapshot == NULL || index >= cor_graph_get_n_files (cor_snapshot_get_graph (snapshot)))
    return;

  file = cor_graph_get_file (cor_snapshot_get_graph (snapshot), index);
  g_free (self->name);
  self->name = g_strdup (file->name);
  cor_source_view_show (self->view, file, 0);
}

static void
cor_source_page_finalize (GObject *object)
{
  CorSourcePage *self = COR_SOURCE_PAGE (object);

  g_clear_object (&self->document);
  g_free (self->name);

  G_OBJECT_CLASS (cor_source_page_parent_class)->finalize (object);
}

static gboolean
cor_source_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (COR_SOURCE_PAGE (widget)->view));
}

static void
cor_source_page_class_init (CorSourcePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = cor_source_page_finalize;
  widget_class->grab_focus = cor_source_page_grab_focus;

  g_type_ensure (COR_TYPE_SOURCE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("source-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorSourcePage, file_bar);
  gtk_widget_class_bind_template_child (widget_class, CorSourcePage, files);
  gtk_widget_class_bind_template_child (widget_class, CorSourcePage, file_names);
  gtk_widget_class_bind_template_child (widget_class, CorSourcePage, view);
  gtk_widget_class_bind_template_callback (widget_class, on_map);
}

static void
cor_source_page_init (CorSourcePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
cor_source_page_bind (CorSourcePage *self, CorDocument *document)
{
  self->document = g_object_ref (document);
  cor_source_view_bind (self->view, cor_document_get_activity (document));
  cor_follow (self->files, "notify::selected", on_file_chosen, self);
  cor_follow (document, "opened", on_document_opened, self);
  cor_follow (document, "changed", on_document_changed, self);
}

void
cor_source_page_show (CorSourcePage *self, const char *name, guint line)
{
  g_free (self->name);
  self->name = g_strdup (name);
  show_line (self, line);
}
