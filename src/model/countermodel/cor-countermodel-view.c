/* A countermodel for a reader: a sentence, and the few elements that matter. */

#include "config.h"

#include "cor-countermodel-private.h"
#include "cor-interpretation-private.h"
#include "cor-spelling.h"
#include "cor-template.h"

#include <glib/gi18n-lib.h>

#define MAX_QUOTED_TRIPLES 4
#define MAX_QUOTED_CHARS 400

/* Translators: in the sentences of this file {x} and {y} are things, {s} and {o} are the subject
 * and the object of the triple that was asked about, and {t} is one or more triples. */
static const char *
word_exception (CorTerm relation)
{
  switch (relation)
    {
    case COR_RDFS_SUBCLASS_OF:
      return _ ("In this world, {x} is a {s} and not a {o}.");
    case COR_RDFS_SUBPROPERTY_OF:
      return _ ("In this world, {s} links {x} to {y}, and {o} does not.");
    case COR_RDFS_DOMAIN:
      return _ ("In this world, {s} links {x} to {y}, and {x} is not a {o}.");
    default:
      return _ ("In this world, {s} links {x} to {y}, and {y} is not a {o}.");
    }
}

static const char *
word_intension (CorTerm relation)
{
  switch (relation)
    {
    case COR_RDFS_SUBCLASS_OF:
      return _ ("In this world, every {s} is a {o}, and yet rdfs:subClassOf does not link the two "
                "classes.");
    case COR_RDFS_SUBPROPERTY_OF:
      return _ ("In this world, {o} links whatever {s} links, and yet rdfs:subPropertyOf does not "
                "link the two properties.");
    case COR_RDFS_DOMAIN:
      return _ ("In this world, each subject of {s} is a {o}, and yet rdfs:domain does not link "
                "the property to the class.");
    default:
      return _ ("In this world, each object of {s} is a {o}, and yet rdfs:range does not link the "
                "property to the class.");
    }
}

static gboolean
fails_with (const CorCountermodel *self, guint index)
{
  return cor_entailment_get_standing (self->entailment, index) == COR_STANDING_FAILS &&
         (cor_entailment_get_part (self->entailment, index) ==
          cor_entailment_get_part (self->entailment, self->failure.index));
}

static void
append_asked_term (GString *out,
                   const CorEntailment *entailment,
                   const CorPrefixes *prefixes,
                   CorTerm term)
{
  for (guint i = 0; i < cor_entailment_get_n_variables (entailment); i++)
    if (cor_entailment_get_variable (entailment, i) == term)
      {
        g_string_append_printf (out, "_:%s", cor_entailment_get_variable_label (entailment, i));
        return;
      }
  cor_append_term (out, cor_entailment_get_dictionary (entailment), prefixes, term);
}

static char *
quote_failing_triples (const CorCountermodel *self, const CorPrefixes *prefixes)
{
  g_autoptr (GString) out = g_string_new (NULL);
  guint n_quoted = 0;

  for (guint i = 0; i < cor_entailment_get_n_triples (self->entailment); i++)
    {
      CorTriple triple = cor_entailment_get_triple (self->entailment, i);

      if (!fails_with (self, i))
        continue;

      g_string_append (out, n_quoted > 0 ? " . " : "");
      if (n_quoted++ == MAX_QUOTED_TRIPLES)
        {
          g_string_append (out, "…");
          break;
        }
      append_asked_term (out, self->entailment, prefixes, triple.subject);
      g_string_append_c (out, ' ');
      if (triple.predicate == COR_RDF_TYPE)
        g_string_append_c (out, 'a');
      else
        append_asked_term (out, self->entailment, prefixes, triple.predicate);
      g_string_append_c (out, ' ');
      append_asked_term (out, self->entailment, prefixes, triple.object);
    }
  return cor_spell_line (out->str, out->len, MAX_QUOTED_CHARS);
}

static const char *
choose_sentence (const CorCountermodel *self, const CorNames *names, CorSlots *slots)
{
  CorTriple asked = cor_entailment_get_triple (self->entailment, self->failure.index);

  if (self->failure.kind == COR_FAILURE_NO_MATCH)
    {
      cor_slots_take (slots, 't', quote_failing_triples (self, cor_names_get_prefixes (names)));
      return _ ("In this world, there is nothing for the blank nodes to stand for that makes this "
                "true: {t}");
    }
  if (self->failure.kind == COR_FAILURE_UNKNOWN)
    return _ ("In this world, the conclusion is false.");

  cor_slots_take (slots, 's', cor_names_dup_name (names, asked.subject));
  cor_slots_take (slots, 'p', cor_names_dup_name (names, asked.predicate));
  cor_slots_take (slots, 'o', cor_names_dup_name (names, asked.object));
  if (self->failure.kind == COR_FAILURE_INTENSIONAL)
    return word_intension (asked.predicate);
  if (self->failure.kind == COR_FAILURE_ABSENT)
    return asked.predicate == COR_RDF_TYPE ? _ ("In this world, {s} is not a {o}.")
                                           : _ ("In this world, {p} does not link {s} to {o}.");

  cor_slots_take (slots, 'x', cor_names_dup_name (names, self->failure.present.subject));
  cor_slots_take (slots, 'y', cor_names_dup_name (names, self->failure.present.object));
  return word_exception (asked.predicate);
}

