#include "config.h"

#include "cor-serd.h"

#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <serd/serd.h>
#include <string.h>

typedef struct
{
  const CorFiltered *filtered;
  CorBatch *batch;
  GString *iri;
  char *complaint;
} Parse;

static guint
add_prefixed_name (Parse *parse, const char *name, gsize length)
{
  const char *local = name + 1;
  const GString *namespace;
  guint number = 0;
  char *out;

  for (; *local != ':'; local++)
    number = number * 10 + (*local - '0');
  length -= ++local - name;
  namespace = g_ptr_array_index (parse->filtered->namespaces, number);

  if (parse->iri->len < namespace->len + length)
    g_string_set_size (parse->iri, namespace->len + length);
  out = mempcpy (parse->iri->str, namespace->str, namespace->len);
  memcpy (out, local, length);
  return cor_batch_copy_item (parse->batch, COR_ITEM_IRI, parse->iri->str, namespace->len + length,
                              0);
}

static guint
add_node (Parse *parse, const SerdNode *node)
{
  const char *text = node != NULL ? (const char *) node->buf : NULL;

  if (text == NULL)
    return 0;
  if (node->type == SERD_CURIE)
    return add_prefixed_name (parse, text, node->n_bytes);
  if (node->type == SERD_URI)
    return cor_batch_copy_item (parse->batch, COR_ITEM_IRI, text, node->n_bytes, 0);
  if (*text == *COR_LABEL_OF_FILE)
    return cor_batch_copy_item (parse->batch, COR_ITEM_BLANK, text + 1, node->n_bytes - 1, 0);
  return cor_batch_copy_item (
      parse->batch, *text == *COR_LABEL_OF_OPEN_GRAPH ? COR_ITEM_OPEN_GRAPH : COR_ITEM_ANONYMOUS,
      text, node->n_bytes, 0);
}

static guint
add_literal (Parse *parse, const SerdNode *node, const SerdNode *datatype, const SerdNode *language)
{
  guint qualifier = language != NULL && language->buf != NULL
                        ? cor_batch_copy_item (parse->batch, COR_ITEM_LANGUAGE,
                                               (const char *) language->buf, language->n_bytes, 0)
                        : add_node (parse, datatype);

  return cor_batch_copy_item (parse->batch, COR_ITEM_LITERAL, (const char *) node->buf,
                              node->n_bytes, qualifier);
}

static SerdStatus
on_statement (void *handle,
              SerdStatementFlags flags,
              const SerdNode *graph,
              const SerdNode *subject,
              const SerdNode *predicate,
              const SerdNode *object,
              const SerdNode *datatype,
              const SerdNode *language)
{
  Parse *parse = handle;
  GArray *lines = parse->filtered->lines;
  CorStatement statement;

  if (parse->complaint != NULL || parse->batch->n_statements == lines->len)
    return SERD_ERR_INTERNAL;

  statement.line = g_array_index (lines, guint, parse->batch->n_statements);
  statement.subject = add_node (parse, subject);
  statement.predicate = add_node (parse, predicate);
  statement.object = object->type == SERD_LITERAL ? add_literal (parse, object, datatype, language)
                                                  : add_node (parse, object);
  statement.graph = add_node (parse, graph);
  cor_batch_add_statement (parse->batch, statement);
  return SERD_SUCCESS;
}

static SerdStatus
on_error (void *handle, const SerdError *error)
{
  Parse *parse = handle;

  if (parse->complaint == NULL)
    {
      g_autofree char *message = g_strdup_vprintf (error->fmt, *error->args);

      parse->complaint = cor_spell_line (message, -1, 0);
    }
  return SERD_SUCCESS;
}

gboolean
cor_serd_parse (const CorFiltered *filtered,
                const CorDialect *dialect,
                CorBatch *batch,
                GError **error)
{
  g_autoptr (GString) iri = g_string_new (NULL);
  Parse parse = { filtered, batch, iri };
  GArray *lines = filtered->lines;
  SerdReader *reader;
  SerdStatus status;

  if (lines->len == 0)
    return TRUE;

  reader = serd_reader_new (dialect->is_line_based ? SERD_NQUADS : SERD_TRIG, &parse, NULL, NULL,
                            NULL, on_statement, NULL);
  serd_reader_set_strict (reader, true);
  serd_reader_set_error_sink (reader, on_error, &parse);
  status = serd_reader_read_string (reader, (const uint8_t *) filtered->text->str);
  serd_reader_free (reader);

  /* The count also shows where serd stops without a word. */
  if (status <= SERD_FAILURE && parse.complaint == NULL && batch->n_statements == lines->len)
    return TRUE;

  cor_set_error_at (
      error, COR_ERROR_INPUT,
      (CorPosition){ dialect->name,
                     g_array_index (lines, guint, MIN (batch->n_statements, lines->len - 1)) },
      _ ("This statement cannot be read: %s"),
      parse.complaint != NULL ? parse.complaint : (const char *) serd_strerror (status));
  g_free (parse.complaint);
  return FALSE;
}
