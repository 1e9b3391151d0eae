#include "config.h"

#include "cor-xml.h"

#include "cor-encoding.h"
#include "cor-reader-private.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <libxml/HTMLparser.h>
#include <libxml/SAX2.h>
#include <libxml/entities.h>
#include <libxml/parser.h>
#include <string.h>

#define CHUNK_SIZE ((gsize) 256 << 10)

/* What using an entity counts for beside its text, so that empty ones are not free. */
#define ENTITY_COST 50

/* libxml2 gives each attribute as five pointers. */
enum
{
  FIELD_LOCAL,
  FIELD_PREFIX,
  FIELD_NAMESPACE,
  FIELD_VALUE,
  FIELD_VALUE_END,
  N_FIELDS
};

#if LIBXML_VERSION >= 21200
typedef const xmlError LibraryError;
#else
typedef xmlError LibraryError;
#endif

/* After an error the callbacks do nothing and know no entity, so the chunk soon ends. */
typedef struct
{
  CorReader *reader;
  const CorXmlHandler *handler;
  gpointer user_data;
  xmlParserCtxt *context;
  GError *error;

  GArray *attributes;
  GString *values;
  GHashTable *external_entities;
  guint depth;
  gboolean has_root;
  gboolean is_ending;
  guint64 n_read;
  guint64 n_expanded;
} Parser;

/* The document itself, also while an entity is being read. */
static const xmlParserInput *
get_input (const Parser *self)
{
  return self->context->inputNr > 0 ? self->context->inputTab[0] : NULL;
}

static guint
get_line (const Parser *self)
{
  return get_input (self) != NULL ? get_input (self)->line : 0;
}

static CorPosition
here (const Parser *self)
{
  return cor_reader_at (self->reader, get_line (self), 0);
}

static gboolean
charge_expansion (Parser *self, gsize size)
{
  self->n_expanded += size;
  if (self->error == NULL &&
      self->n_expanded > MAX (COR_FREE_ENTITY_SIZE, self->n_read * COR_MAX_ENTITY_RATIO))
    cor_set_error_at (&self->error, COR_ERROR_LIMIT, here (self),
                      _ ("XML entities expand past the limit of %d times the size of the file"),
                      COR_MAX_ENTITY_RATIO);
  return self->error == NULL;
}

static void
on_start_document (void *data)
{
  xmlSAX2StartDocument (((Parser *) data)->context);
}

static void
on_internal_subset (void *data,
                    const xmlChar *name,
                    const xmlChar *public_id,
                    const xmlChar *system_id)
{
  xmlSAX2InternalSubset (((Parser *) data)->context, name, NULL, NULL);
}

/* libxml2 never learns where an external entity is, so no option or version can make it look. */
static void
on_entity_declaration (void *data,
                       const xmlChar *name,
                       int type,
                       const xmlChar *public_id,
                       const xmlChar *system_id,
                       xmlChar *content)
{
  Parser *self = data;
  xmlChar nothing[] = "";

  if (type == XML_EXTERNAL_PARAMETER_ENTITY)
    {
      cor_reader_warn (self->reader, get_line (self), 0, _ ("The external entity “%s” is not read"),
                       (const char *) name);
      xmlSAX2EntityDecl (self->context, name, XML_INTERNAL_PARAMETER_ENTITY, NULL, NULL, nothing);
    }
  else if (type != XML_INTERNAL_GENERAL_ENTITY && type != XML_INTERNAL_PARAMETER_ENTITY)
    g_hash_table_add (self->external_entities, g_strdup ((const char *) name));
  else if (xmlGetPredefinedEntity (name) == NULL)
    xmlSAX2EntityDecl (self->context, name, type, NULL, NULL, content);
}

static xmlEntity *
use_entity (Parser *self, xmlEntity *entity)
{
  return entity != NULL && charge_expansion (self, ENTITY_COST + entity->length) ? entity : NULL;
}

