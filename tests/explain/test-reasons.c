#include "cor-detours.h"
#include "cor-id-set.h"
#include "cor-reasons.h"
#include "sample.h"

#define MAX_TRIPLES 8
#define N_SUBSETS (1u << MAX_TRIPLES)
#define N_QUESTIONS 5
#define MAX_CLASHES 2

/* A set of asserted triples is a number with a bit for each. */
typedef struct
{
  Sample *sample;
  CorClosure *closure;
  guint all;
  CorClosure *subsets[N_SUBSETS];
} Worlds;

static guint
to_bits (const GArray *ids)
{
  guint bits = 0;

  for (guint i = 0; i < ids->len; i++)
    bits |= 1u << g_array_index (ids, CorTripleId, i);
  return bits;
}

static gboolean
holds_in (const Worlds *self, guint subset, CorTripleId id)
{
  return cor_store_contains (cor_closure_get_store (self->subsets[subset]),
                             cor_store_get (cor_closure_get_store (self->closure), id));
}

static gboolean
follows (const Worlds *self, CorGoal goal, guint subset)
{
  for (guint i = 0; goal.clash != NULL && i < goal.clash->n_premises; i++)
    if (!holds_in (self, subset, goal.clash->premises[i]))
      return FALSE;
  return goal.clash != NULL || holds_in (self, subset, goal.id);
}

static gboolean
goes_without (const Worlds *self, CorGoal goal, guint subset)
{
  return !follows (self, goal, self->all & ~subset);
}

typedef gboolean (*Property) (const Worlds *self, CorGoal goal, guint subset);

static gboolean
is_minimal (const Worlds *self, CorGoal goal, Property property, guint subset)
{
  for (guint bit = 1; bit <= subset; bit <<= 1)
    if ((subset & bit) != 0 && property (self, goal, subset & ~bit))
      return FALSE;
  return property (self, goal, subset);
}

/* @found must be the smallest of the minimal sets with @property, up to @limit of them. */
static void
assert_sets (const Worlds *self,
             CorGoal goal,
             Property property,
             const CorTripleSets *found,
             guint limit)
{
  gboolean is_listed[N_SUBSETS] = { FALSE };
  guint largest = 0;
  guint n_minimal = 0;

  for (guint i = 0; i < found->sets->len; i++)
    {
      const GArray *set = found->sets->pdata[i];

      sample_assert (self->sample, self->closure, goal.id,
                     is_minimal (self, goal, property, to_bits (set)));
      sample_assert (self->sample, self->closure, goal.id,
                     !is_listed[to_bits (set)] && set->len >= largest);
      is_listed[to_bits (set)] = TRUE;
      largest = set->len;
    }

  for (guint subset = 0; subset <= self->all; subset++)
    if (is_minimal (self, goal, property, subset))
      {
        n_minimal++;
        sample_assert (self->sample, self->closure, goal.id,
                       is_listed[subset] || (guint) __builtin_popcount (subset) >= largest);
      }
  sample_assert (self->sample, self->closure, goal.id, found->sets->len == MIN (n_minimal, limit));
  sample_assert (self->sample, self->closure, goal.id, found->is_complete == (n_minimal <= limit));
}

static void
assert_proof_within (const Worlds *self, CorGoal goal, const GArray *justification)
{
  g_autoptr (CorProof) proof =
      cor_proof_new_within (self->closure, goal, justification, NULL, NULL);
  guint leaves = 0;

  sample_assert (self->sample, self->closure, goal.id, proof != NULL);
  for (guint i = 0; i < cor_proof_get_n_steps (proof); i++)
    if (cor_proof_get_step (proof, i)->instance == NULL)
      leaves |= 1u << cor_proof_get_step (proof, i)->id;
  sample_assert (self->sample, self->closure, goal.id, leaves == to_bits (justification));
}

static void
collect (GArray *justification, guint position, gpointer list)
{
  g_ptr_array_insert (list, position, justification);
}

