#include "config.h"

#include "cor-rdfxml-tag.h"
#include "cor-reader-private.h"
#include "cor-xml-literal.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define ONLY(word) (1u << COR_WORD_##word)

/* What an open element may hold. */
typedef enum
{
  HOLDS_ROOT,
  HOLDS_NODES,
  HOLDS_PROPERTIES,
  HOLDS_MEMBERS,
  HOLDS_OBJECT, /* text or one node */
  HOLDS_XML,
  HOLDS_NO_MORE, /* it has had its node */
  HOLDS_NOTHING, /* its attributes gave the object */
} Content;

typedef struct
{
  Content content;
  const char *base;
  char *own_base;
  const char *language;
  guint line;

  /* The node that is described, or the triple that waits for its object. */
  CorTerm subject;
  CorTerm predicate;
  CorTerm reification;
  CorTerm datatype;
  guint n_items;
} Frame;

typedef struct
{
  CorReader *reader;
  CorGraph *graph;
  CorDictionary *dictionary;
  CorRdfXmlTerms *terms;
  GArray *frames;
  GArray *properties;
  GString *text;
  CorXmlLiteral *literal;
} Parser;

static Frame *
get_frame (Parser *self, guint steps_up)
{
  return &g_array_index (self->frames, Frame, self->frames->len - 1 - steps_up);
}

static void
clear_frame (gpointer data)
{
  g_free (((Frame *) data)->own_base);
}

static gboolean
fail (Parser *self, guint line, const char *message, GError **error)
{
  cor_set_error_at (error, COR_ERROR_INPUT, cor_reader_at (self->reader, line, 0), "%s", message);
  return FALSE;
}

/* A missing @object means that making it has failed. */
static gboolean
add (Parser *self, CorTerm subject, CorTerm predicate, CorTerm object, guint line, GError **error)
{
  return object != COR_TERM_NONE &&
         cor_reader_add (self->reader, COR_TRIPLE (subject, predicate, object), COR_TERM_NONE, line,
                         error);
}

/* Completes the triple that @frame waits with. */
static gboolean
add_object (Parser *self, Frame *frame, CorTerm object, guint line, GError **error)
{
  CorTerm statement = frame->reification;

  frame->reification = COR_TERM_NONE;
  return add (self, frame->subject, frame->predicate, object, line, error) &&
         (statement == COR_TERM_NONE ||
          (add (self, statement, COR_RDF_TYPE, COR_RDF_STATEMENT, line, error) &&
           add (self, statement, COR_RDF_SUBJECT, frame->subject, line, error) &&
           add (self, statement, COR_RDF_PREDICATE, frame->predicate, line, error) &&
           add (self, statement, COR_RDF_OBJECT, object, line, error)));
}

static gboolean
add_member (Parser *self, Frame *list, CorTerm member, guint line, GError **error)
{
  CorTerm cell = cor_graph_intern_blank (self->graph, NULL);

  if (!add_object (self, list, cell, line, error))
    return FALSE;

  list->subject = cell;
  list->predicate = COR_RDF_REST;
  return add (self, cell, COR_RDF_FIRST, member, line, error);
}

static gboolean
add_property_attributes (Parser *self, CorTerm subject, GError **error)
{
  const Frame *frame = get_frame (self, 0);

  for (guint i = 0; i < self->properties->len; i++)
    {
      const CorXmlAttribute *attribute = &g_array_index (self->properties, CorXmlAttribute, i);
      CorTerm predicate = cor_rdfxml_terms_from_name (self->terms, &attribute->name, frame->base,
                                                      attribute->line, error);
      CorTerm object = COR_TERM_NONE;

      if (predicate == COR_RDF_TYPE)
        object = cor_rdfxml_terms_from_value (self->terms, COR_WORD_RESOURCE, attribute,
                                              frame->base, error);
      else if (predicate != COR_TERM_NONE)
        object = cor_dictionary_intern_literal (self->dictionary, attribute->value, COR_TERM_NONE,
                                                frame->language);
      if (!add (self, subject, predicate, object, attribute->line, error))
        return FALSE;
    }
  return TRUE;
}

