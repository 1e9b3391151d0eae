#pragma once

#include "cor-turtle-filter.h"

#include <string.h>

G_BEGIN_DECLS

/* Whether a "." may come before the next statement. */
typedef enum
{
  COR_DOT_FORBIDDEN,
  COR_DOT_REQUIRED,
  COR_DOT_TOLERATED,
} CorDotRule;

struct _CorFilter
{
  const CorDialect *dialect;
  char *base;
  CorPrefixes *declared;
  GHashTable *namespaces_by_name;
  GPtrArray *namespaces;
  GString *key;
  guint line;
  guint column;
  gboolean is_in_graph;
  CorDotRule dot_rule;

  /* Within one run. */
  CorLexer lexer;
  CorFiltered *out;
  guint n_runs;
  guint depth;
  gsize allowance; /* how many more bytes prefixes and bases may add */
};

/* cor-turtle-grammar.c. Each starts on the current token, and returns FALSE after an error or where
 * the text ends too early. */

/* Ends on the last token of the statement. */
gboolean cor_filter_pass_statement (CorFilter *self);
gboolean cor_filter_pass_line (CorFilter *self);

/* Ends on the token after the term. */
gboolean cor_filter_pass_lone_term (CorFilter *self);

/* cor-turtle-filter.c */

/* Writes the current token for serd. */
gboolean cor_filter_write_token (CorFilter *self);

/* The current token, which is an IRI, made absolute. */
char *cor_filter_resolve_token (CorFilter *self);

void cor_filter_bind_prefix (CorFilter *self, const char *name, const char *iri);

/* Fails because the current token is not what @expectation, a translated clause, says. */
gboolean cor_filter_reject_token (CorFilter *self, const char *expectation);

G_END_DECLS
