/* HTML5, through Gumbo. */

#include "config.h"

#include "cor-html-tree.h"
#include "cor-page.h"

#include <glib/gi18n-lib.h>

#define FREE_SECONDS 5
#define SECONDS_PER_MEBIBYTE 2

static char *
dup_name (const GumboElement *element)
{
  GumboStringPiece name = element->original_tag;
  const char *svg_name;

  if (element->tag != GUMBO_TAG_UNKNOWN)
    name = (GumboStringPiece){ gumbo_normalized_tagname (element->tag),
                               strlen (gumbo_normalized_tagname (element->tag)) };
  else
    {
      /* gumbo_tag_from_original_text() asserts more about the text than Gumbo ensures. */
      const char *start = name.length > 0 ? name.data : "<";

      while (g_str_has_prefix (start, "</>"))
        start += 3;
      name = (GumboStringPiece){ start + 1, strcspn (start + 1, COR_PAGE_SPACES "/>") };
    }

  svg_name =
      element->tag_namespace == GUMBO_NAMESPACE_SVG ? gumbo_normalize_svg_tagname (&name) : NULL;
  return svg_name != NULL ? g_strdup (svg_name) : g_ascii_strdown (name.data, name.length);
}

static void
add_attribute (CorPage *page, const GumboAttribute *attribute, guint line)
{
  static const char *const prefixes[] = {
    [GUMBO_ATTR_NAMESPACE_NONE] = "",
    [GUMBO_ATTR_NAMESPACE_XLINK] = "xlink:",
    [GUMBO_ATTR_NAMESPACE_XML] = "xml:",
    [GUMBO_ATTR_NAMESPACE_XMLNS] = "xmlns:",
  };
  g_autofree char *name = g_strconcat (
      g_str_equal (attribute->name, "xmlns") ? "" : prefixes[attribute->attr_namespace],
      attribute->name, NULL);

  cor_page_add_attribute (page, name, attribute->value, MAX (attribute->name_start.line, line));
}

static gboolean
add_element (CorPage *page, const GumboNode *node, GError **error)
{
  static const char *const namespaces[] = {
    [GUMBO_NAMESPACE_HTML] = COR_NAMESPACE_XHTML,
    [GUMBO_NAMESPACE_SVG] = "http://www.w3.org/2000/svg",
    [GUMBO_NAMESPACE_MATHML] = "http://www.w3.org/1998/Math/MathML",
  };
  const GumboElement *element = &node->v.element;
  g_autofree char *name = dup_name (element);
  guint line = MAX (element->start_pos.line, 1);

  if (!cor_page_open_element (page, name, namespaces[element->tag_namespace], line, error))
    return FALSE;
  for (guint i = 0; i < element->attributes.length; i++)
    add_attribute (page, element->attributes.data[i], line);

  /* What a template holds is no part of the document. */
  for (guint i = 0; node->type == GUMBO_NODE_ELEMENT && i < element->children.length; i++)
    {
      const GumboNode *child = element->children.data[i];

      if (child->type == GUMBO_NODE_ELEMENT || child->type == GUMBO_NODE_TEMPLATE)
        {
          if (!add_element (page, child, error))
            return FALSE;
        }
      else if (child->type != GUMBO_NODE_COMMENT)
        cor_page_add_text (page, child->v.text.text, strlen (child->v.text.text),
                           child->v.text.start_pos.line);
    }
  cor_page_close_element (page);
  return TRUE;
}

static gboolean
fill (CorPage *page, const char *text, gsize length, GError **error)
{
  CorHtmlOptions options = {
    .max_size = COR_FREE_PAGE_SIZE + COR_MAX_PAGE_RATIO * length,
    .max_seconds = FREE_SECONDS + SECONDS_PER_MEBIBYTE * (double) length / COR_MEBIBYTE,
    .cancellable = cor_reader_get_cancellable (page->reader),
  };
  guint deep_line = cor_html_find_deep_nesting (text, length);
  g_autoptr (CorHtmlTree) tree = NULL;

  if (deep_line != 0)
    return cor_page_refuse_nesting (page->reader, deep_line, error);

  tree = cor_html_tree_parse (text, length, &options);
  if (cor_html_tree_get_outcome (tree) == COR_HTML_PARSED)
    return add_element (page, cor_html_tree_get_root (tree), error);

  if (cor_html_tree_get_outcome (tree) == COR_HTML_FAILED)
    cor_set_error_at (error, COR_ERROR_INPUT, cor_reader_at (page->reader, 0, 0),
                      _ ("The HTML parser fails on the misnested tags of this page. Look for SVG "
                         "or MathML that stands in a table but in none of its cells."));
  else if (!g_cancellable_set_error_if_cancelled (options.cancellable, error))
    cor_set_error_at (error, COR_ERROR_LIMIT, cor_reader_at (page->reader, 0, 0),
                      _ ("The tags of this page are so tangled that reading them passed the limit "
                         "on time or memory."));
  return FALSE;
}

CorPage *
cor_page_parse_html (CorReader *reader, GBytes *text, GError **error)
{
  g_autoptr (CorPage) page = cor_page_new (reader);
  gsize length = g_bytes_get_size (text);

  if (!fill (page, length > 0 ? g_bytes_get_data (text, NULL) : "", length, error))
    return NULL;
  return g_steal_pointer (&page);
}
