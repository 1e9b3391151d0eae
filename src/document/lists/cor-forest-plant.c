/* Which terms go into each kind of forest, and below which. */

#include "cor-forest-private.h"

#include "cor-uses.h"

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
add_child (Planting *planting, CorTerm parent, CorTerm child)
{
  CorFamily *family = cor_forest_ensure_family (planting->forest, parent);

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

static void
add_used (Planting *planting, const CorUse *uses)
{
  for (const CorUse *use = uses; use->predicate != COR_TERM_NONE; use++)
    add_members (planting, use->predicate, 0, use->is_object);
}

static void
plant_classes (Planting *planting)
{
  add_hierarchy (planting, COR_RDFS_SUBCLASS_OF);
  add_members (planting, COR_RDF_TYPE, COR_RDFS_CLASS, FALSE);
  add_members (planting, COR_RDF_TYPE, COR_OWL_CLASS, FALSE);
  add_used (planting, cor_class_uses);
}

static void
plant_properties (Planting *planting)
{
  static const CorTerm kinds[] = { COR_RDF_PROPERTY, COR_OWL_OBJECT_PROPERTY,
                                   COR_OWL_DATATYPE_PROPERTY, COR_OWL_ANNOTATION_PROPERTY };

  add_hierarchy (planting, COR_RDFS_SUBPROPERTY_OF);
  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    add_members (planting, COR_RDF_TYPE, kinds[i], FALSE);
  add_used (planting, cor_property_uses);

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
  return cor_store_count (planting->store, COR_TRIPLE (term, COR_OWL_EQUIVALENT_CLASS, 0)) > 0 ||
         cor_store_count (planting->store, COR_TRIPLE (term, COR_OWL_DISJOINT_WITH, 0)) > 0;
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
        cor_forest_find_family (planting->forest, term) != NULL)
      add_root (planting, term);
}

void
cor_forest_plant (CorForest *self)
{
  static void (*const plant[]) (Planting *) = { plant_classes, plant_properties, plant_data };
  const CorDictionary *dictionary = cor_snapshot_get_dictionary (self->snapshot);
  g_autofree guint8 *flags = g_new0 (guint8, cor_dictionary_get_size (dictionary));
  Planting planting = { self, self->snapshot->closure, cor_snapshot_get_store (self->snapshot),
                        dictionary, flags };

  plant[self->kind](&planting);
  add_roots (&planting);
}
