#include "cor-wording.h"
#include "sample.h"

static void
assert_words (const char *turtle, CorNotation notation, CorTextFormat format, const char *expected)
{
  g_autoptr (CorGraph) graph = sample_load (turtle);
  g_autoptr (CorNames) names = cor_names_new_for_graph (graph, COR_NAMES_LABELS);
  g_autofree char *words =
      cor_word_triple (names, cor_store_get (cor_graph_get_store (graph), 0), notation, format);

  g_assert_cmpstr (words, ==, expected);
}

/* Of the first triple. */
static void
assert_sentence (const char *turtle, const char *expected)
{
  assert_words (turtle, COR_NOTATION_SENTENCE, COR_TEXT_PLAIN, expected);
}

static void
assert_dl (const char *turtle, const char *expected)
{
  assert_words (turtle, COR_NOTATION_DL, COR_TEXT_PLAIN, expected);
}

static void
test_sentences (void)
{
  assert_sentence (":x a :Pear .", "x is a Pear");
  assert_sentence (":x a :Apple .", "x is an Apple");
  assert_sentence (":x a :University .", "x is a University");
  assert_sentence (":x a :HVAC .", "x is an HVAC");
  assert_sentence (":Pear rdfs:subClassOf :Fruit .", "Pear is a kind of Fruit");
  assert_sentence (":ada :picks 12 .", "ada picks 12");
  assert_sentence (":ada :says 'hi'@en .", "ada says \"hi\"@en");
  assert_sentence (":A owl:unionOf _:l . _:l rdf:first :B ; rdf:rest (:C :D) .",
                   "A is the union of B, C and D");
}

#define SOME "owl:onProperty :hasTopping ; owl:someValuesFrom :Cheese"

static void
test_class_expressions (void)
{
  assert_sentence (":M rdfs:subClassOf _:r . _:r " SOME " .", "Every M hasTopping some Cheese");
  assert_words (":m a _:r . _:r " SOME " .", COR_NOTATION_SENTENCE, COR_TEXT_MARKUP,
                "<b>m</b> <i>hasTopping some Cheese</i>");
  assert_sentence (":m a _:c . _:c owl:intersectionOf ([ " SOME " ] :Pizza) .",
                   "m is a Pizza that hasTopping some Cheese");
  assert_sentence (":m a _:r . _:r owl:onProperty :grownIn ; owl:hasValue :Kent .",
                   "m is grownIn Kent");
  assert_sentence (":m a _:r . _:r owl:onProperty :colour ; owl:maxCardinality 1 .",
                   "m has colour max 1");
  assert_sentence (":m a _:c . _:c owl:complementOf :Apple .", "m is not an Apple");
  assert_sentence (":m a _:c . _:c owl:oneOf (:a :b) .", "m is one of {a, b}");
}

static void
test_dl (void)
{
  assert_dl (":x a :Pear .", "Pear(x)");
  assert_dl (":ada :picks :x .", "picks(ada, x)");
  assert_dl (":picks rdfs:domain :Picker .", "dom(picks, Picker)");
  assert_dl (":A rdfs:subClassOf owl:Nothing .", "A ⊑ ⊥");
  assert_dl (":M rdfs:subClassOf _:r . _:r " SOME " .", "M ⊑ ∃hasTopping.Cheese");
  assert_dl (":A a rdfs:Class .", ":A a rdfs:Class");
}

static void
test_text_stays_text (void)
{
  const char *turtle = ":x a :A . :x rdfs:label '<b>&{o}\\u001b[2J\\nend' .";

  assert_sentence (turtle, "<b>&{o}\uFFFD[2J end is an A");
  assert_words (turtle, COR_NOTATION_SENTENCE, COR_TEXT_MARKUP,
                "<b>&lt;b&gt;&amp;{o}\uFFFD[2J end</b> is an <b>A</b>");
  assert_words ("<urn:x> a :A .", COR_NOTATION_TURTLE, COR_TEXT_MARKUP, "&lt;urn:x&gt; a :A");
}

static void
test_cycles (void)
{
  assert_sentence (":x a _:c . _:c owl:complementOf _:c .", "x is not a (not …)");
  assert_sentence (":x :p _:l . _:l rdf:first :a ; rdf:rest _:l .", "x p (a)");
}

