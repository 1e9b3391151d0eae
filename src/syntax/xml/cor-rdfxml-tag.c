#include "config.h"

#include "cor-rdfxml-tag.h"

#include <glib/gi18n-lib.h>
#include <string.h>

gboolean
cor_rdfxml_refuse_name (const CorXmlName *name, guint line, CorReader *reader, GError **error)
{
  cor_set_error_at (error, COR_ERROR_INPUT, cor_reader_at (reader, line, 0),
                    _ ("rdf:%s is not allowed here"), name->local);
  return FALSE;
}

gboolean
cor_rdfxml_refuse_triple_term (guint line, CorReader *reader, GError **error)
{
  cor_set_error_at (
      error, COR_ERROR_INPUT, cor_reader_at (reader, line, 0),
      _ ("This is RDF 1.2 (RDF-star), whose triple terms, annotations and text directions "
         "Corollary does not read. Convert the file to RDF 1.1, with reification in place "
         "of triple terms"));
  return FALSE;
}

static gboolean
is_for_xml (const CorXmlName *name)
{
  const char *start = name->prefix != NULL ? name->prefix : name->local;

  return (*start == 'x' || *start == 'X') && g_ascii_strncasecmp (start, "xml", 3) == 0;
}

static gboolean
read_attribute (CorRdfXmlTag *self,
                const CorXmlAttribute *attribute,
                CorReader *reader,
                GError **error)
{
  /* The first version of RDF/XML let these go without a namespace. */
  static const char *const old_words[] = { "ID", "about", "resource", "parseType", "type", NULL };
  CorXmlAttribute qualified = *attribute;
  CorWord word;

  if (attribute->name.namespace == NULL)
    {
      if (!g_strv_contains (old_words, attribute->name.local))
        return cor_reader_tolerate (reader, attribute->line, 0, error,
                                    _ ("The attribute “%s” has no namespace, and so no meaning"),
                                    attribute->name.local);
      qualified.name.namespace = COR_NAMESPACE_RDF;
    }

  word = cor_rdfxml_classify (&qualified.name);
  if (word == COR_WORD_ORDINARY)
    g_array_append_val (self->properties, qualified);
  else if (word < COR_WORD_DESCRIPTION && self->reserved[word] == NULL)
    self->reserved[word] = attribute;
  else if (word == COR_WORD_BAG_ID)
    return cor_reader_tolerate (reader, attribute->line, 0, error,
                                _ ("rdf:bagID is no longer a part of RDF/XML"));
  else if (word >= COR_WORD_ANNOTATION)
    return cor_rdfxml_refuse_triple_term (attribute->line, reader, error);
  else
    return cor_rdfxml_refuse_name (&attribute->name, attribute->line, reader, error);
  return TRUE;
}

gboolean
cor_rdfxml_tag_read (CorRdfXmlTag *self, CorReader *reader, GError **error)
{
  g_array_set_size (self->properties, 0);
  for (guint i = 0; i < self->element->n_attributes; i++)
    {
      const CorXmlAttribute *attribute = &self->element->attributes[i];

      if (!is_for_xml (&attribute->name))
        {
          if (!read_attribute (self, attribute, reader, error))
            return FALSE;
        }
      else if (g_strcmp0 (attribute->name.namespace, COR_NAMESPACE_XML) != 0)
        continue;
      else if (strcmp (attribute->name.local, "base") == 0)
        self->base = attribute;
      else if (strcmp (attribute->name.local, "lang") == 0)
        self->language = attribute;
    }
  return TRUE;
}

gboolean
cor_rdfxml_tag_allow (const CorRdfXmlTag *self, guint allowed, CorReader *reader, GError **error)
{
  for (CorWord word = 0; word < COR_WORD_DESCRIPTION; word++)
    if (self->reserved[word] != NULL && (allowed & 1u << word) == 0)
      return cor_rdfxml_refuse_name (&self->reserved[word]->name, self->reserved[word]->line,
                                     reader, error);
  return TRUE;
}
