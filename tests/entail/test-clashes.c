#include "asking.h"

static const struct
{
  CorRegime regime;
  const char *premises;
  const char *rule; /* of its one clash, or NULL if it is consistent */
} examples[] = {
  { COR_REGIME_SIMPLE, ":a :p ' 27 '^^xsd:integer" },
  { COR_REGIME_D, ":a :p ' 27 '^^xsd:integer", "ill-typed" },
  { COR_REGIME_RDFS, ":p rdfs:subPropertyOf :q . :a :p 'x'^^xsd:date", "ill-typed" },
  { COR_REGIME_OWL2_RL, ":p owl:inverseOf :q . :a :p 'x'^^xsd:date", "ill-typed" },
  { COR_REGIME_RDFS, ":p rdfs:range xsd:byte . :a :p 127.0" },
  { COR_REGIME_RDFS, ":p rdfs:range xsd:byte . :a :p 128", "value-outside" },
  { COR_REGIME_RDFS, ":p rdfs:range xsd:string . :a :p 'x'@en", "value-outside" },
  { COR_REGIME_RDFS, ":p rdfs:range xsd:byte . :a :p 'x'^^:unknown" },
  { COR_REGIME_OWL2_RL, ":p rdfs:range xsd:byte . :a :p 128", "dt-not-type" },
  { COR_REGIME_RDF, ":a a xsd:float, xsd:double", "value-disjoint" },
  { COR_REGIME_RDF, ":a a xsd:byte, xsd:boolean", "value-disjoint" },
  { COR_REGIME_RDF, ":a a xsd:byte, xsd:positiveInteger" },
  { COR_REGIME_RDF, "xsd:date a xsd:string", "value-datatype" },
  { COR_REGIME_RDFS, "xsd:byte rdfs:subClassOf xsd:int" },
  { COR_REGIME_RDFS, "xsd:int rdfs:subClassOf xsd:byte", "value-subclass" },
  { COR_REGIME_RDFS_2004, ":a :p '<'^^rdf:XMLLiteral" },
  { COR_REGIME_RDFS_2004, ":p rdfs:range rdfs:Literal . :a :p '<'^^rdf:XMLLiteral", "xml-clash" },
  { COR_REGIME_RDFS, ":C owl:disjointWith :D . :a a :C, :D" },
  { COR_REGIME_OWL2_RL, ":C owl:disjointWith :D . :a a :C, :D", "cax-dw" },
  { COR_REGIME_OWL2_RL, ":p a owl:FunctionalProperty . :a :p 1, 1.0" },
  { COR_REGIME_OWL2_RL, ":p a owl:FunctionalProperty . :a :p 1, 2", "eq-diff1" },
  { COR_REGIME_OWL2_RL, ":p a owl:FunctionalProperty . :a :p 1, 'one'", "eq-diff1" },
};

static void
test_examples (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autoptr (CorClosure) closure = close_turtle (examples[i].regime, examples[i].premises);
      g_autoptr (CorClashes) clashes = check_closure (closure);

      g_test_message ("%s", examples[i].premises);
      g_assert_cmpuint (cor_clashes_get_size (clashes), ==, examples[i].rule != NULL);
      if (examples[i].rule != NULL)
        g_assert_cmpstr (cor_clashes_get (clashes, 0)->rule->id, ==, examples[i].rule);
    }
}

static void
test_sources (void)
{
  g_autoptr (CorClosure) closure =
      close_turtle (COR_REGIME_RDFS, ":a :p 'x' .\n:a :q 1 .\n:p rdfs:subPropertyOf :r .\n"
                                     ":r rdfs:range xsd:int");
  g_autoptr (CorClashes) clashes = check_closure (closure);
  g_autoptr (CorProof) proof = cor_clashes_prove (clashes, 0, NULL, NULL);
  g_autoptr (GArray) sources = cor_proof_list_sources (proof);
  const guint lines[] = { 2, 4, 5 };

  g_assert_cmpuint (sources->len, ==, G_N_ELEMENTS (lines));
  for (guint i = 0; i < sources->len; i++)
    g_assert_cmpuint (g_array_index (sources, CorSource, i).line, ==, lines[i]);
}

