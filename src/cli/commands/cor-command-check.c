#include "config.h"

#include "cor-clashes.h"
#include "cor-command.h"
#include "cor-findings.h"
#include "cor-owl-advice.h"
#include "cor-owl.h"

#include <glib/gi18n-lib.h>

static gboolean all;
static char *limit;

static const GOptionEntry options[] = {
  { "all", 0, 0, G_OPTION_ARG_NONE, &all, N_ ("Add each clash’s justifications and repairs") },
  { "limit", 0, 0, G_OPTION_ARG_FILENAME, &limit,
    N_ ("List at most this many clashes, or classes that can have no instance"), "N" },
  G_OPTION_ENTRY_NULL,
};

/* A clash of the input, or the one that an instance of a class would cause. */
typedef struct
{
  CorTerm empty_class;
  CorOutline *outline;
  CorReasons *reasons; /* with --all */
} Problem;

typedef struct
{
  CorClosure *closure;
  CorNames *names;
  gboolean is_consistent;
  gboolean is_complete;
  GArray *problems; /* clashes, or if there is none, empty classes */
} Report;

static void
clear_problem (gpointer data)
{
  Problem *problem = data;

  cor_outline_unref (problem->outline);
  g_clear_pointer (&problem->reasons, cor_reasons_free);
}

static CorClosure *
get_closure (const Problem *problem)
{
  return cor_proof_get_closure (cor_outline_get_proof (problem->outline));
}

static gboolean
add_problem (CorCli *cli,
             Report *report,
             const CorClashes *clashes,
             guint index,
             CorTerm empty_class,
             GError **error)
{
  g_autoptr (CorProof) proof = cor_clashes_prove (clashes, index, cli->cancellable, error);
  Problem problem = { empty_class };

  if (proof == NULL)
    return FALSE;

  problem.outline = cor_outline_new (proof, report->names);
  if (all)
    problem.reasons = cor_find_reasons (cor_clashes_get_closure (clashes),
                                        COR_GOAL_CLASH (cor_clashes_get (clashes, index)),
                                        &COR_REASONS_OPTIONS, cli->cancellable, error);
  g_array_append_val (report->problems, problem);
  return !all || problem.reasons != NULL;
}

