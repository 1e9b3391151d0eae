#include "config.h"

#include "cor-turtle-filter-private.h"

#include "cor-limits.h"
#include "cor-vocabulary.h"

#include <glib/gi18n-lib.h>

/* Unless its comment says otherwise, a function here ends on the token after what it passes. */

static gboolean pass_object (CorFilter *self);

static inline gboolean
is_at (const CorFilter *self, int type)
{
  return self->lexer.token.type == type;
}

static gboolean
is_at_iri (const CorFilter *self)
{
  return is_at (self, COR_TOKEN_IRI) ||
         (is_at (self, COR_TOKEN_NAME) && !self->dialect->is_line_based);
}

static gboolean
is_at_node (const CorFilter *self)
{
  return is_at_iri (self) || is_at (self, COR_TOKEN_BLANK);
}

static gboolean
is_at_keyword (const CorFilter *self, const char *word)
{
  const CorToken *token = &self->lexer.token;

  return (is_at (self, COR_TOKEN_WORD) || is_at (self, COR_TOKEN_AT_WORD)) &&
         token->length == strlen (word) &&
         g_ascii_strncasecmp (token->text, word, token->length) == 0;
}

static gboolean
is_at_word (const CorFilter *self, const char *word)
{
  return is_at_keyword (self, word) && strncmp (self->lexer.token.text, word, strlen (word)) == 0;
}

static gboolean
pass (CorFilter *self)
{
  if (!cor_filter_write_token (self))
    return FALSE;

  cor_lexer_advance (&self->lexer);
  return TRUE;
}

/* serd is going to report one more statement, which is written on @line. */
static void
announce_statement (CorFilter *self, guint line)
{
  g_array_append_val (self->out->lines, line);
  if (self->out->lines->len == self->dialect->max_statements)
    cor_lexer_fail (&self->lexer, COR_ERROR_LIMIT,
                    _ ("One line or statement has more triples than fit in memory"));
}

static gboolean
pass_literal (CorFilter *self)
{
  pass (self);
  if (!is_at (self, COR_TOKEN_AT_WORD) && !is_at (self, COR_TOKEN_CARETS))
    return TRUE;

  /* serd allows no space within a literal. */
  self->out->text->len--;
  if (is_at (self, COR_TOKEN_AT_WORD))
    return pass (self);

  pass (self);
  self->out->text->len--;
  return is_at_iri (self) ? pass (self) : cor_filter_reject_token (self, _ ("expected a datatype"));
}

static gboolean
pass_simple_term (CorFilter *self, const char *expectation)
{
  if (is_at (self, COR_TOKEN_STRING))
    return pass_literal (self);
  if (is_at_node (self) ||
      (!self->dialect->is_line_based &&
       (is_at (self, COR_TOKEN_NUMBER) || is_at_word (self, "true") || is_at_word (self, "false"))))
    return pass (self);
  return cor_filter_reject_token (self, _ (expectation));
}

static gboolean
pass_predicates (CorFilter *self)
{
  do
    {
      if (!is_at_iri (self) && !is_at_word (self, "a"))
        return cor_filter_reject_token (self, _ ("expected a predicate"));

      do
        if (!pass (self) || !pass_object (self))
          return FALSE;
      while (is_at (self, ','));

      if (!is_at (self, ';'))
        break;
      while (is_at (self, ';'))
        pass (self);
    }
  while (!is_at (self, '.') && !is_at (self, ']') && !is_at (self, '}') &&
         !is_at (self, COR_TOKEN_END));
  return TRUE;
}

static gboolean
pass_members (CorFilter *self)
{
  while (!is_at (self, ')'))
    {
      if (!pass_object (self))
        return FALSE;
      announce_statement (self, self->lexer.token.line); /* its rdf:rest */
    }
  return TRUE;
}

/* Passes [ … ] or ( … ). @is_empty may be NULL. */
static gboolean
pass_brackets (CorFilter *self, gboolean *is_empty)
{
  int closer = is_at (self, '[') ? ']' : ')';

  if (++self->depth > COR_MAX_NESTING)
    return cor_lexer_fail (&self->lexer, COR_ERROR_LIMIT,
                           _ ("Brackets are nested deeper than the limit of %d"), COR_MAX_NESTING);

  pass (self);
  if (is_empty != NULL)
    *is_empty = is_at (self, closer);
  if (!is_at (self, closer) && !(closer == ']' ? pass_predicates (self) : pass_members (self)))
    return FALSE;
  if (!is_at (self, closer))
    return cor_filter_reject_token (self, _ ("expected “]”, “;” or “,”"));

  self->depth--;
  return pass (self);
}

