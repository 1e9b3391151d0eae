#include "config.h"

#include "cor-reader-private.h"

#include "cor-locator.h"
#include "cor-memory.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define REPORT_INTERVAL 1024

static void
clear_warning (gpointer data)
{
  g_free (((CorWarning *) data)->message);
}

CorReader *
cor_reader_new (const CorLoad *load, const CorLocation *location, const char *base, GError **error)
{
  CorInput *input = cor_location_open (location, load->options->strict, load->cancellable, error);
  guint64 max_triples = load->options->max_triples;
  CorReader *self;

  if (input == NULL)
    return NULL;

  self = g_new (CorReader, 1);
  *self = (CorReader){ load, location, input, cor_location_complete_base (base, location->base) };
  self->store = cor_graph_get_store (load->graph);
  self->memory = cor_memory_get_limit ();
  self->max_unit_size =
      CLAMP (self->memory / COR_MEMORY_PER_UNIT_BYTE, COR_MEBIBYTE, COR_MAX_UNIT_SIZE);
  self->max_triples =
      MIN (max_triples > 0 ? max_triples : self->memory / COR_BYTES_PER_TRIPLE, G_MAXINT32 / 2);
  self->fraction = -1;
  self->warnings = g_array_new (FALSE, FALSE, sizeof (CorWarning));
  g_array_set_clear_func (self->warnings, clear_warning);
  return self;
}

void
cor_reader_free (CorReader *self)
{
  cor_input_free (self->input);
  g_free (self->base);
  g_array_unref (self->warnings);
  g_free (self);
}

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
      (guint) (self->max_unit_size / COR_MEBIBYTE));
  return FALSE;
}

GBytes *
cor_reader_read_all (CorReader *self, GError **error)
{
  CorInput *input = self->input;
  g_autoptr (GString) text =
      cor_input_read_lines (input, 1, self->max_unit_size - COR_MEBIBYTE / 2, error);

  if (text == NULL || (!cor_input_is_at_end (input) && !cor_reader_refuse_size (self, 0, error)))
    return NULL;
  return g_string_free_to_bytes (g_steal_pointer (&text));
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
is_too_bulky (const CorReader *self)
{
  return cor_graph_get_bulk (self->load->graph) > self->memory / COR_MEMORY_PER_BULK_BYTE;
}

static gboolean
check_in (CorReader *self, guint line, GError **error)
{
  guint32 size = cor_store_get_size (self->store);
  g_autofree char *limit = NULL;

  cor_progress_report (self->load->progress, COR_STAGE_READING, size, self->fraction);
  if (is_too_bulky (self))
    {
      limit = g_format_size_full (self->memory, G_FORMAT_SIZE_IEC_UNITS);
      cor_set_error_at (error, COR_ERROR_LIMIT, cor_reader_at (self, line, 0),
                        _ ("The input does not fit in the %s of memory that there is"), limit);
      return FALSE;
    }
  if (size <= self->max_triples)
    return !g_cancellable_set_error_if_cancelled (self->load->cancellable, error);

  limit = cor_spell_count (self->max_triples);
  cor_set_error_at (error, COR_ERROR_LIMIT, cor_reader_at (self, line, 0),
                    self->load->options->max_triples > 0
                        ? ngettext ("The input has more than the limit of %s triple",
                                    "The input has more than the limit of %s triples",
                                    self->max_triples)
                        : ngettext ("The input has more than the %s triple that fits in memory",
                                    "The input has more than the %s triples that fit in memory",
                                    self->max_triples),
                    limit);
  return FALSE;
}

gboolean
cor_reader_add (CorReader *self, CorTriple triple, CorTerm graph_name, guint line, GError **error)
{
  cor_graph_add (self->load->graph, triple, graph_name, line);
  if (++self->n_statements % REPORT_INTERVAL != 0 &&
      cor_store_get_size (self->store) <= self->max_triples && !is_too_bulky (self))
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

CorRemote *
cor_reader_load_context (CorReader *self,
                         const char *url,
                         const CorRemote *referrer,
                         guint line,
                         GError **error)
{
  CorLocation fetched = { .is_fetched = TRUE };
  g_autoptr (GError) cause = NULL;
  g_autoptr (CorLocation) location = cor_locator_find (
      self->load->locator, url, COR_WANT_CONTEXT,
      referrer != NULL && referrer->is_fetched ? &fetched : self->location, &cause);
  g_autoptr (CorReader) reader =
      location != NULL ? cor_reader_new (self->load, location, NULL, &cause) : NULL;
  GBytes *text = reader != NULL ? cor_reader_read_all (reader, &cause) : NULL;
  g_autofree char *quoted = cor_spell_line (url, -1, 0);

  if (text != NULL)
    {
      CorRemote remote = { g_strdup (reader->base), g_strdup (location->name), text,
                           location->is_fetched };

      return g_memdup2 (&remote, sizeof remote);
    }

  if (cause->domain != COR_ERROR)
    {
      g_propagate_error (error, g_steal_pointer (&cause));
      return NULL;
    }

  /* Translators: a URL, and a sentence that gives the reason. */
  cor_set_error_at (error, cause->code, cor_reader_at (self, line, 0),
                    _ ("The JSON-LD context <%s> cannot be loaded. %s"), quoted, cause->message);
  if (error != NULL)
    cor_error_set_missing_url (*error, url);
  return NULL;
}

void
cor_remote_free (CorRemote *self)
{
  g_free (self->url);
  g_free (self->name);
  g_clear_pointer (&self->text, g_bytes_unref);
  g_free (self);
}
