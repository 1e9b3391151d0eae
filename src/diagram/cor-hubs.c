#include "cor-hubs.h"

#include <math.h>

#define N_SEEDS 64
#define MAX_CANDIDATES_PER_GROUP 8

/* With more labelled edges than this for each node, a picture turns into a tangle. */
#define MAX_EDGES_PER_NODE 1.5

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
} Candidate;

typedef struct
{
  CorHubs *hubs;
  CorSketch *sketch;
  GArray *candidates;
  GHashTable *n_taken; /* from each group, and along each predicate */
  guint n_edges;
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
      gboolean is_relation =
          triple.predicate != COR_RDF_TYPE && !cor_lens_is_annotation (lens, triple.predicate);

      self->degrees[triple.subject] += is_relation || self->degrees[triple.subject] == 0;
      self->degrees[triple.object] += is_relation || self->degrees[triple.object] == 0;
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

static void
nominate_neighbours (Growth *self, CorTerm node)
{
  GPtrArray *groups = cor_groups_list (self->sketch->groups, node);

  for (guint i = 0; i < groups->len; i++)
    {
      const CorGroup *group = groups->pdata[i];
      g_autoptr (GArray) members = NULL;

      if (group->key.predicate >= COR_GROUP_REST && group->key.predicate != COR_GROUP_ANNOTATIONS)
        continue;
      members = g_array_copy (group->members);
      g_array_sort_with_data (members, compare_by_degree, self->hubs->degrees);
      for (guint j = 0; j < MIN (members->len, MAX_CANDIDATES_PER_GROUP); j++)
        g_array_append_vals (self->candidates,
                             &(Candidate){ g_array_index (members, CorMember, j).node, group }, 1);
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
  double rating = log (2 + self->hubs->degrees[candidate->node]) /
                  (1 + get_count (self, candidate->group)) /
                  (1 + get_count (self, GUINT_TO_POINTER (predicate)) / 3.);

  if (cor_dictionary_get_kind (lens->dictionary, candidate->node) != COR_TERM_IRI ||
      candidate->node < COR_VOCABULARY_END)
    rating /= 5;
  if (predicate == COR_GROUP_ANNOTATIONS || cor_lens_is_annotation (lens, predicate))
    rating /= 8;
  return rating;
}

static const Candidate *
elect (const Growth *self)
{
  const Candidate *best = NULL;
  double best_rating = 0;

  for (guint i = 0; i < self->candidates->len; i++)
    {
      const Candidate *candidate = &g_array_index (self->candidates, Candidate, i);

      if (cor_sketch_find (self->sketch, candidate->node) == NULL &&
          rate (self, candidate) > best_rating)
        {
          best_rating = rate (self, candidate);
          best = candidate;
        }
    }
  return best;
}

static guint
count_ties (const Growth *self, CorTerm node)
{
  GPtrArray *groups = cor_groups_list (self->sketch->groups, node);
  guint count = 0;

  for (guint i = 0; i < groups->len; i++)
    {
      const CorGroup *group = groups->pdata[i];

      for (guint j = 0; j < group->members->len && group->key.predicate < COR_GROUP_REST; j++)
        count += cor_group_get_member (group, j)->fact.rule == NULL &&
                 cor_sketch_shows_member (self->sketch, cor_group_get_member (group, j));
    }
  return count;
}

static void
add_hub (Growth *self, CorTerm node, CorTerm host)
{
  if (cor_sketch_add (self->sketch, node, host, COR_PICK_HUB))
    {
      self->n_edges += count_ties (self, node);
      nominate_neighbours (self, node);
    }
}

void
cor_hubs_sketch (CorHubs *hubs, CorSketch *sketch, guint budget)
{
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  g_autoptr (GHashTable) n_taken = g_hash_table_new (NULL, NULL);
  Growth self = { hubs, sketch, candidates, n_taken, sketch->picks->len };
  guint n_seeds = 0;

  if (sketch->picks->len == 0)
    sketch->n_total = hubs->n_nodes;
  for (guint i = 0; i < sketch->picks->len; i++)
    nominate_neighbours (&self, cor_sketch_get (sketch, i)->node);

  while (sketch->picks->len < budget && self.n_edges < budget * MAX_EDGES_PER_NODE)
    {
      const Candidate *next = elect (&self);

      if (next != NULL)
        {
          count_up (&self, next->group);
          count_up (&self, GUINT_TO_POINTER (next->group->key.predicate));
          add_hub (&self, next->node, next->group->key.term);
        }
      else if (n_seeds < hubs->seeds->len)
        add_hub (&self,
                 cor_lens_get_node (sketch->lens, g_array_index (hubs->seeds, CorTerm, n_seeds++)),
                 COR_TERM_NONE);
      else
        break;
    }
}
