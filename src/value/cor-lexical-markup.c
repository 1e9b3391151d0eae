#include "cor-lexical.h"

#include "cor-html-tree.h"

#include <libxml/parser.h>

/* Gumbo is slow on deep trees. Past this many tags, and where it fails, two HTML literals are equal
 * only if they are written alike. */
#define MAX_HTML_TAGS 2000

/* The values are DOM fragments. A key spells the tree out, with bytes that UTF-8 lacks between
 * its parts. */
#define OPEN "\xf8"
#define CLOSE "\xf9"
#define PART "\xfa"
#define COMMENT "\xfb"

typedef struct
{
  GString *key;
  gboolean is_broken;
} XmlReader;

static int
compare_strings (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

static void
append_attributes (GString *key, GPtrArray *attributes)
{
  g_ptr_array_sort (attributes, compare_strings);
  for (guint i = 0; i < attributes->len; i++)
    g_string_append_printf (key, PART "%s", (const char *) attributes->pdata[i]);
  g_string_append (key, OPEN);
}

static const char *
or_empty (const xmlChar *text)
{
  return text != NULL ? (const char *) text : "";
}

static void
on_start (void *data,
          const xmlChar *name,
          const xmlChar *prefix,
          const xmlChar *uri,
          int n_namespaces,
          const xmlChar **namespaces,
          int n_attributes,
          int n_defaulted,
          const xmlChar **attributes)
{
  XmlReader *reader = data;
  g_autoptr (GPtrArray) spelt = g_ptr_array_new_with_free_func (g_free);

  for (const xmlChar **row = namespaces; n_namespaces-- > 0; row += 2)
    g_ptr_array_add (spelt, g_strdup_printf ("xmlns:%s=%s", or_empty (row[0]), or_empty (row[1])));
  for (const xmlChar **row = attributes; n_attributes-- > 0; row += 5)
    g_ptr_array_add (spelt, g_strdup_printf ("%s:%s=%.*s", or_empty (row[1]), or_empty (row[0]),
                                             (int) (row[4] - row[3]), or_empty (row[3])));

  g_string_append_printf (reader->key, OPEN "%s:%s", or_empty (prefix), or_empty (name));
  append_attributes (reader->key, spelt);
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  g_string_append (((XmlReader *) data)->key, CLOSE);
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  g_string_append_len (((XmlReader *) data)->key, (const char *) text, length);
}

static void
on_comment (void *data, const xmlChar *text)
{
  g_string_append_printf (((XmlReader *) data)->key, COMMENT "%s" CLOSE, or_empty (text));
}

static void
on_instruction (void *data, const xmlChar *target, const xmlChar *text)
{
  g_string_append_printf (((XmlReader *) data)->key, COMMENT "%s" PART "%s" CLOSE,
                          or_empty (target), or_empty (text));
}

static void
on_error (void *data, const xmlError *error)
{
  if (error->level >= XML_ERR_ERROR && error->code != XML_WAR_NS_URI)
    ((XmlReader *) data)->is_broken = TRUE;
}

gboolean
cor_lexical_read_xml (CorLexical *self)
{
  static gsize is_set_up;
  xmlSAXHandler handler = { .initialized = XML_SAX2_MAGIC,
                            .serror = (xmlStructuredErrorFunc) on_error };
  XmlReader reader = { self->key, FALSE };
  xmlParserCtxt *parser;

  if (!cor_lexical_is_xml_text (self) || self->end - self->next > G_MAXINT / 2)
    return FALSE;

  if (g_once_init_enter (&is_set_up))
    {
      xmlInitParser ();
      g_once_init_leave (&is_set_up, 1);
    }
  if (self->key != NULL)
    {
      handler.startElementNs = on_start;
      handler.endElementNs = on_end;
      handler.characters = handler.ignorableWhitespace = on_text;
      handler.comment = on_comment;
      handler.processingInstruction = on_instruction;
    }

  /* Inside an element there can be no DTD, so no entity can be declared. */
  parser = xmlCreatePushParserCtxt (&handler, &reader, "<all>", 5, NULL);
  xmlCtxtUseOptions (parser, XML_PARSE_NONET | XML_PARSE_HUGE);
  xmlParseChunk (parser, self->next, self->end - self->next, FALSE);
  xmlParseChunk (parser, "</all>", 6, TRUE);
  xmlFreeParserCtxt (parser);

  cor_lexical_add_datatype (self, COR_RDF_XML_LITERAL);
  return !reader.is_broken;
}

static void
append_html_tag (GString *key, const GumboElement *element)
{
  g_autoptr (GPtrArray) spelt = g_ptr_array_new_with_free_func (g_free);
  GumboStringPiece name = element->original_tag;

  g_string_append_printf (key, OPEN "%d:%s", element->tag_namespace,
                          gumbo_normalized_tagname (element->tag));
  if (element->tag == GUMBO_TAG_UNKNOWN)
    for (gsize i = 1; i < name.length && strchr (" \t\n\f\r/>", name.data[i]) == NULL; i++)
      g_string_append_c (key, g_ascii_tolower (name.data[i]));

  for (guint i = 0; i < element->attributes.length; i++)
    {
      const GumboAttribute *attribute = element->attributes.data[i];

      g_ptr_array_add (spelt, g_strdup_printf ("%d:%s=%s", attribute->attr_namespace,
                                               attribute->name, attribute->value));
    }
  append_attributes (key, spelt);
}

static void
append_html_tree (GString *key, GumboNode *root)
{
  g_autoptr (GPtrArray) pending = g_ptr_array_new (); /* NULL closes an element */

  g_ptr_array_add (pending, root);
  while (pending->len > 0)
    {
      const GumboNode *node = g_ptr_array_steal_index (pending, pending->len - 1);

      if (node == NULL)
        g_string_append (key, CLOSE);
      else if (node->type == GUMBO_NODE_COMMENT)
        g_string_append_printf (key, COMMENT "%s" CLOSE, node->v.text.text);
      else if (node->type != GUMBO_NODE_ELEMENT && node->type != GUMBO_NODE_TEMPLATE)
        g_string_append (key, node->v.text.text);
      else
        {
          append_html_tag (key, &node->v.element);
          g_ptr_array_add (pending, NULL);
          for (guint i = node->v.element.children.length; i > 0; i--)
            g_ptr_array_add (pending, node->v.element.children.data[i - 1]);
        }
    }
}

gboolean
cor_lexical_read_html (CorLexical *self)
{
  g_autoptr (CorHtmlTree) tree = NULL;
  gsize n_tags = 0;

  cor_lexical_add_datatype (self, COR_RDF_HTML);
  if (self->key == NULL)
    return TRUE;

  for (const char *c = self->next; c < self->end; c++)
    n_tags += *c == '<';
  if (n_tags <= MAX_HTML_TAGS)
    tree = cor_html_tree_parse (self->next, self->end - self->next,
                                &(CorHtmlOptions){ .is_fragment = TRUE });

  if (tree != NULL && cor_html_tree_get_outcome (tree) == COR_HTML_PARSED)
    append_html_tree (self->key, cor_html_tree_get_root (tree));
  else
    cor_key_append_text (self->key, self->next, self->end - self->next);
  return TRUE;
}