static void
test_labels (void)
{
  assert_sentence (":x a :A . :A rdfs:label 'Birne'@de, 'Pear'@en-GB .", "x is a Pear");
  assert_sentence (":x a :Pear . :Pear rdfs:label 'Birne'@de .", "x is a Pear");
  assert_sentence (":x a :C17 . :C17 rdfs:label 'Birne'@de .", "x is a Birne");
  assert_sentence (":x a :Pear . :Pear rdfs:label ' ' .", "x is a Pear");
}

static void
test_namesakes (void)
{
  assert_sentence (":a :p :b . :a rdfs:label 'Tom' . :b rdfs:label ' Tom' .",
                   "Tom (:a) p Tom (:b)");
  assert_sentence (":a <http://a.example/x/one> <http://a.example/y/one> .", "a x/one y/one");
  assert_sentence (":a <http://a.example/x/y/z> <http://b.example/x/y/z> .",
                   "a <http://a.example/x/y/z> <http://b.example/x/y/z>");
  assert_sentence (":Pear rdfs:seeAlso <http://a.example/wiki/Pear> .",
                   "Pear rdfs:seeAlso wiki/Pear");
  assert_sentence (":a :hasPart :Part . :hasPart rdfs:label 'Part' . :Part a owl:Class .",
                   "a Part (:hasPart) Part");
  assert_sentence (":Agent :p <http://xmlns.com/foaf/0.1/Agent> .", "Agent p foaf:Agent");
  assert_sentence ("@prefix foaf: <urn:other:> . :Agent :p <http://xmlns.com/foaf/0.1/Agent> .",
                   "Agent p 0.1/Agent");
}

static void
test_names_are_unique (void)
{
  static const char *const folders[] = { "http://example.org/", "http://example.org/a/",
                                         "urn:a:", "http://a.example/a#" };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) turtle = g_string_new (NULL);
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (CorNames) names = NULL;

  for (guint i = 0; i < 200; i++)
    g_string_append_printf (turtle, "<%sn%u> %s 'n%u' .\n", folders[i % 4], i / 4,
                            g_rand_boolean (random) ? "rdfs:label" : "rdf:value",
                            g_rand_int_range (random, 0, 50));
  graph = sample_load (turtle->str);
  names = cor_names_new_for_graph (graph, COR_NAMES_LABELS);
  for (CorTripleId id = 0; id < 200; id++)
    g_assert_true (g_hash_table_add (
        seen, cor_names_dup_name (names, cor_store_get (cor_graph_get_store (graph), id).subject)));
}

/* The gaps of a rule's sentence are its own variables, or the conclusion's terms. */
static void
test_rule_sentences (void)
{
  g_autoptr (GRegex) gap = g_regex_new ("\\{([a-z])\\}", 0, 0, NULL);

  for (CorRegime regime = 0; regime < COR_N_REGIMES; regime++)
    {
      guint n_rules;
      const CorRule *const *rules = cor_regime_get_rules (regime, &n_rules);

      for (guint i = 0; i < n_rules; i++)
        {
          g_autofree char *pattern = cor_rule_dup_pattern (rules[i]);
          g_autoptr (GMatchInfo) match = NULL;

          for (g_regex_match (gap, rules[i]->sentence, 0, &match); g_match_info_matches (match);
               g_match_info_next (match, NULL))
            {
              g_autofree char *letter = g_match_info_fetch (match, 1);
              g_autofree char *variable = g_strconcat ("?", letter, NULL);

              if (strstr ("spo", letter) == NULL)
                test_assert_contains (pattern, variable);
            }
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/wording/sentences", test_sentences);
  g_test_add_func ("/wording/class-expressions", test_class_expressions);
  g_test_add_func ("/wording/dl", test_dl);
  g_test_add_func ("/wording/text-stays-text", test_text_stays_text);
  g_test_add_func ("/wording/cycles", test_cycles);
  g_test_add_func ("/wording/rule-sentences", test_rule_sentences);
  g_test_add_func ("/names/labels", test_labels);
  g_test_add_func ("/names/namesakes", test_namesakes);
  g_test_add_func ("/names/are-unique", test_names_are_unique);
  return g_test_run ();
}
