#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* An IRI, blank node or literal, as its number in a CorDictionary. */
typedef guint32 CorTerm;

/* No term. In a pattern it matches every term. */
#define COR_TERM_NONE ((CorTerm) 0)

typedef enum
{
  COR_TERM_IRI,
  COR_TERM_BLANK,
  COR_TERM_LITERAL,
} CorTermKind;

/* What a term is made of. A literal's text may hold NUL, so @length is what counts. */
typedef struct
{
  CorTermKind kind;
  const char *text; /* the IRI, the label without "_:", or the lexical form */
  gsize length;
  CorTerm datatype;     /* of a literal; otherwise COR_TERM_NONE */
  const char *language; /* as written, or NULL */
} CorTermParts;

/* Any three terms: the triple may be generalized. */
typedef struct
{
  CorTerm subject;
  CorTerm predicate;
  CorTerm object;
} CorTriple;

#define COR_TRIPLE(subject, predicate, object) ((CorTriple){ (subject), (predicate), (object) })

static inline gboolean
cor_triple_equal (CorTriple a, CorTriple b)
{
  return a.subject == b.subject && a.predicate == b.predicate && a.object == b.object;
}

static inline guint64
cor_triple_hash (CorTriple triple)
{
  guint64 hash = ((guint64) triple.subject << 32 | triple.object) * 0x9E3779B97F4A7C15u;

  hash = (hash ^ (hash >> 32) ^ triple.predicate) * 0xD6E8FEB86659FD93u;
  return hash ^ (hash >> 32);
}

G_END_DECLS
