/* Truth, reasons, assignments and conditions. */

#include "model-support.h"

typedef struct
{
  const char *triple;
  gboolean is_true;
  const char *reason;
} Truth;

static void
check_truths (const char *json, CorRegime regime, const Truth *cases, guint n_cases)
{
  g_autoptr (CorInterpretation) world = read_interpretation (json, NULL);

  for (guint i = 0; i < n_cases; i++)
    {
      g_autoptr (CorGraph) graph = read_turtle (cases[i].triple);
      g_autoptr (CorEvaluation) evaluation = evaluate (world, graph, regime);
      g_autofree char *reason = cor_evaluation_dup_reason (evaluation, 0);

      test_assert_contains (reason, cases[i].reason);
      g_assert_cmpint (cor_evaluation_is_triple_true (evaluation, 0), ==, cases[i].is_true);
      g_assert_cmpint (cor_evaluation_is_true (evaluation), ==, cases[i].is_true);
    }
}

static void
test_standard_form (void)
{
  static const Truth cases[] = {
    { ":a :b :c .", TRUE,
      ":a denotes 1 and :c denotes 2. The pair (1, 2) is in the extension of :b." },
    { ":c :a :a .", TRUE, "(2, 1) is in" },
    { ":c :b :a .", TRUE, "(2, 1) is in" },
    { ":a :b 'whatever' .", TRUE, "(1, 2) is in" },
    { ":a :c :b .", FALSE, ":c denotes 2, which is not one of the properties." },
    { ":a :b :b .", FALSE, "(1, 1) is not in" },
    { ":c :a :c .", FALSE, "(2, 2) is not in" },
    { ":a :b :d .", FALSE, ":d denotes nothing" },
    { ":a :b 'whatever'^^:odd .", FALSE, "denotes nothing" },
    { ":c :b _:x .", TRUE, "_:x denotes 1" },
    { "_:x :b _:x .", FALSE, "is not in" },
  };

  check_truths ("{'IR': ['1', '2'], 'IP': ['1'], 'IEXT': {'1': [['1', '2'], ['2', '1']]},"
                " 'IS': {':a': '1', ':b': '1', ':c': '2'}, 'IL': {'\\'whatever\\'': '2'}}",
                COR_REGIME_SIMPLE, cases, G_N_ELEMENTS (cases));
}

static void
test_sets (void)
{
  static const Truth cases[] = {
    { ":a a :A .", TRUE, ":a denotes 1, which is in the set :A." },
    { ":b a :A .", FALSE, "is not in the set :A" },
    { ":a a :b .", FALSE, ":b is not one of the classes" },
    { ":a :A :b .", FALSE, ":A is not one of the properties" },
    { ":A rdfs:subClassOf :All .", TRUE, "Each member of :A is in :All." },
    { ":All rdfs:subClassOf :A .", FALSE, "2 is in :All, and not in :A." },
    { ":Empty rdfs:subClassOf :A .", TRUE, "Each member" },
    { ":p rdfs:subClassOf :A .", FALSE, ":p is not one of the classes" },
    { ":p rdfs:subPropertyOf :q .", TRUE, "Each pair of :p is in :q." },
    { ":q rdfs:subPropertyOf :p .", FALSE, "The pair (2, 2) is in :q, and not in :p." },
    { ":p rdfs:domain :A .", TRUE, "starts in" },
    { ":q rdfs:domain :A .", FALSE, "The pair (2, 2) is in :q, and 2 is not in :A." },
    { ":p rdfs:range :All .", TRUE, "ends in" },
    { ":p rdfs:range :A .", FALSE, "The pair (1, 2) is in :p, and 2 is not in :A." },
    { ":A a rdfs:Class .", TRUE, ":A is in the set rdfs:Class." },
    { ":p a rdf:Property .", TRUE, "is in the set" },
    { ":a a rdfs:Class .", FALSE, "is not in the set" },
    { ":All rdfs:subClassOf owl:Thing .", TRUE, "Each member" },
    { ":a a :Unlisted .", FALSE, ":Unlisted denotes nothing" },
    { "_:x a :Empty .", FALSE, "is not in the set" },
  };

  check_truths ("{'domain': ['1', '2'], 'individuals': {':a': '1', ':b': '2'},"
                " 'classes': {':A': ['1'], ':All': ['1', '2'], ':Empty': []},"
                " 'properties': {':p': [['1', '2']], ':q': [['1', '2'], ['2', '2']]}}",
                COR_REGIME_RDFS, cases, G_N_ELEMENTS (cases));
}

