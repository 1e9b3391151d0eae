#include "config.h"

#include "cor-reports.h"

#include "cor-advice.h"
#include "cor-countermodel.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define MAX_MATCHES 100
/* A question from a file may be a whole ontology. */
#define MAX_PROOFS 200
#define MAX_LIT_TRIPLES 30

typedef struct
{
  const CorBrief *brief;
  CorReport *report;
  CorEntailment *entailment;
  CorNames *names;
  guint match;
} Answer;

CorEntailment *
cor_ask_question (const CorSnapshot *snapshot,
                  const char *question,
                  guint max_matches,
                  GCancellable *cancellable,
                  GError **error)
{
  const CorGraph *graph = cor_snapshot_get_graph (snapshot);
  CorLoadOptions options = { .from = "turtle",
                             .base = cor_graph_get_n_files (graph) > 0
                                         ? cor_graph_get_file (graph, 0)->uri
                                         : NULL,
                             .prefixes = cor_names_get_prefixes (snapshot->names),
                             .final_dot_is_optional = TRUE };
  g_autoptr (CorGraph) conclusion = NULL;

  if (snapshot->is_provisional)
    {
      g_set_error_literal (error, COR_ERROR, COR_ERROR_LIMIT, _ ("Reasoning has not finished."));
      return NULL;
    }

  if (g_str_has_prefix (question, "file:///"))
    conclusion =
        cor_load_files ((const char *const[]){ question, NULL }, NULL, NULL, cancellable, error);
  else
    conclusion = cor_load_text (_ ("Question"), question, -1, &options, cancellable, error);

  if (conclusion == NULL)
    return NULL;
  return cor_entailment_new (snapshot->closure, conclusion, max_matches, cancellable, error);
}

static char *
word_binding (const Answer *answer, guint match, guint index)
{
  CorTerm variable = cor_entailment_get_variable (answer->entailment, index);
  CorTerm value = cor_entailment_get_value (answer->entailment, match, variable);
  g_autofree char *label =
      cor_spell_line (cor_entailment_get_variable_label (answer->entailment, index), -1, 40);
  g_autofree char *name = cor_names_dup_name (answer->names, value);

  if (value == variable)
    return NULL;
  /* Translators: a blank node of the question, and the term that it matched. */
  return g_markup_printf_escaped (_ ("_:%s stands for <b>%s</b>"), label, name);
}

static void
add_witness (const Answer *answer)
{
  CorSection *section = cor_report_add_section (answer->report, _ ("Blank Nodes"), NULL);

  for (guint i = 0; i < cor_entailment_get_n_variables (answer->entailment); i++)
    {
      char *markup = word_binding (answer, answer->match, i);

      if (markup != NULL)
        cor_section_take_row (section, markup);
    }
}

static void
add_other_matches (const Answer *answer)
{
  CorSection *section = cor_report_add_section (answer->report, _ ("Other Matches"),
                                                cor_entailment_has_more_matches (answer->entailment)
                                                    ? _ ("There are more than are listed here.")
                                                    : NULL);

  for (guint match = 0; match < cor_entailment_get_n_matches (answer->entailment); match++)
    {
      g_autoptr (GString) markup = g_string_new (NULL);
      guint n_lines = 0;

      for (guint i = 0; i < cor_entailment_get_n_variables (answer->entailment) && n_lines < 6; i++)
        {
          CorTerm variable = cor_entailment_get_variable (answer->entailment, i);
          g_autofree char *line = NULL;

          if (cor_entailment_get_value (answer->entailment, match, variable) !=
              cor_entailment_get_value (answer->entailment, answer->match, variable))
            line = word_binding (answer, match, i);
          if (line != NULL)
            g_string_append_printf (markup, "%s%s", n_lines++ > 0 ? "\n" : "", line);
        }
      if (n_lines > 0)
        cor_row_set_link (cor_section_take_row (section, g_strdup (markup->str)), "win.show-match",
                          g_variant_new_uint32 (match));
    }
}

