#include "cor-structure.h"

static CorTerm
get_object (const CorNames *names, CorTerm subject, CorTerm predicate)
{
  return cor_store_get_object (cor_names_get_store (names), subject, predicate);
}

/* The kind of structure that @triple helps to spell out. */
static CorStructure
get_kind_of_triple (const CorNames *names, CorTriple triple)
{
  switch (triple.predicate)
    {
    case COR_OWL_ON_PROPERTY:
    case COR_OWL_SOME_VALUES_FROM:
    case COR_OWL_ALL_VALUES_FROM:
    case COR_OWL_HAS_VALUE:
    case COR_OWL_HAS_SELF:
    case COR_OWL_CARDINALITY:
    case COR_OWL_MIN_CARDINALITY:
    case COR_OWL_MAX_CARDINALITY:
    case COR_OWL_QUALIFIED_CARDINALITY:
    case COR_OWL_MIN_QUALIFIED_CARDINALITY:
    case COR_OWL_MAX_QUALIFIED_CARDINALITY:
    case COR_OWL_ON_CLASS:
    case COR_OWL_ON_DATA_RANGE:
      return COR_STRUCTURE_RESTRICTION;
    case COR_OWL_INTERSECTION_OF:
      return COR_STRUCTURE_INTERSECTION;
    case COR_OWL_UNION_OF:
      return COR_STRUCTURE_UNION;
    case COR_OWL_COMPLEMENT_OF:
    case COR_OWL_DATATYPE_COMPLEMENT_OF:
      return COR_STRUCTURE_COMPLEMENT;
    case COR_OWL_ONE_OF:
      return COR_STRUCTURE_ENUMERATION;
    case COR_OWL_ON_DATATYPE:
    case COR_OWL_WITH_RESTRICTIONS:
      return COR_STRUCTURE_DATA_RANGE;
    case COR_OWL_INVERSE_OF:
      return COR_STRUCTURE_INVERSE;
    case COR_RDF_FIRST:
    case COR_RDF_REST:
      return COR_STRUCTURE_LIST;
    case COR_RDF_SUBJECT:
    case COR_RDF_PREDICATE:
    case COR_RDF_OBJECT:
    case COR_OWL_ANNOTATED_SOURCE:
    case COR_OWL_ANNOTATED_PROPERTY:
    case COR_OWL_ANNOTATED_TARGET:
    case COR_OWL_SOURCE_INDIVIDUAL:
    case COR_OWL_ASSERTION_PROPERTY:
    case COR_OWL_TARGET_INDIVIDUAL:
    case COR_OWL_TARGET_VALUE:
      return COR_STRUCTURE_STATEMENT;
    case COR_OWL_MEMBERS:
    case COR_OWL_DISTINCT_MEMBERS:
      return COR_STRUCTURE_GROUP;
    default:
      return cor_iri_is_membership (
                 cor_dictionary_get_text (cor_names_get_dictionary (names), triple.predicate))
                 ? COR_STRUCTURE_CONTAINER
                 : COR_STRUCTURE_NONE;
    }
}

/* The predicate that marks each kind, in the order in which they are tried. */
static const CorTerm marks[] = {
  COR_RDF_FIRST,
  COR_OWL_ON_PROPERTY,
  COR_OWL_INTERSECTION_OF,
  COR_OWL_UNION_OF,
  COR_OWL_COMPLEMENT_OF,
  COR_OWL_DATATYPE_COMPLEMENT_OF,
  COR_OWL_ONE_OF,
  COR_OWL_ON_DATATYPE,
  COR_OWL_INVERSE_OF,
  COR_RDF_MEMBER_1,
  COR_RDF_PREDICATE,
  COR_OWL_ANNOTATED_PROPERTY,
  COR_OWL_ASSERTION_PROPERTY,
  COR_OWL_MEMBERS,
  COR_OWL_DISTINCT_MEMBERS,
};

