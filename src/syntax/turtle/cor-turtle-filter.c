#include "config.h"

#include "cor-turtle-filter-private.h"

#include "cor-iri.h"
#include "cor-limits.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define MAX_QUOTED_CHARS 40

typedef struct
{
  GString *iri;
  guint run; /* the last one that used it, and gave it the prefix below */
  char prefix[12];
} Namespace;

/* A place between two statements. */
typedef struct
{
  const char *next;
  const char *line_start;
  guint line;
  gsize text_length;
  guint n_lines;
  guint n_lapses;
  gboolean is_in_graph;
  CorDotRule dot_rule;
} Checkpoint;

CorFiltered *
cor_filtered_new (void)
{
  CorFiltered *self = g_new0 (CorFiltered, 1);

  self->text = g_string_new (NULL);
  self->namespaces = g_ptr_array_new ();
  self->lines = g_array_new (FALSE, FALSE, sizeof (guint));
  self->lapses = g_array_new (FALSE, FALSE, sizeof (CorLapse));
  return self;
}

void
cor_filtered_clear (CorFiltered *self)
{
  g_string_truncate (self->text, 0);
  g_ptr_array_set_size (self->namespaces, 0);
  g_array_set_size (self->lines, 0);
  g_array_set_size (self->lapses, 0);
}

void
cor_filtered_free (CorFiltered *self)
{
  g_string_free (self->text, TRUE);
  g_ptr_array_unref (self->namespaces);
  g_array_unref (self->lines);
  g_array_unref (self->lapses);
  g_free (self);
}

static void
free_namespace (gpointer data)
{
  Namespace *namespace = data;

  g_string_free (namespace->iri, TRUE);
  g_free (namespace);
}

void
cor_filter_bind_prefix (CorFilter *self, const char *name, const char *iri)
{
  Namespace *namespace = g_hash_table_lookup (self->namespaces_by_name, name);

  if (namespace != NULL && strcmp (namespace->iri->str, iri) == 0)
    return;

  namespace = g_new0 (Namespace, 1);
  namespace->iri = g_string_new (iri);
  g_ptr_array_add (self->namespaces, namespace);
  g_hash_table_insert (self->namespaces_by_name, g_strdup (name), namespace);
}

CorFilter *
cor_filter_new (const CorDialect *dialect, guint first_line)
{
  CorFilter *self = g_new0 (CorFilter, 1);
  const CorPrefixes *inherited = dialect->prefixes;

  self->dialect = dialect;
  self->base = g_strdup (dialect->base);
  self->declared = cor_prefixes_new ();
  self->namespaces_by_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->namespaces = g_ptr_array_new_with_free_func (free_namespace);
  self->key = g_string_new (NULL);
  self->line = first_line;
  self->column = 1;

  for (guint i = 0; inherited != NULL && i < cor_prefixes_get_size (inherited); i++)
    cor_filter_bind_prefix (self, cor_prefixes_get_name (inherited, i),
                            cor_prefixes_get_iri (inherited, i));
  return self;
}

void
cor_filter_free (CorFilter *self)
{
  g_free (self->base);
  cor_prefixes_free (self->declared);
  g_hash_table_unref (self->namespaces_by_name);
  g_ptr_array_unref (self->namespaces);
  g_string_free (self->key, TRUE);
  g_free (self);
}

/* g_string_append_len() without a call into GLib for each token. */
static inline void
append (GString *string, const char *text, gsize length)
{
  if (G_UNLIKELY (string->len + length >= string->allocated_len))
    {
      g_string_append_len (string, text, length);
      return;
    }

  memcpy (string->str + string->len, text, length);
  string->len += length;
  string->str[string->len] = '\0';
}

char *
cor_filter_resolve_token (CorFilter *self)
{
  g_autofree char *reference = g_strndup (self->lexer.token.text, self->lexer.token.length);

  return cor_iri_resolve (self->base, reference);
}

static gboolean
charge_expansion (CorFilter *self, gsize size)
{
  if (size > self->allowance)
    return cor_lexer_fail (
        &self->lexer, COR_ERROR_LIMIT,
        _ ("Prefixed names and relative IRIs expand past the limit of %d times their size"),
        COR_MAX_ABBREVIATION_RATIO);

  self->allowance -= size;
  return TRUE;
}

static gboolean
write_iri (CorFilter *self, const CorToken *token)
{
  GString *out = self->out->text;

  append (out, "<", 1);
  if (cor_iri_is_absolute (token->text))
    append (out, token->text, token->length);
  else
    {
      g_autofree char *iri = cor_filter_resolve_token (self);

      if (self->dialect->is_line_based)
        cor_lexer_note_lapse (&self->lexer, _ ("N-Triples and N-Quads allow no relative IRI"));
      if (!charge_expansion (self, strlen (iri)))
        return FALSE;
      g_string_append (out, iri);
    }
  append (out, ">", 1);
  return TRUE;
}

