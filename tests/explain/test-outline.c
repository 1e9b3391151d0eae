#include "cor-proof-export.h"
#include "sample.h"

static CorOutline *
new_outline (CorClosure *closure, CorGoal goal)
{
  g_autoptr (CorProof) proof = cor_proof_new (closure, goal, NULL, NULL);
  g_autoptr (CorNames) names =
      cor_names_new_for_graph (cor_closure_get_graph (closure), COR_NAMES_LABELS);

  return cor_outline_new (proof, names);
}

static gboolean
takes_in (const CorOutlineItem *item, const CorProofStep *step)
{
  for (const CorOutlineItem *child = item->first_child; child != NULL; child = child->next_sibling)
    if (child->step == step)
      return TRUE;
  for (guint i = 0; i < item->n_folded; i++)
    if (item->folded[i] == step)
      return TRUE;
  return FALSE;
}

static gboolean
takes_in_premises (const CorOutlineItem *item, const CorProof *proof, const CorProofStep *step)
{
  for (guint i = 0; i < step->n_premises; i++)
    if (!takes_in (item, cor_proof_get_step (proof, step->premises[i])))
      return FALSE;
  return TRUE;
}

/* Folding hides nothing: each premise is under the item that needs it. */
static void
check_outline (Sample *sample, CorGoal goal)
{
  g_autoptr (CorOutline) outline = new_outline (sample->closure, goal);
  const CorProof *proof = cor_outline_get_proof (outline);
  g_autoptr (GPtrArray) numbered = g_ptr_array_new ();

  g_assert_true (cor_outline_get_item (outline, 0)->step == cor_proof_get_conclusion (proof));
  for (guint i = 0; i < cor_outline_get_n_items (outline); i++)
    {
      const CorOutlineItem *item = cor_outline_get_item (outline, i);

      g_assert_cmpuint (item->depth, ==, item->parent != NULL ? item->parent->depth + 1 : 0);
      if (item->kind == COR_OUTLINE_REFERENCE)
        {
          g_assert_cmpuint (item->number, <=, numbered->len);
          g_assert_true (numbered->pdata[item->number - 1] == item->step);
          continue;
        }

      g_ptr_array_add (numbered, (gpointer) item->step);
      g_assert_cmpuint (item->number, ==, numbered->len);
      sample_assert (sample, sample->closure, goal.id, takes_in_premises (item, proof, item->step));
      for (guint j = 0; j < item->n_folded; j++)
        sample_assert (sample, sample->closure, goal.id,
                       takes_in_premises (item, proof, item->folded[j]));
    }
}

static void
check_sample (Sample *sample)
{
  g_autoptr (GPtrArray) clashes = cor_closure_list_clashes (sample->closure, 3, NULL);

  for (guint i = 0; i < 10; i++)
    check_outline (sample, COR_GOAL_TRIPLE (sample_pick (sample, sample->closure)));
  for (guint i = 0; i < clashes->len; i++)
    check_outline (sample, COR_GOAL_CLASH (clashes->pdata[i]));
}

static char *
explain (const char *turtle, const char *triple, CorNotation notation)
{
  g_autoptr (CorClosure) closure = sample_close (turtle, COR_REGIME_OWL2_RL);
  g_autoptr (CorOutline) outline =
      new_outline (closure, COR_GOAL_TRIPLE (sample_find (closure, triple)));

  return cor_outline_to_text (outline, notation);
}

static void
test_chain (void)
{
  g_autofree char *text = explain (":in a owl:TransitiveProperty .\n"
                                   ":pip :in :core .\n:core :in :pear .\n:pear :in :crate .",
                                   ":pip :in :crate", COR_NOTATION_TURTLE);

  g_assert_cmpstr (text, ==,
                   "1. :pip :in :crate\n"
                   "   prp-trp (Transitive property): pip → core → pear → crate\n"
                   "   2. :pip :in :core\n"
                   "      asserted in sample.ttl:3\n"
                   "   3. :core :in :pear\n"
                   "      asserted in sample.ttl:4\n"
                   "   4. :pear :in :crate\n"
                   "      asserted in sample.ttl:5\n"
                   "   5. :in a owl:TransitiveProperty\n"
                   "      asserted in sample.ttl:2\n");
}

static const char *const perry =
    ":Perry owl:equivalentClass _:both .\n"
    "_:both owl:intersectionOf (:Drink _:pear) .\n"
    "_:pear owl:onProperty :hasFruit ; owl:hasValue :pear .\n"
    "_:copy owl:onProperty :hasFruit ; owl:hasValue :pear . :hasFruit a owl:ObjectProperty .\n"
    ":cup a :Drink ; :hasFruit :pear .";

static void
test_one_thought (void)
{
  g_autofree char *text = explain (perry, ":cup a :Perry", COR_NOTATION_SENTENCE);
  g_autofree char *raw = explain (perry, ":cup a :Perry", COR_NOTATION_TURTLE);

  test_assert_contains (text, "3. cup is a Drink that hasFruit pear\n");
  test_assert_contains (text, "folded: cls-hv2; sample.ttl:3, 4\n");
  test_assert_contains (text, "5. cup hasFruit pear\n"
                              "         :cup :hasFruit :pear\n");
  g_assert_null (strstr (text, "6. "));
  g_assert_null (strstr (text, "rdf:first"));

  test_assert_contains (raw, "· :cup a _:pear  (cls-hv2)\n");
  test_assert_contains (raw, " rdf:first :Drink  (sample.ttl:3)\n");
}

static void
test_copies (void)
{
  g_autofree char *text = explain (perry, ":Perry rdfs:subClassOf _:copy", COR_NOTATION_SENTENCE);
  g_autofree char *bare = explain (perry, "_:pear rdfs:subClassOf _:copy", COR_NOTATION_SENTENCE);

  test_assert_contains (text, "1. Every Perry hasFruit pear\n");
  test_assert_contains (text, ": Perry → Drink that hasFruit pear → thing that hasFruit pear\n");
  g_assert_null (strstr (text, "3. "));

  test_assert_contains (bare, "The two restrictions say the same.");
  g_assert_null (strstr (bare, "2. "));
}

/* Two restrictions that are alike only because two values are equal are no mere copies. */
static void
test_copies_by_equality (void)
{
  g_autofree char *text =
      explain (":A rdfs:subClassOf [ owl:onProperty :p ; owl:hasValue :x ] ."
               "_:b owl:onProperty :p ; owl:hasValue :y . :x owl:sameAs :y . :p a rdf:Property .",
               ":A rdfs:subClassOf _:b", COR_NOTATION_SENTENCE);

  test_assert_contains (text, ". x is the same as y\n");
}

static void
test_reference (void)
{
  g_autofree char *text = explain (":p rdfs:domain :A ; rdfs:range :B . :x :p :x ."
                                   ":C owl:intersectionOf (:A :B) .",
                                   ":x a :C", COR_NOTATION_SENTENCE);

  test_assert_contains (text, "5. x p x\n");
  test_assert_contains (text, "↑  x p x (see 5)\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  sample_add_tests ("/outline/hides-nothing", check_sample, 10, 14);
  g_test_add_func ("/outline/chain", test_chain);
  g_test_add_func ("/outline/one-thought", test_one_thought);
  g_test_add_func ("/outline/copies", test_copies);
  g_test_add_func ("/outline/copies-by-equality", test_copies_by_equality);
  g_test_add_func ("/outline/reference", test_reference);
  return g_test_run ();
}
