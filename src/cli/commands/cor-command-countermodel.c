#include "config.h"

#include "cor-command.h"
#include "cor-countermodel.h"

#include <glib/gi18n-lib.h>

static char *conclusion_file;

static const GOptionEntry options[] = {
  { "conclusion", 0, 0, G_OPTION_ARG_FILENAME, &conclusion_file,
    N_ ("The graph that is to be false"), N_ ("FILE") },
  G_OPTION_ENTRY_NULL,
};

static CorEntailment *
ask (CorCli *cli, GError **error)
{
  g_autoptr (CorGraph) graph = cor_cli_load (cli, error);
  g_autoptr (CorGraph) conclusion =
      graph != NULL ? cor_cli_load_file (cli, conclusion_file, FALSE, error) : NULL;
  g_autoptr (CorClosure) closure = NULL;

  if (conclusion == NULL || !cor_countermodel_check_regime (cli->regime, error))
    return NULL;

  closure = cor_cli_close (cli, graph, error);
  if (closure == NULL)
    return NULL;

  cor_progress_report (&cli->progress, COR_STAGE_SEARCHING, 0, -1);
  return cor_entailment_new (closure, conclusion, 1, cli->cancellable, error);
}

static CorExit
report_none (const CorEntailment *entailment, GError **error)
{
  switch (cor_entailment_get_verdict (entailment))
    {
    case COR_VERDICT_BY_CASES:
      g_set_error_literal (error, COR_ERROR, COR_ERROR_LIMIT,
                           _ ("No countermodel can be offered: an unknown value lies in a finite "
                              "datatype. “corollary-cli entails” tries the cases."));
      return COR_EXIT_FAILED;
    case COR_VERDICT_INCONSISTENT:
      cor_console_note (
          (CorPosition){ 0 }, "%s",
          _ ("There is no countermodel: the input is inconsistent, so no world makes it true."));
      return COR_EXIT_NO;
    default:
      cor_console_note ((CorPosition){ 0 }, "%s",
                        _ ("There is no countermodel: the conclusion follows."));
      return COR_EXIT_NO;
    }
}

static void
describe (const CorCountermodel *countermodel, const CorGraph *graph)
{
  g_autoptr (CorNames) names = cor_names_new_for_graph (graph, COR_NAMES_LABELS);
  g_autofree char *sentence = cor_countermodel_describe (countermodel, names, COR_TEXT_PLAIN);

  cor_console_note ((CorPosition){ 0 }, "%s", sentence);
  if (cor_countermodel_get_note (countermodel) != NULL)
    cor_console_note ((CorPosition){ 0 }, "%s", cor_countermodel_get_note (countermodel));
}

static CorExit
run (CorCli *cli, GError **error)
{
  g_autoptr (CorEntailment) entailment = NULL;
  g_autoptr (CorCountermodel) countermodel = NULL;
  g_autofree char *json = NULL;

  if (conclusion_file == NULL)
    return cor_cli_fail (error, _ ("Say which graph is to be false with --conclusion FILE"));

  entailment = ask (cli, error);
  if (entailment == NULL)
    return COR_EXIT_FAILED;
  if (cor_entailment_holds (entailment))
    return report_none (entailment, error);

  countermodel = cor_countermodel_new (entailment, cli->cancellable, error);
  if (countermodel == NULL)
    return COR_EXIT_FAILED;

  json = cor_interpretation_to_json (cor_countermodel_get_interpretation (countermodel));
  if (cor_cli_finish (cli, json, COR_EXIT_YES, error) == COR_EXIT_FAILED)
    return COR_EXIT_FAILED;

  describe (countermodel, cor_closure_get_graph (cor_entailment_get_closure (entailment)));
  return COR_EXIT_YES;
}

const CorCommand cor_command_countermodel = {
  .name = "countermodel",
  .arguments = N_ ("--conclusion FILE FILE…"),
  .summary = N_ ("Write an interpretation that makes the input true and a conclusion false"),
  .options = options,
  .run = run,
};
