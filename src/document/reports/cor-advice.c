#include "config.h"

#include "cor-advice.h"

#include "cor-lookalike.h"
#include "cor-spelling.h"
#include "cor-structure.h"
#include "cor-what-if.h"
#include "cor-why-not.h"

#include <glib/gi18n-lib.h>

static void
add_repair (CorSection *section, const CorNames *names, CorClosure *closure, const GArray *ids)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autoptr (GString) markup = g_string_new (NULL);
  g_auto (GStrv) triples = NULL;
  CorRow *row;

  for (guint i = 0; i < ids->len; i++)
    {
      CorTripleId id = g_array_index (ids, CorTripleId, i);
      CorTriple triple = cor_store_get (cor_closure_get_store (closure), id);
      g_autofree char *sentence =
          cor_word_triple (names, triple, COR_NOTATION_SENTENCE, COR_TEXT_MARKUP);
      g_autofree char *text = cor_spell_triple (cor_closure_get_dictionary (closure), NULL, triple);

      /* What was only assumed is in no file, so removing it repairs nothing. */
      if (!cor_closure_get_source (closure, id, 0, &(CorSource){ 0 }))
        return;

      g_string_append_printf (markup, "%s%s%s", i > 0 ? "\n" : "", ids->len > 1 ? "• " : "",
                              sentence);
      g_strv_builder_add (builder, text);
    }

  triples = g_strv_builder_end (builder);
  row = cor_section_take_row (section, g_strdup (markup->str));
  cor_row_add_button (row, _ ("Try"), "win.switch-off",
                      g_variant_new_strv ((const char *const *) triples, -1));
}

static gboolean
breaks_a_structure (const CorNames *names, const CorClosure *closure, const GArray *ids)
{
  for (guint i = 0; i < ids->len; i++)
    if (cor_structure_folds (names, cor_store_get (cor_closure_get_store (closure),
                                                   g_array_index (ids, CorTripleId, i))))
      return TRUE;
  return FALSE;
}

void
cor_advise_on_repairs (CorReport *report,
                       const CorSnapshot *snapshot,
                       CorClosure *closure,
                       const CorTripleSets *repairs)
{
  g_autoptr (CorNames) names = cor_snapshot_dup_names_for (snapshot, closure);
  CorSection *section = cor_report_add_section (
      report, _ ("To Make It Go Away"),
      repairs->is_complete ? _ ("Remove any one of these.")
                           : _ ("Remove any one of these. There may be more ways."));

  section->n_shown_at_first = 2;
  /* Nobody mends an ontology by deleting half of a restriction, so those come last. */
  for (gboolean breaks = FALSE; breaks <= TRUE; breaks++)
    for (guint i = 0; i < repairs->sets->len; i++)
      if (breaks_a_structure (names, closure, g_ptr_array_index (repairs->sets, i)) == breaks)
        add_repair (section, names, closure, g_ptr_array_index (repairs->sets, i));
}

gboolean
cor_advise_on_asserted (CorReport *report,
                        const CorSnapshot *snapshot,
                        CorClosure *closure,
                        CorTripleId id,
                        GCancellable *cancellable,
                        GError **error)
{
  g_autoptr (CorNames) names = cor_snapshot_dup_names_for (snapshot, closure);
  g_autoptr (GError) search_error = NULL;
  g_autoptr (CorProof) proof = cor_proof_new_from_others (closure, id, cancellable, &search_error);
  g_autoptr (GArray) dependents = NULL;

  if (proof != NULL)
    {
      CorRow *row = cor_section_add_text (
          cor_report_add_section (report, NULL, NULL),
          _ ("Redundant: it also follows from the other triples, so nothing depends on it."));

      row->topic = cor_topic_new_proof (
          proof, _ ("This is asserted, but it also follows from the other triples."));
      return TRUE;
    }

  dependents = cor_find_dependents (closure, id, cancellable, error);
  if (dependents == NULL)
    return FALSE;

  cor_report_add_text (report, COR_TONE_NEUTRAL,
                       search_error != NULL
                           ? search_error->message
                           : _ ("Not redundant: it does not follow from the other triples."));
  if (dependents->len == 0)
    cor_report_add_text (report, COR_TONE_NEUTRAL, _ ("No inference depends on it."));
  cor_report_add_triples (report, _ ("What Depends on It"), closure, names, dependents);
  return TRUE;
}

