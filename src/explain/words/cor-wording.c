#include "config.h"

#include "cor-wording.h"

#include "cor-dl.h"
#include "cor-noun.h"
#include "cor-restatement.h"
#include "cor-spelling.h"
#include "cor-structure.h"
#include "cor-template.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

#define MAX_CHAIN_NAMES 16
#define MAX_LIST_MEMBERS 1000
#define MAX_TURTLE_CHARS 600

/* The first that fits is used. COR_TERM_NONE fits anything. */
typedef struct
{
  CorTerm predicate;
  CorTerm object;
  const char *template;
} Sentence;

/* Translators: in these sentences {s}, {p} and {o} are a triple's subject, predicate and object,
 * and {l} is a list of names. */
static const Sentence statements[] = {
  { COR_RDF_TYPE, COR_RDFS_RESOURCE, N_ ("{s} is a resource") },
  { COR_RDF_TYPE, COR_RDFS_CLASS, N_ ("{s} is a class") },
  { COR_RDF_TYPE, COR_RDF_PROPERTY, N_ ("{s} is a property") },
  { COR_RDF_TYPE, COR_RDFS_DATATYPE, N_ ("{s} is a datatype") },
  { COR_RDF_TYPE, COR_RDFS_LITERAL, N_ ("{s} is a literal value") },
  { COR_RDF_TYPE, COR_OWL_TRANSITIVE_PROPERTY, N_ ("{s} is transitive") },
  { COR_RDF_TYPE, COR_OWL_SYMMETRIC_PROPERTY, N_ ("{s} is symmetric") },
  { COR_RDF_TYPE, COR_OWL_ASYMMETRIC_PROPERTY, N_ ("{s} never holds in both directions") },
  { COR_RDF_TYPE, COR_OWL_IRREFLEXIVE_PROPERTY, N_ ("{s} never links a thing to itself") },
  { COR_RDF_TYPE, COR_OWL_FUNCTIONAL_PROPERTY, N_ ("{s} has at most one value for each subject") },
  { COR_RDF_TYPE, COR_OWL_INVERSE_FUNCTIONAL_PROPERTY,
    N_ ("{s} has at most one subject for each value") },
  { COR_RDF_TYPE, COR_TERM_NONE, N_ ("{s} is a {o}") },
  { COR_RDFS_SUBCLASS_OF, COR_TERM_NONE, N_ ("{s} is a kind of {o}") },
  { COR_RDFS_SUBPROPERTY_OF, COR_TERM_NONE, N_ ("{s} is a special case of {o}") },
  { COR_RDFS_DOMAIN, COR_TERM_NONE, N_ ("The subject of {s} is always a {o}") },
  { COR_RDFS_RANGE, COR_TERM_NONE, N_ ("The object of {s} is always a {o}") },
  { COR_RDFS_LABEL, COR_TERM_NONE, N_ ("{s} has the label {o}") },
  { COR_RDFS_COMMENT, COR_TERM_NONE, N_ ("{s} has the comment {o}") },
  { COR_RDFS_MEMBER, COR_TERM_NONE, N_ ("{s} has the member {o}") },
  { COR_OWL_SAME_AS, COR_TERM_NONE, N_ ("{s} is the same as {o}") },
  { COR_OWL_DIFFERENT_FROM, COR_TERM_NONE, N_ ("{s} is different from {o}") },
  { COR_OWL_EQUIVALENT_CLASS, COR_TERM_NONE, N_ ("To be a {s} is to be a {o}") },
  { COR_OWL_EQUIVALENT_PROPERTY, COR_TERM_NONE, N_ ("{s} means the same as {o}") },
  { COR_OWL_INVERSE_OF, COR_TERM_NONE, N_ ("{s} is the inverse of {o}") },
  { COR_OWL_DISJOINT_WITH, COR_TERM_NONE, N_ ("No {s} is a {o}") },
  { COR_OWL_PROPERTY_DISJOINT_WITH, COR_TERM_NONE, N_ ("{s} and {o} never link the same pair") },
  { COR_OWL_COMPLEMENT_OF, COR_TERM_NONE, N_ ("A {s} is anything that is not a {o}") },
  { COR_OWL_INTERSECTION_OF, COR_TERM_NONE, N_ ("To be a {s} is to be a {l}") },
  { COR_OWL_UNION_OF, COR_TERM_NONE, N_ ("{s} is the union of {l}") },
  { COR_OWL_ONE_OF, COR_TERM_NONE, N_ ("{s} consists of just {l}") },
  { COR_OWL_PROPERTY_CHAIN_AXIOM, COR_TERM_NONE,
    N_ ("A path along {l}, in that order, gives {s}") },
  { COR_OWL_HAS_KEY, COR_TERM_NONE, N_ ("A {s} is identified by {l}") },
  { COR_TERM_NONE, COR_TERM_NONE, "{s} {p} {o}" },
};

