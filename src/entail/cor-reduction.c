#include "config.h"

#include "cor-reduction.h"

#include <glib/gi18n-lib.h>

/* Each pair of members takes an overlay. */
#define MAX_MEMBERS 32

static void
append_lemma (GArray *lemmas, CorTerm subject, CorTerm predicate, CorTerm object)
{
  g_array_append_vals (lemmas, &COR_TRIPLE (subject, predicate, object), 1);
}

static gboolean
list_pairs (const CorStore *store, CorTerm cell, CorTerm relation, GArray *lemmas)
{
  CorTerm members[MAX_MEMBERS];

  for (guint n = 0; cell != COR_RDF_NIL; n++)
    {
      if (n == MAX_MEMBERS || cell == COR_TERM_NONE)
        return FALSE;

      members[n] = cor_store_get_object (store, cell, COR_RDF_FIRST);
      if (members[n] == COR_TERM_NONE)
        return FALSE;
      for (guint i = 0; i < n; i++)
        append_lemma (lemmas, members[i], relation, members[n]);
      cell = cor_store_get_object (store, cell, COR_RDF_REST);
    }
  return TRUE;
}

/* What each two members of a new group must be to each other, or COR_TERM_NONE. */
static CorTerm
find_relation (const CorClosure *closure, CorTerm group)
{
  static const CorTerm relations[][2] = {
    { COR_OWL_ALL_DIFFERENT, COR_OWL_DIFFERENT_FROM },
    { COR_OWL_ALL_DISJOINT_CLASSES, COR_OWL_DISJOINT_WITH },
    { COR_OWL_ALL_DISJOINT_PROPERTIES, COR_OWL_PROPERTY_DISJOINT_WITH },
  };

  if (cor_dictionary_get_kind (cor_closure_get_dictionary (closure), group) != COR_TERM_BLANK)
    return COR_TERM_NONE;

  for (gsize i = 0; i < G_N_ELEMENTS (relations); i++)
    if (cor_store_contains (cor_closure_get_store (closure),
                            COR_TRIPLE (group, COR_RDF_TYPE, relations[i][0])))
      return relations[i][1];
  return COR_TERM_NONE;
}

static gboolean
is_group (CorTriple goal)
{
  return goal.predicate == COR_OWL_MEMBERS || goal.predicate == COR_OWL_DISTINCT_MEMBERS;
}

static gboolean
list_lemmas (const CorClosure *closure, CorTriple goal, GArray *lemmas)
{
  CorTerm relation = is_group (goal) ? find_relation (closure, goal.subject)
                     : goal.predicate == COR_OWL_EQUIVALENT_CLASS    ? COR_RDFS_SUBCLASS_OF
                     : goal.predicate == COR_OWL_EQUIVALENT_PROPERTY ? COR_RDFS_SUBPROPERTY_OF
                                                                     : COR_TERM_NONE;

  if (relation == COR_TERM_NONE)
    return FALSE;
  if (is_group (goal))
    return list_pairs (cor_closure_get_store (closure), goal.object, relation, lemmas);

  append_lemma (lemmas, goal.subject, relation, goal.object);
  append_lemma (lemmas, goal.object, relation, goal.subject);
  return TRUE;
}

static CorSupposition *
new_outright (CorClosure *closure, CorTriple goal, const char *argument)
{
  CorSupposition outright = { .closure = cor_closure_ref (closure),
                              .goal = goal,
                              .expected = goal,
                              .succeeds = TRUE,
                              .argument = argument };

  return g_memdup2 (&outright, sizeof outright);
}

static CorSupposition *
conclude (CorClosure *closure,
          CorTriple goal,
          const GArray *lemmas,
          GCancellable *cancellable,
          GError **error)
{
  CorOverlay overlay = { .triples = is_group (goal) ? &goal : (const CorTriple *) lemmas->data,
                         .n_triples = is_group (goal) ? 1 : lemmas->len };
  g_autoptr (CorClosure) granted = cor_closure_extend (closure, &overlay, cancellable, error);

  if (granted == NULL)
    return NULL;
  return new_outright (granted, goal,
                       is_group (goal)
                           ? _ ("It says no more than the triples about each two members, which "
                                "are proved by themselves.")
                           : _ ("Each includes the other. Those two triples are assumed here, and "
                                "proved by themselves."));
}

CorSupposition *
cor_reduce (CorClosure *closure,
            CorTriple goal,
            GPtrArray *lemmas,
            GCancellable *cancellable,
            GError **error)
{
  g_autoptr (GArray) triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_autoptr (GPtrArray) proved =
      g_ptr_array_new_with_free_func ((GDestroyNotify) cor_supposition_free);

  if (!list_lemmas (closure, goal, triples))
    return NULL;

  for (guint i = 0; i < triples->len; i++)
    {
      CorTriple lemma = g_array_index (triples, CorTriple, i);
      g_autoptr (CorSupposition) supposition =
          cor_store_contains (cor_closure_get_store (closure), lemma)
              ? new_outright (closure, lemma, _ ("The rules derive it."))
              : cor_supposition_new (closure, lemma, cancellable, error);

      if (supposition == NULL || !supposition->succeeds)
        return NULL;
      g_ptr_array_add (proved, g_steal_pointer (&supposition));
    }

  g_ptr_array_extend_and_steal (lemmas, g_steal_pointer (&proved));
  return conclude (closure, goal, triples, cancellable, error);
}
