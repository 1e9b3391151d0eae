#include "naive-instances.h"
#include "sample.h"

#define N_PICKED 40
#define MAX_CLASHES 4

/* Returns its size as a tree. */
static guint64
assert_valid (Sample *sample, const CorProof *proof, CorTripleId goal)
{
  const CorClosure *closure = cor_proof_get_closure (proof);
  guint n_steps = cor_proof_get_n_steps (proof);
  g_autofree guint64 *sizes = g_new0 (guint64, n_steps);

  sample_assert (sample, closure, goal, cor_proof_get_conclusion (proof)->id == goal);
  sample_assert (sample, closure, goal, naive_proof_is_valid (proof));
  for (guint i = 0; i < n_steps; i++)
    {
      const CorProofStep *step = cor_proof_get_step (proof, i);

      sizes[i] = step->instance != NULL;
      for (guint j = 0; j < step->n_premises; j++)
        sizes[i] += sizes[step->premises[j]];
    }

  sample_assert (sample, closure, goal, cor_proof_get_size (proof) == sizes[n_steps - 1]);
  return sizes[n_steps - 1];
}

/* With little time the proof is still valid, and is not called smallest unless it is. */
static void
check_goal (Sample *sample, CorClosure *closure, CorGoal goal, guint64 least)
{
  g_autoptr (CorProof) proof = cor_proof_new (closure, goal, NULL, NULL);
  g_autoptr (CorProof) hasty = cor_proof_new_with_budget (
      closure, goal, g_rand_int_range (sample->random, 0, 600), NULL, NULL);
  guint64 hasty_size = assert_valid (sample, hasty, goal.id);

  sample_assert (sample, closure, goal.id, assert_valid (sample, proof, goal.id) == least);
  sample_assert (sample, closure, goal.id, cor_proof_is_smallest (proof));
  sample_assert (sample, closure, goal.id, hasty_size == least || !cor_proof_is_smallest (hasty));
}

static void
check_from_others (Sample *sample, CorClosure *closure, const NaiveInstances *naive, CorTripleId id)
{
  g_autofree guint64 *sizes = naive_instances_dup_sizes (naive, id);
  g_autoptr (GError) error = NULL;
  g_autoptr (CorProof) proof = cor_proof_new_from_others (closure, id, NULL, &error);

  g_assert_no_error (error);
  sample_assert (sample, closure, id,
                 sizes[id] == (proof != NULL ? assert_valid (sample, proof, id) : NAIVE_NO_PROOF));
}

static void
check_closure (Sample *sample, CorClosure *closure)
{
  g_autoptr (NaiveInstances) naive = naive_instances_new (closure);
  g_autofree guint64 *sizes = naive_instances_dup_sizes (naive, COR_TRIPLE_ID_NONE);
  g_autoptr (GPtrArray) clashes = cor_closure_list_clashes (closure, MAX_CLASHES, NULL);
  guint32 n_triples = cor_store_get_size (cor_closure_get_store (closure));

  /* A few graphs make everything a kind of everything. */
  for (CorTripleId id = 0; id < n_triples; id++)
    if (g_rand_int_range (sample->random, 0,
                          cor_closure_is_trivial (closure, id)
                              ? n_triples * 4
                              : cor_closure_get_n_inferred (closure) + 1) < N_PICKED)
      check_goal (sample, closure, COR_GOAL_TRIPLE (id), sizes[id]);

  for (guint i = 0; i < clashes->len; i++)
    {
      const CorInstance *clash = clashes->pdata[i];
      guint64 least = 1;

      for (guint j = 0; j < clash->n_premises; j++)
        least += sizes[clash->premises[j]];
      check_goal (sample, closure, COR_GOAL_CLASH (clash), least);
    }

  if (!cor_closure_has_value_steps (closure))
    for (CorTripleId id = 0; id < cor_closure_get_n_asserted (closure); id++)
      check_from_others (sample, closure, naive, id);
}

static void
check_sample (Sample *sample)
{
  CorTriple question;
  g_autoptr (CorClosure) asked =
      sample->seed % 3 == 0 ? sample_ask (sample->closure, ":new rdf:_7 1.0", &question) : NULL;

  check_closure (sample, asked != NULL ? asked : sample->closure);
}

static void
test_long_chain (void)
{
  g_autoptr (GString) turtle = g_string_new (":x a :C0 .\n");
  g_autoptr (CorClosure) closure = NULL;
  g_autoptr (CorProof) proof = NULL;

  for (guint i = 0; i < 300; i++)
    g_string_append_printf (turtle, ":C%u rdfs:subClassOf :C%u .\n", i, i + 1);
  closure = sample_close (turtle->str, COR_REGIME_RDFS);
  proof =
      cor_proof_new (closure, COR_GOAL_TRIPLE (sample_find (closure, ":x a :C300")), NULL, NULL);

  g_assert_cmpuint (cor_proof_get_size (proof), ==, 300);
  g_assert_true (cor_proof_is_smallest (proof));
}

static void
test_cancel (void)
{
  g_autoptr (CorClosure) closure =
      sample_close (":x a :A . :A rdfs:subClassOf :B .", COR_REGIME_RDFS);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (cor_proof_new (closure, COR_GOAL_TRIPLE (sample_find (closure, ":x a :B")),
                                cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  sample_add_tests ("/proofs/valid-and-smallest", check_sample, 10, 14);
  g_test_add_func ("/proofs/long-chain", test_long_chain);
  g_test_add_func ("/proofs/cancel", test_cancel);
  return g_test_run ();
}