static gboolean
pass_object (CorFilter *self)
{
  announce_statement (self, self->lexer.token.line);
  if (is_at (self, '[') || is_at (self, '('))
    return pass_brackets (self, NULL);
  return pass_simple_term (self, N_ ("expected an object"));
}

/* Ends on the "." or "}" that ends a statement. */
static gboolean
end_statement (CorFilter *self)
{
  if (is_at (self, '}') && self->is_in_graph)
    {
      self->is_in_graph = FALSE;
      self->dot_rule = COR_DOT_TOLERATED;
    }
  else if (is_at (self, COR_TOKEN_END) && self->lexer.is_last &&
           self->dialect->final_dot_is_optional)
    g_string_append_c (self->out->text, '.');
  else if (!is_at (self, '.'))
    return cor_filter_reject_token (self, _ ("expected “.”, “;” or “,”"));
  return cor_filter_write_token (self);
}

static gboolean pass_triples_or_graph (CorFilter *self);

/* Takes the first statement too, so that no piece ends in a graph that serd has not yet named. */
static gboolean
open_graph (CorFilter *self)
{
  if (!is_at (self, '{'))
    return cor_filter_reject_token (self, _ ("expected “{”"));
  if (!self->dialect->allows_graphs)
    return cor_lexer_fail (&self->lexer, COR_ERROR_INPUT,
                           _ ("Turtle has no graphs. Read the file as TriG"));

  self->is_in_graph = TRUE;
  return pass (self) && pass_triples_or_graph (self);
}

static gboolean
reject_subject (CorFilter *self)
{
  if (self->is_in_graph)
    return cor_filter_reject_token (self, _ ("expected a subject or “}”"));
  if (self->n_runs == 1 && self->out->lines->len == 0 && self->namespaces->len == 0)
    return cor_filter_reject_token (self,
                                    _ ("expected “@prefix” or a subject. Is this an RDF file?"));
  return cor_filter_reject_token (self, _ ("expected a subject"));
}

/* Ends on the last token of a statement. */
static gboolean
pass_triples_or_graph (CorFilter *self)
{
  gboolean is_list = is_at (self, '(');
  gboolean is_empty = TRUE;

  if (is_at (self, '}') && self->is_in_graph)
    return end_statement (self);
  if (is_at (self, '{') && !self->is_in_graph)
    return open_graph (self);

  if (!is_list && !is_at (self, '[') && !is_at_node (self))
    return reject_subject (self);
  if (!(is_at_node (self) ? pass (self) : pass_brackets (self, &is_empty)))
    return FALSE;

  if (is_at (self, '{') && !self->is_in_graph && !is_list && is_empty)
    return open_graph (self);
  if (!is_list && !is_empty && !is_at_iri (self) && !is_at_word (self, "a"))
    return end_statement (self);
  return pass_predicates (self) && end_statement (self);
}

/* Ends as open_graph() does. */
static gboolean
pass_graph_keyword (CorFilter *self)
{
  cor_lexer_advance (&self->lexer);
  if (is_at (self, '['))
    {
      pass (self);
      if (!is_at (self, ']'))
        return cor_filter_reject_token (self, _ ("expected “]”"));
    }
  else if (!is_at_node (self))
    return cor_filter_reject_token (self, _ ("expected the name of a graph"));
  return pass (self) && open_graph (self);
}

