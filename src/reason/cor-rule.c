#include "config.h"

#include "cor-rule.h"

#include "cor-list.h"

#include <glib/gi18n-lib.h>

#define MAX_CONCLUSIONS_ON_A_LINE 4

guint
cor_rule_count_premises (const CorRule *self)
{
  guint n = 0;

  while (n < COR_MAX_PREMISES && self->premises[n].predicate != COR_TERM_NONE)
    n++;
  return n;
}

const char *
cor_rule_get_name (const CorRule *self)
{
  return _ (self->name);
}

const char *
cor_rule_get_sentence (const CorRule *self)
{
  return _ (self->sentence);
}

static char *
spell_term (CorTerm term)
{
  static const char *const prefixes[][2] = {
    { "rdf:", COR_NAMESPACE_RDF },
    { "rdfs:", COR_NAMESPACE_RDFS },
    { "owl:", COR_NAMESPACE_OWL },
    { "xsd:", COR_NAMESPACE_XSD },
  };
  const char *iri;

  if (cor_term_is_variable (term))
    return g_strdup_printf ("?%c", (char) ('a' + term - COR_FIRST_VARIABLE));

  iri = cor_vocabulary_get_iri (term);
  for (guint i = 0; i < G_N_ELEMENTS (prefixes); i++)
    if (g_str_has_prefix (iri, prefixes[i][1]))
      return g_strconcat (prefixes[i][0], iri + strlen (prefixes[i][1]), NULL);
  return g_strdup_printf ("<%s>", iri);
}

static char *
spell_pattern (CorTriple pattern)
{
  g_autofree char *subject = spell_term (pattern.subject);
  g_autofree char *predicate = spell_term (pattern.predicate);
  g_autofree char *object = spell_term (pattern.object);

  return g_strjoin (" ", subject, pattern.predicate == COR_RDF_TYPE ? "a" : predicate, object,
                    NULL);
}

static char *
spell_condition (const CorCondition *condition)
{
  GString *text = g_string_new (_ (condition->builtin->text));

  for (guint i = 0; i < COR_MAX_ARGUMENTS && condition->arguments[i] != COR_TERM_NONE; i++)
    {
      const char placeholder[] = { '{', (char) ('1' + i), '}', '\0' };
      g_autofree char *argument = spell_term (condition->arguments[i]);

      g_string_replace (text, placeholder, argument, 0);
    }
  return g_string_free (text, FALSE);
}

static const char *
describe_list (CorListForm form)
{
  switch (form)
    {
    case COR_LIST_PAIR:
      /* Translators: keep the variables, which start with a question mark. */
      return _ ("?m comes before ?n in the list ?l");
    case COR_LIST_EACH:
      /* Translators: keep the variables. The premises that this is about follow. */
      return _ ("for each ?m in the list ?l");
    case COR_LIST_CHAIN:
      /* Translators: keep the variables. */
      return _ ("a path leads from ?x to ?y by the properties in the list ?l");
    default:
      /* Translators: keep the variables. */
      return _ ("?m is in the list ?l");
    }
}

static GStrv
end_parts (GPtrArray *parts)
{
  g_ptr_array_add (parts, NULL);
  return (GStrv) g_ptr_array_free (parts, FALSE);
}

static void
add_member_premises (const CorRule *self, GPtrArray *parts)
{
  GString *text = g_string_new (describe_list (self->list));
  guint n_fixed = cor_rule_count_fixed_premises (self);
  guint n_premises = self->list == COR_LIST_CHAIN ? n_fixed : cor_rule_count_premises (self);

  for (guint i = n_fixed; i < n_premises; i++)
    {
      g_autofree char *premise = spell_pattern (self->premises[i]);

      g_string_append_printf (text, "%s%s", i == n_fixed ? ": " : ", ", premise);
    }
  g_ptr_array_add (parts, g_string_free (text, FALSE));
}

GStrv
cor_rule_dup_body (const CorRule *self)
{
  GPtrArray *parts = g_ptr_array_new ();

  for (guint i = 0; i < cor_rule_count_fixed_premises (self); i++)
    g_ptr_array_add (parts, spell_pattern (self->premises[i]));
  if (self->list != COR_LIST_NONE)
    add_member_premises (self, parts);
  for (guint i = 0; i < cor_count_conditions (self->conditions); i++)
    g_ptr_array_add (parts, spell_condition (&self->conditions[i]));
  return end_parts (parts);
}

GStrv
cor_rule_dup_head (const CorRule *self)
{
  GPtrArray *parts = g_ptr_array_new ();

  for (guint i = 0; i < self->n_conclusions; i++)
    g_ptr_array_add (parts, spell_pattern (self->conclusions[i]));
  if (cor_rule_is_clash (self))
    /* Translators: the conclusion of a rule that finds a contradiction. */
    g_ptr_array_add (parts, g_strdup (_ ("false")));
  return end_parts (parts);
}

char *
cor_rule_dup_pattern (const CorRule *self)
{
  g_auto (GStrv) body_parts = cor_rule_dup_body (self);
  g_auto (GStrv) head_parts = cor_rule_dup_head (self);
  g_autofree char *body = g_strjoinv (" . ", body_parts);
  g_autofree char *head = g_strjoinv (" . ", head_parts);

  if (self->n_conclusions > MAX_CONCLUSIONS_ON_A_LINE)
    return g_strdup_printf (ngettext ("one of %u axiom", "one of %u axioms", self->n_conclusions),
                            self->n_conclusions);
  return g_strconcat (body, *body != '\0' ? " ⇒ " : "⇒ ", head, NULL);
}
