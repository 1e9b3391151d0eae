#include "cor-cone.h"

#include "cor-id-set.h"
#include "cor-proof-search.h"

#define MAX_USES 2000000
#define WAY_UNITS 16
#define CLOSING_UNITS 20000
#define BUDGET_PER_PROOF 1000000

struct _CorCone
{
  CorClaims *claims;
  CorClosure *closure;
  CorClosure *empty;
  CorGoal goal;
  CorEffort *effort;
  CorDerivations graph;
  GByteArray *is_free;
  gboolean is_whole;
  guint32 current; /* the node that is being expanded */

  /* Forward chaining over the cone. It starts from the state for the empty graph. */
  guint8 *holds;      /* for each node */
  guint32 *causes;    /* for each newcomer, the way by which it came to hold, if any */
  guint32 *n_lacking; /* for each way, how many of its premises do not hold */
  guint32 *users;     /* the ways that each node is a premise of, in one row for speed */
  guint32 *starts;    /* of each node's part of that row */
  GArray *newcomers;  /* the nodes that have come to hold, in order */
  guint n_innocent;   /* how many of those hold without any suspect; 0 if that is not worked out */
  guint n_suspects;
};

static gboolean
add_way (const CorRule *rule, const CorClaim *premises, guint n_premises, gpointer data)
{
  CorCone *self = data;

  cor_derivations_add_way (&self->graph, self->current, rule, premises, n_premises);
  return self->graph.uses->len < MAX_USES && cor_effort_spend (self->effort, WAY_UNITS);
}

static gboolean
follows_from_nothing (const CorCone *self, CorClaims *claims, CorTripleId id)
{
  return id != COR_TRIPLE_ID_NONE &&
         (cor_claims_is_axiom (claims, id) ||
          cor_store_contains (cor_closure_get_store (self->empty),
                              cor_store_get (cor_closure_get_store (self->closure), id)));
}

/* Breadth first, so that what is cut off is far from the goal. */
static void
expand_all (CorCone *self, CorClaims *claims)
{
  self->is_whole = TRUE;
  for (self->current = 0; self->current < self->graph.nodes->len; self->current++)
    {
      CorClaim claim = cor_node_at (&self->graph, self->current)->claim;
      guint8 is_free = follows_from_nothing (self, claims, claim.id);

      g_byte_array_append (self->is_free, &is_free, 1);
      if (self->is_whole && !is_free && claim.id != COR_TRIPLE_ID_NONE)
        self->is_whole =
            cor_claims_foreach_way (claims, claim, add_way, self) &&
            cor_effort_spend (self->effort, (guint64) WAY_UNITS * cor_claims_get_n_rules (claims));
    }
}

static void
assume (CorCone *self, guint32 node, guint32 cause)
{
  if (self->holds[node])
    return;

  self->holds[node] = TRUE;
  self->causes[node] = cause;
  g_array_append_val (self->newcomers, node);
}

/* Counts @node in, or out, of each way that it is a premise of. */
static void
pass_on (CorCone *self, guint32 node, int change)
{
  for (guint32 i = self->starts[node]; i < self->starts[node + 1]; i++)
    {
      guint32 way = self->users[i];

      self->n_lacking[way] -= change;
      if (self->n_lacking[way] == 0)
        assume (self, cor_way_at (&self->graph, way)->conclusion, way);
    }
  cor_effort_spend (self->effort, self->starts[node + 1] - self->starts[node]);
}

static void
chain_forward (CorCone *self, guint first)
{
  for (guint i = first; i < self->newcomers->len; i++)
    pass_on (self, g_array_index (self->newcomers, guint32, i), +1);
}

static void
index_users (CorCone *self)
{
  const CorDerivations *graph = &self->graph;

  self->users = g_new (guint32, graph->uses->len);
  self->starts = g_new0 (guint32, graph->nodes->len + 1);
  for (guint32 node = 0, n_users = 0; node < graph->nodes->len; node++)
    {
      for (guint32 use = cor_node_at (graph, node)->first_use; use != COR_NO_INDEX;
           use = cor_use_at (graph, use)->next_use)
        self->users[n_users++] = cor_use_at (graph, use)->way;
      self->starts[node + 1] = n_users;
    }
}

