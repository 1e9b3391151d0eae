#include "cor-hierarchy.h"

#define MIN_LINKS 2

/* A few classes beside a thesaurus so many times larger are not what the file is about. */
#define THESAURUS_RATIO 20

/* A file is about its properties if one in so many of its triples places a subproperty. */
#define TRIPLES_PER_SUBPROPERTY 30

/* In a closure with more links than this, only asserted ones are read. */
#define MAX_INFERRED_LINKS 100000

/* What a node adds to the weight of its branch, before its uses are counted. */
#define NODE_WEIGHT 8
#define MAX_USES 400

/* A node of a spanning forest. */
typedef struct
{
  CorTerm parent;
  guint weight; /* of its branch; 0 for one that is not to be drawn */
  guint n_pending;
  guint is_enrolled : 1;
  guint is_own : 1; /* not merely imported */
  guint has_own_child : 1;
} Branch;

struct _CorHierarchy
{
  CorTerm predicate;
  Branch *branches; /* by term */
  GArray *nodes;
  guint n_own;
  double total_weight;
  GPtrArray *top; /* just the group of roots */
};

static gboolean
is_named (CorLens *lens, CorTerm node)
{
  return cor_dictionary_get_kind (lens->dictionary, node) == COR_TERM_IRI &&
         node != COR_OWL_THING && node != COR_RDFS_RESOURCE && node != COR_OWL_NOTHING;
}

static gboolean
has_own_instance (CorLens *lens, CorTerm node)
{
  CorStoreIter iter;
  CorTriple triple;

  cor_store_match (cor_names_get_store (lens->request.names),
                   COR_TRIPLE (COR_TERM_NONE, COR_RDF_TYPE, node), &iter);
  return node >= COR_VOCABULARY_END && cor_store_iter_next (&iter, &triple, NULL) &&
         !cor_lens_is_imported (lens, triple);
}

static void
enrol (CorHierarchy *self, CorLens *lens, CorTerm node, const CorFact *fact)
{
  Branch *branch = &self->branches[node];

  if (!branch->is_own &&
      ((node == fact->link.subject && !cor_lens_is_imported (lens, fact->triple)) ||
       (!branch->is_enrolled && has_own_instance (lens, node))))
    {
      branch->is_own = TRUE;
      self->n_own++;
    }
  if (!branch->is_enrolled)
    g_array_append_val (self->nodes, node);
  branch->is_enrolled = TRUE;
}

static guint
read_links (CorHierarchy *self, CorLens *lens, CorTerm predicate)
{
  const CorStore *store = cor_closure_get_store (cor_lens_get_basis (lens));
  CorTriple pattern = { COR_TERM_NONE, predicate, COR_TERM_NONE };
  gboolean reads_inferred = cor_store_count (store, pattern) <= MAX_INFERRED_LINKS;
  guint n_links = 0;
  CorFactIter iter;
  CorFact fact;

  cor_lens_match (lens, pattern, &iter);
  while (cor_fact_iter_next (&iter, &fact) && (fact.rule == NULL || reads_inferred))
    {
      CorTerm child = fact.link.subject, parent = fact.link.object;

      if (fact.link.predicate != self->predicate || child == parent || !is_named (lens, child) ||
          !is_named (lens, parent) || self->branches[child].parent != COR_TERM_NONE)
        continue;

      if (cor_lens_is_indirect (lens, &fact))
        continue;
      enrol (self, lens, child, &fact);
      enrol (self, lens, parent, &fact);
      self->branches[child].parent = parent;
      self->branches[parent].n_pending++;
      n_links++;
    }
  return n_links;
}

static void
read_declarations (CorHierarchy *self, CorLens *lens, CorTerm type)
{
  CorFactIter iter;
  CorFact fact;

  cor_lens_match (lens, COR_TRIPLE (COR_TERM_NONE, COR_RDF_TYPE, type), &iter);
  while (cor_fact_iter_next (&iter, &fact) && fact.rule == NULL)
    if (is_named (lens, fact.link.subject))
      enrol (self, lens, fact.link.subject, &fact);
}

