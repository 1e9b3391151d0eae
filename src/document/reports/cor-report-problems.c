#include "config.h"

#include "cor-reports.h"

#include "cor-owl.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

/* Each of these costs a proof, for its source lines. */
#define MAX_CLASHES 200
#define MAX_SOURCES_NAMED 4

static char *
name_sources (const CorProof *proof)
{
  const CorGraph *graph = cor_closure_get_graph (cor_proof_get_closure (proof));
  g_autoptr (GArray) sources = cor_proof_list_sources (proof);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (sources->len, MAX_SOURCES_NAMED); i++)
    {
      g_autofree char *name = cor_source_dup_name (graph, g_array_index (sources, CorSource, i));

      g_string_append_printf (text, "%s%s", i > 0 ? " · " : "", name);
    }
  if (sources->len > MAX_SOURCES_NAMED)
    g_string_append (text, " …");
  return g_string_free (text, text->len == 0);
}

static void
mark_premises (GArray *marks, CorClosure *closure, const CorInstance *clash)
{
  for (guint i = 0; i < clash->n_premises - clash->n_list_premises; i++)
    {
      CorMark mark = { cor_store_get (cor_closure_get_store (closure), clash->premises[i]) };

      g_array_append_val (marks, mark);
    }
}

static gboolean
add_clashes (CorReport *report, const CorBrief *brief, GError **error)
{
  g_autoptr (CorClashes) clashes =
      cor_clashes_new (brief->snapshot->closure, MAX_CLASHES, brief->cancellable, error);
  g_autoptr (GArray) marks = g_array_new (FALSE, FALSE, sizeof (CorMark));
  g_autoptr (CorNames) names = NULL;
  CorSection *section;
  CorClosure *closure;

  if (clashes == NULL)
    return FALSE;

  if (cor_clashes_get_size (clashes) == 0)
    {
      cor_report_add_text (report, COR_TONE_GOOD, _ ("The rules find no contradiction."));
      return TRUE;
    }

  closure = cor_clashes_get_closure (clashes);
  names = cor_snapshot_dup_names_for (brief->snapshot, closure);
  section = cor_report_add_section (
      report, _ ("Contradictions"),
      cor_clashes_is_complete (clashes)
          ? _ ("The triples cannot all be true. The picture still shows what the rules derive.")
          : _ ("The triples cannot all be true. There are more contradictions than are listed "
               "here."));
  for (guint i = 0; i < cor_clashes_get_size (clashes); i++)
    {
      const CorInstance *clash = cor_clashes_get (clashes, i);
      g_autoptr (CorProof) proof = cor_clashes_prove (clashes, i, brief->cancellable, error);
      CorRow *row;

      if (proof == NULL)
        return FALSE;

      row = cor_section_take_row (section, cor_word_instance (names, clash, COR_TEXT_MARKUP));
      row->tone = COR_TONE_BAD;
      row->detail = name_sources (proof);
      row->topic = cor_topic_new_proof (proof, NULL);
      mark_premises (marks, closure, clash);
    }

  cor_report_take_highlight (
      report, cor_highlight_new (brief->snapshot, cor_closure_get_dictionary (closure), marks));
  return TRUE;
}

static void
add_warnings (CorReport *report, const CorGraph *graph)
{
  CorSection *imports = cor_report_add_section (
      report, _ ("Missing Imports"), _ ("What these would add is not part of the reasoning."));
  CorSection *others = cor_report_add_section (report, _ ("Warnings"), NULL);

  for (guint i = 0; i < cor_graph_get_n_warnings (graph); i++)
    {
      const CorWarning *warning = cor_graph_get_warning (graph, i);
      gboolean is_import = warning->kind == COR_WARNING_MISSING_IMPORT;
      g_autofree char *text = cor_spell_line (warning->message, -1, 400);
      g_autofree char *file = cor_location_dup_name (warning->position.file);
      CorRow *row = cor_section_add_text (is_import ? imports : others, text);

      row->tone = COR_TONE_WARNING;
      row->detail = cor_position_to_string ((CorPosition){ file, warning->position.line });
      cor_row_set_link (row, "win.show-source",
                        g_variant_new ("(^ayu)", warning->position.file, warning->position.line));
      if (is_import)
        {
          cor_row_add_button (row, _ ("Locate…"), "win.locate",
                              g_variant_new_string (warning->iri));
          cor_row_add_button (row, _ ("Search Folder…"), "win.search-folder", NULL);
          cor_row_add_button (row, _ ("Download"), "win.download", NULL);
        }
    }
}

