/* RDF/XML. */

#include "config.h"

#include "cor-write-plan.h"
#include "cor-xml-names.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define INDENT 2

typedef struct
{
  CorWriteJob *job;
  GString *out;
  CorWritePlan *plan;
  CorXmlNames *names;
} Writer;

static void write_node (Writer *self, CorTerm node, CorSpan span, guint indent);

static gboolean
is_xml_text (const CorDictionary *dictionary, CorTerm term)
{
  CorTermParts parts = cor_dictionary_get_parts (dictionary, term);

  for (gsize i = 0; i < parts.length; i++)
    if ((guchar) parts.text[i] < 0x20 && parts.text[i] != '\t' && parts.text[i] != '\n' &&
        parts.text[i] != '\r')
      return FALSE;
  return strstr (parts.text, "\uFFFE") == NULL && strstr (parts.text, "\uFFFF") == NULL &&
         (parts.datatype == COR_TERM_NONE || is_xml_text (dictionary, parts.datatype));
}

/* Finds every element name, and whatever cannot be written, before any text goes out. */
static void
prepare (Writer *self)
{
  const CorDictionary *dictionary = self->job->dictionary;
  CorSpan all = cor_write_plan_get_all (self->plan);

  for (const CorQuad *quad = all.first; quad < all.end && self->job->error == NULL; quad++)
    {
      CorTriple triple = quad->triple;

      if (!cor_dictionary_is_legal_triple (dictionary, triple))
        cor_write_job_refuse (self->job, triple, _ ("It is not legal RDF."));
      else if (!is_xml_text (dictionary, triple.subject) ||
               !is_xml_text (dictionary, triple.predicate) ||
               !is_xml_text (dictionary, triple.object))
        cor_write_job_refuse (self->job, triple, _ ("It holds a character that XML forbids."));
      else if (cor_xml_names_get (self->names, triple.predicate) == NULL)
        cor_write_job_refuse (
            self->job, triple,
            _ ("Its predicate does not end in an XML name, or is a word of the syntax itself."));
      else if (triple.predicate == COR_RDF_TYPE)
        cor_xml_names_get (self->names, triple.object);
    }
}

static void
append_escaped (GString *out, const char *text, gboolean in_attribute)
{
  for (const guchar *next = (const guchar *) text; *next != '\0'; next++)
    if (*next == '&')
      g_string_append (out, "&amp;");
    else if (*next == '<')
      g_string_append (out, "&lt;");
    else if (*next == '>')
      g_string_append (out, "&gt;");
    else if (*next == '\r' || *next == 0x7F || (in_attribute && (*next == '"' || *next < 0x20)))
      g_string_append_printf (out, "&#%u;", *next);
    else if (*next == 0xC2 && next[1] < 0xA0) /* terminals obey the C1 controls */
      g_string_append_printf (out, "&#%u;", *++next);
    else
      g_string_append_c (out, *next);
}

static void
write_attribute (Writer *self, const char *name, const char *value)
{
  g_string_append_c (self->out, ' ');
  g_string_append (self->out, name);
  g_string_append (self->out, "=\"");
  append_escaped (self->out, value, TRUE);
  g_string_append_c (self->out, '"');
}

static void
write_reference (Writer *self, const char *attribute_for_iri, CorTerm node)
{
  if (cor_dictionary_get_kind (self->job->dictionary, node) == COR_TERM_IRI)
    write_attribute (self, attribute_for_iri,
                     cor_dictionary_get_text (self->job->dictionary, node));
  else
    {
      g_autofree char *id = cor_xml_names_dup_node_id (self->names, node);

      write_attribute (self, "rdf:nodeID", id);
    }
}

static void
open_tag (Writer *self, const char *name, guint indent)
{
  cor_start_line (self->out, indent);
  g_string_append_c (self->out, '<');
  g_string_append (self->out, name);
}

static void
close_element (Writer *self, const char *name)
{
  g_string_append (self->out, "</");
  g_string_append (self->out, name);
  g_string_append_c (self->out, '>');
}

