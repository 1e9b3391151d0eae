#include "cor-name-provider.h"

#include "cor-completion.h"

#define MAX_PROPOSALS 30
/* Without a prefix, so that the keyword "a" brings up no list. */
#define MIN_BARE_CHARS 3

#define COR_TYPE_PROPOSAL (cor_proposal_get_type ())
G_DECLARE_FINAL_TYPE (CorProposal, cor_proposal, COR, PROPOSAL, GObject)

struct _CorProposal
{
  GObject parent_instance;

  char *name;
  char *label;
};

G_DEFINE_FINAL_TYPE_WITH_CODE (CorProposal,
                               cor_proposal,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_COMPLETION_PROPOSAL, NULL))

static void
cor_proposal_finalize (GObject *object)
{
  g_free (COR_PROPOSAL (object)->name);
  g_free (COR_PROPOSAL (object)->label);

  G_OBJECT_CLASS (cor_proposal_parent_class)->finalize (object);
}

static void
cor_proposal_class_init (CorProposalClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_proposal_finalize;
}

static void
cor_proposal_init (CorProposal *self)
{
}

struct _CorNameProvider
{
  GObject parent_instance;

  CorDocument *document;
  CorJob *job;
  GListStore *proposals; /* every context gets this one, which fills when the worker is done */
};

typedef struct
{
  CorSnapshot *snapshot;
  char *word;
  GArray *terms;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  cor_snapshot_unref (request->snapshot);
  g_free (request->word);
  g_clear_pointer (&request->terms, g_array_unref);
  g_free (request);
}

static gboolean
complete (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  request->terms =
      cor_complete_name (request->snapshot, request->word, MAX_PROPOSALS, cancellable, error);
  return request->terms != NULL;
}

static void
on_completed (gpointer owner, gpointer data, const GError *error)
{
  CorNameProvider *self = owner;
  Request *request = data;
  g_autoptr (GPtrArray) proposals = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; error == NULL && i < request->terms->len; i++)
    {
      CorProposal *proposal = g_object_new (COR_TYPE_PROPOSAL, NULL);

      proposal->name = cor_names_dup_prefixed_name (request->snapshot->names,
                                                    g_array_index (request->terms, CorTerm, i));
      proposal->label = cor_names_dup_label (request->snapshot->names,
                                             g_array_index (request->terms, CorTerm, i));
      g_ptr_array_add (proposals, proposal);
    }
  g_list_store_splice (self->proposals, 0,
                       g_list_model_get_n_items (G_LIST_MODEL (self->proposals)), proposals->pdata,
                       proposals->len);
}

static gboolean
ends_word (gunichar character, gpointer data)
{
  return !g_unichar_isalnum (character) && character != ':' && character != '_' && character != '-';
}

/* GtkSourceView's own words end at a colon. */
static void
get_word_bounds (GtkSourceCompletionContext *context, GtkTextIter *start, GtkTextIter *end)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (gtk_source_completion_context_get_buffer (context));

  gtk_text_buffer_get_iter_at_mark (buffer, end, gtk_text_buffer_get_insert (buffer));
  *start = *end;
  if (gtk_text_iter_backward_find_char (start, ends_word, NULL, NULL))
    gtk_text_iter_forward_char (start);
}

static void
cor_name_provider_refilter (GtkSourceCompletionProvider *provider,
                            GtkSourceCompletionContext *context,
                            GListModel *model)
{
  CorNameProvider *self = COR_NAME_PROVIDER (provider);
  CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  g_autofree char *word = NULL;
  GtkTextIter start;
  GtkTextIter end;
  Request request;

  get_word_bounds (context, &start, &end);
  word = gtk_text_iter_get_text (&start, &end);
  if (snapshot == NULL || (strchr (word, ':') == NULL && g_utf8_strlen (word, -1) < MIN_BARE_CHARS))
    {
      cor_job_drop (self->job);
      g_list_store_remove_all (self->proposals);
      return;
    }

  request = (Request){ cor_snapshot_ref (snapshot), g_steal_pointer (&word) };
  cor_job_start (self->job, g_memdup2 (&request, sizeof request));
}

static GListModel *
cor_name_provider_populate (GtkSourceCompletionProvider *provider,
                            GtkSourceCompletionContext *context,
                            GError **error)
{
  CorNameProvider *self = COR_NAME_PROVIDER (provider);

  g_list_store_remove_all (self->proposals);
  cor_name_provider_refilter (provider, context, NULL);
  return g_object_ref (G_LIST_MODEL (self->proposals));
}

static gboolean
cor_name_provider_is_trigger (GtkSourceCompletionProvider *provider,
                              const GtkTextIter *iter,
                              gunichar character)
{
  return character == ':';
}

static void
cor_name_provider_display (GtkSourceCompletionProvider *provider,
                           GtkSourceCompletionContext *context,
                           GtkSourceCompletionProposal *item,
                           GtkSourceCompletionCell *cell)
{
  const CorProposal *proposal = COR_PROPOSAL (item);
  GtkSourceCompletionColumn column = gtk_source_completion_cell_get_column (cell);
  gboolean shows_label = column == GTK_SOURCE_COMPLETION_COLUMN_AFTER && proposal->label != NULL &&
                         !g_str_has_suffix (proposal->name, proposal->label);

  if (column == GTK_SOURCE_COMPLETION_COLUMN_TYPED_TEXT)
    gtk_source_completion_cell_set_text (cell, proposal->name);
  else
    gtk_source_completion_cell_set_text (cell, shows_label ? proposal->label : NULL);
}

static void
cor_name_provider_activate (GtkSourceCompletionProvider *provider,
                            GtkSourceCompletionContext *context,
                            GtkSourceCompletionProposal *item)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (gtk_source_completion_context_get_buffer (context));
  g_autofree char *text = g_strconcat (COR_PROPOSAL (item)->name, " ", NULL);
  GtkTextIter start;
  GtkTextIter end;

  get_word_bounds (context, &start, &end);
  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_delete (buffer, &start, &end);
  gtk_text_buffer_insert (buffer, &start, text, -1);
  gtk_text_buffer_end_user_action (buffer);
}

static void
cor_name_provider_interface_init (GtkSourceCompletionProviderInterface *iface)
{
  iface->populate = cor_name_provider_populate;
  iface->refilter = cor_name_provider_refilter;
  iface->is_trigger = cor_name_provider_is_trigger;
  iface->display = cor_name_provider_display;
  iface->activate = cor_name_provider_activate;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (CorNameProvider,
                               cor_name_provider,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_COMPLETION_PROVIDER,
                                                      cor_name_provider_interface_init))

static void
cor_name_provider_finalize (GObject *object)
{
  CorNameProvider *self = COR_NAME_PROVIDER (object);

  cor_job_free (self->job);
  g_object_unref (self->proposals);
  g_object_unref (self->document);

  G_OBJECT_CLASS (cor_name_provider_parent_class)->finalize (object);
}

static void
cor_name_provider_class_init (CorNameProviderClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_name_provider_finalize;
}

static void
cor_name_provider_init (CorNameProvider *self)
{
  self->proposals = g_list_store_new (COR_TYPE_PROPOSAL);
}

GtkSourceCompletionProvider *
cor_name_provider_new (CorDocument *document)
{
  static const CorJobKind completing = { complete, on_completed, free_request, .is_quiet = TRUE };
  CorNameProvider *self = g_object_new (COR_TYPE_NAME_PROVIDER, NULL);

  self->document = g_object_ref (document);
  self->job = cor_job_new (cor_document_get_activity (document), &completing, self);
  return GTK_SOURCE_COMPLETION_PROVIDER (self);
}
