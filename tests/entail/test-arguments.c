#include "asking.h"

/* What owl2-rl shows by assuming something, where the rules alone do not. */

#define CLASSES ":C a owl:Class . :D a owl:Class . :E a owl:Class . :p a owl:ObjectProperty . "

static const struct
{
  const char *needed; /* without this, the conclusion does not follow */
  const char *others;
  const char *conclusion;
} examples[] = {
  { ":C owl:disjointWith :D", ":a a :C . :b a :D", ":a owl:differentFrom :b" },
  { ":p a owl:FunctionalProperty", ":a :p 1 . :b :p 2", ":a owl:differentFrom :b" },
  { ":a a :C", ":C owl:disjointWith :D . :E owl:complementOf :D", ":a a :E" },
  { ":a a :C", ":C owl:disjointWith :D . :D owl:complementOf :E", ":a a :E" },
  { ":C rdfs:subClassOf :E", ":E owl:disjointWith :D", ":C owl:disjointWith :D" },
  { ":C owl:disjointWith :D", ":p rdfs:range :C . :q rdfs:range :D",
    ":p owl:propertyDisjointWith :q" },
  { ":C rdfs:subClassOf :D", ":C rdfs:subClassOf :F . :E owl:intersectionOf (:D :F)",
    ":C rdfs:subClassOf :E" },
  { ":C owl:disjointWith :D", ":C rdfs:subClassOf :D", ":C rdfs:subClassOf owl:Nothing" },
  { ":p owl:inverseOf :q", ":q owl:inverseOf :r", ":p rdfs:subPropertyOf :r" },
  { ":p owl:inverseOf :q", ":q rdfs:range :C", ":p rdfs:domain :C" },
  { ":p rdfs:range xsd:byte", "", ":p rdfs:range xsd:short" },
  { ":p owl:inverseOf :p", "", ":p a owl:SymmetricProperty" },
  { ":p owl:propertyChainAxiom (:p :p)", "", ":p a owl:TransitiveProperty" },
  { ":p rdfs:subPropertyOf :q", ":q a owl:FunctionalProperty", ":p a owl:FunctionalProperty" },
  { ":p owl:inverseOf :q", ":q a owl:FunctionalProperty", ":p a owl:InverseFunctionalProperty" },
  { ":p a owl:AsymmetricProperty", "", ":p a owl:IrreflexiveProperty" },
  { ":p a owl:IrreflexiveProperty", ":p a owl:TransitiveProperty", ":p a owl:AsymmetricProperty" },

  /* From lemmas. */
  { ":C owl:intersectionOf (:E :F)", ":D owl:intersectionOf (:F :E)", ":C owl:equivalentClass :D" },
  { ":p owl:inverseOf :q", ":q owl:inverseOf :r", ":p owl:equivalentProperty :r" },
  { ":c :p 3", ":p a owl:FunctionalProperty . :a :p 1 . :b :p 2",
    "[] a owl:AllDifferent ; owl:distinctMembers (:a :b :c)" },
  { ":E owl:disjointWith :C", ":D owl:disjointWith :C, :E",
    "[] a owl:AllDisjointClasses ; owl:members (:C :D :E)" },

  /* About expressions that the premises do not write. */
  { ":C owl:disjointWith :D", ":a a :C", ":a a [ owl:complementOf :D ]" },
  { ":a a :C", "", ":a a [ a owl:Class ; owl:unionOf (:D :C) ]" },
  { ":b a :D", ":a a :C ; :p :b",
    ":a a [ owl:intersectionOf (:C [ owl:onProperty :p ; owl:someValuesFrom :D ]) ]" },
  { ":b :p :a", "", ":a a [ owl:onProperty [ owl:inverseOf :p ] ; owl:hasValue :b ]" },
  { ":p rdfs:domain :C", "", "[ owl:onProperty :p ; owl:hasValue 1 ] rdfs:subClassOf :C" },
  { ":a :p :b", "", "_:who a [ a owl:Restriction ; owl:onProperty :p ; owl:hasValue :b ]" },
};

