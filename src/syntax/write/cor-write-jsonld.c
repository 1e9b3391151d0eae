/* JSON-LD, with a context that holds nothing but prefixes. */

#include "config.h"

#include "cor-spelling.h"
#include "cor-write-plan.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define INDENT 2
#define MAX_EXACT_DIGITS 15
#define MAX_QUOTED_CHARS 300

typedef struct
{
  CorWriteJob *job;
  GString *out;
  CorWritePlan *plan;
  CorPrefixes *prefixes;
} Writer;

static void write_value (Writer *self, CorTerm term, guint indent);

static void
add_scheme (GHashTable *schemes, const char *iri)
{
  const char *colon = strchr (iri, ':');

  if (colon != NULL && !g_str_has_prefix (colon, "://"))
    g_hash_table_add (schemes, g_strndup (iri, colon - iri));
}

/* With a prefix called "urn", the IRI urn:x would be misread. And JSON-LD has no empty prefix, nor
 * by default one that ends in the middle of a name. */
static CorPrefixes *
choose_prefixes (const CorWriteJob *job, const CorWritePlan *plan)
{
  g_autoptr (GHashTable) schemes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (CorPrefixes) candidates = cor_prefixes_new ();
  guint n_terms;
  const CorTerm *terms = cor_write_plan_get_terms (plan, &n_terms);

  for (guint i = 0; i < n_terms; i++)
    if (cor_dictionary_get_kind (job->dictionary, terms[i]) == COR_TERM_IRI)
      add_scheme (schemes, cor_dictionary_get_text (job->dictionary, terms[i]));
  for (guint i = 0; i < cor_prefixes_get_size (job->prefixes); i++)
    add_scheme (schemes, cor_prefixes_get_iri (job->prefixes, i));

  for (guint i = 0; i < cor_prefixes_get_size (job->prefixes); i++)
    {
      const char *name = cor_prefixes_get_name (job->prefixes, i);
      const char *iri = cor_prefixes_get_iri (job->prefixes, i);

      if (*name == '\0' && cor_prefixes_lookup (job->prefixes, "ns") == NULL)
        name = "ns";
      if (*name != '\0' && *iri != '\0' && strchr (":/?#[]@", iri[strlen (iri) - 1]) != NULL &&
          !g_hash_table_contains (schemes, name))
        cor_prefixes_add (candidates, name, iri);
    }
  return cor_write_plan_choose_prefixes (plan, candidates);
}

static void
append_escaped (GString *out, const char *text, gsize length)
{
  for (const guchar *next = (const guchar *) text; next < (const guchar *) text + length; next++)
    if (*next == '"' || *next == '\\')
      g_string_append_c (g_string_append_c (out, '\\'), *next);
    else if (*next == '\n')
      g_string_append (out, "\\n");
    else if (*next < 0x20 || *next == 0x7F)
      g_string_append_printf (out, "\\u%04x", *next);
    else if (*next == 0xC2 && next[1] < 0xA0) /* terminals obey the C1 controls */
      g_string_append_printf (out, "\\u%04x", *++next);
    else
      g_string_append_c (out, *next);
}

static void
write_string (Writer *self, const char *text, gsize length)
{
  g_string_append_c (self->out, '"');
  append_escaped (self->out, text, length);
  g_string_append_c (self->out, '"');
}

static void
write_identifier (Writer *self, CorTerm node)
{
  CorTermParts parts = cor_dictionary_get_parts (self->job->dictionary, node);
  const char *local = parts.text;
  const char *prefix =
      parts.kind == COR_TERM_BLANK ? "_" : cor_prefixes_split (self->prefixes, parts.text, &local);

  g_string_append_c (self->out, '"');
  if (prefix != NULL)
    g_string_append_c (g_string_append (self->out, prefix), ':');
  append_escaped (self->out, local, parts.length - (local - parts.text));
  g_string_append_c (self->out, '"');
}

