#include "config.h"

#include "cor-reader-private.h"

#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gboolean
is_turtle_family (CorSyntax syntax)
{
  return syntax >= COR_SYNTAX_TURTLE && syntax <= COR_SYNTAX_NQUADS;
}

static gboolean
says_xml (const CorLocation *location, const GString *head)
{
  g_autofree char *name = g_ascii_strdown (location->name, -1);

  if (g_str_has_suffix (name, ".gz"))
    *strrchr (name, '.') = '\0';
  return g_str_has_prefix (head->str, "<?xml") || g_str_has_suffix (name, ".xhtml") ||
         g_str_has_suffix (name, ".xml") || g_str_has_suffix (name, ".svg") ||
         (location->media_type != NULL && g_str_has_suffix (location->media_type, "xml"));
}

static gboolean
choose_syntax (CorReader *self, const char *from, GError **error)
{
  CorSyntax hint =
      from != NULL ? cor_syntax_from_name (from, error) : cor_syntax_from_location (self->location);
  gboolean is_all;
  const GString *head = cor_input_peek (self->input, &is_all);
  const char *refusal;

  if (from != NULL && hint == COR_SYNTAX_UNKNOWN)
    return FALSE;

  self->is_xml = says_xml (self->location, head);
  self->syntax = cor_syntax_detect (head, is_all, hint, &refusal);
  if (refusal != NULL)
    {
      cor_set_error_at (error, COR_ERROR_INPUT, cor_reader_at (self, 0, 0), "%s", refusal);
      return FALSE;
    }

  /* Strict reading holds a file to the one of the four relatives that its name claims. */
  self->syntax_is_firm = from != NULL || (cor_reader_is_strict (self) && is_turtle_family (hint) &&
                                          is_turtle_family (self->syntax));
  if (self->syntax_is_firm)
    self->syntax = hint;
  return TRUE;
}

static gboolean
check_encoding (CorReader *self, GError **error)
{
  const char *encoding = cor_input_get_encoding (self->input);

  if (encoding == NULL || !cor_reader_is_strict (self) || self->syntax == COR_SYNTAX_RDFXML ||
      self->syntax == COR_SYNTAX_RDFA)
    return TRUE;

  cor_set_error_at (error, COR_ERROR_INPUT, cor_reader_at (self, 1, 0),
                    _ ("The text is in %s, but its syntax allows only UTF-8"), encoding);
  return FALSE;
}

/* An export or a download that has failed leaves one. Turtle and its relatives allow it. */
static gboolean
check_emptiness (CorReader *self, GError **error)
{
  gboolean is_all;

  if (cor_input_peek (self->input, &is_all)->len > 0 || self->location->bytes != NULL)
    return TRUE;

  if (is_turtle_family (self->syntax))
    cor_reader_warn (self, 0, 0, _ ("The file is empty"));
  else
    cor_set_error_at (error, COR_ERROR_INPUT, cor_reader_at (self, 0, 0), _ ("The file is empty"));
  return is_turtle_family (self->syntax);
}

static gboolean
read_page (CorReader *self, GError **error)
{
  CorSyntax claimed = cor_syntax_from_location (self->location);

  if (!cor_read_rdfa (self, error))
    return FALSE;
  if (self->syntax_is_firm)
    return TRUE;

  if (self->n_statements == 0)
    {
      cor_set_error_at (
          error, COR_ERROR_INPUT, cor_reader_at (self, 0, 0),
          _ ("This is an HTML page with no RDFa in it. If it describes an ontology, look "
             "on it for a link to the Turtle or RDF/XML file"));
      return FALSE;
    }

  /* The page about a file is often saved in its place, and most pages have a little RDFa. */
  if (claimed != COR_SYNTAX_UNKNOWN && claimed != COR_SYNTAX_RDFA)
    cor_reader_warn (
        self, 0, 0,
        _ ("In spite of its name this is a web page, so only its RDFa was read. If it shows "
           "the file that you want, look on it for a link to the raw file"));
  return TRUE;
}

static gboolean
parse (CorReader *self, GError **error)
{
  switch (self->syntax)
    {
    case COR_SYNTAX_RDFXML:
      return cor_read_rdfxml (self, error);
    case COR_SYNTAX_JSONLD:
      return cor_read_jsonld (self, error);
    case COR_SYNTAX_RDFA:
      return read_page (self, error);
    default:
      return cor_read_turtle_family (self, error);
    }
}

static int
compare_warnings (gconstpointer a, gconstpointer b)
{
  guint first = ((const CorWarning *) a)->position.line;
  guint second = ((const CorWarning *) b)->position.line;

  return (first > second) - (first < second);
}

static void
hand_over_warnings (CorReader *self)
{
  CorWarning warning = { COR_WARNING_SYNTAX,
                         cor_reader_at (self, cor_input_get_latin1_line (self->input), 0) };

  if (warning.position.line != 0)
    {
      warning.message = g_strdup (_ ("The text is not valid UTF-8, so it was read as Latin-1 "
                                     "(Windows-1252). If letters look wrong, save it as UTF-8"));
      g_array_append_val (self->warnings, warning);
    }
  g_array_sort (self->warnings, compare_warnings);

  if (self->n_further_warnings > 0)
    {
      g_autofree char *count = cor_spell_count (self->n_further_warnings);

      warning.position.line = 0;
      warning.message =
          g_strdup_printf (ngettext ("%s more warning is not listed",
                                     "%s more warnings are not listed", self->n_further_warnings),
                           count);
      g_array_append_val (self->warnings, warning);
    }

  for (guint i = 0; i < self->warnings->len; i++)
    cor_graph_add_warning (self->load->graph, &g_array_index (self->warnings, CorWarning, i));
}

gboolean
cor_read_document (const CorLoad *load,
                   const CorLocation *location,
                   gboolean is_import,
                   GError **error)
{
  const CorLoadOptions *options = load->options;
  g_autoptr (CorReader) self =
      cor_reader_new (load, location, is_import ? NULL : options->base, error);
  CorGraphFile *file;

  if (self == NULL || !choose_syntax (self, is_import ? NULL : options->from, error) ||
      !check_encoding (self, error) || !check_emptiness (self, error))
    return FALSE;

  file = cor_graph_begin_file (load->graph, location->name, location->uri,
                               cor_syntax_get_name (self->syntax));
  file->is_import = is_import;
  cor_progress_report (load->progress, COR_STAGE_READING, cor_store_get_size (self->store), -1);
  if (!parse (self, error))
    return FALSE;

  file->syntax = cor_syntax_get_name (self->syntax);
  hand_over_warnings (self);
  cor_progress_report (load->progress, COR_STAGE_READING, cor_store_get_size (self->store), 1);
  return TRUE;
}