static const Sentence suppositions[] = {
  { COR_RDF_TYPE, COR_OWL_TRANSITIVE_PROPERTY, N_ ("It would follow if {s} were transitive.") },
  { COR_RDF_TYPE, COR_OWL_SYMMETRIC_PROPERTY, N_ ("It would follow if {s} were symmetric.") },
  { COR_RDF_TYPE, COR_TERM_NONE, N_ ("It would follow if {s} were a {o}.") },
  { COR_RDFS_SUBCLASS_OF, COR_TERM_NONE, N_ ("It would follow if {s} were a kind of {o}.") },
  { COR_RDFS_SUBPROPERTY_OF, COR_TERM_NONE,
    N_ ("It would follow if {s} were a special case of {o}.") },
  { COR_RDFS_DOMAIN, COR_TERM_NONE,
    N_ ("It would follow if the subject of {s} were always a {o}.") },
  { COR_RDFS_RANGE, COR_TERM_NONE, N_ ("It would follow if the object of {s} were always a {o}.") },
  { COR_OWL_SAME_AS, COR_TERM_NONE, N_ ("It would follow if {s} were the same as {o}.") },
  { COR_OWL_EQUIVALENT_CLASS, COR_TERM_NONE,
    N_ ("It would follow if a {s} were the same thing as a {o}.") },
  { COR_OWL_EQUIVALENT_PROPERTY, COR_TERM_NONE,
    N_ ("It would follow if {s} meant the same as {o}.") },
  { COR_OWL_INVERSE_OF, COR_TERM_NONE, N_ ("It would follow if {s} were the inverse of {o}.") },
  { COR_TERM_NONE, COR_TERM_NONE, N_ ("It would follow if “{s} {p} {o}” were true.") },
};

static const char *
choose_template (const Sentence *sentence, CorTriple triple)
{
  while ((sentence->predicate != COR_TERM_NONE && sentence->predicate != triple.predicate) ||
         (sentence->object != COR_TERM_NONE && sentence->object != triple.object))
    sentence++;
  return _ (sentence->template);
}

static void
name_term (const CorNames *names, CorSlots *slots, char letter, CorTerm term)
{
  cor_slots_take (slots, letter, cor_noun_dup (names, term));
  slots->clauses[letter - 'a'] = cor_noun_dup_clause (names, term);
}

/* The list that is the object of @triple. */
static char *
dup_list (const CorNames *names, CorTriple triple)
{
  g_autoptr (GArray) members = cor_structure_dup_members (names, triple.object, MAX_LIST_MEMBERS);

  if (members->len == 0)
    return cor_names_dup_name (names, triple.object);
  if (triple.predicate == COR_OWL_INTERSECTION_OF)
    return cor_noun_dup_intersection (names, (CorTerm *) members->data, members->len);
  return cor_noun_dup_list (names, (CorTerm *) members->data, members->len);
}