/* These stand in for the DTD of XHTML, which is not read. */
static xmlEntity *
declare_html_entity (xmlDoc *document, const xmlChar *name)
{
  const htmlEntityDesc *known = htmlEntityLookup (name);
  char text[8] = { 0 };

  if (known == NULL || document == NULL || document->intSubset == NULL)
    return NULL;

  g_unichar_to_utf8 (known->value, text);
  return xmlAddDocEntity (document, name, XML_INTERNAL_GENERAL_ENTITY, NULL, NULL,
                          (xmlChar *) text);
}

static xmlEntity *
on_get_entity (void *data, const xmlChar *name)
{
  Parser *self = data;
  xmlEntity *entity = xmlGetDocEntity (self->context->myDoc, name);

  if (entity == NULL && self->handler->knows_html_entities)
    entity = declare_html_entity (self->context->myDoc, name);
  return use_entity (self, entity);
}

static xmlEntity *
on_get_parameter_entity (void *data, const xmlChar *name)
{
  return use_entity (data, xmlGetParameterEntity (((Parser *) data)->context->myDoc, name));
}

static void
on_error (void *data, LibraryError *error)
{
  Parser *self = data;
  gboolean is_undeclared =
      error->code == XML_ERR_UNDECLARED_ENTITY || error->code == XML_WAR_UNDECLARED_ENTITY;
  g_autofree char *message = NULL;
  CorPosition position;

  /* A namespace is an IRI, which libxml2 holds to the narrower rules for a URI. */
  if (self->error != NULL || error->code == XML_WAR_NS_URI ||
      (error->level == XML_ERR_WARNING && !is_undeclared))
    return;

  position = here (self);
  if (position.line == (guint) error->line)
    position.column = error->int2;
  message = cor_spell_line (error->message != NULL ? error->message : "", -1, 200);

  if (is_undeclared && error->str1 != NULL &&
      g_hash_table_contains (self->external_entities, error->str1))
    cor_set_error_at (
        &self->error, COR_ERROR_INPUT, position,
        _ ("“%s” is an external entity, and those are never read. Put its text in the file"),
        error->str1);
  else if (self->is_ending && (self->depth > 0 || !self->has_root))
    cor_set_error_at (&self->error, COR_ERROR_INPUT, position, _ ("The XML ends too early"));
  else
    /* Translators: %s is a message from libxml2. */
    cor_set_error_at (&self->error, COR_ERROR_INPUT, position, _ ("The XML is not well-formed: %s"),
                      message);
}

/* libxml2 knows only the line on which a start tag ends, but the tag is still in its buffer. */
static void
find_lines (Parser *self, CorXmlElement *element)
{
  const xmlParserInput *input = get_input (self);
  const char *end = (const char *) input->cur;
  const char *next =
      *end == '>' || *end == '/' ? memrchr (input->base, '<', input->cur - input->base) : NULL;
  const char *name = next;
  guint line = element->end_line;
  guint index = 0;

  if (next == NULL || memchr (next, '\n', end - next) == NULL)
    return;

  element->line = line -= cor_count_line_ends (next, end - next, NULL);
  for (char quote = 0; next < end; line += *next++ == '\n')
    if (quote != 0)
      quote = *next == quote ? 0 : quote;
    else if (*next == '"' || *next == '\'')
      {
        quote = *next;
        if (index < self->attributes->len && strncmp (name, "xmlns", 5) != 0)
          g_array_index (self->attributes, CorXmlAttribute, index++).line = line;
      }
    else if (g_ascii_isspace (*next) && !g_ascii_isspace (next[1]) &&
             strchr ("=\"'", next[1]) == NULL)
      name = next + 1;
}

