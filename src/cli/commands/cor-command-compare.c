#include "config.h"

#include "cor-command.h"
#include "cor-comparison.h"
#include "cor-proof-export.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

static gboolean with_mapping;

static const GOptionEntry options[] = {
  { "mapping", 0, 0, G_OPTION_ARG_NONE, &with_mapping,
    N_ ("Also show what the blank nodes of each graph stand for in the other") },
  G_OPTION_ENTRY_NULL,
};

static char *
to_json (const CorComparison *comparison)
{
  static const char *const keys[] = { "a_to_b", "b_to_a" };
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  json_builder_begin_object (builder);
  json_builder_set_member_name (builder, "relation");
  json_builder_add_string_value (builder, cor_relation_get_name (comparison->relation));
  json_builder_set_member_name (builder, "certain");
  json_builder_add_boolean_value (builder, comparison->is_certain);

  for (guint side = 0; side < G_N_ELEMENTS (keys); side++)
    {
      const GArray *mapping = comparison->mappings[side];

      json_builder_set_member_name (builder, keys[side]);
      if (mapping == NULL)
        {
          json_builder_add_null_value (builder);
          continue;
        }

      json_builder_begin_object (builder);
      for (guint i = 0; i < mapping->len; i++)
        {
          json_builder_set_member_name (builder, g_array_index (mapping, CorCounterpart, i).node);
          json_builder_add_string_value (builder, g_array_index (mapping, CorCounterpart, i).value);
        }
      json_builder_end_object (builder);
    }
  json_builder_end_object (builder);
  return cor_json_finish (builder);
}

static void
append_mapping (GString *out, const GArray *mapping, const char *from, const char *to)
{
  g_autofree char *from_name = cor_spell_line (from, -1, 0);
  g_autofree char *to_name = cor_spell_line (to, -1, 0);

  /* Translators: the names of two files. */
  g_string_append_printf (out, _ ("The blank nodes of %s, in %s:"), from_name, to_name);
  g_string_append_c (out, '\n');
  for (guint i = 0; i < mapping->len; i++)
    g_string_append_printf (out, "  %s → %s\n", g_array_index (mapping, CorCounterpart, i).node,
                            g_array_index (mapping, CorCounterpart, i).value);
}

static char *
to_text (const CorComparison *comparison, GStrv files)
{
  GString *out = g_string_new (cor_relation_get_name (comparison->relation));

  /* An isomorphism read backward says nothing new. */
  guint n_sides = comparison->relation == COR_RELATION_ISOMORPHIC ? 1 : 2;

  g_string_append_c (out, '\n');
  for (guint side = 0; with_mapping && side < n_sides; side++)
    if (comparison->mappings[side] != NULL && comparison->mappings[side]->len > 0)
      append_mapping (out, comparison->mappings[side], files[side], files[1 - side]);
  return g_string_free (out, FALSE);
}

static CorComparison *
compare (CorCli *cli, GError **error)
{
  g_autoptr (CorGraph) a = cor_cli_load_file (cli, cli->files[0], FALSE, error);
  g_autoptr (CorGraph) b = a != NULL ? cor_cli_load_file (cli, cli->files[1], FALSE, error) : NULL;
  CorClosure *closures[2] = { NULL };
  CorComparison *comparison;

  /* Isomorphic graphs need no reasoning, so leave that to the comparison. */
  if (b == NULL ||
      !cor_cli_close_both (cli, (CorGraph *const[]){ a, b }, COR_REGIME_SIMPLE, closures, error))
    return NULL;

  cor_progress_report (&cli->progress, COR_STAGE_SEARCHING, 0, -1);
  comparison = cor_comparison_new (closures[0], closures[1], cli->regime, cli->cancellable, error);
  cor_closure_unref (closures[0]);
  cor_closure_unref (closures[1]);
  return comparison;
}

static CorExit
run (CorCli *cli, GError **error)
{
  g_autoptr (CorComparison) comparison = compare (cli, error);
  g_autofree char *text = NULL;

  if (comparison == NULL)
    return COR_EXIT_FAILED;

  if (!comparison->is_certain)
    cor_console_warn ((CorPosition){ 0 }, "%s", cor_regime_get_caveat (cli->regime));
  text = cli->json ? to_json (comparison) : to_text (comparison, cli->files);
  return cor_cli_finish (
      cli, text, comparison->relation <= COR_RELATION_EQUIVALENT ? COR_EXIT_YES : COR_EXIT_NO,
      error);
}

const CorCommand cor_command_compare = {
  .name = "compare",
  .arguments = N_ ("A B"),
  .summary = N_ ("Say whether two graphs are the same, or which entails the other"),
  .options = options,
  .n_files = 2,
  .default_regime = "simple",
  .ignores_imports = TRUE,
  .run = run,
};
