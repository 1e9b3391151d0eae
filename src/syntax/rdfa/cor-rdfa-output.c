#include "config.h"

#include "cor-rdfa-output.h"

#include "cor-free-form.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define STATEMENT_COST 64
#define MAX_QUOTED_CHARS 60

typedef struct
{
  CorTriple triple;
  guint line;
} Statement;

/* The statements of a page, for matching. */
typedef struct
{
  CorRdfaOutput *output;
  CorStore *store;
  GArray *lines;
  CorTerm copy;
  CorTerm pattern;
} Copier;

void
cor_rdfa_output_init (CorRdfaOutput *self, CorReader *reader, gsize page_size)
{
  *self = (CorRdfaOutput){
    .reader = reader,
    .terms = cor_dictionary_new (),
    .statements = g_array_new (FALSE, FALSE, sizeof (Statement)),
    .allowance = COR_FREE_PAGE_SIZE + (guint64) COR_MAX_PAGE_RATIO * page_size,
  };
}

void
cor_rdfa_output_spend (CorRdfaOutput *self, gsize size)
{
  if (size <= self->allowance && size <= COR_MAX_UNIT_SIZE)
    self->allowance -= size;
  else if (self->error == NULL)
    cor_set_error_at (&self->error, COR_ERROR_LIMIT, cor_reader_at (self->reader, self->line, 0),
                      _ ("The triples of this page are more than %d times as large as the page, "
                         "which is past the limit."),
                      COR_MAX_PAGE_RATIO);
}

CorTerm
cor_rdfa_output_intern_iri (CorRdfaOutput *self, const char *base, const char *reference)
{
  g_autofree char *iri = cor_iri_resolve (base, reference);

  cor_rdfa_output_spend (self, strlen (base) + strlen (reference));
  return cor_dictionary_intern_iri (self->terms, iri);
}

CorTerm
cor_rdfa_output_intern_blank (CorRdfaOutput *self, const char *label)
{
  g_autofree char *marked = label != NULL ? g_strconcat (":", label, NULL) : NULL;

  /* The mark tells the node with the empty label from those with none. */
  return marked != NULL ? cor_dictionary_intern_blank (self->terms, marked)
                        : cor_dictionary_add_unlabelled_blank (self->terms);
}

void
cor_rdfa_output_add (CorRdfaOutput *self, CorTriple triple, guint line)
{
  Statement statement = { triple, line };

  cor_rdfa_output_spend (self, STATEMENT_COST);
  if (self->error == NULL)
    g_array_append_val (self->statements, statement);
}

static gboolean
is_pattern (const Copier *self, CorTerm node)
{
  return cor_store_contains (self->store, COR_TRIPLE (node, COR_RDF_TYPE, self->pattern));
}

static gboolean
is_copy (const Copier *self, CorTriple triple)
{
  return triple.predicate == self->copy && is_pattern (self, triple.object);
}

/* Patterns can copy one another, even in a circle. */
static void
copy_pattern (const Copier *self, CorTerm subject, CorTerm pattern)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  g_hash_table_add (seen, GUINT_TO_POINTER (pattern));
  g_array_append_val (queue, pattern);
  for (guint i = 0; i < queue->len && self->output->error == NULL; i++)
    {
      CorStoreIter iter;
      CorTriple triple;
      CorTripleId id;

      cor_store_match (self->store, COR_TRIPLE (g_array_index (queue, CorTerm, i), 0, 0), &iter);
      while (cor_store_iter_next (&iter, &triple, &id))
        if (is_copy (self, triple))
          {
            cor_rdfa_output_spend (self->output, STATEMENT_COST);
            if (g_hash_table_add (seen, GUINT_TO_POINTER (triple.object)))
              g_array_append_val (queue, triple.object);
          }
        else if (triple.predicate != COR_RDF_TYPE || triple.object != self->pattern)
          cor_rdfa_output_add (self->output, COR_TRIPLE (subject, triple.predicate, triple.object),
                               g_array_index (self->lines, guint, id));
    }
}

