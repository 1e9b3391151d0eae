/* Why a triple is true or false in an interpretation, in words. */

#include "config.h"

#include "cor-evaluation-private.h"
#include "cor-interpretation-private.h"
#include "cor-spelling.h"
#include "cor-template.h"
#include "cor-value.h"

#include <glib/gi18n-lib.h>

#define MAX_TERM_CHARS 80

typedef struct
{
  CorTerm relation;
  CorElementFlags subject, object;
  const char *holds;
  const char *fails;
} Inclusion;

/* Translators: in the sentences of this file, {s}, {p} and {o} are the subject, predicate and
 * object of a triple, and {x}, {q} and {y} the elements that they denote. {u} and {v} are further
 * elements, and {t} is any term. */
static const Inclusion inclusions[] = {
  { COR_RDFS_SUBCLASS_OF, COR_ELEMENT_SET, COR_ELEMENT_SET, N_ ("Each member of {s} is in {o}."),
    N_ ("{u} is in {s}, and not in {o}.") },
  { COR_RDFS_SUBPROPERTY_OF, COR_ELEMENT_PROPERTY, COR_ELEMENT_PROPERTY,
    N_ ("Each pair of {s} is in {o}."), N_ ("The pair ({u}, {v}) is in {s}, and not in {o}.") },
  { COR_RDFS_DOMAIN, COR_ELEMENT_PROPERTY, COR_ELEMENT_SET, N_ ("Each pair of {s} starts in {o}."),
    N_ ("The pair ({u}, {v}) is in {s}, and {u} is not in {o}.") },
  { COR_RDFS_RANGE, COR_ELEMENT_PROPERTY, COR_ELEMENT_SET, N_ ("Each pair of {s} ends in {o}."),
    N_ ("The pair ({u}, {v}) is in {s}, and {v} is not in {o}.") },
};

typedef struct
{
  const CorEvaluation *evaluation;
  const CorInterpretation *interpretation;
  CorTriple triple;
  CorTriple pair;
  gboolean is_true;
  CorSlots slots;
} Reason;

static void
set_term (Reason *self, char slot, CorTerm term)
{
  g_autofree char *spelling =
      cor_spell_term (self->evaluation->dictionary, self->evaluation->prefixes, term);

  cor_slots_take (&self->slots, slot, cor_spell_line (spelling, -1, MAX_TERM_CHARS));
}

static void
set_element (Reason *self, char slot, CorElement element)
{
  cor_slots_take (&self->slots, slot,
                  cor_interpretation_dup_shown_id (self->interpretation, element));
}

static gboolean
slots_agree (const Reason *self, char a, char b)
{
  return g_str_equal (self->slots.texts[a - 'a'], self->slots.texts[b - 'a']);
}

static const char *
explain_no_denotation (Reason *self, CorTerm name)
{
  CorTermParts parts = cor_dictionary_get_parts (self->evaluation->dictionary, name);

  set_term (self, 't', name);
  if (cor_value_classify (&parts, self->evaluation->datatypes, NULL) == COR_VALUE_ILL_TYPED)
    return _ ("{t} is ill-typed, so it denotes nothing.");
  return _ ("{t} denotes nothing: the interpretation does not list it.");
}

/* NULL if @element is the class or the property that @flag asks for. */
static const char *
explain_kind (Reason *self, CorTerm term, CorElement element, CorElementFlags flag)
{
  if (cor_interpretation_get_flags (self->interpretation, element) & flag)
    return NULL;

  set_term (self, 't', term);
  return flag == COR_ELEMENT_SET ? _ ("{t} is not one of the classes.")
                                 : _ ("{t} is not one of the properties.");
}

static const char *
explain_inclusion (Reason *self, const Inclusion *inclusion)
{
  const char *misuse =
      explain_kind (self, self->triple.subject, self->pair.subject, inclusion->subject);
  CorTriple present, absent;

  if (misuse == NULL)
    misuse = explain_kind (self, self->triple.object, self->pair.object, inclusion->object);
  if (misuse != NULL)
    return misuse;
  if (self->is_true)
    return _ (inclusion->holds);
  if (!cor_interpretation_find_exception (self->interpretation, self->pair, &present, &absent))
    return _ ("In this form of interpretation, nothing is said about {s} itself.");

  set_element (self, 'u', present.subject);
  set_element (self, 'v', present.object);
  return _ (inclusion->fails);
}

static const char *
explain_membership (Reason *self)
{
  const char *misuse = explain_kind (self, self->triple.object, self->pair.object, COR_ELEMENT_SET);

  if (misuse != NULL)
    return misuse;
  if (slots_agree (self, 's', 'x'))
    return self->is_true ? _ ("{s} is in the set {o}.") : _ ("{s} is not in the set {o}.");
  return self->is_true ? _ ("{s} denotes {x}, which is in the set {o}.")
                       : _ ("{s} denotes {x}, which is not in the set {o}.");
}

static const char *
explain_pair (Reason *self)
{
  if (!(cor_interpretation_get_flags (self->interpretation, self->pair.predicate) &
        COR_ELEMENT_PROPERTY))
    return slots_agree (self, 'p', 'q')
               ? _ ("{p} is not one of the properties.")
               : _ ("{p} denotes {q}, which is not one of the properties.");
  if (slots_agree (self, 's', 'x') && slots_agree (self, 'o', 'y'))
    return self->is_true ? _ ("The pair ({x}, {y}) is in the extension of {p}.")
                         : _ ("The pair ({x}, {y}) is not in the extension of {p}.");
  return self->is_true ? _ ("{s} denotes {x} and {o} denotes {y}. The pair ({x}, {y}) is in the "
                            "extension of {p}.")
                       : _ ("{s} denotes {x} and {o} denotes {y}. The pair ({x}, {y}) is not in "
                            "the extension of {p}.");
}

static const char *
explain (Reason *self)
{
  const CorTerm terms[] = { self->triple.subject, self->triple.predicate, self->triple.object };

  for (guint i = 0; i < G_N_ELEMENTS (terms); i++)
    {
      if (self->evaluation->elements[terms[i]] == COR_ELEMENT_NONE)
        return explain_no_denotation (self, terms[i]);
      set_term (self, "spo"[i], terms[i]);
      set_element (self, "xqy"[i], self -> evaluation -> elements[terms[i]]);
    }

  if (!cor_interpretation_has_sets (self->interpretation))
    return explain_pair (self);

  for (guint i = 0; i < G_N_ELEMENTS (inclusions); i++)
    if (inclusions[i].relation == self->triple.predicate)
      return explain_inclusion (self, &inclusions[i]);
  return self->triple.predicate == COR_RDF_TYPE ? explain_membership (self) : explain_pair (self);
}

char *
cor_evaluation_dup_reason (const CorEvaluation *self, CorTripleId id)
{
  Reason reason = {
    .evaluation = self,
    .interpretation = self->interpretation,
    .triple = cor_store_get (self->store, id),
    .pair = cor_evaluation_get_pair (self, id),
    .is_true = cor_evaluation_is_triple_true (self, id),
  };
  char *text = cor_template_fill (explain (&reason), &reason.slots, COR_TEXT_PLAIN);

  cor_slots_clear (&reason.slots);
  return text;
}
