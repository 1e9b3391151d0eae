#include "config.h"

#include "cor-world-report.h"

#include <glib/gi18n-lib.h>

#define MAX_ROWS 2000

static void
add_truths (CorReport *report,
            const CorEvaluation *evaluation,
            const CorNames *names,
            const CorStore *store)
{
  CorSection *false_ones = cor_report_add_section (report, _ ("False Triples"), NULL);
  CorSection *true_ones = cor_report_add_section (report, _ ("True Triples"), NULL);

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      gboolean is_true = cor_evaluation_is_triple_true (evaluation, id);
      CorSection *section = is_true ? true_ones : false_ones;
      CorRow *row;

      if (cor_section_get_n_rows (section) == MAX_ROWS)
        {
          if (section->note == NULL)
            section->note = g_strdup (_ ("There are more than are listed here."));
          continue;
        }

      row = cor_section_take_row (section, cor_word_triple (names, cor_store_get (store, id),
                                                            COR_NOTATION_TURTLE, COR_TEXT_MARKUP));
      row->tone = is_true ? COR_TONE_GOOD : COR_TONE_BAD;
      row->detail = cor_evaluation_dup_reason (evaluation, id);
    }
}

static void
add_assignment (CorReport *report,
                const CorEvaluation *evaluation,
                const CorInterpretation *interpretation,
                const CorNames *names)
{
  CorSection *section = cor_report_add_section (report, _ ("Blank Nodes"), NULL);
  guint n_nodes = 0;
  const CorTerm *nodes = cor_evaluation_get_blank_nodes (evaluation, &n_nodes);

  for (guint i = 0; i < MIN (n_nodes, MAX_ROWS); i++)
    {
      CorElement element = cor_evaluation_get_assignment (evaluation, nodes[i]);
      g_autofree char *label =
          cor_interpretation_dup_label (interpretation, element, cor_names_get_prefixes (names));

      cor_section_take_row (
          section,
          g_markup_printf_escaped (
              _ ("_:%s stands for <b>%s</b>"),
              cor_dictionary_get_text (cor_names_get_dictionary (names), nodes[i]), label));
    }
}

static void
add_breaches (CorReport *report, const CorEvaluation *evaluation, CorRegime regime)
{
  /* Translators: the placeholder is a regime, such as “RDFS”. */
  g_autofree char *title =
      g_strdup_printf (_ ("Broken Conditions of %s"), cor_regime_get_title (regime));
  CorSection *section = cor_report_add_section (report, title, NULL);

  for (guint i = 0; i < cor_evaluation_get_n_breaches (evaluation); i++)
    cor_section_add_text (section, cor_evaluation_get_breach (evaluation, i)->message)->tone =
        COR_TONE_WARNING;
}

CorReport *
cor_report_evaluation (const CorEvaluation *evaluation,
                       const CorInterpretation *interpretation,
                       const CorEvaluationRequest *request,
                       const CorNames *names)
{
  gboolean is_true = cor_evaluation_is_true (evaluation);
  CorReport *report = cor_report_new (_ ("Interpretation"));
  CorRow *verdict =
      cor_section_add_text (cor_report_add_section (report, NULL, NULL),
                            is_true ? _ ("The graph is true in this interpretation.")
                                    : _ ("The graph is false in this interpretation."));

  verdict->tone = is_true ? COR_TONE_GOOD : COR_TONE_BAD;
  add_breaches (report, evaluation, request->regime);
  add_truths (report, evaluation, names, request->store);
  add_assignment (report, evaluation, interpretation, names);
  if (cor_evaluation_get_unchecked (evaluation) != NULL)
    cor_report_add_text (report, COR_TONE_NEUTRAL, cor_evaluation_get_unchecked (evaluation));
  return report;
}

CorReport *
cor_report_countermodel (const CorCountermodel *countermodel, CorNames *names)
{
  CorReport *report = cor_report_new (_ ("Countermodel"));
  CorSection *section = cor_report_add_section (report, NULL, NULL);

  cor_section_take_row (section, cor_countermodel_describe (countermodel, names, COR_TEXT_MARKUP));
  cor_report_add_text (report, COR_TONE_NEUTRAL,
                       _ ("Every triple of the open files is true in this world, and the question "
                          "is not. So it does not follow. It may still be true: this is only one "
                          "of the worlds that the files allow."));
  if (cor_countermodel_get_note (countermodel) != NULL)
    cor_report_add_text (report, COR_TONE_WARNING, cor_countermodel_get_note (countermodel));
  cor_report_add_text (report, COR_TONE_NEUTRAL,
                       _ ("The picture shows your own terms around the failure, and crosses out a "
                          "pair that is absent. It leaves out the vocabulary of RDFS, and pairs "
                          "that only shortcut a path up a hierarchy."));
  return report;
}