/* Each of these faults shows only with the value-space steps, and they lie at different depths. */
static void
test_all_faults_are_listed (void)
{
  g_autoptr (CorClosure) closure = close_turtle (
      COR_REGIME_RDFS, "xsd:short rdfs:subClassOf :C . :a a xsd:byte . rdf:type rdfs:subPropertyOf "
                       ":is . :is rdfs:subPropertyOf :was . :p rdfs:range xsd:negativeInteger . "
                       ":q rdfs:range xsd:positiveInteger . :a :p -1 ; :q -1.0, -2 .");
  g_autoptr (CorClashes) clashes = check_closure (closure);

  g_assert_cmpuint (cor_clashes_get_size (clashes), ==, 2);
  g_assert_true (cor_clashes_is_complete (clashes));
}

/* The rules would go on to derive every triple over these terms. */
static void
test_collapse (void)
{
  g_autoptr (GString) text =
      g_string_new ("rdf:Property rdfs:subClassOf xsd:dayTimeDuration, xsd:yearMonthDuration .");
  g_autoptr (CorClosure) closure = NULL;
  g_autoptr (CorClashes) clashes = NULL;

  for (guint i = 0; i < 20; i++)
    g_string_append_printf (text, " :a%u :p :b .", i);
  closure = close_turtle (COR_REGIME_RDFS, text->str);
  clashes = check_closure (closure);
  g_assert_cmpuint (cor_clashes_get_size (clashes), ==, 1);
}

static const char *
pick (GRand *random, const char *const *words)
{
  return words[g_rand_int_range (random, 0, g_strv_length ((GStrv) words))];
}

static char *
spell_random_graph (GRand *random)
{
  static const char *const subjects[] = { ":a",       ":p",       ":p",           ":q", ":C",
                                          "xsd:byte", "rdf:type", "rdfs:Literal", NULL };
  static const char *const predicates[] = {
    ":p",
    ":q",
    "a",
    "rdfs:range",
    "rdfs:domain",
    "rdfs:subClassOf",
    "rdfs:subPropertyOf",
    "owl:sameAs",
    "owl:disjointWith",
    NULL,
  };
  static const char *const objects[] = {
    ":a",         ":p",       ":C",         ":C",          "1",
    "1.0",        "300",      "xsd:byte",   "xsd:integer", "xsd:positiveInteger",
    "xsd:string", "rdf:type", "rdfs:range", NULL,
  };
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < 4; i++)
    {
      g_string_append_printf (text, "%s ", pick (random, subjects));
      g_string_append_printf (text, "%s ", pick (random, predicates));
      g_string_append_printf (text, "%s . ", pick (random, objects));
    }
  return g_string_free (text, FALSE);
}

/* The check takes the value-space steps only where it thinks that they can matter. */
static void
test_shortcut (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (11);
  guint n_only_by_steps = 0;

  for (guint round = 0; round < (g_test_thorough () ? 4000 : 300); round++)
    {
      g_autofree char *text = spell_random_graph (random);
      g_autoptr (CorClosure) closure =
          close_turtle (round % 4 == 0 ? COR_REGIME_OWL2_RL : COR_REGIME_RDFS, text);
      CorOverlay steps = { .value_steps = TRUE, .stops_at_clash = TRUE };
      g_autoptr (CorClosure) full = cor_closure_extend (closure, &steps, NULL, NULL);
      g_autoptr (CorClashes) clashes = cor_clashes_new (closure, 1, NULL, NULL);

      if ((cor_clashes_get_size (clashes) == 0) != cor_closure_is_consistent (full))
        g_test_fail_printf ("%s", text);
      n_only_by_steps += cor_closure_is_consistent (closure) && !cor_closure_is_consistent (full);
    }
  g_assert_cmpuint (n_only_by_steps, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/clashes/examples", test_examples);
  g_test_add_func ("/clashes/sources", test_sources);
  g_test_add_func ("/clashes/all-faults-are-listed", test_all_faults_are_listed);
  g_test_add_func ("/clashes/collapse", test_collapse);
  g_test_add_func ("/clashes/shortcut", test_shortcut);
  return g_test_run ();
}