/* Whether JSON's own spelling reads back as the same literal in every processor. */
static gboolean
is_native (const CorTermParts *literal)
{
  const char *digits = literal->text + (literal->text[0] == '-');
  gsize n_digits = strspn (digits, "0123456789");

  if (strlen (literal->text) != literal->length)
    return FALSE;
  if (literal->datatype == COR_XSD_BOOLEAN)
    return g_str_equal (literal->text, "true") || g_str_equal (literal->text, "false");
  return literal->datatype == COR_XSD_INTEGER && n_digits > 0 && n_digits <= MAX_EXACT_DIGITS &&
         digits[n_digits] == '\0' && (digits[0] != '0' || literal->length == 1);
}

static void
write_literal (Writer *self, CorTerm literal)
{
  CorTermParts parts = cor_dictionary_get_parts (self->job->dictionary, literal);

  if (is_native (&parts))
    g_string_append (self->out, parts.text);
  else if (parts.datatype == COR_XSD_STRING)
    write_string (self, parts.text, parts.length);
  else
    {
      g_string_append (self->out, "{ \"@value\": ");
      write_string (self, parts.text, parts.length);
      g_string_append (self->out, parts.language != NULL ? ", \"@language\": " : ", \"@type\": ");
      if (parts.language != NULL)
        write_string (self, parts.language, strlen (parts.language));
      else
        write_identifier (self, parts.datatype);
      g_string_append (self->out, " }");
    }
}

/* Starts a member or an element, after a comma unless it is the first. */
static void
start_entry (Writer *self, guint *n_entries, guint indent)
{
  if ((*n_entries)++ > 0)
    g_string_append_c (self->out, ',');
  cor_start_line (self->out, indent + INDENT);
}

static void
close_with (Writer *self, const char *bracket, guint n_entries, guint indent)
{
  if (n_entries > 0)
    cor_start_line (self->out, indent);
  g_string_append (self->out, bracket);
}

static gboolean
fits_type_keyword (Writer *self, CorSpan span)
{
  for (const CorQuad *quad = span.first; quad < span.end; quad++)
    if (quad->triple.predicate != COR_RDF_TYPE ||
        cor_write_plan_get_form (self->plan, quad->triple.object) != COR_FORM_NAMED ||
        cor_dictionary_get_kind (self->job->dictionary, quad->triple.object) == COR_TERM_LITERAL)
      return FALSE;
  return TRUE;
}

static void
write_property (Writer *self, CorSpan span, guint indent)
{
  gboolean is_type = fits_type_keyword (self, span);
  gboolean is_array = span.end - span.first > 1;
  guint n_values = 0;

  if (is_type)
    g_string_append (self->out, "\"@type\"");
  else
    write_identifier (self, span.first->triple.predicate);
  g_string_append (self->out, is_array ? ": [" : ": ");

  for (const CorQuad *quad = span.first; quad < span.end && cor_write_job_flush (self->job); quad++)
    {
      if (is_array)
        start_entry (self, &n_values, indent);
      if (is_type)
        write_identifier (self, quad->triple.object);
      else
        write_value (self, quad->triple.object, is_array ? indent + INDENT : indent);
    }
  if (is_array)
    close_with (self, "]", n_values, indent);
}

static void
write_node (Writer *self, CorTerm node, CorSpan rest, guint indent)
{
  guint n_members = 0;
  CorSpan span;

  g_string_append_c (self->out, '{');
  if (cor_write_plan_get_form (self->plan, node) == COR_FORM_NAMED)
    {
      start_entry (self, &n_members, indent);
      g_string_append (self->out, "\"@id\": ");
      write_identifier (self, node);
    }
  while (cor_span_take_predicate (&rest, &span))
    {
      start_entry (self, &n_members, indent);
      write_property (self, span, indent + INDENT);
    }
  close_with (self, "}", n_members, indent);
}

static void
write_list (Writer *self, CorTerm cell, guint indent)
{
  guint n_items = 0;
  CorTerm item;

  g_string_append (self->out, "{ \"@list\": [");
  while ((item = cor_write_plan_next_item (self->plan, &cell)))
    {
      start_entry (self, &n_items, indent);
      write_value (self, item, indent + INDENT);
    }
  close_with (self, "] }", n_items, indent);
}