static void
test_values (void)
{
  static const char json[] = "{'IR': ['a', 'v'], 'IP': ['p'], 'IEXT': {'p': [['a', 'v']]},"
                             " 'IS': {':a': 'a', ':p': 'p'}, 'IL': {'5': 'v'}}";
  static const Truth by_spelling[] = {
    { ":a :p 5 .", TRUE, "is in" },
    { ":a :p 5.0 .", FALSE, "denotes nothing" },
  };
  static const Truth by_value[] = {
    { ":a :p 5.0 .", TRUE, "is in" },
    { ":a :p 5e0 .", FALSE, "denotes nothing" },
    { ":a :p 'five'^^xsd:integer .", FALSE, "is ill-typed" },
  };

  check_truths (json, COR_REGIME_SIMPLE, by_spelling, G_N_ELEMENTS (by_spelling));
  check_truths (json, COR_REGIME_D, by_value, G_N_ELEMENTS (by_value));
}

#define N_ELEMENTS 3
#define N_BLANKS 4

static gboolean
is_true_by_trial (guint pairs, guint (*links)[2], guint n_links)
{
  for (guint number = 0; number < N_ELEMENTS * N_ELEMENTS * N_ELEMENTS * N_ELEMENTS; number++)
    {
      guint values[N_BLANKS + 1] = { [N_BLANKS] = 0 };
      gboolean holds = TRUE;

      for (guint i = 0, rest = number; i < N_BLANKS; i++, rest /= N_ELEMENTS)
        values[i] = rest % N_ELEMENTS;
      for (guint i = 0; i < n_links; i++)
        holds &= (pairs >> (values[links[i][0]] * N_ELEMENTS + values[links[i][1]])) & 1;
      if (holds)
        return TRUE;
    }
  return FALSE;
}

static CorInterpretation *
new_relation (guint pairs)
{
  g_autoptr (GString) list = g_string_new (NULL);
  g_autofree char *json = NULL;

  for (guint i = 0; i < N_ELEMENTS * N_ELEMENTS; i++)
    if (pairs & (1u << i))
      g_string_append_printf (list, "%s[%u, %u]", list->len > 0 ? ", " : "", i / N_ELEMENTS,
                              i % N_ELEMENTS);
  json = g_strdup_printf (
      "{'IR': [0, 1, 2], 'IP': ['p'], 'IEXT': {'p': [%s]}, 'IS': {':p': 'p', ':a': 0}}", list->str);
  return read_interpretation (json, NULL);
}

static void
test_against_trial (void)
{
  static const char *const nodes[N_BLANKS + 1] = { "_:w", "_:x", "_:y", "_:z", ":a" };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_true = 0;

  for (guint round = 0; round < 500; round++)
    {
      guint pairs = g_rand_int (random);
      guint n_links = g_rand_int_range (random, 1, 7);
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (CorInterpretation) world = NULL;
      g_autoptr (CorEvaluation) evaluation = NULL;
      g_autoptr (CorGraph) graph = NULL;
      guint links[6][2];

      pairs &= g_rand_int (random);
      for (guint i = 0; i < n_links; i++)
        {
          links[i][0] = g_rand_int_range (random, 0, G_N_ELEMENTS (nodes));
          links[i][1] = g_rand_int_range (random, 0, G_N_ELEMENTS (nodes));
          g_string_append_printf (text, "%s :p %s . ", nodes[links[i][0]], nodes[links[i][1]]);
        }
      world = new_relation (pairs);
      graph = read_turtle (text->str);
      evaluation = evaluate (world, graph, COR_REGIME_SIMPLE);
      g_assert_cmpint (cor_evaluation_is_true (evaluation), ==,
                       is_true_by_trial (pairs, links, n_links));
      n_true += cor_evaluation_is_true (evaluation);
    }
  g_assert_cmpuint (n_true, >, 100);
  g_assert_cmpuint (n_true, <, 400);
}

