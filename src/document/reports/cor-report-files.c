#include "config.h"

#include "cor-reports.h"

#include "cor-spelling.h"
#include "cor-writer.h"

#include <glib/gi18n-lib.h>

/* Beyond the first, as imports are read after the files that were asked for. */
static gboolean
has_several_opened (const CorGraph *graph)
{
  return cor_graph_get_n_files (graph) > 1 && !cor_graph_get_file (graph, 1)->is_import;
}

static const char *
get_syntax_title (const CorGraphFile *file)
{
  const CorOutputSyntax *syntax = cor_output_syntax_lookup (file->syntax);

  /* It is the one syntax that is read and not written. */
  return syntax != NULL ? syntax->title : "RDFa";
}

static void
add_files (CorReport *report, const CorGraph *graph)
{
  CorSection *opened = cor_report_add_section (report, _ ("Open Files"), NULL);
  CorSection *imported;

  cor_row_add_button (cor_report_add_text (report, COR_TONE_NEUTRAL, ""), _ ("Add Files…"),
                      "win.add", NULL);
  imported = cor_report_add_section (report, _ ("Imports"), NULL);

  for (guint i = 0; i < cor_graph_get_n_files (graph); i++)
    {
      const CorGraphFile *file = cor_graph_get_file (graph, i);
      g_autofree char *name = cor_location_dup_name (file->name);
      CorRow *row = cor_section_add_text (file->is_import ? imported : opened, name);

      row->detail = g_strdup (get_syntax_title (file));
      cor_row_set_link (row, "win.show-source", g_variant_new ("(^ayu)", file->name, 0));
      if (!file->is_import && has_several_opened (graph))
        cor_row_add_button (row, _ ("Remove"), "win.remove-location",
                            g_variant_new_bytestring (file->name));
    }
}

static gboolean
is_used (const CorClosureOptions *options, CorTerm graph_name)
{
  for (guint i = 0; i < options->n_graphs; i++)
    if (options->graphs[i] == graph_name)
      return TRUE;
  return options->n_graphs == 0;
}

static void
add_graph (CorSection *section, const CorSnapshot *snapshot, CorTerm graph_name)
{
  gboolean is_default = graph_name == COR_TERM_NONE;
  g_autofree char *name = is_default ? g_strdup (_ ("Default graph"))
                                     : cor_names_dup_name (snapshot->names, graph_name);
  g_autofree char *spelling =
      is_default ? g_strdup ("") : cor_snapshot_spell_term (snapshot, graph_name);
  gboolean is_on = is_used (cor_closure_get_options (snapshot->baseline), graph_name);

  cor_row_set_switch (cor_section_add_text (section, name), is_on, "win.use-graph",
                      g_variant_new ("(sb)", spelling, !is_on));
}

static void
add_graphs (CorReport *report, const CorSnapshot *snapshot)
{
  CorSection *section = cor_report_add_section (report, _ ("Named Graphs"),
                                                _ ("Reasoning uses those that are switched on."));
  guint n_names;
  const CorTerm *names = cor_graph_get_graph_names (cor_snapshot_get_graph (snapshot), &n_names);

  if (n_names > 0)
    add_graph (section, snapshot, COR_TERM_NONE);
  for (guint i = 0; i < n_names; i++)
    add_graph (section, snapshot, names[i]);
}

static void
add_prefixes (CorReport *report, const CorPrefixes *prefixes)
{
  CorSection *section = cor_report_add_section (report, _ ("Prefixes"), NULL);

  for (guint i = 0; i < cor_prefixes_get_size (prefixes); i++)
    {
      g_autofree char *name = cor_spell_line (cor_prefixes_get_name (prefixes, i), -1, 80);

      cor_section_take_row (section, g_markup_printf_escaped ("<b>%s:</b>", name))->detail =
          cor_spell_line (cor_prefixes_get_iri (prefixes, i), -1, 400);
    }
}

CorReport *
cor_report_files (const CorBrief *brief, GError **error)
{
  const CorGraph *graph = cor_snapshot_get_graph (brief->snapshot);
  CorReport *report = cor_report_new (NULL);

  add_files (report, graph);
  add_graphs (report, brief->snapshot);
  add_prefixes (report, cor_graph_get_prefixes (graph));
  return report;
}