static void
prepare_chaining (CorCone *self)
{
  self->holds = g_new0 (guint8, self->graph.nodes->len);
  self->causes = g_new (guint32, self->graph.nodes->len);
  self->n_lacking = g_new (guint32, self->graph.ways->len);
  self->newcomers = g_array_new (FALSE, FALSE, sizeof (guint32));

  for (guint32 node = 0; node < self->graph.nodes->len; node++)
    if (cor_cone_is_free (self, node))
      assume (self, node, COR_NO_INDEX);
  for (guint32 way = 0; way < self->graph.ways->len; way++)
    {
      self->n_lacking[way] = cor_way_at (&self->graph, way)->n_uses;
      if (self->n_lacking[way] == 0)
        assume (self, cor_way_at (&self->graph, way)->conclusion, way);
    }
  index_users (self);
  chain_forward (self, 0);
  g_array_set_size (self->newcomers, 0);
}

CorCone *
cor_cone_new (CorClaims *claims, CorGoal goal, CorEffort *effort)
{
  CorCone *self = g_new0 (CorCone, 1);

  self->claims = claims;
  self->closure = cor_claims_get_closure (claims);
  self->empty = cor_claims_get_empty (claims);
  self->goal = goal;
  self->effort = effort;
  self->is_free = g_byte_array_new ();
  cor_derivations_init (&self->graph);
  cor_derivations_add_root (&self->graph, goal.id, goal.clash);
  expand_all (self, claims);
  prepare_chaining (self);
  return self;
}

void
cor_cone_free (CorCone *self)
{
  cor_derivations_clear (&self->graph);
  g_byte_array_unref (self->is_free);
  g_array_unref (self->newcomers);
  g_free (self->holds);
  g_free (self->causes);
  g_free (self->n_lacking);
  g_free (self->users);
  g_free (self->starts);
  g_free (self);
}

const CorDerivations *
cor_cone_get_derivations (const CorCone *self)
{
  return &self->graph;
}

gboolean
cor_cone_is_whole (const CorCone *self)
{
  return self->is_whole;
}

gboolean
cor_cone_is_asserted (const CorCone *self, guint32 node)
{
  CorTripleId id = cor_node_at (&self->graph, node)->claim.id;

  return id != COR_TRIPLE_ID_NONE && cor_closure_is_asserted (self->closure, id);
}

gboolean
cor_cone_is_free (const CorCone *self, guint32 node)
{
  return self->is_free->data[node];
}

/* Takes back all newcomers but the first @n_kept. */
static void
retract (CorCone *self, guint n_kept)
{
  for (guint i = n_kept; i < self->newcomers->len; i++)
    {
      pass_on (self, g_array_index (self->newcomers, guint32, i), -1);
      self->holds[g_array_index (self->newcomers, guint32, i)] = FALSE;
    }
  g_array_set_size (self->newcomers, n_kept);
  self->n_innocent = MIN (self->n_innocent, n_kept);
}

static void
assume_triple (CorCone *self, CorTripleId id)
{
  for (guint32 node = cor_derivations_get_first_twin (&self->graph, id); node != COR_NO_INDEX;
       node = cor_node_at (&self->graph, node)->next_twin)
    assume (self, node, COR_NO_INDEX);
}

static void
assume_innocent (CorCone *self, const GArray *suspects)
{
  retract (self, 0);
  for (guint32 node = 0; node < self->graph.nodes->len; node++)
    if (cor_cone_is_asserted (self, node) &&
        !cor_id_set_contains (suspects, cor_node_at (&self->graph, node)->claim.id))
      assume (self, node, COR_NO_INDEX);
  cor_effort_spend (self->effort, self->graph.nodes->len);
  chain_forward (self, 0);
  self->n_innocent = self->newcomers->len;
  self->n_suspects = suspects->len;
}