/* The node that one of the attributes in @words names, or else a new one, and its line. */
static CorTerm
find_node (Parser *self, const CorRdfXmlTag *tag, guint words, guint *line, GError **error)
{
  for (CorWord word = 0; word < COR_WORD_DESCRIPTION; word++)
    if (tag->reserved[word] != NULL && (words & 1u << word) != 0)
      {
        if (!cor_rdfxml_tag_allow (tag, ~words | 1u << word, self->reader, error))
          return COR_TERM_NONE;

        *line = tag->reserved[word]->line;
        return cor_rdfxml_terms_from_value (self->terms, word, tag->reserved[word],
                                            get_frame (self, 0)->base, error);
      }

  *line = tag->element->line;
  return cor_graph_intern_blank (self->graph, NULL);
}

static gboolean
is_space (const char *text, gsize length)
{
  for (gsize i = 0; i < length; i++)
    if (!g_ascii_isspace (text[i]))
      return FALSE;
  return TRUE;
}

static gboolean
start_node (Parser *self, const CorRdfXmlTag *tag, CorWord word, GError **error)
{
  const guint names = ONLY (ID) | ONLY (ABOUT) | ONLY (NODE_ID);
  const CorXmlElement *element = tag->element;
  Frame *frame = get_frame (self, 0);
  Frame *parent = get_frame (self, 1);
  guint line;

  if (word != COR_WORD_DESCRIPTION && word < COR_WORD_ANNOTATION)
    return cor_rdfxml_refuse_name (&element->name, element->line, self->reader, error);
  if (parent->content == HOLDS_OBJECT &&
      (parent->datatype != COR_TERM_NONE || !is_space (self->text->str, self->text->len)))
    return fail (self, element->line,
                 _ ("A literal cannot hold an element, unless it has rdf:parseType=\"Literal\""),
                 error);
  if (!cor_rdfxml_tag_allow (tag, names, self->reader, error))
    return FALSE;

  frame->content = HOLDS_PROPERTIES;
  frame->subject = find_node (self, tag, names, &line, error);
  if (frame->subject == COR_TERM_NONE ||
      (parent->content == HOLDS_MEMBERS &&
       !add_member (self, parent, frame->subject, line, error)) ||
      (parent->content == HOLDS_OBJECT && !add_object (self, parent, frame->subject, line, error)))
    return FALSE;
  if (parent->content == HOLDS_OBJECT)
    parent->content = HOLDS_NO_MORE;

  return (word == COR_WORD_DESCRIPTION ||
          add (self, frame->subject, COR_RDF_TYPE,
               cor_rdfxml_terms_from_name (self->terms, &element->name, frame->base, element->line,
                                           error),
               element->line, error)) &&
         add_property_attributes (self, frame->subject, error);
}

static gboolean
start_parse_type (Parser *self, const CorRdfXmlTag *tag, GError **error)
{
  const CorXmlAttribute *type = tag->reserved[COR_WORD_PARSE_TYPE];
  Frame *frame = get_frame (self, 0);
  CorTerm node;

  if (!cor_rdfxml_tag_allow (tag, ONLY (ID) | ONLY (PARSE_TYPE), self->reader, error))
    return FALSE;
  if (self->properties->len > 0)
    return cor_rdfxml_refuse_name (&type->name, type->line, self->reader, error);
  if (strcmp (type->value, "Triple") == 0)
    return cor_rdfxml_refuse_triple_term (type->line, self->reader, error);

  if (strcmp (type->value, "Resource") != 0)
    {
      frame->content = strcmp (type->value, "Collection") == 0 ? HOLDS_MEMBERS : HOLDS_XML;
      frame->datatype = COR_RDF_XML_LITERAL;
      return TRUE;
    }

  node = cor_graph_intern_blank (self->graph, NULL);
  if (!add_object (self, frame, node, tag->element->line, error))
    return FALSE;

  frame->content = HOLDS_PROPERTIES;
  frame->subject = node;
  return TRUE;
}

