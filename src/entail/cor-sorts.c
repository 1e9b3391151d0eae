#include "cor-sorts.h"

#include "cor-vocabulary.h"

/* The place of the term in a pattern. */
#define IT G_MAXUINT32
#define ANY COR_TERM_NONE

static gboolean
fits_any (const CorStore *store, CorTerm term, const CorTriple *patterns, gsize n_patterns)
{
  for (gsize i = 0; i < n_patterns; i++)
    {
      CorTriple pattern = patterns[i];

      *(pattern.subject == IT ? &pattern.subject : &pattern.object) = term;
      if (cor_store_count (store, pattern) > 0)
        return TRUE;
    }
  return FALSE;
}

gboolean
cor_is_class (const CorStore *store, CorTerm term)
{
  static const CorTriple places[] = {
    { IT, COR_RDF_TYPE, COR_RDFS_CLASS },  { IT, COR_OWL_DISJOINT_WITH, ANY },
    { ANY, COR_OWL_DISJOINT_WITH, IT },    { IT, COR_OWL_COMPLEMENT_OF, ANY },
    { ANY, COR_OWL_COMPLEMENT_OF, IT },    { IT, COR_OWL_ONE_OF, ANY },
    { IT, COR_OWL_ON_PROPERTY, ANY },      { IT, COR_OWL_HAS_KEY, ANY },
    { ANY, COR_OWL_SOME_VALUES_FROM, IT }, { ANY, COR_OWL_ALL_VALUES_FROM, IT },
    { ANY, COR_OWL_ON_CLASS, IT },
  };

  return fits_any (store, term, places, G_N_ELEMENTS (places));
}

gboolean
cor_is_property (const CorStore *store, CorTerm term)
{
  static const CorTriple places[] = {
    { IT, COR_RDF_TYPE, COR_RDF_PROPERTY },
    { IT, COR_RDF_TYPE, COR_OWL_FUNCTIONAL_PROPERTY },
    { IT, COR_RDF_TYPE, COR_OWL_INVERSE_FUNCTIONAL_PROPERTY },
    { IT, COR_RDF_TYPE, COR_OWL_SYMMETRIC_PROPERTY },
    { IT, COR_RDF_TYPE, COR_OWL_ASYMMETRIC_PROPERTY },
    { IT, COR_RDF_TYPE, COR_OWL_TRANSITIVE_PROPERTY },
    { IT, COR_RDF_TYPE, COR_OWL_IRREFLEXIVE_PROPERTY },
    { IT, COR_OWL_INVERSE_OF, ANY },
    { ANY, COR_OWL_INVERSE_OF, IT },
    { IT, COR_OWL_PROPERTY_DISJOINT_WITH, ANY },
    { ANY, COR_OWL_PROPERTY_DISJOINT_WITH, IT },
    { IT, COR_OWL_PROPERTY_CHAIN_AXIOM, ANY },
    { ANY, COR_OWL_ON_PROPERTY, IT },
  };

  return fits_any (store, term, places, G_N_ELEMENTS (places));
}
