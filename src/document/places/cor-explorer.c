#include "cor-explorer.h"

#include "cor-history.h"

struct _CorExplorer
{
  GObject parent_instance;

  CorDocument *document;
  CorSnapshot *snapshot;
  CorHistory *history;
  CorHighlight *highlight;
  GArray *clashes;
  char *font;
  int width;
  int height;

  CorJob *layout;
  gboolean is_arriving; /* at a new place, whose first scene is still to come */
  int steps_taken;      /* through the history, from the place of the scene */

  CorScene *scene;
  CorSnapshot *scene_snapshot;
  CorNames *scene_names;
  gboolean scene_has_guests;
  CorItem selected;
  GArray *marks;
};

G_DEFINE_FINAL_TYPE (CorExplorer, cor_explorer, G_TYPE_OBJECT)

typedef struct
{
  CorSnapshot *snapshot;
  CorView *view;
  CorHighlight *brought_in;
  GArray *clashes;
  CorScene *previous;
  char *font;
  CorScene *scene;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_snapshot_unref (request->snapshot);
  cor_view_free (request->view);
  g_clear_pointer (&request->brought_in, cor_highlight_unref);
  g_clear_pointer (&request->clashes, g_array_unref);
  g_clear_pointer (&request->previous, cor_scene_unref);
  g_clear_pointer (&request->scene, cor_scene_unref);
  g_free (request->font);
  g_free (request);
}

static CorNames *
get_request_names (const Request *request)
{
  return request->brought_in != NULL ? request->brought_in->names : request->snapshot->names;
}

static gboolean
lay_out (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;
  const CorSnapshot *snapshot = request->snapshot;
  CorDiagramRequest diagram = { snapshot->closure, get_request_names (request), request->view };

  if (request->brought_in != NULL)
    {
      diagram.marks = (const CorMark *) request->brought_in->marks->data;
      diagram.n_marks = request->brought_in->marks->len;
    }
  if (request->clashes != NULL)
    {
      diagram.clashes = (const CorTriple *) request->clashes->data;
      diagram.n_clashes = request->clashes->len;
    }
  if (snapshot->what_if != NULL)
    diagram.before = snapshot->baseline;

  cor_progress_report (progress, COR_STAGE_DRAWING, 0, -1);
  request->scene = cor_scene_new (&diagram, &(CorSceneOptions){ request->font, request->previous },
                                  cancellable, error);
  return request->scene != NULL;
}

/* Lights the highlight in the present scene, and selects its conclusion. */
static void
apply_highlight (CorExplorer *self)
{
  g_clear_pointer (&self->marks, g_array_unref);
  if (self->highlight != NULL && self->highlight->marks->len > 0)
    {
      const CorMark *first = &g_array_index (self->highlight->marks, CorMark, 0);

      self->marks = g_array_ref (self->highlight->marks);
      if (first->is_conclusion)
        self->selected =
            cor_diagram_find_triple (cor_scene_get_diagram (self->scene), first->triple);
    }
  g_signal_emit_by_name (self, "selection-changed");
}

static void start_layout (CorExplorer *self);

/* There must always be a picture, and it must be that of the present place. */
static void
on_layout_cancelled (CorExplorer *self)
{
  if (!cor_explorer_is_current (self))
    start_layout (self);
  else if (self->steps_taken != 0 && cor_history_can_go (self->history, -self->steps_taken))
    {
      cor_history_go (self->history, -self->steps_taken);
      self->steps_taken = 0;
      self->is_arriving = FALSE;
      g_signal_emit_by_name (self, "view-changed");
    }
}

static void
on_laid_out (gpointer owner, gpointer data, const GError *error)
{
  CorExplorer *self = owner;
  Request *request = data;
  gboolean is_new_place = self->is_arriving;
  const CorDiagram *diagram;

  if (error != NULL)
    {
      on_layout_cancelled (self);
      return;
    }

  diagram = cor_scene_get_diagram (request->scene);
  if (is_new_place || self->scene_snapshot->is_provisional)
    self->selected = cor_diagram_get_preselected (diagram);
  else if (self->selected.kind != COR_ITEM_NONE)
    self->selected =
        cor_diagram_find_item (diagram, cor_scene_get_diagram (self->scene), self->selected);

  g_clear_pointer (&self->scene, cor_scene_unref);
  g_clear_pointer (&self->scene_names, cor_names_unref);
  self->scene = g_steal_pointer (&request->scene);
  self->scene_names = cor_names_ref (get_request_names (request));
  self->scene_has_guests = self->highlight != NULL;
  self->is_arriving = FALSE;
  self->steps_taken = 0;
  cor_set_snapshot (&self->scene_snapshot, request->snapshot);

  g_signal_emit_by_name (self, "scene-changed", is_new_place);
  apply_highlight (self);
}

