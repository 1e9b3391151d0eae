/* What a countermodel shows, and when there is none to offer. */

#include "model-support.h"

#define LOVERS                                                                                     \
  ":Poet rdfs:subClassOf :Person . :cyrano a :Poet ; :loves :roxane ; rdfs:label 'Cyrano <&>' ."   \
  ":loves rdfs:subPropertyOf :knows ; rdfs:domain :Admirer ; rdfs:range :Muse ."

static CorCountermodel *
refute (CorGraph *premises, const char *conclusion_text, CorRegime regime, GError **error)
{
  g_autoptr (CorGraph) conclusion = read_turtle (conclusion_text);
  g_autoptr (CorEntailment) entailment = ask (premises, conclusion, regime);

  g_assert_false (cor_entailment_holds (entailment));
  return cor_countermodel_new (entailment, NULL, error);
}

static void
test_descriptions (void)
{
  static const struct
  {
    const char *conclusion;
    const char *sentence;
    gboolean is_intensional;
  } cases[] = {
    { ":Admirer rdfs:subClassOf :Muse .",
      "In this world, Cyrano <&> is an Admirer and not a Muse." },
    { ":Person rdfs:subClassOf :Poet .", "_:x1 is a Person and not a Poet." },
    { ":knows rdfs:subPropertyOf :loves .", "knows links _:x1 to _:x2, and loves does not." },
    { ":loves rdfs:domain :Poet .", "loves links _:x1 to _:x2, and _:x1 is not a Poet." },
    { ":loves rdfs:range :Person .", "to roxane, and roxane is not a Person." },
    { ":roxane a :Person .", "roxane is not a Person." },
    { ":roxane :loves :cyrano .", "loves does not link roxane to Cyrano" },
    { "_:x :loves _:x .", "makes this true: _:x :loves _:x" },
    { ":roxane :loves 'x'^^xsd:int .", "loves does not link roxane to" },
    { ":roxane rdfs:subClassOf :roxane .", "rdfs:subClassOf does not link" },
    { ":loves rdfs:range rdfs:Resource .", "and yet rdfs:range does not link", TRUE },
    { ":knows rdfs:domain rdfs:Resource . :cyrano a :Person .", "and yet rdfs:domain", TRUE },
    { "xsd:int rdfs:subClassOf xsd:integer .", "and yet rdfs:subClassOf", TRUE },
    { ":loves rdfs:range rdfs:Resource . :roxane a :Poet .", "roxane is not a Poet." },
  };
  g_autoptr (CorGraph) premises = read_turtle (LOVERS);
  g_autoptr (CorNames) names = cor_names_new_for_graph (premises, COR_NAMES_LABELS);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (CorCountermodel) model =
          refute (premises, cases[i].conclusion, COR_REGIME_RDFS, &error);
      g_autofree char *sentence = NULL;
      g_autofree char *markup = NULL;

      g_assert_no_error (error);
      sentence = cor_countermodel_describe (model, names, COR_TEXT_PLAIN);
      markup = cor_countermodel_describe (model, names, COR_TEXT_MARKUP);
      test_assert_contains (sentence, cases[i].sentence);
      g_assert_null (strstr (markup, "<&>"));
      g_assert_cmpint (cor_countermodel_get_note (model) != NULL, ==, cases[i].is_intensional);
    }
}

static char *
list_resources (const CorInterpretation *world)
{
  GString *list = g_string_new (NULL);

  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (world); element++)
    if (cor_interpretation_get_flags (world, element) & COR_ELEMENT_RESOURCE)
      g_string_append_printf (list, "%s ", cor_interpretation_get_id (world, element));
  return g_string_free (list, FALSE);
}

static void
test_view (void)
{
  g_autoptr (CorGraph) premises = read_turtle (LOVERS);
  g_autoptr (CorGraph) shown = read_turtle (":cyrano a :Admirer .");
  g_autoptr (CorCountermodel) model =
      refute (premises, ":Admirer rdfs:subClassOf :Muse .", COR_REGIME_RDFS, NULL);
  g_autoptr (CorInterpretation) small = cor_countermodel_dup_view (model, 3);
  g_autoptr (CorInterpretation) large = cor_countermodel_dup_view (model, 100);
  g_autoptr (CorEvaluation) evaluation = evaluate (small, shown, COR_REGIME_SIMPLE);
  g_autoptr (CorGraph) path =
      read_turtle (":cyrano a :Poet, :Person . :Poet rdfs:subClassOf :Person .");
  g_autoptr (CorEvaluation) of_path = evaluate (large, path, COR_REGIME_SIMPLE);
  g_autofree char *few = list_resources (small);
  g_autofree char *all = list_resources (large);
  CorTriple absent;

  g_assert_cmpstr (few, ==, ":cyrano :Muse :Admirer ");
  g_assert_true (cor_evaluation_is_true (evaluation));
  test_assert_contains (all, ":roxane");
  g_assert_null (strstr (all, "rdf"));

  /* Of the path, only the shortcut is left out. */
  for (CorTripleId id = 0; id < 3; id++)
    g_assert_cmpint (cor_evaluation_is_triple_true (of_path, id), ==, id != 1);

  g_assert_true (cor_countermodel_get_absent_triple (model, &absent));
  g_assert_cmpuint (cor_interpretation_get_element (small, absent.subject), ==, 1);
  g_assert_cmpuint (absent.predicate, ==, COR_RDF_TYPE);
  g_assert_cmpuint (cor_interpretation_get_element (small, absent.object), ==, 2);
}

static void
test_none_to_offer (void)
{
  static const struct
  {
    CorRegime regime;
    const char *premises;
    const char *message;
  } cases[] = {
    { COR_REGIME_OWL2_RL, "", "under owl2-rl" },
    { COR_REGIME_RDFS_EXT, "", "under rdfs-ext" },
    { COR_REGIME_RDF, ":a a xsd:boolean .", ":a is an unknown value of a finite datatype" },

    /* The conclusion follows by cases, so any world that is offered would be wrong. */
    { COR_REGIME_RDFS,
      ":a a xsd:integer . xsd:negativeInteger rdfs:subClassOf :C . xsd:nonNegativeInteger "
      "rdfs:subClassOf :C .",
      "did not pass the check" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (CorGraph) premises = read_turtle (cases[i].premises);
      g_autoptr (GError) error = NULL;

      g_assert_null (refute (premises, ":a a :C .", cases[i].regime, &error));
      g_assert_error (error, COR_ERROR, COR_ERROR_LIMIT);
      test_assert_contains (error->message, cases[i].message);
    }
}

static void
test_unknown_integer (void)
{
  static const char *const conclusions[] = { ":a a xsd:nonNegativeInteger .",
                                             ":a a xsd:negativeInteger ." };
  g_autoptr (CorGraph) premises = read_turtle (":a a xsd:integer .");

  for (guint i = 0; i < G_N_ELEMENTS (conclusions); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (CorCountermodel) model =
          refute (premises, conclusions[i], COR_REGIME_RDFS, &error);

      g_assert_no_error (error);
      g_assert_nonnull (model);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/countermodel/descriptions", test_descriptions);
  g_test_add_func ("/countermodel/view", test_view);
  g_test_add_func ("/countermodel/none-to-offer", test_none_to_offer);
  g_test_add_func ("/countermodel/unknown-integer", test_unknown_integer);
  return g_test_run ();
}