/* Assuming any of these would prove what does not follow. */
static const char *const traps[] = {
  "[] owl:inverseOf :p",
  ":a a [ owl:unionOf (:C :Undeclared) ]",
  ":a a [ owl:unionOf (:C) ; owl:intersectionOf (:D) ]",
  ":a a [ owl:unionOf (:C) ; rdfs:subClassOf :D ]",
  ":a a [ owl:unionOf (:C), (:D) ]",
  ":a a _:c . _:c owl:complementOf _:c",
  ":a a [ owl:unionOf _:l ] . _:l rdf:first :C ; rdf:rest _:l",
  ":a a [ owl:unionOf [ rdf:first :D, :C ; rdf:rest () ] ]",
  ":a a [ owl:oneOf (:a 'x'^^xsd:integer) ]",
  ":a a [ owl:oneOf (_:x) ] . _:x a :D",
  "[] a owl:AllDifferent ; owl:members (:a :b)",
  ":group owl:members ()",
};

static void
test_examples (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *fewer = g_strconcat (CLASSES, examples[i].others, NULL);
      g_autofree char *all = g_strconcat (examples[i].needed, " . ", fewer, NULL);
      g_autoptr (CorEntailment) yes = ask (COR_REGIME_OWL2_RL, all, examples[i].conclusion);
      g_autoptr (CorEntailment) no = ask (COR_REGIME_OWL2_RL, fewer, examples[i].conclusion);
      guint n_arguments = 0;

      g_test_message ("%s", examples[i].conclusion);
      g_assert_cmpint (cor_entailment_get_verdict (yes), ==, COR_VERDICT_YES);
      for (guint j = 0; j < cor_entailment_get_n_triples (yes); j++)
        n_arguments += cor_entailment_get_argument (yes, j) != NULL;
      g_assert_cmpuint (n_arguments, >, 0);

      g_assert_false (cor_entailment_holds (no));
      g_assert_false (cor_entailment_is_certain (no));
      test_assert_contains (cor_entailment_get_headline (no), "by these rules");
    }
}

static void
test_traps (void)
{
  g_autoptr (CorClosure) closure =
      close_turtle (COR_REGIME_OWL2_RL, CLASSES ":a a :C . :group a owl:AllDifferent");

  for (gsize i = 0; i < G_N_ELEMENTS (traps); i++)
    {
      g_autoptr (CorGraph) conclusion = read_turtle (traps[i]);
      g_autoptr (CorEntailment) answer = ask_closure (closure, conclusion, 1);

      if (cor_entailment_holds (answer))
        g_test_fail_printf ("%s", traps[i]);
    }
}

static void
test_lemmas (void)
{
  g_autoptr (CorEntailment) answer =
      ask (COR_REGIME_OWL2_RL, ":p a owl:FunctionalProperty . :a :p 1 . :b :p 2 . :c :p 3",
           "[] a owl:AllDifferent ; owl:members (:a :b :c)");
  guint n_own = 8;

  g_assert_cmpuint (cor_entailment_get_n_triples (answer), ==, n_own + 3);
  for (guint i = n_own; i < n_own + 3; i++)
    {
      g_autoptr (CorProof) proof = cor_entailment_prove (answer, 0, i, NULL, NULL);

      g_assert_cmpuint (cor_entailment_get_triple (answer, i).predicate, ==,
                        COR_OWL_DIFFERENT_FROM);
      g_assert_true (proof_uses (proof, "prp-fp"));
    }
}

/* RDFS does not read its vocabulary extensionally, so there the same argument would be wrong. */
static void
test_only_under_owl (void)
{
  g_autoptr (CorEntailment) answer =
      ask (COR_REGIME_RDFS, ":p rdfs:range :C . :C rdfs:subClassOf :D", ":p rdfs:range :D");

  g_assert_false (cor_entailment_holds (answer));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/arguments/examples", test_examples);
  g_test_add_func ("/arguments/traps", test_traps);
  g_test_add_func ("/arguments/lemmas", test_lemmas);
  g_test_add_func ("/arguments/only-under-owl", test_only_under_owl);
  return g_test_run ();
}
