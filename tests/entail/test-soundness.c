#include "asking.h"

/* Holds each "yes" and each clash of owl2-rl to the meaning of OWL: random axioms are written as
 * Turtle, and are also evaluated in every interpretation of their names over two things. */

/* Two bits for each of :C0 to :C2, four for :p, and one for each of :a0 and :a1. */
#define N_WORLDS 4096
#define N_ROUNDS 250

/* For each world, the things in a class as two bits, or whether an axiom is true. */
typedef guint8 Meaning[N_WORLDS];

#define EACH_WORLD for (guint world = 0; world < N_WORLDS; world++)

static guint
get_values (guint world, guint thing)
{
  return world >> (6 + 2 * thing) & 3;
}

static guint
get_individual (guint world, guint name)
{
  return 1 << (world >> (10 + name) & 1);
}

/* The things that have a value of :p among @things. */
static guint
find_subjects (guint world, guint things)
{
  return ((get_values (world, 0) & things) != 0) | ((get_values (world, 1) & things) != 0) << 1;
}

static guint
apply_constructor (guint kind, guint world, guint first, guint second)
{
  const guint results[] = {
    first ^ 3,
    find_subjects (world, first),
    find_subjects (world, first ^ 3) ^ 3,
    first & second,
    first | second,
    find_subjects (world, get_individual (world, 0)),
    (get_values (world, 0) != 3) | (get_values (world, 1) != 3) << 1,
    get_individual (world, 1),
  };

  return results[kind];
}

/* Fills in the operands for X and Y. */
static char *
fill_in (const char *form, const char *first, const char *second)
{
  GString *text = g_string_new (form);

  g_string_replace (text, "X", first, 0);
  g_string_replace (text, "Y", second, 0);
  return g_string_free (text, FALSE);
}

static char *
make_class (GRand *random, guint depth, Meaning meaning)
{
  static const char *const forms[] = {
    "[ owl:complementOf X ]",
    "[ owl:onProperty :p ; owl:someValuesFrom X ]",
    "[ owl:onProperty :p ; owl:allValuesFrom X ]",
    "[ owl:intersectionOf (X Y) ]",
    "[ owl:unionOf (X Y) ]",
    "[ owl:onProperty :p ; owl:hasValue :a0 ]",
    "[ owl:onProperty :p ; owl:maxCardinality 1 ]",
    "[ owl:oneOf (:a1) ]",
  };
  guint kind = g_rand_int_range (random, 0, G_N_ELEMENTS (forms));
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;
  Meaning operands[2];

  if (depth == 0 || g_rand_boolean (random))
    {
      EACH_WORLD meaning[world] = world >> 2 * (kind % 3) & 3;
      return g_strdup_printf (":C%u", kind % 3);
    }

  first = make_class (random, depth - 1, operands[0]);
  second = make_class (random, depth - 1, operands[1]);
  EACH_WORLD meaning[world] =
      apply_constructor (kind, world, operands[0][world], operands[1][world]);
  return fill_in (forms[kind], first, second);
}

static gboolean
evaluate_axiom (guint kind, guint world, guint first, guint second)
{
  guint a0 = get_individual (world, 0), a1 = get_individual (world, 1);
  guint of_0 = get_values (world, 0), of_1 = get_values (world, 1);
  const gboolean results[] = {
    (first & ~second) == 0,
    first == second,
    (first & second) == 0,
    (a0 & first) != 0,
    (a1 & first) != 0,
    (find_subjects (world, 3) & ~first) == 0,
    ((of_0 | of_1) & ~first) == 0,
    (find_subjects (world, a1) & a0) != 0,
    a0 != a1,
    a0 != a1,
    of_0 != 3 && of_1 != 3,
    (of_0 & 1) == 0 && (of_1 & 2) == 0,
    (of_0 >> 1) == (of_1 & 1),
  };

  return results[kind];
}

static char *
make_axiom (GRand *random, Meaning meaning)
{
  static const char *const forms[] = {
    "X rdfs:subClassOf Y . ",
    "X owl:equivalentClass Y . ",
    "X owl:disjointWith Y . ",
    ":a0 a X . ",
    ":a1 a X . ",
    ":p rdfs:domain X . ",
    ":p rdfs:range X . ",
    ":a0 :p :a1 . ",
    ":a0 owl:differentFrom :a1 . ",
    "[] a owl:AllDifferent ; owl:members (:a0 :a1) . ",
    ":p a owl:FunctionalProperty . ",
    ":p a owl:IrreflexiveProperty . ",
    ":p a owl:SymmetricProperty . ",
  };
  guint kind = g_rand_int_range (random, 0, G_N_ELEMENTS (forms) + 5) % G_N_ELEMENTS (forms);
  Meaning operands[2];
  g_autofree char *first = make_class (random, 2, operands[0]);
  g_autofree char *second = make_class (random, 2, operands[1]);

  EACH_WORLD meaning[world] = evaluate_axiom (kind, world, operands[0][world], operands[1][world]);
  return fill_in (forms[kind], first, second);
}

/* Returns whether the answer was yes, and rested on an assumption. */
static gboolean
run_round (GRand *random)
{
  g_autoptr (GString) premises = g_string_new (
      ":C0 a owl:Class . :C1 a owl:Class . :C2 a owl:Class . :p a owl:ObjectProperty . ");
  g_autofree char *conclusion = NULL;
  g_autoptr (CorEntailment) answer = NULL;
  Meaning is_model, is_true;
  gboolean has_argument = FALSE;

  memset (is_model, TRUE, sizeof is_model);
  for (guint i = 0; i < 4; i++)
    {
      g_autofree char *axiom = make_axiom (random, is_true);

      g_string_append (premises, axiom);
      EACH_WORLD is_model[world] &= is_true[world];
    }

  conclusion = make_axiom (random, is_true);
  answer = ask (COR_REGIME_OWL2_RL, premises->str, conclusion);
  if (cor_entailment_get_verdict (answer) == COR_VERDICT_INCONSISTENT)
    memset (is_true, FALSE, sizeof is_true);
  if (!cor_entailment_holds (answer))
    return FALSE;

  EACH_WORLD if (is_model[world] && !is_true[world])
      g_error ("%s does not entail %s", premises->str, conclusion);
  for (guint i = 0; i < cor_entailment_get_n_triples (answer); i++)
    has_argument |= cor_entailment_get_argument (answer, i) != NULL;
  return has_argument;
}

static void
test_against_models (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);
  guint n_argued = 0;

  for (guint round = 0; round < (g_test_thorough () ? 10 * N_ROUNDS : N_ROUNDS); round++)
    n_argued += run_round (random);
  g_test_message ("%u answers rested on an assumption", n_argued);
  g_assert_cmpuint (n_argued, >, N_ROUNDS / 25);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/soundness/against-models", test_against_models);
  return g_test_run ();
}
