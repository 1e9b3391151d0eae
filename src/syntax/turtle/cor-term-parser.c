#include "config.h"

#include "cor-iri.h"
#include "cor-loader.h"
#include "cor-location.h"
#include "cor-serd.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_QUOTED_CHARS 200

static gboolean
parse_terms (const char *text,
             const CorPrefixes *prefixes,
             const char *base,
             CorDictionary *dictionary,
             CorTerm *terms,
             guint n_terms,
             GError **error)
{
  g_autoptr (CorPrefixes) all_prefixes = cor_prefixes_new_completed (prefixes);
  g_autofree char *absolute_base = cor_location_complete_base (base, NULL);
  CorDialect dialect = { .base = absolute_base, .prefixes = all_prefixes };
  g_autoptr (CorFiltered) filtered = cor_filtered_new ();
  g_autoptr (CorBatch) batch = cor_batch_new ();
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *quoted = cor_spell_line (text, -1, MAX_QUOTED_CHARS);
  g_autoptr (CorFilter) filter = NULL;
  g_autoptr (GError) cause = NULL;

  filter = cor_filter_new (&dialect, 1);
  if (!cor_filter_run_on_terms (filter, valid, filtered, &cause) ||
      !cor_serd_parse (filtered, &dialect, batch, &cause))
    {
      /* Translators: what the user typed, and a sentence on what is wrong with it. */
      g_set_error (error, COR_ERROR, COR_ERROR_INPUT, _ ("Cannot read “%s”. %s"), quoted,
                   cause->message);
      return FALSE;
    }
  if (batch->n_statements != n_terms)
    {
      g_set_error (error, COR_ERROR, COR_ERROR_INPUT,
                   n_terms == 1
                       ? _ ("“%s” is not one term")
                       : _ ("“%s” is not one triple: a subject, a predicate and an object"),
                   quoted);
      return FALSE;
    }

  cor_batch_intern (batch, dictionary, NULL, COR_TERM_NONE);
  for (guint i = 0; i < n_terms; i++)
    terms[i] = cor_batch_get_triple (batch, i).object;
  return TRUE;
}

gboolean
cor_parse_triple (const char *text,
                  const CorPrefixes *prefixes,
                  const char *base,
                  CorDictionary *dictionary,
                  CorTriple *triple,
                  GError **error)
{
  CorTerm terms[3];

  if (!parse_terms (text, prefixes, base, dictionary, terms, G_N_ELEMENTS (terms), error))
    return FALSE;

  *triple = COR_TRIPLE (terms[0], terms[1], terms[2]);
  return TRUE;
}

/* Others, such as "ex:thing", are more likely a prefixed name with a mistake in it. */
static gboolean
is_bare_iri (const char *text, const CorPrefixes *prefixes)
{
  static const char *const opaque_schemes[] = { "urn", "mailto", "tag", "did", "doi", NULL };
  g_autofree char *scheme = g_strndup (text, strcspn (text, ":"));

  if (!cor_iri_is_absolute (text))
    return FALSE;
  return text[strlen (scheme) + 1] == '/' ||
         (g_strv_contains (opaque_schemes, scheme) &&
          (prefixes == NULL || cor_prefixes_lookup (prefixes, scheme) == NULL));
}

CorTerm
cor_parse_term (const char *text,
                const CorPrefixes *prefixes,
                const char *base,
                CorDictionary *dictionary,
                GError **error)
{
  g_autofree char *spelling = g_strdup_printf (is_bare_iri (text, prefixes) ? "<%s>" : "%s", text);
  CorTerm term;

  return parse_terms (spelling, prefixes, base, dictionary, &term, 1, error) ? term : COR_TERM_NONE;
}
