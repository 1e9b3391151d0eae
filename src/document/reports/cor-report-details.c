#include "config.h"

#include "cor-reports.h"

#include "cor-spelling.h"
#include "cor-structure.h"

#include <glib/gi18n-lib.h>

#define MAX_TEXT_CHARS 1200

static void
add_identity (CorReport *report, const CorSnapshot *snapshot, CorTerm term)
{
  CorTermParts parts = cor_dictionary_get_parts (cor_snapshot_get_dictionary (snapshot), term);
  g_autofree char *spelling = cor_names_dup_prefixed_name (snapshot->names, term);
  g_autofree char *identity =
      cor_spell_line (parts.kind == COR_TERM_IRI ? parts.text : spelling, -1, MAX_TEXT_CHARS);
  g_autofree char *comment = cor_names_dup_comment (snapshot->names, term);
  g_autoptr (GVariant) target =
      g_variant_ref_sink (g_variant_new_take_string (cor_snapshot_spell_term (snapshot, term)));
  CorRow *row = cor_report_add_text (report, COR_TONE_CODE, identity);

  if (comment != NULL)
    {
      g_autofree char *line = cor_spell_line (comment, -1, MAX_TEXT_CHARS);

      row = cor_report_add_text (report, COR_TONE_NEUTRAL, line);
    }
  cor_row_add_button (row, C_ ("verb", "Focus"), "win.focus", target);
  cor_row_add_button (row, _ ("List Triples"), "win.list-triples", target);
}

static gboolean
is_wording (const CorSnapshot *snapshot, CorTriple triple)
{
  return cor_dictionary_get_kind (cor_snapshot_get_dictionary (snapshot), triple.object) ==
             COR_TERM_LITERAL &&
         (cor_names_is_label_property (snapshot->names, triple.predicate) ||
          cor_names_is_comment_property (snapshot->names, triple.predicate));
}

/* OWL's rules say much the same of each copy of a restriction, which would bury the rest. */
static gboolean
is_about_structure (const CorSnapshot *snapshot, CorTriple triple)
{
  return cor_structure_get_kind (snapshot->names, triple.subject) != COR_STRUCTURE_NONE ||
         cor_structure_get_kind (snapshot->names, triple.object) != COR_STRUCTURE_NONE;
}

typedef enum
{
  GROUP_INFERRED,
  GROUP_ASSERTED,
  GROUP_WORDING,
  GROUP_TRIVIAL,
  GROUP_ANONYMOUS,
  N_GROUPS
} Group;

static void
sort_matches (const CorSnapshot *snapshot, CorTriple pattern, GArray *const groups[N_GROUPS])
{
  CorStoreIter iter;
  CorTriple triple;
  CorTripleId id;

  cor_store_match (cor_snapshot_get_store (snapshot), pattern, &iter);
  while (cor_store_iter_next (&iter, &triple, &id))
    {
      Group group =
          cor_closure_is_asserted (snapshot->closure, id) ? GROUP_ASSERTED : GROUP_INFERRED;

      if (cor_closure_is_trivial (snapshot->closure, id))
        group = GROUP_TRIVIAL;
      else if (pattern.subject != COR_TERM_NONE && is_wording (snapshot, triple))
        group = GROUP_WORDING;
      else if (group == GROUP_INFERRED && is_about_structure (snapshot, triple))
        group = GROUP_ANONYMOUS;
      g_array_append_val (groups[group], id);
    }
}

static GArray *
new_ids (void)
{
  return g_array_new (FALSE, FALSE, sizeof (CorTripleId));
}

static void
add_triples (CorReport *report, const CorSnapshot *snapshot, CorTerm term)
{
  g_autoptr (GArray) inferred = new_ids ();
  g_autoptr (GArray) asserted = new_ids ();
  g_autoptr (GArray) wording = new_ids ();
  g_autoptr (GArray) trivial = new_ids ();
  g_autoptr (GArray) inferred_in = new_ids ();
  g_autoptr (GArray) asserted_in = new_ids ();
  g_autoptr (GArray) uses = new_ids ();
  g_autoptr (GArray) anonymous = new_ids ();

  sort_matches (snapshot, COR_TRIPLE (term, 0, 0),
                (GArray *const[]){ inferred, asserted, wording, trivial, anonymous });
  sort_matches (snapshot, COR_TRIPLE (0, 0, term),
                (GArray *const[]){ inferred_in, asserted_in, NULL, trivial, anonymous });
  sort_matches (snapshot, COR_TRIPLE (0, term, 0),
                (GArray *const[]){ uses, uses, NULL, trivial, uses });

  cor_report_add_triples (report, _ ("Inferred"), snapshot->closure, snapshot->names, inferred);
  cor_report_add_triples (report, _ ("Asserted"), snapshot->closure, snapshot->names, asserted);
  cor_report_add_triples (report, _ ("Asserted, Pointing Here"), snapshot->closure, snapshot->names,
                          asserted_in);
  cor_report_add_triples (report, _ ("Inferred, Pointing Here"), snapshot->closure, snapshot->names,
                          inferred_in);
  cor_report_add_triples (report, _ ("Inferred, with Anonymous Classes"), snapshot->closure,
                          snapshot->names, anonymous);
  cor_report_add_triples (report, _ ("Used as a Predicate"), snapshot->closure, snapshot->names,
                          uses);
  cor_report_add_triples (report, _ ("Labels and Comments"), snapshot->closure, snapshot->names,
                          wording);
  cor_report_add_triples (report, _ ("Trivial"), snapshot->closure, snapshot->names, trivial)
      ->n_shown_at_first = 0;
}

CorReport *
cor_report_details (const CorBrief *brief, GError **error)
{
  CorTerm term = cor_snapshot_parse_term (brief->snapshot, brief->text, error);
  g_autofree char *name = NULL;
  CorReport *report;

  if (term == COR_TERM_NONE)
    return NULL;

  name = cor_names_dup_name (brief->snapshot->names, term);
  report = cor_report_new (name);
  add_identity (report, brief->snapshot, term);
  add_triples (report, brief->snapshot, term);
  return report;
}
