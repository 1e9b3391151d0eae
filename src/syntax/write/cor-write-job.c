#include "config.h"

#include "cor-write-job.h"

#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

/* Large enough to make system calls rare, and small enough to stay in the processor's cache. */
#define BUFFER_SIZE ((gsize) 256 << 10)
#define TRIPLES_BETWEEN_CHECKS 0x10000
#define MAX_QUOTED_CHARS 300

void
cor_write_job_init (CorWriteJob *self,
                    const CorWriteRequest *request,
                    const CorOutputSyntax *syntax,
                    GOutputStream *stream,
                    GCancellable *cancellable)
{
  guint n_names = 0;

  if (request->graph != NULL)
    cor_graph_get_graph_names (request->graph, &n_names);

  *self = (CorWriteJob){
    .request = request,
    .syntax = syntax,
    .dictionary = request->dictionary,
    .prefixes = cor_prefixes_new_completed (request->prefixes),
    .out = g_string_sized_new (BUFFER_SIZE),
    .stream = stream,
    .cancellable = cancellable,
    .n_candidates = request->ids != NULL ? request->n_ids : cor_store_get_size (request->store),
    .dataset = n_names > 0 ? request->graph : NULL,
    .pending_graphs = g_array_new (FALSE, FALSE, sizeof (CorTerm)),
  };
}

static gboolean
next_triple (CorWriteJob *self, CorTriple *triple)
{
  const CorWriteRequest *request = self->request;

  while (self->position < self->n_candidates && self->error == NULL)
    {
      CorTripleId id = request->ids != NULL ? request->ids[self->position] : self->position;

      if (self->position++ % TRIPLES_BETWEEN_CHECKS == 0)
        {
          g_cancellable_set_error_if_cancelled (self->cancellable, &self->error);
          cor_progress_report (request->progress, COR_STAGE_WRITING, self->position,
                               (double) self->position / self->n_candidates);
        }

      *triple = cor_store_get (request->store, id);
      if ((request->generalized || cor_dictionary_is_legal_triple (self->dictionary, *triple)) &&
          (request->filter == NULL || request->filter (id, *triple, request->filter_data)))
        return self->error == NULL;
    }
  return FALSE;
}

static int
compare_terms_downward (gconstpointer a, gconstpointer b)
{
  CorTerm first = *(const CorTerm *) a;
  CorTerm second = *(const CorTerm *) b;

  return (first < second) - (first > second);
}

static void
find_graphs (CorWriteJob *self, CorTriple triple)
{
  CorTripleId id = cor_store_find (cor_graph_get_store (self->dataset), triple);
  CorSource source;

  for (guint nth = 0; cor_graph_get_source (self->dataset, id, nth, &source); nth++)
    if (self->syntax->holds_named_graphs)
      g_array_append_val (self->pending_graphs, source.graph_name);
    else if (source.graph_name != COR_TERM_NONE)
      self->has_merged_graphs = TRUE;

  g_array_sort (self->pending_graphs, compare_terms_downward);
}

/* A triple can be written many times in one graph. */
static CorTerm
pop_graph (GArray *graphs)
{
  guint length = graphs->len;
  CorTerm name = length > 0 ? g_array_index (graphs, CorTerm, length - 1) : COR_TERM_NONE;

  while (length > 0 && g_array_index (graphs, CorTerm, length - 1) == name)
    length--;
  g_array_set_size (graphs, length);
  return name;
}

gboolean
cor_write_job_next (CorWriteJob *self, CorQuad *quad)
{
  if (self->dataset == NULL)
    {
      quad->graph_name = COR_TERM_NONE;
      return next_triple (self, &quad->triple);
    }

  if (self->pending_graphs->len == 0)
    {
      if (!next_triple (self, &self->pending_triple))
        return FALSE;
      find_graphs (self, self->pending_triple);
    }
  *quad = (CorQuad){ self->pending_triple, pop_graph (self->pending_graphs) };
  return TRUE;
}

static void
write_out (CorWriteJob *self)
{
  if (self->error == NULL &&
      !g_cancellable_set_error_if_cancelled (self->cancellable, &self->error))
    g_output_stream_write_all (self->stream, self->out->str, self->out->len, NULL,
                               self->cancellable, &self->error);
  g_string_truncate (self->out, 0);
}

gboolean
cor_write_job_flush (CorWriteJob *self)
{
  if (self->out->len >= BUFFER_SIZE)
    write_out (self);
  return self->error == NULL;
}

static CorPosition
find_position (const CorGraph *graph, CorTriple triple)
{
  CorSource source;

  if (graph == NULL || !cor_graph_get_source (
                           graph, cor_store_find (cor_graph_get_store (graph), triple), 0, &source))
    return (CorPosition){ 0 };
  return (CorPosition){ cor_graph_get_file (graph, source.file)->name, source.line };
}

void
cor_write_job_refuse (CorWriteJob *self, CorTriple triple, const char *reason)
{
  g_autofree char *spelling = cor_spell_triple (self->dictionary, NULL, triple);
  g_autofree char *line = cor_spell_line (spelling, -1, MAX_QUOTED_CHARS);

  if (self->error == NULL)
    cor_set_error_at (&self->error, COR_ERROR_INPUT, find_position (self->request->graph, triple),
                      /* Translators: a syntax such as RDF/XML, a triple, and a sentence. */
                      _ ("%s cannot hold the triple %s. %s Write Turtle or N-Triples instead."),
                      self->syntax->title, line, reason);
}

gboolean
cor_write_job_finish (CorWriteJob *self, GError **error)
{
  write_out (self);
  g_string_free (self->out, TRUE);
  cor_prefixes_free (self->prefixes);
  g_array_unref (self->pending_graphs);

  if (self->error != NULL)
    {
      g_propagate_error (error, self->error);
      return FALSE;
    }

  if (self->has_merged_graphs && self->request->warnings != NULL)
    g_ptr_array_add (
        self->request->warnings,
        /* Translators: %s is a syntax such as Turtle. */
        g_strdup_printf (_ ("%s cannot hold named graphs, so their triples are merged and their "
                            "names left out. TriG, N-Quads and JSON-LD keep them."),
                         self->syntax->title));
  return TRUE;
}