static char *
fill_with_triple (const CorNames *names,
                  const char *template,
                  CorTriple triple,
                  CorTextFormat format)
{
  g_auto (CorSlots) slots = { 0 };

  name_term (names, &slots, 's', triple.subject);
  cor_slots_take (&slots, 'p', cor_names_dup_name (names, triple.predicate));
  if (cor_template_has_gap (template, 'l'))
    cor_slots_take (&slots, 'l', dup_list (names, triple));
  else
    name_term (names, &slots, 'o', triple.object);
  return cor_template_fill (template, &slots, format);
}

static gboolean
is_class_expression (const CorNames *names, CorTerm term)
{
  return cor_structure_is_class (cor_structure_get_kind (names, term));
}

/* "A kind of" suits only classes with names. */
static gboolean
needs_every (const CorNames *names, CorTriple triple)
{
  return triple.predicate == COR_RDFS_SUBCLASS_OF && (is_class_expression (names, triple.subject) ||
                                                      is_class_expression (names, triple.object));
}

static char *
word_as_turtle (const CorNames *names, CorTriple triple, CorTextFormat format)
{
  g_autofree char *spelling =
      cor_spell_triple (cor_names_get_dictionary (names), cor_names_get_prefixes (names), triple);
  g_autofree char *line = cor_spell_line (spelling, -1, MAX_TURTLE_CHARS);

  return format == COR_TEXT_MARKUP ? g_markup_escape_text (line, -1) : g_steal_pointer (&line);
}

static char *
dup_dl_name (const CorNames *names, CorTerm term)
{
  char *name = cor_structure_dup_dl (names, term);

  if (term == COR_OWL_THING || term == COR_OWL_NOTHING)
    return g_strdup (term == COR_OWL_THING ? "⊤" : "⊥");
  return name != NULL ? name : cor_names_dup_name (names, term);
}

static char *
word_as_dl (const CorNames *names, CorTriple triple, CorTextFormat format)
{
  const char *template = cor_dl_get_template (cor_names_get_dictionary (names), triple);
  g_auto (CorSlots) slots = { 0 };

  if (template == NULL || cor_structure_folds (names, triple))
    return word_as_turtle (names, triple, format);

  if (triple.predicate == COR_RDF_TYPE &&
      cor_structure_get_kind (names, triple.object) == COR_STRUCTURE_RESTRICTION)
    template = "({o})({s})";
  cor_slots_take (&slots, 's', dup_dl_name (names, triple.subject));
  cor_slots_take (&slots, 'p', dup_dl_name (names, triple.predicate));
  cor_slots_take (&slots, 'o', dup_dl_name (names, triple.object));
  return cor_template_fill (template, &slots, format);
}

static char *
word_as_sentence (const CorNames *names, CorTriple triple, CorTextFormat format)
{
  const char *template = choose_template (statements, triple);

  /* Its subject's name would say it all, and more. */
  if (cor_structure_folds (names, triple))
    return word_as_turtle (names, triple, format);

  if (needs_every (names, triple))
    template = _ ("Every {s} is a {o}");
  else if (is_class_expression (names, triple.subject) && triple.predicate == COR_RDF_TYPE &&
           (triple.object == COR_RDFS_CLASS || triple.object == COR_OWL_CLASS))
    template = _ ("“{s}” describes a class");
  return fill_with_triple (names, template, triple, format);
}

char *
cor_word_triple (const CorNames *names,
                 CorTriple triple,
                 CorNotation notation,
                 CorTextFormat format)
{
  if (triple.predicate == COR_TERM_NONE)
    return cor_template_fill (_ ("Contradiction"), &(CorSlots){ 0 }, format);

  switch (notation)
    {
    case COR_NOTATION_TURTLE:
      return word_as_turtle (names, triple, format);
    case COR_NOTATION_DL:
      return word_as_dl (names, triple, format);
    default:
      return word_as_sentence (names, triple, format);
    }
}

