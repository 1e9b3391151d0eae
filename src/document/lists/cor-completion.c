#include "cor-completion.h"

#include "cor-query.h"

static int
compare_lengths (gconstpointer a, gconstpointer b, gpointer dictionary)
{
  return (int) cor_dictionary_get_parts (dictionary, *(const CorTerm *) a).length -
         (int) cor_dictionary_get_parts (dictionary, *(const CorTerm *) b).length;
}

static void
append_members (GArray *terms,
                const CorDictionary *dictionary,
                const char *namespace,
                const char *start,
                const CorQuery *query,
                guint limit)
{
  g_autoptr (GArray) others = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  gsize length = strlen (namespace);

  for (CorTerm term = 1; term < cor_dictionary_get_size (dictionary) && terms->len < limit; term++)
    {
      const char *iri = cor_dictionary_get_text (dictionary, term);

      if (cor_dictionary_get_kind (dictionary, term) != COR_TERM_IRI ||
          !g_str_has_prefix (iri, namespace) || iri[length] == '\0')
        continue;

      if (g_str_has_prefix (iri + length, start))
        g_array_append_val (terms, term);
      else if (others->len < limit &&
               cor_query_match_term (query, term) == cor_query_get_words (query))
        g_array_append_val (others, term);
    }
  g_array_sort_with_data (terms, compare_lengths, (gpointer) dictionary);
  g_array_append_vals (terms, others->data, MIN (others->len, limit - terms->len));
}

GArray *
cor_complete_name (const CorSnapshot *snapshot,
                   const char *word,
                   guint limit,
                   GCancellable *cancellable,
                   GError **error)
{
  const char *colon = strchr (word, ':');
  g_autoptr (CorQuery) query =
      cor_query_new (snapshot, colon != NULL ? colon + 1 : word, cancellable, error);
  g_autofree char *prefix = NULL;
  const char *namespace;
  GArray *terms;
  guint n_matches;

  if (query == NULL)
    return NULL;
  if (colon == NULL)
    return cor_query_find_terms (query, limit, &n_matches);

  prefix = g_strndup (word, colon - word);
  namespace = cor_prefixes_lookup (cor_names_get_prefixes (snapshot->names), prefix);
  terms = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  if (namespace != NULL)
    append_members (terms, cor_snapshot_get_dictionary (snapshot), namespace, colon + 1, query,
                    limit);
  return terms;
}
