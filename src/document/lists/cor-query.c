#include "cor-query.h"

#include <string.h>

#define MAX_WORDS 8
#define CANCEL_CHECK_INTERVAL 4096

/* How well the whole text fits a term's name, best first. */
typedef enum
{
  RANK_EXACT,
  RANK_START,
  RANK_IN_NAME,
  RANK_ELSEWHERE,
} Rank;

struct _CorQuery
{
  const CorSnapshot *snapshot;
  GPtrArray *words;
  char *joined; /* the words without the spaces between them */
  CorWordSet *matches;
  guint16 *scores; /* for each term that matches: its rank, then the length of its name */
};

static char *
fold (const char *text)
{
  g_autofree char *folded = g_utf8_casefold (text, -1);
  g_autofree char *split = g_utf8_normalize (folded, -1, G_NORMALIZE_NFKD);
  GString *plain = g_string_new (NULL);

  for (const char *next = split; next != NULL && *next != '\0'; next = g_utf8_next_char (next))
    if (!g_unichar_ismark (g_utf8_get_char (next)))
      g_string_append_len (plain, next, g_utf8_next_char (next) - next);
  return g_string_free (plain, FALSE);
}

/* "schema:Hosp" is looked for as the start of an IRI. */
static char *
expand_word (const CorPrefixes *prefixes, const char *word)
{
  const char *colon = strchr (word, ':');
  g_autofree char *prefix = colon != NULL ? g_strndup (word, colon - word) : NULL;
  const char *iri = prefix != NULL ? cor_prefixes_lookup (prefixes, prefix) : NULL;

  return iri != NULL ? g_strconcat (iri, colon + 1, NULL) : g_strdup (word);
}

static void
split_words (CorQuery *self, const char *text)
{
  g_auto (GStrv) parts = g_strsplit_set (text, " \t\n<>\"", -1);
  GString *joined = g_string_new (NULL);

  for (GStrv part = parts; *part != NULL && self->words->len < MAX_WORDS; part++)
    if (**part != '\0')
      {
        g_autofree char *word = expand_word (cor_names_get_prefixes (self->snapshot->names), *part);
        g_autofree char *local =
            fold (strrchr (*part, ':') != NULL ? strrchr (*part, ':') + 1 : *part);

        g_ptr_array_add (self->words, fold (word));
        g_string_append (joined, local);
      }
  self->joined = g_string_free (joined, FALSE);
}

static CorWordSet
find_words (const CorQuery *self, const char *text)
{
  CorWordSet found = 0;

  for (guint i = 0; i < self->words->len; i++)
    if (strstr (text, g_ptr_array_index (self->words, i)) != NULL)
      found |= 1 << i;
  return found;
}

static Rank
rank_name (const CorQuery *self, const char *name)
{
  const char *wanted = self->joined;
  const char *next = name;

  for (; *wanted != '\0' && *next != '\0'; next++)
    if (*next == *wanted)
      wanted++;
    else if (strchr (" _-", *next) == NULL)
      break;

  if (*wanted == '\0')
    return *next == '\0' ? RANK_EXACT : RANK_START;
  return find_words (self, name) == cor_query_get_words (self) ? RANK_IN_NAME : RANK_ELSEWHERE;
}

static void
fold_into (GString *buffer, const char *text)
{
  if (g_str_is_ascii (text))
    g_string_ascii_down (g_string_assign (buffer, text));
  else
    {
      g_autofree char *folded = fold (text);

      g_string_assign (buffer, folded);
    }
}

static const char *
find_local_name (const char *iri)
{
  const char *name = iri;

  for (const char *next = iri; *next != '\0'; next++)
    if ((*next == '/' || *next == '#' || *next == ':') && next[1] != '\0')
      name = next + 1;
  return name;
}

static void
match_text (CorQuery *self, CorTerm term, GString *buffer)
{
  CorTermParts parts =
      cor_dictionary_get_parts (cor_snapshot_get_dictionary (self->snapshot), term);
  const char *name;

  fold_into (buffer, parts.text);
  self->matches[term] = find_words (self, buffer->str);
  self->scores[term] = G_MAXUINT16;
  if (self->matches[term] == 0)
    return;

  name = parts.kind == COR_TERM_IRI ? find_local_name (buffer->str) : buffer->str;
  self->scores[term] = (parts.kind == COR_TERM_BLANK ? RANK_ELSEWHERE : rank_name (self, name))
                           << 8 |
                       MIN (strlen (name), 255);
}

