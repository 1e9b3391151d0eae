#include "cor-instance.h"

/* How many instances to look at for each clash that is asked for, before giving up on more. */
#define INSTANCES_PER_CLASH 4096

typedef struct
{
  const CorClosure *closure;
  GPtrArray *clashes;
  GHashTable *places; /* the terms of a clash, as GBytes, to its place in @clashes */
  guint max;
  guint64 n_instances_left;
} Listing;

static int
compare_terms (gconstpointer a, gconstpointer b)
{
  CorTerm first = *(const CorTerm *) a;
  CorTerm second = *(const CorTerm *) b;

  return (first > second) - (first < second);
}

static GBytes *
collect_terms (const CorClosure *closure, const CorInstance *instance)
{
  guint n_premises = instance->n_premises - instance->n_list_premises;
  GArray *terms = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  gsize size;

  for (guint i = 0; i < n_premises; i++)
    {
      CorTriple triple = cor_store_get (cor_closure_get_store (closure), instance->premises[i]);
      const CorTerm faces[] = { cor_closure_get_representative (closure, triple.subject),
                                cor_closure_get_representative (closure, triple.predicate),
                                cor_closure_get_representative (closure, triple.object) };

      g_array_append_vals (terms, faces, G_N_ELEMENTS (faces));
    }

  g_array_sort (terms, compare_terms);
  size = terms->len * sizeof (CorTerm);
  return g_bytes_new_take (g_array_free (terms, FALSE), size);
}

/* Older premises lie nearer to what the user wrote. */
static guint64
measure_remoteness (const CorInstance *instance)
{
  guint64 sum = 0;

  for (guint i = 0; i < instance->n_premises; i++)
    sum += instance->premises[i];
  return sum;
}

static gboolean
on_clash (const CorInstance *instance, gpointer data)
{
  Listing *listing = data;
  g_autoptr (GBytes) terms = collect_terms (listing->closure, instance);
  gpointer place;

  if (g_hash_table_lookup_extended (listing->places, terms, NULL, &place))
    {
      gpointer *known = &g_ptr_array_index (listing->clashes, GPOINTER_TO_UINT (place));

      if (measure_remoteness (instance) < measure_remoteness (*known))
        {
          cor_instance_free (*known);
          *known = cor_instance_copy (instance);
        }
      return --listing->n_instances_left > 0;
    }

  if (listing->clashes->len == listing->max)
    return FALSE;

  g_hash_table_insert (listing->places, g_steal_pointer (&terms),
                       GUINT_TO_POINTER (listing->clashes->len));
  g_ptr_array_add (listing->clashes, cor_instance_copy (instance));
  return TRUE;
}

GPtrArray *
cor_closure_list_clashes (const CorClosure *self, guint max, gboolean *is_complete)
{
  g_autoptr (GHashTable) places =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  Listing listing = { self, g_ptr_array_new_with_free_func ((GDestroyNotify) cor_instance_free),
                      places, max, ((guint64) max + 1) * INSTANCES_PER_CLASH };
  gboolean saw_all = cor_closure_foreach_clash (self, on_clash, &listing);

  if (is_complete != NULL)
    *is_complete = saw_all;
  return listing.clashes;
}
