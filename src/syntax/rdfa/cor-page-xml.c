/* XHTML, and other XML with RDFa. */

#include "cor-page.h"
#include "cor-xml.h"

static char *
qualify (const char *prefix, const char *local)
{
  return prefix != NULL ? g_strconcat (prefix, ":", local, NULL) : g_strdup (local);
}

static gboolean
on_start (const CorXmlElement *element, gpointer page, GError **error)
{
  g_autofree char *name = qualify (element->name.prefix, element->name.local);

  if (!cor_page_open_element (page, name, element->name.namespace, element->line, error))
    return FALSE;

  for (guint i = 0; i < element->n_attributes; i++)
    {
      const CorXmlAttribute *attribute = &element->attributes[i];
      g_autofree char *key = qualify (attribute->name.prefix, attribute->name.local);

      cor_page_add_attribute (page, key, attribute->value, attribute->line);
    }
  for (guint i = 0; i < element->n_declarations; i++)
    {
      const char *prefix = element->declarations[2 * i];
      const char *namespace = element->declarations[2 * i + 1];
      g_autofree char *key = prefix != NULL ? qualify ("xmlns", prefix) : g_strdup ("xmlns");

      cor_page_add_attribute (page, key, namespace != NULL ? namespace : "", element->line);
    }
  return TRUE;
}

static gboolean
on_end (const CorXmlName *name, guint line, gpointer page, GError **error)
{
  cor_page_close_element (page);
  return TRUE;
}

static gboolean
on_text (const char *text, gsize length, guint line, gpointer page, GError **error)
{
  cor_page_add_text (page, text, length, line);
  return TRUE;
}

CorPage *
cor_page_parse_xml (CorReader *reader, GBytes *text, GError **error)
{
  static const CorXmlHandler handler = { on_start, on_end, on_text, .knows_html_entities = TRUE };
  g_autoptr (CorPage) page = cor_page_new (reader);

  return cor_xml_parse_text (reader, text, &handler, page, error) ? g_steal_pointer (&page) : NULL;
}
