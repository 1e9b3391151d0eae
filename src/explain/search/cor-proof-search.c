#include "cor-proof-search.h"

#include "cor-derivations.h"
#include "cor-heap.h"
#include "cor-id-set.h"

#define ENDLESS G_MAXUINT64

typedef enum
{
  LOWER,
  UPPER,
} Side;

/* What is known of one node. */
typedef struct
{
  guint64 bounds[2];
  guint32 best_way; /* the one that gives the upper bound; none for a given triple or an axiom */
  guint32 rank;     /* the order in which upper bounds became final */
  guint32 round;    /* the last one that came here */
  gboolean is_expanded;
} Size;

struct _CorProofSearch
{
  CorClaims *claims;
  const CorProofRequest *request;
  CorEffort *effort;
  CorDerivations graph;
  GArray *sizes;
  guint32 round;
  guint32 current; /* the node that is being expanded */
};

static inline Size *
size_at (const CorProofSearch *self, guint32 node)
{
  return &g_array_index (self->sizes, Size, node);
}

/* A proof, counted as a tree, can be exponentially large. */
static inline guint64
add_sizes (guint64 a, guint64 b)
{
  return a == ENDLESS || b == ENDLESS ? ENDLESS : MIN (a + b, ENDLESS / 2);
}

gboolean
cor_proof_search_is_given (const CorProofSearch *self, CorTripleId id)
{
  const CorProofRequest *request = self->request;

  return cor_closure_is_asserted (cor_claims_get_closure (self->claims), id) &&
         (request->within == NULL || cor_id_set_contains (request->within, id)) &&
         (request->without == NULL || !cor_id_set_contains (request->without, id));
}

/* What can be said of a triple without looking at the ways to derive it. */
static Size
estimate (const CorProofSearch *self, CorTripleId id)
{
  Size size = { { 1, ENDLESS }, COR_NO_INDEX };

  if (id == COR_TRIPLE_ID_NONE)
    size.is_expanded = TRUE;
  else if (cor_proof_search_is_given (self, id))
    size.bounds[LOWER] = size.bounds[UPPER] = 0;
  else if (cor_claims_is_axiom (self->claims, id) ||
           ((self->request->within != NULL || self->request->without != NULL) &&
            cor_claims_is_question_axiom (self->claims, id)))
    size.bounds[UPPER] = 1;
  return size;
}

static void
estimate_new_nodes (CorProofSearch *self)
{
  while (self->sizes->len < self->graph.nodes->len)
    {
      Size size = estimate (self, cor_node_at (&self->graph, self->sizes->len)->claim.id);

      g_array_append_val (self->sizes, size);
    }
}

/* Keeps only the ways that may beat the best so far: a triple can have a million. */
static gboolean
consider_way (const CorRule *rule, const CorClaim *premises, guint n_premises, gpointer data)
{
  CorProofSearch *self = data;
  guint64 bounds[2] = { 1, 1 };
  Size *current = size_at (self, self->current);

  for (guint i = 0; i < n_premises; i++)
    {
      Size size = estimate (self, premises[i].id);
      guint32 node = size.bounds[UPPER] == ENDLESS
                         ? cor_derivations_find (&self->graph, premises[i])
                         : COR_NO_INDEX;

      if (node != COR_NO_INDEX)
        size = *size_at (self, node);
      bounds[LOWER] = add_sizes (bounds[LOWER], size.bounds[LOWER]);
      bounds[UPPER] = add_sizes (bounds[UPPER], size.bounds[UPPER]);
    }

  if (bounds[LOWER] < current->bounds[UPPER])
    {
      current->bounds[UPPER] = MIN (current->bounds[UPPER], bounds[UPPER]);
      cor_derivations_add_way (&self->graph, self->current, rule, premises, n_premises);
      estimate_new_nodes (self);
      current = size_at (self, self->current);
    }

  if (self->request->any_proof_will_do && current->bounds[UPPER] != ENDLESS)
    return FALSE;
  return current->bounds[UPPER] > 1 && cor_effort_spend (self->effort, 1);
}

static void
expand (CorProofSearch *self, guint32 node)
{
  self->current = node;
  cor_claims_foreach_way (self->claims, cor_node_at (&self->graph, node)->claim, consider_way,
                          self);
  size_at (self, node)->is_expanded = !self->effort->is_over;
  cor_effort_spend (self->effort, cor_claims_get_n_rules (self->claims));
}

