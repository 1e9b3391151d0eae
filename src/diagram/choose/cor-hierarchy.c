#include "cor-hierarchy.h"

#include <math.h>

#define MIN_LINKS 2

/* A few classes beside a thesaurus so many times larger are not what the file is about. */
#define THESAURUS_RATIO 20

/* In a closure with more links than this, only asserted ones are read. */
#define MAX_INFERRED_LINKS 100000

/* Of a large hierarchy, so many roots without children are drawn. */
#define MAX_LOOSE 3

/* What each level down, and each larger sibling, takes from a branch's claim to be drawn. */
#define DEPTH_DISCOUNT 1.7
#define SIBLING_DISCOUNT 0.1

/* What a node adds to the weight of its branch. An import is only the background of a file. */
#define OWN_WEIGHT 8
#define IMPORTED_WEIGHT 1
#define MAX_USES 400

/* A node of a spanning forest. */
typedef struct
{
  CorTerm parent;
  guint weight; /* of its branch; 0 for a term that is not in the hierarchy */
  guint n_pending;
} Branch;

struct _CorHierarchy
{
  CorTerm predicate;
  Branch *branches; /* by term */
  GArray *nodes;
  double total_weight;
  GPtrArray *top; /* just the group of roots */
};

typedef struct
{
  CorTerm node;
  CorTerm parent;
  guint depth;
  double claim;
} Candidate;

static gboolean
is_named (CorLens *lens, CorTerm node)
{
  return cor_dictionary_get_kind (lens->dictionary, node) == COR_TERM_IRI &&
         node != COR_OWL_THING && node != COR_RDFS_RESOURCE && node != COR_OWL_NOTHING;
}

static void
enrol (CorHierarchy *self, CorLens *lens, CorTerm node, const CorFact *fact)
{
  CorClosure *closure = cor_lens_get_basis (lens);
  const CorGraph *graph = cor_closure_get_graph (closure);
  guint *weight = &self->branches[node].weight;
  CorSource source;

  if (*weight == 0)
    g_array_append_val (self->nodes, node);
  *weight = MAX (*weight, IMPORTED_WEIGHT);
  if (*weight < OWN_WEIGHT && node == fact->link.subject &&
      (cor_graph_get_n_files (graph) == 1 ||
       (cor_closure_get_source (
            closure, cor_store_find (cor_closure_get_store (closure), fact->triple), 0, &source) &&
        !cor_graph_get_file (graph, source.file)->is_import)))
    *weight = OWN_WEIGHT;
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

      if (self->branches[node].weight == OWN_WEIGHT)
        self->branches[node].weight += MIN (n_uses, MAX_USES);
      self->total_weight += self->branches[node].weight;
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

static void
list_roots (CorHierarchy *self, CorGroups *groups, const CorView *view)
{
  CorGroup *roots = cor_groups_get (groups, (CorGroupKey){ COR_TERM_NONE, self->predicate, TRUE });

  for (guint i = 0; i < self->nodes->len; i++)
    {
      CorMember root = { g_array_index (self->nodes, CorTerm, i) };

      if (self->branches[root.node].parent == COR_TERM_NONE)
        g_array_append_val (roots->members, root);
    }
  g_array_sort_with_data (roots->members, compare_by_weight, self);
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

CorHierarchy *
cor_hierarchy_new (CorLens *lens, CorGroups *groups)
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
      return NULL;
    }

  read_declarations (self, lens, is_thesaurus ? COR_SKOS_CONCEPT : COR_OWL_CLASS);
  if (!is_thesaurus)
    read_declarations (self, lens, COR_RDFS_CLASS);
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

static void
nominate (CorHierarchy *self, GArray *candidates, const CorGroup *group, guint depth, guint limit)
{
  g_autoptr (GArray) members = g_array_copy (group->members);

  g_array_sort_with_data (members, compare_by_weight, self);
  for (guint i = 0; i < MIN (members->len, limit); i++)
    {
      CorTerm node = g_array_index (members, CorMember, i).node;
      guint weight = self->branches[node].weight;
      Candidate candidate = { node, group->key.term, depth,
                              sqrt (weight) / pow (DEPTH_DISCOUNT, depth) /
                                  (1 + i * SIBLING_DISCOUNT) };

      /* A small tree of its own says less than one more branch of a large one. */
      if (depth == 0)
        candidate.claim *= MIN (weight * 25 / self->total_weight, 1);
      if (weight > 0)
        g_array_append_val (candidates, candidate);
    }
}

static Candidate
elect (GArray *candidates)
{
  guint best = 0;
  Candidate winner;

  for (guint i = 1; i < candidates->len; i++)
    if (g_array_index (candidates, Candidate, i).claim >
        g_array_index (candidates, Candidate, best).claim)
      best = i;
  winner = g_array_index (candidates, Candidate, best);
  g_array_remove_index (candidates, best);
  return winner;
}

void
cor_hierarchy_sketch (CorHierarchy *self, CorSketch *sketch, guint budget)
{
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  guint n_loose = 0;

  sketch->hierarchy = self->predicate;
  sketch->n_total = self->nodes->len;
  cor_sketch_add_opening (sketch, COR_TERM_NONE, self->top);
  nominate (self, candidates, self->top->pdata[0], 0, budget);
  while (candidates->len > 0 && sketch->picks->len < budget)
    {
      Candidate next = elect (candidates);
      CorGroup *children;

      children = cor_groups_get (sketch->groups, (CorGroupKey){ next.node, self->predicate, TRUE });
      if ((next.depth == 0 && children->members->len == 0 && self->nodes->len > COR_BUDGET_WHOLE &&
           ++n_loose > MAX_LOOSE) ||
          !cor_sketch_add (sketch, next.node, next.parent, COR_PICK_BRANCH))
        continue;
      nominate (self, candidates, children, next.depth + 1, budget);
    }
}
