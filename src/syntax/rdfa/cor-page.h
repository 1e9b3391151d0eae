#pragma once

#include "cor-reader.h"

G_BEGIN_DECLS

#define COR_NAMESPACE_XHTML "http://www.w3.org/1999/xhtml"
#define COR_PAGE_SPACES " \t\n\f\r"

/* Misnested tags, nested literals and copied properties let a short page mean a great deal. Past
 * the free size, neither its tree nor its triples may take more than the ratio times its size. */
#define COR_FREE_PAGE_SIZE (128 * COR_MEBIBYTE)
#define COR_MAX_PAGE_RATIO 100

/* An HTML or XML document as RDFa sees it, whichever parser read it. */

typedef struct
{
  const char *name; /* with its prefix; namespace declarations are attributes too */
  const char *value;
  guint line;
} CorPageAttribute;

/* Nodes are numbered in the order of the document, from 0 for the root element. */
typedef struct
{
  const char *name;      /* NULL for text */
  const char *namespace; /* or NULL */
  const char *text;
  guint line;
  guint end; /* the node that follows its last descendant */
  guint first_attribute;
  guint n_attributes;
} CorPageNode;

typedef struct
{
  CorReader *reader;
  GArray *nodes;
  GArray *attributes;

  /* Private. */
  GArray *open_elements;
  GStringChunk *strings;
} CorPage;

/* These parse @text. Elements are nested no deeper than COR_MAX_NESTING. */
CorPage *cor_page_parse_html (CorReader *reader, GBytes *text, GError **error);
CorPage *cor_page_parse_xml (CorReader *reader, GBytes *text, GError **error);

void cor_page_free (CorPage *self);

static inline const CorPageNode *
cor_page_get_node (const CorPage *self, guint index)
{
  return &g_array_index (self->nodes, CorPageNode, index);
}

static inline const CorPageAttribute *
cor_page_get_attribute (const CorPage *self, const CorPageNode *element, guint nth)
{
  return &g_array_index (self->attributes, CorPageAttribute, element->first_attribute + nth);
}

/* The attribute @name of @element, or NULL. */
const CorPageAttribute *cor_page_find_attribute (const CorPage *self,
                                                 const CorPageNode *element,
                                                 const char *name);

/* Whether @node is the element of HTML called @name. */
gboolean cor_page_node_is (const CorPageNode *node, const char *name);

/* Whether HTML gives the element @name no content and no end tag. */
gboolean cor_html_is_void (const char *name);

/* Whether HTML reads the content of the element @name with no tags and no entities. */
gboolean cor_html_is_raw_text (const char *name);

/* These append what the element at @index holds. In XML, its children declare @prefixes. */
void cor_page_append_text (const CorPage *self, guint index, GString *out);
void cor_page_append_html (const CorPage *self, guint index, GString *out);
void cor_page_append_xml (const CorPage *self,
                          guint index,
                          const CorPrefixes *prefixes,
                          GString *out);

/* For the parsers. Strings are copied, and attributes belong to the element that was opened last.
 */

CorPage *cor_page_new (CorReader *reader);
gboolean cor_page_open_element (CorPage *self,
                                const char *name,
                                const char *namespace,
                                guint line,
                                GError **error);
void cor_page_add_attribute (CorPage *self, const char *name, const char *value, guint line);
void cor_page_add_text (CorPage *self, const char *text, gsize length, guint line);
void cor_page_close_element (CorPage *self);

/* Sets the error for an element at @line that lies too deep, and returns FALSE. */
gboolean cor_page_refuse_nesting (const CorReader *reader, guint line, GError **error);

/* The line at which the tags of the HTML @text seem to nest too deeply, or 0. This is a quick
 * estimate, since Gumbo takes quadratic time to build a deep tree. */
guint cor_html_find_deep_nesting (const char *text, gsize length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorPage, cor_page_free)

G_END_DECLS
