#include "config.h"

#include "cor-command.h"
#include "cor-diff.h"
#include "cor-proof-export.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

static gboolean why;

static const GOptionEntry options[] = {
  { "why", 0, 0, G_OPTION_ARG_NONE, &why,
    N_ ("Under each inference, name the premises that went or came") },
  G_OPTION_ENTRY_NULL,
};

/* What one of the two closures has and the other lacks. */
typedef struct
{
  char sign;
  CorClosure *closure;
  const GArray *ids;
  const GPtrArray *clashes;
  GHashTable *is_listed;
} Side;

static void
append_triple (GString *out, const Side *side, const char *lead, CorTripleId id)
{
  g_string_append (out, lead);
  cor_append_triple (out, cor_closure_get_dictionary (side->closure), NULL,
                     cor_store_get (cor_closure_get_store (side->closure), id));
  g_string_append (out, " .");
}

static gboolean
append_causes (CorCli *cli, GString *out, const Side *side, CorTripleId id, GError **error)
{
  g_autoptr (CorProof) proof =
      cor_proof_new (side->closure, COR_GOAL_TRIPLE (id), cli->cancellable, error);

  for (guint i = 0; proof != NULL && i + 1 < cor_proof_get_n_steps (proof); i++)
    {
      const CorProofStep *step = cor_proof_get_step (proof, i);

      if (step->instance == NULL &&
          g_hash_table_contains (side->is_listed, GUINT_TO_POINTER (step->id)))
        {
          g_autofree char *place = cor_describe_sources (side->closure, step->id);

          append_triple (out, side, "    ← ", step->id);
          g_string_append_printf (out, "  (%s)\n", place);
        }
    }
  return proof != NULL;
}

static gboolean
append_side (CorCli *cli, GString *out, Side *side, GError **error)
{
  g_autoptr (GHashTable) is_listed = g_hash_table_new (NULL, NULL);

  side->is_listed = is_listed;
  for (guint i = 0; i < side->ids->len; i++)
    {
      CorTripleId id = g_array_index (side->ids, CorTripleId, i);

      append_triple (out, side, (const char[]){ side->sign, ' ', '\0' }, id);
      g_string_append_c (out, '\n');

      /* Asserted triples come first. */
      if (why && cor_closure_is_asserted (side->closure, id))
        g_hash_table_add (is_listed, GUINT_TO_POINTER (id));
      else if (why && !append_causes (cli, out, side, id, error))
        return FALSE;
    }
  return TRUE;
}

static CorNames *
new_names (const CorClosure *closure)
{
  const CorGraph *graph = cor_closure_get_graph (closure);

  return cor_names_new (cor_closure_get_dictionary (closure), cor_graph_get_store (graph),
                        cor_graph_get_prefixes (graph), COR_NAMES_PREFIXED);
}

static void
warn_of_new_clashes (const Side *side, const char *file)
{
  g_autoptr (CorNames) names = new_names (side->closure);

  for (guint i = 0; i < side->clashes->len; i++)
    {
      g_autofree char *message = cor_word_instance (names, side->clashes->pdata[i], COR_TEXT_PLAIN);

      /* Translators: %s is a sentence. */
      cor_console_warn ((CorPosition){ file }, _ ("New clash: %s"), message);
    }
}

static void
add_clashes (JsonBuilder *builder, const char *key, const Side *side)
{
  g_autoptr (CorNames) names = NULL;

  if (side->clashes->len == 0)
    return;

  names = new_names (side->closure);
  json_builder_begin_array (json_builder_set_member_name (builder, key));
  for (guint i = 0; i < side->clashes->len; i++)
    {
      const CorInstance *clash = side->clashes->pdata[i];
      g_autofree char *message = cor_word_instance_untranslated (names, clash);

      json_builder_begin_object (builder);
      json_builder_add_string_value (json_builder_set_member_name (builder, "rule"),
                                     clash->rule->id);
      json_builder_add_string_value (json_builder_set_member_name (builder, "message"), message);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static char *
to_json (const Side *lost, const Side *gained)
{
  g_autoptr (JsonBuilder) builder = json_builder_begin_object (json_builder_new ());

  cor_json_add_triples (json_builder_set_member_name (builder, "lost"), lost->closure, lost->ids);
  cor_json_add_triples (json_builder_set_member_name (builder, "gained"), gained->closure,
                        gained->ids);
  add_clashes (builder, "lost_clashes", lost);
  add_clashes (builder, "gained_clashes", gained);
  return cor_json_finish (json_builder_end_object (builder));
}

static CorExit
report (CorCli *cli, const CorDiff *diff, GError **error)
{
  Side lost = { '-', cor_diff_get_before (diff), cor_diff_get_lost (diff),
                cor_diff_get_lost_clashes (diff) };
  Side gained = { '+', cor_diff_get_after (diff), cor_diff_get_gained (diff),
                  cor_diff_get_gained_clashes (diff) };
  CorExit status = lost.ids->len + gained.ids->len > 0 ? COR_EXIT_NO : COR_EXIT_YES;
  g_autoptr (GString) out = g_string_new (NULL);
  g_autofree char *json = cli->json ? to_json (&lost, &gained) : NULL;

  warn_of_new_clashes (&gained, cli->files[1]);
  if (json == NULL &&
      !(append_side (cli, out, &lost, error) && append_side (cli, out, &gained, error)))
    return COR_EXIT_FAILED;
  return cor_cli_finish (cli, json != NULL ? json : out->str, status, error);
}

static CorExit
run (CorCli *cli, GError **error)
{
  g_autoptr (CorGraph) before = cor_cli_load_file (cli, cli->files[0], TRUE, error);
  g_autoptr (CorGraph) after =
      before != NULL ? cor_cli_load_file (cli, cli->files[1], TRUE, error) : NULL;
  g_autoptr (CorDiff) diff = NULL;
  CorClosure *closures[2];

  if (after == NULL ||
      !cor_cli_close_both (cli, (CorGraph *[]){ before, after }, cli->regime, closures, error))
    return COR_EXIT_FAILED;

  diff = cor_diff_new (closures[0], closures[1], cli->cancellable, error);
  cor_closure_unref (closures[0]);
  cor_closure_unref (closures[1]);
  return diff != NULL ? report (cli, diff, error) : COR_EXIT_FAILED;
}

const CorCommand cor_command_diff = {
  .name = "diff",
  .arguments = N_ ("OLD NEW"),
  .summary = N_ ("List the consequences that an edit lost and gained"),
  .options = options,
  .n_files = 2,
  .run = run,
};