static void
offer (CorProofSearch *self, CorHeap *queue, Side side, guint32 node, guint64 bound, guint32 way)
{
  Size *size = size_at (self, node);

  /* Of two ways of one size the earlier stands, whenever it is reached. */
  if (side == UPPER && bound != ENDLESS && bound == size->bounds[UPPER] &&
      size->rank == COR_NO_INDEX && size->best_way != COR_NO_INDEX)
    size->best_way = MIN (size->best_way, way);
  if (bound >= size->bounds[side])
    return;

  size->bounds[side] = bound;
  if (side == UPPER)
    size->best_way = way;
  cor_heap_push (queue, bound, node);
}

static guint64
measure_way (const CorProofSearch *self, const CorWay *way, Side side)
{
  guint64 bound = 1;

  for (guint i = 0; i < way->n_uses; i++)
    bound = add_sizes (bound, size_at (self, cor_premise_at (&self->graph, way, i))->bounds[side]);
  return bound;
}

/* Knuth's form of Dijkstra's algorithm, from the leaves up. */
static void
work_out_bounds (CorProofSearch *self, Side side)
{
  const CorDerivations *graph = &self->graph;
  g_autofree guint32 *n_settled = g_new0 (guint32, graph->ways->len);
  g_auto (CorHeap) queue = { 0 };
  guint32 n_ranked = 0;
  CorHeapEntry entry;

  for (guint32 node = 0; node < graph->nodes->len; node++)
    {
      Size *size = size_at (self, node);

      size->bounds[side] = ENDLESS;
      size->rank = COR_NO_INDEX;
      if (!size->is_expanded)
        offer (self, &queue, side, node,
               estimate (self, cor_node_at (graph, node)->claim.id).bounds[side], COR_NO_INDEX);
    }
  for (guint32 way = 0; way < graph->ways->len; way++)
    if (cor_way_at (graph, way)->n_uses == 0)
      offer (self, &queue, side, cor_way_at (graph, way)->conclusion, 1, way);

  while (cor_heap_pop (&queue, &entry))
    if (entry.key == size_at (self, entry.value)->bounds[side])
      {
        size_at (self, entry.value)->rank = n_ranked++;
        for (guint32 use = cor_node_at (graph, entry.value)->first_use; use != COR_NO_INDEX;
             use = cor_use_at (graph, use)->next_use)
          {
            guint32 index = cor_use_at (graph, use)->way;
            const CorWay *way = cor_way_at (graph, index);

            if (++n_settled[index] == way->n_uses)
              offer (self, &queue, side, way->conclusion, measure_way (self, way, side), index);
          }
      }
}

static gboolean
is_open (const CorProofSearch *self, guint32 node)
{
  const Size *size = size_at (self, node);

  return size->bounds[LOWER] < size->bounds[UPPER] &&
         !(self->request->any_proof_will_do && size->bounds[UPPER] != ENDLESS);
}

/* @candidate is the least size of a proof of the goal that goes through @node. */
static void
queue_premises (CorProofSearch *self, CorHeap *queue, guint32 node, guint64 candidate)
{
  const CorNode *at = cor_node_at (&self->graph, node);
  const Size *size = size_at (self, node);

  for (guint32 i = 0; i < at->n_ways; i++)
    {
      const CorWay *way = cor_way_at (&self->graph, at->first_way + i);
      guint64 bound = measure_way (self, way, LOWER);
      guint64 through = add_sizes (candidate, bound - MIN (bound, size->bounds[LOWER]));

      if (bound < size->bounds[UPPER] && through < size_at (self, COR_ROOT_NODE)->bounds[UPPER])
        for (guint j = 0; j < way->n_uses; j++)
          if (is_open (self, cor_premise_at (&self->graph, way, j)))
            cor_heap_push (queue, through, cor_premise_at (&self->graph, way, j));
    }
}

static void
run_round (CorProofSearch *self)
{
  guint64 end = self->effort->spent + self->graph.uses->len + self->graph.nodes->len;
  g_auto (CorHeap) queue = { 0 };
  CorHeapEntry entry;

  self->round++;
  cor_heap_push (&queue, size_at (self, COR_ROOT_NODE)->bounds[LOWER], COR_ROOT_NODE);
  while (self->effort->spent < end && !self->effort->is_over && cor_heap_pop (&queue, &entry))
    if (size_at (self, entry.value)->round != self->round)
      {
        size_at (self, entry.value)->round = self->round;
        if (!size_at (self, entry.value)->is_expanded)
          expand (self, entry.value);
        queue_premises (self, &queue, entry.value, entry.key);
      }
}

