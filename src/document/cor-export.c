#include "config.h"

#include "cor-export.h"

#include "cor-logic.h"
#include "cor-output-file.h"
#include "cor-proof-export.h"

#include <glib/gi18n-lib.h>

struct _CorExport
{
  CorExportKind kind;
  CorSnapshot *snapshot;
  char *path;
  char *format;
  GPtrArray *warnings;

  CorScene *scene;
  CorItem selected;
  GArray *marks;

  CorTripleKind triple_kind;

  CorOutline *outline;
  CorNotation notation;
};

static void
append_syntaxes (GArray *formats, const CorOutputSyntax *(*list) (guint *) )
{
  guint n_syntaxes = 0;
  const CorOutputSyntax *syntaxes = list (&n_syntaxes);

  for (guint i = 0; i < n_syntaxes; i++)
    g_array_append_vals (
        formats, &(CorExportFormat){ syntaxes[i].name, syntaxes[i].title, syntaxes[i].extension },
        1);
}

GArray *
cor_export_list_formats (CorExportKind kind)
{
  const CorExportFormat pictures[] = { { "svg", "SVG", "svg" },
                                       { "png", "PNG", "png" },
                                       { "pdf", "PDF", "pdf" },
                                       { "dot", "Graphviz DOT", "dot" } };
  const CorExportFormat proofs[] = { { "text", _ ("Text"), "txt" }, { "json", "JSON", "json" } };
  GArray *formats = g_array_new (FALSE, FALSE, sizeof (CorExportFormat));

  switch (kind)
    {
    case COR_EXPORT_PICTURE:
      return g_array_append_vals (formats, pictures, G_N_ELEMENTS (pictures));
    case COR_EXPORT_PROOF:
      return g_array_append_vals (formats, proofs, G_N_ELEMENTS (proofs));
    default:
      append_syntaxes (formats, cor_output_syntax_list);
      append_syntaxes (formats, cor_logic_syntax_list);
      return formats;
    }
}

static CorExport *
new_export (CorExportKind kind, CorSnapshot *snapshot)
{
  CorExport *self = g_new0 (CorExport, 1);

  self->kind = kind;
  self->snapshot = cor_snapshot_ref (snapshot);
  self->warnings = g_ptr_array_new_with_free_func (g_free);
  return self;
}

CorExport *
cor_export_new_picture (CorSnapshot *snapshot, CorScene *scene, CorItem selected, GArray *marks)
{
  CorExport *self = new_export (COR_EXPORT_PICTURE, snapshot);

  self->scene = cor_scene_ref (scene);
  self->selected = selected;
  self->marks = marks != NULL ? g_array_ref (marks) : g_array_new (FALSE, FALSE, sizeof (CorMark));
  return self;
}

CorExport *
cor_export_new_triples (CorSnapshot *snapshot, CorTripleKind kind)
{
  CorExport *self = new_export (COR_EXPORT_TRIPLES, snapshot);

  self->triple_kind = kind;
  return self;
}

CorExport *
cor_export_new_proof (CorSnapshot *snapshot, CorOutline *outline, CorNotation notation)
{
  CorExport *self = new_export (COR_EXPORT_PROOF, snapshot);

  self->outline = cor_outline_ref (outline);
  self->notation = notation;
  return self;
}

void
cor_export_free (CorExport *self)
{
  cor_snapshot_unref (self->snapshot);
  g_free (self->path);
  g_free (self->format);
  g_ptr_array_unref (self->warnings);
  g_clear_pointer (&self->scene, cor_scene_unref);
  g_clear_pointer (&self->marks, g_array_unref);
  g_clear_pointer (&self->outline, cor_outline_unref);
  g_free (self);
}

void
cor_export_set_target (CorExport *self, const char *path, const char *format)
{
  g_return_if_fail (self->path == NULL);

  self->path = g_strdup (path);
  self->format = g_strdup (format);
}

const char *
cor_export_get_path (const CorExport *self)
{
  return self->path;
}

