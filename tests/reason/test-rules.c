#include "cor-instance.h"
#include "cor-loader.h"
#include "cor-rule-table.h"
#include "test-support.h"

typedef struct
{
  CorRegime regime;
  GStrv fields; /* the rule's id, the graph and the conclusion */
} Example;

typedef struct
{
  const char *id;
  const char *shown_id;
  GHashTable *covered;
  gboolean applies;
} Watch;

static GArray *examples;

static void
add_examples (const char *line, GStrv regimes)
{
  for (; *regimes != NULL; regimes++)
    {
      Example example = { .fields = g_strsplit (line, "|", -1) };

      g_assert_true (cor_regime_parse (*regimes, &example.regime, NULL));
      g_assert_cmpuint (g_strv_length (example.fields), ==, 3);
      for (guint i = 0; i < 3; i++)
        g_strstrip (example.fields[i]);
      g_array_append_val (examples, example);
    }
}

static void
read_examples (void)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "reason", "rules.txt", NULL);
  g_autofree char *text = NULL;
  g_auto (GStrv) lines = NULL;
  g_auto (GStrv) regimes = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  lines = g_strsplit (text, "\n", -1);
  examples = g_array_new (FALSE, FALSE, sizeof (Example));
  for (char **line = lines; *line != NULL; line++)
    if (**line == '[')
      {
        g_strfreev (regimes);
        regimes = g_strsplit (g_strstrip (g_strdelimit (*line, "[]", ' ')), " ", -1);
      }
    else if (**line != '#' && **line != '\0')
      add_examples (*line, regimes);
}

static gboolean
have_same_patterns (const CorRule *a, const CorRule *b)
{
  g_autofree char *first = cor_rule_dup_pattern (a);
  g_autofree char *second = cor_rule_dup_pattern (b);

  return g_str_equal (first, second);
}

static gboolean
watch_instance (const CorInstance *instance, gpointer data)
{
  Watch *watch = data;

  if (g_str_equal (instance->rule->id, watch->id) ||
      g_str_equal (instance->rule->id, watch->shown_id))
    {
      watch->applies = TRUE;
      g_hash_table_add (watch->covered, (gpointer) instance->rule);
    }
  return TRUE;
}

/* Proofs never show a restated rule, but the one that says the same. */
static const char *
get_shown_id (const Example *example, GHashTable *covered)
{
  const CorRule *rule = cor_regime_find_rule (example->regime, example->fields[0]);
  guint n_rules;
  const CorRule *const *rules = cor_regime_get_rules (example->regime, &n_rules);

  g_assert_nonnull (rule);
  if (rule->kind != COR_RULE_RESTATED)
    return rule->id;

  g_hash_table_add (covered, (gpointer) rule);
  for (guint i = 0; i < n_rules; i++)
    if (rules[i]->kind != COR_RULE_RESTATED && have_same_patterns (rules[i], rule))
      return rules[i]->id;
  g_error ("%s restates no rule", rule->id);
}

/* Those that the examples use: with all of them, each closure takes several times as long. */
static CorDatatypes
choose_datatypes (void)
{
  static const CorTerm used[] = { COR_XSD_INTEGER, COR_XSD_DECIMAL, COR_XSD_BYTE,
                                  COR_RDF_PLAIN_LITERAL };
  CorDatatypes datatypes = COR_DATATYPES_NONE;

  for (guint i = 0; i < G_N_ELEMENTS (used); i++)
    datatypes = cor_datatypes_with (datatypes, used[i]);
  return datatypes;
}

static gboolean
applies (const Example *example, CorGraph *graph, const CorTriple *without, GHashTable *covered)
{
  CorClosureOptions options = { example->regime, choose_datatypes (), .without = without,
                                .n_without = without != NULL };
  g_autoptr (CorClosure) closure = cor_closure_new (graph, &options, NULL, NULL, NULL);
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (cor_closure_get_dictionary (closure));
  g_autoptr (CorClosure) asked = NULL;
  Watch watch = { example->fields[0], get_shown_id (example, covered), covered };
  CorTriple conclusion;
  CorOverlay overlay = { layer, &conclusion, 1,
                         .value_steps = cor_regime_find_rule (example->regime, watch.id)->kind ==
                                        COR_RULE_VALUE_STEP };

  if (g_str_equal (example->fields[2], "false"))
    {
      cor_closure_foreach_clash (closure, watch_instance, &watch);
      g_assert_cmpint (cor_closure_is_consistent (closure), ==, !watch.applies);
      return watch.applies;
    }

  g_assert_true (cor_parse_triple (example->fields[2], cor_graph_get_prefixes (graph), NULL, layer,
                                   &conclusion, NULL));
  asked = cor_closure_extend (closure, &overlay, NULL, NULL);
  if (cor_store_contains (cor_closure_get_store (asked), conclusion))
    cor_closure_foreach_instance (asked, conclusion, watch_instance, &watch);
  return watch.applies;
}

