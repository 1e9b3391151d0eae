#include "cor-hubs.h"

#include <math.h>

#define N_SEEDS 64
#define MAX_CANDIDATES_PER_GROUP 8
#define MAX_TAKEN_PER_GROUP 3
#define MAX_TIES 2

/* Of one node. Values are wide, and lead nowhere. */
#define MAX_LITERALS 2

/* With labels on its edges, a deeper tree is too wide for a window long before it is full. */
#define MAX_DEPTH 2

struct _CorHubs
{
  guint32 *degrees; /* by term */
  GArray *seeds;    /* the best connected first */
  guint n_nodes;
};

typedef struct
{
  CorTerm node;
  const CorGroup *group;
  guint depth;
} Candidate;

typedef struct
{
  CorHubs *hubs;
  CorSketch *sketch;
  GArray *candidates;
  GHashTable *n_taken; /* from each group, and along each predicate */
  GHashTable *trees;   /* from a node to another of its tree, up to the one that stands for that */
  gboolean fills_hierarchy;
  guint max_taken; /* from one group */
} Growth;

static void
offer_seed (CorHubs *self, CorTerm term)
{
  guint place = self->seeds->len;

  while (place > 0 &&
         self->degrees[g_array_index (self->seeds, CorTerm, place - 1)] < self->degrees[term])
    place--;
  if (place < N_SEEDS)
    g_array_insert_val (self->seeds, place, term);
  g_array_set_size (self->seeds, MIN (self->seeds->len, N_SEEDS));
}

CorHubs *
cor_hubs_new (CorLens *lens)
{
  CorClosure *closure = cor_lens_get_basis (lens);
  const CorStore *store = cor_closure_get_store (closure);
  guint32 n_terms = cor_dictionary_get_size (lens->dictionary);
  CorHubs *self = g_new0 (CorHubs, 1);

  self->degrees = g_new0 (guint32, n_terms);
  self->seeds = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  for (CorTripleId id = 0; id < cor_store_get_size (store) && cor_closure_is_asserted (closure, id);
       id++)
    {
      CorTriple triple = cor_store_get (store, id);
      gboolean counts =
          triple.predicate != COR_RDF_TYPE && !cor_lens_is_annotation (lens, triple.predicate);

      self->degrees[triple.subject] += counts || self->degrees[triple.subject] == 0;
      self->degrees[triple.object] += counts || self->degrees[triple.object] == 0;
    }

  for (CorTerm term = 1; term < n_terms; term++)
    if (self->degrees[term] > 0 &&
        cor_dictionary_get_kind (lens->dictionary, term) != COR_TERM_LITERAL)
      {
        self->n_nodes++;
        if (term >= COR_VOCABULARY_END)
          offer_seed (self, term);
      }
  return self;
}

void
cor_hubs_free (CorHubs *self)
{
  g_free (self->degrees);
  g_array_unref (self->seeds);
  g_free (self);
}

static int
compare_by_degree (gconstpointer a, gconstpointer b, gpointer data)
{
  const guint32 *degrees = data;
  guint32 first = degrees[((const CorMember *) a)->node];
  guint32 second = degrees[((const CorMember *) b)->node];

  return (first < second) - (first > second);
}

static gboolean
is_relation (const Growth *self, const CorGroup *group)
{
  return !group->is_echo && group->key.predicate < COR_GROUP_REST &&
         !cor_lens_is_annotation (self->sketch->lens, group->key.predicate);
}

static void
nominate_neighbours (Growth *self, CorTerm node, guint depth)
{
  GPtrArray *groups = cor_groups_list (self->sketch->groups, node);
  guint n_literals = 0;

  for (guint i = 0; i < groups->len; i++)
    {
      const CorGroup *group = groups->pdata[i];
      g_autoptr (GArray) members = NULL;

      if (!is_relation (self, group))
        continue;
      members = g_array_copy (group->members);
      g_array_sort_with_data (members, compare_by_degree, self->hubs->degrees);
      for (guint j = 0, n_nominated = 0; j < members->len && n_nominated < MAX_CANDIDATES_PER_GROUP;
           j++)
        {
          const CorMember *member = &g_array_index (members, CorMember, j);

          if (self->fills_hierarchy &&
              cor_lens_is_imported (self->sketch->lens, member->fact.triple))
            continue;
          if (cor_dictionary_get_kind (self->sketch->lens->dictionary, member->node) ==
                  COR_TERM_LITERAL &&
              ++n_literals > MAX_LITERALS)
            continue;
          g_array_append_vals (self->candidates, &(Candidate){ member->node, group, depth }, 1);
          n_nominated++;
        }
    }
}

static guint
get_count (const Growth *self, gconstpointer key)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->n_taken, key));
}

static void
count_up (Growth *self, gconstpointer key)
{
  g_hash_table_insert (self->n_taken, (gpointer) key, GUINT_TO_POINTER (get_count (self, key) + 1));
}

static double
rate (const Growth *self, const Candidate *candidate)
{
  CorLens *lens = self->sketch->lens;
  CorTerm predicate = candidate->group->key.predicate;
  double rating = log (2 + self->hubs->degrees[candidate->node]) / pow (1.6, candidate->depth) /
                  (1 + get_count (self, candidate->group)) /
                  (1 + get_count (self, GUINT_TO_POINTER (predicate)) / 3.);

  if (candidate->node < COR_VOCABULARY_END)
    return 0;
  if (cor_dictionary_get_kind (lens->dictionary, candidate->node) != COR_TERM_IRI)
    rating /= 5;

  return rating;
}