static gboolean
start_object (Parser *self, const CorRdfXmlTag *tag, GError **error)
{
  const guint names = ONLY (RESOURCE) | ONLY (NODE_ID);
  const CorXmlAttribute *datatype = tag->reserved[COR_WORD_DATATYPE];
  Frame *frame = get_frame (self, 0);
  CorTerm object;
  guint line;

  if (tag->reserved[COR_WORD_RESOURCE] == NULL && tag->reserved[COR_WORD_NODE_ID] == NULL &&
      self->properties->len == 0)
    {
      frame->content = HOLDS_OBJECT;
      if (!cor_rdfxml_tag_allow (tag, ONLY (ID) | ONLY (DATATYPE), self->reader, error))
        return FALSE;
      if (datatype != NULL)
        frame->datatype = cor_rdfxml_terms_from_value (self->terms, COR_WORD_DATATYPE, datatype,
                                                       frame->base, error);
      return datatype == NULL || frame->datatype != COR_TERM_NONE;
    }

  frame->content = HOLDS_NOTHING;
  if (!cor_rdfxml_tag_allow (tag, names | ONLY (ID), self->reader, error))
    return FALSE;

  object = find_node (self, tag, names, &line, error);
  return add_object (self, frame, object, line, error) &&
         add_property_attributes (self, object, error);
}

static gboolean
start_property (Parser *self, const CorRdfXmlTag *tag, CorWord word, GError **error)
{
  const CorXmlAttribute *id = tag->reserved[COR_WORD_ID];
  const CorXmlElement *element = tag->element;
  Frame *frame = get_frame (self, 0);
  Frame *parent = get_frame (self, 1);

  if (word == COR_WORD_LI)
    {
      g_autofree char *iri = g_strdup_printf (COR_NAMESPACE_RDF "_%u", ++parent->n_items);

      frame->predicate = cor_dictionary_intern_iri (self->dictionary, iri);
    }
  else if (word < COR_WORD_ANNOTATION)
    return cor_rdfxml_refuse_name (&element->name, element->line, self->reader, error);
  else
    frame->predicate =
        cor_rdfxml_terms_from_name (self->terms, &element->name, frame->base, element->line, error);
  if (frame->predicate == COR_TERM_NONE)
    return FALSE;

  if (id != NULL)
    frame->reification =
        cor_rdfxml_terms_from_value (self->terms, COR_WORD_ID, id, frame->base, error);
  if (id != NULL && frame->reification == COR_TERM_NONE)
    return FALSE;

  frame->subject = parent->subject;
  g_string_truncate (self->text, 0);
  return tag->reserved[COR_WORD_PARSE_TYPE] != NULL ? start_parse_type (self, tag, error)
                                                    : start_object (self, tag, error);
}

static gboolean
push_frame (Parser *self, const CorRdfXmlTag *tag, GError **error)
{
  const CorXmlElement *element = tag->element;
  const Frame *parent = get_frame (self, 0);
  Frame frame = { .base = parent->base, .language = parent->language, .line = element->end_line };

  for (guint i = 0; i < element->n_declarations; i++)
    {
      const char *prefix = element->declarations[2 * i];
      const char *namespace = element->declarations[2 * i + 1];

      if (namespace == NULL || !cor_iri_is_absolute (namespace))
        continue;
      if (!cor_rdfxml_terms_check_base (self->terms, namespace, element->line, error))
        return FALSE;
      cor_graph_add_prefix (self->graph, prefix != NULL ? prefix : "", namespace);
    }

  if (tag->language != NULL &&
      (frame.language = cor_rdfxml_terms_get_language (self->terms, tag->language, error)) == NULL)
    return FALSE;
  if (tag->base != NULL)
    frame.base = frame.own_base = cor_iri_resolve (parent->base, tag->base->value);

  g_array_append_val (self->frames, frame);
  return tag->base == NULL ||
         cor_rdfxml_terms_check_base (self->terms, frame.base, tag->base->line, error);
}