/* Whatever is asked about is a resource, and then has all that resources have. */
static gboolean
holds_of_any_term (const Example *example)
{
  return g_str_has_suffix (example->fields[2], "a rdfs:Resource") ||
         g_str_equal (example->fields[0], "eq-ref") || g_str_equal (example->fields[0], "GrdfD1");
}

static void
try_example (const Example *example, GHashTable *covered)
{
  g_autofree char *text =
      g_strconcat (TEST_PREFIXES, example->fields[1], *example->fields[1] ? " ." : "", NULL);
  g_autoptr (CorGraph) graph = cor_load_text ("example.ttl", text, -1, NULL, NULL, NULL);
  const CorStore *asserted = cor_graph_get_store (graph);

  if (!applies (example, graph, NULL, covered))
    g_test_fail_printf ("%s does not give %s", example->fields[0], example->fields[2]);

  for (CorTripleId id = 0; id < cor_store_get_size (asserted) && !holds_of_any_term (example); id++)
    if (applies (example, graph, (CorTriple[]){ cor_store_get (asserted, id) }, covered))
      g_test_fail_printf ("%s does without triple %u", example->fields[0], id + 1);
}

/* The rules about values, and those that end an entailment, are tested with entailment. */
static gboolean
needs_example (const CorRule *rule)
{
  const CorRule *tables[] = { cor_rules_value_d, cor_rules_value_rdf, cor_rules_value_rdfs };

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    for (const CorRule *other = tables[i]; other->id != NULL; other++)
      if (other == rule)
        return FALSE;
  return rule->kind != COR_RULE_MATCHING;
}

static void
test_examples (gconstpointer data)
{
  CorRegime regime = GPOINTER_TO_UINT (data);
  g_autoptr (GHashTable) covered = g_hash_table_new (NULL, NULL);
  guint n_rules;
  const CorRule *const *rules = cor_regime_get_rules (regime, &n_rules);

  for (guint i = 0; i < examples->len; i++)
    if (g_array_index (examples, Example, i).regime == regime)
      try_example (&g_array_index (examples, Example, i), covered);

  for (guint i = 0; i < n_rules; i++)
    if (needs_example (rules[i]) && !g_hash_table_contains (covered, rules[i]))
      g_test_fail_printf ("A rule %s has no example", rules[i]->id);
}

static gboolean
has_variable (const CorRule *rule, char letter)
{
  g_autofree char *pattern = cor_rule_dup_pattern (rule);

  return strstr (pattern, (char[]){ '?', letter, '\0' }) != NULL;
}

/* A step must leave no gap in its sentence. */
static void
check_sentence (const CorRule *rule)
{
  g_assert_true (g_ascii_isupper (rule->name[0]));
  g_assert_true (g_str_has_suffix (rule->sentence, "."));

  for (const char *gap = strchr (rule->sentence, '{'); gap != NULL; gap = strchr (gap + 1, '{'))
    {
      gboolean is_of_conclusion = strchr ("spo", gap[1]) != NULL && !cor_rule_is_clash (rule);
      gboolean is_one_of_many = strchr ("mnv", gap[1]) != NULL &&
                                (rule->list == COR_LIST_EACH || rule->list == COR_LIST_CHAIN);

      if (gap[2] != '}' || is_one_of_many || !(has_variable (rule, gap[1]) || is_of_conclusion))
        g_test_fail_printf ("The sentence of %s has the gap %.3s", rule->id, gap);
    }
}

static void
test_sentences (void)
{
  for (CorRegime regime = 0; regime < COR_N_REGIMES; regime++)
    {
      guint n_rules;
      const CorRule *const *rules = cor_regime_get_rules (regime, &n_rules);

      for (guint i = 0; i < n_rules; i++)
        check_sentence (rules[i]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  read_examples ();
  for (CorRegime regime = COR_REGIME_RDF; regime < COR_N_REGIMES; regime++)
    {
      g_autofree char *path = g_strconcat ("/rules/examples/", cor_regime_get_name (regime), NULL);

      g_test_add_data_func (path, GUINT_TO_POINTER (regime), test_examples);
    }
  g_test_add_func ("/rules/sentences", test_sentences);
  return g_test_run ();
}