static gboolean
add_empty_class (CorSection *section, const CorBrief *brief, CorTerm class_term, GError **error)
{
  g_autofree char *name = cor_names_dup_name (brief->snapshot->names, class_term);
  g_autofree char *note = g_strdup_printf (_ ("Suppose that %s had an instance."), name);
  g_autoptr (GPtrArray) clashes = NULL;
  CorTerm instance;
  g_autoptr (CorClosure) overlay = cor_owl_assume_instance (brief->snapshot->closure, class_term,
                                                            &instance, brief->cancellable, error);
  CorRow *row;

  if (overlay == NULL)
    return FALSE;

  row = cor_section_take_row (section,
                              g_markup_printf_escaped (_ ("<b>%s</b> can have no instance"), name));
  row->tone = COR_TONE_WARNING;
  clashes = cor_closure_list_clashes (overlay, 1, NULL);
  if (clashes->len > 0)
    row->topic =
        cor_topic_new_goal (overlay, COR_GOAL_CLASH (g_ptr_array_index (clashes, 0)), note);
  return TRUE;
}

static gboolean
add_empty_classes (CorReport *report, const CorBrief *brief, GError **error)
{
  g_autoptr (GArray) classes =
      cor_owl_find_empty_classes (brief->snapshot->closure, brief->cancellable, error);
  CorSection *section = cor_report_add_section (report, _ ("Empty Classes"), NULL);

  for (guint i = 0; classes != NULL && i < classes->len; i++)
    if (!add_empty_class (section, brief, g_array_index (classes, CorTerm, i), error))
      return FALSE;
  return classes != NULL;
}

void
cor_report_add_outsiders (CorReport *report, const CorSnapshot *snapshot)
{
  g_autoptr (GArray) outsiders = cor_owl_find_outsiders (snapshot->closure);
  CorSection *section = cor_report_add_section (
      report, _ ("Axioms Outside OWL 2 RL"),
      _ ("These are no mistakes, but more may follow from them than the rules find."));

  for (guint i = 0; i < outsiders->len; i++)
    {
      const CorOwlOutsider *outsider = &g_array_index (outsiders, CorOwlOutsider, i);
      CorTriple triple = cor_store_get (cor_snapshot_get_store (snapshot), outsider->axiom);
      CorRow *row =
          cor_section_take_row (section, cor_word_triple (snapshot->names, triple,
                                                          COR_NOTATION_SENTENCE, COR_TEXT_MARKUP));
      g_autofree char *place = NULL;
      CorSource source;

      if (cor_closure_get_source (snapshot->closure, outsider->axiom, 0, &source))
        cor_row_set_source (row, cor_snapshot_get_graph (snapshot), source);
      place = row->detail;
      row->detail = g_strjoin ("\n", outsider->reason, place, NULL);
    }
}

CorReport *
cor_report_problems (const CorBrief *brief, GError **error)
{
  g_autoptr (CorReport) report = cor_report_new (_ ("Problems"));
  gboolean is_owl = cor_closure_get_regime (brief->snapshot->closure) == COR_REGIME_OWL2_RL;

  if (!brief->snapshot->is_provisional && !add_clashes (report, brief, error))
    return NULL;
  if (is_owl && !add_empty_classes (report, brief, error))
    return NULL;

  add_warnings (report, cor_snapshot_get_graph (brief->snapshot));
  if (is_owl)
    cor_report_add_outsiders (report, brief->snapshot);
  return g_steal_pointer (&report);
}
