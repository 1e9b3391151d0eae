#include "config.h"

#include "cor-page.h"

#include <glib/gi18n-lib.h>

CorPage *
cor_page_new (CorReader *reader)
{
  CorPage *self = g_new0 (CorPage, 1);

  self->reader = reader;
  self->nodes = g_array_new (FALSE, FALSE, sizeof (CorPageNode));
  self->attributes = g_array_new (FALSE, FALSE, sizeof (CorPageAttribute));
  self->open_elements = g_array_new (FALSE, FALSE, sizeof (guint));
  self->strings = g_string_chunk_new (1 << 16);
  return self;
}

void
cor_page_free (CorPage *self)
{
  g_array_unref (self->nodes);
  g_array_unref (self->attributes);
  g_array_unref (self->open_elements);
  g_string_chunk_free (self->strings);
  g_free (self);
}

gboolean
cor_page_refuse_nesting (const CorReader *reader, guint line, GError **error)
{
  cor_set_error_at (error, COR_ERROR_LIMIT, cor_reader_at (reader, line, 0),
                    _ ("Elements are nested more than %d deep, which is past the limit."),
                    COR_MAX_NESTING);
  return FALSE;
}

gboolean
cor_page_open_element (CorPage *self,
                       const char *name,
                       const char *namespace,
                       guint line,
                       GError **error)
{
  CorPageNode node = {
    .name = g_string_chunk_insert_const (self->strings, name),
    .namespace = namespace != NULL ? g_string_chunk_insert_const (self->strings, namespace) : NULL,
    .line = line,
    .first_attribute = self->attributes->len,
  };

  if (self->open_elements->len >= COR_MAX_NESTING)
    return cor_page_refuse_nesting (self->reader, line, error);

  g_array_append_val (self->open_elements, self->nodes->len);
  g_array_append_val (self->nodes, node);
  return TRUE;
}

static CorPageNode *
get_open_element (CorPage *self)
{
  return &g_array_index (self->nodes, CorPageNode,
                         g_array_index (self->open_elements, guint, self->open_elements->len - 1));
}

void
cor_page_add_attribute (CorPage *self, const char *name, const char *value, guint line)
{
  CorPageAttribute attribute = { g_string_chunk_insert_const (self->strings, name),
                                 g_string_chunk_insert (self->strings, value), line };

  g_array_append_val (self->attributes, attribute);
  get_open_element (self)->n_attributes++;
}

void
cor_page_add_text (CorPage *self, const char *text, gsize length, guint line)
{
  CorPageNode node = { .line = line, .end = self->nodes->len + 1 };

  if (self->open_elements->len == 0)
    return;

  node.text = g_string_chunk_insert_len (self->strings, text, length);
  g_array_append_val (self->nodes, node);
}

void
cor_page_close_element (CorPage *self)
{
  get_open_element (self)->end = self->nodes->len;
  g_array_set_size (self->open_elements, self->open_elements->len - 1);
}

const CorPageAttribute *
cor_page_find_attribute (const CorPage *self, const CorPageNode *element, const char *name)
{
  for (guint i = 0; i < element->n_attributes; i++)
    if (g_str_equal (cor_page_get_attribute (self, element, i)->name, name))
      return cor_page_get_attribute (self, element, i);
  return NULL;
}

gboolean
cor_page_node_is (const CorPageNode *node, const char *name)
{
  return g_strcmp0 (node->name, name) == 0 &&
         (node->namespace == NULL || g_str_equal (node->namespace, COR_NAMESPACE_XHTML));
}

gboolean
cor_html_is_void (const char *name)
{
  static const char *const names[] = { "area",   "base",   "basefont", "bgsound", "br",
                                       "col",    "embed",  "frame",    "hr",      "img",
                                       "input",  "keygen", "link",     "meta",    "param",
                                       "source", "track",  "wbr",      NULL };

  return g_strv_contains (names, name);
}

gboolean
cor_html_is_raw_text (const char *name)
{
  static const char *const names[] = { "iframe", "noembed", "noframes", "plaintext",
                                       "script", "style",   "xmp",      NULL };

  return g_strv_contains (names, name);
}
