#include "config.h"

#include "cor-noun.h"

#include "cor-spelling.h"
#include "cor-structure.h"
#include "cor-template.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_LISTED 8
#define MAX_CHARS 220

/* Takes @x and @y, of which the second may be NULL. */
static char *
fill (const char *template, char *x, char *y)
{
  g_auto (CorSlots) slots = { 0 };

  cor_slots_take (&slots, 'x', x);
  cor_slots_take (&slots, 'y', y);
  return cor_template_fill (template, &slots, COR_TEXT_PLAIN);
}

static CorTerm
get_object (const CorNames *names, CorTerm subject, CorTerm predicate)
{
  return cor_store_get_object (cor_names_get_store (names), subject, predicate);
}

static char *
dup_bracketed (const CorNames *names, CorTerm term)
{
  CorStructure kind = cor_structure_get_kind (names, term);
  char *name = cor_names_dup_name (names, term);

  return kind != COR_STRUCTURE_NONE && kind <= COR_STRUCTURE_COMPLEMENT ? fill ("({x})", name, NULL)
                                                                        : name;
}

/* Property names are verbs (hasPart, feeds), participles (locatedIn, part of) or nouns (colour). */
static const char *
get_clause_template (const char *property)
{
  static const char *const endings[] = { "of", "by", "in", "on", "to", "at", "from", "with" };
  const char *word = strchr (property, ':') != NULL ? strchr (property, ':') + 1 : property;
  gsize length = *word != '\0' ? 1 + strcspn (word + 1, " _ABCDEFGHIJKLMNOPQRSTUVWXYZ") : 0;
  gboolean is_participle = length >= 4 && (g_str_has_prefix (word + length - 2, "ed") ||
                                           g_str_has_prefix (word, "made"));

  if (length >= 2 && word[length - 1] == 's' && word[length - 2] != 's')
    return "{x}";

  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    if (strlen (word) > strlen (endings[i]))
      {
        const char *end = word + strlen (word) - strlen (endings[i]);

        is_participle |= g_ascii_strcasecmp (end, endings[i]) == 0 &&
                         (g_ascii_isupper (end[0]) || end[-1] == ' ' || end[-1] == '_');
      }

  /* Translators: these two follow “a thing that”. {x} is a restriction such as “locatedIn some
   * Region” or “colour Red”. */
  return is_participle ? _ ("is {x}") : _ ("has {x}");
}

static char *
dup_restriction_clause (const CorNames *names, CorTerm term)
{
  CorTerm value = get_object (names, term, COR_OWL_HAS_VALUE);
  g_autofree char *property =
      cor_names_dup_name (names, get_object (names, term, COR_OWL_ON_PROPERTY));
  char *phrase = value != COR_TERM_NONE
                     ? fill ("{x} {y}", g_strdup (property), dup_bracketed (names, value))
                     : cor_structure_dup_phrase (names, term);

  return fill (get_clause_template (property), phrase, NULL);
}

/* What an instance of @term does or is. */
static char *
dup_clause (const CorNames *names, CorTerm term)
{
  CorStructure kind = cor_structure_get_kind (names, term);
  CorTerm opposite = get_object (names, term, COR_OWL_COMPLEMENT_OF);

  if (kind == COR_STRUCTURE_RESTRICTION)
    return dup_restriction_clause (names, term);

  /* Translators: these three follow “a thing that”. {x} is a class. */
  if (kind == COR_STRUCTURE_COMPLEMENT && opposite != COR_TERM_NONE)
    return fill (_ ("is not a {x}"), dup_bracketed (names, opposite), NULL);
  return fill (kind == COR_STRUCTURE_ENUMERATION ? _ ("is one of {x}") : _ ("is a {x}"),
               dup_bracketed (names, term), NULL);
}

