#include "config.h"

#include "cor-findings.h"

#include "cor-lookalike.h"

#include <glib/gi18n-lib.h>

#define MAX_DEPENDENTS 100

void
cor_findings_clear (CorFindings *self)
{
  g_clear_pointer (&self->closure, cor_closure_unref);
  g_clear_pointer (&self->names, cor_names_unref);
  g_clear_pointer (&self->outline, cor_outline_unref);
  g_clear_pointer (&self->reasons, cor_reasons_free);
  g_clear_pointer (&self->dependents, g_array_unref);
  g_clear_pointer (&self->missing, g_array_unref);
}

G_GNUC_PRINTF (2, 3)
static void
append_heading (GString *out, const char *format, ...)
{
  va_list arguments;

  g_string_append_c (out, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (out, format, arguments);
  va_end (arguments);
  g_string_append_c (out, '\n');
}

static void
append_triples (GString *out,
                const CorNames *names,
                const CorClosure *closure,
                const GArray *ids,
                guint number,
                guint most)
{
  for (guint i = 0; i < MIN (ids->len, most); i++)
    {
      CorTripleId id = g_array_index (ids, CorTripleId, i);
      g_autofree char *place = cor_describe_sources (closure, id);
      g_autofree char *triple =
          cor_word_triple (names, cor_store_get (cor_closure_get_store (closure), id),
                           COR_NOTATION_TURTLE, COR_TEXT_PLAIN);

      if (i == 0 && number > 0)
        g_string_append_printf (out, "%3u. %s", number, triple);
      else
        g_string_append_printf (out, "     %s", triple);
      if (place != NULL)
        g_string_append_printf (out, "  (%s)", place);
      g_string_append_c (out, '\n');
    }
  if (ids->len > most)
    g_string_append (out, "     …\n");
}

static void
append_sets (GString *out, const CorNames *names, const CorClosure *closure, const GPtrArray *sets)
{
  for (guint i = 0; i < sets->len; i++)
    append_triples (out, names, closure, sets->pdata[i], i + 1, G_MAXUINT);
}

void
cor_append_reasons (GString *out,
                    const CorNames *names,
                    const CorClosure *closure,
                    const CorReasons *reasons)
{
  const GPtrArray *sets = reasons->justifications.sets;

  if (sets->len > 0 && ((const GArray *) sets->pdata[0])->len == 0)
    {
      append_heading (out, "%s",
                      _ ("It follows from the empty graph, so no removal makes it go away."));
      return;
    }

  if (reasons->justifications.is_complete)
    append_heading (out, ngettext ("%u justification:", "%u justifications:", sets->len),
                    sets->len);
  else
    append_heading (
        out,
        ngettext ("%u justification. The list is incomplete: the search stopped at its limit.",
                  "%u justifications. The list is incomplete: the search stopped at its limit.",
                  sets->len),
        sets->len);
  append_sets (out, names, closure, sets);

  if (sets->len > 1 && reasons->shared->len > 0)
    {
      append_heading (out, "%s", _ ("Every justification has:"));
      append_triples (out, names, closure, reasons->shared, 0, G_MAXUINT);
    }

  if (reasons->repairs.sets->len == 0)
    append_heading (out, "%s", _ ("The search found no repair within its limit."));
  else
    append_heading (out, "%s",
                    reasons->repairs.is_complete
                        ? _ ("To be rid of it, remove any one of these sets:")
                        : _ ("To be rid of it, remove any one of these sets (there may be more):"));
  append_sets (out, names, closure, reasons->repairs.sets);
}

/* An asserted triple is a justification of itself, so it is redundant if it is not shared. */
static gboolean
is_redundant (const CorReasons *reasons)
{
  return reasons->shared->len == 0;
}

static void
append_dependents (GString *out, const CorFindings *self)
{
  guint count = self->dependents->len;

  if (is_redundant (self->reasons))
    append_heading (out, "%s", _ ("It is redundant: it also follows from the other triples."));
  else if (count == 0)
    append_heading (out, "%s", _ ("No inference depends on it."));
  else
    append_heading (
        out, ngettext ("%u inference depends on it:", "%u inferences depend on it:", count), count);
  append_triples (out, self->names, self->closure, self->dependents, 0, MAX_DEPENDENTS);
}

static void
append_yes (GString *out, const CorFindings *self)
{
  g_autofree char *tree = cor_outline_to_text (self->outline, self->notation);
  g_autofree char *size = cor_proof_describe_size (cor_outline_get_proof (self->outline));

  g_string_append_printf (out, "%s\n%s\n", tree, size);
  if (self->reasons != NULL)
    cor_append_reasons (out, self->names, self->closure, self->reasons);
  if (self->dependents != NULL)
    append_dependents (out, self);
}

/* A term that is nowhere in the input is more often a slip than a question. */
static void
append_unknown_terms (GString *out, const CorFindings *self)
{
  const CorDictionary *known = cor_graph_get_dictionary (cor_closure_get_graph (self->closure));
  const CorDictionary *all = cor_closure_get_dictionary (self->closure);
  const CorTerm terms[] = { self->question.subject, self->question.predicate,
                            self->question.object };

  for (guint i = 0; i < G_N_ELEMENTS (terms); i++)
    if (terms[i] >= cor_dictionary_get_size (known) &&
        cor_dictionary_get_kind (all, terms[i]) != COR_TERM_LITERAL &&
        (i == 0 || terms[i] != terms[0]))
      {
        g_autofree char *name = cor_names_dup_prefixed_name (self->names, terms[i]);
        CorTerm meant = cor_find_lookalike (known, all, terms[i]);

        g_string_append_printf (out, _ ("The input does not mention %s."), name);
        if (meant != COR_TERM_NONE)
          {
            g_autofree char *other = cor_names_dup_prefixed_name (self->names, meant);

            g_string_append_c (out, ' ');
            g_string_append_printf (out, _ ("Did you mean %s?"), other);
          }
        g_string_append_c (out, '\n');
      }
}

static void
append_no (GString *out, const CorFindings *self)
{
  CorRegime regime = cor_closure_get_regime (self->closure);
  g_autofree char *statement =
      cor_word_triple (self->names, self->question, self->notation, COR_TEXT_PLAIN);

  if (cor_regime_is_complete (regime))
    /* Translators: a statement, and the name of a regime. */
    g_string_append_printf (out, _ ("“%s” does not follow under %s. That does not make it false."),
                            statement, cor_regime_get_name (regime));
  else
    /* Translators: a statement, the name of a regime, and a sentence about that regime. */
    g_string_append_printf (out, _ ("“%s” does not follow by the rules of %s.\n%s"), statement,
                            cor_regime_get_name (regime), cor_regime_get_caveat (regime));
  g_string_append_c (out, '\n');
  append_unknown_terms (out, self);

  if (self->stronger != regime)
    append_heading (out, _ ("It does follow with --regime %s."),
                    cor_regime_get_name (self->stronger));

  append_heading (out, "%s",
                  self->missing->len > 0 ? _ ("Missing links, most plausible first:")
                                         : _ ("No missing link was found."));
  for (guint i = 0; i < self->missing->len; i++)
    {
      CorMissingLink link = g_array_index (self->missing, CorMissingLink, i);
      g_autofree char *sentence = cor_word_missing_link (self->names, link.triple, COR_TEXT_PLAIN);
      g_autofree char *turtle =
          cor_word_triple (self->names, link.triple, COR_NOTATION_TURTLE, COR_TEXT_PLAIN);

      g_string_append_printf (out, "%3u. %s\n     %s\n", i + 1, sentence, turtle);
      if (link.causes_clash)
        g_string_append_printf (out, "     %s\n", _ ("But that would cause a clash."));
    }
}

char *
cor_findings_to_text (const CorFindings *self)
{
  GString *out = g_string_new (NULL);

  if (self->outline != NULL)
    append_yes (out, self);
  else
    append_no (out, self);
  return g_string_free (out, FALSE);
}

static void
add_sets (JsonBuilder *builder, const CorClosure *closure, const GPtrArray *sets)
{
  json_builder_begin_array (builder);
  for (guint i = 0; i < sets->len; i++)
    cor_json_add_triples (builder, closure, sets->pdata[i]);
  json_builder_end_array (builder);
}

void
cor_json_add_reason_members (JsonBuilder *builder,
                             const CorClosure *closure,
                             const CorReasons *reasons)
{
  add_sets (json_builder_set_member_name (builder, "justifications"), closure,
            reasons->justifications.sets);
  json_builder_add_boolean_value (json_builder_set_member_name (builder, "complete"),
                                  reasons->justifications.is_complete);
  cor_json_add_triples (json_builder_set_member_name (builder, "shared"), closure, reasons->shared);
  add_sets (json_builder_set_member_name (builder, "repairs"), closure, reasons->repairs.sets);
  json_builder_add_boolean_value (json_builder_set_member_name (builder, "repairs_complete"),
                                  reasons->repairs.is_complete);
}

static void
add_no (JsonBuilder *builder, const CorFindings *self)
{
  const CorDictionary *dictionary = cor_closure_get_dictionary (self->closure);

  cor_json_add_triple (json_builder_set_member_name (builder, "triple"), dictionary,
                       self->question);
  json_builder_add_boolean_value (json_builder_set_member_name (builder, "entailed"), FALSE);

  json_builder_begin_array (json_builder_set_member_name (builder, "missing"));
  for (guint i = 0; i < self->missing->len; i++)
    cor_json_add_triple (builder, dictionary,
                         g_array_index (self->missing, CorMissingLink, i).triple);
  json_builder_end_array (builder);

  if (self->stronger != cor_closure_get_regime (self->closure))
    json_builder_add_string_value (json_builder_set_member_name (builder, "stronger_regime"),
                                   cor_regime_get_name (self->stronger));
}

char *
cor_findings_to_json (const CorFindings *self)
{
  g_autoptr (JsonBuilder) builder = json_builder_begin_object (json_builder_new ());

  if (self->outline != NULL)
    cor_json_add_proof_members (builder, self->outline);
  else
    add_no (builder, self);

  if (self->reasons != NULL)
    cor_json_add_reason_members (builder, self->closure, self->reasons);
  if (self->dependents != NULL)
    {
      json_builder_add_boolean_value (json_builder_set_member_name (builder, "redundant"),
                                      is_redundant (self->reasons));
      cor_json_add_triples (json_builder_set_member_name (builder, "dependents"), self->closure,
                            self->dependents);
    }
  return cor_json_finish (json_builder_end_object (builder));
}
