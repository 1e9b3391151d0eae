#include "config.h"

#include "cor-logic.h"

#include "cor-dl.h"
#include "cor-spelling.h"
#include "cor-write-job.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_QUOTED_CHARS 200
#define VARIABLES_PER_LINE 10

enum
{
  KIF,
  KIF_HOLDS,
  DL,
};

static const CorOutputSyntax syntaxes[] = {
  [KIF] = { "kif", "KIF", "kif", "text/plain" },
  [KIF_HOLDS] = { "kif-holds", "KIF (holds)", "kif", "text/plain" },
  [DL] = { "dl", "DL", "txt", "text/plain" },
};

const CorOutputSyntax *
cor_logic_syntax_list (guint *n_syntaxes)
{
  *n_syntaxes = G_N_ELEMENTS (syntaxes);
  return syntaxes;
}

const CorOutputSyntax *
cor_logic_syntax_lookup (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (syntaxes); i++)
    if (g_ascii_strcasecmp (name, syntaxes[i].name) == 0)
      return &syntaxes[i];
  return NULL;
}

/* An IRI may hold characters that would end a word of KIF. */
static void
append_word (CorWriteJob *job, CorTerm iri)
{
  g_autofree char *spelling = cor_spell_term (job->dictionary, job->prefixes, iri);

  for (const char *next = spelling; *next != '\0'; next++)
    {
      if (strchr ("()\"',;\\^`", *next) != NULL)
        g_string_append_c (job->out, '\\');
      g_string_append_c (job->out, *next);
    }
}

/* A datatype is a function from strings to values. */
static void
append_literal (CorWriteJob *job, CorTerm literal)
{
  CorTermParts parts = cor_dictionary_get_parts (job->dictionary, literal);
  g_autofree char *spelling = cor_spell_term (job->dictionary, NULL, literal);
  gsize string_length = strrchr (spelling, '"') + 1 - spelling;

  if (parts.datatype == COR_XSD_STRING)
    {
      g_string_append_len (job->out, spelling, string_length);
      return;
    }

  g_string_append_c (job->out, '(');
  append_word (job, parts.datatype);
  g_string_append_c (job->out, ' ');
  g_string_append_len (job->out, spelling, string_length);
  if (parts.language != NULL)
    g_string_append_printf (job->out, " \"%s\"", parts.language);
  g_string_append_c (job->out, ')');
}

static void
append_term (CorWriteJob *job, CorTerm term)
{
  CorTermKind kind = cor_dictionary_get_kind (job->dictionary, term);

  if (kind == COR_TERM_IRI)
    append_word (job, term);
  else if (kind == COR_TERM_LITERAL)
    append_literal (job, term);
  else
    {
      g_autofree char *spelling = cor_spell_term (job->dictionary, NULL, term);

      g_string_append_printf (job->out, "?%s", spelling + strlen ("_:"));
    }
}

/* Returns whether there are variables, and so a quantifier to close. */
static gboolean
append_quantifier (CorWriteJob *job, const GArray *triples)
{
  g_autoptr (GHashTable) variables = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < triples->len && cor_write_job_flush (job); i++)
    {
      CorTriple triple = g_array_index (triples, CorTriple, i);
      const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };

      for (guint j = 0; j < G_N_ELEMENTS (terms); j++)
        {
          guint n_before = g_hash_table_size (variables);

          if (cor_dictionary_get_kind (job->dictionary, terms[j]) != COR_TERM_BLANK ||
              !g_hash_table_add (variables, GUINT_TO_POINTER (terms[j])))
            continue;

          if (n_before == 0)
            g_string_append (job->out, "(exists (");
          else
            g_string_append (job->out, n_before % VARIABLES_PER_LINE == 0 ? "\n         " : " ");
          append_term (job, terms[j]);
        }
    }

  if (g_hash_table_size (variables) == 0)
    return FALSE;
  g_string_append (job->out, ")\n  ");
  return TRUE;
}

static void
write_kif (CorWriteJob *job, gboolean with_holds)
{
  g_autoptr (GArray) triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  gboolean is_quantified;
  CorQuad quad;

  while (cor_write_job_next (job, &quad))
    g_array_append_val (triples, quad.triple);

  is_quantified = append_quantifier (job, triples);
  g_string_append (job->out, "(and");
  for (guint i = 0; i < triples->len && cor_write_job_flush (job); i++)
    {
      CorTriple triple = g_array_index (triples, CorTriple, i);

      g_string_append (job->out, is_quantified ? "\n    (" : "\n  (");
      g_string_append (job->out, with_holds ? "holds " : "");
      append_term (job, triple.predicate);
      g_string_append_c (job->out, ' ');
      append_term (job, triple.subject);
      g_string_append_c (job->out, ' ');
      append_term (job, triple.object);
      g_string_append_c (job->out, ')');
    }
  g_string_append (job->out, is_quantified ? "))\n" : ")\n");
}

static void
warn_of_omissions (CorWriteJob *job, guint n_omitted, CorTriple first)
{
  g_autofree char *spelling = cor_spell_triple (job->dictionary, job->prefixes, first);
  g_autofree char *line = cor_spell_line (spelling, -1, MAX_QUOTED_CHARS);

  g_ptr_array_add (
      job->request->warnings,
      g_strdup_printf (
          ngettext (
              "The notation of description logic cannot express %u triple, which is left out: %s",
              "The notation of description logic cannot express %u triples, which are left out. "
              "The first is: %s",
              n_omitted),
          n_omitted, line));
}

static void
write_dl (CorWriteJob *job)
{
  CorTriple first_omitted = { 0 };
  guint n_omitted = 0;
  CorQuad quad;

  while (cor_write_job_flush (job) && cor_write_job_next (job, &quad))
    {
      g_autofree char *line = cor_spell_dl (job->dictionary, job->prefixes, quad.triple);

      if (line != NULL)
        g_string_append_c (g_string_append (job->out, line), '\n');
      else if (n_omitted++ == 0)
        first_omitted = quad.triple;
    }

  if (n_omitted > 0 && job->request->warnings != NULL)
    warn_of_omissions (job, n_omitted, first_omitted);
}

gboolean
cor_write_logic (const CorWriteRequest *request,
                 const CorOutputSyntax *syntax,
                 GOutputStream *stream,
                 GCancellable *cancellable,
                 GError **error)
{
  CorWriteJob job;

  cor_write_job_init (&job, request, syntax, stream, cancellable);
  if (syntax == &syntaxes[DL])
    write_dl (&job);
  else
    write_kif (&job, syntax == &syntaxes[KIF_HOLDS]);
  return cor_write_job_finish (&job, error);
}
