#pragma once

#include "cor-error.h"

G_BEGIN_DECLS

/* Punctuation is its own character: one of .,;[](){} or, in a line-based syntax, '\n'. */
typedef enum
{
  COR_TOKEN_END = 128,
  COR_TOKEN_ERROR,
  COR_TOKEN_UNKNOWN,
  COR_TOKEN_IRI,    /* text: unescaped, without brackets */
  COR_TOKEN_NAME,   /* text: PREFIX:LOCAL */
  COR_TOKEN_BLANK,  /* text: the label */
  COR_TOKEN_STRING, /* text: with its quotes, in a spelling that serd reads right */
  COR_TOKEN_NUMBER,
  COR_TOKEN_WORD,    /* a, true, PREFIX and the like */
  COR_TOKEN_AT_WORD, /* a language or a directive; text: with its @ */
  COR_TOKEN_CARETS,
} CorTokenType;

typedef struct
{
  int type;
  const char *text;
  gsize length;
  gsize prefix_length;
  const char *start; /* in the source */
  const char *line_start;
  guint line;
} CorToken;

/* A breach of the grammar whose meaning is plain. */
typedef struct
{
  guint line;
  guint column;
  const char *message; /* static */
} CorLapse;

/* Splits valid UTF-8 into the tokens of Turtle and its relatives. */
typedef struct
{
  CorToken token;
  const char *next;
  const char *end;
  const char *line_start;
  guint line;
  guint first_column; /* of the first line, where the text starts in the middle of one */
  gboolean is_line_based;
  gboolean is_last;     /* otherwise more text follows, after a line end */
  const char *line_end; /* as in CorDialect */
  const char *name;
  GArray *lapses; /* of CorLapse; not owned */
  GError *error;
  gboolean is_in_string; /* at the end of the text */

  /* Private. */
  const char *start;
  const char *counted_to;
  guint counted_column;
  GString *scratch;
} CorLexer;

/* Starts on @text, whose byte at @length is a NUL. The caller has set the fields from @line to
 * @lapses. */
void cor_lexer_start (CorLexer *self, const char *text, gsize length);
void cor_lexer_clear (CorLexer *self);

/* Reads the next token, whose text lasts until the one after. After an error, that is all there
 * is. Where more text follows, a string that is still open is COR_TOKEN_END. */
void cor_lexer_advance (CorLexer *self);

/* The column of @place, which is on the line that starts at @line_start. */
guint cor_lexer_get_column (CorLexer *self, const char *line_start, const char *place);

/* Both are about the current token. The first error stands. Failing returns FALSE. */
void cor_lexer_note_lapse (CorLexer *self, const char *message);
gboolean cor_lexer_fail (CorLexer *self, CorError code, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

G_END_DECLS