void
cor_advise_that_it_fails (CorReport *report,
                          const CorSnapshot *snapshot,
                          CorClosure *closure,
                          CorTriple triple)
{
  g_autoptr (CorNames) names = cor_snapshot_dup_names_for (snapshot, closure);
  CorRegime regime = cor_closure_get_regime (closure);
  CorRow *row = cor_section_take_row (
      cor_report_add_section (report, NULL, NULL),
      cor_word_triple (names, triple, COR_NOTATION_SENTENCE, COR_TEXT_MARKUP));

  row->tone = COR_TONE_WARNING;
  row->detail = g_strdup (cor_regime_is_complete (regime)
                              ? _ ("That does not make it false: the files just do not say so.")
                              : cor_regime_get_caveat (regime));
}

/* The commonest reason for a no is a slip of the keyboard. Returns whether there may be one. */
static gboolean
warn_of_unknown_names (CorReport *report,
                       const CorSnapshot *snapshot,
                       const CorNames *names,
                       CorTriple triple)
{
  const CorDictionary *known = cor_snapshot_get_dictionary (snapshot);
  const CorDictionary *all = cor_names_get_dictionary (names);
  CorTerm *terms[] = { &triple.subject, &triple.predicate, &triple.object };
  CorSection *section = cor_report_add_section (report, NULL, NULL);
  CorRow *last_guess = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (terms); i++)
    if (*terms[i] >= cor_dictionary_get_size (known) &&
        cor_dictionary_get_kind (all, *terms[i]) == COR_TERM_IRI)
      {
        g_autofree char *name = cor_names_dup_prefixed_name (names, *terms[i]);
        g_autofree char *text = g_strdup_printf (_ ("“%s” does not occur in the open files"), name);
        CorTerm meant = cor_find_lookalike (known, all, *terms[i]);
        CorRow *row = cor_section_add_text (section, text);

        row->tone = COR_TONE_WARNING;
        if (meant != COR_TERM_NONE)
          {
            g_autofree char *other = cor_names_dup_prefixed_name (names, meant);

            row->detail = g_strdup_printf (_ ("Did you mean %s?"), other);
            *terms[i] = meant;
            last_guess = row;
          }
      }

  if (last_guess != NULL)
    cor_row_add_button (last_guess, _ ("Ask That"), "win.explain",
                        g_variant_new_take_string (cor_spell_triple (all, NULL, triple)));
  return cor_section_get_n_rows (section) > 0;
}

gboolean
cor_advise_on_missing (CorReport *report,
                       const CorSnapshot *snapshot,
                       CorClosure *closure,
                       CorTriple triple,
                       GCancellable *cancellable,
                       GError **error)
{
  g_autoptr (CorNames) names = cor_snapshot_dup_names_for (snapshot, closure);
  g_autoptr (GArray) links =
      cor_find_missing_links (closure, triple, COR_DEFAULT_LINK_LIMIT, cancellable, error);
  CorSection *section;
  CorRegime regime;

  if (links == NULL || !cor_find_stronger_regime (closure, triple, &regime, cancellable, error))
    return FALSE;

  if (regime == cor_closure_get_regime (closure) &&
      warn_of_unknown_names (report, snapshot, names, triple))
    return TRUE;

  if (regime != cor_closure_get_regime (closure))
    {
      /* Translators: the placeholder is a regime, such as “OWL 2 RL”. */
      g_autofree char *text =
          g_strdup_printf (_ ("It does follow under %s."), cor_regime_get_title (regime));
      CorRow *row = cor_section_add_text (cor_report_add_section (report, NULL, NULL), text);

      row->tone = COR_TONE_GOOD;
      cor_row_add_button (row, _ ("Switch"), "win.regime",
                          g_variant_new_string (cor_regime_get_name (regime)));
    }

  section = cor_report_add_section (report, _ ("Missing Links"), NULL);
  for (guint i = 0; i < links->len; i++)
    {
      CorTriple link = g_array_index (links, CorMissingLink, i).triple;
      CorRow *row =
          cor_section_take_row (section, cor_word_missing_link (names, link, COR_TEXT_MARKUP));

      if (g_array_index (links, CorMissingLink, i).causes_clash)
        row->detail = g_strdup (_ ("But that would cause a contradiction."));
      cor_row_add_button (row, _ ("Try"), "win.assume",
                          g_variant_new_take_string (
                              cor_spell_triple (cor_closure_get_dictionary (closure), NULL, link)));
    }
  return TRUE;
}