static gboolean
reject_prefix (CorFilter *self, const char *name)
{
  g_autofree char *quoted = cor_spell_line (name, -1, MAX_QUOTED_CHARS);
  g_autoptr (CorPrefixes) standard = cor_prefixes_new ();
  const char *iri;

  cor_prefixes_add_standard (standard);
  iri = cor_prefixes_lookup (standard, name);
  if (iri == NULL)
    return cor_lexer_fail (&self->lexer, COR_ERROR_INPUT, _ ("The prefix “%s:” is not declared"),
                           quoted);
  return cor_lexer_fail (
      &self->lexer, COR_ERROR_INPUT,
      _ ("The prefix “%s:” is not declared. Start the file with “@prefix %s: <%s> .”"), name, name,
      iri);
}

/* Numbering the prefixes also keeps serd from taking one like "true1:" for a boolean. */
static gboolean
write_name (CorFilter *self, const CorToken *token)
{
  Namespace *namespace;

  self->key->len = 0;
  append (self->key, token->text, token->prefix_length);
  namespace = g_hash_table_lookup (self->namespaces_by_name, self->key->str);
  if (namespace == NULL)
    return reject_prefix (self, self->key->str);

  if (namespace->run != self->n_runs)
    {
      namespace->run = self->n_runs;
      g_snprintf (namespace->prefix, sizeof namespace->prefix, "p%u", self->out->namespaces->len);
      g_ptr_array_add (self->out->namespaces, namespace->iri);
    }
  append (self->out->text, namespace->prefix, strlen (namespace->prefix));
  append (self->out->text, token->text + token->prefix_length,
          token->length - token->prefix_length);
  return charge_expansion (self, namespace->iri->len);
}

gboolean
cor_filter_write_token (CorFilter *self)
{
  static const char label_start[] = "_:" COR_LABEL_OF_FILE;
  const CorToken *token = &self->lexer.token;
  GString *out = self->out->text;

  switch (token->type)
    {
    case COR_TOKEN_IRI:
      if (!write_iri (self, token))
        return FALSE;
      break;
    case COR_TOKEN_NAME:
      if (!write_name (self, token))
        return FALSE;
      break;
    case COR_TOKEN_BLANK:
      append (out, label_start, strlen (label_start));
      G_GNUC_FALLTHROUGH;
    default:
      append (out, token->text, token->length);
    }

  /* serd misreads "1." and "_:g.". */
  append (out, " ", 1);
  return TRUE;
}

/* A message for a token that belongs to a relative of Turtle, or NULL. */
static const char *
recognize_other_language (const char *text)
{
  static const char *const rdf_1_2[] = {
    "<<", "{|", "~", "@version", "VERSION ", "--ltr", "--rtl"
  };
  static const char *const notation_3[] = { "=>", "= ", "@forAll", "@forSome", "@keywords" };

  if (g_str_has_prefix (text, "<<<<<<<"))
    return _ ("This is the mark of a merge conflict. Resolve the conflict first");

  for (gsize i = 0; i < G_N_ELEMENTS (rdf_1_2); i++)
    if (strncmp (text, rdf_1_2[i], strlen (rdf_1_2[i])) == 0)
      return _ ("This is RDF 1.2 (RDF-star), whose triple terms, annotations and text directions "
                "Corollary does not read. Convert the file to RDF 1.1, with reification in place "
                "of triple terms");

  for (gsize i = 0; i < G_N_ELEMENTS (notation_3); i++)
    if (strncmp (text, notation_3[i], strlen (notation_3[i])) == 0)
      return _ ("This is Notation3, of which Corollary reads only the part that is Turtle. Remove "
                "its rules and formulas");

  if (text[0] == '?' && g_ascii_isalpha (text[1]))
    return _ ("This is a variable, as in Notation3 or SPARQL. Turtle has none, but a blank node "
              "such as _:x stands for something unnamed");
  return NULL;
}

