#include "config.h"

#include "cor-reader-private.h"

#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define REPORT_INTERVAL 1024

const char *
cor_reader_get_name (const CorReader *self)
{
  return self->location->name;
}

const char *
cor_reader_get_base (const CorReader *self)
{
  return self->base;
}

gboolean
cor_reader_is_strict (const CorReader *self)
{
  return self->load->options->strict;
}

gboolean
cor_reader_is_xml (const CorReader *self)
{
  return self->is_xml;
}

GCancellable *
cor_reader_get_cancellable (const CorReader *self)
{
  return self->load->cancellable;
}

CorGraph *
cor_reader_get_graph (const CorReader *self)
{
  return self->load->graph;
}

CorPosition
cor_reader_at (const CorReader *self, guint line, guint column)
{
  return (CorPosition){ self->location->name, line, column };
}

void
cor_reader_set_fraction (CorReader *self, double fraction)
{
  self->fraction = fraction;
}

gboolean
cor_reader_refuse_size (const CorReader *self, guint line, GError **error)
{
  cor_set_error_at (
      error, COR_ERROR_LIMIT, cor_reader_at (self, line, 0),
      _ ("A line, a statement or a JSON-LD or HTML document is larger than the limit of %u MiB"),
      (guint) (COR_MAX_UNIT_SIZE / COR_MEBIBYTE));
  return FALSE;
}

static GBytes *
read_whole (CorReader *self, CorInput *input, guint line, GError **error)
{
  g_autoptr (GString) text =
      cor_input_read_up_to (input, COR_MAX_UNIT_SIZE - COR_MEBIBYTE / 2, error);

  if (text == NULL || (!cor_input_is_at_end (input) && !cor_reader_refuse_size (self, line, error)))
    return NULL;
  return g_string_free_to_bytes (g_steal_pointer (&text));
}

GBytes *
cor_reader_read_all (CorReader *self, GError **error)
{
  return read_whole (self, self->input, 0, error);
}

CorTerm
cor_reader_intern_iri (CorReader *self, const char *iri, guint line, GError **error)
{
  g_autofree char *repaired = cor_iri_repair (iri);

  if (repaired != NULL &&
      !cor_reader_tolerate (self, line, 0, error, "%s", cor_iri_describe_fault (iri)))
    return COR_TERM_NONE;
  return cor_dictionary_intern_iri (cor_graph_get_dictionary (self->load->graph),
                                    repaired != NULL ? repaired : iri);
}

static gboolean
check_in (CorReader *self, guint line, GError **error)
{
  guint32 size = cor_store_get_size (self->store);
  g_autofree char *limit = NULL;

  cor_progress_report (self->load->progress, COR_STAGE_READING, size, self->fraction);
  if (size <= self->max_triples)
    return !g_cancellable_set_error_if_cancelled (self->load->cancellable, error);

  limit = cor_spell_count (self->max_triples);
  cor_set_error_at (error, COR_ERROR_LIMIT, cor_reader_at (self, line, 0),
                    ngettext ("The input has more than the limit of %s triple",
                              "The input has more than the limit of %s triples", self->max_triples),
                    limit);
  return FALSE;
}

gboolean
cor_reader_add (CorReader *self, CorTriple triple, CorTerm graph_name, guint line, GError **error)
{
  cor_graph_add (self->load->graph, triple, graph_name, line);
  if (++self->n_statements % REPORT_INTERVAL != 0 &&
      cor_store_get_size (self->store) <= self->max_triples)
    return TRUE;
  return check_in (self, line, error);
}

static void G_GNUC_PRINTF (4, 0)
    add_warning (CorReader *self, guint line, guint column, const char *format, va_list arguments)
{
  CorWarning warning = { COR_WARNING_SYNTAX, cor_reader_at (self, line, column) };

  if (self->warnings->len == COR_MAX_WARNINGS)
    {
      self->n_further_warnings++;
      return;
    }

  warning.message = g_strdup_vprintf (format, arguments);
  g_array_append_val (self->warnings, warning);
}

void
cor_reader_warn (CorReader *self, guint line, guint column, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  add_warning (self, line, column, format, arguments);
  va_end (arguments);
}

gboolean
cor_reader_tolerate (CorReader *self,
                     guint line,
                     guint column,
                     GError **error,
                     const char *format,
                     ...)
{
  g_autofree char *message = NULL;
  va_list arguments;

  va_start (arguments, format);
  if (cor_reader_is_strict (self))
    message = g_strdup_vprintf (format, arguments);
  else
    add_warning (self, line, column, format, arguments);
  va_end (arguments);

  if (message != NULL)
    cor_set_error_at (error, COR_ERROR_INPUT, cor_reader_at (self, line, column), "%s", message);
  return message == NULL;
}

void
cor_remote_free (CorRemote *self)
{
  g_free (self->url);
  g_free (self->name);
  g_clear_pointer (&self->text, g_bytes_unref);
  g_free (self);
}
