#include "cor-owl.h"

#include "cor-closure-private.h"

static gboolean
is_owl_construct (CorTriple triple)
{
  switch (triple.predicate == COR_RDF_TYPE ? triple.object : triple.predicate)
    {
    case COR_OWL_FUNCTIONAL_PROPERTY:
    case COR_OWL_INVERSE_FUNCTIONAL_PROPERTY:
    case COR_OWL_IRREFLEXIVE_PROPERTY:
    case COR_OWL_SYMMETRIC_PROPERTY:
    case COR_OWL_ASYMMETRIC_PROPERTY:
    case COR_OWL_TRANSITIVE_PROPERTY:
    case COR_OWL_ALL_DIFFERENT:
    case COR_OWL_ALL_DISJOINT_CLASSES:
    case COR_OWL_ALL_DISJOINT_PROPERTIES:
    case COR_OWL_SAME_AS:
    case COR_OWL_DIFFERENT_FROM:
    case COR_OWL_EQUIVALENT_CLASS:
    case COR_OWL_EQUIVALENT_PROPERTY:
    case COR_OWL_INVERSE_OF:
    case COR_OWL_DISJOINT_WITH:
    case COR_OWL_PROPERTY_DISJOINT_WITH:
    case COR_OWL_COMPLEMENT_OF:
    case COR_OWL_INTERSECTION_OF:
    case COR_OWL_UNION_OF:
    case COR_OWL_ONE_OF:
    case COR_OWL_PROPERTY_CHAIN_AXIOM:
    case COR_OWL_HAS_KEY:
    case COR_OWL_ON_PROPERTY:
    case COR_OWL_ASSERTION_PROPERTY:
      return TRUE;
    default:
      return FALSE;
    }
}

gboolean
cor_owl_is_used (const CorGraph *graph)
{
  const CorStore *store = cor_graph_get_store (graph);
  guint32 size = cor_store_get_size (store);

  for (CorTripleId id = 0; id < size; id++)
    if (is_owl_construct (cor_store_get (store, id)))
      return TRUE;
  return FALSE;
}

CorClosure *
cor_owl_assume_instance (CorClosure *closure,
                         CorTerm class_term,
                         CorTerm *instance,
                         GCancellable *cancellable,
                         GError **error)
{
  g_autoptr (CorDictionary) dictionary = cor_dictionary_new_layer (closure->context.dictionary);
  CorTriple typing = { cor_dictionary_add_fresh_blank (dictionary, "instance"), COR_RDF_TYPE,
                       class_term };
  CorOverlay overlay = { .dictionary = dictionary, .triples = &typing, .n_triples = 1 };

  *instance = typing.subject;
  return cor_closure_extend (closure, &overlay, cancellable, error);
}

static gboolean
occurs_as_predicate (const CorClosure *closure, CorTerm term)
{
  return (cor_marks_get (&closure->marks, term) & COR_MARK_AT (1)) != 0;
}

/* Whether the graph has anything to contradict, which spares a large taxonomy the search. */
static gboolean
can_clash (const CorClosure *closure)
{
  static const CorTerm predicates[] = {
    COR_OWL_DISJOINT_WITH, COR_OWL_COMPLEMENT_OF,  COR_OWL_MEMBERS,
    COR_OWL_ON_PROPERTY,   COR_OWL_DIFFERENT_FROM,
  };

  for (guint i = 0; i < G_N_ELEMENTS (predicates); i++)
    if (occurs_as_predicate (closure, predicates[i]))
      return TRUE;
  return cor_store_count (closure->store,
                          COR_TRIPLE (COR_TERM_NONE, COR_RDFS_SUBCLASS_OF, COR_OWL_NOTHING)) > 1;
}

GArray *
cor_owl_find_empty_classes (CorClosure *closure, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) classes = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  const CorDictionary *dictionary = closure->context.dictionary;
  CorStoreIter iter;
  CorTriple typing;

  if (closure->options.regime != COR_REGIME_OWL2_RL || !cor_closure_is_consistent (closure) ||
      !can_clash (closure))
    return g_steal_pointer (&classes);

  cor_store_match (closure->store, COR_TRIPLE (COR_TERM_NONE, COR_RDF_TYPE, COR_RDFS_CLASS), &iter);
  while (cor_store_iter_next (&iter, &typing, NULL))
    {
      g_autoptr (CorClosure) supposed = NULL;
      CorTerm instance;

      if (typing.subject < COR_VOCABULARY_END ||
          cor_dictionary_get_kind (dictionary, typing.subject) != COR_TERM_IRI ||
          cor_store_count (closure->store,
                           COR_TRIPLE (COR_TERM_NONE, COR_RDF_TYPE, typing.subject)) > 0)
        continue;

      supposed = cor_owl_assume_instance (closure, typing.subject, &instance, cancellable, error);
      if (supposed == NULL)
        return NULL;
      if (!cor_closure_is_consistent (supposed))
        g_array_append_val (classes, typing.subject);
    }
  return g_steal_pointer (&classes);
}