static gboolean
on_start (const CorXmlElement *element, gpointer user_data, GError **error)
{
  Parser *self = user_data;
  Content content = get_frame (self, 0)->content;
  CorRdfXmlTag tag = { element, .properties = self->properties };
  CorWord word = cor_rdfxml_classify (&element->name);

  if (content == HOLDS_XML)
    {
      cor_xml_literal_start (self->literal, element);
      return TRUE;
    }
  if (content == HOLDS_NO_MORE || content == HOLDS_NOTHING)
    return fail (self, element->line, _ ("This property already has its object"), error);

  if (!cor_rdfxml_tag_read (&tag, self->reader, error) || !push_frame (self, &tag, error))
    return FALSE;
  if (content == HOLDS_PROPERTIES)
    return start_property (self, &tag, word, error);
  if (content != HOLDS_ROOT || word != COR_WORD_RDF)
    return start_node (self, &tag, word, error);

  get_frame (self, 0)->content = HOLDS_NODES;
  return cor_rdfxml_tag_allow (&tag, 0, self->reader, error) &&
         (self->properties->len == 0 ||
          cor_reader_tolerate (self->reader, element->line, 0, error,
                               _ ("Attributes of rdf:RDF have no meaning")));
}

static gboolean
on_end (const CorXmlName *name, guint line, gpointer user_data, GError **error)
{
  Parser *self = user_data;
  Frame *frame = get_frame (self, 0);
  gboolean is_sound = TRUE;

  if (cor_xml_literal_get_depth (self->literal) > 0)
    {
      cor_xml_literal_end (self->literal, name);
      return TRUE;
    }

  if (frame->content == HOLDS_MEMBERS)
    is_sound = add_object (self, frame, COR_RDF_NIL, line, error);
  else if (frame->content == HOLDS_OBJECT || frame->content == HOLDS_XML)
    {
      CorTermParts parts = { COR_TERM_LITERAL, self->text->str, self->text->len, frame->datatype,
                             frame->datatype == COR_TERM_NONE ? frame->language : NULL };

      is_sound = add_object (self, frame, cor_dictionary_intern (self->dictionary, &parts),
                             frame->line, error);
    }

  g_array_set_size (self->frames, self->frames->len - 1);
  return is_sound;
}

static gboolean
on_text (const char *text, gsize length, guint line, gpointer user_data, GError **error)
{
  Parser *self = user_data;
  const Frame *frame = get_frame (self, 0);

  if (frame->content == HOLDS_XML)
    cor_xml_literal_text (self->literal, text, length);
  else if (frame->content == HOLDS_OBJECT)
    g_string_append_len (self->text, text, length);
  else if (!is_space (text, length))
    return fail (self, line,
                 frame->content >= HOLDS_NO_MORE ? _ ("This property already has its object")
                                                 : _ ("This text is not the value of any property"),
                 error);

  return self->text->len < self->reader->max_unit_size - COR_MEBIBYTE / 2 ||
         cor_reader_refuse_size (self->reader, frame->line, error);
}

static void
on_aside (const char *target, const char *text, gpointer user_data)
{
  Parser *self = user_data;

  if (get_frame (self, 0)->content == HOLDS_XML)
    cor_xml_literal_aside (self->literal, target, text);
}

gboolean
cor_read_rdfxml (CorReader *reader, GError **error)
{
  static const CorXmlHandler handler = { on_start, on_end, on_text, on_aside };
  g_autoptr (CorRdfXmlTerms) terms = cor_rdfxml_terms_new (reader);
  g_autoptr (GArray) frames = g_array_new (FALSE, FALSE, sizeof (Frame));
  g_autoptr (GArray) properties = g_array_new (FALSE, FALSE, sizeof (CorXmlAttribute));
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (CorXmlLiteral) literal = cor_xml_literal_new (text);
  CorGraph *graph = cor_reader_get_graph (reader);
  Parser self = { reader, graph,  cor_graph_get_dictionary (graph), terms, frames, properties,
                  text,   literal };
  Frame document = { HOLDS_ROOT, cor_reader_get_base (reader) };

  g_array_set_clear_func (frames, clear_frame);
  g_array_append_val (frames, document);
  return cor_xml_parse (reader, &handler, &self, error);
}
