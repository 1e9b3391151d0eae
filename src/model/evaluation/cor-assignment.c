#include "config.h"

#include "cor-assignment.h"

#include "cor-matcher.h"
#include "cor-parts.h"

#include <glib/gi18n-lib.h>

/* Once the graph is known to be false, the search is only for a helpful assignment. */
#define MAX_IDLE_STEPS 10000000
#define MAX_REVISED_TRIPLES 50

/* In a pattern, the blank node with term number t is the variable first_variable + t. */
typedef struct
{
  const CorStore *pairs;
  CorElement *elements;
  guint32 first_variable;
  CorMatcher *matcher;
  GCancellable *cancellable;
} Search;

static CorElement *
get_place (const Search *self, CorTerm variable)
{
  return &self->elements[variable - self->first_variable];
}

static CorTerm
settle_term (const Search *self, CorTerm term)
{
  return term >= self->first_variable && *get_place (self, term) != COR_ELEMENT_NONE
             ? *get_place (self, term)
             : term;
}

static CorTriple
settle (const Search *self, CorTriple triple)
{
  return COR_TRIPLE (settle_term (self, triple.subject), settle_term (self, triple.predicate),
                     settle_term (self, triple.object));
}

static gboolean
are_true (const Search *self, const CorTriple *triples, guint n_triples)
{
  for (guint i = 0; i < n_triples; i++)
    if (!cor_store_contains (self->pairs, settle (self, triples[i])))
      return FALSE;
  return TRUE;
}

/* Assigns to the variables of @triples what @matcher has found, or without it nothing. */
static void
assign (Search *self, const CorTriple *triples, guint n_triples, const CorMatcher *matcher)
{
  for (guint i = 0; i < n_triples; i++)
    {
      const CorTerm terms[] = { triples[i].subject, triples[i].predicate, triples[i].object };

      for (guint j = 0; j < G_N_ELEMENTS (terms); j++)
        if (terms[j] >= self->first_variable)
          *get_place (self, terms[j]) =
              matcher != NULL ? cor_matcher_get_value (matcher, terms[j]) : COR_ELEMENT_NONE;
    }
}

static gboolean
match (Search *self, const CorTriple *triples, guint n_triples, GError **error)
{
  cor_matcher_start (self->matcher, triples, n_triples);
  if (!cor_matcher_next (self->matcher, self->cancellable, error))
    return FALSE;

  assign (self, triples, n_triples, self->matcher);
  return TRUE;
}

/* Takes each triple in turn if it can be true with those taken before. In a large part, what has
 * been assigned stays. */
static void
match_many (Search *self, const CorTriple *triples, guint n_triples)
{
  CorTriple taken[MAX_REVISED_TRIPLES];
  guint n_taken = 0;

  assign (self, triples, n_triples, NULL);
  for (guint i = 0; i < n_triples && !g_cancellable_is_cancelled (self->cancellable); i++)
    if (n_triples <= MAX_REVISED_TRIPLES)
      {
        taken[n_taken] = triples[i];
        n_taken += match (self, taken, n_taken + 1, NULL);
      }
    else
      {
        CorTriple rest = settle (self, triples[i]);

        match (self, &rest, 1, NULL);
      }
}

static gboolean
match_parts (Search *self,
             const GArray *pattern,
             const guint8 *is_variable,
             gboolean is_false,
             GError **error)
{
  const CorTriple *all = (const CorTriple *) pattern->data;
  g_autoptr (CorParts) parts = cor_parts_new_for_triples (all, pattern->len, is_variable);
  g_autoptr (GArray) part = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_autoptr (GError) undecided = NULL;

  if (is_false)
    cor_matcher_set_limit (self->matcher, MAX_IDLE_STEPS);

  for (guint i = 0; i < parts->n_parts && !g_cancellable_is_cancelled (self->cancellable); i++)
    {
      g_autoptr (GError) failure = NULL;
      const CorTriple *triples;

      cor_parts_get_triples (parts, i, all, part);
      triples = (const CorTriple *) part->data;
      if (are_true (self, triples, part->len) || match (self, triples, part->len, &failure))
        continue;

      if (failure == NULL && !is_false)
        cor_matcher_set_limit (self->matcher, MAX_IDLE_STEPS);
      if (failure == NULL)
        is_false = TRUE;
      else if (undecided == NULL)
        undecided = g_steal_pointer (&failure);
      match_many (self, triples, part->len);
    }

  if (g_cancellable_set_error_if_cancelled (self->cancellable, error))
    return FALSE;
  if (is_false || undecided == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&undecided));
  return FALSE;
}

