#include "cor-vocabulary.h"

#include <string.h>

static const char *const iris[COR_VOCABULARY_END] = {
#define COR_WORD(space, constant, local) [COR_##space##_##constant] = COR_NAMESPACE_##space local,
#include "cor-vocabulary.inc"
#undef COR_WORD
};

const char *
cor_vocabulary_get_iri (CorTerm term)
{
  g_return_val_if_fail (term != COR_TERM_NONE && term < COR_VOCABULARY_END, NULL);

  return iris[term];
}

gboolean
cor_iri_is_membership (const char *iri)
{
  static const char stem[] = COR_NAMESPACE_RDF "_";
  const char *digits;

  if (strncmp (iri, stem, sizeof stem - 1) != 0)
    return FALSE;

  digits = iri + sizeof stem - 1;
  return *digits >= '1' && *digits <= '9' && digits[strspn (digits, "0123456789")] == '\0';
}

gboolean
cor_iri_is_built_in (const char *iri)
{
  return g_str_has_prefix (iri, COR_NAMESPACE_RDF) || g_str_has_prefix (iri, COR_NAMESPACE_RDFS) ||
         g_str_has_prefix (iri, COR_NAMESPACE_XSD) || g_str_has_prefix (iri, COR_NAMESPACE_OWL);
}