static void
start_layout (CorExplorer *self)
{
  CorPlace *place = cor_history_get_current (self->history);
  Request *request;

  if (self->snapshot == NULL || (self->is_arriving && (self->width <= 0 || self->height <= 0)))
    {
      cor_job_drop (self->layout);
      return;
    }

  /* Within one place the size stays, so that opening a pane does not change what is drawn. */
  if (self->is_arriving)
    {
      place->view->width = self->width;
      place->view->height = self->height;
    }

  request = g_new0 (Request, 1);
  request->snapshot = cor_snapshot_ref (self->snapshot);
  request->view = cor_view_copy (place->view);
  request->brought_in = cor_highlight_new_union (self->snapshot, self->highlight, place->proof);
  request->clashes = self->clashes != NULL ? g_array_ref (self->clashes) : NULL;
  request->previous = self->is_arriving ? NULL : cor_scene_ref (self->scene);
  request->font = g_strdup (self->font);
  cor_job_start (self->layout, request);
}

static void
arrive (CorExplorer *self)
{
  self->is_arriving = TRUE;
  start_layout (self);
  g_signal_emit_by_name (self, "view-changed");
}

static void
forget_document (CorExplorer *self)
{
  cor_job_drop (self->layout);
  cor_set_snapshot (&self->snapshot, NULL);
  cor_set_snapshot (&self->scene_snapshot, NULL);
  g_clear_pointer (&self->history, cor_history_free);
  g_clear_pointer (&self->highlight, cor_highlight_unref);
  g_clear_pointer (&self->clashes, g_array_unref);
  g_clear_pointer (&self->marks, g_array_unref);
  g_clear_pointer (&self->scene, cor_scene_unref);
  g_clear_pointer (&self->scene_names, cor_names_unref);
  self->selected = COR_NO_ITEM;
}

static void
on_document_opened (CorExplorer *self)
{
  forget_document (self);
  self->history = cor_history_new ();
  arrive (self);
  g_signal_emit_by_name (self, "scene-changed", TRUE);
}

static void
on_document_changed (CorExplorer *self)
{
  CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  g_autoptr (CorHighlight) highlight = self->highlight;

  if (self->snapshot != NULL)
    cor_history_carry (self->history, self->snapshot, snapshot);
  self->highlight = cor_highlight_new_union (snapshot, highlight, NULL);
  g_clear_pointer (&self->clashes, g_array_unref);
  cor_set_snapshot (&self->snapshot, snapshot);

  start_layout (self);
  g_signal_emit_by_name (self, "view-changed");
}

static void
cor_explorer_finalize (GObject *object)
{
  CorExplorer *self = COR_EXPLORER (object);

  forget_document (self);
  cor_job_free (self->layout);
  g_object_unref (self->document);
  g_free (self->font);

  G_OBJECT_CLASS (cor_explorer_parent_class)->finalize (object);
}

