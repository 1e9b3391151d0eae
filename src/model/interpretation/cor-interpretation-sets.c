/* The extensional reading of RDFS's vocabulary, as description logic has it. */

#include "cor-interpretation-private.h"

#include "cor-spelling.h"

static const CorTerm implied_properties[] = {
  COR_RDF_TYPE, COR_RDFS_SUBCLASS_OF, COR_RDFS_SUBPROPERTY_OF, COR_RDFS_DOMAIN, COR_RDFS_RANGE,
};

/* Each holds the elements that have one of the flags, so that declarations come out true. */
static const struct
{
  CorTerm name;
  CorElementFlags members;
} implied_classes[] = {
  { COR_RDFS_RESOURCE, COR_ELEMENT_RESOURCE | COR_ELEMENT_SET | COR_ELEMENT_PROPERTY },
  { COR_OWL_THING, COR_ELEMENT_RESOURCE },
  { COR_OWL_NAMED_INDIVIDUAL, COR_ELEMENT_RESOURCE },
  { COR_OWL_NOTHING, 0 },
  { COR_RDFS_CLASS, COR_ELEMENT_SET },
  { COR_OWL_CLASS, COR_ELEMENT_SET },
  { COR_RDF_PROPERTY, COR_ELEMENT_PROPERTY },
  { COR_OWL_OBJECT_PROPERTY, COR_ELEMENT_PROPERTY },
  { COR_OWL_DATATYPE_PROPERTY, COR_ELEMENT_PROPERTY },
};

static CorElement
add_implied (CorInterpretation *self, CorTerm name, CorElementFlags flags)
{
  g_autofree char *id = cor_spell_term (cor_interpretation_get_dictionary (self), NULL, name);
  CorElement element = cor_interpretation_add_element (self, id, flags | COR_ELEMENT_IMPLIED);

  cor_interpretation_add_name (self, name, element);
  return element;
}

void
cor_interpretation_add_vocabulary (CorInterpretation *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (implied_properties); i++)
    add_implied (self, implied_properties[i], COR_ELEMENT_PROPERTY);
}

static void
add_implied_classes (CorInterpretation *self)
{
  CorElement type = cor_interpretation_get_element (self, COR_RDF_TYPE);
  CorElement classes[G_N_ELEMENTS (implied_classes)] = { COR_ELEMENT_NONE };

  for (guint i = 0; i < G_N_ELEMENTS (classes); i++)
    if (cor_interpretation_get_element (self, implied_classes[i].name) == COR_ELEMENT_NONE)
      classes[i] = add_implied (self, implied_classes[i].name, COR_ELEMENT_SET);

  for (guint i = 0; i < G_N_ELEMENTS (classes); i++)
    for (CorElement member = 1; member <= cor_interpretation_get_n_elements (self); member++)
      if (classes[i] != COR_ELEMENT_NONE &&
          (cor_interpretation_get_flags (self, member) & implied_classes[i].members))
        cor_interpretation_add_pair (self, COR_TRIPLE (member, type, classes[i]));
}

gboolean
cor_interpretation_find_exception (const CorInterpretation *self,
                                   CorTriple pair,
                                   CorTriple *present,
                                   CorTriple *absent)
{
  const CorStore *pairs = cor_interpretation_get_pairs (self);
  CorElement type = cor_interpretation_get_element (self, COR_RDF_TYPE);
  gboolean is_subclass =
      pair.predicate == cor_interpretation_get_element (self, COR_RDFS_SUBCLASS_OF);
  gboolean is_subproperty =
      pair.predicate == cor_interpretation_get_element (self, COR_RDFS_SUBPROPERTY_OF);
  gboolean is_range = pair.predicate == cor_interpretation_get_element (self, COR_RDFS_RANGE);
  CorStoreIter iter;

  cor_store_match (
      pairs, is_subclass ? COR_TRIPLE (0, type, pair.subject) : COR_TRIPLE (0, pair.subject, 0),
      &iter);
  while (cor_store_iter_next (&iter, present, NULL))
    {
      *absent = is_subproperty
                    ? COR_TRIPLE (present->subject, pair.object, present->object)
                    : COR_TRIPLE (is_range ? present->object : present->subject, type, pair.object);
      if (!cor_store_contains (pairs, *absent))
        return TRUE;
    }
  return FALSE;
}

static GArray *
list_elements (const CorInterpretation *self, CorElementFlags flag)
{
  GArray *elements = g_array_new (FALSE, FALSE, sizeof (CorElement));

  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (self); element++)
    if (cor_interpretation_get_flags (self, element) & flag)
      g_array_append_val (elements, element);
  return elements;
}

static void
collect_inclusions (const CorInterpretation *self,
                    const GArray *subjects,
                    CorTerm relation,
                    const GArray *objects,
                    GArray *found,
                    GCancellable *cancellable)
{
  CorElement predicate = cor_interpretation_get_element (self, relation);

  for (guint i = 0; i < subjects->len && !g_cancellable_is_cancelled (cancellable); i++)
    for (guint j = 0; j < objects->len; j++)
      {
        CorTriple pair = { g_array_index (subjects, CorElement, i), predicate,
                           g_array_index (objects, CorElement, j) };
        CorTriple present, absent;

        /* The pairs of the vocabulary are still being found, so nothing is said about it. */
        if ((relation == COR_RDFS_SUBCLASS_OF ||
             !(cor_interpretation_get_flags (self, pair.subject) & COR_ELEMENT_IMPLIED)) &&
            !cor_interpretation_find_exception (self, pair, &present, &absent))
          g_array_append_val (found, pair);
      }
}

gboolean
cor_interpretation_imply_pairs (CorInterpretation *self, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_autoptr (GArray) properties = list_elements (self, COR_ELEMENT_PROPERTY);
  g_autoptr (GArray) classes = NULL;

  add_implied_classes (self);
  classes = list_elements (self, COR_ELEMENT_SET);
  collect_inclusions (self, classes, COR_RDFS_SUBCLASS_OF, classes, found, cancellable);
  collect_inclusions (self, properties, COR_RDFS_SUBPROPERTY_OF, properties, found, cancellable);
  collect_inclusions (self, properties, COR_RDFS_DOMAIN, classes, found, cancellable);
  collect_inclusions (self, properties, COR_RDFS_RANGE, classes, found, cancellable);

  for (guint i = 0; i < found->len; i++)
    cor_interpretation_add_pair (self, g_array_index (found, CorTriple, i));
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}
