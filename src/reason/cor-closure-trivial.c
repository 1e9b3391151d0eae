#include "cor-closure-private.h"

static inline gboolean
is_everything (CorTerm term)
{
  return term == COR_RDFS_RESOURCE || term == COR_OWL_THING;
}

static inline gboolean
has_trivial_shape (CorTriple triple)
{
  switch (triple.predicate)
    {
    case COR_RDF_TYPE:
      return is_everything (triple.object) || triple.object == COR_RDFS_CLASS ||
             triple.object == COR_RDF_PROPERTY;
    case COR_RDFS_SUBCLASS_OF:
      return triple.subject == triple.object || is_everything (triple.object) ||
             triple.subject == COR_OWL_NOTHING;
    case COR_RDFS_DOMAIN:
    case COR_RDFS_RANGE:
      return is_everything (triple.object);
    case COR_RDFS_SUBPROPERTY_OF:
    case COR_OWL_EQUIVALENT_CLASS:
    case COR_OWL_EQUIVALENT_PROPERTY:
    case COR_OWL_SAME_AS:
      return triple.subject == triple.object;
    default:
      return FALSE;
    }
}

/* The axioms say of every rdf:_n what they say of rdf:_1, and only as a subject. */
static gboolean
follows_from_nothing (const CorClosure *self, CorTriple triple)
{
  const CorDictionary *dictionary = self->context.dictionary;

  if (triple.subject >= COR_VOCABULARY_END)
    {
      if (cor_dictionary_get_kind (dictionary, triple.subject) != COR_TERM_IRI ||
          !cor_iri_is_membership (cor_dictionary_get_text (dictionary, triple.subject)))
        return FALSE;
      triple.subject = COR_RDF_MEMBER_1;
    }
  return self->axioms == NULL || cor_store_contains (self->axioms, triple);
}

/* What RDF 1.1 says with a generalized triple, 2004 says of a blank node in the literal's stead. */
static gboolean
stands_for_literal (const CorClosure *self, CorTerm term)
{
  return cor_dictionary_get_kind (self->context.dictionary, term) == COR_TERM_BLANK &&
         cor_literals_get_partner (&self->literals, term) != COR_TERM_NONE;
}

G_ALWAYS_INLINE static inline gboolean
is_trivial (const CorClosure *self, CorTriple triple)
{
  return has_trivial_shape (triple) ||
         !cor_dictionary_is_legal_triple (self->context.dictionary, triple) ||
         (triple.predicate < COR_VOCABULARY_END && triple.object < COR_VOCABULARY_END &&
          follows_from_nothing (self, triple)) ||
         (self->options.regime == COR_REGIME_RDFS_2004 &&
          (stands_for_literal (self, triple.subject) || stands_for_literal (self, triple.object)));
}

gboolean
cor_closure_is_trivial_triple (const CorClosure *self, CorTriple triple)
{
  return is_trivial (self, triple);
}

gboolean
cor_closure_is_trivial (const CorClosure *self, CorTripleId id)
{
  return !cor_closure_is_asserted (self, id) &&
         cor_closure_is_trivial_triple (self, cor_store_get (self->store, id));
}

guint32
cor_closure_count_trivial (const CorClosure *self, CorTripleId first)
{
  guint32 n_inferred;
  const CorTriple *inferred = cor_store_get_run (self->store, first, &n_inferred);
  guint32 count = 0;

  for (guint32 i = 0; i < n_inferred; i++)
    count += is_trivial (self, inferred[i]);
  return count;
}
