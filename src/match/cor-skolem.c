#include "config.h"

#include "cor-skolem.h"

#include "cor-colours.h"
#include "cor-graph-copy.h"
#include "cor-refiner.h"

#include <glib/gi18n-lib.h>

static gboolean
is_usable_base (const char *base)
{
  for (const char *c = base; *c != '\0'; c++)
    if ((guchar) *c <= ' ' || strchr ("<>\"{}|^`\\?#", *c) != NULL)
      return FALSE;
  return g_uri_peek_scheme (base) != NULL && g_utf8_validate (base, -1, NULL);
}

static guint64
hash_graph (const CorGraph *graph)
{
  const CorStore *store = cor_graph_get_store (graph);
  g_autofree guint64 *colours = cor_colour_terms (cor_graph_get_dictionary (graph), store);
  guint64 hash = 0;

  /* The order counts, because it decides which node gets which number. */
  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple triple = cor_store_get (store, id);

      hash = cor_hash_mix (hash, colours[triple.subject]);
      hash = cor_hash_mix (hash, colours[triple.predicate]);
      hash = cor_hash_mix (hash, colours[triple.object]);
    }
  return hash;
}

static CorTerm
mint_iri (CorDictionary *terms, const char *stem, guint *counter)
{
  for (;;)
    {
      g_autofree char *iri = g_strdup_printf ("%s%u", stem, ++*counter);

      if (cor_dictionary_lookup_iri (terms, iri) == COR_TERM_NONE)
        return cor_dictionary_intern_iri (terms, iri);
    }
}

CorGraph *
cor_graph_new_skolemized (const CorGraph *graph, const char *base, GError **error)
{
  g_autoptr (CorDictionary) terms = cor_dictionary_new_layer (cor_graph_get_dictionary (graph));
  guint32 n_terms = cor_dictionary_get_size (terms);
  g_autofree CorTerm *mapping = g_new0 (CorTerm, n_terms);
  g_autofree char *stem = NULL;
  guint counter = 0;

  if (!is_usable_base (base))
    {
      g_set_error (error, COR_ERROR, COR_ERROR_INPUT,
                   _ ("“%s” cannot be the base of Skolem IRIs: give an absolute IRI without a "
                      "query or a fragment, such as https://example.org"),
                   base);
      return NULL;
    }

  stem = g_strdup_printf ("%s%s.well-known/genid/%016" G_GINT64_MODIFIER "x-", base,
                          g_str_has_suffix (base, "/") ? "" : "/", hash_graph (graph));
  for (CorTerm term = 1; term < n_terms; term++)
    mapping[term] = cor_dictionary_get_kind (terms, term) == COR_TERM_BLANK
                        ? mint_iri (terms, stem, &counter)
                        : term;
  return cor_graph_copy (graph, terms, mapping);
}
