#include "config.h"

#include "cor-reports.h"

#include "cor-comparison.h"
#include "cor-lean.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

static void
add_mapping (CorReport *report, const char *title, const GArray *mapping)
{
  CorSection *section = cor_report_add_section (report, title, NULL);

  for (guint i = 0; mapping != NULL && i < mapping->len; i++)
    {
      const CorCounterpart *pair = &g_array_index (mapping, CorCounterpart, i);
      g_autofree char *value = cor_spell_line (pair->value, -1, 120);

      cor_section_take_row (section, g_markup_printf_escaped ("%s → %s", pair->node, value));
    }
}

CorReport *
cor_report_comparison (const CorBrief *brief, GError **error)
{
  CorClosure *ours = brief->snapshot->closure;
  CorRegime regime = cor_closure_get_regime (ours);
  CorClosureOptions options = { .regime = COR_REGIME_SIMPLE,
                                .datatypes = cor_closure_get_options (ours)->datatypes };
  g_auto (CorSources) sources = cor_sources_new ((const char *const[]){ brief->text, NULL });
  g_autoptr (CorGraph) graph =
      cor_sources_load (&sources, brief->progress, brief->cancellable, error);
  g_autofree char *name = cor_location_dup_name (brief->text);
  g_autofree char *setting = NULL;
  g_autoptr (CorClosure) theirs = NULL;
  g_autoptr (CorComparison) comparison = NULL;
  CorReport *report;

  if (graph != NULL)
    theirs = cor_closure_new (graph, &options, brief->progress, brief->cancellable, error);
  if (theirs != NULL)
    comparison = cor_comparison_new (ours, theirs, regime, brief->cancellable, error);
  if (comparison == NULL)
    return NULL;

  /* Translators: a file's name, and a regime such as “RDFS”. */
  setting = g_strdup_printf (
      _ ("The first graph is the open one, and the second is %s. The regime is %s."), name,
      cor_regime_get_title (regime));
  report = cor_report_new (_ ("Comparison"));
  cor_report_add_text (report, COR_TONE_NEUTRAL, setting);
  cor_section_add_text (cor_report_add_section (report, NULL, NULL),
                        cor_relation_describe (comparison->relation))
      ->tone = comparison->relation <= COR_RELATION_EQUIVALENT ? COR_TONE_GOOD : COR_TONE_WARNING;
  if (!comparison->is_certain)
    cor_report_add_text (report, COR_TONE_NEUTRAL, cor_regime_get_caveat (regime));
  add_mapping (report, _ ("Blank Nodes of the First, in the Second"), comparison->mappings[0]);
  add_mapping (report, _ ("Blank Nodes of the Second, in the First"), comparison->mappings[1]);
  return report;
}

CorReport *
cor_report_leanness (const CorBrief *brief, GError **error)
{
  const CorGraph *graph = cor_snapshot_get_graph (brief->snapshot);
  const CorStore *store = cor_graph_get_store (graph);
  const CorNames *names = brief->snapshot->names;
  g_autofree CorTerm *mapping =
      cor_find_lean_mapping (cor_graph_get_dictionary (graph), store, brief->cancellable, error);
  CorSection *section;
  CorReport *report;

  if (mapping == NULL)
    return NULL;

  report = cor_report_new (_ ("Leanness"));
  section = cor_report_add_section (
      report, _ ("Triples That It Could Lose"),
      _ ("The graph is not lean: without all of these, it would say the same."));
  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple triple = cor_store_get (store, id);
      CorTriple stand_in = cor_lean_mapping_apply (mapping, triple);
      g_autofree char *sentence = NULL;
      g_autofree char *place = NULL;
      CorSource source;
      CorRow *row;

      if (cor_triple_equal (triple, stand_in) || !cor_graph_get_source (graph, id, 0, &source))
        continue;

      row = cor_section_take_row (
          section, cor_word_triple (names, triple, COR_NOTATION_SENTENCE, COR_TEXT_MARKUP));
      cor_row_set_source (row, graph, source);
      place = row->detail;
      sentence = cor_word_triple (names, stand_in, COR_NOTATION_SENTENCE, COR_TEXT_PLAIN);
      /* Translators: a file with a line number, and a triple as a sentence. */
      row->detail = g_strdup_printf (_ ("%s. This says as much: %s"), place, sentence);
    }

  if (cor_section_get_n_rows (section) == 0)
    cor_report_add_text (report, COR_TONE_GOOD,
                         _ ("The graph is lean: none of its blank nodes only repeats what is said "
                            "of something else."));
  return report;
}
