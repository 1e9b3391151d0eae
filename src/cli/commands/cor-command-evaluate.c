#include "config.h"

#include "cor-command.h"
#include "cor-evaluation.h"
#include "cor-proof-export.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

static char *interpretation_file;

static const GOptionEntry options[] = {
  { "interpretation", 0, 0, G_OPTION_ARG_FILENAME, &interpretation_file,
    N_ ("The interpretation, as JSON"), N_ ("FILE") },
  G_OPTION_ENTRY_NULL,
};

typedef struct
{
  const CorInterpretation *interpretation;
  const CorEvaluationRequest *request;
  const CorEvaluation *evaluation;
} Result;

static void
add_string (JsonBuilder *builder, const char *key, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  json_builder_set_member_name (builder, key);
  json_builder_add_string_value (builder, valid);
}

static void
add_triples (JsonBuilder *builder, const Result *self)
{
  json_builder_set_member_name (builder, "triples");
  json_builder_begin_array (builder);
  for (CorTripleId id = 0; id < cor_store_get_size (self->request->store); id++)
    {
      g_autofree char *reason = cor_evaluation_dup_reason (self->evaluation, id);

      json_builder_begin_object (builder);
      json_builder_set_member_name (builder, "triple");
      cor_json_add_triple (builder, self->request->dictionary,
                           cor_store_get (self->request->store, id));
      json_builder_set_member_name (builder, "true");
      json_builder_add_boolean_value (builder,
                                      cor_evaluation_is_triple_true (self->evaluation, id));
      add_string (builder, "reason", reason);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static void
add_assignment (JsonBuilder *builder, const Result *self)
{
  guint n_nodes;
  const CorTerm *nodes = cor_evaluation_get_blank_nodes (self->evaluation, &n_nodes);

  json_builder_set_member_name (builder, "assignment");
  json_builder_begin_object (builder);
  for (guint i = 0; i < n_nodes; i++)
    {
      g_autofree char *node = cor_spell_term (self->request->dictionary, NULL, nodes[i]);

      add_string (
          builder, node,
          cor_interpretation_get_id (self->interpretation,
                                     cor_evaluation_get_assignment (self->evaluation, nodes[i])));
    }
  json_builder_end_object (builder);
}

static char *
to_json (const Result *self)
{
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  json_builder_begin_object (builder);
  json_builder_set_member_name (builder, "true");
  json_builder_add_boolean_value (builder, cor_evaluation_is_true (self->evaluation));
  add_triples (builder, self);
  add_assignment (builder, self);

  json_builder_set_member_name (builder, "broken");
  json_builder_begin_array (builder);
  for (guint i = 0; i < cor_evaluation_get_n_breaches (self->evaluation); i++)
    {
      json_builder_begin_object (builder);
      add_string (builder, "condition", cor_evaluation_get_breach (self->evaluation, i)->condition);
      add_string (builder, "message", cor_evaluation_get_breach (self->evaluation, i)->message);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);

  if (cor_evaluation_get_unchecked (self->evaluation) != NULL)
    add_string (builder, "unchecked", cor_evaluation_get_unchecked (self->evaluation));
  json_builder_end_object (builder);
  return cor_json_finish (builder);
}

static void
append_triples (GString *out, const Result *self)
{
  /* Translators: these two mark each triple in a list. */
  const char *const marks[] = { _ ("false"), _ ("true") };
  glong widths[] = { g_utf8_strlen (marks[0], -1), g_utf8_strlen (marks[1], -1) };
  int indent = MAX (widths[0], widths[1]) + 2;

  for (CorTripleId id = 0; id < cor_store_get_size (self->request->store); id++)
    {
      gboolean is_true = cor_evaluation_is_triple_true (self->evaluation, id);
      g_autofree char *reason = cor_evaluation_dup_reason (self->evaluation, id);

      g_string_append_printf (out, "%s%*s", marks[is_true], indent - (int) widths[is_true], "");
      cor_append_triple (out, self->request->dictionary, self->request->prefixes,
                         cor_store_get (self->request->store, id));
      g_string_append_printf (out, "\n%*s%s\n", indent + 2, "", reason);
    }
}

static void
append_assignment (GString *out, const Result *self)
{
  guint n_nodes;
  const CorTerm *nodes = cor_evaluation_get_blank_nodes (self->evaluation, &n_nodes);

  if (n_nodes > 0)
    g_string_append_printf (
        out, "\n%s\n",
        cor_evaluation_is_true (self->evaluation)
            ? _ ("The blank nodes stand for:")
            : _ ("No assignment makes every triple true. Above, the blank nodes stand for:"));
  for (guint i = 0; i < n_nodes; i++)
    {
      g_autofree char *node = cor_spell_term (self->request->dictionary, NULL, nodes[i]);
      g_autofree char *label = cor_interpretation_dup_label (
          self->interpretation, cor_evaluation_get_assignment (self->evaluation, nodes[i]),
          self->request->prefixes);

      g_string_append_printf (out, "  %s → %s\n", node, label);
    }
}

static void
append_conditions (GString *out, const Result *self)
{
  guint n_breaches = cor_evaluation_get_n_breaches (self->evaluation);

  if (cor_evaluation_get_unchecked (self->evaluation) == NULL)
    return;

  g_string_append_c (out, '\n');
  g_string_append_printf (out,
                          /* Translators: %s is a regime, such as “rdfs”. */
                          n_breaches > 0 ? _ ("It breaks these conditions of %s:")
                                         : _ ("It breaks no condition of %s."),
                          cor_regime_get_name (self->request->regime));
  g_string_append_c (out, '\n');
  for (guint i = 0; i < n_breaches; i++)
    g_string_append_printf (out, "  %s: %s\n",
                            cor_evaluation_get_breach (self->evaluation, i)->condition,
                            cor_evaluation_get_breach (self->evaluation, i)->message);
  g_string_append_printf (out, "%s\n", cor_evaluation_get_unchecked (self->evaluation));
}

static char *
to_text (const Result *self)
{
  GString *out = g_string_new (NULL);

  append_triples (out, self);
  append_assignment (out, self);
  g_string_append_printf (out, "%s%s\n", out->len > 0 ? "\n" : "",
                          cor_evaluation_is_true (self->evaluation)
                              ? _ ("The graph is true in this interpretation.")
                              : _ ("The graph is false in this interpretation."));
  append_conditions (out, self);
  return g_string_free (out, FALSE);
}

static CorExit
evaluate (CorCli *cli, CorInterpretation *interpretation, const CorClosure *input, GError **error)
{
  CorEvaluationRequest request = {
    .dictionary = cor_closure_get_dictionary (input),
    .store = cor_closure_get_store (input),
    .prefixes = cor_graph_get_prefixes (cor_closure_get_graph (input)),
    .regime = cli->regime,
    .datatypes = cli->datatypes,
  };
  g_autoptr (CorEvaluation) evaluation =
      cor_evaluation_new (interpretation, &request, cli->cancellable, error);
  Result result = { interpretation, &request, evaluation };
  g_autofree char *text = NULL;

  if (evaluation == NULL)
    return COR_EXIT_FAILED;

  text = cli->json ? to_json (&result) : to_text (&result);
  return cor_cli_finish (cli, text,
                         cor_evaluation_is_true (evaluation) ? COR_EXIT_YES : COR_EXIT_NO, error);
}

/* The reasons are worded while they are found, and JSON is never translated. */
static CorExit
evaluate_untranslated (CorCli *cli,
                       CorInterpretation *interpretation,
                       CorClosure *input,
                       GError **error)
{
  locale_t plain = newlocale (LC_ALL_MASK, "C", (locale_t) 0);
  locale_t previous = uselocale (plain);
  CorExit status = evaluate (cli, interpretation, input, error);

  uselocale (previous);
  freelocale (plain);
  return status;
}

static CorExit
run (CorCli *cli, GError **error)
{
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (CorClosure) input = NULL;
  g_autoptr (CorInterpretation) interpretation = NULL;

  if (interpretation_file == NULL)
    return cor_cli_fail (error, _ ("Name the interpretation with --interpretation FILE"));
  if (!cor_cli_claim_file (cli, interpretation_file, error))
    return COR_EXIT_FAILED;

  graph = cor_cli_load (cli, error);
  input = graph != NULL ? cor_cli_close_under (cli, graph, COR_REGIME_SIMPLE, error) : NULL;
  if (input == NULL)
    return COR_EXIT_FAILED;

  interpretation = cor_interpretation_load (interpretation_file, cor_graph_get_prefixes (graph),
                                            cli->cancellable, error);
  if (interpretation == NULL)
    return COR_EXIT_FAILED;

  cor_progress_report (&cli->progress, COR_STAGE_SEARCHING, 0, -1);
  return cli->json ? evaluate_untranslated (cli, interpretation, input, error)
                   : evaluate (cli, interpretation, input, error);
}

const CorCommand cor_command_evaluate = {
  .name = "evaluate",
  .arguments = N_ ("--interpretation FILE FILE…"),
  .summary = N_ ("Say whether the input is true in an interpretation, triple by triple"),
  .options = options,
  .default_regime = "simple",
  .run = run,
};