CorStructure
cor_structure_get_kind (const CorNames *names, CorTerm term)
{
  if (cor_dictionary_get_kind (cor_names_get_dictionary (names), term) != COR_TERM_BLANK)
    return COR_STRUCTURE_NONE;

  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    if (get_object (names, term, marks[i]) != COR_TERM_NONE)
      return get_kind_of_triple (names, COR_TRIPLE (term, marks[i], COR_TERM_NONE));
  return COR_STRUCTURE_NONE;
}

static gboolean
folds (const CorNames *names, CorStructure kind, CorTriple triple)
{
  if (kind == COR_STRUCTURE_NONE)
    return FALSE;
  if (triple.predicate == COR_RDF_TYPE)
    return cor_iri_is_built_in (
        cor_dictionary_get_text (cor_names_get_dictionary (names), triple.object));
  return get_kind_of_triple (names, triple) == kind;
}

gboolean
cor_structure_folds (const CorNames *names, CorTriple triple)
{
  return folds (names, cor_structure_get_kind (names, triple.subject), triple);
}

/* A facet such as [ xsd:minInclusive 400 ] is a part of the data range that lists it. */
static gboolean
is_facet (const CorNames *names, CorTriple triple)
{
  const CorDictionary *dictionary = cor_names_get_dictionary (names);

  return cor_dictionary_get_kind (dictionary, triple.subject) == COR_TERM_BLANK &&
         g_str_has_prefix (cor_dictionary_get_text (dictionary, triple.predicate),
                           COR_NAMESPACE_XSD);
}

static void
reverse_from (GArray *stack, guint start)
{
  CorTerm *terms = &g_array_index (stack, CorTerm, 0);

  for (guint end = stack->len; start + 1 < end; start++, end--)
    {
      CorTerm first = terms[start];

      terms[start] = terms[end - 1];
      terms[end - 1] = first;
    }
}

/* Visits @root and the structures inside it, depth first. */
static void
walk (const CorNames *names, CorTerm root, GArray *triples, GArray *leaves)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  if (cor_structure_get_kind (names, root) != COR_STRUCTURE_NONE)
    g_array_append_val (stack, root);

  while (stack->len > 0)
    {
      guint top = stack->len - 1;
      CorTerm term = g_array_index (stack, CorTerm, top);
      CorStructure kind = cor_structure_get_kind (names, term);
      CorStoreIter iter;
      CorTriple triple;
      CorTripleId id;

      g_array_set_size (stack, top);
      if (term == COR_RDF_NIL || !g_hash_table_add (seen, GUINT_TO_POINTER (term)))
        continue;

      if (cor_dictionary_get_kind (cor_names_get_dictionary (names), term) == COR_TERM_BLANK)
        {
          cor_store_match (cor_names_get_store (names),
                           COR_TRIPLE (term, COR_TERM_NONE, COR_TERM_NONE), &iter);
          while (cor_store_iter_next (&iter, &triple, &id))
            if (folds (names, kind, triple) || is_facet (names, triple))
              {
                if (triples != NULL)
                  g_array_append_val (triples, id);
                if (triple.predicate != COR_RDF_TYPE)
                  g_array_append_val (stack, triple.object);
              }
          reverse_from (stack, top);
        }
      if (leaves != NULL && kind == COR_STRUCTURE_NONE && stack->len == top)
        g_array_append_val (leaves, term);
    }
}

GArray *
cor_structure_dup_triples (const CorNames *names, CorTerm term)
{
  GArray *triples = g_array_new (FALSE, FALSE, sizeof (CorTripleId));

  walk (names, term, triples, NULL);
  return triples;
}

GArray *
cor_structure_dup_terms (const CorNames *names, CorTerm term)
{
  GArray *leaves = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  walk (names, term, NULL, leaves);
  return leaves;
}

GArray *
cor_structure_dup_members (const CorNames *names, CorTerm head, guint limit)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GArray *members = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  while (head != COR_TERM_NONE && members->len < limit &&
         g_hash_table_add (seen, GUINT_TO_POINTER (head)))
    {
      CorTerm member = get_object (names, head, COR_RDF_FIRST);

      if (member == COR_TERM_NONE)
        break;
      g_array_append_val (members, member);
      head = get_object (names, head, COR_RDF_REST);
    }
  return members;
}