static void
cor_explorer_class_init (CorExplorerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_explorer_finalize;

  g_signal_new ("view-changed", COR_TYPE_EXPLORER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("scene-changed", COR_TYPE_EXPLORER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
  g_signal_new ("selection-changed", COR_TYPE_EXPLORER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
cor_explorer_init (CorExplorer *self)
{
  self->history = cor_history_new ();
  self->is_arriving = TRUE;
}

CorExplorer *
cor_explorer_new (CorDocument *document)
{
  static const CorJobKind layout = { lay_out, on_laid_out, free_request };
  CorExplorer *self = g_object_new (COR_TYPE_EXPLORER, NULL);

  self->document = g_object_ref (document);
  self->layout = cor_job_new (cor_document_get_activity (document), &layout, self);
  cor_set_snapshot (&self->snapshot, cor_document_get_snapshot (document));
  cor_follow (document, "opened", on_document_opened, self);
  cor_follow (document, "changed", on_document_changed, self);
  return self;
}

void
cor_explorer_set_canvas_size (CorExplorer *self, int width, int height)
{
  if (self->width == width && self->height == height)
    return;

  self->width = width;
  self->height = height;
  if (self->is_arriving)
    start_layout (self);
}

void
cor_explorer_set_font (CorExplorer *self, const char *font)
{
  if (g_strcmp0 (self->font, font) == 0)
    return;

  g_free (self->font);
  self->font = g_strdup (font);
  arrive (self);
}

const CorView *
cor_explorer_get_view (CorExplorer *self)
{
  return cor_history_get_current (self->history)->view;
}

void
cor_explorer_set_view (CorExplorer *self, const CorView *view)
{
  CorPlace *place = cor_history_get_current (self->history);
  CorView *copy = cor_view_copy (view);

  cor_view_free (place->view);
  place->view = copy;
  start_layout (self);
  g_signal_emit_by_name (self, "view-changed");
}

void
cor_explorer_go_to (CorExplorer *self, CorViewKind kind, CorTerm focus)
{
  g_autoptr (CorView) view = cor_view_copy (cor_explorer_get_view (self));
  CorHighlight *proof = NULL;

  if (kind == COR_VIEW_PROOF && self->highlight == NULL)
    return;

  if (kind == COR_VIEW_PROOF)
    proof = cor_highlight_ref (self->highlight);
  cor_view_go_to (view, kind, focus);
  if (proof != NULL || !cor_view_equal (view, cor_explorer_get_view (self)))
    {
      cor_history_push (self->history, g_steal_pointer (&view), proof);
      self->steps_taken++;
    }
  arrive (self);
}

gboolean
cor_explorer_can_go (CorExplorer *self, int steps)
{
  return cor_history_can_go (self->history, steps);
}

void
cor_explorer_go (CorExplorer *self, int steps)
{
  cor_history_go (self->history, steps);
  self->steps_taken += steps;
  arrive (self);
}

CorScene *
cor_explorer_get_scene (CorExplorer *self)
{
  return self->scene;
}

CorNames *
cor_explorer_get_names (CorExplorer *self)
{
  return self->scene_names;
}

gboolean
cor_explorer_is_current (CorExplorer *self)
{
  return self->scene != NULL && self->scene_snapshot == self->snapshot;
}

CorItem
cor_explorer_get_selected (CorExplorer *self)
{
  return self->selected;
}

void
cor_explorer_select (CorExplorer *self, CorItem item)
{
  self->selected = item;
  g_signal_emit_by_name (self, "selection-changed");
}

/* Terms beyond the snapshot's are numbered anew by each highlight, so a scene that has any cannot
 * be asked about another. */
static gboolean
scene_can_show (CorExplorer *self, const CorHighlight *highlight)
{
  if (!cor_explorer_is_current (self) || cor_job_is_running (self->layout) || self->is_arriving)
    return FALSE;
  if (highlight == NULL)
    return !self->scene_has_guests;

  return cor_dictionary_get_size (cor_names_get_dictionary (highlight->names)) ==
             cor_dictionary_get_size (cor_snapshot_get_dictionary (self->snapshot)) &&
         !self->scene_has_guests &&
         cor_diagram_holds (cor_scene_get_diagram (self->scene),
                            (const CorMark *) highlight->marks->data, highlight->marks->len);
}

void
cor_explorer_set_highlight (CorExplorer *self, CorHighlight *highlight)
{
  CorPlace *place = cor_history_get_current (self->history);

  if (highlight == self->highlight)
    return;

  /* A proof diagram follows its proof, to another justification or through a what-if. */
  if (highlight != NULL && place->proof != NULL && highlight->marks->len > 0 &&
      place->proof->marks->len > 0 &&
      cor_triple_equal (g_array_index (highlight->marks, CorMark, 0).triple,
                        g_array_index (place->proof->marks, CorMark, 0).triple))
    {
      cor_highlight_unref (place->proof);
      place->proof = cor_highlight_ref (highlight);
      self->scene_has_guests = TRUE;
    }

  g_clear_pointer (&self->highlight, cor_highlight_unref);
  self->highlight = highlight != NULL ? cor_highlight_ref (highlight) : NULL;

  if (scene_can_show (self, highlight))
    apply_highlight (self);
  else
    start_layout (self);
}

GArray *
cor_explorer_get_marks (CorExplorer *self)
{
  return self->marks;
}

void
cor_explorer_set_clashes (CorExplorer *self, GArray *triples)
{
  g_clear_pointer (&self->clashes, g_array_unref);
  self->clashes = triples;
  if (triples->len > 0)
    start_layout (self);
}