/* A countermodel has an element _:x for each blank node _:x, which saves the search. */
static void
guess_by_labels (const CorInterpretation *interpretation,
                 const CorDictionary *dictionary,
                 CorElement *elements)
{
  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (interpretation);
       element++)
    {
      const char *id = cor_interpretation_get_id (interpretation, element);
      CorTerm node = COR_TERM_NONE;

      if (g_str_has_prefix (id, "_:") &&
          (cor_interpretation_get_flags (interpretation, element) & COR_ELEMENT_RESOURCE))
        node = cor_dictionary_lookup (dictionary,
                                      &(CorTermParts){ COR_TERM_BLANK, id + 2, strlen (id + 2) });
      if (node != COR_TERM_NONE)
        elements[node] = element;
    }
}

static gboolean
may_be_assigned (const CorInterpretation *interpretation, CorElement element)
{
  return cor_interpretation_has_sets (interpretation) ||
         (cor_interpretation_get_flags (interpretation, element) & COR_ELEMENT_RESOURCE);
}

static CorElement
get_first_resource (const CorInterpretation *interpretation)
{
  CorElement element = 1;

  while (!(cor_interpretation_get_flags (interpretation, element) & COR_ELEMENT_RESOURCE))
    element++;
  return element;
}

gboolean
cor_find_assignment (const CorInterpretation *interpretation,
                     const CorDictionary *dictionary,
                     const CorStore *store,
                     CorElement *elements,
                     GCancellable *cancellable,
                     GError **error)
{
  const CorStore *pairs = cor_interpretation_get_pairs (interpretation);
  guint32 first_variable = cor_interpretation_get_n_elements (interpretation) + 1;
  guint32 n_terms = cor_dictionary_get_size (dictionary);
  g_autofree guint8 *is_variable = g_new0 (guint8, first_variable + n_terms);
  g_autofree guint8 *is_excluded = g_new0 (guint8, first_variable + n_terms);
  g_autofree CorTerm *numbers = g_memdup2 (elements, n_terms * sizeof (CorTerm));
  g_autoptr (GArray) pattern = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_autoptr (CorMatcher) matcher = NULL;
  CorElement anything = get_first_resource (interpretation);
  gboolean is_false = FALSE;

  for (CorTerm term = COR_VOCABULARY_END; term < n_terms; term++)
    if (cor_dictionary_get_kind (dictionary, term) == COR_TERM_BLANK)
      {
        numbers[term] = first_variable + term;
        is_variable[numbers[term]] = TRUE;
      }
  for (CorElement element = 1; element < first_variable; element++)
    is_excluded[element] = !may_be_assigned (interpretation, element);

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple triple = cor_store_get (store, id);
      CorTriple pair = { numbers[triple.subject], numbers[triple.predicate],
                         numbers[triple.object] };

      if (pair.subject == COR_ELEMENT_NONE || pair.predicate == COR_ELEMENT_NONE ||
          pair.object == COR_ELEMENT_NONE)
        is_false = TRUE;
      else if (is_variable[pair.subject] || is_variable[pair.predicate] || is_variable[pair.object])
        g_array_append_val (pattern, pair);
      else
        is_false |= !cor_store_contains (pairs, pair);
    }

  guess_by_labels (interpretation, dictionary, elements);
  matcher = cor_matcher_new (pairs, is_variable, first_variable + n_terms);
  cor_matcher_set_excluded (matcher, is_excluded);
  if (!match_parts (&(Search){ pairs, elements, first_variable, matcher, cancellable }, pattern,
                    is_variable, is_false, error))
    return FALSE;

  for (CorTerm term = COR_VOCABULARY_END; term < n_terms; term++)
    if (is_variable[first_variable + term] && elements[term] == COR_ELEMENT_NONE)
      elements[term] = anything;
  return TRUE;
}
