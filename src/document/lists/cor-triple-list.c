#include "config.h"

#include "cor-triple-list.h"

#include "cor-report.h"

#include <glib/gi18n-lib.h>

#define ROWS_PER_STEP 20
/* GTK makes widgets for this many rows at most. */
#define ROWS_WITH_WIDGETS 220

struct _CorTripleList
{
  GObject parent_instance;

  CorDocument *document;
  CorJob *job;
  CorSnapshot *snapshot;
  GArray *ids;
  guint n_items;
  guint grow_source;
};

static GType
cor_triple_list_get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
cor_triple_list_get_n_items (GListModel *model)
{
  return COR_TRIPLE_LIST (model)->n_items;
}

static gpointer
cor_triple_list_get_item (GListModel *model, guint position)
{
  return position < COR_TRIPLE_LIST (model)->n_items ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
cor_triple_list_list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = cor_triple_list_get_item_type;
  iface->get_n_items = cor_triple_list_get_n_items;
  iface->get_item = cor_triple_list_get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (CorTripleList,
                               cor_triple_list,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL,
                                                      cor_triple_list_list_model_init))

typedef struct
{
  CorSnapshot *snapshot;
  CorTripleSelection selection;
  GArray *ids;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_snapshot_unref (request->snapshot);
  g_free (request->selection.text);
  g_clear_pointer (&request->ids, g_array_unref);
  g_free (request);
}

static gboolean
select_triples (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  request->ids =
      cor_select_triples (request->snapshot, &request->selection, progress, cancellable, error);
  return request->ids != NULL;
}

static void
resize (CorTripleList *self, guint n_items)
{
  guint n_before = self->n_items;
  guint n_kept = MIN (n_before, n_items);

  self->n_items = n_items;
  if (n_items != n_before)
    g_list_model_items_changed (G_LIST_MODEL (self), n_kept, n_before - n_kept, n_items - n_kept);
}

static gboolean
grow (gpointer data)
{
  CorTripleList *self = data;
  guint size = cor_triple_list_get_size (self);

  resize (self,
          self->n_items < ROWS_WITH_WIDGETS ? MIN (self->n_items + ROWS_PER_STEP, size) : size);
  if (self->n_items < size)
    return G_SOURCE_CONTINUE;

  self->grow_source = 0;
  return G_SOURCE_REMOVE;
}

static void
take_ids (CorTripleList *self, CorSnapshot *snapshot, GArray *ids)
{
  g_clear_pointer (&self->ids, g_array_unref);
  self->ids = ids;
  cor_set_snapshot (&self->snapshot, snapshot);

  resize (self, MIN (self->n_items, cor_triple_list_get_size (self)));
  if (self->grow_source == 0)
    self->grow_source = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, 10, grow, self, NULL);
}

static void
on_selected (gpointer owner, gpointer data, const GError *error)
{
  Request *request = data;

  /* The old rows would pass for the answer to the new filter. */
  take_ids (owner, request->snapshot, error == NULL ? g_steal_pointer (&request->ids) : NULL);
  g_signal_emit_by_name (owner, "updated", error);
}

static void
cor_triple_list_finalize (GObject *object)
{
  CorTripleList *self = COR_TRIPLE_LIST (object);

  cor_job_free (self->job);
  g_clear_handle_id (&self->grow_source, g_source_remove);
  cor_set_snapshot (&self->snapshot, NULL);
  g_clear_pointer (&self->ids, g_array_unref);
  g_object_unref (self->document);

  G_OBJECT_CLASS (cor_triple_list_parent_class)->finalize (object);
}

static void
cor_triple_list_class_init (CorTripleListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_triple_list_finalize;

  g_signal_new ("updated", COR_TYPE_TRIPLE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_ERROR | G_SIGNAL_TYPE_STATIC_SCOPE);
}

static void
cor_triple_list_init (CorTripleList *self)
{
}

CorTripleList *
cor_triple_list_new (CorDocument *document)
{
  static const CorJobKind selecting = { select_triples, on_selected, free_request };
  CorTripleList *self = g_object_new (COR_TYPE_TRIPLE_LIST, NULL);

  self->document = g_object_ref (document);
  self->job = cor_job_new (cor_document_get_activity (document), &selecting, self);
  return self;
}

void
cor_triple_list_update (CorTripleList *self, const CorTripleSelection *selection)
{
  CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  Request *request;

  if (snapshot == NULL)
    {
      cor_triple_list_clear (self);
      return;
    }

  request = g_new0 (Request, 1);
  request->snapshot = cor_snapshot_ref (snapshot);
  request->selection = *selection;
  request->selection.text = g_strdup (selection->text);
  cor_job_start (self->job, request);
}

void
cor_triple_list_clear (CorTripleList *self)
{
  cor_job_drop (self->job);
  take_ids (self, NULL, NULL);
}

guint
cor_triple_list_get_size (CorTripleList *self)
{
  return self->ids != NULL ? self->ids->len : 0;
}

static CorTriple
get_triple (CorTripleList *self, guint position)
{
  return cor_store_get (cor_snapshot_get_store (self->snapshot),
                        g_array_index (self->ids, CorTripleId, position));
}

char *
cor_triple_list_dup_cell (CorTripleList *self, guint position, CorColumn column)
{
  const CorSnapshot *snapshot = self->snapshot;
  CorTripleId id = g_array_index (self->ids, CorTripleId, position);
  CorTriple triple = get_triple (self, position);
  const CorRule *rule = cor_closure_get_rule (snapshot->closure, id);
  CorSource source;

  switch (column)
    {
    case COR_COLUMN_RULE:
      return g_strdup (rule != NULL ? rule->id : _ ("asserted"));
    case COR_COLUMN_SOURCE:
      return cor_closure_get_source (snapshot->closure, id, 0, &source)
                 ? cor_source_dup_name (cor_snapshot_get_graph (snapshot), source)
                 : g_strdup ("");
    default:
      return cor_names_dup_name (
          snapshot->names, (CorTerm[]){ triple.subject, triple.predicate, triple.object }[column]);
    }
}

gboolean
cor_triple_list_is_asserted (CorTripleList *self, guint position)
{
  return cor_closure_is_asserted (self->snapshot->closure,
                                  g_array_index (self->ids, CorTripleId, position));
}

char *
cor_triple_list_dup_spelling (CorTripleList *self, guint position)
{
  return cor_snapshot_spell_triple (self->snapshot, get_triple (self, position));
}
