#include "config.h"

#include "cor-answer.h"
#include "cor-command.h"

#include <glib/gi18n-lib.h>

#define DEFAULT_PROOFS 50
#define DEFAULT_MATCHES 10

static char *conclusion_file;
static char *question;
static char *matches;
static char *limit;

static const GOptionEntry options[] = {
  { "conclusion", 0, 0, G_OPTION_ARG_FILENAME, &conclusion_file,
    N_ ("The graph to ask about. Its blank nodes are variables"), N_ ("FILE") },
  { "ask", 0, 0, G_OPTION_ARG_FILENAME, &question,
    N_ ("The same, typed in Turtle with the input’s prefixes"), N_ ("TURTLE") },
  { "matches", 0, 0, G_OPTION_ARG_FILENAME, &matches,
    N_ ("List at most this many matches of the variables"), "N" },
  { "limit", 0, 0, G_OPTION_ARG_FILENAME, &limit, N_ ("Show at most this many proofs"), "N" },
  G_OPTION_ENTRY_NULL,
};

static CorGraph *
load_conclusion (CorCli *cli, const CorGraph *premises, GError **error)
{
  CorLoadOptions typed = {
    .from = "turtle",
    .base = cli->load_options.base ? cli->load_options.base : cor_graph_get_file (premises, 0)->uri,
    .strict = cli->load_options.strict,
    .prefixes = cor_graph_get_prefixes (premises),
    .final_dot_is_optional = TRUE,
  };

  if (conclusion_file != NULL)
    return cor_cli_load_file (cli, conclusion_file, FALSE, error);
  return cor_load_text ("--ask", question, -1, &typed, cli->cancellable, error);
}

static CorExit
ask (CorCli *cli, CorGraph *premises, guint max_matches, guint max_proofs, GError **error)
{
  g_autoptr (CorGraph) conclusion = load_conclusion (cli, premises, error);
  g_autoptr (CorClosure) closure = conclusion ? cor_cli_close (cli, premises, error) : NULL;
  g_autoptr (CorEntailment) entailment = NULL;
  g_autoptr (CorAnswer) answer = NULL;
  g_autofree char *text = NULL;

  if (closure == NULL)
    return COR_EXIT_FAILED;

  /* Nobody reads the other matches of a whole ontology. */
  if (max_matches == 0)
    max_matches = cor_store_get_size (cor_graph_get_store (conclusion)) <= DEFAULT_PROOFS
                      ? DEFAULT_MATCHES
                      : 1;

  cor_progress_report (&cli->progress, COR_STAGE_SEARCHING, 0, -1);
  entailment = cor_entailment_new (closure, conclusion, max_matches, cli->cancellable, error);
  if (entailment != NULL)
    answer = cor_answer_new (entailment, conclusion, max_proofs, cli->cancellable, error);
  if (answer == NULL)
    return COR_EXIT_FAILED;

  text = cli->json ? cor_answer_to_json (answer) : cor_answer_to_text (answer);
  return cor_cli_finish (cli, text, cor_entailment_holds (entailment) ? COR_EXIT_YES : COR_EXIT_NO,
                         error);
}

static CorExit
run (CorCli *cli, GError **error)
{
  g_autoptr (CorGraph) premises = NULL;
  guint max_proofs = DEFAULT_PROOFS;
  guint max_matches = 0;

  if ((conclusion_file == NULL) == (question == NULL))
    return cor_cli_fail (error,
                         _ ("Give the question with either --conclusion FILE or --ask TURTLE"));
  if (!cor_cli_parse_count ("--matches", matches, &max_matches, error) ||
      !cor_cli_parse_count ("--limit", limit, &max_proofs, error))
    return COR_EXIT_FAILED;

  premises = cor_cli_load (cli, error);
  return premises != NULL ? ask (cli, premises, max_matches, max_proofs, error) : COR_EXIT_FAILED;
}

const CorCommand cor_command_entails = {
  .name = "entails",
  .arguments = N_ ("--conclusion FILE FILE…"),
  .summary = N_ ("Decide whether a graph follows, and what its blank nodes stand for"),
  .options = options,
  .run = run,
};