static gboolean
refuse_format (const CorExport *self, GError **error)
{
  g_set_error (error, COR_ERROR, COR_ERROR_INPUT, _ ("This cannot be exported as “%s”"),
               self->format);
  return FALSE;
}

static gboolean
write_picture (CorExport *self, GOutputStream *stream, GCancellable *cancellable, GError **error)
{
  CorSceneState state = { .selected = self->selected,
                          .marks = (const CorMark *) self->marks->data,
                          .n_marks = self->marks->len };
  CorPictureOptions options = { 0 };

  if (!cor_picture_format_from_name (self->format, &options.format))
    return refuse_format (self, error);
  return cor_picture_write (self->scene, &state, &options, stream, cancellable, error);
}

static gboolean
is_legal (CorTripleId id, CorTriple triple, gpointer dictionary)
{
  return cor_dictionary_is_legal_triple (dictionary, triple);
}

static gboolean
write_triples (CorExport *self,
               GOutputStream *stream,
               CorProgress *progress,
               GCancellable *cancellable,
               GError **error)
{
  const CorSnapshot *snapshot = self->snapshot;
  const CorOutputSyntax *syntax = cor_output_syntax_lookup (self->format);
  const CorOutputSyntax *logic = cor_logic_syntax_lookup (self->format);
  CorTripleSelection selection = { self->triple_kind, .sort_column = COR_COLUMN_SOURCE };
  g_autoptr (GArray) ids = cor_select_triples (snapshot, &selection, progress, cancellable, error);
  g_autoptr (CorStore) nothing = cor_store_new ();
  CorWriteRequest request = {
    .dictionary = cor_snapshot_get_dictionary (snapshot),
    .prefixes = cor_names_get_prefixes (snapshot->names),
    .graph = cor_snapshot_get_graph (snapshot),
    .filter = is_legal,
    .filter_data = cor_snapshot_get_dictionary (snapshot),
    .progress = progress,
    .warnings = self->warnings,
  };

  if (ids == NULL)
    return FALSE;

  /* To the writer, no ids means all triples. */
  request.store = ids->len > 0 ? cor_snapshot_get_store (snapshot) : nothing;
  request.ids = (const CorTripleId *) ids->data;
  request.n_ids = ids->len;

  if (syntax != NULL)
    return cor_write_triples (&request, syntax, stream, cancellable, error);
  if (logic != NULL)
    return cor_write_logic (&request, logic, stream, cancellable, error);
  return refuse_format (self, error);
}

static gboolean
write_proof (CorExport *self, GOutputStream *stream, GCancellable *cancellable, GError **error)
{
  g_autofree char *text = NULL;

  if (g_str_equal (self->format, "json"))
    text = cor_outline_to_json (self->outline);
  else if (g_str_equal (self->format, "text"))
    text = cor_outline_to_text (self->outline, self->notation);
  else
    return refuse_format (self, error);
  return g_output_stream_write_all (stream, text, strlen (text), NULL, cancellable, error);
}

static gboolean
write_content (CorExport *self,
               GOutputStream *stream,
               CorProgress *progress,
               GCancellable *cancellable,
               GError **error)
{
  switch (self->kind)
    {
    case COR_EXPORT_PICTURE:
      return write_picture (self, stream, cancellable, error);
    case COR_EXPORT_PROOF:
      return write_proof (self, stream, cancellable, error);
    default:
      return write_triples (self, stream, progress, cancellable, error);
    }
}

gboolean
cor_export_write (CorExport *self, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorOutputFile) file = NULL;

  cor_progress_report (progress, COR_STAGE_WRITING, 0, -1);
  if (cor_output_file_check_not_source (self->path, cor_snapshot_get_graph (self->snapshot), error))
    file = cor_output_file_open (self->path, error);

  return file != NULL &&
         write_content (self, cor_output_file_get_stream (file), progress, cancellable, error) &&
         !g_cancellable_set_error_if_cancelled (cancellable, error) &&
         cor_output_file_commit (file, error);
}

const char *
cor_export_get_warning (const CorExport *self)
{
  return self->warnings->len > 0 ? g_ptr_array_index (self->warnings, 0) : NULL;
}