static void
name_bound_terms (const CorNames *names,
                  const char *template,
                  const CorBindings *bindings,
                  CorSlots *slots)
{
  for (int letter = 'a'; letter <= 'z'; letter++)
    if (cor_bindings_get (bindings, letter) != COR_TERM_NONE &&
        cor_template_has_gap (template, letter))
      name_term (names, slots, letter, cor_bindings_get (bindings, letter));
}

char *
cor_word_template (const CorNames *names,
                   const char *template,
                   const CorBindings *bindings,
                   CorTextFormat format)
{
  g_auto (CorSlots) slots = { 0 };

  name_bound_terms (names, template, bindings, &slots);
  return cor_template_fill (template, &slots, format);
}

static void
bind_if_free (CorBindings *bindings, char letter, CorTerm term)
{
  if (cor_bindings_get (bindings, letter) == COR_TERM_NONE)
    bindings->terms[letter - 'a'] = term;
}

/* The rule's own sentence, unless that would be a riddle with these terms in it. */
static const char *
choose_sentence (const CorInstance *instance)
{
  if (cor_instance_joins_copies (instance))
    return _ ("The two restrictions say the same.");
  if (g_str_equal (instance->rule->id, "cls-int1"))
    /* Translators: {w} is clauses such as “is a Pizza and hasTopping some Cheese”. */
    return _ ("{x} {w}. So it is a {c}.");
  return cor_rule_get_sentence (instance->rule);
}

char *
cor_word_instance (const CorNames *names, const CorInstance *instance, CorTextFormat format)
{
  const char *template = choose_sentence (instance);
  CorBindings bindings = instance->bindings;
  g_auto (CorSlots) slots = { 0 };

  bind_if_free (&bindings, 's', instance->conclusion.subject);
  bind_if_free (&bindings, 'p', instance->conclusion.predicate);
  bind_if_free (&bindings, 'o', instance->conclusion.object);
  name_bound_terms (names, template, &bindings, &slots);
  if (instance->n_members > 0 && cor_template_has_gap (template, 'l'))
    cor_slots_take (&slots, 'l', cor_noun_dup_list (names, instance->members, instance->n_members));
  if (instance->n_members > 0 && cor_template_has_gap (template, 'w'))
    cor_slots_take (&slots, 'w',
                    cor_noun_dup_clauses (names, instance->members, instance->n_members));
  return cor_template_fill (template, &slots, format);
}

char *
cor_word_instance_untranslated (const CorNames *names, const CorInstance *instance)
{
  g_autoptr (CorNames) prefixed =
      cor_names_new (cor_names_get_dictionary (names), cor_names_get_store (names),
                     cor_names_get_prefixes (names), COR_NAMES_PREFIXED);
  locale_t plain = newlocale (LC_ALL_MASK, "C", (locale_t) 0);
  locale_t previous = uselocale (plain);
  char *sentence = cor_word_instance (prefixed, instance, COR_TEXT_PLAIN);

  uselocale (previous);
  freelocale (plain);
  return sentence;
}

char *
cor_word_chain (const CorNames *names, const CorTerm *terms, guint n_terms, CorTextFormat format)
{
  g_autoptr (GString) template = g_string_new (NULL);
  g_auto (CorSlots) slots = { 0 };
  guint n_named = MIN (n_terms, MAX_CHAIN_NAMES);

  for (guint i = 0; i < n_named; i++)
    {
      if (i == n_named / 2 && n_named < n_terms)
        g_string_append (template, " → …");
      g_string_append_printf (template, i > 0 ? " → {%c}" : "{%c}", 'a' + i);
      cor_slots_take (&slots, 'a' + i,
                      cor_noun_dup (names, terms[i < n_named / 2 ? i : i + n_terms - n_named]));
    }
  return cor_template_fill (template->str, &slots, format);
}

char *
cor_word_missing_link (const CorNames *names, CorTriple link, CorTextFormat format)
{
  const char *template = choose_template (suppositions, link);

  if (needs_every (names, link))
    template = _ ("It would follow if every {s} were a {o}.");
  return fill_with_triple (names, template, link, format);
}