static void
write_literal (Writer *self, CorTerm literal)
{
  CorTermParts parts = cor_dictionary_get_parts (self->job->dictionary, literal);

  if (parts.language != NULL)
    write_attribute (self, "xml:lang", parts.language);
  else if (parts.datatype != COR_XSD_STRING)
    write_reference (self, "rdf:datatype", parts.datatype);
  g_string_append_c (self->out, '>');
  append_escaped (self->out, parts.text, FALSE);
}

static void
write_in_place (Writer *self, CorTerm node, guint indent)
{
  gboolean is_named = cor_write_plan_get_form (self->plan, node) == COR_FORM_NAMED;

  write_node (self, node, is_named ? (CorSpan){ 0 } : cor_write_plan_describe (self->plan, node),
              indent);
}

static void
write_property (Writer *self, CorTriple triple, guint indent)
{
  const char *name = cor_xml_names_get (self->names, triple.predicate);
  CorForm form = cor_write_plan_get_form (self->plan, triple.object);
  CorTerm item;

  open_tag (self, name, indent);
  if (cor_dictionary_get_kind (self->job->dictionary, triple.object) == COR_TERM_LITERAL)
    write_literal (self, triple.object);
  else if (form == COR_FORM_LIST)
    {
      g_string_append (self->out, " rdf:parseType=\"Collection\">");
      for (CorTerm cell = triple.object; (item = cor_write_plan_next_item (self->plan, &cell));)
        write_in_place (self, item, indent + INDENT);
      cor_start_line (self->out, indent);
    }
  else if (form == COR_FORM_NESTED)
    {
      g_string_append_c (self->out, '>');
      write_in_place (self, triple.object, indent + INDENT);
      cor_start_line (self->out, indent);
    }
  else
    {
      write_reference (self, "rdf:resource", triple.object);
      g_string_append (self->out, "/>");
      return;
    }
  close_element (self, name);
}

static void
write_node (Writer *self, CorTerm node, CorSpan span, guint indent)
{
  const char *name = NULL;

  if (span.first != span.end && span.first->triple.predicate == COR_RDF_TYPE)
    name = cor_xml_names_get (self->names, span.first->triple.object);
  if (name != NULL)
    span.first++;
  else
    name = "rdf:Description";

  open_tag (self, name, indent);
  if (cor_write_plan_get_form (self->plan, node) == COR_FORM_NAMED)
    write_reference (self, "rdf:about", node);
  if (span.first == span.end)
    {
      g_string_append (self->out, "/>");
      return;
    }

  g_string_append_c (self->out, '>');
  for (; span.first < span.end && cor_write_job_flush (self->job); span.first++)
    write_property (self, span.first->triple, indent + INDENT);
  cor_start_line (self->out, indent);
  close_element (self, name);
}

static void
write_header (Writer *self)
{
  const CorPrefixes *namespaces = cor_xml_names_get_namespaces (self->names);

  g_string_append (self->out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF");
  for (guint i = 0; i < cor_prefixes_get_size (namespaces); i++)
    {
      const char *prefix = cor_prefixes_get_name (namespaces, i);
      g_autofree char *attribute = g_strconcat ("xmlns", *prefix != '\0' ? ":" : "", prefix, NULL);

      if (i > 0)
        cor_start_line (self->out, strlen ("<rdf:RDF"));
      write_attribute (self, attribute, cor_prefixes_get_iri (namespaces, i));
    }
  g_string_append_c (self->out, '>');
}

void
cor_write_rdfxml (CorWriteJob *job)
{
  g_autoptr (CorWritePlan) plan = cor_write_plan_new (job, FALSE);
  g_autoptr (CorXmlNames) names = cor_xml_names_new (job->dictionary, job->prefixes);
  Writer self = { job, job->out, plan, names };
  CorSpan rest = cor_write_plan_get_all (plan);
  CorSpan span;

  prepare (&self);
  write_header (&self);
  while (cor_write_job_flush (job) && cor_write_plan_take_subject (plan, &rest, &span))
    {
      g_string_append_c (job->out, '\n');
      write_node (&self, span.first->triple.subject, span, INDENT);
    }
  g_string_append (job->out, "\n\n</rdf:RDF>\n");
}
