#include "config.h"

#include "cor-reports.h"

#include "cor-loader.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

static GArray *
select_triples (const CorClosure *closure, const GArray *ids, gboolean asserted)
{
  GArray *selected = g_array_new (FALSE, FALSE, sizeof (CorTripleId));

  for (guint i = 0; i < ids->len; i++)
    if (!cor_closure_is_asserted (closure, g_array_index (ids, CorTripleId, i)) == !asserted)
      g_array_append_vals (selected, &g_array_index (ids, CorTripleId, i), 1);
  return selected;
}

char *
cor_changes_describe (const CorDiff *changes)
{
  g_autoptr (GArray) gained =
      select_triples (cor_diff_get_after (changes), cor_diff_get_gained (changes), FALSE);
  g_autoptr (GArray) lost =
      select_triples (cor_diff_get_before (changes), cor_diff_get_lost (changes), FALSE);
  g_autofree char *n_gained = cor_spell_count (gained->len);
  g_autofree char *n_lost = cor_spell_count (lost->len);

  if (gained->len > 0 && lost->len > 0)
    return g_strdup_printf (
        ngettext ("%s inference gained, %s lost", "%s inferences gained, %s lost", gained->len),
        n_gained, n_lost);
  if (gained->len > 0)
    return g_strdup_printf (ngettext ("%s inference gained", "%s inferences gained", gained->len),
                            n_gained);
  if (lost->len > 0)
    return g_strdup_printf (ngettext ("%s inference lost", "%s inferences lost", lost->len),
                            n_lost);
  return g_strdup (_ ("No inference gained or lost"));
}

static void
add_clashes (CorReport *report, CorDiff *changes, const CorNames *names, gboolean are_lost)
{
  const GPtrArray *clashes =
      are_lost ? cor_diff_get_lost_clashes (changes) : cor_diff_get_gained_clashes (changes);
  CorSection *section = cor_report_add_section (
      report, are_lost ? _ ("Contradictions Resolved") : _ ("New Contradictions"), NULL);

  for (guint i = 0; i < clashes->len; i++)
    {
      CorGoal goal = COR_GOAL_CLASH (g_ptr_array_index (clashes, i));
      CorRow *row =
          cor_section_take_row (section, cor_word_instance (names, goal.clash, COR_TEXT_MARKUP));

      row->tone = are_lost ? COR_TONE_GOOD : COR_TONE_BAD;
      row->topic = are_lost ? cor_topic_new_lost (changes, goal)
                            : cor_topic_new_goal (cor_diff_get_after (changes), goal, NULL);
    }
}

static void
add_changes (CorReport *report,
             const CorSnapshot *snapshot,
             CorDiff *changes,
             gboolean with_asserted)
{
  CorClosure *before = cor_diff_get_before (changes);
  CorClosure *after = cor_diff_get_after (changes);
  g_autoptr (CorNames) old_names = cor_snapshot_dup_names_for (snapshot, before);
  g_autoptr (CorNames) new_names = cor_snapshot_dup_names_for (snapshot, after);

  add_clashes (report, changes, new_names, FALSE);
  add_clashes (report, changes, old_names, TRUE);
  for (gboolean asserted = FALSE; asserted <= with_asserted; asserted++)
    {
      g_autoptr (GArray) gained = select_triples (after, cor_diff_get_gained (changes), asserted);
      g_autoptr (GArray) lost = select_triples (before, cor_diff_get_lost (changes), asserted);

      cor_report_add_triples (report, asserted ? _ ("Triples Added") : _ ("Inferences Gained"),
                              after, new_names, gained);
      cor_report_add_lost (report, asserted ? _ ("Triples Removed") : _ ("Inferences Lost"),
                           changes, old_names, lost);
    }
}

static void
add_summary (CorReport *report, const CorDiff *changes)
{
  g_autofree char *summary = cor_changes_describe (changes);

  cor_report_add_text (report, COR_TONE_NEUTRAL, summary);
}

CorReport *
cor_report_changes (const CorBrief *brief, GError **error)
{
  CorReport *report = cor_report_new (_ ("What Changed"));

  if (brief->changes == NULL)
    {
      cor_report_add_text (report, COR_TONE_NEUTRAL,
                           _ ("Save the file in your editor, and this lists what follows now and "
                              "what no longer does."));
      return report;
    }

  add_summary (report, brief->changes);
  add_changes (report, brief->snapshot, brief->changes, TRUE);
  return report;
}

static void
add_suppositions (CorReport *report, const CorSnapshot *snapshot, gboolean are_assumed)
{
  CorSection *section =
      cor_report_add_section (report, are_assumed ? _ ("Assumed") : _ ("Switched Off"), NULL);

  for (GStrv text = are_assumed ? snapshot->assumed : snapshot->switched_off; *text != NULL; text++)
    {
      g_autoptr (CorDictionary) layer =
          cor_dictionary_new_layer (cor_snapshot_get_dictionary (snapshot));
      g_autoptr (CorNames) names = NULL;
      CorTriple triple;
      CorRow *row;

      if (!cor_parse_triple (*text, NULL, NULL, layer, &triple, NULL))
        continue;

      names = cor_names_new_layer (snapshot->names, layer);
      row = cor_section_take_row (
          section, cor_word_triple (names, triple, COR_NOTATION_SENTENCE, COR_TEXT_MARKUP));
      if (are_assumed)
        cor_row_add_button (row, _ ("Withdraw"), "win.withdraw", g_variant_new_string (*text));
      else
        cor_row_add_button (row, _ ("Switch On"), "win.switch-on",
                            g_variant_new_strv ((const char *const *) text, 1));
    }
}

CorReport *
cor_report_what_if (const CorBrief *brief, GError **error)
{
  CorReport *report = cor_report_new (_ ("What If"));

  if (brief->snapshot->what_if == NULL)
    {
      cor_report_add_text (report, COR_TONE_NEUTRAL,
                           _ ("All triples are on. Switch one off in a proof to see what would be "
                              "lost. The file is never changed."));
      return report;
    }

  add_summary (report, brief->snapshot->what_if);
  add_suppositions (report, brief->snapshot, FALSE);
  add_suppositions (report, brief->snapshot, TRUE);
  add_changes (report, brief->snapshot, brief->snapshot->what_if, FALSE);
  return report;
}
