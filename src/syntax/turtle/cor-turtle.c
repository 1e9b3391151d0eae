#include "cor-encoding.h"
#include "cor-pipeline.h"
#include "cor-plain-lines.h"
#include "cor-reader-private.h"
#include "cor-serd.h"

#include <string.h>

#define PREFETCH_DISTANCE 12

typedef struct
{
  GString *text;
  guint line;
  double fraction;
  CorFiltered *filtered;
  CorBatch *batch;
  GError *error;
} Piece;

typedef struct
{
  CorReader *reader;
  CorDialect dialect;

  /* For cutting. Lines need no context, so each piece of those gets a filter of its own. */
  CorInput *input;
  CorFilter *filter;
  GString *rest;

  /* For committing. */
  CorTerm last_graph;
  gboolean has_graphs;
} Job;

static gpointer
new_piece (void)
{
  Piece *piece = g_new0 (Piece, 1);

  piece->text = g_string_new (NULL);
  piece->filtered = cor_filtered_new ();
  piece->batch = cor_batch_new ();
  return piece;
}

static void
free_piece (gpointer data)
{
  Piece *piece = data;

  g_string_free (piece->text, TRUE);
  cor_filtered_free (piece->filtered);
  cor_batch_free (piece->batch);
  g_clear_error (&piece->error);
  g_free (piece);
}

/* The length of the whole lines of @text, or 0 if none ends after @start. */
static gsize
measure_whole_lines (const GString *text, gsize start)
{
  const char *end = memrchr (text->str + start, '\n', text->len - start);

  if (end == NULL)
    end = memrchr (text->str + start, '\r', text->len - start);
  return end != NULL ? end + 1 - text->str : 0;
}

/* Fills the piece with what the last one left, and with whole lines after that. It reads as much
 * again as was left, so that a long statement is not filtered over and over. */
static gboolean
read_lines (Job *job, Piece *piece)
{
  GString *text = g_string_truncate (piece->text, 0);
  gsize max_size = job->reader->max_unit_size;
  gsize n_left = job->rest->len;
  gsize length = 0;

  g_string_append_len (text, job->rest->str, n_left);
  while (length == 0 || text->len < MIN (2 * n_left, max_size - COR_MEBIBYTE))
    {
      gsize start = text->len;

      if (start >= max_size - COR_MEBIBYTE / 2)
        return cor_reader_refuse_size (job->reader, piece->line, &piece->error);
      if (!cor_input_read (job->input, text, &piece->error))
        return FALSE;
      if (cor_input_is_at_end (job->input))
        return TRUE;

      start = measure_whole_lines (text, start);
      length = MAX (length, start);
    }

  g_string_append_len (g_string_truncate (job->rest, 0), text->str + length, text->len - length);
  g_string_truncate (text, length);
  return TRUE;
}

/* Returns whether more follows. What is left of an unfinished statement goes back to the job. */
static gboolean
fill_piece (Job *job, Piece *piece, gsize *n_used)
{
  const GString *text = piece->text;
  gboolean is_last;

  cor_filtered_clear (piece->filtered);
  piece->line = job->filter != NULL
                    ? cor_filter_get_line (job->filter)
                    : cor_input_get_line (job->input) -
                          cor_count_line_ends (job->rest->str, job->rest->len, NULL);
  if (!read_lines (job, piece))
    return FALSE;

  piece->fraction = cor_input_get_fraction (job->input);
  is_last = cor_input_is_at_end (job->input);
  *n_used = text->len;
  if (job->filter == NULL)
    return !is_last;

  if (!cor_filter_run (job->filter, text->str, text->len, is_last, piece->filtered, n_used,
                       &piece->error))
    return FALSE;

  g_string_prepend_len (job->rest, text->str + *n_used, text->len - *n_used);
  return !is_last;
}

/* A long statement grows in one piece, or each piece in turn would keep a copy of it. */
static gboolean
cut_piece (gpointer data, gpointer user_data)
{
  gsize n_used = 0;

  while (n_used == 0)
    if (!fill_piece (user_data, data, &n_used))
      return FALSE;
  return TRUE;
}

