#include "config.h"

#include "cor-answer.h"
#include "cor-owl-advice.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define MAX_FAILING 100

static const CorPrefixes *
get_prefixes (const CorAnswer *self)
{
  return cor_names_get_prefixes (self->names);
}

static char *
spell_asked (const CorAnswer *self, CorTriple triple)
{
  GString *out = g_string_new (NULL);

  cor_answer_append_term (self, out, get_prefixes (self), triple.subject);
  g_string_append_c (out, ' ');
  if (triple.predicate == COR_RDF_TYPE)
    g_string_append_c (out, 'a');
  else
    cor_answer_append_term (self, out, get_prefixes (self), triple.predicate);
  g_string_append_c (out, ' ');
  cor_answer_append_term (self, out, get_prefixes (self), triple.object);
  return g_string_free (out, FALSE);
}

/* Returns how many variables have a value. */
static guint
append_match (GString *out, const CorAnswer *self, guint match, const char *separator)
{
  guint n_values = 0;

  for (guint i = 0; i < cor_entailment_get_n_variables (self->entailment); i++)
    {
      CorTerm variable = cor_entailment_get_variable (self->entailment, i);
      CorTerm value = cor_entailment_get_value (self->entailment, match, variable);

      if (value == variable)
        continue;
      g_string_append (out, n_values++ > 0 ? separator : "   ");
      cor_answer_append_term (self, out, NULL, variable);
      g_string_append (out, " = ");
      cor_append_term (out, cor_entailment_get_dictionary (self->entailment), get_prefixes (self),
                       value);
    }
  g_string_append_c (out, '\n');
  return n_values;
}

static void
append_matches (GString *out, const CorAnswer *self)
{
  guint n_others = cor_entailment_get_n_matches (self->entailment) - 1;
  g_autoptr (GString) witness = g_string_new (NULL);
  guint n_values = append_match (witness, self, 0, "\n   ");

  if (n_values == 0)
    return;

  g_string_append_printf (
      out, "\n%s\n%s",
      ngettext ("What its blank node stands for:", "What its blank nodes stand for:", n_values),
      witness->str);
  if (n_others > 0)
    g_string_append_printf (out, "\n%s\n", ngettext ("Another match:", "Other matches:", n_others));
  for (guint i = 1; i <= n_others; i++)
    append_match (out, self, i, ", ");
  if (cor_entailment_has_more_matches (self->entailment))
    g_string_append_printf (out, "   %s\n", _ ("… --matches N lists more."));
}

static void
append_proof (GString *out, const CorAnswer *self, const CorAnswerProof *proof)
{
  const char *argument = cor_entailment_get_argument (self->entailment, proof->index);
  g_autofree char *tree = cor_outline_to_text (proof->outline, COR_NOTATION_SENTENCE);
  g_autofree char *asked =
      spell_asked (self, cor_entailment_get_triple (self->entailment, proof->index));
  CorLastStep steps[2];
  guint n_steps = cor_entailment_get_last_steps (self->entailment, 0, proof->index, steps);

  g_string_append_c (out, '\n');
  /* Translators: %s is a triple. */
  g_string_append_printf (out, _ ("Why %s holds:"), asked);
  if (argument != NULL)
    g_string_append_printf (out, "\n%s", argument);
  g_string_append_printf (out, "\n%s", tree);

  for (guint i = 0; i < n_steps; i++)
    {
      g_autofree char *result = spell_asked (self, steps[i].conclusion);

      g_string_append_printf (out, "%s (%s): %s\n", steps[i].rule->id,
                              cor_rule_get_name (steps[i].rule), result);
    }
}