/* Passes the weight of @node up, as far as it completes the branches above. */
static void
weigh_from (CorHierarchy *self, CorTerm node)
{
  Branch *branch = &self->branches[node];

  while (branch->n_pending == 0)
    {
      Branch *parent = &self->branches[branch->parent];

      branch->n_pending = G_MAXUINT;
      if (branch->parent == COR_TERM_NONE)
        break;
      parent->weight += branch->weight;
      parent->n_pending--;
      branch = parent;
    }
}

static void
weigh (CorHierarchy *self, const CorStore *asserted)
{
  /* A class with many instances or properties matters, even if it has no subclass. */
  for (guint i = 0; i < self->nodes->len; i++)
    {
      CorTerm node = g_array_index (self->nodes, CorTerm, i);
      guint n_uses = cor_store_count (asserted, COR_TRIPLE (COR_TERM_NONE, COR_TERM_NONE, node));
      Branch *branch = &self->branches[node];

      if (branch->is_own || self->n_own == 0)
        branch->weight = NODE_WEIGHT + MIN (n_uses, MAX_USES);
      self->branches[branch->parent].has_own_child |= branch->is_own;
      self->total_weight += branch->weight;
    }
  for (guint i = 0; i < self->nodes->len; i++)
    weigh_from (self, g_array_index (self->nodes, CorTerm, i));

  /* What is left lies on cycles, each of which is cut once. */
  for (guint i = 0; i < self->nodes->len; i++)
    {
      Branch *branch = &self->branches[g_array_index (self->nodes, CorTerm, i)];
      CorTerm parent = branch->parent;

      if (branch->n_pending != G_MAXUINT)
        {
          branch->parent = COR_TERM_NONE;
          self->branches[parent].n_pending--;
          weigh_from (self, parent);
        }
    }
}

static int
compare_by_weight (gconstpointer a, gconstpointer b, gpointer data)
{
  const CorHierarchy *self = data;

  return (int) self->branches[((const CorMember *) b)->node].weight -
         (int) self->branches[((const CorMember *) a)->node].weight;
}

/* Whether nothing of the file's own is at @node, directly below it, or above it. */
static gboolean
is_trunk (const CorHierarchy *self, CorTerm node)
{
  for (; node != COR_TERM_NONE; node = self->branches[node].parent)
    if (self->branches[node].is_own || self->branches[node].has_own_child)
      return FALSE;
  return self->n_own > 0;
}

/* A module may hang six levels down an upper ontology, and those would fill the picture. So it
 * starts at the imported nodes that it extends. The true roots stay in the stub of the top level.
 */
static void
list_roots (CorHierarchy *self, CorGroups *groups, const CorView *view)
{
  CorGroup *roots = cor_groups_get (groups, (CorGroupKey){ COR_TERM_NONE, self->predicate, TRUE });

  for (guint i = 0; i < self->nodes->len; i++)
    {
      CorMember root = { g_array_index (self->nodes, CorTerm, i) };
      Branch *branch = &self->branches[root.node];

      if (branch->parent == COR_TERM_NONE ||
          ((branch->is_own || branch->has_own_child) && is_trunk (self, branch->parent)))
        g_array_append_val (roots->members, root);
      if (branch->parent == COR_TERM_NONE && is_trunk (self, root.node))
        branch->weight = 0;
    }
  cor_hierarchy_sort (self, roots->members);
  roots->n_unlisted =
      roots->members->len - MIN (roots->members->len, cor_group_get_max_listed (roots, view));
  g_array_set_size (roots->members, roots->members->len - roots->n_unlisted);
  roots->is_sorted = TRUE;
  g_ptr_array_add (self->top, roots);
}