/* Takes the array. */
static char *
join (GPtrArray *owned, guint n_more)
{
  g_autoptr (GPtrArray) texts = owned;
  g_autofree char *last = NULL;

  if (n_more > 0)
    g_ptr_array_add (texts, g_strdup_printf (ngettext ("%u more", "%u more", n_more), n_more));
  if (texts->len <= 1)
    return g_strdup (texts->len == 1 ? texts->pdata[0] : "()");

  last = g_ptr_array_steal_index (texts, texts->len - 1);
  g_ptr_array_add (texts, NULL);
  /* Translators: {x} is all of a list but its last member, and {y} is that one. */
  return fill (_ ("{x} and {y}"), g_strjoinv (", ", (char **) texts->pdata),
               g_steal_pointer (&last));
}

char *
cor_noun_dup_clause (const CorNames *names, CorTerm term)
{
  CorStructure kind = cor_structure_get_kind (names, term);

  return kind == COR_STRUCTURE_RESTRICTION || kind == COR_STRUCTURE_COMPLEMENT ||
                 kind == COR_STRUCTURE_ENUMERATION
             ? dup_clause (names, term)
             : NULL;
}

/* Leaves out the one at @skipped. */
static char *
join_clauses (const CorNames *names, const CorTerm *classes, guint n_classes, guint skipped)
{
  GPtrArray *clauses = g_ptr_array_new_with_free_func (g_free);
  guint n_more = 0;

  for (guint i = 0; i < n_classes; i++)
    if (i != skipped && clauses->len < MAX_LISTED)
      g_ptr_array_add (clauses, dup_clause (names, classes[i]));
    else if (i != skipped)
      n_more++;
  return join (clauses, n_more);
}

char *
cor_noun_dup_clauses (const CorNames *names, const CorTerm *classes, guint n_classes)
{
  return join_clauses (names, classes, n_classes, n_classes);
}

char *
cor_noun_dup_intersection (const CorNames *names, const CorTerm *members, guint n_members)
{
  guint head = n_members > 1 ? 0 : n_members;
  char *clauses;

  while (head < n_members && cor_structure_get_kind (names, members[head]) != COR_STRUCTURE_NONE)
    head++;

  clauses = join_clauses (names, members, n_members, head);
  if (head == n_members)
    /* Translators: {x} is a clause such as “hasTopping some Cheese”. */
    return fill (_ ("thing that {x}"), clauses, NULL);
  /* Translators: {x} is a class, and {y} a clause such as “hasTopping some Cheese”. */
  return fill (_ ("{x} that {y}"), cor_names_dup_name (names, members[head]), clauses);
}

char *
cor_noun_dup (const CorNames *names, CorTerm term)
{
  g_autofree char *noun = NULL;
  g_autoptr (GArray) members = NULL;

  switch (cor_structure_get_kind (names, term))
    {
    case COR_STRUCTURE_RESTRICTION:
    case COR_STRUCTURE_COMPLEMENT:
      noun = fill (_ ("thing that {x}"), dup_clause (names, term), NULL);
      break;
    case COR_STRUCTURE_INTERSECTION:
      members = cor_structure_dup_members (names, get_object (names, term, COR_OWL_INTERSECTION_OF),
                                           G_MAXUINT);
      noun = cor_noun_dup_intersection (names, (const CorTerm *) members->data, members->len);
      break;
    case COR_STRUCTURE_ENUMERATION:
      /* Translators: {x} is a set such as “{Dry, Sweet}”. */
      return fill (_ ("member of {x}"), cor_names_dup_name (names, term), NULL);
    default:
      return dup_bracketed (names, term);
    }
  return cor_spell_line (noun, -1, MAX_CHARS);
}

char *
cor_noun_dup_list (const CorNames *names, const CorTerm *terms, guint n_terms)
{
  GPtrArray *texts = g_ptr_array_new_with_free_func (g_free);
  guint n_listed = n_terms > MAX_LISTED + 1 ? MAX_LISTED : n_terms;

  for (guint i = 0; i < n_listed; i++)
    g_ptr_array_add (texts, dup_bracketed (names, terms[i]));
  return join (texts, n_terms - n_listed);
}