char *
cor_countermodel_describe (const CorCountermodel *self, CorNames *names, CorTextFormat format)
{
  g_autoptr (CorNames) all_names =
      cor_names_new_layer (names, cor_closure_get_dictionary (self->world));
  g_auto (CorSlots) slots = { 0 };

  return cor_template_fill (choose_sentence (self, all_names, &slots), &slots, format);
}

const char *
cor_countermodel_get_note (const CorCountermodel *self)
{
  if (!self->is_only_intensional)
    return NULL;
  return _ (
      "The conclusion fails only in the standard’s intensional reading. A subclass, subproperty, "
      "domain or range has consequences for members and pairs, but does not follow from them. Read "
      "as a statement about sets, as in OWL and description logic, it would follow.");
}

typedef struct
{
  const CorCountermodel *countermodel;
  const CorStore *store;
  const CorDictionary *terms;
  guint max_resources;
  GArray *chosen; /* terms, in the order in which they were reached */
  GHashTable *is_chosen;

  CorInterpretation *view;
  GHashTable *copies; /* from an element of the whole to that of the view */
} Part;

/* Lists and OWL's class expressions mean nothing under RDFS, and would crowd out the rest. */
static gboolean
is_scaffolding (const Part *self, CorTerm node)
{
  return cor_store_get_object (self->store, node, COR_RDF_FIRST) != COR_TERM_NONE ||
         cor_store_contains (self->store, COR_TRIPLE (node, COR_RDF_TYPE, COR_OWL_RESTRICTION)) ||
         cor_store_contains (self->store, COR_TRIPLE (node, COR_RDF_TYPE, COR_OWL_CLASS));
}

static gboolean
is_users_own (const Part *self, CorTerm term)
{
  CorTermKind kind = cor_dictionary_get_kind (self->terms, term);

  if (kind == COR_TERM_BLANK)
    return !is_scaffolding (self, term);
  return kind == COR_TERM_LITERAL ||
         !cor_iri_is_built_in (cor_dictionary_get_text (self->terms, term));
}

/* The literals of a chosen term are mostly its annotations, so they wait for room. */
static gboolean
is_worth_drawing (const Part *self, CorTriple pattern, CorTriple triple, CorTripleId id)
{
  if (pattern.subject != COR_TERM_NONE &&
      cor_dictionary_get_kind (self->terms, triple.object) == COR_TERM_LITERAL)
    return FALSE;
  return !cor_closure_is_trivial (self->countermodel->world, id) &&
         triple.predicate != COR_RDFS_LABEL && triple.predicate != COR_RDFS_COMMENT;
}

static void
choose (Part *self, CorTerm term)
{
  if (self->chosen->len < self->max_resources &&
      self->countermodel->elements[term] != COR_ELEMENT_NONE &&
      g_hash_table_add (self->is_chosen, GUINT_TO_POINTER (term)))
    g_array_append_val (self->chosen, term);
}

static void
choose_matches (Part *self, CorTriple pattern)
{
  CorStoreIter iter;
  CorTriple triple;
  CorTripleId id;

  cor_store_match (self->store, pattern, &iter);
  while (self->chosen->len < self->max_resources && cor_store_iter_next (&iter, &triple, &id))
    if (is_worth_drawing (self, pattern, triple, id) && is_users_own (self, triple.subject) &&
        is_users_own (self, triple.object))
      {
        choose (self, triple.subject);
        choose (self, triple.object);
      }
}

static void
choose_failure (Part *self)
{
  const CorCountermodel *model = self->countermodel;
  CorTriple absent;

  if (cor_countermodel_get_absent_triple (model, &absent))
    {
      choose (self, absent.subject);
      choose (self, absent.object);
    }
  if (model->failure.kind == COR_FAILURE_EXCEPTION)
    {
      choose (self, model->failure.present.subject);
      choose (self, model->failure.present.object);
    }

  for (guint i = 0; i < cor_entailment_get_n_triples (model->entailment); i++)
    if (fails_with (model, i))
      {
        CorTriple triple = cor_entailment_get_triple (model->entailment, i);

        choose (self, triple.subject);
        choose (self, triple.object);
        if (model->failure.kind == COR_FAILURE_NO_MATCH && is_users_own (self, triple.predicate))
          choose_matches (self, COR_TRIPLE (0, triple.predicate, 0));
      }
}