static CorHierarchy *
read_hierarchy (CorLens *lens, CorTerm predicate, guint *n_links)
{
  CorHierarchy *self = g_new0 (CorHierarchy, 1);

  self->predicate = predicate;
  self->branches = g_new0 (Branch, cor_dictionary_get_size (lens->dictionary));
  self->nodes = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  self->top = g_ptr_array_new ();
  *n_links = read_links (self, lens, predicate);
  if (predicate == COR_SKOS_BROADER)
    *n_links += read_links (self, lens, COR_SKOS_NARROWER);
  return self;
}

/* For a file that imports all its classes. Takes @self. */
static CorHierarchy *
prefer_own_properties (CorHierarchy *self, CorLens *lens)
{
  guint n_links;
  CorHierarchy *properties = read_hierarchy (lens, COR_RDFS_SUBPROPERTY_OF, &n_links);
  gboolean is_better = properties->n_own >= MIN_LINKS;

  cor_hierarchy_free (is_better ? self : properties);
  return is_better ? properties : self;
}

/* For a file with no other hierarchy. Returns NULL if that is data with a few subproperties. */
static CorHierarchy *
read_vocabulary (CorLens *lens)
{
  guint n_triples = cor_store_get_size (cor_names_get_store (lens->request.names));
  guint n_links;
  CorHierarchy *properties = read_hierarchy (lens, COR_RDFS_SUBPROPERTY_OF, &n_links);

  if (n_links < MAX (MIN_LINKS, n_triples / TRIPLES_PER_SUBPROPERTY))
    g_clear_pointer (&properties, cor_hierarchy_free);
  return properties;
}

static CorHierarchy *
choose_hierarchy (CorLens *lens)
{
  guint n_subclasses, n_narrower;
  CorHierarchy *classes = read_hierarchy (lens, COR_RDFS_SUBCLASS_OF, &n_subclasses);
  CorHierarchy *concepts = read_hierarchy (lens, COR_SKOS_BROADER, &n_narrower);
  gboolean is_thesaurus = n_subclasses < MIN_LINKS || n_narrower > n_subclasses * THESAURUS_RATIO;
  CorHierarchy *self = is_thesaurus ? concepts : classes;

  cor_hierarchy_free (is_thesaurus ? classes : concepts);
  if (is_thesaurus && n_narrower < MIN_LINKS)
    {
      cor_hierarchy_free (self);
      return read_vocabulary (lens);
    }

  read_declarations (self, lens, is_thesaurus ? COR_SKOS_CONCEPT : COR_OWL_CLASS);
  if (!is_thesaurus)
    read_declarations (self, lens, COR_RDFS_CLASS);
  return self->n_own == 0 ? prefer_own_properties (self, lens) : self;
}

CorHierarchy *
cor_hierarchy_new (CorLens *lens, CorGroups *groups)
{
  CorHierarchy *self = choose_hierarchy (lens);

  if (self == NULL)
    return NULL;
  weigh (self, cor_names_get_store (lens->request.names));
  list_roots (self, groups, lens->request.view);
  return self;
}

void
cor_hierarchy_free (CorHierarchy *self)
{
  g_free (self->branches);
  g_array_unref (self->nodes);
  g_ptr_array_unref (self->top);
  g_free (self);
}

CorTerm
cor_hierarchy_get_predicate (const CorHierarchy *self)
{
  return self->predicate;
}

guint
cor_hierarchy_get_size (const CorHierarchy *self)
{
  return self->nodes->len;
}

GPtrArray *
cor_hierarchy_get_top (const CorHierarchy *self)
{
  return self->top;
}

guint
cor_hierarchy_get_weight (const CorHierarchy *self, CorTerm node)
{
  return self->branches[node].weight;
}

double
cor_hierarchy_get_total_weight (const CorHierarchy *self)
{
  return self->total_weight;
}

void
cor_hierarchy_sort (CorHierarchy *self, GArray *members)
{
  g_array_sort_with_data (members, compare_by_weight, self);
}