static void
test_helpful_assignment (void)
{
  g_autoptr (CorInterpretation) world = read_interpretation (
      "{'domain': [1, 2, 3], 'classes': {':A': [2, 3], ':B': [3], ':C': [1]}}", NULL);
  g_autoptr (CorGraph) graph = read_turtle ("_:x a :A, :C, :B, :Unlisted .");
  g_autoptr (CorEvaluation) evaluation = evaluate (world, graph, COR_REGIME_SIMPLE);

  for (CorTripleId id = 0; id < 4; id++)
    g_assert_cmpint (cor_evaluation_is_triple_true (evaluation, id), ==, id % 2 == 0);
}

/* Each of these elements is named by the prefixed name that is its id. */
static CorInterpretation *
new_named_world (const char *names,
                 const char *properties,
                 const char *extensions,
                 const char *literals)
{
  g_auto (GStrv) ids = g_strsplit (names, " ", -1);
  g_autoptr (GString) json = g_string_new ("{'IR': ['v', 'w'");

  for (guint i = 0; ids[i] != NULL; i++)
    g_string_append_printf (json, ", '%s'", ids[i]);
  g_string_append_printf (json, "], 'IP': [%s], 'IEXT': {%s}, 'IL': {%s}, 'IS': {", properties,
                          extensions, literals);
  for (guint i = 0; ids[i] != NULL; i++)
    g_string_append_printf (json, "%s'%s': '%s'", i > 0 ? ", " : "", ids[i], ids[i]);
  g_string_append (json, "}}");
  return read_interpretation (json->str, NULL);
}