void
cor_rdfa_output_copy_patterns (CorRdfaOutput *self)
{
  g_autoptr (CorStore) store = cor_store_new ();
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) original = NULL;
  Copier copier = { self, store, lines,
                    cor_dictionary_lookup_iri (self->terms, COR_NAMESPACE_RDFA "copy"),
                    cor_dictionary_lookup_iri (self->terms, COR_NAMESPACE_RDFA "Pattern") };

  if (copier.copy == COR_TERM_NONE || copier.pattern == COR_TERM_NONE)
    return;

  original = self->statements;
  self->statements = g_array_new (FALSE, FALSE, sizeof (Statement));
  for (guint i = 0; i < original->len; i++)
    if (cor_store_add (store, g_array_index (original, Statement, i).triple, NULL))
      g_array_append_val (lines, g_array_index (original, Statement, i).line);

  for (guint i = 0; i < original->len && self->error == NULL; i++)
    {
      Statement statement = g_array_index (original, Statement, i);
      CorTerm subject = statement.triple.subject;

      if (is_pattern (&copier, subject) &&
          cor_store_count (store, COR_TRIPLE (COR_TERM_NONE, copier.copy, subject)) > 0)
        continue;

      self->line = statement.line;
      if (is_copy (&copier, statement.triple))
        copy_pattern (&copier, subject, statement.triple.object);
      else
        g_array_append_val (self->statements, statement);
    }
}

static CorTerm
export_literal (CorRdfaOutput *self, CorTermParts parts, guint line)
{
  g_autofree char *repaired = NULL;

  if (parts.language != NULL && !cor_free_form_is_language (parts.language))
    {
      g_autofree char *quoted = cor_spell_line (parts.language, -1, MAX_QUOTED_CHARS);

      cor_reader_tolerate (self->reader, line, 0, &self->error,
                           _ ("“%s” is not a well-formed language tag."), quoted);
      parts.language = repaired = cor_free_form_repair_language (parts.language);
      parts.datatype = COR_TERM_NONE;
    }
  return cor_dictionary_intern (cor_graph_get_dictionary (cor_reader_get_graph (self->reader)),
                                &parts);
}

static CorTerm
export_term (CorRdfaOutput *self, CorTerm *exported, CorTerm term, guint line)
{
  CorTermParts parts = cor_dictionary_get_parts (self->terms, term);
  CorGraph *graph = cor_reader_get_graph (self->reader);

  if (parts.kind == COR_TERM_LITERAL)
    parts.datatype = export_term (self, exported, parts.datatype, line);
  if (exported[term] != COR_TERM_NONE || self->error != NULL)
    return exported[term];

  if (parts.kind == COR_TERM_IRI)
    exported[term] = cor_reader_intern_iri (self->reader, parts.text, line, &self->error);
  else if (parts.kind == COR_TERM_LITERAL)
    exported[term] = export_literal (self, parts, line);
  else
    exported[term] = parts.length > 0 ? cor_free_form_intern_blank (graph, parts.text + 1)
                                      : cor_graph_intern_blank (graph, NULL);
  return exported[term];
}

gboolean
cor_rdfa_output_finish (CorRdfaOutput *self, GError **error)
{
  g_autofree CorTerm *exported = g_new0 (CorTerm, cor_dictionary_get_size (self->terms));

  for (guint i = 0; i < self->statements->len && self->error == NULL; i++)
    {
      Statement statement = g_array_index (self->statements, Statement, i);
      CorTriple triple;

      triple.subject = export_term (self, exported, statement.triple.subject, statement.line);
      triple.predicate = export_term (self, exported, statement.triple.predicate, statement.line);
      triple.object = export_term (self, exported, statement.triple.object, statement.line);
      if (self->error == NULL)
        cor_reader_add (self->reader, triple, COR_TERM_NONE, statement.line, &self->error);
    }

  g_array_unref (self->statements);
  cor_dictionary_unref (self->terms);
  if (self->error == NULL)
    return TRUE;
  g_propagate_error (error, self->error);
  return FALSE;
}
