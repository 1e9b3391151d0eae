#include "config.h"

#include "cor-lookalike.h"

#include <string.h>

/* Any two shorter names are nearly alike. */
#define MIN_LENGTH_FOR_SLIP 4

/* From the best to the worst. */
typedef enum
{
  LIKENESS_OTHER_CASE,
  LIKENESS_OTHER_NAMESPACE,
  LIKENESS_SLIP,
  LIKENESS_OTHER_NAMESPACE_AND_CASE,
  LIKENESS_NONE,
} Likeness;

static const char *
find_local_name (const char *iri)
{
  const char *local = iri + strlen (iri);

  while (local > iri && local[-1] != '#' && local[-1] != '/' && local[-1] != ':')
    local--;
  return local;
}

static gboolean
is_same_letter (char a, char b)
{
  return a != '\0' && g_ascii_tolower (a) == g_ascii_tolower (b);
}

/* A letter left out, added, changed, or swapped with the next. Names that differ in a digit are
 * numbered, and one is no more likely than another. */
static gboolean
is_one_slip (const char *a, const char *b)
{
  while (is_same_letter (*a, *b))
    {
      a++;
      b++;
    }

  if (g_ascii_isdigit (*a) || g_ascii_isdigit (*b))
    return FALSE;
  if (*a != '\0' && g_ascii_strcasecmp (a + 1, b) == 0)
    return TRUE;
  if (*b != '\0' && g_ascii_strcasecmp (a, b + 1) == 0)
    return TRUE;
  if (*a == '\0' || *b == '\0')
    return FALSE;
  return g_ascii_strcasecmp (a + 1, b + 1) == 0 ||
         (is_same_letter (a[0], b[1]) && is_same_letter (a[1], b[0]) &&
          g_ascii_strcasecmp (a + 2, b + 2) == 0);
}

static Likeness
compare (const char *typed, const char *typed_local, const char *other)
{
  const char *other_local = find_local_name (other);
  gssize namespace_length = typed_local - typed;
  gboolean shares_namespace =
      other_local - other == namespace_length && memcmp (typed, other, namespace_length) == 0;

  if (g_ascii_strcasecmp (typed_local, other_local) == 0)
    {
      if (shares_namespace)
        return LIKENESS_OTHER_CASE;
      return g_str_equal (typed_local, other_local) ? LIKENESS_OTHER_NAMESPACE
                                                    : LIKENESS_OTHER_NAMESPACE_AND_CASE;
    }

  return shares_namespace && is_one_slip (typed_local, other_local) &&
                 MAX (strlen (typed_local), strlen (other_local)) >= MIN_LENGTH_FOR_SLIP
             ? LIKENESS_SLIP
             : LIKENESS_NONE;
}

CorTerm
cor_find_lookalike (const CorDictionary *known, const CorDictionary *layer, CorTerm typed)
{
  gboolean is_iri = cor_dictionary_get_kind (layer, typed) == COR_TERM_IRI;
  const char *iri = is_iri ? cor_dictionary_get_text (layer, typed) : "";
  const char *local = find_local_name (iri);
  Likeness best = LIKENESS_NONE;
  CorTerm found = COR_TERM_NONE;

  if (*local == '\0')
    return COR_TERM_NONE;

  /* Backward, so that the files' own terms win a tie with the built-in vocabulary. */
  for (CorTerm term = cor_dictionary_get_size (known) - 1; term != COR_TERM_NONE; term--)
    if (cor_dictionary_get_kind (known, term) == COR_TERM_IRI)
      {
        Likeness likeness = compare (iri, local, cor_dictionary_get_text (known, term));

        if (likeness < best)
          {
            best = likeness;
            found = term;
          }
      }
  return found;
}
