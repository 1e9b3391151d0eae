#include "cor-forest.h"

#include "cor-term-order.h"

#define LARGE_TREE 10

typedef struct
{
  GArray *children;
  guint total;
} Family;

struct _CorForest
{
  CorSnapshot *snapshot;
  CorForestKind kind;
  GHashTable *families;
  GHashTable *parents;
  GHashTable *tree_sizes; /* of the roots */
};

typedef enum
{
  IS_MEMBER = 1 << 0,
  HAS_PARENT = 1 << 1,
  IS_REACHED = 1 << 2,
} Flags;

typedef struct
{
  CorForest *forest;
  const CorClosure *closure;
  const CorStore *store;
  const CorDictionary *dictionary;
  guint8 *flags;
} Planting;

static void
free_family (gpointer data)
{
  g_array_unref (((Family *) data)->children);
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

static Family *
find_family (const CorForest *self, CorTerm parent)
{
  return g_hash_table_lookup (self->families, GUINT_TO_POINTER (parent));
}

static Family *
ensure_family (CorForest *self, CorTerm parent)
{
  Family *family = find_family (self, parent);

  if (family == NULL)
    {
      family = g_new0 (Family, 1);
      family->children = g_array_new (FALSE, FALSE, sizeof (CorTerm));
      g_hash_table_insert (self->families, GUINT_TO_POINTER (parent), family);
    }
  return family;
}

static void
add_child (Planting *planting, CorTerm parent, CorTerm child)
{
  Family *family = ensure_family (planting->forest, parent);

  if (family->total++ < COR_MAX_CHILDREN)
    g_array_append_val (family->children, child);
  if (parent != COR_TERM_NONE)
    {
      planting->flags[parent] |= IS_MEMBER;
      planting->flags[child] |= IS_MEMBER | HAS_PARENT;
    }
}

static gboolean
is_iri (const Planting *planting, CorTerm term)
{
  return cor_dictionary_get_kind (planting->dictionary, term) == COR_TERM_IRI;
}

/* The standard vocabulary counts only where the files say something about it. */
static gboolean
is_users_own (const Planting *planting, CorTerm term)
{
  const CorStore *asserted = cor_graph_get_store (cor_closure_get_graph (planting->closure));

  return is_iri (planting, term) && term != COR_RDFS_RESOURCE && term != COR_OWL_THING &&
         (!cor_iri_is_built_in (cor_dictionary_get_text (planting->dictionary, term)) ||
          cor_store_count (asserted, COR_TRIPLE (term, 0, 0)) > 0);
}

/* Whether an inferred link only skips over a parent that its subject has. */
static gboolean
is_shortcut (const Planting *planting, CorTriple link, CorTripleId id)
{
  const CorRule *rule = cor_closure_get_rule (planting->closure, id);
  CorStoreIter iter;
  CorTriple first;

  if (rule == NULL)
    return FALSE;
  if (cor_closure_is_trivial (planting->closure, id))
    return TRUE;
  if (rule->kind == COR_RULE_TRANSITIVITY && (planting->flags[link.subject] & HAS_PARENT))
    return TRUE;

  cor_store_match (planting->store, COR_TRIPLE (link.subject, link.predicate, 0), &iter);
  while (cor_store_iter_next (&iter, &first, NULL))
    if (first.object != link.subject && first.object != link.object &&
        is_users_own (planting, first.object) &&
        cor_store_contains (planting->store,
                            COR_TRIPLE (first.object, link.predicate, link.object)) &&
        !cor_store_contains (planting->store,
                             COR_TRIPLE (link.object, link.predicate, first.object)) &&
        !cor_store_contains (planting->store,
                             COR_TRIPLE (first.object, link.predicate, link.subject)))
      return TRUE;
  return FALSE;
}

static void
add_hierarchy (Planting *planting, CorTerm predicate)
{
  CorStoreIter iter;
  CorTriple link;
  CorTripleId id;

  cor_store_match (planting->store, COR_TRIPLE (0, predicate, 0), &iter);
  while (cor_store_iter_next (&iter, &link, &id))
    {
      if (!is_users_own (planting, link.subject))
        continue;

      planting->flags[link.subject] |= IS_MEMBER;
      if (link.subject == link.object || !is_users_own (planting, link.object) ||
          is_shortcut (planting, link, id))
        continue;

      /* Equivalent ones stand side by side, unless the files themselves put one below the other. */
      if (cor_closure_is_asserted (planting->closure, id) ||
          !cor_store_contains (planting->store, COR_TRIPLE (link.object, predicate, link.subject)))
        add_child (planting, link.object, link.subject);
    }
}

static void
add_members (Planting *planting, CorTerm predicate, CorTerm object, gboolean as_object)
{
  CorStoreIter iter;
  CorTriple triple;

  cor_store_match (planting->store, COR_TRIPLE (0, predicate, object), &iter);
  while (cor_store_iter_next (&iter, &triple, NULL))
    {
      CorTerm term = as_object ? triple.object : triple.subject;

      if (planting->flags[term] == 0 && is_users_own (planting, term))
        planting->flags[term] = IS_MEMBER;
    }
}

/* Under a weak regime, nothing derives that these are classes and properties. */
static void
plant_classes (Planting *planting)
{
  add_hierarchy (planting, COR_RDFS_SUBCLASS_OF);
  add_members (planting, COR_RDF_TYPE, COR_RDFS_CLASS, FALSE);
  add_members (planting, COR_RDF_TYPE, COR_OWL_CLASS, FALSE);
  add_members (planting, COR_RDF_TYPE, 0, TRUE);
  add_members (planting, COR_RDFS_DOMAIN, 0, TRUE);
  add_members (planting, COR_RDFS_RANGE, 0, TRUE);
}

static void
plant_properties (Planting *planting)
{
  static const CorTerm kinds[] = { COR_RDF_PROPERTY, COR_OWL_OBJECT_PROPERTY,
                                   COR_OWL_DATATYPE_PROPERTY, COR_OWL_ANNOTATION_PROPERTY };

  add_hierarchy (planting, COR_RDFS_SUBPROPERTY_OF);
  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    add_members (planting, COR_RDF_TYPE, kinds[i], FALSE);
  add_members (planting, COR_RDFS_DOMAIN, 0, FALSE);
  add_members (planting, COR_RDFS_RANGE, 0, FALSE);

  for (CorTerm term = 1; term < cor_dictionary_get_size (planting->dictionary); term++)
    if (cor_store_count (planting->store, COR_TRIPLE (0, term, 0)) > 0 &&
        is_users_own (planting, term))
      planting->flags[term] |= IS_MEMBER;
}

static void
add_concepts (Planting *planting)
{
  CorStoreIter iter;
  CorTriple link;

  cor_store_match (planting->store, COR_TRIPLE (0, COR_SKOS_BROADER, 0), &iter);
  while (cor_store_iter_next (&iter, &link, NULL))
    add_child (planting, link.object, link.subject);

  cor_store_match (planting->store, COR_TRIPLE (0, COR_SKOS_NARROWER, 0), &iter);
  while (cor_store_iter_next (&iter, &link, NULL))
    if (!cor_store_contains (planting->store,
                             COR_TRIPLE (link.object, COR_SKOS_BROADER, link.subject)))
      add_child (planting, link.subject, link.object);
}

static gboolean
is_schema (const Planting *planting, CorTerm term)
{
  static const CorTerm kinds[] = { COR_RDFS_CLASS,
                                   COR_OWL_CLASS,
                                   COR_RDF_PROPERTY,
                                   COR_OWL_OBJECT_PROPERTY,
                                   COR_OWL_DATATYPE_PROPERTY,
                                   COR_OWL_ANNOTATION_PROPERTY,
                                   COR_OWL_ONTOLOGY };

  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (cor_store_contains (planting->store, COR_TRIPLE (term, COR_RDF_TYPE, kinds[i])))
      return TRUE;
  return FALSE;
}

static gboolean
has_broader (const Planting *planting, CorTerm term)
{
  return cor_store_count (planting->store, COR_TRIPLE (term, COR_SKOS_BROADER, 0)) > 0 ||
         cor_store_count (planting->store, COR_TRIPLE (0, COR_SKOS_NARROWER, term)) > 0;
}

static void
plant_data (Planting *planting)
{
  const CorStore *asserted = cor_graph_get_store (cor_closure_get_graph (planting->closure));
  CorStoreIter iter;
  CorTriple triple;
  CorTripleId id;

  add_concepts (planting);
  cor_store_match (planting->store, COR_TRIPLE (0, COR_RDF_TYPE, 0), &iter);
  while (cor_store_iter_next (&iter, &triple, &id))
    if (!cor_closure_is_trivial (planting->closure, id) && is_iri (planting, triple.object) &&
        !cor_iri_is_built_in (cor_dictionary_get_text (planting->dictionary, triple.object)) &&
        !(triple.object == COR_SKOS_CONCEPT && has_broader (planting, triple.subject)))
      add_child (planting, triple.object, triple.subject);

  for (CorTerm term = COR_VOCABULARY_END; term < cor_dictionary_get_size (planting->dictionary);
       term++)
    if (planting->flags[term] == 0 && is_iri (planting, term) &&
        cor_store_count (asserted, COR_TRIPLE (term, 0, 0)) > 0 && !is_schema (planting, term))
      add_child (planting, COR_UNCLASSIFIED, term);
}

static void
add_root (Planting *planting, CorTerm root)
{
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  add_child (planting, COR_TERM_NONE, root);
  planting->flags[root] |= IS_REACHED;
  g_array_append_val (queue, root);

  for (guint next = 0; next < queue->len; next++)
    {
      CorTerm parent = g_array_index (queue, CorTerm, next);
      const GArray *children = cor_forest_get_children (planting->forest, parent);

      for (guint i = 0; children != NULL && i < children->len; i++)
        {
          CorTerm child = g_array_index (children, CorTerm, i);

          if (planting->flags[child] & IS_REACHED)
            continue;
          planting->flags[child] |= IS_REACHED;
          g_hash_table_insert (planting->forest->parents, GUINT_TO_POINTER (child),
                               GUINT_TO_POINTER (parent));
          g_array_append_val (queue, child);
        }
    }
  g_hash_table_insert (planting->forest->tree_sizes, GUINT_TO_POINTER (root),
                       GUINT_TO_POINTER (queue->len));
}

static void
add_roots (Planting *planting)
{
  guint32 n_terms = cor_dictionary_get_size (planting->dictionary);

  for (CorTerm term = 1; term < n_terms; term++)
    if (planting->flags[term] == IS_MEMBER)
      add_root (planting, term);

  /* What is left and has children lies on a cycle, or below one. */
  for (CorTerm term = 1; term < n_terms; term++)
    if (planting->flags[term] == (IS_MEMBER | HAS_PARENT) &&
        find_family (planting->forest, term) != NULL)
      add_root (planting, term);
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
      const GArray *children = ((Family *) link->data)->children;

      for (guint i = 0; i < children->len; i++)
        ranks[g_array_index (children, CorTerm, i)] = 1;
    }
  if (!cor_rank_terms_by_name (self->snapshot->names, ranks, cancellable, error))
    return FALSE;

  ranks[COR_UNCLASSIFIED] = G_MAXINT;
  for (GList *link = families; link != NULL; link = link->next)
    g_array_sort_with_data (((Family *) link->data)->children, compare_ranks, ranks);
  /* In a thesaurus, the top concepts must not be lost among the strays. */
  if (self->kind == COR_FOREST_DATA)
    for (GList *link = families; link != NULL; link = link->next)
      g_array_sort_with_data (((Family *) link->data)->children, put_parents_first, self);
  if (self->kind == COR_FOREST_CLASSES && find_family (self, COR_TERM_NONE) != NULL)
    g_array_sort_with_data (find_family (self, COR_TERM_NONE)->children, compare_roots, self);
  return TRUE;
}

