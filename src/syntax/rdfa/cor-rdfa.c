/* Decides what kind of page a document is, and reads its RDFa. */

#include "config.h"

#include "cor-rdfa-sequence.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define HEAD_SIZE 1024

/* In the document type, or in the version of the root element. */
static gboolean
claims_xhtml1 (GBytes *text)
{
  gsize size;
  const char *data = g_bytes_get_data (text, &size);

  return size > 0 && (g_strstr_len (data, MIN (size, HEAD_SIZE), "//DTD XHTML+RDFa") != NULL ||
                      g_strstr_len (data, MIN (size, HEAD_SIZE), "version=\"XHTML+RDFa") != NULL);
}

/* Browsers read such a file as HTML whatever it claims, so its faults as XML go unnoticed. */
static gboolean
is_named_html (const CorReader *reader)
{
  g_autofree char *name = g_ascii_strdown (cor_reader_get_name (reader), -1);

  return g_str_has_suffix (name, ".html") || g_str_has_suffix (name, ".htm");
}

static CorPage *
parse (CorReader *reader, GBytes *text, GError **error)
{
  g_autoptr (GError) fault = NULL;
  CorPage *page;

  if (!cor_reader_is_xml (reader) && !claims_xhtml1 (text))
    return cor_page_parse_html (reader, text, error);

  page = cor_page_parse_xml (reader, text, &fault);
  if (page != NULL)
    return page;

  if (!g_error_matches (fault, COR_ERROR, COR_ERROR_INPUT) || cor_reader_is_strict (reader) ||
      (cor_reader_is_xml (reader) && !is_named_html (reader)))
    {
      g_propagate_error (error, g_steal_pointer (&fault));
      return NULL;
    }

  cor_reader_warn (reader, cor_error_get_position (fault).line, 0,
                   /* Translators: %s is the message of the XML parser. */
                   _ ("The page is read as HTML, since it fails as XHTML: %s"), fault->message);
  return cor_page_parse_html (reader, text, error);
}

static CorRdfaHost
find_host (const CorPage *page, GBytes *text)
{
  if (!cor_page_node_is (cor_page_get_node (page, 0), "html"))
    return COR_HOST_XML;
  return claims_xhtml1 (text) ? COR_HOST_XHTML1 : COR_HOST_HTML5;
}

static void
apply_base_element (CorRdfaNames *names, const CorPage *page)
{
  for (guint i = 0; i < page->nodes->len; i++)
    {
      const CorPageNode *node = cor_page_get_node (page, i);
      const CorPageAttribute *href =
          cor_page_node_is (node, "base") ? cor_page_find_attribute (page, node, "href") : NULL;

      if (href != NULL)
        {
          names->base = cor_dictionary_get_text (names->output->terms,
                                                 cor_rdfa_names_resolve_link (names, href->value));
          return;
        }
    }
}

gboolean
cor_read_rdfa (CorReader *reader, GError **error)
{
  g_autoptr (GBytes) text = cor_reader_read_all (reader, error);
  g_autoptr (CorPage) page = text != NULL ? parse (reader, text, error) : NULL;
  CorRdfaOutput output;
  CorRdfaNames names;

  if (page == NULL)
    return FALSE;

  cor_rdfa_output_init (&output, reader, g_bytes_get_size (text));
  cor_rdfa_names_init (&names, &output, find_host (page, text));
  if (names.host != COR_HOST_XML)
    apply_base_element (&names, page);

  cor_rdfa_process (page, &names);
  if (names.host != COR_HOST_XML)
    cor_rdfa_output_copy_patterns (&output);

  cor_rdfa_names_clear (&names);
  return cor_rdfa_output_finish (&output, error);
}
