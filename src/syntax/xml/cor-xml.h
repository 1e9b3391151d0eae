#pragma once

#include "cor-reader.h"

G_BEGIN_DECLS

#define COR_NAMESPACE_XML "http://www.w3.org/XML/1998/namespace"

/* Equal names have equal pointers, which last until the parse ends. */
typedef struct
{
  const char *namespace; /* or NULL */
  const char *prefix;    /* or NULL */
  const char *local;
} CorXmlName;

typedef struct
{
  CorXmlName name;
  const char *value; /* with entities expanded */
  guint line;
} CorXmlAttribute;

/* A start tag. */
typedef struct
{
  CorXmlName name;
  const CorXmlAttribute *attributes;
  guint n_attributes;
  const char *const *declarations; /* a prefix (NULL for the default) and a namespace for each */
  guint n_declarations;
  guint line;     /* of its "<" */
  guint end_line; /* of its ">" */
} CorXmlElement;

/* Each may be NULL, and returns FALSE with an error to stop. The arguments last for the call. */
typedef struct
{
  gboolean (*start) (const CorXmlElement *element, gpointer user_data, GError **error);
  gboolean (*end) (const CorXmlName *name, guint line, gpointer user_data, GError **error);
  gboolean (*text) (const char *text, gsize length, guint line, gpointer user_data, GError **error);

  /* A processing instruction, or a comment if @target is NULL. */
  void (*aside) (const char *target, const char *text, gpointer user_data);

  /* Whether a document with a DOCTYPE may use &nbsp; and the like without declaring them. */
  gboolean knows_html_entities;
} CorXmlHandler;

/* Parses the document of @reader with libxml2, as it streams in. Entities of the internal DTD are
 * expanded, within limits. Nothing external is ever read: to use such an entity is an error. */
gboolean cor_xml_parse (CorReader *reader,
                        const CorXmlHandler *handler,
                        gpointer user_data,
                        GError **error);

/* The same for the text that cor_reader_read_all() gave. */
gboolean cor_xml_parse_text (CorReader *reader,
                             GBytes *text,
                             const CorXmlHandler *handler,
                             gpointer user_data,
                             GError **error);

G_END_DECLS