static void
collect_attributes (Parser *self, const xmlChar **fields, guint count, guint n_defaulted)
{
  const char *value;

  g_string_truncate (self->values, 0);
  for (guint i = 0; i < count; i++)
    {
      const char **field = (const char **) fields + i * N_FIELDS;
      gsize length = field[FIELD_VALUE_END] - field[FIELD_VALUE];

      g_string_append_c (g_string_append_len (self->values, field[FIELD_VALUE], length), '\0');
      if (i >= count - n_defaulted)
        charge_expansion (self, ENTITY_COST + length);
    }

  value = self->values->str;
  g_array_set_size (self->attributes, count);
  for (guint i = 0; i < count; i++, value += strlen (value) + 1)
    {
      const char **field = (const char **) fields + i * N_FIELDS;

      g_array_index (self->attributes, CorXmlAttribute, i) = (CorXmlAttribute){
        { field[FIELD_NAMESPACE], field[FIELD_PREFIX], field[FIELD_LOCAL] }, value, get_line (self)
      };
    }
}

static void
on_start_element (void *data,
                  const xmlChar *local,
                  const xmlChar *prefix,
                  const xmlChar *namespace,
                  int n_declarations,
                  const xmlChar **declarations,
                  int n_attributes,
                  int n_defaulted,
                  const xmlChar **attributes)
{
  Parser *self = data;
  CorXmlElement element = {
    .name = { (const char *) namespace, (const char *) prefix, (const char *) local },
    .n_attributes = n_attributes,
    .declarations = (const char *const *) declarations,
    .n_declarations = n_declarations,
    .line = get_line (self),
    .end_line = get_line (self),
  };

  self->has_root = TRUE;
  if (self->error == NULL && ++self->depth > COR_MAX_NESTING)
    cor_set_error_at (&self->error, COR_ERROR_LIMIT, here (self),
                      _ ("Elements are nested deeper than the limit of %d"), COR_MAX_NESTING);
  if (self->error != NULL)
    return;

  collect_attributes (self, attributes, n_attributes, n_defaulted);
  element.attributes = (const CorXmlAttribute *) self->attributes->data;
  find_lines (self, &element);
  if (self->error == NULL && self->handler->start != NULL)
    self->handler->start (&element, self->user_data, &self->error);
}

static void
on_end_element (void *data, const xmlChar *local, const xmlChar *prefix, const xmlChar *namespace)
{
  Parser *self = data;
  CorXmlName name = { (const char *) namespace, (const char *) prefix, (const char *) local };

  self->depth--;
  if (self->error == NULL && self->handler->end != NULL)
    self->handler->end (&name, get_line (self), self->user_data, &self->error);
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  Parser *self = data;

  if (self->error == NULL && self->handler->text != NULL)
    self->handler->text ((const char *) text, length, get_line (self), self->user_data,
                         &self->error);
}

static void
on_instruction (void *data, const xmlChar *target, const xmlChar *text)
{
  Parser *self = data;

  if (self->error == NULL && self->handler->aside != NULL)
    self->handler->aside ((const char *) target, text != NULL ? (const char *) text : "",
                          self->user_data);
}

static void
on_comment (void *data, const xmlChar *text)
{
  on_instruction (data, NULL, text);
}

static gpointer
initialize_library (gpointer data)
{
  xmlInitParser ();
  return NULL;
}

static Parser *
begin (CorReader *reader, const CorXmlHandler *handler, gpointer user_data)
{
  static GOnce once = G_ONCE_INIT;
  xmlSAXHandler callbacks = {
    .initialized = XML_SAX2_MAGIC,
    .startDocument = on_start_document,
    .internalSubset = on_internal_subset,
    .entityDecl = on_entity_declaration,
    .getEntity = on_get_entity,
    .getParameterEntity = on_get_parameter_entity,
    .startElementNs = on_start_element,
    .endElementNs = on_end_element,
    .characters = on_text,
    .ignorableWhitespace = on_text,
    .cdataBlock = on_text,
    .processingInstruction = on_instruction,
    .comment = on_comment,
    .serror = on_error,
  };
  Parser *self = g_new0 (Parser, 1);

  g_once (&once, initialize_library, NULL);
  *self = (Parser){ reader, handler, user_data };
  self->attributes = g_array_new (FALSE, FALSE, sizeof (CorXmlAttribute));
  self->values = g_string_new (NULL);
  self->external_entities = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->context = xmlCreatePushParserCtxt (&callbacks, self, NULL, 0, NULL);

  /* The limits are ours, and the text is UTF-8 by now. */
  xmlCtxtUseOptions (self->context,
                     XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC);
#if LIBXML_VERSION >= 21200
  xmlCtxtSetMaxAmplification (self->context, G_MAXUINT);
#endif
  return self;
}

