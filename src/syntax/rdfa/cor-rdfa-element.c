#include "cor-rdfa-element.h"

#include "cor-value.h"

#include <string.h>

static const CorPageAttribute *
find (const CorRdfaElement *self, const char *name)
{
  return cor_page_find_attribute (self->page, self->node, name);
}

static const char *
get_text (const CorRdfaElement *self, CorTerm term)
{
  return cor_dictionary_get_text (self->names.output->terms, term);
}

static void
read_vocab (CorRdfaElement *self, const CorPageAttribute *vocab)
{
  CorRdfaOutput *output = self->names.output;
  CorTerm iri;

  self->names.vocab = NULL;
  if (vocab->value[strspn (vocab->value, COR_PAGE_SPACES)] == '\0')
    return;

  iri = cor_rdfa_names_resolve_link (&self->names, vocab->value);
  self->names.vocab = get_text (self, iri);
  cor_rdfa_output_add (
      output,
      COR_TRIPLE (cor_rdfa_names_resolve_link (&self->names, ""),
                  cor_dictionary_intern_iri (output->terms, COR_NAMESPACE_RDFA "usesVocabulary"),
                  iri),
      vocab->line);
}

static void
read_scope (CorRdfaElement *self)
{
  gboolean is_html = self->names.host != COR_HOST_XML;
  const CorPageAttribute *attribute = find (self, "xml:base");

  if (attribute != NULL && !is_html)
    self->names.base =
        get_text (self, cor_rdfa_names_resolve_link (&self->names, attribute->value));
  if ((attribute = find (self, "vocab")))
    read_vocab (self, attribute);
  if ((attribute = find (self, "xml:lang")) || (is_html && (attribute = find (self, "lang"))))
    self->language = attribute->value;
  cor_rdfa_names_enter (&self->names, self->page, self->node);
}

/* Beside a property, words such as "nofollow" are HTML's and not RDFa's. */
static gboolean
ignores_plain_links (const CorRdfaElement *self)
{
  return self->names.host == COR_HOST_HTML5 && self->property != NULL;
}

static const CorPageAttribute *
find_links (const CorRdfaElement *self, const char *name)
{
  const CorPageAttribute *links = find (self, name);

  if (links != NULL && ignores_plain_links (self) && strchr (links->value, ':') == NULL)
    return NULL;
  return links;
}

static void
read_resource (CorRdfaElement *self)
{
  const CorPageAttribute *source = find (self, "resource");

  if (source != NULL)
    self->resource_node = cor_rdfa_names_resolve_resource (&self->names, source->value);
  if (self->resource_node == COR_TERM_NONE &&
      ((source = find (self, "href")) || (source = find (self, "src"))))
    self->resource_node = cor_rdfa_names_resolve_link (&self->names, source->value);
  self->resource_line = source != NULL ? source->line : self->node->line;
}

void
cor_rdfa_element_init (CorRdfaElement *self,
                       const CorPage *page,
                       guint index,
                       const CorRdfaNames *names,
                       const char *language)
{
  *self = (CorRdfaElement){ page, index, cor_page_get_node (page, index), *names, language };
  names->output->line = self->node->line;
  read_scope (self);

  self->about = find (self, "about");
  self->type_of = find (self, "typeof");
  self->property = find (self, "property");
  self->rel = find_links (self, "rel");
  self->rev = find_links (self, "rev");
  self->content = find (self, "content");
  self->datatype = find (self, "datatype");
  self->is_in_list = find (self, "inlist") != NULL;

  if (self->about != NULL)
    self->about_node = cor_rdfa_names_resolve_resource (&self->names, self->about->value);
  read_resource (self);
}

GArray *
cor_rdfa_element_resolve_links (const CorRdfaElement *self, const CorPageAttribute *attribute)
{
  return cor_rdfa_names_resolve_words (&self->names, attribute,
                                       ignores_plain_links (self) ? 0 : COR_WORDS_MAY_BE_TERMS);
}

static CorTerm
find_time_datatype (const GString *text)
{
  static const CorTerm datatypes[] = { COR_XSD_DATE,     COR_XSD_TIME,   COR_XSD_DATE_TIME,
                                       COR_XSD_DURATION, COR_XSD_G_YEAR, COR_XSD_G_YEAR_MONTH };

  for (guint i = 0; i < G_N_ELEMENTS (datatypes); i++)
    {
      CorTermParts parts = { COR_TERM_LITERAL, text->str, text->len, datatypes[i] };

      if (cor_value_classify (&parts, cor_datatypes_all (), NULL) == COR_VALUE_KNOWN)
        return datatypes[i];
    }
  return COR_TERM_NONE;
}

static void
append_content (const CorRdfaElement *self, CorTerm datatype, GString *text)
{
  cor_rdfa_output_spend (self->names.output, self->node->end - self->index);
  if (datatype == COR_RDF_XML_LITERAL)
    {
      g_autoptr (CorPrefixes) prefixes = cor_rdfa_names_dup_prefixes (&self->names);

      cor_page_append_xml (self->page, self->index, prefixes, text);
    }
  else if (datatype == COR_RDF_HTML)
    cor_page_append_html (self->page, self->index, text);
  else
    cor_page_append_text (self->page, self->index, text);
}

CorTerm
cor_rdfa_element_intern_literal (const CorRdfaElement *self, guint *line)
{
  g_autoptr (GArray) datatypes =
      cor_rdfa_names_resolve_words (&self->names, self->datatype, COR_WORDS_MAY_BE_TERMS);
  CorTerm datatype = datatypes->len == 1 ? g_array_index (datatypes, CorTerm, 0) : COR_TERM_NONE;
  gboolean may_be_time = self->names.host != COR_HOST_XML && self->content == NULL;
  const CorPageAttribute *datetime = may_be_time ? find (self, "datetime") : NULL;
  const CorPageAttribute *source = datetime != NULL ? datetime : self->content;
  g_autoptr (GString) text = g_string_new (NULL);
  CorTermParts parts;

  if (source != NULL && (datatype != COR_RDF_XML_LITERAL || self->node->end == self->index + 1))
    {
      g_string_append (text, source->value);
      *line = source->line;
    }
  else
    {
      append_content (self, datatype, text);
      *line = cor_page_get_node (self->page, MIN (self->index + 1, self->node->end - 1))->line;
    }

  if (may_be_time && self->datatype == NULL &&
      (datetime != NULL || cor_page_node_is (self->node, "time")))
    datatype = find_time_datatype (text);

  parts = (CorTermParts){ COR_TERM_LITERAL, text->str, text->len, datatype,
                          datatype == COR_TERM_NONE ? self->language : NULL };
  cor_rdfa_output_spend (self->names.output,
                         text->len + (parts.language != NULL ? strlen (parts.language) : 0));
  return cor_dictionary_intern (self->names.output->terms, &parts);
}