static void
check_goal (const Worlds *self, CorGoal goal, guint limit)
{
  g_autoptr (GPtrArray) arrived = g_ptr_array_new ();
  g_autoptr (CorReasons) reasons = cor_find_reasons (
      self->closure, goal, &(CorReasonsOptions){ limit, limit, collect, arrived }, NULL, NULL);
  const GPtrArray *justifications = reasons->justifications.sets;
  guint shared = 0;

  assert_sets (self, goal, follows, &reasons->justifications, limit);
  assert_sets (self, goal, goes_without, &reasons->repairs, limit);

  for (guint bit = 1; bit <= self->all; bit <<= 1)
    shared |= goes_without (self, goal, bit) ? bit : 0;
  sample_assert (self->sample, self->closure, goal.id, to_bits (reasons->shared) == shared);

  for (guint i = 0; i < justifications->len; i++)
    {
      g_assert_true (i < arrived->len && arrived->pdata[i] == justifications->pdata[i]);
      assert_proof_within (self, goal, justifications->pdata[i]);
    }
}

static gboolean
add_detour (GArray *justification, gpointer sets)
{
  cor_id_set_insert_into (justification, sets);
  return TRUE;
}

/* Only a large closure would lead to this search. With no @budget, its cone is cut off. */
static void
check_detours (const Worlds *self, CorGoal goal, guint64 budget)
{
  g_autoptr (GPtrArray) sets = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (CorClaims) claims = cor_claims_new (self->closure);
  CorEffort effort = cor_effort_start (budget, NULL);
  g_autoptr (CorCone) cone = cor_cone_new (claims, goal, &effort);
  CorTripleSets found = { sets };

  effort = cor_effort_start (G_MAXUINT64, NULL);
  found.is_complete = cor_search_detours (cone, &effort, sets, add_detour, sets);
  assert_sets (self, goal, follows, &found, N_SUBSETS);
}

/* Each subset is closed by the engine, as an overlay on the one that lacks its last triple. */
static void
close_subsets (Worlds *self)
{
  self->all = (1u << cor_closure_get_n_asserted (self->closure)) - 1;
  self->subsets[0] = cor_closure_new_empty (self->closure);
  for (guint subset = 1; subset <= self->all; subset++)
    {
      CorTripleId last = g_bit_storage (subset) - 1;
      CorTriple triple = cor_store_get (cor_closure_get_store (self->closure), last);

      self->subsets[subset] =
          cor_closure_extend (self->subsets[subset & ~(1u << last)],
                              &(CorOverlay){ .triples = &triple, .n_triples = 1 }, NULL, NULL);
    }
}

static void
check_sample (Sample *sample)
{
  CorTripleId ids[N_QUESTIONS];
  CorTriple questions[N_QUESTIONS];
  Worlds worlds = { sample };
  g_autoptr (GPtrArray) clashes = NULL;

  for (guint i = 0; i < N_QUESTIONS; i++)
    {
      ids[i] = sample_pick (sample, sample->closure);
      questions[i] = cor_store_get (cor_closure_get_store (sample->closure), ids[i]);
    }
  worlds.closure = cor_closure_extend (sample->closure,
                                       &(CorOverlay){ .question = questions,
                                                      .n_question = N_QUESTIONS,
                                                      .value_steps = sample->seed % 3 == 0 },
                                       NULL, NULL);
  clashes = cor_closure_list_clashes (worlds.closure, MAX_CLASHES, NULL);
  close_subsets (&worlds);

  for (guint i = 0; i < N_QUESTIONS + clashes->len; i++)
    {
      CorGoal goal = i < N_QUESTIONS ? COR_GOAL_TRIPLE (ids[i])
                                     : COR_GOAL_CLASH (clashes->pdata[i - N_QUESTIONS]);

      check_goal (&worlds, goal, N_SUBSETS);
      check_goal (&worlds, goal, 1 + i % 2);
      check_detours (&worlds, goal, i % 2 == 0 ? 0 : G_MAXUINT64);
    }

  for (guint subset = 0; subset <= worlds.all; subset++)
    cor_closure_unref (worlds.subsets[subset]);
  cor_closure_unref (worlds.closure);
}