static void
feed (Parser *self, const char *text, gsize length)
{
  for (gsize start = 0; start < length && self->error == NULL; start += CHUNK_SIZE)
    {
      gsize size = MIN (CHUNK_SIZE, length - start);
      const xmlParserInput *input;

      self->n_read += size;
      xmlParseChunk (self->context, text + start, size, FALSE);
      input = get_input (self);
      if (self->error == NULL && input != NULL &&
          (gsize) (input->end - input->cur) > COR_MAX_MARKUP_SIZE)
        cor_set_error_at (&self->error, COR_ERROR_LIMIT, here (self),
                          _ ("A tag, comment or DTD is larger than the limit of %u MiB"),
                          (guint) (COR_MAX_MARKUP_SIZE / COR_MEBIBYTE));
      if (self->error == NULL)
        g_cancellable_set_error_if_cancelled (cor_reader_get_cancellable (self->reader),
                                              &self->error);
    }
}

/* Feeds the start of the document, where space before the XML declaration is a common slip. */
static void
feed_first (Parser *self, const char *text, gsize length)
{
  gsize n_spaces = strspn (text, " \t\n");
  const char *declaration = text + n_spaces;
  const char *rest = strncmp (declaration, "<?xml ", 6) == 0 ? strstr (declaration, "?>") : NULL;

  if (n_spaces == 0 || rest == NULL)
    feed (self, text, length);
  else if (cor_reader_tolerate (self->reader, 1, 1, &self->error,
                                _ ("Nothing should come before the XML declaration")))
    {
      rest += strlen ("?>");
      feed (self, declaration, rest - declaration);
      feed (self, text, n_spaces);
      feed (self, rest, text + length - rest);
    }
}

static gboolean
finish (Parser *self, GError **error)
{
  gboolean is_sound;

  self->is_ending = TRUE;
  if (self->error == NULL && xmlParseChunk (self->context, NULL, 0, TRUE) != 0 &&
      self->error == NULL && !self->context->wellFormed)
    cor_set_error_at (&self->error, COR_ERROR_INPUT, here (self), _ ("The XML ends too early"));

  xmlFreeDoc (self->context->myDoc);
  xmlFreeParserCtxt (self->context);
  g_array_unref (self->attributes);
  g_string_free (self->values, TRUE);
  g_hash_table_unref (self->external_entities);

  is_sound = self->error == NULL;
  if (!is_sound)
    g_propagate_error (error, self->error);
  g_free (self);
  return is_sound;
}

gboolean
cor_xml_parse (CorReader *reader, const CorXmlHandler *handler, gpointer user_data, GError **error)
{
  Parser *self = begin (reader, handler, user_data);
  g_autoptr (GString) block = g_string_new (NULL);

  while (self->error == NULL && !cor_input_is_at_end (reader->input) &&
         cor_input_read (reader->input, g_string_truncate (block, 0), &self->error))
    {
      cor_normalize_line_ends (block);
      cor_reader_set_fraction (reader, cor_input_get_fraction (reader->input));
      (self->n_read == 0 ? feed_first : feed) (self, block->str, block->len);
    }
  return finish (self, error);
}

gboolean
cor_xml_parse_text (CorReader *reader,
                    GBytes *text,
                    const CorXmlHandler *handler,
                    gpointer user_data,
                    GError **error)
{
  Parser *self = begin (reader, handler, user_data);

  if (g_bytes_get_size (text) > 0)
    feed_first (self, g_bytes_get_data (text, NULL), g_bytes_get_size (text));
  return finish (self, error);
}
