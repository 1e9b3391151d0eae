#include "config.h"

#include "cor-command.h"
#include "cor-findings.h"

#include <glib/gi18n-lib.h>

static char *triple;
static gboolean all;
static char *limit;
static char *notation;

static const GOptionEntry options[] = {
  { "triple", 0, 0, G_OPTION_ARG_FILENAME, &triple,
    N_ ("The triple, in Turtle without the final dot"), "'S P O'" },
  { "all", 0, 0, G_OPTION_ARG_NONE, &all,
    N_ ("Add every justification, the repairs, and what depends on an asserted triple") },
  { "limit", 0, 0, G_OPTION_ARG_FILENAME, &limit,
    N_ ("List at most this many justifications, repairs or missing links"), "N" },
  { "notation", 0, 0, G_OPTION_ARG_FILENAME, &notation, N_ ("sentence (the default), turtle or dl"),
    N_ ("NAME") },
  G_OPTION_ENTRY_NULL,
};

static gboolean
read_options (CorFindings *findings, guint *most, GError **error)
{
  static const char *const notations[] = {
    [COR_NOTATION_SENTENCE] = "sentence",
    [COR_NOTATION_TURTLE] = "turtle",
    [COR_NOTATION_DL] = "dl",
  };
  guint chosen = 0;

  while (notation != NULL && chosen < G_N_ELEMENTS (notations) &&
         !g_str_equal (notation, notations[chosen]))
    chosen++;
  findings->notation = chosen;

  if (triple == NULL)
    cor_cli_fail (error, _ ("Say which triple to explain with --triple 'S P O'"));
  else if (chosen == G_N_ELEMENTS (notations))
    cor_cli_fail (error, _ ("--notation takes sentence, turtle or dl, not “%s”"), notation);
  else
    return cor_cli_parse_count ("--limit", limit, most, error);
  return FALSE;
}

static gboolean
ask (CorCli *cli, CorClosure *closure, CorFindings *self, GError **error)
{
  CorGraph *graph = cor_closure_get_graph (closure);
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (cor_closure_get_dictionary (closure));
  g_autoptr (CorNames) names = cor_names_new_for_graph (graph, COR_NAMES_LABELS);

  if (!cor_cli_parse_triple (cli, graph, triple, layer, &self->question, error))
    return FALSE;

  cor_progress_report (&cli->progress, COR_STAGE_SEARCHING, 0, -1);
  self->closure = cor_ask (closure, layer, self->question, cli->cancellable, error);
  if (self->closure == NULL)
    return FALSE;

  self->names = cor_names_new_layer (names, cor_closure_get_dictionary (self->closure));
  return TRUE;
}

static gboolean
explain_no (CorCli *cli, CorFindings *self, guint most, GError **error)
{
  self->missing =
      cor_find_missing_links (self->closure, self->question,
                              most > 0 ? most : COR_DEFAULT_LINK_LIMIT, cli->cancellable, error);
  return self->missing != NULL &&
         cor_find_stronger_regime (self->closure, self->question, &self->stronger, cli->cancellable,
                                   error);
}

static gboolean
explain_yes (CorCli *cli, CorFindings *self, CorTripleId id, guint most, GError **error)
{
  CorReasonsOptions reasons = most > 0 ? (CorReasonsOptions){ most, most } : COR_REASONS_OPTIONS;
  g_autoptr (CorClosure) with_values = NULL;
  g_autoptr (CorProof) proof =
      cor_proof_new (self->closure, COR_GOAL_TRIPLE (id), cli->cancellable, error);

  if (proof == NULL)
    return FALSE;
  self->outline = cor_outline_new (proof, self->names);
  if (!all)
    return TRUE;

  /* A repair must also rule out the proofs that take a value-space step. */
  with_values = cor_closure_extend (self->closure, &(CorOverlay){ .value_steps = TRUE },
                                    cli->cancellable, error);
  if (with_values == NULL)
    return FALSE;

  self->reasons =
      cor_find_reasons (with_values, COR_GOAL_TRIPLE (id), &reasons, cli->cancellable, error);
  if (self->reasons == NULL || !cor_closure_is_asserted (self->closure, id))
    return self->reasons != NULL;

  self->dependents = cor_find_dependents (self->closure, id, cli->cancellable, error);
  return self->dependents != NULL;
}

static CorExit
run (CorCli *cli, GError **error)
{
  g_auto (CorFindings) findings = { 0 };
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (CorClosure) closure = NULL;
  g_autofree char *text = NULL;
  guint most = 0;
  CorTripleId id;

  if (!read_options (&findings, &most, error))
    return COR_EXIT_FAILED;

  graph = cor_cli_load (cli, error);
  closure = graph != NULL ? cor_cli_close (cli, graph, error) : NULL;
  if (closure == NULL || !ask (cli, closure, &findings, error))
    return COR_EXIT_FAILED;

  cor_cli_warn_of_clashes (closure);
  id = cor_store_find (cor_closure_get_store (findings.closure), findings.question);
  if (!(id != COR_TRIPLE_ID_NONE ? explain_yes (cli, &findings, id, most, error)
                                 : explain_no (cli, &findings, most, error)))
    return COR_EXIT_FAILED;

  text = cli->json ? cor_findings_to_json (&findings) : cor_findings_to_text (&findings);
  return cor_cli_finish (cli, text, id != COR_TRIPLE_ID_NONE ? COR_EXIT_YES : COR_EXIT_NO, error);
}

const CorCommand cor_command_explain = {
  .name = "explain",
  .arguments = N_ ("--triple 'S P O' FILE…"),
  .summary = N_ ("Show why a triple follows, or what is missing if it does not"),
  .options = options,
  .run = run,
};