/* Takes the best candidate out of the running, if there is any. */
static gboolean
elect (Growth *self, Candidate *winner)
{
  double best_rating = 0;
  guint best = 0;

  for (guint i = 0; i < self->candidates->len; i++)
    {
      const Candidate *candidate = &g_array_index (self->candidates, Candidate, i);

      if (cor_sketch_find (self->sketch, candidate->node) == NULL &&
          get_count (self, candidate->group) < self->max_taken &&
          rate (self, candidate) > best_rating)
        {
          best_rating = rate (self, candidate);
          best = i;
        }
    }
  if (best_rating == 0)
    return FALSE;
  *winner = g_array_index (self->candidates, Candidate, best);
  g_array_remove_index (self->candidates, best);
  return TRUE;
}

/* The drawn nodes that @node is related to. */
static GArray *
list_ties (const Growth *self, CorTerm node)
{
  GPtrArray *groups = cor_groups_list (self->sketch->groups, node);
  GArray *ties = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < groups->len; i++)
    {
      const CorGroup *group = groups->pdata[i];

      for (guint j = 0; j < group->members->len && is_relation (self, group); j++)
        {
          const CorMember *member = cor_group_get_member (group, j);

          if (member->node != node && cor_sketch_find (self->sketch, member->node) != NULL &&
              !cor_lens_is_indirect (self->sketch->lens, &member->fact) &&
              g_hash_table_add (seen, GUINT_TO_POINTER (member->node)))
            g_array_append_val (ties, member->node);
        }
    }
  return ties;
}

static CorTerm
find_tree (const Growth *self, CorTerm node)
{
  gpointer next;

  while ((next = g_hash_table_lookup (self->trees, GUINT_TO_POINTER (node))) != NULL)
    node = GPOINTER_TO_UINT (next);
  return node;
}

static void
join_trees (Growth *self, CorTerm node, const GArray *ties)
{
  for (guint i = 0; i < ties->len; i++)
    {
      CorTerm tree = find_tree (self, g_array_index (ties, CorTerm, i));

      if (tree != find_tree (self, node))
        g_hash_table_insert (self->trees, GUINT_TO_POINTER (tree),
                             GUINT_TO_POINTER (find_tree (self, node)));
    }
}

/* A forest can be read, and a few cycles of labelled edges already make a tangle. */
static gboolean
closes_cycle (const Growth *self, const GArray *ties)
{
  for (guint i = 0; i < ties->len; i++)
    for (guint j = 0; j < i; j++)
      if (find_tree (self, g_array_index (ties, CorTerm, i)) ==
          find_tree (self, g_array_index (ties, CorTerm, j)))
        return TRUE;
  return ties->len > MAX_TIES;
}

static void
add_neighbour (Growth *self, const Candidate *candidate)
{
  g_autoptr (GArray) ties = list_ties (self, candidate->node);

  if (closes_cycle (self, ties))
    return;
  join_trees (self, candidate->node, ties);
  count_up (self, candidate->group);
  count_up (self, GUINT_TO_POINTER (candidate->group->key.predicate));
  cor_sketch_add (self->sketch, candidate->node, candidate->group->key.term, COR_PICK_HUB);
  cor_sketch_find (self->sketch, candidate->node)->group = candidate->group;
  if (candidate->depth + 1 < MAX_DEPTH)
    nominate_neighbours (self, candidate->node, candidate->depth + 1);
}

static void
add_seed (Growth *self, CorTerm term)
{
  CorTerm node = cor_lens_get_node (self->sketch->lens, term);
  g_autoptr (GArray) ties = list_ties (self, node);

  /* One that touches what is there was passed over for a reason, and a list or a restriction says
   * nothing without its owner. */
  if (ties->len == 0 && cor_lens_get_look (self->sketch->lens, node) != COR_LOOK_FOLDED &&
      cor_sketch_add (self->sketch, node, COR_TERM_NONE, COR_PICK_HUB))
    nominate_neighbours (self, node, 0);
}

void
cor_hubs_sketch (CorHubs *hubs, CorSketch *sketch, guint budget)
{
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  g_autoptr (GHashTable) n_taken = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) trees = g_hash_table_new (NULL, NULL);
  Growth self = {
    hubs, sketch, candidates, n_taken, trees, sketch->picks->len > 0, MAX_TAKEN_PER_GROUP
  };
  guint n_seeds = 0;

  if (!self.fills_hierarchy)
    sketch->n_total = hubs->n_nodes;
  for (guint i = 0; i < sketch->picks->len; i++)
    {
      CorTerm node = cor_sketch_get (sketch, i)->node;
      g_autoptr (GArray) ties = list_ties (&self, node);

      join_trees (&self, node, ties);
      nominate_neighbours (&self, node, 0);
    }

  while (sketch->picks->len < budget)
    {
      Candidate next;

      if (elect (&self, &next))
        add_neighbour (&self, &next);
      else if (!self.fills_hierarchy && n_seeds < hubs->seeds->len)
        add_seed (&self, g_array_index (hubs->seeds, CorTerm, n_seeds++));
      else if (self.max_taken < MAX_CANDIDATES_PER_GROUP)
        self.max_taken++;
      else
        break;
    }
}
