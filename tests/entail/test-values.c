#include "asking.h"

/* What the values of literals entail. */

#define ZERO "xsd:nonNegativeInteger, xsd:nonPositiveInteger"

typedef struct
{
  CorRegime regime;
  const char *premises;
  const char *conclusion;
  const char *rule; /* in the proof of the first triple */
} Example;

static const Example follows[] = {
  { COR_REGIME_D, ":a :p 010", ":a :p 10.0", "value-equal" },
  { COR_REGIME_D, ":a :p 'x'@en-GB", ":a :p 'x'@EN-gb", "value-equal" },
  { COR_REGIME_D, ":a :p 1 . :b :p '01'^^xsd:byte", "[] :p 1.0 . :a :p _:v . :b :p _:v",
    "value-equal" },
  { COR_REGIME_RDF, ":a :p 5", "_:v a xsd:unsignedByte . :a :p _:v", "value-type" },
  { COR_REGIME_RDF, "", "[] a xsd:negativeInteger, xsd:byte", "value-type" },
  { COR_REGIME_RDF, ":a a xsd:byte", ":a a xsd:decimal", "value-wider" },
  { COR_REGIME_RDF, ":a a xsd:short, xsd:unsignedInt", ":a a xsd:unsignedShort", "value-common" },
  { COR_REGIME_RDF, ":a a " ZERO " . :b :p :a", ":b :p 0", "value-only" },
  { COR_REGIME_RDF, ":a a " ZERO " . :b :p -0.0", ":b :p :a", "value-only" },
  { COR_REGIME_RDF, ":a a " ZERO " ; :p :c . :b a " ZERO, ":b :p :c", "value-only" },
  { COR_REGIME_RDF, ":p a " ZERO " . :q a " ZERO " . :a :p :b", ":a :q :b", "value-only" },
  { COR_REGIME_RDF, ":a a xsd:dayTimeDuration, xsd:yearMonthDuration . :b :p :a",
    ":b :p 'PT0S'^^xsd:duration", "value-only" },
  { COR_REGIME_RDFS, ":p rdfs:range :C . :a :p 1 . :b :q 1.0", "_:v a :C . :b :q _:v", "rdfs3" },
  { COR_REGIME_RDFS, "xsd:int rdfs:subClassOf :C . :a :p 1.0", "_:v a :C . :a :p _:v",
    "value-type" },
  { COR_REGIME_RDFS, "xsd:gDay rdfs:subClassOf :C", "[] a :C", "value-type" },
  { COR_REGIME_RDFS, "", ":new a rdfs:Resource", "rdfs-term" },
  { COR_REGIME_RDFS, "", "rdf:_9 rdfs:subPropertyOf rdfs:member", "rdfs12" },
  { COR_REGIME_RDFS_2004, ":a :p 010", ":a :p 10.0", "rdfD2" },
  { COR_REGIME_OWL2_RL, ":a owl:sameAs 1 . :b owl:sameAs 2", ":a owl:differentFrom :b", "dt-diff" },
};

static const Example does_not_follow[] = {
  { COR_REGIME_SIMPLE, ":a :p 010", ":a :p 10" },
  { COR_REGIME_D, ":a :p 1", ":a :p 1e0" },
  { COR_REGIME_D, ":a :p 0e0", ":a :p -0e0" },
  { COR_REGIME_D, ":a :p 1", "[] a xsd:integer" },
  { COR_REGIME_RDF, ":a :p 300", ":a :p [ a xsd:byte ]" },
  { COR_REGIME_RDF, ":a a xsd:int", ":a a xsd:short" },
  { COR_REGIME_RDF, "", "[] a xsd:string, xsd:integer" },
  { COR_REGIME_RDF, ":a a xsd:nonNegativeInteger . :b :p :a", ":b :p 0" },
  { COR_REGIME_RDF, ":a a xsd:boolean . :b :p true", ":b :p :a" },
  { COR_REGIME_RDFS, "", "xsd:byte rdfs:subClassOf xsd:int" },
  { COR_REGIME_RDFS, ":a :p '1'^^:unknown", ":a :p [ a :unknown ]" },
  { COR_REGIME_RDFS, "rdf:type rdfs:subPropertyOf :p", "[] :p 'x'^^xsd:integer" },
  { COR_REGIME_OWL2_RL, "", "[] owl:sameAs 'x'^^xsd:integer" },
  { COR_REGIME_OWL2_RL, ":a a :C", ":a owl:differentFrom 'x'^^xsd:integer" },
};

