#include "config.h"

#include "cor-summary.h"

#include "cor-reports.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define MAX_COMMENT_CHARS 240

char *
cor_summarize_files (const CorSources *sources)
{
  guint n_files = g_strv_length (sources->files);
  g_autofree char *name = n_files > 0 ? cor_location_dup_name (sources->files[0]) : NULL;

  if (n_files < 2)
    return g_steal_pointer (&name);
  /* Translators: the name of a file, and the number of other files that are open with it. */
  return g_strdup_printf (ngettext ("%s and %u more", "%s and %u more", n_files - 1), name,
                          n_files - 1);
}

char *
cor_summarize_counts (const CorSnapshot *snapshot)
{
  g_autofree char *asserted = cor_spell_count (cor_closure_get_n_asserted (snapshot->closure));
  g_autofree char *inferred = cor_spell_count (cor_closure_get_n_inferred (snapshot->closure));
  g_autofree char *trivial = cor_spell_count (cor_closure_get_n_trivial (snapshot->closure));

  if (snapshot->is_provisional)
    /* Translators: a number of triples. */
    return g_strdup_printf (_ ("%s asserted · nothing inferred yet"), asserted);
  /* Translators: three numbers of triples. */
  return g_strdup_printf (_ ("%s asserted · %s inferred · %s trivial"), asserted, inferred,
                          trivial);
}

char *
cor_summarize_what_if (const CorSnapshot *snapshot)
{
  guint n_off = g_strv_length (snapshot->switched_off);
  guint n_assumed = g_strv_length (snapshot->assumed);
  g_autofree char *off = g_strdup_printf (
      ngettext ("%u triple switched off", "%u triples switched off", n_off), n_off);
  g_autofree char *assumed =
      g_strdup_printf (ngettext ("%u triple assumed", "%u triples assumed", n_assumed), n_assumed);
  g_autofree char *both = g_strjoin (", ", off, assumed, NULL);
  g_autofree char *effect = cor_changes_describe (snapshot->what_if);
  const char *cause = both;

  if (n_off == 0 || n_assumed == 0)
    cause = n_off > 0 ? off : assumed;
  /* Translators: “1 triple switched off”, and “2 inferences lost”. */
  return g_strdup_printf (_ ("What if: %s. %s. The file is not changed."), cause, effect);
}

static char *
name_place (CorExplorer *explorer, const CorDiagram *diagram)
{
  CorTerm focus = cor_explorer_get_view (explorer)->focus;
  g_autofree char *name = NULL;

  switch (cor_diagram_get_kind (diagram))
    {
    case COR_DIAGRAM_FOCUS:
      if (!cor_explorer_is_current (explorer) || focus == COR_TERM_NONE)
        return g_strdup ("");
      name = cor_names_dup_name (cor_explorer_get_names (explorer), focus);
      return g_markup_printf_escaped (_ ("Focus: <b>%s</b>"), name);
    case COR_DIAGRAM_OVERVIEW:
      return g_markup_printf_escaped ("<b>%s</b>", _ ("Overview"));
    case COR_DIAGRAM_PROOF:
      return g_markup_printf_escaped ("<b>%s</b>", _ ("Proof"));
    case COR_DIAGRAM_EVERYTHING:
      return g_markup_printf_escaped ("<b>%s</b>", _ ("Everything"));
    default:
      return g_markup_printf_escaped ("<b>%s</b>", _ ("Whole graph"));
    }
}

char *
cor_summarize_place (CorExplorer *explorer)
{
  const CorScene *scene = cor_explorer_get_scene (explorer);
  const CorDiagram *diagram = scene != NULL ? cor_scene_get_diagram (scene) : NULL;
  g_autofree char *place = diagram != NULL ? name_place (explorer, diagram) : g_strdup ("");
  g_autofree char *summary = NULL;

  if (diagram == NULL || cor_diagram_get_summary (diagram) == NULL)
    return g_steal_pointer (&place);

  summary = g_markup_escape_text (cor_diagram_get_summary (diagram), -1);
  return g_strdup_printf ("%s  <span alpha='65%%'>%s</span>", place, summary);
}

char *
cor_summarize_term (const CorNames *names, CorTerm term, const char *note)
{
  g_autofree char *name = cor_names_dup_name (names, term);
  g_autofree char *spelling = cor_names_dup_prefixed_name (names, term);
  g_autofree char *comment = cor_names_dup_comment (names, term);
  g_autofree char *start = cor_spell_line (comment != NULL ? comment : "", -1, MAX_COMMENT_CHARS);

  return g_markup_printf_escaped ("<b>%s</b>  <tt><small>%s</small></tt>\n%s%s<small>%s</small>",
                                  name, g_str_equal (name, spelling) ? "" : spelling, start,
                                  comment != NULL ? "\n" : "", note);
}