/* Ends on the directive's IRI. */
static gboolean
obey_directive (CorFilter *self, gboolean is_prefix)
{
  const CorToken *token = &self->lexer.token;
  gboolean has_at_sign = is_at (self, COR_TOKEN_AT_WORD);
  g_autofree char *name = NULL;
  g_autofree char *iri = NULL;

  if (has_at_sign && !is_at_word (self, is_prefix ? "@prefix" : "@base"))
    cor_lexer_note_lapse (&self->lexer, _ ("A directive with “@” should be in lower case"));

  cor_lexer_advance (&self->lexer);
  if (is_prefix)
    {
      if (!is_at (self, COR_TOKEN_NAME) || token->length != token->prefix_length + 1)
        return cor_filter_reject_token (self, _ ("expected a prefix that ends in “:”"));
      name = g_strndup (token->text, token->prefix_length);
      cor_lexer_advance (&self->lexer);
    }
  if (!is_at (self, COR_TOKEN_IRI))
    return cor_filter_reject_token (self, _ ("expected an IRI in angle brackets"));

  iri = cor_filter_resolve_token (self);
  if (strlen (iri) > COR_MAX_BASE_LENGTH)
    return cor_lexer_fail (&self->lexer, COR_ERROR_LIMIT,
                           _ ("A namespace or base IRI is longer than the limit of %d bytes"),
                           COR_MAX_BASE_LENGTH);

  if (is_prefix)
    {
      cor_filter_bind_prefix (self, name, iri);
      cor_prefixes_add (self->declared, name, iri);
    }
  else
    {
      g_free (self->base);
      self->base = g_steal_pointer (&iri);
    }
  self->dot_rule = has_at_sign ? COR_DOT_REQUIRED : COR_DOT_TOLERATED;
  return TRUE;
}

gboolean
cor_filter_pass_statement (CorFilter *self)
{
  CorDotRule dot_rule = self->dot_rule;

  self->dot_rule = COR_DOT_FORBIDDEN;
  if (is_at (self, '.') && dot_rule != COR_DOT_FORBIDDEN)
    {
      if (dot_rule == COR_DOT_TOLERATED)
        cor_lexer_note_lapse (&self->lexer, _ ("No “.” belongs after PREFIX, BASE or a graph"));
      return TRUE;
    }
  if (dot_rule == COR_DOT_REQUIRED)
    cor_lexer_note_lapse (&self->lexer, _ ("A “.” is missing after the last directive"));

  if (self->is_in_graph)
    return pass_triples_or_graph (self);
  if (is_at (self, COR_TOKEN_END))
    return FALSE;
  if (is_at_keyword (self, "@prefix") || is_at_keyword (self, "PREFIX"))
    return obey_directive (self, TRUE);
  if (is_at_keyword (self, "@base") || is_at_keyword (self, "BASE"))
    return obey_directive (self, FALSE);
  if (is_at_keyword (self, "GRAPH"))
    return pass_graph_keyword (self);
  return pass_triples_or_graph (self);
}

gboolean
cor_filter_pass_line (CorFilter *self)
{
  if (is_at (self, '\n') || is_at (self, COR_TOKEN_END))
    return is_at (self, '\n');

  announce_statement (self, self->lexer.token.line);
  if (!is_at_node (self))
    return cor_filter_reject_token (self, _ ("expected a subject"));
  pass (self);
  if (!is_at_iri (self))
    return cor_filter_reject_token (self, _ ("expected a predicate"));
  pass (self);
  if (!pass_simple_term (self, N_ ("expected an object")))
    return FALSE;
  if (is_at_node (self) && self->dialect->allows_graphs)
    pass (self);
  if (!is_at (self, '.'))
    return cor_filter_reject_token (self, _ ("expected “.”"));

  pass (self);
  g_string_append_c (self->out->text, '\n');
  if (!is_at_node (self))
    return is_at (self, '\n') || is_at (self, COR_TOKEN_END) ||
           cor_filter_reject_token (self, _ ("expected the end of the line"));

  cor_lexer_note_lapse (&self->lexer, _ ("Each statement should have a line of its own"));
  self->lexer.next = self->lexer.token.start;
  return TRUE;
}

gboolean
cor_filter_pass_lone_term (CorFilter *self)
{
  announce_statement (self, self->lexer.token.line);
  g_string_append (self->out->text, "<" COR_NAMESPACE_RDF "nil> a ");
  if (is_at_word (self, "a"))
    {
      g_string_append (self->out->text, "<" COR_NAMESPACE_RDF "type> ");
      cor_lexer_advance (&self->lexer);
    }
  else if (!pass_simple_term (
               self, N_ ("expected an IRI, a prefixed name, a blank node label or a literal")))
    return FALSE;

  g_string_append (self->out->text, ". ");
  return TRUE;
}