static void
match_labels (CorQuery *self)
{
  const CorDictionary *dictionary = cor_snapshot_get_dictionary (self->snapshot);
  const CorStore *store = cor_graph_get_store (cor_snapshot_get_graph (self->snapshot));
  CorTerm predicate = COR_TERM_NONE;
  gboolean is_label = FALSE;
  CorStoreIter iter;
  CorTriple triple;

  /* These come sorted by predicate, so each one is looked up once. */
  cor_store_match (store, COR_TRIPLE (0, 0, 0), &iter);
  while (cor_store_iter_next (&iter, &triple, NULL))
    {
      if (triple.predicate != predicate)
        {
          predicate = triple.predicate;
          is_label = predicate == COR_SKOS_ALT_LABEL ||
                     cor_names_is_label_property (self->snapshot->names, predicate);
        }
      if (is_label && cor_dictionary_get_kind (dictionary, triple.object) == COR_TERM_LITERAL)
        {
          self->matches[triple.subject] |= self->matches[triple.object];
          self->scores[triple.subject] =
              MIN (self->scores[triple.subject], self->scores[triple.object]);
        }
    }
}

CorQuery *
cor_query_new (const CorSnapshot *snapshot,
               const char *text,
               GCancellable *cancellable,
               GError **error)
{
  guint32 n_terms = cor_dictionary_get_size (cor_snapshot_get_dictionary (snapshot));
  g_autoptr (CorQuery) self = g_new0 (CorQuery, 1);
  g_autoptr (GString) buffer = g_string_new (NULL);

  self->snapshot = snapshot;
  self->words = g_ptr_array_new_with_free_func (g_free);
  self->matches = g_new0 (CorWordSet, n_terms);
  self->scores = g_new0 (guint16, n_terms);
  split_words (self, text);
  if (self->words->len == 0)
    return g_steal_pointer (&self);

  for (CorTerm term = 1; term < n_terms; term++)
    {
      if (term % CANCEL_CHECK_INTERVAL == 0 &&
          g_cancellable_set_error_if_cancelled (cancellable, error))
        return NULL;
      match_text (self, term, buffer);
    }
  match_labels (self);
  return g_steal_pointer (&self);
}

void
cor_query_free (CorQuery *self)
{
  g_ptr_array_unref (self->words);
  g_free (self->joined);
  g_free (self->matches);
  g_free (self->scores);
  g_free (self);
}

CorWordSet
cor_query_get_words (const CorQuery *self)
{
  return (1u << self->words->len) - 1;
}

CorWordSet
cor_query_match_term (const CorQuery *self, CorTerm term)
{
  return self->matches[term];
}

CorWordSet
cor_query_match_exactly (const CorQuery *self, const char *text)
{
  CorWordSet found = 0;

  for (guint i = 0; i < self->words->len; i++)
    if (g_ascii_strcasecmp (text, g_ptr_array_index (self->words, i)) == 0)
      found |= 1 << i;
  return found;
}

/* Every dictionary knows the standard vocabulary, whether or not the files use it. */
static gboolean
is_findable (const CorQuery *self, CorTerm term)
{
  const CorStore *store = cor_graph_get_store (cor_snapshot_get_graph (self->snapshot));
  CorTermKind kind = cor_dictionary_get_kind (cor_snapshot_get_dictionary (self->snapshot), term);

  return kind != COR_TERM_LITERAL && (cor_store_count (store, COR_TRIPLE (term, 0, 0)) > 0 ||
                                      cor_store_count (store, COR_TRIPLE (0, 0, term)) > 0 ||
                                      cor_store_count (store, COR_TRIPLE (0, term, 0)) > 0);
}

static int
compare_scores (gconstpointer a, gconstpointer b, gpointer data)
{
  const guint16 *scores = data;

  return scores[*(const CorTerm *) a] - scores[*(const CorTerm *) b];
}

GArray *
cor_query_find_terms (const CorQuery *self, guint limit, guint *n_matches)
{
  guint32 n_terms = cor_dictionary_get_size (cor_snapshot_get_dictionary (self->snapshot));
  GArray *terms = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  for (CorTerm term = 1; term < n_terms && self->words->len > 0; term++)
    if (self->matches[term] == cor_query_get_words (self) && is_findable (self, term))
      g_array_append_val (terms, term);

  *n_matches = terms->len;
  g_array_sort_with_data (terms, compare_scores, self->scores);
  return g_array_set_size (terms, MIN (terms->len, limit));
}