/* What a proof of the instance leaves unsaid about the triple that was asked. */
static char *
describe_last_steps (const Answer *answer, guint index)
{
  CorLastStep steps[2];
  guint n_steps = cor_entailment_get_last_steps (answer->entailment, answer->match, index, steps);
  GString *text = g_string_new (cor_entailment_get_argument (answer->entailment, index));

  for (guint i = 0; i < n_steps; i++)
    {
      g_autofree char *triple = cor_word_triple (answer->names, steps[i].conclusion,
                                                 COR_NOTATION_SENTENCE, COR_TEXT_PLAIN);

      if (i > 0)
        g_string_append_c (text, '\n');
      /* Translators: a rule's id, its name, and a triple as a sentence. */
      g_string_append_printf (text, _ ("Then by %s (%s): %s"), steps[i].rule->id,
                              cor_rule_get_name (steps[i].rule), triple);
    }
  return g_string_free (text, text->len == 0);
}

static gboolean
add_proof (const Answer *answer, CorRow *row, guint index, GError **error)
{
  g_autoptr (CorProof) proof = cor_entailment_prove (answer->entailment, answer->match, index,
                                                     answer->brief->cancellable, error);
  const CorInstance *last;

  if (proof == NULL)
    return FALSE;

  last = cor_proof_get_conclusion (proof)->instance;
  row->rule = last != NULL ? last->rule->id : NULL;
  row->detail = describe_last_steps (answer, index);
  row->topic = cor_topic_new_proof (proof, row->detail);
  row->topic->names = cor_names_ref (answer->names);
  return TRUE;
}

static gboolean
add_holding_triples (const Answer *answer, const char *title, GError **error)
{
  CorSection *section = cor_report_add_section (answer->report, title, NULL);
  g_autoptr (GArray) marks = g_array_new (FALSE, FALSE, sizeof (CorMark));

  for (guint i = 0; i < cor_entailment_get_n_triples (answer->entailment); i++)
    {
      CorStanding standing = cor_entailment_get_standing (answer->entailment, i);
      CorTriple triple = cor_entailment_get_instance (answer->entailment, answer->match, i);
      CorRow *row;

      if ((standing != COR_STANDING_MATCHED && standing != COR_STANDING_REFUTED) ||
          cor_entailment_is_definition (answer->entailment, i))
        continue;

      row = cor_section_take_row (
          section, cor_word_triple (answer->names, triple, COR_NOTATION_SENTENCE, COR_TEXT_MARKUP));
      if (cor_section_get_n_rows (section) > MAX_PROOFS && standing == COR_STANDING_MATCHED)
        {
          g_autofree char *text =
              cor_spell_triple (cor_names_get_dictionary (answer->names), NULL, triple);

          row->topic = cor_topic_new_triple (text);
        }
      else if (!add_proof (answer, row, i, error))
        return FALSE;

      if (standing == COR_STANDING_MATCHED && marks->len < MAX_LIT_TRIPLES)
        g_array_append_vals (marks, &(CorMark){ triple, .rule = row->rule }, 1);
    }

  if (marks->len > 0)
    cor_report_take_highlight (answer->report,
                               cor_highlight_new (answer->brief->snapshot,
                                                  cor_names_get_dictionary (answer->names), marks));
  return TRUE;
}

static gboolean
has_variable (const CorEntailment *entailment, CorTriple triple)
{
  return cor_entailment_is_variable (entailment, triple.subject) ||
         cor_entailment_is_variable (entailment, triple.object);
}

/* Whether it means the same outside the question, and so can be explained by itself. */
static gboolean
stands_alone (const CorEntailment *entailment, CorTriple triple)
{
  return cor_entailment_find_label (entailment, triple.subject) == NULL &&
         cor_entailment_find_label (entailment, triple.object) == NULL;
}

