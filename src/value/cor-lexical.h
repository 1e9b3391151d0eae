#pragma once

#include "cor-datatypes.h"

G_BEGIN_DECLS

/* Private to this folder: the readers of lexical forms. */

typedef struct
{
  const char *next;
  const char *end;
  CorTerm datatype;
  GString *key;            /* gets the canonical form, unless it is NULL */
  CorDatatypes containing; /* gets the known datatypes that hold the value */
} CorLexical;

typedef struct
{
  const char *start;
  gsize length;
} CorDigits;

static inline gboolean
cor_lexical_at_end (const CorLexical *self)
{
  return self->next == self->end;
}

static inline gboolean
cor_lexical_accept (CorLexical *self, char c)
{
  if (cor_lexical_at_end (self) || *self->next != c)
    return FALSE;
  self->next++;
  return TRUE;
}

static inline gboolean
cor_lexical_rest_is (const CorLexical *self, const char *word)
{
  return (gsize) (self->end - self->next) == strlen (word) &&
         memcmp (self->next, word, strlen (word)) == 0;
}

static inline void
cor_lexical_add_datatype (CorLexical *self, CorTerm datatype)
{
  self->containing = cor_datatypes_with (self->containing, datatype);
}

/* Takes the digits that come next, which may be none. */
CorDigits cor_lexical_take_digits (CorLexical *self);

CorDigits cor_digits_without_leading_zeros (CorDigits digits);
CorDigits cor_digits_without_trailing_zeros (CorDigits digits);

/* Whether the rest holds only characters that XML 1.0 allows. */
gboolean cor_lexical_is_xml_text (const CorLexical *self);

/* Each returns whether the text has the form of the datatype. The caller checks that the datatype
 * then holds the value. */
gboolean cor_lexical_read_boolean (CorLexical *self);
gboolean cor_lexical_read_decimal (CorLexical *self);
gboolean cor_lexical_read_floating (CorLexical *self);
gboolean cor_lexical_read_moment (CorLexical *self);
gboolean cor_lexical_read_duration (CorLexical *self);
gboolean cor_lexical_read_string (CorLexical *self);
gboolean cor_lexical_read_tagged_string (CorLexical *self, const char *language);
gboolean cor_lexical_read_plain_literal (CorLexical *self);
gboolean cor_lexical_read_uri (CorLexical *self);
gboolean cor_lexical_read_hex (CorLexical *self);
gboolean cor_lexical_read_base64 (CorLexical *self);
gboolean cor_lexical_read_xml (CorLexical *self);
gboolean cor_lexical_read_html (CorLexical *self);

/* Appends text to a key, with a byte that UTF-8 lacks in place of NUL. */
void cor_key_append_text (GString *key, const char *text, gsize length);

G_END_DECLS