static void
append_omissions (GString *out, const CorAnswer *self)
{
  g_autofree char *n_asserted = cor_spell_count (self->n_asserted);
  g_autofree char *n_unproved = cor_spell_count (self->n_unproved);

  if (self->n_asserted > 0)
    {
      g_string_append_printf (g_string_append_c (out, '\n'),
                              ngettext ("%s triple matches an asserted one, and needs no proof.",
                                        "%s triples match asserted ones, and need no proof.",
                                        self->n_asserted),
                              n_asserted);
      g_string_append_c (out, '\n');
    }
  if (self->n_unproved > 0)
    {
      g_string_append_printf (g_string_append_c (out, '\n'),
                              ngettext ("%s proof is left out: --limit N shows more.",
                                        "%s proofs are left out: --limit N shows more.",
                                        self->n_unproved),
                              n_unproved);
      g_string_append_c (out, '\n');
    }
}

static void
append_yes (GString *out, const CorAnswer *self)
{
  if (self->clash != NULL)
    {
      g_autofree char *tree = cor_outline_to_text (self->clash, COR_NOTATION_SENTENCE);

      g_string_append_printf (out, "\n%s\n%s", _ ("Why the input is inconsistent:"), tree);
    }

  append_matches (out, self);
  for (guint i = 0; i < self->proofs->len; i++)
    append_proof (out, self, &g_array_index (self->proofs, CorAnswerProof, i));

  append_omissions (out, self);
}

static void
append_failing (GString *out, const CorAnswer *self, guint index)
{
  g_autofree char *asked = spell_asked (self, cor_entailment_get_triple (self->entailment, index));
  CorSource source;

  g_string_append_printf (out, "   %s", asked);
  if (cor_graph_get_source (self->conclusion, index, 0, &source))
    {
      g_autofree char *place = cor_describe_source (self->conclusion, source);

      g_string_append_printf (out, "  (%s)", place);
    }
  g_string_append_c (out, '\n');
}

static gboolean
fails (const CorAnswer *self, guint index)
{
  return cor_entailment_get_standing (self->entailment, index) == COR_STANDING_FAILS;
}

static void
append_failures (GString *out, const CorAnswer *self)
{
  guint n_triples = cor_entailment_get_n_triples (self->entailment);
  g_autofree guint *n_failing = g_new0 (guint, n_triples); /* by part */
  g_autoptr (GString) alone = g_string_new (NULL);
  g_autoptr (GString) together = g_string_new (NULL);
  guint n_alone = 0, n_together = 0;

  for (guint i = 0; i < n_triples; i++)
    n_failing[cor_entailment_get_part (self->entailment, i)] += fails (self, i);

  for (guint i = 0; i < n_triples; i++)
    {
      gboolean is_alone = n_failing[cor_entailment_get_part (self->entailment, i)] == 1;

      if (fails (self, i) && (is_alone ? n_alone++ : n_together++) < MAX_FAILING)
        append_failing (is_alone ? alone : together, self, i);
    }

  if (n_alone > 0)
    g_string_append_printf (out, "\n%s\n%s%s",
                            ngettext ("This triple fails:", "These triples fail:", n_alone),
                            alone->str, n_alone > MAX_FAILING ? "   …\n" : "");
  if (n_together > 0)
    g_string_append_printf (out, "\n%s\n%s%s",
                            _ ("No values for the blank nodes fit all of these triples:"),
                            together->str, n_together > MAX_FAILING ? "   …\n" : "");
}

char *
cor_answer_to_text (const CorAnswer *self)
{
  const char *explanation = cor_entailment_get_explanation (self->entailment);
  CorRegime regime = cor_closure_get_regime (cor_entailment_get_closure (self->entailment));
  GString *out = g_string_new (NULL);

  g_string_append_printf (out, "%s (%s).\n", cor_entailment_get_headline (self->entailment),
                          cor_regime_get_name (regime));
  if (explanation != NULL)
    g_string_append_printf (out, "%s\n", explanation);

  append_failures (out, self);
  if (cor_entailment_holds (self->entailment))
    append_yes (out, self);
  else
    cor_append_owl_advice (out, cor_entailment_get_closure (self->entailment), self->names);
  return g_string_free (out, FALSE);
}