static void
write_value (Writer *self, CorTerm term, guint indent)
{
  CorForm form = cor_write_plan_get_form (self->plan, term);

  if (form == COR_FORM_LIST || term == COR_RDF_NIL)
    write_list (self, term, indent);
  else if (form == COR_FORM_NESTED)
    write_node (self, term, cor_write_plan_describe (self->plan, term), indent);
  else if (cor_dictionary_get_kind (self->job->dictionary, term) == COR_TERM_LITERAL)
    write_literal (self, term);
  else
    {
      g_string_append (self->out, "{ \"@id\": ");
      write_identifier (self, term);
      g_string_append (self->out, " }");
    }
}

static void
write_subjects (Writer *self, CorSpan rest, guint *n_nodes, guint indent)
{
  CorSpan span;

  while (cor_write_job_flush (self->job) && cor_write_plan_take_subject (self->plan, &rest, &span))
    {
      start_entry (self, n_nodes, indent);
      write_node (self, span.first->triple.subject, span, indent + INDENT);
    }
}

static void
write_named_graph (Writer *self, CorSpan graph, guint indent)
{
  guint n_members = 0;
  guint n_nodes = 0;

  g_string_append_c (self->out, '{');
  start_entry (self, &n_members, indent);
  g_string_append (self->out, "\"@id\": ");
  write_identifier (self, graph.first->graph_name);
  start_entry (self, &n_members, indent);
  g_string_append (self->out, "\"@graph\": [");
  write_subjects (self, graph, &n_nodes, indent + INDENT);
  close_with (self, "]", n_nodes, indent + INDENT);
  close_with (self, "}", n_members, indent);
}

static void
write_context (Writer *self)
{
  guint n_members = 0;

  g_string_append (self->out, "  \"@context\": {");
  for (guint i = 0; i < cor_prefixes_get_size (self->prefixes); i++)
    {
      const char *iri = cor_prefixes_get_iri (self->prefixes, i);

      start_entry (self, &n_members, INDENT);
      g_string_append_printf (self->out, "\"%s\": ", cor_prefixes_get_name (self->prefixes, i));
      write_string (self, iri, strlen (iri));
    }
  close_with (self, "}", n_members, INDENT);
}

/* The other syntaxes take such an IRI, and published ontologies have them. */
static void
warn_of_double_fragments (const CorWriteJob *job, const CorWritePlan *plan)
{
  guint n_terms;
  const CorTerm *terms = cor_write_plan_get_terms (plan, &n_terms);

  for (guint i = 0; job->request->warnings != NULL && i < n_terms; i++)
    {
      const char *text = cor_dictionary_get_text (job->dictionary, terms[i]);

      if (cor_dictionary_get_kind (job->dictionary, terms[i]) == COR_TERM_IRI &&
          strchr (text, '#') != strrchr (text, '#'))
        {
          g_autofree char *line = cor_spell_line (text, -1, MAX_QUOTED_CHARS);

          g_ptr_array_add (
              job->request->warnings,
              g_strdup_printf (_ ("The IRI <%s> has more than one “#”. A strict JSON-LD reader "
                                  "will leave out the triples of any such IRI."),
                               line));
          return;
        }
    }
}

void
cor_write_jsonld (CorWriteJob *job)
{
  g_autoptr (CorWritePlan) plan = cor_write_plan_new (job, TRUE);
  g_autoptr (CorPrefixes) prefixes = choose_prefixes (job, plan);
  Writer self = { job, job->out, plan, prefixes };
  CorSpan rest = cor_write_plan_get_all (plan);
  guint n_nodes = 0;
  CorSpan graph;

  for (const CorQuad *quad = rest.first; quad < rest.end && job->error == NULL; quad++)
    if (!cor_dictionary_is_legal_triple (job->dictionary, quad->triple))
      cor_write_job_refuse (job, quad->triple, _ ("It is not legal RDF."));
  warn_of_double_fragments (job, plan);

  g_string_append (job->out, "{\n");
  write_context (&self);
  g_string_append (job->out, ",\n  \"@graph\": [");
  while (cor_span_take_graph (&rest, &graph))
    if (graph.first->graph_name == COR_TERM_NONE)
      write_subjects (&self, graph, &n_nodes, INDENT);
    else
      {
        start_entry (&self, &n_nodes, INDENT);
        write_named_graph (&self, graph, 2 * INDENT);
      }
  close_with (&self, "]", n_nodes, INDENT);
  g_string_append (job->out, "\n}\n");
}