static void
choose_surroundings (Part *self)
{
  for (guint i = 0; i < self->chosen->len; i++)
    {
      CorTerm term = g_array_index (self->chosen, CorTerm, i);

      choose_matches (self, COR_TRIPLE (term, 0, 0));
      choose_matches (self, COR_TRIPLE (0, term, 0));
      choose_matches (self, COR_TRIPLE (0, 0, term));
    }

  /* In a small graph the rest fits too. */
  if (cor_closure_get_n_asserted (self->countermodel->world) <= 2 * self->max_resources)
    choose_matches (self, COR_TRIPLE (0, 0, 0));
}

static CorElement
copy_element (Part *self, CorTerm term, CorElementFlags flags)
{
  const CorInterpretation *whole = self->countermodel->interpretation;
  CorElement original = self->countermodel->elements[term];
  CorElement copy =
      GPOINTER_TO_UINT (g_hash_table_lookup (self->copies, GUINT_TO_POINTER (original)));

  if (copy == COR_ELEMENT_NONE)
    {
      guint n_names;
      const CorTerm *names = cor_interpretation_get_names (whole, original, &n_names);

      copy = cor_interpretation_add_element (
          self->view, cor_interpretation_get_id (whole, original),
          cor_interpretation_get_flags (whole, original) & COR_ELEMENT_PROPERTY);
      for (guint i = 0; i < n_names; i++)
        cor_interpretation_add_name (self->view, names[i], copy);
      g_hash_table_insert (self->copies, GUINT_TO_POINTER (original), GUINT_TO_POINTER (copy));
    }
  cor_interpretation_add_flags (self->view, copy, flags);
  return copy;
}

/* Whether a path through another chosen term, up the hierarchy, says as much as @triple. */
static gboolean
is_shortcut (const Part *self, CorTriple triple)
{
  CorTerm upward = triple.predicate == COR_RDF_TYPE ? COR_RDFS_SUBCLASS_OF : triple.predicate;

  if (upward != COR_RDFS_SUBCLASS_OF && upward != COR_RDFS_SUBPROPERTY_OF)
    return FALSE;

  for (guint i = 0; i < self->chosen->len; i++)
    {
      CorTerm middle = g_array_index (self->chosen, CorTerm, i);

      if (cor_store_contains (self->store, COR_TRIPLE (triple.subject, triple.predicate, middle)) &&
          cor_store_contains (self->store, COR_TRIPLE (middle, upward, triple.object)) &&
          !cor_store_contains (self->store, COR_TRIPLE (middle, upward, triple.subject)) &&
          !cor_store_contains (self->store, COR_TRIPLE (triple.object, upward, middle)))
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_shown (const Part *self, CorTriple triple, CorTripleId id)
{
  const CorCountermodel *model = self->countermodel;

  if (!g_hash_table_contains (self->is_chosen, GUINT_TO_POINTER (triple.object)))
    return FALSE;
  if (cor_closure_is_asserted (model->world, id) ||
      (model->failure.kind == COR_FAILURE_EXCEPTION &&
       cor_triple_equal (triple, model->failure.present)))
    return TRUE;
  return !cor_closure_is_trivial (model->world, id) && !is_shortcut (self, triple);
}

static void
copy_pairs (Part *self, CorTerm subject)
{
  CorStoreIter iter;
  CorTriple triple;
  CorTripleId id;

  cor_store_match (self->store, COR_TRIPLE (subject, 0, 0), &iter);
  while (cor_store_iter_next (&iter, &triple, &id))
    if (is_shown (self, triple, id))
      {
        CorElement property = copy_element (self, triple.predicate, COR_ELEMENT_PROPERTY);

        cor_interpretation_add_pair (self->view,
                                     COR_TRIPLE (copy_element (self, subject, 0), property,
                                                 copy_element (self, triple.object, 0)));
      }
}

CorInterpretation *
cor_countermodel_dup_view (const CorCountermodel *self, guint max_resources)
{
  CorDictionary *terms = cor_closure_get_dictionary (self->world);
  g_autoptr (GArray) chosen = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  g_autoptr (GHashTable) is_chosen = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) copies = g_hash_table_new (NULL, NULL);
  Part part = { self,      cor_closure_get_store (self->world),   terms, max_resources, chosen,
                is_chosen, cor_interpretation_new (terms, FALSE), copies };

  choose_failure (&part);
  choose_surroundings (&part);
  for (guint i = 0; i < chosen->len; i++)
    copy_element (&part, g_array_index (chosen, CorTerm, i), COR_ELEMENT_RESOURCE);
  for (guint i = 0; i < chosen->len; i++)
    copy_pairs (&part, g_array_index (chosen, CorTerm, i));
  return part.view;
}