CorProofSearch *
cor_proof_search_run (CorClaims *claims, const CorProofRequest *request, CorEffort *effort)
{
  CorProofSearch *self = g_new (CorProofSearch, 1);

  *self = (CorProofSearch){ claims, request, effort };
  self->sizes = g_array_new (FALSE, FALSE, sizeof (Size));
  cor_derivations_init (&self->graph);
  cor_derivations_add_root (&self->graph, request->goal.id, request->goal.clash);
  estimate_new_nodes (self);

  for (;;)
    {
      work_out_bounds (self, LOWER);
      work_out_bounds (self, UPPER);
      if (!is_open (self, COR_ROOT_NODE) || !cor_effort_spend (effort, self->graph.uses->len))
        return self;
      run_round (self);
    }
}

void
cor_proof_search_free (CorProofSearch *self)
{
  cor_derivations_clear (&self->graph);
  g_array_unref (self->sizes);
  g_free (self);
}

CorSearchOutcome
cor_proof_search_get_outcome (const CorProofSearch *self)
{
  const guint64 *bounds = size_at (self, COR_ROOT_NODE)->bounds;

  if (bounds[UPPER] == ENDLESS)
    return bounds[LOWER] == ENDLESS ? COR_SEARCH_NO_PROOF : COR_SEARCH_UNDECIDED;
  return bounds[LOWER] == bounds[UPPER] ? COR_SEARCH_SMALLEST : COR_SEARCH_FOUND;
}

CorInstance *
cor_proof_search_dup_best (const CorProofSearch *self, CorTripleId id)
{
  g_autofree CorTripleId *premises = NULL;
  const Size *best = NULL;
  const CorWay *way;

  for (guint32 node = cor_derivations_get_first_twin (&self->graph, id); node != COR_NO_INDEX;
       node = cor_node_at (&self->graph, node)->next_twin)
    if (size_at (self, node)->rank < (best != NULL ? best->rank : COR_NO_INDEX))
      best = size_at (self, node);

  if (best == NULL)
    return NULL;
  if (best->best_way == COR_NO_INDEX)
    return cor_claims_dup_instance (self->claims, id, NULL, NULL, 0);

  way = cor_way_at (&self->graph, best->best_way);
  premises = g_new (CorTripleId, way->n_uses);
  for (guint i = 0; i < way->n_uses; i++)
    premises[i] = cor_node_at (&self->graph, cor_premise_at (&self->graph, way, i))->claim.id;
  return cor_claims_dup_instance (self->claims, id, way->rule, premises, way->n_uses);
}

static GArray *
dup_leaves (const CorProofSearch *self)
{
  g_autofree guint8 *is_seen = g_new0 (guint8, self->sizes->len);
  g_autofree guint32 *stack = g_new (guint32, self->graph.uses->len + 1);
  GArray *leaves = cor_id_set_new ();
  guint depth = 0;

  for (stack[depth++] = COR_ROOT_NODE; depth > 0;)
    {
      guint32 node = stack[--depth];
      const Size *size = size_at (self, node);

      if (is_seen[node])
        continue;
      is_seen[node] = TRUE;

      if (size->bounds[UPPER] == 0)
        g_array_append_val (leaves, cor_node_at (&self->graph, node)->claim.id);
      else if (size->best_way != COR_NO_INDEX)
        for (guint i = 0; i < cor_way_at (&self->graph, size->best_way)->n_uses; i++)
          stack[depth++] =
              cor_premise_at (&self->graph, cor_way_at (&self->graph, size->best_way), i);
    }
  cor_id_set_tidy (leaves);
  return leaves;
}

CorSearchOutcome
cor_search_support (CorClaims *claims,
                    CorGoal goal,
                    const GArray *without,
                    CorEffort *effort,
                    GArray **support)
{
  CorProofRequest request = { goal, .without = without, .any_proof_will_do = TRUE };
  g_autoptr (CorProofSearch) self = cor_proof_search_run (claims, &request, effort);

  if (support != NULL && size_at (self, COR_ROOT_NODE)->bounds[UPPER] != ENDLESS)
    *support = dup_leaves (self);
  return cor_proof_search_get_outcome (self);
}
