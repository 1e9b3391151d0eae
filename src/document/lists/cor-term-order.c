#include "cor-term-order.h"

#include <string.h>

#define CANCEL_CHECK_INTERVAL 1024

typedef struct
{
  const char *key;
  CorTerm term;
} Entry;

static int
compare_entries (gconstpointer a, gconstpointer b)
{
  return strcmp (((const Entry *) a)->key, ((const Entry *) b)->key);
}

gboolean
cor_rank_terms_by_name (const CorNames *names,
                        guint32 *ranks,
                        GCancellable *cancellable,
                        GError **error)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_autoptr (GStringChunk) keys = g_string_chunk_new (1 << 16);

  for (CorTerm term = 1; term < cor_dictionary_get_size (cor_names_get_dictionary (names)); term++)
    {
      g_autofree char *name = NULL;
      g_autofree char *folded = NULL;
      g_autofree char *key = NULL;

      if (term % CANCEL_CHECK_INTERVAL == 0 &&
          g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (ranks[term] == 0)
        continue;

      name = cor_names_dup_name (names, term);
      folded = g_utf8_casefold (name, -1);
      key = g_utf8_collate_key_for_filename (folded, -1);
      g_array_append_vals (entries, &(Entry){ g_string_chunk_insert (keys, key), term }, 1);
    }

  g_array_sort (entries, compare_entries);
  for (guint i = 0; i < entries->len; i++)
    ranks[g_array_index (entries, Entry, i).term] = i + 1;
  return TRUE;
}
