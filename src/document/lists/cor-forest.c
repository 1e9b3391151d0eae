#include "cor-forest-private.h"

#include "cor-term-order.h"

#define LARGE_TREE 10

static void
free_family (gpointer data)
{
  g_array_unref (((CorFamily *) data)->children);
  g_free (data);
}

static CorForest *
new_forest (CorSnapshot *snapshot)
{
  CorForest *self = g_atomic_rc_box_new (CorForest);

  *self = (CorForest){ cor_snapshot_ref (snapshot), COR_FOREST_FLAT,
                       g_hash_table_new_full (NULL, NULL, NULL, free_family),
                       g_hash_table_new (NULL, NULL), g_hash_table_new (NULL, NULL) };
  return self;
}

CorFamily *
cor_forest_find_family (const CorForest *self, CorTerm parent)
{
  return g_hash_table_lookup (self->families, GUINT_TO_POINTER (parent));
}

CorFamily *
cor_forest_ensure_family (CorForest *self, CorTerm parent)
{
  CorFamily *family = cor_forest_find_family (self, parent);

  if (family == NULL)
    {
      family = g_new0 (CorFamily, 1);
      family->children = g_array_new (FALSE, FALSE, sizeof (CorTerm));
      g_hash_table_insert (self->families, GUINT_TO_POINTER (parent), family);
    }
  return family;
}

static int
compare_ranks (gconstpointer a, gconstpointer b, gpointer data)
{
  const guint32 *ranks = data;

  return (int) ranks[*(const CorTerm *) a] - (int) ranks[*(const CorTerm *) b];
}

static guint
get_tree_size (const CorForest *self, CorTerm root)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->tree_sizes, GUINT_TO_POINTER (root)));
}

/* The few large trees come before the small ones, and those before classes that stand alone, which
 * are mostly borrowed from other vocabularies. */
static guint
weigh_root (const CorForest *self, CorTerm root)
{
  guint size = get_tree_size (self, root);

  return size > LARGE_TREE && size * LARGE_TREE > g_hash_table_size (self->parents) ? size
                                                                                    : MIN (size, 2);
}

static int
compare_roots (gconstpointer a, gconstpointer b, gpointer self)
{
  return (int) weigh_root (self, *(const CorTerm *) b) -
         (int) weigh_root (self, *(const CorTerm *) a);
}

static int
put_parents_first (gconstpointer a, gconstpointer b, gpointer self)
{
  return (cor_forest_count_children (self, *(const CorTerm *) b) > 0) -
         (cor_forest_count_children (self, *(const CorTerm *) a) > 0);
}

static gboolean
sort_families (CorForest *self, GCancellable *cancellable, GError **error)
{
  g_autofree guint32 *ranks =
      g_new0 (guint32, cor_dictionary_get_size (cor_snapshot_get_dictionary (self->snapshot)));
  g_autoptr (GList) families = g_hash_table_get_values (self->families);

  for (GList *link = families; link != NULL; link = link->next)
    {
      const GArray *children = ((CorFamily *) link->data)->children;

      for (guint i = 0; i < children->len; i++)
        ranks[g_array_index (children, CorTerm, i)] = 1;
    }
  if (!cor_rank_terms_by_name (self->snapshot->names, ranks, cancellable, error))
    return FALSE;

  ranks[COR_UNCLASSIFIED] = G_MAXINT;
  for (GList *link = families; link != NULL; link = link->next)
    g_array_sort_with_data (((CorFamily *) link->data)->children, compare_ranks, ranks);
  /* In a thesaurus, the top concepts must not be lost among the strays. */
  if (self->kind == COR_FOREST_DATA)
    for (GList *link = families; link != NULL; link = link->next)
      g_array_sort_with_data (((CorFamily *) link->data)->children, put_parents_first, self);
  if (self->kind == COR_FOREST_CLASSES && cor_forest_find_family (self, COR_TERM_NONE) != NULL)
    g_array_sort_with_data (cor_forest_find_family (self, COR_TERM_NONE)->children, compare_roots,
                            self);
  return TRUE;
}

CorForest *
cor_forest_new (CorSnapshot *snapshot,
                CorForestKind kind,
                GCancellable *cancellable,
                GError **error)
{
  g_autoptr (CorForest) self = new_forest (snapshot);

  self->kind = kind;
  cor_forest_plant (self);
  return sort_families (self, cancellable, error) ? g_steal_pointer (&self) : NULL;
}

CorForest *
cor_forest_new_flat (CorSnapshot *snapshot, GArray *terms, guint total)
{
  CorForest *self = new_forest (snapshot);
  CorFamily *roots = cor_forest_ensure_family (self, COR_TERM_NONE);

  g_array_append_vals (roots->children, terms->data, terms->len);
  roots->total = total;
  self->kind = COR_FOREST_FLAT;
  return self;
}

CorForest *
cor_forest_ref (CorForest *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_forest (gpointer data)
{
  CorForest *self = data;

  cor_snapshot_unref (self->snapshot);
  g_hash_table_unref (self->families);
  g_hash_table_unref (self->parents);
  g_hash_table_unref (self->tree_sizes);
}

void
cor_forest_unref (CorForest *self)
{
  g_atomic_rc_box_release_full (self, clear_forest);
}

CorForestKind
cor_forest_choose_first (CorForest *const *forests)
{
  /* Only a term below another has a parent, so these count links of a hierarchy. */
  guint n_instances = g_hash_table_size (forests[COR_FOREST_DATA]->parents);
  guint n_subproperties = g_hash_table_size (forests[COR_FOREST_PROPERTIES]->parents);
  guint n_classes = cor_forest_count_children (forests[COR_FOREST_CLASSES], COR_TERM_NONE);

  if (g_hash_table_size (forests[COR_FOREST_CLASSES]->parents) > 0)
    return COR_FOREST_CLASSES;
  if (n_instances > n_classes && n_instances >= n_subproperties)
    return COR_FOREST_DATA;
  if (cor_forest_count_children (forests[COR_FOREST_PROPERTIES], COR_TERM_NONE) == 0)
    return COR_FOREST_CLASSES;
  return n_classes > n_subproperties ? COR_FOREST_CLASSES : COR_FOREST_PROPERTIES;
}

CorForestKind
cor_forest_get_kind (const CorForest *self)
{
  return self->kind;
}

CorSnapshot *
cor_forest_get_snapshot (const CorForest *self)
{
  return self->snapshot;
}

const GArray *
cor_forest_get_children (const CorForest *self, CorTerm parent)
{
  const CorFamily *family = cor_forest_find_family (self, parent);

  return family != NULL && family->total > 0 ? family->children : NULL;
}

guint
cor_forest_count_children (const CorForest *self, CorTerm parent)
{
  const CorFamily *family = cor_forest_find_family (self, parent);

  return family != NULL ? family->total : 0;
}

gboolean
cor_forest_is_main_root (const CorForest *self, CorTerm term)
{
  return get_tree_size (self, term) > MAX (g_hash_table_size (self->parents) / 2, 1);
}

CorTerm
cor_forest_get_parent (const CorForest *self, CorTerm term)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->parents, GUINT_TO_POINTER (term)));
}
