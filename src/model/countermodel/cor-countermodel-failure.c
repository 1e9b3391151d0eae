/* Chooses what a countermodel is to show. */

#include "cor-countermodel-private.h"

/* Each takes an overlay. */
#define MAX_TRIALS 20

static gboolean
is_inclusion (CorTriple triple)
{
  return triple.predicate == COR_RDFS_SUBCLASS_OF || triple.predicate == COR_RDFS_SUBPROPERTY_OF ||
         triple.predicate == COR_RDFS_DOMAIN || triple.predicate == COR_RDFS_RANGE;
}

/* What @inclusion is about: a member @x of its class, or a pair of its property. */
static CorTriple
get_case (CorTriple inclusion, CorTerm x, CorTerm y)
{
  return inclusion.predicate == COR_RDFS_SUBCLASS_OF
             ? COR_TRIPLE (x, COR_RDF_TYPE, inclusion.subject)
             : COR_TRIPLE (x, inclusion.subject, y);
}

static CorTriple
get_consequence (CorTriple inclusion, CorTriple present)
{
  if (inclusion.predicate == COR_RDFS_SUBPROPERTY_OF)
    return COR_TRIPLE (present.subject, inclusion.object, present.object);
  return COR_TRIPLE (inclusion.predicate == COR_RDFS_RANGE ? present.object : present.subject,
                     COR_RDF_TYPE, inclusion.object);
}

/* The earliest, which is the nearest to what the user wrote. */
static gboolean
find_exception (const CorClosure *closure, CorTriple inclusion, CorFailure *failure)
{
  const CorStore *store = cor_closure_get_store (closure);
  CorTripleId id, first = COR_TRIPLE_ID_NONE;
  CorStoreIter iter;
  CorTriple present;

  cor_store_match (store, get_case (inclusion, COR_TERM_NONE, COR_TERM_NONE), &iter);
  while (cor_store_iter_next (&iter, &present, &id))
    if (id < first && !cor_store_contains (store, get_consequence (inclusion, present)))
      first = id;
  if (first == COR_TRIPLE_ID_NONE)
    return FALSE;

  failure->kind = COR_FAILURE_EXCEPTION;
  failure->present = cor_store_get (store, first);
  failure->absent = get_consequence (inclusion, failure->present);
  return TRUE;
}

/* Supposes a case of which nothing else is known. If even that obeys @inclusion, every case does.
 * Returns the overlay, or NULL when cancelled. */
static CorClosure *
suppose_case (const CorEntailment *entailment,
              CorTriple inclusion,
              CorFailure *failure,
              GCancellable *cancellable,
              GError **error)
{
  g_autoptr (CorDictionary) terms =
      cor_dictionary_new_layer (cor_entailment_get_dictionary (entailment));
  CorTerm x = cor_dictionary_add_fresh_blank (terms, "x");
  CorTerm y = cor_dictionary_add_fresh_blank (terms, "x");
  CorTriple present = get_case (inclusion, x, y);
  CorOverlay overlay = { terms, .triples = &present, .n_triples = 1 };
  CorClosure *world =
      cor_closure_extend (cor_entailment_get_closure (entailment), &overlay, cancellable, error);

  /* Then the subject was merely not known to be a class or a property. */
  if (world == NULL || cor_store_contains (cor_closure_get_store (world), inclusion))
    return world;

  if (!cor_closure_is_consistent (world) || !find_exception (world, inclusion, failure))
    failure->kind = COR_FAILURE_INTENSIONAL;
  return world;
}

static gboolean
has_variable (const CorEntailment *entailment, CorTriple triple)
{
  return cor_entailment_is_variable (entailment, triple.subject) ||
         cor_entailment_is_variable (entailment, triple.predicate) ||
         cor_entailment_is_variable (entailment, triple.object);
}

gboolean
cor_find_failure (const CorEntailment *entailment,
                  CorFailure *failure,
                  gboolean *is_only_intensional,
                  CorClosure **extended,
                  GCancellable *cancellable,
                  GError **error)
{
  const CorClosure *closure = cor_entailment_get_closure (entailment);
  guint n_trials = 0;

  *is_only_intensional = FALSE;
  for (guint i = 0; i < cor_entailment_get_n_triples (entailment); i++)
    {
      CorTriple triple = cor_entailment_get_triple (entailment, i);
      g_autoptr (CorClosure) world = NULL;

      if (cor_entailment_get_standing (entailment, i) != COR_STANDING_FAILS)
        continue;

      *failure = (CorFailure){ COR_FAILURE_ABSENT, i, .absent = triple };
      if (has_variable (entailment, triple))
        failure->kind = COR_FAILURE_NO_MATCH;
      else if (cor_closure_get_regime (closure) == COR_REGIME_RDFS && is_inclusion (triple) &&
               !find_exception (closure, triple, failure) && n_trials++ < MAX_TRIALS)
        {
          world = suppose_case (entailment, triple, failure, cancellable, error);
          if (world == NULL)
            return FALSE;
        }

      *is_only_intensional = failure->kind == COR_FAILURE_INTENSIONAL;
      if (failure->kind == COR_FAILURE_EXCEPTION)
        *extended = g_steal_pointer (&world);
      if (!*is_only_intensional)
        break;
    }
  return TRUE;
}