/* There are 2 to the power of @count ways from :T0 to the last :T. */
static CorClosure *
close_diamonds (guint count)
{
  g_autoptr (GString) turtle = g_string_new (NULL);

  for (guint i = 0; i < count; i++)
    g_string_append_printf (turtle,
                            ":T%1$u rdfs:subClassOf :L%1$u, :R%1$u .\n"
                            ":L%1$u rdfs:subClassOf :T%2$u . :R%1$u rdfs:subClassOf :T%2$u .\n",
                            i, i + 1);
  return sample_close (turtle->str, COR_REGIME_RDFS);
}

static void
test_few_diamonds (void)
{
  g_autoptr (CorClosure) closure = close_diamonds (5);
  g_autoptr (CorReasons) reasons =
      cor_find_reasons (closure, COR_GOAL_TRIPLE (sample_find (closure, ":T0 rdfs:subClassOf :T5")),
                        &COR_REASONS_OPTIONS, NULL, NULL);

  g_assert_cmpuint (reasons->justifications.sets->len, ==, 32);
  g_assert_true (reasons->justifications.is_complete);
  g_assert_cmpuint (reasons->repairs.sets->len, ==, 20);
  g_assert_true (reasons->repairs.is_complete);
}

static void
test_many_diamonds (void)
{
  g_autoptr (CorClosure) closure = close_diamonds (40);
  CorGoal goal = COR_GOAL_TRIPLE (sample_find (closure, ":T0 rdfs:subClassOf :T40"));
  g_autoptr (CorReasons) reasons =
      cor_find_reasons (closure, goal, &COR_REASONS_OPTIONS, NULL, NULL);

  g_assert_cmpuint (reasons->justifications.sets->len, ==, COR_DEFAULT_REASON_LIMIT);
  g_assert_false (reasons->justifications.is_complete);
  for (guint i = 0; i < reasons->justifications.sets->len; i++)
    g_assert_cmpuint (((GArray *) reasons->justifications.sets->pdata[i])->len, ==, 80);

  g_assert_cmpuint (reasons->shared->len, ==, 0);
  g_assert_cmpuint (reasons->repairs.sets->len, ==, COR_DEFAULT_REPAIR_LIMIT);
  for (guint i = 0; i < reasons->repairs.sets->len; i++)
    g_assert_cmpuint (((GArray *) reasons->repairs.sets->pdata[i])->len, ==, 2);
}

typedef struct
{
  GCancellable *cancellable;
  guint n_arrived;
} Impatience;

static void
cancel_at_third (GArray *justification, guint position, gpointer data)
{
  Impatience *impatience = data;

  if (++impatience->n_arrived == 3)
    g_cancellable_cancel (impatience->cancellable);
}

/* With no limit, only being cancelled ends this soon. */
static void
test_cancel (void)
{
  g_autoptr (CorClosure) closure = close_diamonds (40);
  CorGoal goal = COR_GOAL_TRIPLE (sample_find (closure, ":T0 rdfs:subClassOf :T40"));
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  Impatience impatience = { cancellable };
  CorReasonsOptions options = { G_MAXINT, G_MAXINT, cancel_at_third, &impatience };

  g_assert_null (cor_find_reasons (closure, goal, &options, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpuint (impatience.n_arrived, >=, 3);
  g_assert_cmpuint (impatience.n_arrived, <, 20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  sample_add_tests ("/reasons/brute-force", check_sample, 8, MAX_TRIPLES);
  g_test_add_func ("/reasons/diamonds/few", test_few_diamonds);
  g_test_add_func ("/reasons/diamonds/many", test_many_diamonds);
  g_test_add_func ("/reasons/diamonds/cancel", test_cancel);
  return g_test_run ();
}