gboolean
cor_filter_reject_token (CorFilter *self, const char *expectation)
{
  CorLexer *lexer = &self->lexer;
  const CorToken *token = &lexer->token;
  const char *other_language = recognize_other_language (token->start);
  g_autofree char *found = NULL;

  if (token->type == COR_TOKEN_ERROR || (token->type == COR_TOKEN_END && !lexer->is_last))
    return FALSE;

  /* Translators: in these messages, the last %s is a clause such as "expected an object". */
  if (token->type == COR_TOKEN_END)
    return cor_lexer_fail (lexer, COR_ERROR_INPUT, _ ("The text ends too early: %s"), expectation);
  if (token->type == '\n')
    return cor_lexer_fail (lexer, COR_ERROR_INPUT, _ ("The line ends too early: %s"), expectation);
  if (other_language != NULL)
    return cor_lexer_fail (lexer, COR_ERROR_INPUT, "%s", other_language);

  if (lexer->is_line_based &&
      (token->type == COR_TOKEN_NAME || token->type == ';' ||
       g_str_has_prefix (token->start, "@prefix") || g_str_has_prefix (token->start, "PREFIX")))
    expectation = _ ("this is Turtle, but the file is being read as N-Triples. Use --from turtle");

  if (g_unichar_isgraph (g_utf8_get_char (token->start)))
    found = cor_spell_line (token->start, lexer->next - token->start, MAX_QUOTED_CHARS);
  else
    found = g_strdup_printf ("U+%04X", g_utf8_get_char (token->start));
  return cor_lexer_fail (lexer, COR_ERROR_INPUT, _ ("Unexpected “%s”: %s"), found, expectation);
}

static void
begin_run (CorFilter *self, const char *text, gsize length, gboolean is_last, CorFiltered *out)
{
  self->lexer = (CorLexer){ .line = self->line,
                            .first_column = self->column,
                            .is_line_based = self->dialect->is_line_based,
                            .is_last = is_last,
                            .line_end = self->dialect->line_end,
                            .name = self->dialect->name,
                            .lapses = out->lapses };
  cor_lexer_start (&self->lexer, text, length);
  self->out = out;
  self->n_runs++;
  self->depth = 0;
  self->allowance = MAX (COR_FREE_ABBREVIATED_SIZE, length * COR_MAX_ABBREVIATION_RATIO);
}

static gboolean
end_run (CorFilter *self, GError **error)
{
  gboolean is_sound = self->lexer.error == NULL;

  if (!is_sound)
    g_propagate_error (error, g_steal_pointer (&self->lexer.error));
  cor_lexer_clear (&self->lexer);
  return is_sound;
}

static Checkpoint
make_checkpoint (const CorFilter *self)
{
  return (Checkpoint){ self->lexer.next,     self->lexer.line_start, self->lexer.line,
                       self->out->text->len, self->out->lines->len,  self->out->lapses->len,
                       self->is_in_graph,    self->dot_rule };
}

static void
return_to_checkpoint (CorFilter *self, const Checkpoint *checkpoint)
{
  g_string_truncate (self->out->text, checkpoint->text_length);
  g_array_set_size (self->out->lines, checkpoint->n_lines);
  g_array_set_size (self->out->lapses, checkpoint->n_lapses);
  self->line = checkpoint->line;
  self->column = cor_lexer_get_column (&self->lexer, checkpoint->line_start, checkpoint->next);
  self->is_in_graph = checkpoint->is_in_graph;
  self->dot_rule = checkpoint->dot_rule;
}

gboolean
cor_filter_run (CorFilter *self,
                const char *text,
                gsize length,
                gboolean is_last,
                CorFiltered *out,
                gsize *n_used,
                GError **error)
{
  Checkpoint checkpoint;

  begin_run (self, text, length, is_last, out);
  if (self->is_in_graph)
    g_string_append (out->text, "_:" COR_LABEL_OF_OPEN_GRAPH " { ");

  do
    {
      checkpoint = make_checkpoint (self);
      cor_lexer_advance (&self->lexer);

      /* Only space and comments were left, and need not be read again. */
      if (self->lexer.token.type == COR_TOKEN_END && !self->lexer.is_in_string)
        checkpoint = make_checkpoint (self);
    }
  while (self->dialect->is_line_based ? cor_filter_pass_line (self)
                                      : cor_filter_pass_statement (self));

  if (!is_last || self->lexer.error != NULL)
    return_to_checkpoint (self, &checkpoint);
  if (self->is_in_graph)
    g_string_append (out->text, "} ");

  *n_used = checkpoint.next - text;
  return end_run (self, error);
}

gboolean
cor_filter_run_on_terms (CorFilter *self, const char *text, CorFiltered *out, GError **error)
{
  const CorToken *token = &self->lexer.token;

  begin_run (self, text, strlen (text), TRUE, out);
  cor_lexer_advance (&self->lexer);
  while (token->type != COR_TOKEN_END && token->type != '.' && cor_filter_pass_lone_term (self))
    continue;

  if (token->type == '.')
    cor_lexer_advance (&self->lexer);
  if (token->type != COR_TOKEN_END)
    cor_filter_reject_token (self, _ ("expected nothing more"));
  return end_run (self, error);
}

guint
cor_filter_get_line (const CorFilter *self)
{
  return self->line;
}

const CorPrefixes *
cor_filter_get_prefixes (const CorFilter *self)
{
  return self->declared;
}