static void
test_follows (void)
{
  for (const Example *example = follows; example < follows + G_N_ELEMENTS (follows); example++)
    {
      g_autoptr (CorEntailment) answer =
          ask (example->regime, example->premises, example->conclusion);
      g_autoptr (CorProof) proof = NULL;

      g_test_message ("%s ⊨ %s", example->premises, example->conclusion);
      g_assert_cmpint (cor_entailment_get_verdict (answer), ==, COR_VERDICT_YES);
      proof = cor_entailment_prove (answer, 0, 0, NULL, NULL);
      g_assert_true (proof_uses (proof, example->rule));
    }
}

static void
test_does_not_follow (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (does_not_follow); i++)
    {
      const Example *example = &does_not_follow[i];
      g_autoptr (CorEntailment) answer =
          ask (example->regime, example->premises, example->conclusion);

      g_test_message ("%s ⊭ %s", example->premises, example->conclusion);
      g_assert_false (cor_entailment_holds (answer));
      g_assert_cmpint (cor_entailment_is_certain (answer), ==,
                       example->regime != COR_REGIME_OWL2_RL);
    }
}

static void
test_chosen_datatypes (void)
{
  g_autoptr (CorGraph) premises = read_turtle (":a :p 01, 'x'^^xsd:byte");
  g_autoptr (CorGraph) conclusion = read_turtle (":a :p 1");
  const struct
  {
    const char *datatypes;
    CorVerdict verdict;
  } choices[] = {
    { "none", COR_VERDICT_NO },
    { "xsd:integer", COR_VERDICT_YES },
    { "xsd:decimal", COR_VERDICT_NO },
    { "all", COR_VERDICT_INCONSISTENT },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (choices); i++)
    {
      CorClosureOptions options = { COR_REGIME_RDFS };
      g_autoptr (CorClosure) closure = NULL;
      g_autoptr (CorEntailment) answer = NULL;

      g_assert_true (cor_datatypes_parse (choices[i].datatypes, &options.datatypes, NULL));
      closure = close_graph (premises, options);
      answer = ask_closure (closure, conclusion, 1);
      g_assert_cmpint (cor_entailment_get_verdict (answer), ==, choices[i].verdict);
    }
}

static void
test_cases (void)
{
  g_autoptr (CorEntailment) one =
      ask (COR_REGIME_RDF, ":a a xsd:boolean . :b :p true, false", ":b :p :a");
  g_autoptr (CorEntailment) two_of_three = ask (
      COR_REGIME_RDFS, ":p rdfs:range xsd:boolean . :a :p :b . :b :p :c . :c :p :a", "_:x :p _:x");
  g_autoptr (CorEntailment) even_cycle =
      ask (COR_REGIME_RDFS, ":p rdfs:range xsd:boolean . :a :p :b . :b :p :a", "_:x :p _:x");

  g_assert_cmpint (cor_entailment_get_verdict (one), ==, COR_VERDICT_BY_CASES);
  g_assert_cmpint (cor_entailment_get_verdict (two_of_three), ==, COR_VERDICT_BY_CASES);
  g_assert_cmpint (cor_entailment_get_verdict (even_cycle), ==, COR_VERDICT_NO);
}

/* It follows, but only by trying each byte. So the "no" must not claim to be certain. */
static void
test_untried_cases (void)
{
  g_autoptr (GString) premises = g_string_new (":a a xsd:unsignedByte . :b :p 0");
  g_autoptr (CorEntailment) answer = NULL;

  for (guint i = 1; i < 256; i++)
    g_string_append_printf (premises, ", %u", i);
  answer = ask (COR_REGIME_RDF, premises->str, ":b :p :a");
  g_assert_false (cor_entailment_holds (answer));
  g_assert_false (cor_entailment_is_certain (answer));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/values/follows", test_follows);
  g_test_add_func ("/values/does-not-follow", test_does_not_follow);
  g_test_add_func ("/values/chosen-datatypes", test_chosen_datatypes);
  g_test_add_func ("/values/cases", test_cases);
  g_test_add_func ("/values/untried-cases", test_untried_cases);
  return g_test_run ();
}
