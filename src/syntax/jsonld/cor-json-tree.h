#pragma once

#include "cor-jsonld-run.h"

G_BEGIN_DECLS

/* JSON-GLib's parser is not used: it keeps no lines, rounds long numbers, cuts strings at NUL and
 * accepts text that is not JSON. */

/* Stands for U+0000 in keys and strings, which are thus ordinary C strings. */
#define COR_JSON_NUL "\xC0\x80"

typedef enum
{
  COR_JSON_NULL,
  COR_JSON_BOOLEAN,
  COR_JSON_NUMBER,
  COR_JSON_STRING,
  COR_JSON_ARRAY,
  COR_JSON_OBJECT,
} CorJsonType;

typedef struct _CorJsonNode CorJsonNode;

struct _CorJsonNode
{
  CorJsonType type;
  guint n_children;
  CorJsonPlace place;
  const char *key; /* of a member; an element has that of its array, and the root "" */
  union
  {
    const char *text; /* of a string; or any other scalar as it is written */
    const CorJsonNode *children;
  };
};

/* Parses the document, or the context @remote. No object of the result has a key twice. */
const CorJsonNode *cor_json_node_parse (CorJsonldRun *run, GBytes *text, const CorRemote *remote);

/* The member @key, or NULL if there is none or @self is no object. It takes linear time. */
const CorJsonNode *cor_json_node_get (const CorJsonNode *self, const char *key);

/* Whether @self is the string @text. */
gboolean cor_json_node_is (const CorJsonNode *self, const char *text);

/* Whether @self has @type. If not, @run fails with the error @code. */
gboolean cor_json_node_expect (const CorJsonNode *self,
                               CorJsonType type,
                               CorJsonldRun *run,
                               const char *code);

/* Fails @run with the error @code, saying that the key of @self cannot have this value. */
void cor_json_node_reject (const CorJsonNode *self, CorJsonldRun *run, const char *code);

/* Appends @self in the canonical form of RFC 8785. */
void cor_json_node_append_canonical (const CorJsonNode *self, GString *out);

/* Appends the canonical form that @number has as an xsd:double. */
void cor_json_append_xsd_double (GString *out, double number);

/* Where JSON-LD takes one value or an array of them, these give the values. */
static inline const CorJsonNode *
cor_json_node_first_value (const CorJsonNode *self)
{
  return self->type == COR_JSON_ARRAY ? self->children : self;
}

static inline guint
cor_json_node_count_values (const CorJsonNode *self)
{
  return self->type == COR_JSON_ARRAY ? self->n_children : 1;
}

G_END_DECLS
