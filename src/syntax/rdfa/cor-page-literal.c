/* The content of an element as the text of a literal. */

#include "cor-page.h"

#include <string.h>

typedef struct
{
  const CorPage *page;
  GString *out;
  gboolean is_xml;
} Serializer;

static void append_children (const Serializer *self, guint parent, const CorPrefixes *prefixes);

static void
append_escaped (const Serializer *self, const char *text, gboolean in_attribute)
{
  for (; *text != '\0'; text++)
    if (*text == '&')
      g_string_append (self->out, "&amp;");
    else if (*text == '<')
      g_string_append (self->out, "&lt;");
    else if (*text == '>' && !in_attribute)
      g_string_append (self->out, "&gt;");
    else if (*text == '"' && in_attribute)
      g_string_append (self->out, "&quot;");
    else if (self->is_xml && (*text == '\r' || (in_attribute && (*text == '\n' || *text == '\t'))))
      g_string_append_printf (self->out, "&#x%X;", *text);
    else
      g_string_append_c (self->out, *text);
}

static void
append_attribute (const Serializer *self, const char *name, const char *value)
{
  g_string_append_printf (self->out, " %s=\"", name);
  append_escaped (self, value, TRUE);
  g_string_append_c (self->out, '"');
}

static void
declare (const Serializer *self, const CorPageNode *element, const char *name, const char *iri)
{
  if (cor_page_find_attribute (self->page, element, name) == NULL)
    append_attribute (self, name, iri);
}

/* @prefixes is NULL except on the outermost elements. */
static void
declare_namespaces (const Serializer *self,
                    const CorPageNode *element,
                    const CorPageNode *parent,
                    const CorPrefixes *prefixes)
{
  if (element->namespace != NULL && strchr (element->name, ':') == NULL &&
      (prefixes != NULL || element->namespace != parent->namespace))
    declare (self, element, "xmlns", element->namespace);

  for (guint i = 0; prefixes != NULL && i < cor_prefixes_get_size (prefixes); i++)
    {
      g_autofree char *name = g_strconcat ("xmlns:", cor_prefixes_get_name (prefixes, i), NULL);

      declare (self, element, name, cor_prefixes_get_iri (prefixes, i));
    }
}

static void
append_element (const Serializer *self, guint index, guint parent, const CorPrefixes *prefixes)
{
  const CorPageNode *element = cor_page_get_node (self->page, index);

  g_string_append_printf (self->out, "<%s", element->name);
  for (guint i = 0; i < element->n_attributes; i++)
    append_attribute (self, cor_page_get_attribute (self->page, element, i)->name,
                      cor_page_get_attribute (self->page, element, i)->value);
  if (self->is_xml)
    declare_namespaces (self, element, cor_page_get_node (self->page, parent), prefixes);
  g_string_append_c (self->out, '>');

  append_children (self, index, NULL);
  if (self->is_xml || !cor_html_is_void (element->name))
    g_string_append_printf (self->out, "</%s>", element->name);
}

/* Repeating the prefixes can multiply the size, so this gives up past the size of any document. The
 * caller then finds the literal too large. */
static void
append_children (const Serializer *self, guint parent, const CorPrefixes *prefixes)
{
  const CorPageNode *element = cor_page_get_node (self->page, parent);

  for (guint i = parent + 1; i < element->end && self->out->len <= COR_MAX_UNIT_SIZE;
       i = cor_page_get_node (self->page, i)->end)
    {
      const char *text = cor_page_get_node (self->page, i)->text;

      if (text == NULL)
        append_element (self, i, parent, prefixes);
      else if (!self->is_xml && cor_html_is_raw_text (element->name))
        g_string_append (self->out, text);
      else
        append_escaped (self, text, FALSE);
    }
}

void
cor_page_append_text (const CorPage *self, guint index, GString *out)
{
  for (guint i = index + 1; i < cor_page_get_node (self, index)->end; i++)
    if (cor_page_get_node (self, i)->text != NULL)
      g_string_append (out, cor_page_get_node (self, i)->text);
}

void
cor_page_append_html (const CorPage *self, guint index, GString *out)
{
  append_children (&(Serializer){ self, out, FALSE }, index, NULL);
}

void
cor_page_append_xml (const CorPage *self, guint index, const CorPrefixes *prefixes, GString *out)
{
  append_children (&(Serializer){ self, out, TRUE }, index, prefixes);
}