/* The assumed triples from which the goal has come to hold. A cause is older than its effect. */
static GArray *
trace_causes (const CorCone *self)
{
  g_autofree guint8 *is_needed = g_new0 (guint8, self->graph.nodes->len);
  GArray *support = cor_id_set_new ();

  is_needed[COR_ROOT_NODE] = TRUE;
  for (guint i = self->newcomers->len; i-- > 0;)
    {
      guint32 node = g_array_index (self->newcomers, guint32, i);
      guint32 cause = self->causes[node];

      if (is_needed[node] && cause == COR_NO_INDEX)
        g_array_append_val (support, cor_node_at (&self->graph, node)->claim.id);
      else if (is_needed[node])
        for (guint j = 0; j < cor_way_at (&self->graph, cause)->n_uses; j++)
          is_needed[cor_premise_at (&self->graph, cor_way_at (&self->graph, cause), j)] = TRUE;
    }
  cor_id_set_tidy (support);
  return support;
}

gboolean
cor_cone_find_support (CorCone *self,
                       const GArray *suspects,
                       const GArray *avoided,
                       GArray **support)
{
  if (!self->is_whole)
    {
      CorEffort effort = cor_effort_start (BUDGET_PER_PROOF, self->effort->cancellable);
      CorSearchOutcome outcome =
          cor_search_support (self->claims, self->goal, avoided, &effort, support);

      cor_effort_spend (self->effort, effort.spent * WAY_UNITS);
      return outcome != COR_SEARCH_UNDECIDED;
    }

  if (self->n_innocent == 0 || self->n_suspects != suspects->len)
    assume_innocent (self, suspects);
  for (guint i = 0; i < suspects->len; i++)
    if (!cor_id_set_contains (avoided, cor_id_at (suspects, i)))
      assume_triple (self, cor_id_at (suspects, i));
  chain_forward (self, self->n_innocent);
  if (self->holds[COR_ROOT_NODE])
    *support = trace_causes (self);
  retract (self, self->n_innocent);
  return TRUE;
}

static gboolean
follows_in_cone (CorCone *self, const GArray *set)
{
  gboolean follows;

  retract (self, 0);
  for (guint i = 0; i < set->len; i++)
    assume_triple (self, cor_id_at (set, i));
  chain_forward (self, 0);
  follows = self->holds[COR_ROOT_NODE];
  retract (self, 0);
  return follows;
}

/* Where a part of the cone is missing, only the engine can tell. */
static gboolean
follows_by_closing (CorCone *self, const GArray *set)
{
  const CorStore *store = cor_closure_get_store (self->closure);
  const CorInstance *clash = self->goal.clash;
  guint n_goals = clash != NULL ? clash->n_premises : 1;
  const CorTripleId *goals = clash != NULL ? clash->premises : &self->goal.id;
  g_autofree CorTriple *triples = g_new (CorTriple, set->len);
  g_autoptr (CorClosure) closure = NULL;

  for (guint i = 0; i < set->len; i++)
    triples[i] = cor_store_get (store, cor_id_at (set, i));

  closure =
      cor_closure_extend (self->empty, &(CorOverlay){ .triples = triples, .n_triples = set->len },
                          self->effort->cancellable, NULL);
  cor_effort_spend (self->effort,
                    closure == NULL
                        ? self->effort->budget
                        : CLOSING_UNITS + (guint64) WAY_UNITS *
                                              cor_store_get_size (cor_closure_get_store (closure)));

  for (guint i = 0; i < n_goals; i++)
    if (closure == NULL ||
        !(cor_claims_is_axiom (self->claims, goals[i]) ||
          cor_store_contains (cor_closure_get_store (closure), cor_store_get (store, goals[i]))))
      return FALSE;
  return TRUE;
}

gboolean
cor_cone_shrink (CorCone *self, GArray *set)
{
  for (guint i = set->len; i-- > 0 && !self->effort->is_over;)
    {
      CorTripleId id = cor_id_at (set, i);

      g_array_remove_index (set, i);
      if (!(self->is_whole ? follows_in_cone (self, set) : follows_by_closing (self, set)))
        g_array_insert_val (set, i, id);
    }
  return !self->effort->is_over;
}