static void
test_conditions (void)
{
  static const struct
  {
    CorRegime regime;
    const char *names, *properties, *extensions, *literals;
    const char *broken;
    const char *message;
  } cases[] = {
    { COR_REGIME_RDFS, "rdf:type rdfs:domain :p :C", "'rdf:type', 'rdfs:domain', ':p'",
      "'rdfs:domain': [[':p', ':C']], ':p': [['v', 'w']]", "", "domain",
      "The domain of :p is :C, and :p links v to w, but v does not have the type :C." },
    { COR_REGIME_RDF, "rdf:type rdfs:domain :p :C", "'rdf:type', 'rdfs:domain', ':p'",
      "'rdfs:domain': [[':p', ':C']], ':p': [['v', 'w']]", "", "" },
    { COR_REGIME_RDFS, "rdf:type rdfs:range :p :C", "'rdf:type', 'rdfs:range', ':p'",
      "'rdfs:range': [[':p', ':C']], ':p': [['v', 'w']], 'rdf:type': [['v', ':C']]", "", "range",
      "w does not have" },
    { COR_REGIME_RDFS, "rdf:type rdfs:subClassOf :C :D :E", "'rdf:type', 'rdfs:subClassOf'",
      "'rdfs:subClassOf': [[':C', ':D'], [':D', ':E']], 'rdf:type': [['v', ':C']]", "",
      "subclass subclass-transitive", "v has the type :C and not the type :D" },
    { COR_REGIME_RDFS, "rdfs:subPropertyOf :p :q", "'rdfs:subPropertyOf', ':p'",
      "'rdfs:subPropertyOf': [[':p', ':q']], ':p': [['v', 'w']]", "",
      "subproperty subproperty-reflexive property", ":p links v to w and :q does not" },
    { COR_REGIME_RDF, "rdf:type rdf:Property", "'rdf:type'", "", "", "property axiom",
      "rdf:type is in IP" },
    { COR_REGIME_RDFS, "rdf:type rdfs:Resource", "'rdf:type'", "", "", "resource", "v is in IR" },
    { COR_REGIME_RDFS, "rdf:_7 rdfs:range rdfs:Resource", "'rdfs:range'", "", "", "axiom",
      "rdfs:range links rdf:_7 to rdfs:Resource" },
    { COR_REGIME_SIMPLE, ":a", "", "", "'1': 'v', '01': 'w'", "" },
    { COR_REGIME_D, ":a", "", "", "'1': 'v', '01': 'w'", "equal-values", "are the same value" },
    { COR_REGIME_D, ":a", "", "", "'1': 'v', '2': 'v'", "distinct-values", "are different values" },
    { COR_REGIME_D, ":a", "", "", "'\\'x\\'^^xsd:int': 'v'", "ill-typed", "must denote nothing" },
    { COR_REGIME_RDF, "rdf:type xsd:byte", "'rdf:type'", "", "'1': 'v'", "datatype",
      "is one of the values of xsd:byte" },
    { COR_REGIME_RDF, "rdf:type xsd:byte", "'rdf:type'", "'rdf:type': [['v', 'xsd:byte']]",
      "'300': 'v'", "datatype", "is none of" },
    { COR_REGIME_RDF, "rdf:type xsd:byte xsd:int", "'rdf:type'", "'rdf:type': [['v', 'xsd:byte']]",
      "", "datatype", "No value lies in exactly" },
    { COR_REGIME_RDF, "rdf:type xsd:byte xsd:int", "'rdf:type'", "'rdf:type': [['v', 'xsd:int']]",
      "", "" },
    { COR_REGIME_RDFS_EXT, "rdfs:domain rdfs:subClassOf :p :C :D",
      "'rdfs:domain', 'rdfs:subClassOf'",
      "'rdfs:domain': [[':p', ':C']], 'rdfs:subClassOf': [[':C', ':D']]", "", "ext1",
      "needs rdfs:domain to link :p to :D" },
    { COR_REGIME_RDFS_2001, "rdfs:subPropertyOf :p :q", "'rdfs:subPropertyOf', ':p'",
      "'rdfs:subPropertyOf': [[':p', ':q']], ':p': [['v', 'w']]", "", "4",
      "needs :q to link v to w" },
    { COR_REGIME_OWL2_RL, "rdf:type owl:disjointWith :C :D", "'rdf:type', 'owl:disjointWith'",
      "'owl:disjointWith': [[':C', ':D']], 'rdf:type': [['v', ':C'], ['v', ':D']]", "", "cax-dw",
      ":D" },
  };
  g_autoptr (CorGraph) nothing = read_turtle ("");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (CorInterpretation) world = new_named_world (
          cases[i].names, cases[i].properties, cases[i].extensions, cases[i].literals);
      g_autoptr (CorEvaluation) evaluation = evaluate (world, nothing, cases[i].regime);
      g_autofree char *broken = list_breaches (evaluation);

      g_assert_cmpstr (broken, ==, cases[i].broken);
      if (cases[i].message != NULL)
        test_assert_contains (cor_evaluation_get_breach (evaluation, 0)->message, cases[i].message);
      g_assert_cmpint (cor_evaluation_get_unchecked (evaluation) == NULL, ==,
                       cases[i].regime == COR_REGIME_SIMPLE);
    }
}

static void
test_cancelled (void)
{
  g_autoptr (CorInterpretation) world = new_relation (1);
  g_autoptr (CorGraph) graph = read_turtle ("_:x :p _:y .");
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  CorEvaluationRequest request = { cor_graph_get_dictionary (graph), cor_graph_get_store (graph) };
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (cor_evaluation_new (world, &request, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/evaluation/standard-form", test_standard_form);
  g_test_add_func ("/evaluation/sets", test_sets);
  g_test_add_func ("/evaluation/values", test_values);
  g_test_add_func ("/evaluation/against-trial", test_against_trial);
  g_test_add_func ("/evaluation/helpful-assignment", test_helpful_assignment);
  g_test_add_func ("/evaluation/conditions", test_conditions);
  g_test_add_func ("/evaluation/cancelled", test_cancelled);
  return g_test_run ();
}