static gboolean
add_failing_triples (const Answer *answer, GError **error)
{
  CorSection *section = cor_report_add_section (answer->report, _ ("The Part That Fails"), NULL);
  CorTriple triple = { 0 };

  for (guint i = 0; i < cor_entailment_get_n_triples (answer->entailment); i++)
    if (cor_entailment_get_standing (answer->entailment, i) == COR_STANDING_FAILS)
      {
        g_autofree char *text = NULL;
        CorRow *row;

        triple = cor_entailment_get_triple (answer->entailment, i);
        text = cor_spell_triple (cor_names_get_dictionary (answer->names), NULL, triple);
        row = cor_section_take_row (
            section,
            cor_word_triple (answer->names, triple, COR_NOTATION_SENTENCE, COR_TEXT_MARKUP));
        row->tone = COR_TONE_WARNING;
        if (stands_alone (answer->entailment, triple))
          row->topic = cor_topic_new_triple (text);
        else if (has_variable (answer->entailment, triple) && section->note == NULL)
          section->note = g_strdup (
              _ ("Nothing that the blank nodes could stand for makes all of this follow."));
      }

  if (cor_section_get_n_rows (section) != 1 || !stands_alone (answer->entailment, triple))
    return TRUE;
  return cor_advise_on_missing (answer->report, answer->brief->snapshot,
                                cor_entailment_get_closure (answer->entailment), triple,
                                answer->brief->cancellable, error);
}

static gboolean
add_findings (const Answer *answer, CorRow *verdict, GError **error)
{
  CorRegime regime = cor_closure_get_regime (answer->brief->snapshot->closure);

  if (cor_entailment_get_verdict (answer->entailment) == COR_VERDICT_INCONSISTENT)
    {
      verdict->tone = COR_TONE_BAD;
      cor_row_add_button (verdict, _ ("Show Problems"), "win.show-problems", NULL);
      if (!add_failing_triples (answer, error))
        return FALSE;
    }

  if (cor_entailment_holds (answer->entailment))
    {
      add_witness (answer);
      if (!add_holding_triples (answer, _ ("Proofs"), error))
        return FALSE;
      add_other_matches (answer);
      return TRUE;
    }

  verdict->tone = COR_TONE_WARNING;
  if (cor_countermodel_is_offered (regime))
    cor_row_add_button (verdict, _ ("Show a Countermodel"), "win.countermodel",
                        g_variant_new_string (answer->brief->text));
  if (!add_failing_triples (answer, error) ||
      !add_holding_triples (answer, _ ("The Part That Follows"), error))
    return FALSE;
  if (regime == COR_REGIME_OWL2_RL)
    cor_report_add_outsiders (answer->report, answer->brief->snapshot);
  return TRUE;
}

CorReport *
cor_report_answer (const CorBrief *brief, GError **error)
{
  g_autoptr (CorEntailment) entailment =
      cor_ask_question (brief->snapshot, brief->text, MAX_MATCHES, brief->cancellable, error);
  g_autoptr (CorReport) report = NULL;
  g_autoptr (CorNames) names = NULL;
  CorRow *verdict;

  if (entailment == NULL)
    return NULL;

  report = cor_report_new (cor_entailment_get_headline (entailment));
  names = cor_entailment_dup_names (entailment, brief->snapshot->names);
  verdict = cor_section_take_row (
      cor_report_add_section (report, NULL, NULL),
      g_markup_printf_escaped ("<b>%s</b>", cor_entailment_get_headline (entailment)));
  verdict->tone = COR_TONE_GOOD;
  verdict->detail = g_strdup (cor_entailment_get_explanation (entailment));

  if (!add_findings (&(Answer){ brief, report, entailment, names,
                                brief->number < cor_entailment_get_n_matches (entailment)
                                    ? brief->number
                                    : 0 },
                     verdict, error))
    return NULL;
  return g_steal_pointer (&report);
}