CorForest *
cor_forest_new (CorSnapshot *snapshot,
                CorForestKind kind,
                GCancellable *cancellable,
                GError **error)
{
  static void (*const plant[COR_N_FORESTS]) (Planting *) = { plant_classes, plant_properties,
                                                             plant_data };
  const CorDictionary *dictionary = cor_snapshot_get_dictionary (snapshot);
  g_autofree guint8 *flags = g_new0 (guint8, cor_dictionary_get_size (dictionary));
  g_autoptr (CorForest) self = new_forest (snapshot);
  Planting planting = { self, snapshot->closure, cor_snapshot_get_store (snapshot), dictionary,
                        flags };

  self->kind = kind;
  plant[kind](&planting);
  add_roots (&planting);
  return sort_families (self, cancellable, error) ? g_steal_pointer (&self) : NULL;
}

CorForest *
cor_forest_new_flat (CorSnapshot *snapshot, GArray *terms, guint total)
{
  CorForest *self = new_forest (snapshot);
  Family *roots = ensure_family (self, COR_TERM_NONE);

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
  if (g_hash_table_size (forests[COR_FOREST_CLASSES]->parents) > 0)
    return COR_FOREST_CLASSES;
  if (g_hash_table_size (forests[COR_FOREST_DATA]->parents) > 0)
    return COR_FOREST_DATA;
  return cor_forest_get_children (forests[COR_FOREST_CLASSES], COR_TERM_NONE) != NULL
             ? COR_FOREST_CLASSES
             : COR_FOREST_PROPERTIES;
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
  const Family *family = find_family (self, parent);

  return family != NULL && family->total > 0 ? family->children : NULL;
}

guint
cor_forest_count_children (const CorForest *self, CorTerm parent)
{
  const Family *family = find_family (self, parent);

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
