#include "cor-triple-selection.h"

#include "cor-query.h"
#include "cor-term-order.h"
#include "cor-what-if.h"

static gboolean
is_of_kind (const CorClosure *closure, CorTripleId id, CorTripleKind kind)
{
  switch (kind)
    {
    case COR_TRIPLES_NOT_TRIVIAL:
      return !cor_closure_is_trivial (closure, id);
    case COR_TRIPLES_ASSERTED:
      return cor_closure_is_asserted (closure, id);
    case COR_TRIPLES_INFERRED:
      return !cor_closure_is_asserted (closure, id) && !cor_closure_is_trivial (closure, id);
    case COR_TRIPLES_TRIVIAL:
      return cor_closure_is_trivial (closure, id);
    default:
      return TRUE;
    }
}

static GArray *
list_kind (CorClosure *closure,
           CorTripleKind kind,
           CorProgress *progress,
           GCancellable *cancellable,
           GError **error)
{
  GArray *ids;

  if (kind == COR_TRIPLES_REDUNDANT)
    return cor_find_redundant (closure, progress, cancellable, error);

  ids = g_array_new (FALSE, FALSE, sizeof (CorTripleId));
  for (CorTripleId id = 0; id < cor_store_get_size (cor_closure_get_store (closure)); id++)
    if (is_of_kind (closure, id, kind))
      g_array_append_val (ids, id);
  return ids;
}

static gboolean
matches_query (const CorClosure *closure, CorTripleId id, const CorQuery *query)
{
  CorTriple triple = cor_store_get (cor_closure_get_store (closure), id);
  CorWordSet found = cor_query_match_term (query, triple.subject) |
                     cor_query_match_term (query, triple.predicate) |
                     cor_query_match_term (query, triple.object);
  const CorRule *rule =
      found != cor_query_get_words (query) ? cor_closure_get_rule (closure, id) : NULL;

  return (found | (rule != NULL ? cor_query_match_exactly (query, rule->id) : 0)) ==
         cor_query_get_words (query);
}

static gboolean
has_term (const CorClosure *closure, CorTripleId id, CorTerm term)
{
  CorTriple triple = cor_store_get (cor_closure_get_store (closure), id);

  return triple.subject == term || triple.predicate == term || triple.object == term;
}

static gboolean
filter (const CorSnapshot *snapshot,
        GArray *ids,
        const char *text,
        GCancellable *cancellable,
        GError **error)
{
  gboolean is_spelt = *text == '<' || *text == '"' || g_str_has_prefix (text, "_:");
  CorTerm term = is_spelt ? cor_snapshot_parse_term (snapshot, text, NULL) : COR_TERM_NONE;
  g_autoptr (CorQuery) query =
      cor_query_new (snapshot, term != COR_TERM_NONE ? "" : text, cancellable, error);
  guint n_kept = 0;

  if (query == NULL)
    return FALSE;

  for (guint i = 0; i < ids->len; i++)
    {
      CorTripleId id = g_array_index (ids, CorTripleId, i);

      if (term != COR_TERM_NONE ? has_term (snapshot->closure, id, term)
                                : matches_query (snapshot->closure, id, query))
        g_array_index (ids, CorTripleId, n_kept++) = id;
    }
  g_array_set_size (ids, n_kept);
  return TRUE;
}

/* A stable counting sort of @ids by @keys, which are below @n_keys. */
static void
sort_by_keys (GArray *ids, const guint32 *keys, guint32 n_keys)
{
  g_autofree guint32 *starts = g_new0 (guint32, (gsize) n_keys + 1);
  g_autofree CorTripleId *unsorted = g_memdup2 (ids->data, ids->len * sizeof (CorTripleId));

  for (guint i = 0; i < ids->len; i++)
    starts[keys[i] + 1]++;
  for (guint32 key = 0; key < n_keys; key++)
    starts[key + 1] += starts[key];
  for (guint i = 0; i < ids->len; i++)
    g_array_index (ids, CorTripleId, starts[keys[i]]++) = unsorted[i];
}

static gboolean
sort_by_term (const CorSnapshot *snapshot,
              GArray *ids,
              CorColumn column,
              GCancellable *cancellable,
              GError **error)
{
  guint32 n_terms = cor_dictionary_get_size (cor_snapshot_get_dictionary (snapshot));
  g_autofree guint32 *ranks = g_new0 (guint32, n_terms);
  g_autofree guint32 *keys = g_new (guint32, ids->len);

  for (guint i = 0; i < ids->len; i++)
    {
      CorTriple triple =
          cor_store_get (cor_snapshot_get_store (snapshot), g_array_index (ids, CorTripleId, i));

      keys[i] = (CorTerm[]){ triple.subject, triple.predicate, triple.object }[column];
      ranks[keys[i]] = 1;
    }
  if (!cor_rank_terms_by_name (snapshot->names, ranks, cancellable, error))
    return FALSE;

  for (guint i = 0; i < ids->len; i++)
    keys[i] = ranks[keys[i]];
  sort_by_keys (ids, keys, n_terms);
  return TRUE;
}

/* Asserted triples come first, and then the rules in the order of the reference. */
static void
sort_by_rule (const CorClosure *closure, GArray *ids)
{
  g_autoptr (GHashTable) ranks = g_hash_table_new (NULL, NULL);
  g_autofree guint32 *keys = g_new (guint32, ids->len);
  guint n_rules = 0;
  const CorRule *const *rules = cor_regime_get_rules (cor_closure_get_regime (closure), &n_rules);

  for (guint i = 0; i < n_rules; i++)
    g_hash_table_insert (ranks, (gpointer) rules[i], GUINT_TO_POINTER (i + 1));
  for (guint i = 0; i < ids->len; i++)
    keys[i] = GPOINTER_TO_UINT (g_hash_table_lookup (
        ranks, cor_closure_get_rule (closure, g_array_index (ids, CorTripleId, i))));
  sort_by_keys (ids, keys, n_rules + 1);
}

static void
reverse (GArray *ids)
{
  for (guint i = 0; i < ids->len / 2; i++)
    {
      CorTripleId id = g_array_index (ids, CorTripleId, i);

      g_array_index (ids, CorTripleId, i) = g_array_index (ids, CorTripleId, ids->len - 1 - i);
      g_array_index (ids, CorTripleId, ids->len - 1 - i) = id;
    }
}

GArray *
cor_select_triples (const CorSnapshot *snapshot,
                    const CorTripleSelection *selection,
                    CorProgress *progress,
                    GCancellable *cancellable,
                    GError **error)
{
  g_autoptr (GArray) ids = NULL;

  cor_progress_report (progress, COR_STAGE_SEARCHING, 0, -1);
  ids = list_kind (snapshot->closure, selection->kind, progress, cancellable, error);
  if (ids == NULL ||
      (selection->text != NULL && !filter (snapshot, ids, selection->text, cancellable, error)))
    return NULL;

  if (selection->sort_column == COR_COLUMN_RULE)
    sort_by_rule (snapshot->closure, ids);
  else if (selection->sort_column != COR_COLUMN_SOURCE &&
           !sort_by_term (snapshot, ids, selection->sort_column, cancellable, error))
    return NULL;

  if (selection->is_descending)
    reverse (ids);
  return g_steal_pointer (&ids);
}