static gboolean
find_empty_classes (CorCli *cli, Report *report, guint most, GError **error)
{
  g_autoptr (GArray) classes =
      cor_owl_find_empty_classes (report->closure, cli->cancellable, error);

  if (classes == NULL)
    return FALSE;

  report->is_complete = classes->len <= most;
  for (guint i = 0; i < MIN (classes->len, most); i++)
    {
      CorTerm class_term = g_array_index (classes, CorTerm, i);
      CorTerm instance;
      g_autoptr (CorClosure) supposed =
          cor_owl_assume_instance (report->closure, class_term, &instance, cli->cancellable, error);
      g_autoptr (CorClashes) clashes =
          supposed != NULL ? cor_clashes_new (supposed, 1, cli->cancellable, error) : NULL;

      if (clashes == NULL || !add_problem (cli, report, clashes, 0, class_term, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
find_problems (CorCli *cli, Report *report, guint most, GError **error)
{
  g_autoptr (CorClashes) clashes = cor_clashes_new (report->closure, most, cli->cancellable, error);

  if (clashes == NULL)
    return FALSE;

  report->is_consistent = cor_clashes_get_size (clashes) == 0;
  report->is_complete = cor_clashes_is_complete (clashes);
  for (guint i = 0; i < cor_clashes_get_size (clashes); i++)
    if (!add_problem (cli, report, clashes, i, COR_TERM_NONE, error))
      return FALSE;
  return !report->is_consistent || find_empty_classes (cli, report, most, error);
}

static void
append_verdict (GString *out, const Report *report)
{
  CorRegime regime = cor_closure_get_regime (report->closure);
  const char *name = cor_regime_get_name (regime);
  guint count = report->problems->len;

  /* Translators: in these four, %s is the name of a regime. */
  if (report->is_consistent && regime == COR_REGIME_OWL2_RL)
    g_string_append_printf (out, _ ("The input is consistent as far as the rules of %s can tell."),
                            name);
  else if (report->is_consistent)
    g_string_append_printf (out, _ ("The input is consistent under %s."), name);
  else if (report->is_complete)
    g_string_append_printf (out,
                            ngettext ("The input is inconsistent under %s: there is %u clash.",
                                      "The input is inconsistent under %s: there are %u clashes.",
                                      count),
                            name, count);
  else
    g_string_append_printf (out, _ ("The input is inconsistent under %s."), name);
  g_string_append_c (out, '\n');
}

static void
append_problem (GString *out, const Report *report, guint index)
{
  const Problem *problem = &g_array_index (report->problems, Problem, index);
  const CorNames *names = cor_outline_get_names (problem->outline);
  const CorProof *proof = cor_outline_get_proof (problem->outline);
  g_autofree char *tree = cor_outline_to_text (problem->outline, COR_NOTATION_SENTENCE);
  g_autofree char *subject =
      report->is_consistent
          ? cor_names_dup_name (names, problem->empty_class)
          : cor_word_instance (names, cor_proof_get_conclusion (proof)->instance, COR_TEXT_PLAIN);

  g_string_append_c (out, '\n');
  if (report->is_consistent)
    g_string_append_printf (
        out, _ ("Warning: the class %s can have no instance. Assuming one leads to a clash:"),
        subject);
  else
    /* Translators: %s is a sentence. */
    g_string_append_printf (out, _ ("Clash %u: %s"), index + 1, subject);
  g_string_append_printf (out, "\n%s", tree);

  if (problem->reasons != NULL)
    cor_append_reasons (out, names, get_closure (problem), problem->reasons);
}

static char *
report_to_text (const Report *report)
{
  GString *out = g_string_new (NULL);

  append_verdict (out, report);
  for (guint i = 0; i < report->problems->len; i++)
    append_problem (out, report, i);

  if (!report->is_complete)
    g_string_append_printf (out, "\n%s\n",
                            _ ("There are more than these: the list stops at its limit."));
  if (report->is_consistent)
    cor_append_owl_advice (out, report->closure, report->names);
  return g_string_free (out, FALSE);
}

static void
add_problems (JsonBuilder *builder, const Report *report, gboolean are_clashes)
{
  json_builder_begin_array (builder);
  for (guint i = 0; are_clashes != report->is_consistent && i < report->problems->len; i++)
    {
      const Problem *problem = &g_array_index (report->problems, Problem, i);

      json_builder_begin_object (builder);
      if (!are_clashes)
        cor_json_add_term (json_builder_set_member_name (builder, "class"),
                           cor_closure_get_dictionary (report->closure), problem->empty_class);
      cor_json_add_proof_members (builder, problem->outline);
      if (problem->reasons != NULL)
        cor_json_add_reason_members (builder, get_closure (problem), problem->reasons);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static char *
report_to_json (const Report *report)
{
  g_autoptr (JsonBuilder) builder = json_builder_begin_object (json_builder_new ());

  json_builder_add_boolean_value (json_builder_set_member_name (builder, "consistent"),
                                  report->is_consistent);
  add_problems (json_builder_set_member_name (builder, "clashes"), report, TRUE);
  json_builder_add_boolean_value (json_builder_set_member_name (builder, "complete"),
                                  report->is_complete);
  if (cor_closure_get_regime (report->closure) == COR_REGIME_OWL2_RL)
    {
      add_problems (json_builder_set_member_name (builder, "empty_classes"), report, FALSE);
      cor_json_add_outsiders (json_builder_set_member_name (builder, "outside_rl"),
                              report->closure);
    }
  return cor_json_finish (json_builder_end_object (builder));
}

static CorExit
check (CorCli *cli, CorClosure *closure, guint most, GError **error)
{
  g_autoptr (CorNames) names =
      cor_names_new_for_graph (cor_closure_get_graph (closure), COR_NAMES_LABELS);
  g_autoptr (GArray) problems = g_array_new (FALSE, FALSE, sizeof (Problem));
  Report report = { closure, names, .problems = problems };
  g_autofree char *text = NULL;

  g_array_set_clear_func (problems, clear_problem);
  cor_progress_report (&cli->progress, COR_STAGE_SEARCHING, 0, -1);
  if (!find_problems (cli, &report, most, error))
    return COR_EXIT_FAILED;

  text = cli->json ? report_to_json (&report) : report_to_text (&report);
  return cor_cli_finish (cli, text, report.is_consistent ? COR_EXIT_YES : COR_EXIT_NO, error);
}

static CorExit
run (CorCli *cli, GError **error)
{
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (CorClosure) closure = NULL;
  guint most = COR_DEFAULT_CLASH_LIMIT;

  if (!cor_cli_parse_count ("--limit", limit, &most, error))
    return COR_EXIT_FAILED;

  graph = cor_cli_load (cli, error);
  closure = graph != NULL ? cor_cli_close (cli, graph, error) : NULL;
  return closure != NULL ? check (cli, closure, most, error) : COR_EXIT_FAILED;
}

const CorCommand cor_command_check = {
  .name = "check",
  .arguments = N_ ("FILE…"),
  .summary = N_ ("Decide whether the input is consistent, and prove each clash"),
  .options = options,
  .run = run,
};
