#include "cor-regime.h"

#include <stdio.h>

/* Prints docs/rules.md from the rule table. */

#define MAX_CONCLUSIONS_IN_A_CELL 4

static const char introduction[] = "# Rules\n"
                                   "\n"
                                   "Every rule that Corollary applies, by the id that proofs show. "
                                   "This page is made from the rule\n"
                                   "table in `src/reason/rules` by `ninja -C _build "
                                   "update-rule-reference`, and a test fails when it is\n"
                                   "out of date.\n"
                                   "\n"
                                   "## Regimes\n"
                                   "\n";

static const char conventions[] =
    "\n"
    "## How to read a rule\n"
    "\n"
    "- `?x` is a variable. A rule that concludes *false* finds a clash: the graph is "
    "inconsistent.\n"
    "- Where a regime keeps only legal RDF, a rule does not apply if its conclusion would have a\n"
    "  literal as the subject, or anything but an IRI as the predicate.\n"
    "- A rule that would hold for endlessly many terms, such as every `rdf:_n` or every literal, "
    "is\n"
    "  applied to those that occur in the graph or in a question, and to `rdf:_1`.\n"
    "- A list is a path along `rdf:rest` to `rdf:nil`, through at least one cell and through none\n"
    "  twice. Where cells have several `rdf:first` or `rdf:rest`, the first 64 readings are used.\n"
    "- Cardinalities are compared by value, so `1` does as well as "
    "`\"1\"^^xsd:nonNegativeInteger`.\n";

static const char *const notes[] = {
  [COR_RULE_VALUE_STEP] = "Serves `entails`, `explain` and `check`, but not `closure`.",
  [COR_RULE_ON_DEMAND] = "Stored only where a clash or a question needs it.",
  [COR_RULE_QUESTION] = "Applies to the terms of a question.",
  [COR_RULE_RESTATED] = "Proofs show the RDFS rule that says the same.",
  [COR_RULE_MATCHING] = "Only as a last step of an entailment.",
};

static gboolean
has_rule (CorRegime regime, const CorRule *rule)
{
  guint n_rules;
  const CorRule *const *rules = cor_regime_get_rules (regime, &n_rules);

  for (guint i = 0; i < n_rules; i++)
    if (rules[i] == rule)
      return TRUE;
  return FALSE;
}

/* The last regime before @regime whose rules it has all of, or `simple`. */
static CorRegime
find_contained_regime (CorRegime regime)
{
  CorRegime found = COR_REGIME_SIMPLE;

  for (CorRegime earlier = 0; earlier < regime; earlier++)
    {
      guint n_rules;
      const CorRule *const *rules = cor_regime_get_rules (earlier, &n_rules);

      while (n_rules > 0 && has_rule (regime, rules[n_rules - 1]))
        n_rules--;
      if (n_rules == 0)
        found = earlier;
    }
  return found;
}

/* Patterns are set as code, and conditions as text with their variables and names as code. */
static void
print_words (const char *text)
{
  g_autoptr (GRegex) terms = g_regex_new (
      "(?:\\?\\w|\\w+:\\w+)(?:(?: a(?= \\S+:| \\?))? (?:\\?\\w|\\w+:\\w+))*", 0, 0, NULL);
  g_autofree char *marked = g_regex_replace (terms, text, -1, 0, "`\\0`", 0, NULL);

  fputs (marked, stdout);
}

static void
print_parts (GStrv parts)
{
  for (guint i = 0; parts[i] != NULL; i++)
    {
      fputs (i > 0 ? "<br>" : "", stdout);
      print_words (parts[i]);
    }
}

static void
print_sentence (const CorRule *rule)
{
  g_autoptr (GRegex) gaps = g_regex_new ("\\{(\\w)\\}", 0, 0, NULL);
  g_autofree char *marked = g_regex_replace (gaps, rule->sentence, -1, 0, "*\\1*", 0, NULL);

  printf ("**%s.** %s", rule->name, marked);
  if (notes[rule->kind] != NULL)
    printf (" (%s)", notes[rule->kind]);
}

static void
print_row (const CorRule *rule)
{
  g_auto (GStrv) body = cor_rule_dup_body (rule);
  g_auto (GStrv) head = cor_rule_dup_head (rule);

  printf ("| `%s` | ", rule->id);
  print_parts (body);
  printf (" | ");
  if (rule->n_conclusions > MAX_CONCLUSIONS_IN_A_CELL)
    printf ("the %u triples below", rule->n_conclusions);
  else if (cor_rule_is_clash (rule))
    printf ("*false*");
  else
    print_parts (head);
  printf (" | ");
  print_sentence (rule);
  printf (" |\n");
}

static void
print_axioms (const CorRule *rule)
{
  g_auto (GStrv) head = cor_rule_dup_head (rule);

  printf ("\nThe triples of `%s`:\n\n```turtle\n", rule->id);
  for (guint i = 0; head[i] != NULL; i++)
    printf ("%s .\n", head[i]);
  printf ("```\n");
}

static void
print_rules (CorRegime regime)
{
  CorRegime contained = find_contained_regime (regime);
  guint n_rules;
  const CorRule *const *rules = cor_regime_get_rules (regime, &n_rules);

  printf ("\n## `%s`\n\n", cor_regime_get_name (regime));
  if (n_rules == 0)
    {
      printf ("No rules.\n");
      return;
    }
  if (contained != COR_REGIME_SIMPLE)
    printf ("The rules of [`%s`](#%s), and these.\n\n", cor_regime_get_name (contained),
            cor_regime_get_name (contained));

  printf ("| id | if | then | in words |\n| --- | --- | --- | --- |\n");
  for (guint i = 0; i < n_rules; i++)
    if (!has_rule (contained, rules[i]))
      print_row (rules[i]);
  for (guint i = 0; i < n_rules; i++)
    if (!has_rule (contained, rules[i]) && rules[i]->n_conclusions > MAX_CONCLUSIONS_IN_A_CELL)
      print_axioms (rules[i]);
}

int
main (void)
{
  fputs (introduction, stdout);
  printf ("| `--regime` | for | triples | is a “no” complete? |\n| --- | --- | --- | --- |\n");
  for (CorRegime regime = 0; regime < COR_N_REGIMES; regime++)
    printf ("| [`%s`](#%s) | %s | %s | %s %s |\n", cor_regime_get_name (regime),
            cor_regime_get_name (regime), cor_regime_get_purpose (regime),
            cor_regime_is_generalized (regime) ? "generalized" : "legal RDF",
            cor_regime_is_complete (regime) ? "Yes." : "No.", cor_regime_get_caveat (regime));

  fputs (conventions, stdout);
  for (CorRegime regime = 0; regime < COR_N_REGIMES; regime++)
    print_rules (regime);
  return 0;
}
