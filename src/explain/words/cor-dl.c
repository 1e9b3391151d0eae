#include "cor-dl.h"

#include "cor-spelling.h"
#include "cor-template.h"

static gboolean
is_built_in (const CorDictionary *dictionary, CorTerm term)
{
  return cor_dictionary_get_kind (dictionary, term) == COR_TERM_IRI &&
         cor_iri_is_built_in (cor_dictionary_get_text (dictionary, term));
}

/* RDF's own classes, such as rdfs:Class, hold classes and properties, which a concept cannot. */
static gboolean
is_concept (const CorDictionary *dictionary, CorTerm term)
{
  return cor_dictionary_get_kind (dictionary, term) != COR_TERM_LITERAL &&
         (!is_built_in (dictionary, term) || term == COR_OWL_THING || term == COR_OWL_NOTHING ||
          term == COR_RDFS_RESOURCE);
}

static gboolean
is_role (const CorDictionary *dictionary, CorTerm term)
{
  return cor_dictionary_get_kind (dictionary, term) != COR_TERM_LITERAL &&
         !is_built_in (dictionary, term);
}

const char *
cor_dl_get_template (const CorDictionary *dictionary, CorTriple triple)
{
  gboolean is_of_concept = is_concept (dictionary, triple.object);
  gboolean are_concepts = is_of_concept && is_concept (dictionary, triple.subject);
  gboolean is_about_role = is_role (dictionary, triple.subject);
  gboolean are_roles = is_about_role && is_role (dictionary, triple.object);

  if (!cor_dictionary_is_legal_triple (dictionary, triple))
    return NULL;

  switch (triple.predicate)
    {
    case COR_RDF_TYPE:
      return is_of_concept ? "{o}({s})" : NULL;
    case COR_RDFS_SUBCLASS_OF:
      return are_concepts ? "{s} ⊑ {o}" : NULL;
    case COR_RDFS_SUBPROPERTY_OF:
      return are_roles ? "{s} ⊑ {o}" : NULL;
    case COR_RDFS_DOMAIN:
      return is_about_role && is_of_concept ? "dom({s}, {o})" : NULL;
    case COR_RDFS_RANGE:
      return is_about_role &&
                     (is_of_concept || triple.object == COR_RDFS_LITERAL ||
                      g_str_has_prefix (cor_dictionary_get_text (dictionary, triple.object),
                                        COR_NAMESPACE_XSD))
                 ? "rg({s}, {o})"
                 : NULL;
    case COR_OWL_EQUIVALENT_CLASS:
      return are_concepts ? "{s} ≡ {o}" : NULL;
    case COR_OWL_DISJOINT_WITH:
      return are_concepts ? "{s} ⊓ {o} ⊑ ⊥" : NULL;
    case COR_OWL_COMPLEMENT_OF:
      return are_concepts ? "{s} ≡ ¬{o}" : NULL;
    case COR_OWL_EQUIVALENT_PROPERTY:
      return are_roles ? "{s} ≡ {o}" : NULL;
    case COR_OWL_INVERSE_OF:
      return are_roles ? "{s} ≡ {o}⁻" : NULL;
    case COR_OWL_SAME_AS:
      return "{s} = {o}";
    case COR_OWL_DIFFERENT_FROM:
      return "{s} ≠ {o}";
    case COR_RDFS_LABEL:
    case COR_RDFS_COMMENT:
    case COR_RDFS_SEE_ALSO:
    case COR_RDFS_IS_DEFINED_BY:
    case COR_RDF_VALUE:
      return "{p}({s}, {o})";
    default:
      return is_role (dictionary, triple.predicate) ? "{p}({s}, {o})" : NULL;
    }
}

char *
cor_spell_dl (const CorDictionary *dictionary, const CorPrefixes *prefixes, CorTriple triple)
{
  const char *template = cor_dl_get_template (dictionary, triple);
  const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };
  g_auto (CorSlots) slots = { 0 };

  if (template == NULL)
    return NULL;

  for (guint i = 0; i < 3; i++)
    {
      g_autofree char *spelling = cor_spell_term (dictionary, prefixes, terms[i]);

      cor_slots_take (&slots, "spo"[i],
                      g_strdup (spelling + (spelling[0] == ':' && spelling[1] != '\0')));
    }
  return cor_template_fill (template, &slots, COR_TEXT_PLAIN);
}