static void
parse_piece (gpointer data, gpointer user_data)
{
  Piece *piece = data;
  const CorDialect *dialect = &((const Job *) user_data)->dialect;
  const GString *text = piece->text;

  cor_batch_clear (piece->batch);
  if (dialect->is_line_based && piece->error == NULL)
    {
      g_autoptr (CorFilter) filter = NULL;
      gsize n_used;

      if (cor_plain_lines_parse (text->str, text->len, piece->line, dialect->allows_graphs,
                                 piece->batch))
        return;

      cor_batch_clear (piece->batch);
      filter = cor_filter_new (dialect, piece->line);
      cor_filter_run (filter, text->str, text->len, TRUE, piece->filtered, &n_used, &piece->error);
    }

  cor_serd_parse (piece->filtered, dialect, piece->batch,
                  piece->error == NULL ? &piece->error : NULL);
}

static gboolean
commit_piece (gpointer data, gpointer user_data, GError **error)
{
  Piece *piece = data;
  Job *job = user_data;
  CorBatch *batch = piece->batch;
  CorGraph *graph = cor_reader_get_graph (job->reader);
  const CorStore *store = cor_graph_get_store (graph);

  for (guint i = 0; i < piece->filtered->lapses->len; i++)
    {
      const CorLapse *lapse = &g_array_index (piece->filtered->lapses, CorLapse, i);

      if (!cor_reader_tolerate (job->reader, lapse->line, lapse->column, error, "%s",
                                lapse->message))
        return FALSE;
    }

  cor_batch_intern (batch, cor_graph_get_dictionary (graph), graph, job->last_graph);
  cor_reader_set_fraction (job->reader, piece->fraction);
  for (guint i = 0; i < batch->n_statements; i++)
    {
      const CorStatement *statement = &batch->statements[i];

      if (i + PREFETCH_DISTANCE < batch->n_statements)
        cor_store_prefetch (store, cor_batch_get_triple (batch, i + PREFETCH_DISTANCE));

      job->last_graph = batch->items[statement->graph].term;
      job->has_graphs |= job->last_graph != COR_TERM_NONE;
      if (!cor_reader_add (job->reader, cor_batch_get_triple (batch, i), job->last_graph,
                           statement->line, error))
        return FALSE;
    }

  /* Only now, since what comes before a fault may tell which ontology a broken file is. */
  if (piece->error == NULL)
    return TRUE;

  g_propagate_error (error, g_steal_pointer (&piece->error));
  return FALSE;
}

static void
add_prefixes (CorGraph *graph, const CorPrefixes *prefixes)
{
  for (guint i = 0; i < cor_prefixes_get_size (prefixes); i++)
    cor_graph_add_prefix (graph, cor_prefixes_get_name (prefixes, i),
                          cor_prefixes_get_iri (prefixes, i));
}

/* The specification keeps a line end within a long string as it is, which would let saving a file
 * on Windows change its triples. */
static const char *
find_foreign_line_end (const CorReader *reader)
{
  gboolean is_all;
  const GString *head = cor_input_peek (reader->input, &is_all);
  const char *first = memchr (head->str, '\n', head->len);

  if (cor_reader_is_strict (reader))
    return NULL;
  if (first == NULL)
    return "\r";
  return first > head->str && first[-1] == '\r' ? "\r\n" : NULL;
}

gboolean
cor_read_turtle_family (CorReader *reader, GError **error)
{
  static const CorPipelineSteps steps = { new_piece, free_piece, cut_piece, parse_piece,
                                          commit_piece };
  const CorLoadOptions *options = reader->load->options;
  gboolean is_line_based =
      reader->syntax == COR_SYNTAX_NTRIPLES || reader->syntax == COR_SYNTAX_NQUADS;
  CorSyntax with_graphs = is_line_based ? COR_SYNTAX_NQUADS : COR_SYNTAX_TRIG;
  g_autoptr (GString) rest = g_string_new (NULL);
  g_autoptr (CorFilter) filter = NULL;
  Job job = {
    .reader = reader,
    .dialect = { is_line_based, reader->syntax == with_graphs || !reader->syntax_is_firm,
                 options->final_dot_is_optional, cor_reader_get_name (reader),
                 cor_reader_get_base (reader), options->prefixes, find_foreign_line_end (reader),
                 reader->memory / COR_BYTES_PER_TRIPLE },
    .input = reader->input,
    .rest = rest,
  };

  if (!is_line_based)
    job.filter = filter = cor_filter_new (&job.dialect, 1);
  if (!cor_pipeline_run (&steps, &job, error))
    return FALSE;

  if (filter != NULL)
    add_prefixes (cor_reader_get_graph (reader), cor_filter_get_prefixes (filter));
  if (job.has_graphs)
    reader->syntax = with_graphs;
  return TRUE;
}
